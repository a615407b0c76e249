"""Finding the misspelt words of a text, and mending those that leave no doubt."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.base.letters import INVISIBLE, clean, composed
from trmorph_fst.spelling.mistakes import Mistake
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.tagging.tokenizer import Tokenizer

_WORDS_KEPT = 50_000
_ASCII = str.maketrans("çğıöşüÇĞİÖŞÜ", "cgiosuCGIOSU")
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
# The suffix of a quotation or a bracket is no word: "Sefiller"i, (1923)'te.
_AFTER_CLOSER = re.compile(rf"(?<=[\w.!?…])[\"”»)\]]{{1,2}}[{APOSTROPHES}]?\Z")
# Beside these a word may be a name in code, a path or markup, which a change would break.
_CODE_BEFORE = re.compile(r"(?:[/\\_=$%&<{`]|[\w-][.:]|--)\Z")
_CODE_AFTER = re.compile(r"[/\\_=(\[>}`@]|[.:]\w")


class Misspelling(NamedTuple):
    line: int
    column: int  # from 1, in letters as they are seen: a decomposed one counts once
    word: str
    suggestions: list[str]
    is_sure: bool  # whether the first suggestion may be put in without a look
    start: int  # `start` and `end` index the line as it was given
    end: int


def lines_with_ends(blocks: Iterable[str]) -> Iterator[str]:
    for block in blocks:
        yield from _LINE.findall(block)


class Proofreader:
    def __init__(self, tokenizer: Tokenizer, speller: Speller, limit: int) -> None:
        self._tokenizer, self._speller, self._limit = tokenizer, speller, limit
        self._verdict = lru_cache(_WORDS_KEPT)(self._judge)

    def check(self, line: str, number: int) -> Iterator[Misspelling]:
        column, counted = 1, 0
        for token, start in zip(*self._tokenizer.split(line), strict=True):
            verdict = self._verdict(token)
            if verdict is None or _AFTER_CLOSER.search(line, max(start - 3, 0), start):
                continue
            column, counted = column + len(composed(line[counted:start])), start
            # An invisible character at the word's end is not the word's.
            end = start + len(token.rstrip(INVISIBLE))
            suggestions, is_sure = verdict
            is_sure = is_sure and _stands_in_prose(line, start, end)
            yield Misspelling(number, column, clean(token), suggestions, is_sure, start, end)

    def mistakes(self, text: str) -> list[Mistake]:
        reason = "This is not a Turkish word as it is spelled."
        return [
            Mistake(text[start:end], start, end, "spelling", reason, list(suggestions), is_sure)
            for *_, suggestions, is_sure, start, end in self.check(text, 1)
        ]

    def deasciify(self, text: str) -> str:
        letters = list(text)
        for mistake in self.mistakes(text):
            for word in mistake.suggestions:
                if word.translate(_ASCII) == mistake.text.translate(_ASCII):
                    letters[mistake.start : mistake.end] = word
                    break
        return "".join(letters)

    def _judge(self, token: str) -> tuple[list[str], bool] | None:
        if not any(map(str.isalpha, token)) or self._speller.is_correct(token):
            return None
        return self._speller.correct(token, self._limit)


def _stands_in_prose(line: str, start: int, end: int) -> bool:
    return not (_CODE_BEFORE.search(line, max(start - 2, 0), start) or _CODE_AFTER.match(line, end))


def mended(line: str, misspellings: Iterable[Misspelling]) -> str:
    """The line with the first suggestion for each, decomposed if the line's letters are."""
    form: Literal["NFC", "NFD"] = "NFC" if unicodedata.is_normalized("NFC", line) else "NFD"
    pieces, done = [], 0
    for found in misspellings:
        pieces += [line[done : found.start], unicodedata.normalize(form, found.suggestions[0])]
        done = found.end
    return "".join([*pieces, line[done:]])
