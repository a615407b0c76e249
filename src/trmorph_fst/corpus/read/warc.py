"""The pages in a WARC file."""

from collections.abc import Iterator
from typing import Any, BinaryIO, NamedTuple

from warcio.recordloader import ArcWarcRecordLoader

from trmorph_fst.corpus.options import MAX_RECORD_SIZE
from trmorph_fst.corpus.read import documents
from trmorph_fst.corpus.read.gunzip import DamagedError

# A page that names no type is judged by its content.
TEXT_TYPES = ("text/html", "application/xhtml+xml", "text/plain", "")
STARTS = (b"WARC/1.", b"WARC/0.")

_CHUNK = 1 << 16


class Record(NamedTuple):
    url: str = ""
    content_type: str = ""
    body: bytes = b""
    dropped: str = ""
    detail: str = ""


def media_type(content_type: str) -> str:
    return content_type.partition(";")[0].strip().lower()


def records(stream: BinaryIO) -> Iterator[Record]:
    """Each page, and one entry for each damaged stretch.

    warcio's ArchiveIterator ends at the first bad record, so its loader is driven from here.
    """
    loader = ArcWarcRecordLoader(verify_http=False)
    is_lost = False
    while True:
        url = ""
        try:
            line = stream.readline(_CHUNK)
            if not line:
                return
            if not line.strip():
                continue
            if not line.startswith(STARTS):
                raise DamagedError("this is not a WARC record")
            is_lost = False
            record = loader.parse_record_stream(stream, line, known_format="warc")
            url = record.rec_headers.get_header("WARC-Target-URI", "")
            page = _page(record, url)
        except Exception as error:
            if isinstance(error, OSError) and error.errno:
                raise
            # warcio has no one class for what a bad record makes it raise.
            if not is_lost:
                problem = str(error) if isinstance(error, DamagedError) else "a bad WARC record"
                yield Record(url, dropped=documents.UNREADABLE, detail=problem)
            is_lost = True
        else:
            if page:
                yield page


def _page(record: Any, url: str) -> Record | None:
    if not record.rec_headers.get_header("Content-Length", "").isdecimal():
        raise DamagedError("the record has no length")
    page = None
    if record.rec_type in ("response", "resource", "conversion"):
        page = _content(record, url)
    while record.raw_stream.read(_CHUNK):
        pass
    if record.raw_stream.limit:
        raise DamagedError("the record is cut short")
    return page


def _content(record: Any, url: str) -> Record:
    http = record.http_headers
    if http and http.get_statuscode() != "200":
        return Record(url, dropped=documents.HTTP_ERROR, detail=f"HTTP {http.get_statuscode()}")
    content_type = (http.get_header("Content-Type") if http else record.content_type) or ""
    if media_type(content_type) not in TEXT_TYPES:
        return Record(url, dropped=documents.NOT_TEXT, detail=media_type(content_type))
    body = record.content_stream().read(MAX_RECORD_SIZE + 1)
    return Record(url, content_type, body)
