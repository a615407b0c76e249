"""Finding repeated lines across shards, with no process holding more than a bucket of hashes.

A line's hash names its bucket. A bucket's task sees its lines in the order of the corpus, and
tells each shard which of its lines have been seen often enough before.
"""

import math
from collections.abc import Iterable
from hashlib import blake2b
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from trmorph_fst.corpus.run.exchange import read_part, read_parts, write_parts

LINES_PER_BUCKET = 2_000_000
MIN_BUCKETS = 4

# A row is the two halves of a 128-bit hash, then the shard and the line in 32 bits each.
_WORD = np.dtype("<u8")
_Rows = NDArray[np.uint64]


def bucket_count(lines: int) -> int:
    return max(MIN_BUCKETS, math.ceil(lines / LINES_PER_BUCKET))


def send_hashes(folder: Path, shard: int, lines: Iterable[str], buckets: int, copies: int) -> None:
    """Write a part for each bucket, then one of the lines that the shard alone shows to be surplus.

    Those go to no bucket, so that a line on every page of a site cannot swell its bucket.
    """
    digests = b"".join([blake2b(line.encode(), digest_size=16).digest() for line in lines])
    hashes = np.frombuffer(digests, _WORD).reshape(-1, 2)
    places = np.arange(len(hashes), dtype=_WORD) | np.uint64(shard << 32)
    rows = np.column_stack([hashes, places])
    surplus = _surplus(rows, copies)
    sent = rows[~surplus]
    parts = _grouped(sent, sent[:, 1] % np.uint64(buckets), buckets)
    write_parts(folder, shard, [*parts, places[surplus].astype(_WORD).tobytes()])


def judge_bucket(hashes: Path, verdicts: Path, bucket: int, shards: int, copies: int) -> None:
    rows = np.frombuffer(b"".join(read_parts(hashes, shards, bucket)), _WORD).reshape(-1, 3)
    places = rows[_surplus(rows, copies), 2]
    write_parts(verdicts, bucket, _grouped(places, places >> np.uint64(32), shards))


def surplus_lines(hashes: Path, verdicts: Path, shard: int, buckets: int) -> set[int]:
    """The numbers of the shard's lines to drop."""
    own = read_part(hashes, shard, buckets)
    places = np.frombuffer(b"".join([own, *read_parts(verdicts, buckets, shard)]), _WORD)
    return set((places & np.uint64(0xFFFFFFFF)).tolist())


def _surplus(rows: _Rows, copies: int) -> NDArray[np.bool_]:
    # The sort is stable, so equal lines stay in the order of the corpus.
    order = np.lexsort((rows[:, 1], rows[:, 0]))
    hashes = rows[order, :2]
    surplus = np.zeros(len(rows), bool)
    surplus[order[copies:]] = (hashes[copies:] == hashes[:-copies]).all(axis=1)
    return surplus


def _grouped(rows: _Rows, keys: _Rows, count: int) -> list[bytes]:
    order = np.argsort(keys, kind="stable")
    cuts = np.searchsorted(keys[order], np.arange(1, count, dtype=_WORD))
    return [part.astype(_WORD).tobytes() for part in np.split(rows[order], cuts)]
