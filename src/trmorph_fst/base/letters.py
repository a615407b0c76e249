"""Turkish letter case, and the cleaning of text as it is really typed."""

import re
import unicodedata

VOWELS = "aeıioöuüâîûé"
APOSTROPHES = "'’‘ʼ´`′"
APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
# The joiner U+200D is not here: it holds emoji together. clean() drops it between letters.
INVISIBLE = "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"

_INVISIBLE = re.compile(rf"[{INVISIBLE}]|(?<=\w)\u200d|\u200d(?=\w)")
_UNCLEAN = re.compile(rf"[{INVISIBLE}\u200d\u0300-\u036f]")
# Composing takes time by the square of a run of marks, and no language piles up this many.
_PILED_MARKS = re.compile(r"([\u0300-\u036f]{30})[\u0300-\u036f]+")
_UNPLAIN = re.compile(f"[âîû{APOSTROPHES}]")
_PLAIN = str.maketrans("âîû" + APOSTROPHES, "aiu" + "'" * len(APOSTROPHES))


def lower(text: str) -> str:
    return text.replace("İ", "i").replace("I", "ı").lower()


def upper(text: str) -> str:
    return text.replace("i", "İ").upper()


def capitalize(text: str) -> str:
    return upper(text[:1]) + text[1:]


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


def match_case(text: str, model: str) -> str:
    """Give `text` the capitals of `model`: all of them, or the first."""
    if model.isupper() and sum(map(str.isalpha, model)) > 1:
        return upper(text)
    return capitalize(text) if model[:1].isupper() else text
