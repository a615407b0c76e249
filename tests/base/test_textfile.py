import io
import unicodedata

import pytest

from trmorph_fst import TrmorphError
from trmorph_fst.base import textfile
from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import TextFile

TEXT = "Işık çöktü\n\nİzmit’te ağaç\n"
LINES = ["Işık çöktü", "", "İzmit’te ağaç"]


def lines(data, encoding=None):
    return list(TextFile(io.BytesIO(data), encoding).lines())


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1254"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("chunk", [16, 17, 19, 1 << 16])
def test_encodings_and_line_ends_across_chunks(monkeypatch, encoding, end, chunk):
    monkeypatch.setattr(textfile, "_CHUNK", chunk)
    assert lines(TEXT.replace("\n", end).encode(encoding)) == LINES


def test_invisible_and_decomposed_letters():
    typed = (
        unicodedata.normalize("NFD", TEXT).replace(" ", "\u00a0").replace("kt", "k\u00ad\u200bt")
    )
    assert lines(typed.encode()) == LINES


@pytest.mark.parametrize("encoding", ["utf-8", "cp1254"])
@pytest.mark.parametrize("padding", [65535, 200_000])
def test_the_encoding_may_show_only_late(encoding, padding):
    assert lines(b"\n" * padding + "ç".encode(encoding))[-1] == "ç"


def test_a_named_encoding_wins():
    assert lines("şğ".encode("cp857"), "cp857") == ["şğ"]
    with pytest.raises(TrmorphError, match="unknown encoding"):
        lines(b"", "rot13")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("çay\n".encode() + "şeker".encode("cp1254"), ":2: this is not utf-8"),
        (b"ev\n\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (bytes(100), "binary"),
        (b"ev\n" + b"a" * 10_000_001, ":2: the line is longer than 10,000,000"),
    ],
    ids=["mixed", "picture", "zeros", "long"],
)
def test_refusals(data, message):
    with pytest.raises(TrmorphError, match=message):
        lines(data)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out"
    path.write_text("old")
    with pytest.raises(ZeroDivisionError), replacing(path) as stream:
        stream.write(b"new")
        raise ZeroDivisionError
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_pile_of_combining_marks_is_cut_short():
    (line,) = lines(("x" + "\u0301\u0316" * 100_000 + "ş").encode())
    assert (line[0], len(line), line[-1]) == ("x", 32, "ş")
