"""Files that are not plain text: gzip is unpacked, and documents are named and refused."""

import zlib
from collections.abc import Iterable, Iterator

GZIP_START = b"\x1f\x8b"
_GZIP_WINDOW = zlib.MAX_WBITS | 16

_ZIP = b"PK\x03\x04"
_AS_TEXT = "save it as plain text (.txt) first"
_AS_CSV = "save the sheet as CSV first; `trmorph stem --column NAME` reads that"
_UNPACK = "unpack it first (only gzip is read as it is)"
# How a file starts, what else its first bytes hold, its suffix, and what to tell its owner.
_DOCUMENTS = (
    (b"%PDF-", b"", "", "a PDF file; take its text out first, as with `pdftotext FILE.pdf`"),
    (_ZIP, b"word/", ".docx", f"a Word document; {_AS_TEXT}"),
    (_ZIP, b"xl/", ".xlsx", f"an Excel workbook; {_AS_CSV}"),
    (_ZIP, b"ppt/", ".pptx", "a PowerPoint file; copy its text into a plain text file first"),
    (_ZIP, b"opendocument.text", ".odt", f"an OpenDocument text; {_AS_TEXT}"),
    (_ZIP, b"opendocument.spreadsheet", ".ods", f"an OpenDocument spreadsheet; {_AS_CSV}"),
    (_ZIP, b"epub+zip", ".epub", "an EPUB book; convert it to plain text first"),
    (_ZIP, b"", "", f"a ZIP archive; {_UNPACK}"),
    (b"\xd0\xcf\x11\xe0", b"", "", "an old Word or Excel file; save it as plain text or CSV first"),
    (b"{\\rtf", b"", "", f"an RTF document; {_AS_TEXT}"),
    (b"\xfd7zXZ", b"", "", f"an xz file; {_UNPACK}"),
    (b"BZh", b"1AY&SY", ".bz2", f"a bzip2 file; {_UNPACK}"),
    (b"\x28\xb5\x2f\xfd", b"", "", f"a Zstandard file; {_UNPACK}"),
)


def document_kind(start: bytes, suffix: str) -> str | None:
    """What a file is and what to do with it, if it is a document or an archive."""
    for magic, inside, usual_suffix, advice in _DOCUMENTS:
        if start.startswith(magic) and (inside in start or suffix == usual_suffix):
            return advice
    return None


def gunzipped(chunks: Iterable[bytes], size: int) -> Iterator[bytes]:
    """The content of gzip data, at most `size` bytes at a time. Bad data raises zlib.error."""
    member = None
    for data in chunks:
        is_full = False
        # Some tools pad the file with zeros.
        while (data := data if member else data.lstrip(b"\0")) or is_full:
            member = member or zlib.decompressobj(_GZIP_WINDOW)
            if content := member.decompress(data, size):
                yield content
            is_full = len(content) == size and not member.eof
            if member.eof:
                data, member = member.unused_data, None
            else:
                data = member.unconsumed_tail
    if member:
        raise zlib.error("cut short")
