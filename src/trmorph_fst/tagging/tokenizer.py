"""Splitting text into tokens. Every repeat that could fail late is bounded, so time is linear."""

import re
from collections.abc import Iterable
from itertools import accumulate
from unicodedata import normalize

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.characters import APOSTROPHES, VOWELS
from trmorph_fst.spec.tags import PROPER

_CAPITAL = "[A-ZÇĞİÖŞÜ]"
_MORE = rf"[\w\u0300-\u036f\u200d{letters.INVISIBLE}]"
_WORD = rf"[^\W_]{_MORE}*+"
_SUFFIX = rf"(?:[{APOSTROPHES}]{_WORD})?"
_PICTURE = (
    r"[\U0001F000-\U0001FAFF\u2190-\u2BFF©®™][\ufe0f\U0001F3FB-\U0001F3FF\U000E0020-\U000E007F]*+"
)
_SPACE = rf"\s\u200d{letters.INVISIBLE}"

_AFTER_ABBREVIATIONS = (
    # Initials: M.Ö., A.
    rf"(?:{_CAPITAL}[\u0300-\u036f]?\.){{1,12}}(?!\.){_SUFFIX}",
    rf"[IVXL]{{1,8}}\.(?!\.){_SUFFIX}",
    # A number and a full stop are an ordinal when the sentence goes on; a year seldom is.
    r"\d{1,3}\.(?=[^\S\n]*+\n?[^\S\n]*+[^\W\d]|\s+\d+\.\s|[,)])|\d{1,9}\.(?=\s++[a-zçğıöşü])",
    rf"\d{{1,9}}\.[{APOSTROPHES}]{_WORD}",
    r"[\d#*]\ufe0f?\u20e3",
    rf"(?:[%‰]|(?<![^\s(])[-+−])?\d++(?:[.,:/–-]\d++)*+{_MORE}*+(?:-{_WORD})*+{_SUFFIX}",
    rf"[#@]?{_WORD}(?:[-&{APOSTROPHES}]{_WORD})*+",
    r"[.!?…]++",
    rf"[\U0001F1E6-\U0001F1FF]{{2}}|{_PICTURE}(?:\u200d{_PICTURE})*+",
    rf"[^{_SPACE}]",
)
_BEFORE_ABBREVIATIONS = (
    # Most tokens end here.
    r"[a-zA-ZçğıöşüÇĞİÖŞÜ]++(?![^\s,])|[,;:()\"]|\.(?!\S)",
    r"(?i:https?://|ftp://|www\.)[^\s<>\"“”«»]{0,2000}[\w/=#]",
    rf"\w[\w.+-]{{0,63}}+@[\w-]{{1,63}}+(?:\.[\w-]{{1,63}}+){{1,8}}{_SUFFIX}",
    rf"(?:\w[\w-]{{0,62}}+\.){{1,4}}(?:com|net|org|edu|gov|info|io)(?:\.[a-z]{{2}})?\b(?:/[\w/.-]{{0,2000}}[\w/])?{_SUFFIX}",
)


class Tokenizer:
    def __init__(self, analyzer: Analyzer) -> None:
        table = analyzer.table
        listed: list[str] = table.file.json("abbreviations", [str])
        listed += [
            e.text for e in (analyzer.user.entries if analyzer.user else ()) if e.text.endswith(".")
        ]
        spellings = {form for text in listed for form in (text, letters.capitalize(text))}
        # bul. is a boulevard only before a number or a small letter; else it is "find!".
        words = {
            text for text in spellings if text.islower() and _is_common_word(text[:-1], analyzer)
        }
        abbreviations = (
            rf"(?:{_either(spellings - words)}|(?:{_either(words)})(?=\s*+[\da-zçğıöşü,)]))"
        )
        parts = (
            *_BEFORE_ABBREVIATIONS,
            rf"(?=[^\s.]{{1,20}}+\.){abbreviations}(?!\.){_SUFFIX}",
            *_AFTER_ABBREVIATIONS,
        )
        self._split = re.compile(rf"(?=[^{_SPACE}])({'|'.join(parts)})").split

    def split(self, text: str, offset: int = 0) -> tuple[list[str], list[int]]:
        """The tokens, and where each starts."""
        parts = self._split(text)
        return parts[1::2], list(accumulate(map(len, parts), initial=offset))[1:-1:2]


def _is_common_word(word: str, analyzer: Analyzer) -> bool:
    is_spoken = any(letter in VOWELS for letter in word)
    return is_spoken and any(PROPER not in parse.tags for parse in analyzer.analyze(word))


def _either(texts: Iterable[str]) -> str:
    forms = {form for text in texts for form in (text, normalize("NFD", text))}
    return "|".join(map(re.escape, sorted(forms, key=lambda form: (-len(form), form)))) or "(?!)"
