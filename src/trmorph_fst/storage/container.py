"""The binary file that holds a table or a model: named sections under one checksum.

    8 bytes   magic
    uint32    format version
    uint32    CRC-32 of all that follows
    uint64    length of the directory
    JSON      the directory: {name: [offset, length]}, offsets counted from its end
    ...       the sections, each starting at a multiple of 8

Numbers are little-endian.
"""

import io
import json
import mmap
import struct
import sys
import zlib
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import InputError
from trmorph_fst.storage.model import to_format_2

_HEADER = struct.Struct("<8sIIQ")
_CHECKED_FROM = 16
_BLOCK_BYTES = 1 << 16

Sections = dict[str, memoryview]
Migration = Callable[[Sections], Sections]


class Format(NamedTuple):
    """A kind of file.

    A new section needs no new version, if its readers ask `has` and can do without it. Any other
    change does, and a migration: the first turns the sections of version 1 into those of version 2,
    and so on. They run in memory, and leave the user's file as it is.
    """

    name: str
    magic: bytes
    remedy: str
    migrations: tuple[Migration, ...] = ()

    @property
    def version(self) -> int:
        return len(self.migrations) + 1


TABLE = Format("table", b"TRMTABLE", "make it again with `trmorph build`")
MODEL = Format("model", b"TRMMODEL", "make it again with `trmorph train`", (to_format_2,))


def json_section(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def _padded(data: bytes, filler: bytes) -> bytes:
    return data + filler * (-len(data) % 8)


def write_container(path: FilePath, kind: Format, sections: Mapping[str, bytes]) -> None:
    directory, body = {}, bytearray()
    for name, data in sections.items():
        directory[name] = [len(body), len(data)]
        body += _padded(data, b"\0")
    listing = _padded(json_section(directory), b" ")
    content = struct.pack("<Q", len(listing)) + listing + body
    with replacing(path) as stream:
        stream.write(kind.magic + struct.pack("<II", kind.version, zlib.crc32(content)) + content)


def _checksum(stream: io.BufferedReader) -> int:
    """Read in blocks, since going through the mapping would make the whole file resident."""
    stream.seek(_CHECKED_FROM)
    block, checksum = memoryview(bytearray(_BLOCK_BYTES)), 0
    while size := stream.readinto(block):
        checksum = zlib.crc32(block[:size], checksum)
    return checksum


class Container:
    """A checked, memory-mapped view of such a file."""

    def __init__(self, path: FilePath, kind: Format) -> None:
        self.path = path
        self._kind = kind
        if sys.byteorder != "little":
            raise InputError(f"{path}: a {kind.name} cannot be read on a big-endian machine")
        try:
            with open(path, "rb") as stream:
                start = stream.read(_HEADER.size)
                if len(start) < _HEADER.size or not start.startswith(kind.magic):
                    raise InputError(f"{path}: this is not a trmorph {kind.name}")
                found = _checksum(stream)
                data = memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None
        _, version, checksum, listed = _HEADER.unpack(start)
        if not 1 <= version <= kind.version:
            raise InputError(
                f"{path}: this {kind.name} has format {version}, and this release reads formats "
                f"up to {kind.version}; upgrade trmorph-fst, or {kind.remedy}"
            )
        if found != checksum or listed % 8:
            raise self.damaged()
        body = data[_HEADER.size + listed :]
        try:
            directory = json.loads(bytes(data[_HEADER.size : _HEADER.size + listed]))
            self._sections = {name: body[at : at + size] for name, (at, size) in directory.items()}
            if any(at % 8 or len(self._sections[n]) != size for n, (at, size) in directory.items()):
                raise self.damaged()
            for migrate in kind.migrations[version - 1 :]:
                self._sections = migrate(self._sections)
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            raise self.damaged() from None

    def damaged(self) -> InputError:
        return InputError(f"{self.path}: the {self._kind.name} is damaged; {self._kind.remedy}")

    def has(self, name: str) -> bool:
        return name in self._sections

    def section(self, name: str) -> memoryview:
        if name not in self._sections:
            raise self.damaged()
        return self._sections[name]

    def numbers(self, name: str, code: Any) -> memoryview:
        """A section as a non-empty array, of the type that `code` names in the struct module."""
        data = self.section(name)
        if not data or len(data) % struct.calcsize(code):
            raise self.damaged()
        view: memoryview = data.cast(code)
        return view

    def json(self, name: str, shape: object) -> Any:
        """A section of JSON, checked against an example of its shape."""
        try:
            value = json.loads(bytes(self.section(name)))
        except (ValueError, RecursionError):
            raise self.damaged() from None
        if not _fits(value, shape):
            raise self.damaged()
        return value


def _fits(value: object, shape: object) -> bool:
    if isinstance(shape, list):
        return isinstance(value, list) and all(_fits(item, shape[0]) for item in value)
    if isinstance(shape, tuple):
        return (
            isinstance(value, list) and len(value) == len(shape) and all(map(_fits, value, shape))
        )
    if isinstance(shape, dict):
        return isinstance(value, dict) and all(_fits(item, shape[str]) for item in value.values())
    return type(value) is shape
