"""Mending Turkish text that some program once decoded in the wrong encoding.

ftfy does not replace this. It leaves ýþýklý as it is, since it does not guess at one code page
taken for another, and that is the commoner fault in Turkish.
"""

import re
from collections.abc import Iterator
from contextlib import suppress

from trmorph_fst.base.characters import CAPITALS, FOREIGN_LETTERS, SMALL, VOWELS

TURKISH_ENCODING = "cp1254"
_WESTERN_ENCODING = "cp1252"
_CODE_PAGES = (TURKISH_ENCODING, _WESTERN_ENCODING, "latin-1")
_C1_CONTROLS = range(0x80, 0xA0)
_TYPOGRAPHY = "‘’“”–…"


def _misread(data: bytes, encoding: str) -> str:
    """A byte that a code page lacks comes through as the control character of that number."""
    return "".join(bytes([byte]).decode(encoding, "ignore") or chr(byte) for byte in data)


# UTF-8 read as a code page: Ä±ÅŸÄ±klÄ±. A second misreading does the same to Ã, Ä and Å.
_TELLING = [c for c in SMALL + CAPITALS + VOWELS + _TYPOGRAPHY + "ÃÄÅ" if not c.isascii()]
_SIGNS = sorted({_misread(c.encode(), page) for c in _TELLING for page in _CODE_PAGES})
_SIGN_STARTS = {sign[0] for sign in _SIGNS}
_UTF8_SIGN = re.compile("|".join(_SIGNS))
_UTF8_RUN = re.compile("[Â-ÆË][^\x00-\x7f]|[âï][^\x00-\x7f]{2}|[ðğ][Ÿ\x9f][^\x00-\x7f]{2}")
_BYTES = {ord(_misread(bytes([byte]), _WESTERN_ENCODING)): byte for byte in _C1_CONTROLS}

# Windows-1254 read as Windows-1252 or Latin-1: ýþýklý.
_MEANT = {
    wrong: letter
    for letter in SMALL + CAPITALS
    if (wrong := _misread(letter.encode(TURKISH_ENCODING), _WESTERN_ENCODING)) != letter
}
_BYTES |= {ord(letter): ord(wrong) for wrong, letter in _MEANT.items()}
_WRONG_LETTER = re.compile(f"[{''.join(_MEANT)}]")
# Such a misreading leaves no right ğ, ı or ş, and a Turkish ğ follows a vowel: Sigurðsson.
_AS_WRITTEN = re.compile(
    f"[{''.join(_MEANT.values())}{FOREIGN_LETTERS}]|ð(?<=[a-z]ð)(?<![{VOWELS}]ð)"
)
_RIGHT_LETTERS = str.maketrans(
    _MEANT | {mark.encode(TURKISH_ENCODING).decode("latin-1"): mark for mark in _TYPOGRAPHY}
)
# Text that went through the same fault twice is common, and three times is rare.
_MOST_ROUNDS = 3


def mend(text: str) -> str:
    """The text as it was before the misreading. Each line is judged alone."""
    pieces = []
    done = 0
    for start, end in sorted(set(_suspect_lines(text))):
        pieces += [text[done:start], _mended_line(text[start:end])]
        done = end
    return "".join([*pieces, text[done:]])


def _suspect_lines(text: str) -> Iterator[tuple[int, int]]:
    """The start and the end of each. `find` is far quicker than a pattern's search."""
    for sign in (*_SIGN_STARTS, *_MEANT):
        at = text.find(sign)
        while at >= 0:
            if sign in _MEANT or _UTF8_SIGN.match(text, at):
                end = text.find("\n", at)
                start, at = text.rfind("\n", 0, at) + 1, len(text) if end < 0 else end
                yield start, at
            at = text.find(sign, at + 1)


def _mended_line(line: str) -> str:
    for _ in range(_MOST_ROUNDS):
        if not _UTF8_SIGN.search(line):
            break
        line = _UTF8_RUN.sub(_reread, line)
    if _WRONG_LETTER.search(line) and not _AS_WRITTEN.search(line):
        return line.translate(_RIGHT_LETTERS)
    return line


def _reread(run: re.Match[str]) -> str:
    with suppress(UnicodeError):
        return run[0].translate(_BYTES).encode("latin-1").decode()
    return run[0]
