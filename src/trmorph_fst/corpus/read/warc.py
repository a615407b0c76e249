"""The pages in a WARC file."""

import io
from collections.abc import Iterator
from typing import Any, BinaryIO, NamedTuple

from warcio.recordloader import ArcWarcRecordLoader
from warcio.statusandheaders import StatusAndHeadersParser

from trmorph_fst.corpus.options import MAX_RECORD_SIZE
from trmorph_fst.corpus.read import codings, documents
from trmorph_fst.corpus.read.gunzip import DamagedError

# A page that names no type is judged by its content.
TEXT_TYPES = ("text/html", "application/xhtml+xml", "text/plain", "")
STARTS = (b"WARC/1.", b"WARC/0.")

_CHUNK = 1 << 16
_ROOM_FOR_HEADERS = 1 << 20
_PAGE_RECORDS = ("response", "resource", "conversion")
_HTTP = StatusAndHeadersParser([], verify=False)


class Record(NamedTuple):
    url: str = ""
    content_type: str = ""
    body: bytes = b""
    dropped: str = ""
    detail: str = ""


def media_type(content_type: str) -> str:
    return content_type.partition(";")[0].strip().lower()


class _Block(NamedTuple):
    """A WARC record's fields and content. Content far past the size limit is left out."""

    fields: Any
    content: bytes

    def field(self, name: str) -> str:
        value: str = self.fields.get_header(name, "")
        return value


def records(stream: BinaryIO) -> Iterator[Record]:
    """Each page, and one entry for each damaged stretch."""
    for block in _joined(_blocks(stream)):
        yield block if isinstance(block, Record) else _page(block)


def _unreadable(url: str, problem: str) -> Record:
    return Record(url, dropped=documents.UNREADABLE, detail=problem)


def _blocks(stream: BinaryIO) -> Iterator[_Block | Record]:
    """warcio's ArchiveIterator ends at the first bad record, so its loader is driven from here."""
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
            record = loader.parse_record_stream(stream, line, "warc", no_record_parse=True)
            url = record.rec_headers.get_header("WARC-Target-URI", "")
            block = _Block(record.rec_headers, _content(record))
        except Exception as error:
            if isinstance(error, OSError) and error.errno:
                raise
            # warcio has no one class for what a bad record makes it raise.
            if not is_lost:
                is_ours = isinstance(error, DamagedError)
                yield _unreadable(url, str(error) if is_ours else "a bad WARC record")
            is_lost = True
        else:
            if block.field("WARC-Type").lower() in (*_PAGE_RECORDS, "continuation"):
                yield block


def _content(record: Any) -> bytes:
    if not record.rec_headers.get_header("Content-Length", "").isdecimal():
        raise DamagedError("the record has no length")
    content: bytes = record.raw_stream.read(MAX_RECORD_SIZE + _ROOM_FOR_HEADERS)
    while record.raw_stream.read(_CHUNK):
        pass
    if record.raw_stream.limit:
        raise DamagedError("the record is cut short")
    return content


def _joined(blocks: Iterator[_Block | Record]) -> Iterator[_Block | Record]:
    """Put segmented records together (WARC 1.1, section 7). One is held open at a time."""
    first: _Block | None = None
    content, segments = bytearray(), 0
    for block in blocks:
        if isinstance(block, Record):
            yield block
        elif block.field("WARC-Type").lower() != "continuation":
            if not block.field("WARC-Segment-Number"):
                yield block
                continue
            if first:
                yield _without_its_segments(first)
            first, content, segments = block, bytearray(block.content), 1
        # Any other continuation is accounted for where its first segment is.
        elif first and _follows(block, first, segments):
            content += block.content[: MAX_RECORD_SIZE + _ROOM_FOR_HEADERS - len(content)]
            segments += 1
            if reason := block.field("WARC-Truncated"):
                first.fields.replace_header("WARC-Truncated", reason)
            if block.field("WARC-Segment-Total-Length"):
                yield _Block(first.fields, bytes(content))
                first = None
    if first:
        yield _without_its_segments(first)


def _follows(block: _Block, first: _Block, segments: int) -> bool:
    origin, number = block.field("WARC-Segment-Origin-ID"), block.field("WARC-Segment-Number")
    return origin == first.field("WARC-Record-ID") and number == str(segments + 1)


def _without_its_segments(first: _Block) -> Record:
    problem = "the record is segmented, and its other segments are not all in this file"
    return _unreadable(first.field("WARC-Target-URI"), problem)


def _page(block: _Block) -> Record:
    url = block.field("WARC-Target-URI")
    content_type, body, http = block.field("Content-Type"), block.content, None
    try:
        if block.field("WARC-Type").lower() == "response" and url.lower().startswith("http"):
            http, body = _final_response(block.content)
            if http.get_statuscode() != "200":
                status = f"HTTP {http.get_statuscode()}"
                return Record(url, dropped=documents.HTTP_ERROR, detail=status)
            content_type = http.get_header("Content-Type", "")
        if media_type(content_type) not in TEXT_TYPES:
            return Record(url, dropped=documents.NOT_TEXT, detail=media_type(content_type))
        if reason := block.field("WARC-Truncated"):
            raise DamagedError(f"the archiver truncated the record ({reason})")
        # The caller refuses a body that is too large.
        if http and len(body) <= MAX_RECORD_SIZE:
            body = _decoded(http, body)
    except DamagedError as error:
        return _unreadable(url, str(error))
    return Record(url, content_type, body)


def _final_response(content: bytes) -> tuple[Any, bytes]:
    """The headers and the body, past any interim response such as 100 Continue."""
    stream = io.BytesIO(content)
    while True:
        try:
            http = _HTTP.parse(stream)
        except EOFError:
            raise DamagedError("the record holds no HTTP response") from None
        if not http.get_statuscode().startswith("1"):
            return http, stream.read()


def _decoded(http: Any, body: bytes) -> bytes:
    def listed(header: str) -> list[str]:
        return codings.named(value for name, value in http.headers if name.lower() == header)

    applied = listed("content-encoding") + listed("transfer-encoding")
    # A coding shows by itself whether it is whole, and its body may have been stored decoded.
    length = http.get_header("Content-Length", "")
    if not applied and length.isdecimal() and len(body) < float(length):
        raise DamagedError("the body is shorter than its Content-Length")
    return codings.unpack(body, applied, MAX_RECORD_SIZE)
