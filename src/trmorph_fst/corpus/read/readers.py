"""The documents in one input file, whatever its kind. A bad one is marked, never raised."""

import io
import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO
from xml.etree.ElementTree import ParseError

from trmorph_fst.corpus.options import MAX_RECORD_SIZE, ReadOptions
from trmorph_fst.corpus.read import decoding, extraction, gunzip, warc, xces
from trmorph_fst.corpus.read.documents import NOT_TEXT, TOO_LARGE, UNREADABLE, Document
from trmorph_fst.errors import LimitError

# A longer text file is read as several documents.
TEXT_PIECE_SIZE = 500_000

_HTML_SUFFIXES = (".html", ".htm", ".xhtml", ".shtml")
_JSON_SUFFIXES = (".jsonl", ".ndjson", ".json")
_TEXT_SUFFIXES = (".txt", ".text", ".md")
_URL_FIELDS = ("url", "source", "uri")
_TOO_LARGE = f"it is larger than {MAX_RECORD_SIZE:,} bytes"

Reader = Callable[[BinaryIO, str, ReadOptions], Iterator[Document]]


def read_file(path: Path, name: str, is_named: bool, options: ReadOptions) -> Iterator[Document]:
    """`is_named` says that the user gave this very file, so that any suffix will do for text."""
    try:
        with path.open("rb") as file:
            stream = file
            magic_at = file.peek().find(gunzip.MAGIC)
            if magic_at == 0 or (magic_at > 0 and path.suffix == ".gz"):
                stream = io.BufferedReader(gunzip.Members(file))
            suffix = Path(path.name.lower().removesuffix(".gz")).suffix
            reader = _warc if suffix == ".warc" else _reader(stream.peek(), suffix, is_named)
            if reader:
                yield from reader(stream, name, options)
            else:
                yield Document(name).drop(NOT_TEXT, "not WARC, HTML, JSON Lines, XCES or text")
    except (OSError, gunzip.DamagedError, ParseError) as error:
        yield Document(name).drop(UNREADABLE, getattr(error, "strerror", None) or str(error))


def _reader(head: bytes, suffix: str, is_named: bool) -> Reader | None:
    start = decoding.decode(head).lstrip()
    if head.startswith(warc.STARTS):
        return _warc
    if decoding.is_binary(start):
        return None
    if suffix in _JSON_SUFFIXES:
        return _json_lines
    if start.startswith("<") and xces.is_xces(start):
        return _xces
    if suffix in _HTML_SUFFIXES or extraction.looks_like_html(start):
        return _html
    if start.startswith('{"') and (is_named or '"text"' in start):
        return _json_lines
    return _text if is_named or suffix in ("", *_TEXT_SUFFIXES) else None


def _filled(document: Document, body: bytes, content_type: str, options: ReadOptions) -> Document:
    if len(body) > MAX_RECORD_SIZE:
        return document.drop(TOO_LARGE, _TOO_LARGE)
    text = decoding.decode(body, decoding.declared(body, content_type), options.encoding)
    if decoding.is_binary(text):
        return document.drop(NOT_TEXT, "binary data")
    document.was_html = "html" in warc.media_type(content_type) or extraction.looks_like_html(text)
    try:
        document.text = (
            extraction.page_text(text, options.whole_page) if document.was_html else text
        )
    except LimitError as error:
        document.drop(TOO_LARGE, str(error))
    except Exception as error:
        # Whatever one page does to the HTML library, the run goes on.
        document.drop(UNREADABLE, f"bad HTML: {error}")
    return document


def _warc(stream: BinaryIO, name: str, options: ReadOptions) -> Iterator[Document]:
    for number, record in enumerate(warc.records(stream), 1):
        document = Document(f"{name}#{number}", record.url)
        if record.dropped:
            yield document.drop(record.dropped, record.detail)
        else:
            yield _filled(document, record.body, record.content_type, options)


def _html(stream: BinaryIO, name: str, options: ReadOptions) -> Iterator[Document]:
    yield _filled(Document(name), stream.read(MAX_RECORD_SIZE + 1), "text/html", options)


def _xces(stream: BinaryIO, name: str, options: ReadOptions) -> Iterator[Document]:
    for number, (url, text) in enumerate(xces.read(stream), 1):
        yield Document(f"{name}#{number}", url, text, was_html=True)


def _lines(
    stream: BinaryIO, forced: str | None
) -> tuple[Iterator[str | None], Callable[[str], str]]:
    """Raw lines, with None for one that is too long, and what makes text of some of them.

    Unless the file is marked, its encoding is left open until there is a whole document to judge.
    """
    assert isinstance(stream, io.BufferedReader)
    known = decoding.marked_encoding(stream.peek()) or forced
    wrapper = io.TextIOWrapper(stream, known or "latin-1", "replace")

    def lines() -> Iterator[str | None]:
        while line := wrapper.readline(MAX_RECORD_SIZE + 1):
            is_whole = len(line) <= MAX_RECORD_SIZE
            while len(line) > MAX_RECORD_SIZE and not line.endswith("\n"):
                line = wrapper.readline(MAX_RECORD_SIZE + 1)
            yield line if is_whole else None

    def finish(raw: str) -> str:
        return raw.removeprefix("\ufeff") if known else decoding.decode(raw.encode("latin-1"))

    return lines(), finish


def _text(stream: BinaryIO, name: str, options: ReadOptions) -> Iterator[Document]:
    lines, finish = _lines(stream, options.encoding)
    piece: list[str] = []
    size, source = 0, name
    for number, line in enumerate(lines, 1):
        if line is None:
            yield Document(f"{name}:{number}").drop(TOO_LARGE, _TOO_LARGE)
            continue
        if size >= TEXT_PIECE_SIZE:
            yield Document(source, text=finish("".join(piece)))
            piece, size, source = [], 0, f"{name}:{number}"
        piece.append(line)
        size += len(line)
    yield Document(source, text=finish("".join(piece)))


def _json_lines(stream: BinaryIO, name: str, options: ReadOptions) -> Iterator[Document]:
    lines, finish = _lines(stream, options.encoding)
    for number, line in enumerate(lines, 1):
        document = Document(f"{name}:{number}")
        if line is None:
            yield document.drop(TOO_LARGE, _TOO_LARGE)
        elif row := finish(line).strip().strip("\x1a"):
            yield _from_json(document, row)


def _from_json(document: Document, row: str) -> Document:
    try:
        fields = json.loads(row, strict=False)
    except (ValueError, RecursionError):
        return document.drop(UNREADABLE, "this line is not JSON")
    if not isinstance(fields, dict) or not isinstance(fields.get("text"), str):
        return document.drop(UNREADABLE, 'this line has no "text" field with a string in it')
    urls = (fields.get(name) for name in _URL_FIELDS)
    document.url = next((url for url in urls if isinstance(url, str)), "")
    document.text = fields["text"]
    return document
