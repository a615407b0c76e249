import gzip
import json
import unicodedata

import pytest
from corpus.samples import TURKISH, prose, warc_record

from trmorph_fst.corpus.options import ReadOptions
from trmorph_fst.corpus.read import readers, warc
from trmorph_fst.corpus.read.decoding import decode
from trmorph_fst.corpus.read.inputs import find_files
from trmorph_fst.corpus.read.trimming import tidy_lines

PLAIN = TURKISH.replace("’", "'")
KINDS = {
    "a.txt": f"{TURKISH}\n\n{PLAIN}\n",
    "a.html": f'<html><meta charset="utf-8"><p>{TURKISH}</p>\n<p>{PLAIN}</p>\n',
    "a.jsonl": json.dumps({"text": f"{TURKISH}\n{PLAIN}"}, ensure_ascii=False) + "\n\n",
}
SAVED = {
    "utf-8": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "windows-1254": lambda text: text.encode("cp1254"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "gzip": lambda text: gzip.compress(text.encode("cp1254")),
    "1254 read as 1252": lambda text: text.encode("cp1254").decode("cp1252").encode(),
    "1254 read as latin-1": lambda text: text.encode("cp1254").decode("latin-1").encode(),
    "utf-8 read as 1252": lambda text: text.encode().decode("cp1252").encode(),
}


@pytest.fixture
def read(tmp_path):
    def read(name, data, **options):
        (tmp_path / name).write_bytes(data)
        return list(readers.read_file(tmp_path / name, name, False, ReadOptions(**options)))

    return read


def lines(document):
    return tidy_lines(document.text, not document.was_html)


def outcomes(documents):
    return [document.dropped or document.text for document in documents]


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.parametrize("way", SAVED)
def test_files_as_people_save_them(read, name, way):
    (document,) = read(name, SAVED[way](KINDS[name]))
    assert lines(document) == [TURKISH, PLAIN]


@pytest.mark.parametrize("real", ["utf-8", "cp1254", "iso-8859-9"])
@pytest.mark.parametrize(
    "label", ["utf-8", "iso-8859-1", "iso-8859-9", "windows-1250", "utf-16", "rot13", "nonsense"]
)
def test_mislabelled_pages(read, real, label):
    headers = [("Content-Type", f"text/html; charset={label}")]
    (document,) = read("a.warc.gz", warc_record("http://a.test/", PLAIN.encode(real), headers))
    assert (document.url, document.text) == ("http://a.test/", PLAIN)


def test_other_encodings():
    assert decode("Привет, мир".encode("koi8-r"), "koi8-r") == "Привет, мир"
    assert decode(PLAIN.encode("cp857"), "cp857") == PLAIN
    assert decode(PLAIN.encode("cp857"), "utf-8", forced="cp857") == PLAIN
    assert decode(TURKISH.encode() + b"\xff") == TURKISH + "\ufffd"


def test_entities_are_decoded_once(read):
    (page,) = read("a.html", b"<p>&ccedil;&#305;k &amp;lt; <script>x()</script>")
    (text,) = read("a.txt", b"&ccedil;&#305;k &amp;lt; ?a&copy=1")
    assert (lines(page), lines(text)) == (["çık &lt;"], ["çık &lt; ?a&copy=1"])


def test_menus_are_left_out_unless_asked_for(read):
    html = f"<body><nav><a href=x>Ana sayfa</a></nav><main><p>{TURKISH}</main>".encode()
    assert lines(*read("a.html", html)) == [TURKISH]
    assert lines(*read("a.html", html, whole_page=True)) == ["Ana sayfa", TURKISH]


def test_bad_json_lines_cost_only_themselves(read):
    data = b'{"text": "bir"}\n{"text": \n[1]\n{"text": 3}\n' + b"[" * 10**5 + b'\n{"text": "iki"}'
    documents = read("a.jsonl", data)
    assert outcomes(documents) == ["bir", *["unreadable"] * 4, "iki"]
    assert documents[1].source == "a.jsonl:2"


def test_a_cut_gzip_file_gives_what_it_has(read):
    data = "".join(json.dumps({"text": prose(n)}) + "\n" for n in range(100)).encode()
    *good, last = outcomes(read("a.jsonl.gz", gzip.compress(data)[:-500]))
    assert len(good) > 80 and good == [prose(n) for n in range(len(good))]
    assert last == "unreadable"


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("damage", ["overwritten", "cut", "junk", "junk, not gzipped"])
def test_a_damaged_warc_record_costs_only_itself(read, place, damage):
    is_gzip = "not gzipped" not in damage
    records = [warc_record("http://a.test/", b"<p>%d" % n, gzip=is_gzip) for n in range(3)]
    whole = records[place]
    broken = {"overwritten": whole[:60] + b"\xff" * 40 + whole[100:], "cut": whole[:100]}
    records[place] = broken.get(damage, b"no record\r\nat all\r\n")
    expected = ["unreadable" if number == place else str(number) for number in range(3)]
    assert outcomes(read("a.warc.gz", b"".join(records))) == expected


def test_a_warc_record_with_no_length_costs_only_itself(read):
    bad = gzip.compress(b"WARC/1.0\r\nWARC-Type: resource\r\n\r\nbir\r\n\r\n")
    good = warc_record("http://a.test/", b"<p>iki")
    assert outcomes(read("a.warc.gz", bad + good)) == ["unreadable", "iki"]


def test_kinds_of_warc_record(read):
    packed = gzip.compress(b"<p>paket")
    coded = [("Content-Encoding", "gzip"), ("Transfer-Encoding", "chunked")]
    records = [
        warc_record(
            "http://a.test/", b"%x\r\n%s\r\n0\r\n\r\n" % (len(packed), packed), coded, gzip=False
        ),
        warc_record("http://a.test/", b"<p>yok", status="404 Not Found", gzip=False),
        warc_record("http://a.test/", b"%PDF", [("Content-Type", "application/pdf")], gzip=False),
        warc_record("http://a.test/", bytes(range(32)), gzip=False),
        b"WARC/1.0\r\nWARC-Type: conversion\r\nContent-Type: text/plain\r\n"
        b"WARC-Target-URI: http://a.test/\r\nContent-Length: 5\r\n\r\na < b\r\n\r\n",
        warc_record("http://a.test/", b"<p>" + b"uzun " * 50, gzip=False)[:-50],
    ]
    expected = ["paket", "http-error", "not-text", "not-text", "a < b", "unreadable"]
    assert outcomes(read("no-suffix", b"".join(records))) == expected
    assert outcomes(read("whole.gz", gzip.compress(b"".join(records)))) == expected


def test_limits(read, monkeypatch):
    assert outcomes(read("a.html", b"<div>" * 100_000)) == ["too-large"]
    for module in (readers, warc):
        monkeypatch.setattr(module, "MAX_RECORD_SIZE", 100)
    assert outcomes(read("a.html", b"a" * 101)) == ["too-large"]
    assert outcomes(read("a.warc", warc_record("http://a.test/", b"a" * 101))) == ["too-large"]
    assert outcomes(read("a.jsonl", b"a" * 999 + b'\n{"text": "bir"}')) == ["too-large", "bir"]


def test_a_long_text_file_is_read_in_pieces(read, monkeypatch):
    monkeypatch.setattr(readers, "TEXT_PIECE_SIZE", 8)
    documents = read("a.txt", b"bir\niki\nuc\n")
    assert [(d.source, d.text) for d in documents] == [("a.txt", "bir\niki\n"), ("a.txt:3", "uc\n")]


def test_finding_files(tmp_path):
    for name in ("b.txt", "a/z.txt", ".git/config", "out/corpus/part-0.jsonl"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    files = find_files([str(tmp_path), str(tmp_path / "b.txt")], tmp_path / "out")
    assert [file.name for file in files] == [
        (tmp_path / n).as_posix() for n in ("a/z.txt", "b.txt")
    ]
