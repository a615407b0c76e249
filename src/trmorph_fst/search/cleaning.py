"""Mending a text so that each place in the result can be traced back to the original."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache

from trmorph_fst.base import letters, mojibake
from trmorph_fst.base.characters import LOOK_ALIKES
from trmorph_fst.kernel.scan import places_of

# A stretch of a text, and what replaces it.
Edit = tuple[int, int, str]

_MARKS = letters.INVISIBLE + "\u200d" + "".join(map(chr, range(0x300, 0x370)))
_HYPHENS = "-\u2010\u00ad"
_UNCLEAN = re.compile(
    rf"(?P<line>[{_HYPHENS}]{letters.LINE_BREAK})"
    rf"|(?P<marks>(?>(?!\u00ad{letters.LINE_BREAK})[{_MARKS}])++)"
    rf"|{'|'.join(map(re.escape, LOOK_ALIKES))}"
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
# As much on each side of a line's end as decides whether a word is broken there.
_CONTEXT = 4
_clean = lru_cache(1024)(letters.clean)


def _flags(characters: str) -> bytes:
    flags = bytearray(ord(max(characters)) + 1)
    for character in characters:
        flags[ord(character)] = True
    return bytes(flags)


_IS_START = _flags(_MARKS + _HYPHENS + "".join(typed[0] for typed in LOOK_ALIKES))


class Edited:
    """A text after some edits, which are in order and do not overlap."""

    def __init__(self, original: str, edits: Iterable[Edit]) -> None:
        # The edges of the edits, in the original and in the result.
        self._old: list[int] = [0]
        self._new: list[int] = [0]
        pieces = []
        for start, end, replacement in edits:
            pieces += [original[self._old[-1] : start], replacement]
            new_start = self._new[-1] + start - self._old[-1]
            self._old += [start, end]
            self._new += [new_start, new_start + len(replacement)]
        self.is_changed = bool(pieces)
        self.text = "".join([*pieces, original[self._old[-1] :]])

    def original_span(self, start: int, end: int) -> tuple[int, int]:
        """An edit that the span reaches into counts whole."""
        old, new = self._old, self._new
        # Edits start at the odd edges.
        first = bisect_right(new, start) - 1
        last = bisect_left(new, end) - 1
        return (
            old[first] if first % 2 else old[first] + start - new[first],
            old[last + 1] if last % 2 else old[last] + end - new[last],
        )


def cleaned(text: str) -> tuple[Edited, Edited]:
    """The text without mojibake, and then as `letters.clean` leaves it."""
    mended = Edited(text, _mojibake_edits(text))
    return mended, Edited(mended.text, _letter_edits(mended.text))


def _mojibake_edits(text: str) -> Iterator[Edit]:
    """Mending leaves ASCII alone, so the runs of other characters pair up."""
    mended = mojibake.mend(text)
    if mended == text:
        return
    for old, new in zip(_NOT_ASCII.finditer(text), _NOT_ASCII.finditer(mended), strict=True):
        if old[0] == new[0]:
            continue
        sizes = [len(character.encode(errors="replace")) for character in new[0]]
        if sum(sizes) != len(old[0]):
            yield old.start(), old.end(), new[0]
            continue
        at = old.start()
        for character, size in zip(new[0], sizes, strict=True):
            yield at, at + size, character
            at += size


def _letter_edits(text: str) -> Iterator[Edit]:
    done = 0
    for place in places_of(text, _IS_START):
        if place < done or not (found := _UNCLEAN.match(text, place)):
            continue
        start, end = found.span()
        if found.lastgroup == "line":
            before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
            if letters.clean(before + found[0] + after) != letters.clean(before + after):
                continue
            replacement = ""
        else:
            if found.lastgroup == "marks" and start > done:
                start -= 1
            stretch = text[start:end]
            replacement = _clean(stretch) if end - start <= _CONTEXT else letters.clean(stretch)
        yield start, end, replacement
        done = end
