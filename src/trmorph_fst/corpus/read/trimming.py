"""Making tidy lines of a document's text."""

import html
import re
from contextlib import suppress

from trmorph_fst.base import letters

# Only with the semicolon: in running text, "&copy=1" is part of an address.
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")
# Controls, and what Unicode keeps out of text: XML and the language detector refuse them.
_NON_CHARACTERS = "".join(chr(plane << 16 | low) for plane in range(17) for low in (0xFFFE, 0xFFFF))
_UNFIT = re.compile(
    "\x1b\\[[0-9;]{0,30}m|"  # a terminal's colour code
    f"[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\ud800-\udfff\ufdd0-\ufdef{_NON_CHARACTERS}]"
)
# Turkish letters in UTF-8, read as a Western or Turkish code page.
_MISREAD_UTF8 = re.compile("Ã[§¶¼‡–œ¢]|Ä[±°Ÿ\x9f]|Å[Ÿž\x9e\x9f]")
_UTF8_RUN = re.compile("[Â-Å][^\x00-\x7f]|â[^\x00-\x7f]{2}")
_BYTES = {
    ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte)): byte for byte in range(128, 160)
}
# Windows-1254 read as Windows-1252. Icelandic has these letters by right, with the second set.
_MISREAD_LEGACY = re.compile("[ðýþÐÝÞ]")
_NOT_MISREAD = re.compile("[ğışĞİŞáíóúæ]")
_LEGACY_LETTERS = str.maketrans("ðýþÐÝÞ\x85\x91\x92\x93\x94\x96", "ğışĞİŞ…‘’“”–")


def tidy_lines(text: str, has_entities: bool) -> list[str]:
    """Lines with single spaces and composed letters, and no empty ones."""
    if has_entities and "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if _MISREAD_UTF8.search(text):
        text = _UTF8_RUN.sub(_reread, text)
    if any(letter in text for letter in "ðýþÐÝÞ"):
        text = "\n".join(map(_with_turkish_letters, text.split("\n")))
    lines = (" ".join(line.split()) for line in letters.clean(text).splitlines())
    return list(filter(None, map(_printable, lines)))


def _printable(line: str) -> str:
    # The test is far quicker than the search.
    return line if line.isprintable() else " ".join(_UNFIT.sub("", line).split())


def _reread(run: re.Match[str]) -> str:
    with suppress(UnicodeError):
        return run[0].translate(_BYTES).encode("latin-1").decode()
    return run[0]


def _with_turkish_letters(line: str) -> str:
    is_misread = _MISREAD_LEGACY.search(line) and not _NOT_MISREAD.search(line)
    return line.translate(_LEGACY_LETTERS) if is_misread else line
