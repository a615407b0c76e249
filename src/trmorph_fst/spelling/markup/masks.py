"""Blanking out stretches of a text."""

import re

from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.spelling.surroundings import OPAQUE

LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
ENTITY = r"&#?\w{1,32};"
# The splitter ends a sentence here.
_PARAGRAPH_BREAK = "\u2029"
_WORD_GOES_ON = re.compile(rf"[\w{APOSTROPHES}&]")


class Masks:
    """The stretches to hide. They may come in any order, and the first at a place stands."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._masks: list[tuple[int, int, str, str]] = []

    def block(self, start: int, end: int) -> None:
        """What parts one paragraph from the next: a block of code, a cell's border."""
        self._masks.append((start, end, _PARAGRAPH_BREAK, " "))

    def word(self, start: int, end: int) -> None:
        """What stands in a sentence as a word would: a span of code, a formula."""
        self._masks.append((start, end, OPAQUE, OPAQUE))

    def space(self, start: int, end: int) -> None:
        self._masks.append((start, end, " ", " "))

    def mark(self, start: int, end: int) -> None:
        """What takes no room when shown. Inside a word, it leaves two halves that are no words."""
        is_inside = self._text[start - 1 : start].isalnum() and _WORD_GOES_ON.match(self._text, end)
        (self.word if is_inside else self.space)(start, end)

    def applied(self) -> str:
        pieces, done = [], 0
        for start, end, first, last in sorted(self._masks, key=lambda mask: mask[0]):
            if (size := end - max(start, done)) > 0:
                filler = first + " " * (size - 2) + last
                pieces += [self._text[done:start], filler[:size]]
                done = end
        return "".join([*pieces, self._text[done:]])
