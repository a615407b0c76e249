import bz2
import gzip
import io
import unicodedata
import zipfile

import pytest

from trmorph_fst import TrmorphError
from trmorph_fst.base import textfile
from trmorph_fst.base.output import replacing
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.errors import InputWarning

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


@pytest.mark.parametrize("chunk", [16, 1 << 16])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1254"])
def test_gzip_is_unpacked(monkeypatch, encoding, chunk):
    monkeypatch.setattr(textfile, "_CHUNK", chunk)
    data = (TEXT * 9).encode(encoding)
    two_members = gzip.compress(data[:64]) + gzip.compress(data[64:]) + bytes(5)
    assert lines(two_members) == LINES * 9


@pytest.mark.parametrize("damage", [lambda data: data[:-9], lambda data: data[:-8] + bytes(8)])
def test_damaged_gzip_is_refused(damage):
    with pytest.raises(TrmorphError, match="damaged or cut short"):
        lines(damage(gzip.compress(TEXT.encode())))


def zipped(member):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(member, TEXT)
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (zipped("word/document.xml"), "a Word document; save it as plain text"),
        (zipped("xl/workbook.xml"), "an Excel workbook; save the sheet as CSV"),
        (zipped("a.txt"), "a ZIP archive; unpack"),
        (b"%PDF-1.4\n1 0 obj\n", "a PDF file; .*pdftotext"),
        (gzip.compress(b"%PDF-1.4\n"), "a PDF file"),
        (b"{\\rtf1 ev}", "an RTF document"),
        (bz2.compress(b"ev"), "a bzip2 file"),
    ],
    ids=["docx", "xlsx", "zip", "pdf", "pdf.gz", "rtf", "bz2"],
)
def test_a_document_is_named(data, message):
    with pytest.raises(TrmorphError, match=f"this is {message}"):
        lines(data)


def misread(text, saved, read):
    return "".join(bytes([b]).decode(read, "ignore") or chr(b) for b in text.encode(saved))


@pytest.mark.parametrize(
    "faults",
    [
        [("utf-8", "cp1252")],
        [("utf-8", "cp1254")],
        [("utf-8", "latin-1")],
        [("cp1254", "cp1252")],
        [("cp1254", "latin-1")],
        [("utf-8", "cp1252")] * 2,
        [("cp1254", "cp1252"), ("utf-8", "cp1252")],
    ],
    ids=str,
)
def test_mojibake_is_mended_with_one_warning(monkeypatch, faults):
    monkeypatch.setattr(textfile, "_CHUNK", 64)
    text = TEXT * 9
    for saved, read in faults:
        text = misread(text, saved, read)
    with pytest.warns(InputWarning, match="for 'Işık'") as warned:
        assert lines(text.encode()) == LINES * 9
    assert len(warned) == 1
    assert "\n".join(lines(text.encode(), "utf-8")) + "\n" == text


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "line", ["Þór ve Guðrún", "Sigurðsson geldi", "Nový adlı köy", "SÃO PAULO", "Åland, ÂŞIK’ın"]
)
def test_other_languages_are_not_mojibake(line):
    assert lines(line.encode()) == [line]


def test_prose_comes_in_short_pieces_and_the_head_loses_nothing():
    text = "# yorum\n" + "kitap okudum " * 50_000 + "ki\u00ad\ntap\n"
    file = TextFile(io.BytesIO(text.encode()))
    assert file.head().startswith("# yorum\nkitap")
    pieces = list(file.prose())
    assert "".join(pieces) == text and max(map(len, pieces)) < len(text) / 3
