"""The spelling model: a container of hashed tables, each from a key to one byte.

A table called T is three sections. A key's bucket is its high bits modulo the number of buckets.

    T.starts   uint32: where each bucket begins, and where the last one ends
    T.checks   uint16: the low bits of each key
    T.values   uint8

kernel/counts.py defines the keys. They are hashes of letters and tags, never of labels, so the
model outlives the grammar that it was trained with. spelling/model.py names the tables.
"""

from array import array
from collections.abc import Mapping
from itertools import accumulate

from trmorph_fst.storage.container import Format

SPELLING = Format("spelling model", b"TRMSPELL", "install trmorph-fst again")

CHECK_BITS = 16
# The byte that stands for 0 in a table of signed values.
ZERO = 128
# The byte of a classifier's weight counts this many to a nat. All others are in COST_STEPs.
WEIGHT_STEPS = 32
# How many letters before it a letter depends on, at the most.
LETTER_HISTORY = 4
# With more keys to a bucket the table is smaller, and mistakes more absent keys for present ones.
_KEYS_TO_A_BUCKET = 10


def table_sections(name: str, values: Mapping[int, int]) -> dict[str, bytes]:
    """A table as sections. Values are clipped to a byte."""
    buckets = len(values) // _KEYS_TO_A_BUCKET + 1
    sizes = [0] * buckets
    for key in values:
        sizes[(key >> CHECK_BITS) % buckets] += 1
    keys = sorted(values, key=lambda key: (key >> CHECK_BITS) % buckets)
    return {
        f"{name}.starts": array("I", accumulate(sizes, initial=0)).tobytes(),
        f"{name}.checks": array("H", [key % (1 << CHECK_BITS) for key in keys]).tobytes(),
        f"{name}.values": bytes(min(max(values[key], 0), 255) for key in keys),
    }
