"""From the bytes of a page to its text, trusting the bytes over their label."""

import codecs
import re
from contextlib import suppress

from w3lib.encoding import html_body_declared_encoding, http_content_type_encoding

from trmorph_fst.base.textfile import LEGACY_ENCODING
from trmorph_fst.base.textfile import marked_encoding as marked_encoding

__all__ = ["declared", "decode", "is_binary", "marked_encoding"]

_ASCII = bytes(range(128))
_TURKISH = "çğıöşüâîûÇĞİÖŞÜÂ‘’“”–…\xa0".encode(LEGACY_ENCODING)
# Labels that Turkish pages in Windows-1254 carry because nobody set the right one.
_DEFAULT_LABEL = re.compile("utf-.*|ascii|cp1252|iso8859-15?")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096


def declared(page: bytes, content_type: str = "") -> str | None:
    """The encoding that the HTTP header names, or else the page itself."""
    return http_content_type_encoding(content_type) or html_body_declared_encoding(page[:_SAMPLE])


def decode(data: bytes, label: str | None = None, forced: str | None = None) -> str:
    """Never fails: a byte that makes no sense becomes U+FFFD."""
    if encoding := marked_encoding(data[:_SAMPLE]) or forced:
        return data.decode(encoding, "replace").removeprefix("\ufeff")
    text = data.decode("utf-8", "replace")
    # In another encoding, next to nothing outside ASCII happens to be good UTF-8.
    damaged = text.count("\ufffd")
    if not damaged or 2 * damaged < len(text) - len(text.encode("ascii", "ignore")):
        return text
    if b"\xef\xbf\xbd" in data and text.encode() == data:
        return text
    if label and not _looks_turkish(data):
        with suppress(LookupError, UnicodeError):
            if not _DEFAULT_LABEL.fullmatch(codecs.lookup(label).name):
                return data.decode(label, "replace")
    # ISO-8859-9 is a subset of this.
    return data.decode(LEGACY_ENCODING, "replace")


def _looks_turkish(data: bytes) -> bool:
    high = data.translate(None, _ASCII)
    return len(high.translate(None, _TURKISH)) * 10 <= len(high)


def is_binary(text: str) -> bool:
    """A stray control character does not make a file binary; one in fifty does."""
    sample = text[:_SAMPLE]
    return len(_CONTROL.findall(sample)) * 50 > max(len(sample), 50)
