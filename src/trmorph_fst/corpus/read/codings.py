"""Undoing HTTP's content and transfer codings (RFC 9110, section 8.4; RFC 9112, section 7).

warcio and Scrapy have decoders too, but both pass a body that is cut short as whole, and neither
can give the start of one that unpacks too large.
"""

import gzip
import io
import re
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator

import brotli

from trmorph_fst.corpus.read.gunzip import DamagedError

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

ACCEPTED = "gzip, deflate, br, zstd"

_PIECE = 1 << 16
_CHUNK_HEAD = re.compile(rb"([0-9A-Fa-f]{1,16})[ \t]*(?:;[^\r\n]*)?\r?\n")
_CHUNK_END = re.compile(rb"\r?\n")
# Packed data is full of these, and text has none.
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1a]")


def named(headers: Iterable[str]) -> list[str]:
    """The codings that these header values list, in the order in which they were applied."""
    return [name.strip().lower() for value in headers for name in value.split(",")]


def unpack(body: bytes, codings: list[str], limit: int, is_cut: bool = False) -> bytes:
    """The content, or its first `limit` + 1 bytes. `is_cut` says that the body's end is missing.

    An unknown coding is passed over, since servers put such things as "utf-8" in the header.
    """
    for coding in reversed(codings):
        if coding in _DECODERS and body:
            body = _undo(coding, body, limit, is_cut)
            if len(body) > limit:
                # Another coding could unpack this part to little, which would pass as whole.
                break
    return body[: limit + 1]


def _undo(coding: str, body: bytes, limit: int, is_cut: bool) -> bytes:
    content = bytearray()
    try:
        for piece in _DECODERS[coding](body):
            content += piece
            if len(content) > limit:
                break
    except (EOFError, OSError, zlib.error, brotli.error, zstd.ZstdError) as error:
        if coding != "chunked" and not _CONTROL.search(body):
            # Some archivers store the decoded body under the original headers.
            return body
        if not (is_cut and isinstance(error, EOFError)):
            problem = "cut short" if isinstance(error, EOFError) else "damaged"
            raise DamagedError(f"the {coding} body is {problem}") from None
    return bytes(content)


def _chunked(body: bytes) -> Iterator[bytes]:
    if not _CHUNK_HEAD.match(body):
        # Some archivers join the chunks and keep the header.
        yield body
        return
    at = 0
    while head := _CHUNK_HEAD.match(body, at):
        size = int(head[1], 16)
        if not size:
            return
        stop = min(head.end() + size, len(body))
        yield body[head.end() : stop]
        if not (end := _CHUNK_END.match(body, stop)):
            break
        at = end.end()
    raise EOFError


def _gzip(body: bytes) -> Iterator[bytes]:
    file = gzip.GzipFile(fileobj=io.BytesIO(body))
    has_content = False
    try:
        while piece := file.read1(_PIECE):
            has_content = True
            yield piece
    except gzip.BadGzipFile as error:
        # Browsers ignore what a server prints after the packed page.
        if not (has_content and str(error).startswith("Not a gzipped file")):
            raise


def _deflate(body: bytes) -> Iterator[bytes]:
    # The standard asks for zlib's wrapping, which some servers leave out.
    is_wrapped = body[0] & 0x0F == zlib.DEFLATED and int.from_bytes(body[:2]) % 31 == 0
    decoder = zlib.decompressobj(zlib.MAX_WBITS if is_wrapped else -zlib.MAX_WBITS)
    while not decoder.eof:
        piece = decoder.decompress(body, _PIECE)
        body = decoder.unconsumed_tail
        if not (piece or decoder.eof):
            raise EOFError
        yield piece


def _brotli(body: bytes) -> Iterator[bytes]:
    decoder = brotli.Decompressor()
    while not decoder.is_finished():
        piece, body = decoder.process(body, output_buffer_limit=_PIECE), b""
        if not (piece or decoder.is_finished()):
            raise EOFError
        yield piece


def _zstd(body: bytes) -> Iterator[bytes]:
    file = zstd.ZstdFile(io.BytesIO(body))
    while piece := file.read1(_PIECE):
        yield piece


_DECODERS: dict[str, Callable[[bytes], Iterator[bytes]]] = {
    "chunked": _chunked,
    "gzip": _gzip,
    "x-gzip": _gzip,
    "deflate": _deflate,
    "br": _brotli,
    "zstd": _zstd,
}
