"""Files in parts: each task of one stage writes one, and each of the next reads its own part."""

import struct
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from trmorph_fst.base.output import replacing

_OFFSET = 8


def write_parts(folder: Path, writer: int, parts: Sequence[bytes]) -> None:
    offsets = accumulate(map(len, parts), initial=_OFFSET * (len(parts) + 1))
    with replacing(folder / f"{writer}.parts") as stream:
        stream.write(struct.pack(f"<{len(parts) + 1}Q", *offsets))
        stream.writelines(parts)


def read_part(folder: Path, writer: int, part: int) -> bytes:
    with (folder / f"{writer}.parts").open("rb") as stream:
        stream.seek(_OFFSET * part)
        start, end = struct.unpack("<2Q", stream.read(2 * _OFFSET))
        stream.seek(start)
        return stream.read(end - start)


def read_parts(folder: Path, writers: int, part: int) -> Iterator[bytes]:
    """One part of each writer's file, in the order of the writers."""
    return (read_part(folder, writer, part) for writer in range(writers))
