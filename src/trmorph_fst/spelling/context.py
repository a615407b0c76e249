"""A sentence that is being proofread. Its words are known by their places, from 0."""

import re
from collections.abc import Callable
from typing import NamedTuple

from trmorph_fst.base.characters import APOSTROPHES, STOPS
from trmorph_fst.base.letters import INVISIBLE, clean, fold
from trmorph_fst.spelling.model import END, START
from trmorph_fst.spelling.surroundings import is_part_of_word
from trmorph_fst.tagging.splitter import Split

_ONE_SPACE = re.compile(f"[{APOSTROPHES}]?[ \u00a0]")
_BEFORE_ENDING = "-" + APOSTROPHES
# What may stand before a sentence's first word, and how many of these.
_OPENERS = STOPS | frozenset('"“«‘([:-–—*•>#')
_MAX_OPENERS = 2


class Place(NamedTuple):
    """Where a word stands."""

    before: str  # the neighbours, folded
    after: str
    is_initial: bool
    is_beside_capital: bool


class Context:
    def __init__(
        self, text: str, split: Split, signs: list[int], is_ending: Callable[[str], bool]
    ) -> None:
        self.text, self.signs, self._is_ending = text, signs, is_ending
        self._tokens, self._starts = split.words, split.starts
        is_clean = clean(split.text) == split.text
        self.words = split.words if is_clean else list(map(clean, split.words))
        # The same with their Turkish letters, once it is known that they were typed without.
        self.read = self.words
        self.notable = [at for at, sign in enumerate(signs) if sign]

    def span(self, at: int) -> tuple[int, int]:
        # An invisible character at the word's end is not the word's.
        return self._starts[at], self._starts[at] + len(self._tokens[at].rstrip(INVISIBLE))

    def place(self, at: int) -> Place:
        before = self.read[at - 1] if at else START
        after = self.read[at + 1] if at + 1 < len(self.read) else END
        follows_capital = before[:1].isupper() and not self.is_initial(at - 1)
        is_beside_capital = follows_capital or after[:1].isupper()
        return Place(fold(before), fold(after), self.is_initial(at), is_beside_capital)

    def is_initial(self, at: int) -> bool:
        return at <= _MAX_OPENERS and _OPENERS.issuperset(self.words[:at])

    def may_be_name(self, at: int) -> bool:
        return not self.words[at][0].islower() and not self.is_initial(at)

    def is_part_of_word(self, at: int) -> bool:
        start, end = self.span(at)
        # A suffix that is spoken of, or that follows a stray space: -ler, Duran 'ın.
        is_marked = start > 0 and self.text[start - 1] in _BEFORE_ENDING
        is_ending = is_marked and self._is_ending(self.words[at])
        return is_ending or is_part_of_word(self.text, start, end)

    def are_close(self, first: int, second: int) -> bool:
        """Whether one space lies between two words, and nothing else but an apostrophe."""
        if first < 0 or second >= len(self.words):
            return False
        return bool(_ONE_SPACE.fullmatch(self.text, self.span(first)[1], self._starts[second]))
