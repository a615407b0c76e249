"""Turkish letter case, and the cleaning of text as it is really typed."""

import re
import unicodedata

from trmorph_fst.base.characters import APOSTROPHES, PLAIN_VOWELS

APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
# The joiner U+200D is not here: it holds emoji together. clean() drops it between letters.
INVISIBLE = "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"

_INVISIBLE = re.compile(rf"[{INVISIBLE}]|(?<=\w)\u200d|\u200d(?=\w)")
_UNCLEAN = re.compile(rf"[{INVISIBLE}\u200d\u0300-\u036f]")
# Composing takes time by the square of a run of marks, and no language piles up this many.
_PILED_MARKS = re.compile(r"([\u0300-\u036f]{30})[\u0300-\u036f]+")
_STRAIGHT = str.maketrans(APOSTROPHES, "'" * len(APOSTROPHES))
_UNPLAIN = re.compile(f"[{''.join(PLAIN_VOWELS)}{APOSTROPHES}]")
_PLAIN = {ord(full): ord(plain) for full, plain in PLAIN_VOWELS.items()} | _STRAIGHT


def lower(text: str) -> str:
    return text.replace("İ", "i").replace("I", "ı").lower()


def upper(text: str) -> str:
    return text.replace("i", "İ").upper()


def capitalize(text: str) -> str:
    return upper(text[:1]) + text[1:]


def straighten(text: str) -> str:
    """The text with straight apostrophes."""
    return text.translate(_STRAIGHT)


def fold(text: str) -> str:
    """Lower case, straight apostrophes and no circumflexes: how lemmas are compared."""
    text = lower(text)
    return text.translate(_PLAIN) if _UNPLAIN.search(text) else text


def clean(text: str) -> str:
    """Compose decomposed letters and drop invisible ones."""
    if not _UNCLEAN.search(text):
        return text
    text = _PILED_MARKS.sub(r"\1", _INVISIBLE.sub("", text))
    # A dot on i is what a non-Turkish lower() leaves of İ.
    return unicodedata.normalize("NFC", text).replace("i\u0307", "i")
