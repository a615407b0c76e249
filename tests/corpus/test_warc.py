"""Records as other archivers write them (WARC 1.1), with bodies as servers send them."""

import gzip
import io
import zlib

import brotli
import pytest
from corpus.samples import prose

from trmorph_fst.corpus.read import codings, warc

TEXT = prose(0).encode()
PACKERS = {
    "gzip": gzip.compress,
    "X-GZIP": lambda data: gzip.compress(data[:9]) + gzip.compress(data[9:]),
    "deflate": zlib.compress,
    "Deflate": lambda data: zlib.compress(data, wbits=-15),
    "br": lambda data: brotli.compress(data, quality=1),
    "zstd": codings.zstd.compress,
    "gzip, br": lambda data: brotli.compress(gzip.compress(data), quality=1),
}


def record(content, *fields, kind="response"):
    head = ["WARC/1.1", f"WARC-Type: {kind}", "WARC-Target-URI: http://a.test/", *fields]
    head.append(f"Content-Length: {len(content)}")
    return "\r\n".join(head).encode() + b"\r\n\r\n" + content + b"\r\n\r\n"


def response(body, *headers):
    return "\r\n".join(["HTTP/1.1 200 OK", *headers]).encode() + b"\r\n\r\n" + body


def chunked(body, end=b"0\r\n\r\n"):
    pieces = (body[at : at + 200] for at in range(0, len(body), 200))
    return b"".join(b"%X;a=b\r\n%s\r\n" % (len(piece), piece) for piece in pieces) + end


def read(*records):
    return [found.dropped or found.body for found in warc.records(io.BytesIO(b"".join(records)))]


@pytest.mark.parametrize("coding", PACKERS)
def test_content_codings(coding):
    packed, header = PACKERS[coding](TEXT), f"Content-Encoding: {coding}"
    assert read(record(response(packed, header))) == [TEXT]
    assert read(record(response(chunked(packed), header, "Transfer-Encoding: Chunked"))) == [TEXT]
    assert read(record(response(packed[:-20], header))) == ["unreadable"]
    # Stored decoded, under the original headers.
    assert read(record(response(TEXT, header, "Transfer-Encoding: chunked"))) == [TEXT]


@pytest.mark.parametrize("coding", PACKERS)
def test_unpacking_stops_at_the_limit(coding):
    packed = PACKERS[coding](b"a" * 3_000_000)
    assert codings.unpack(packed, codings.named([coding]), 100_000) == b"a" * 100_001


@pytest.mark.parametrize(
    "content",
    [
        response(chunked(TEXT), "transfer-encoding: CHUNKED"),
        response(chunked(TEXT, b"0\r\nExpires: 0\r\n\r\n"), "Transfer-Encoding: chunked"),
        response(chunked(gzip.compress(TEXT)), "Transfer-Encoding: gzip, chunked"),
        response(PACKERS["gzip, br"](TEXT), "Content-Encoding: gzip", "Content-Encoding: br"),
        response(gzip.compress(TEXT) + b"<!-- cached -->", "Content-Encoding: gzip"),
        response(TEXT, "Content-Encoding: utf-8"),
        response(TEXT, f"Content-Length: {len(TEXT)}"),
        b"HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\r\nLink: <a>\r\n\r\n" + response(TEXT),
    ],
    ids=range(8),
)
def test_whole_responses(content):
    assert read(record(content)) == [TEXT]


@pytest.mark.parametrize(
    "broken",
    [
        record(response(TEXT), "WARC-Truncated: length"),
        record(TEXT, "WARC-Truncated: time", kind="resource"),
        record(response(TEXT, f"Content-Length: {len(TEXT) + 1}")),
        record(response(chunked(TEXT, end=b""), "Transfer-Encoding: chunked")),
        record(response(chunked(TEXT)[:100], "Transfer-Encoding: chunked")),
        record(response(b"F" * 16 + b"\r\nbir", "Transfer-Encoding: chunked")),
        record(response(gzip.compress(TEXT)[:-8] + bytes(8), "Content-Encoding: gzip")),
        record(b"HTTP/1.1 100 Continue\r\n\r\n"),
        record(b""),
    ],
    ids=range(9),
)
def test_a_part_does_not_pass_as_the_whole(broken):
    assert read(broken, record(response(b"iki"))) == ["unreadable", b"iki"]


def test_segments_are_joined_or_reported():
    whole = response(TEXT)

    def continuation(number, content, *fields, origin="<urn:a>"):
        place = f"WARC-Segment-Origin-ID: {origin}", f"WARC-Segment-Number: {number}"
        return record(content, *place, *fields, kind="continuation")

    total = f"WARC-Segment-Total-Length: {len(whole)}"
    first = record(whole[:10], "WARC-Record-ID: <urn:a>", "WARC-Segment-Number: 1")
    second, last = continuation(2, whole[10:500]), continuation(3, whole[500:], total)
    assert read(first, record(b"", kind="warcinfo"), second, last) == [TEXT]
    assert read(first, first, second, last) == ["unreadable", TEXT]
    assert read(first, second) == read(first, last) == ["unreadable"]
    assert read(first, continuation(2, whole[10:], total, origin="<urn:b>")) == ["unreadable"]
    assert read(first, continuation(2, whole[10:], total, "WARC-Truncated: time")) == ["unreadable"]
    assert read(second, last) == []
