"""Reading gzip so that a damaged member costs only itself. The gzip module stops for good."""

import io
import zlib
from typing import Any, BinaryIO

MAGIC = b"\x1f\x8b\x08"

_CHUNK = 1 << 16


class DamagedError(Exception):
    """Data was lost here. Reading can go on, from the next member."""


class Members(io.RawIOBase):
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._pending = b""
        self._member: Any = None
        self._start = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while True:
            self._pending = self._pending or self._file.read(_CHUNK)
            if self._member is None:
                if not self._pending:
                    return 0
                # Some tools pad the file with zeros.
                self._pending = self._pending.lstrip(b"\0")
                if not self._pending:
                    continue
                self._start = self._file.tell() - len(self._pending)
                self._member = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
            is_last = not self._pending
            try:
                data = self._member.decompress(self._pending, len(buffer))
            except zlib.error:
                raise self._skip("the gzip data is damaged") from None
            if self._member.eof:
                self._pending, self._member = self._member.unused_data, None
            elif is_last and not data:
                raise self._skip("the gzip data is cut short")
            else:
                self._pending = self._member.unconsumed_tail
            if data:
                buffer[: len(data)] = data
                return len(data)

    def _skip(self, problem: str) -> DamagedError:
        # From the member's start, since a damaged one may have run on over its neighbours.
        self._file.seek(self._start + 1)
        self._member, self._pending, window = None, b"", b""
        while chunk := self._file.read(_CHUNK):
            window = window[1 - len(MAGIC) :] + chunk
            if (at := window.find(MAGIC)) >= 0:
                self._pending = window[at:]
                break
        return DamagedError(problem)
