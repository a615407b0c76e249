"""Appending pages to WARC files."""

import io
import os
from pathlib import Path

from warcio.statusandheaders import StatusAndHeaders
from warcio.warcwriter import WARCWriter

from trmorph_fst.errors import InputError
from trmorph_fst.version import __version__

# One file is one reading task for `clean`, so many small files spread better than a large one.
FILE_SIZE = 16 << 20

# The body is stored as decoded, so these no longer describe it.
_STALE_HEADERS = ("content-encoding", "content-length", "transfer-encoding")


class _ReceivedHeaders(StatusAndHeaders):  # type: ignore[misc]
    """Written byte for byte, where warcio would percent-encode a value that is not ASCII."""

    def compute_headers_buffer(self, header_filter: object = None) -> None:
        self.headers_buff = self.to_bytes(header_filter, "latin-1")


class Archive:
    def __init__(self, folder: Path, end: tuple[int, int]) -> None:
        """Cut off whatever a killed run wrote past `end`: those pages are still waiting."""
        self._folder = folder
        self._number, self._size = end
        path = self._path(self._number)
        if (path.stat().st_size if path.exists() else 0) < self._size:
            raise InputError(f"{path}: pages are missing from this file; crawl into a new folder")
        self._path(self._number + 1).unlink(missing_ok=True)
        if self._size:
            os.truncate(path, self._size)
        else:
            path.unlink(missing_ok=True)

    def append(self, address: str, headers: list[tuple[str, str]], body: bytes) -> tuple[int, int]:
        """Store a page, and return the archive's new end. The headers' bytes come as Latin-1."""
        if self._size >= FILE_SIZE:
            self._number, self._size = self._number + 1, 0
        path = self._path(self._number)
        headers = [header for header in headers if header[0].lower() not in _STALE_HEADERS]
        headers.append(("Content-Length", str(len(body))))
        with path.open("ab") as stream:
            writer = WARCWriter(stream, gzip=True, warc_version="1.1")
            if not self._size:
                about = {"software": f"trmorph/{__version__}", "robots": "obey"}
                writer.write_record(writer.create_warcinfo_record(path.name, about))
            record = writer.create_warc_record(
                address,
                "response",
                payload=io.BytesIO(body),
                length=len(body),
                http_headers=_ReceivedHeaders("200 OK", headers, protocol="HTTP/1.1"),
            )
            writer.write_record(record)
            stream.flush()
            os.fsync(stream.fileno())
            self._size = stream.tell()
        return self._number, self._size

    def _path(self, number: int) -> Path:
        return self._folder / f"pages-{number:05}.warc.gz"
