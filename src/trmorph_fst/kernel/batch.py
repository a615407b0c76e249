"""The lemmas of many words, of which most are found while other threads run."""

from __future__ import annotations

from array import array

from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.walk import Walker

# Enough words to outweigh the hand-over of the GIL, and few enough to stay in the CPU's cache.
BATCH_WORDS = 2048
# Longer words and roots are few, and go the ordinary way.
WORD_ROOM = 32
ROOT_ROOM = 96
LEFT = -1


def _integers(count: int) -> array[int]:
    return array("i", [0]) * count


class Batch:
    """The working memory of one call: each word's labels, and then its root's."""

    def __init__(self, lookup: Lookup, words: int) -> None:
        self.lookup = lookup
        words = min(words, BATCH_WORDS)
        self.labels = _integers(words * WORD_ROOM)
        self.lengths = _integers(words)
        self.capitals = _integers(words)
        self.only_letters = _integers(words)
        self.roots_owner = bytearray(words * ROOT_ROOM)
        self.roots = self.roots_owner

    def _read(self, walker: Walker, word: str, slot: int) -> None:
        capitals = self.lookup.scorer.capitals(word)
        self.lengths[slot] = LEFT
        if len(word) <= WORD_ROOM and self.lookup.may_pick(capitals) and walker.read(word):
            self.lengths[slot] = walker.length
            self.capitals[slot] = capitals
            self.only_letters[slot] = walker.only_letters
            for at in range(walker.length):
                self.labels[slot * WORD_ROOM + at] = walker.input[at]

    def _pick(self, walker: Walker, slot: int) -> None:
        """Put the root of a word in its slot, and the root's size in place of the word's."""
        if self.lengths[slot] == LEFT:
            return
        walker.length = self.lengths[slot]
        walker.only_letters = self.only_letters[slot] != 0
        for at in range(walker.length):
            walker.input[at] = self.labels[slot * WORD_ROOM + at]
        index = self.lookup.picker.pick(walker, self.capitals[slot])
        size = self.lookup.picker.root_size(walker, index) if index >= 0 else LEFT
        self.lengths[slot] = size if size <= ROOT_ROOM else LEFT
        for at in range(self.lengths[slot]):
            self.roots[slot * ROOT_ROOM + at] = walker.found[walker.ends[index] + at]

    def _lemma(self, word: str, slot: int) -> str:
        root = None
        if self.lengths[slot] != LEFT:
            start = slot * ROOT_ROOM
            root = self.lookup.symbols.text(self.roots, start, start + self.lengths[slot])
        return self.lookup.lemma_by(word, root)


def lemmas(lookup: Lookup, words: list[str]) -> list[str]:
    """`words` is the caller's own list, which no other thread changes."""
    batch = Batch(lookup, len(words))
    answers = []
    for first in range(0, len(words), BATCH_WORDS):
        count = min(BATCH_WORDS, len(words) - first)
        walker = lookup.walkers.borrow()
        for slot in range(count):
            batch._read(walker, words[first + slot], slot)
        released = release_gil()
        for slot in range(count):
            batch._pick(walker, slot)
        take_gil(released)
        lookup.walkers.give_back(walker)
        for slot in range(count):
            answers.append(batch._lemma(words[first + slot], slot))
    return answers
