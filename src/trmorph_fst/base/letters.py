"""Turkish letter case, and the cleaning of text as it is really typed."""

import re
import unicodedata

from trmorph_fst.base.arguments import as_string
from trmorph_fst.base.characters import APOSTROPHES, LOOK_ALIKES, PLAIN_VOWELS

APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
# The joiner U+200D is not here: it holds emoji together. composed() drops it between letters.
INVISIBLE = "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"

_INVISIBLE = re.compile(rf"[{INVISIBLE}]|(?<=\w)\u200d|\u200d(?=\w)")
_UNCOMPOSED = re.compile(rf"[{INVISIBLE}\u200d\u0300-\u036f]")
_LOOK_ALIKE = re.compile("|".join(map(re.escape, LOOK_ALIKES)))
_LOOK_ALIKE_STARTS = re.escape("".join(typed[0] for typed in LOOK_ALIKES))
# A hyphen at a line's end, with the white space up to the rest of its word.
LINE_BREAK = r"[ \t]{0,8}+(?:\r\n?|\n)[ \t]{0,80}+"
HYPHENS = r"\-\u2010"
_BROKEN = re.compile(
    rf"[{HYPHENS}\u00ad](?<=[\w\u0300-\u036f\u200d{INVISIBLE}{APOSTROPHES}].){LINE_BREAK}"
    rf"(?=[^\W_]|{_LOOK_ALIKE.pattern})"
)
# One class of characters comes first, since a search for that is the quickest.
_UNCLEAN = re.compile(
    rf"[{INVISIBLE}\u200d\u0300-\u036f{_LOOK_ALIKE_STARTS}{HYPHENS}]"
    rf"(?:(?<![{HYPHENS}])|{LINE_BREAK})"
)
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


def composed(text: str) -> str:
    """Compose decomposed letters and drop invisible ones. The text looks the same."""
    if not _UNCOMPOSED.search(text):
        return text
    text = _PILED_MARKS.sub(r"\1", _INVISIBLE.sub("", text))
    # A dot on i is what a non-Turkish lower() leaves of İ.
    return unicodedata.normalize("NFC", text).replace("i\u0307", "i")


def clean(text: str) -> str:
    """Composed text, without what a PDF leaves: ligatures, look-alikes and broken words."""
    if not _UNCLEAN.search(text):
        return text
    text = composed(_BROKEN.sub(_unbroken, text))
    return _LOOK_ALIKE.sub(lambda found: LOOK_ALIKES[found[0]], text)


def clean_word(word: str) -> str:
    """A word that a caller gave, cleaned, and without white space around it."""
    return clean(word if type(word) is str else as_string(word)).strip()


def hyphenated(word: str) -> str:
    """A word broken at a line's end, on one line and with its hyphen: anne-baba."""
    return _BROKEN.sub("-", word)


def _unbroken(gap: re.Match[str]) -> str:
    """kitap-ları loses its hyphen. Hint-Avrupa, COVID-19 and e-posta had it before the break."""
    before = composed(gap.string[max(gap.start() - 4, 0) : gap.start()])[-2:]
    start = gap.string[gap.end() : gap.end() + 2]
    after = LOOK_ALIKES.get(start, start[0])
    is_one_word = (
        len(before) == 2
        and before.isalpha()
        and (before.isupper() if after.isupper() else after.isalpha())
    )
    is_suffix = APOSTROPHE.match(before[-1:])
    return "" if is_one_word or is_suffix or gap[0][0] == "\u00ad" else "-"
