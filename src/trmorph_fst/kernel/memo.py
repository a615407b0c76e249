"""Answers kept by word, and looked up in place in a text, without making a string of the word.

On running text a dict spends most of its time waiting for memory, to compare keys. This table
compares only hashes of 63 bits, from a random seed, so that no text can be made to collide. Where
the kernel is interpreted, a dict is the quicker.
"""

from __future__ import annotations

import os
from array import array
from collections.abc import Sequence
from typing import Any

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED

FIRST_SLOTS = 1 << 11
GROWTH = 2
# When the largest table is full, its words are forgotten.
MOST_SLOTS = 1 << 18
FULL_PERCENT = 70
LONGEST_KEPT = 100
EMPTY = 0
SEED_BYTES = 7


class Slots:
    """A hash table of a fixed size, which is a power of two."""

    def __init__(self, size: int) -> None:
        self.keys = array("Q", [EMPTY]) * size
        self.first_key = address_of(self.keys)
        self.answers: list[Any] = [None] * size
        self.count = 0

    def find(self, key: int) -> int:
        """Where the key is, or else the empty slot where it would be."""
        mask = len(self.keys) - 1
        slot = key & mask
        while self.keys[slot] != key and self.keys[slot] != EMPTY:
            slot = (slot + 1) & mask
        return slot

    def store(self, key: int, answer: object) -> None:
        slot = self.find(key)
        self.count += self.keys[slot] == EMPTY
        self.keys[slot] = key
        self.answers[slot] = answer

    def with_room(self) -> Slots:
        size = len(self.keys)
        if size >= MOST_SLOTS:
            return Slots(size)
        larger = Slots(GROWTH * size)
        for slot in range(size):
            if self.keys[slot] != EMPTY:
                larger.store(self.keys[slot], self.answers[slot])
        return larger


class Memo:
    def __init__(self, same: Sequence[int]) -> None:
        """`same` has, for each of the first characters, the one that it counts as."""
        self.same = same
        self.seed = int.from_bytes(os.urandom(SEED_BYTES))
        self.by_word: dict[str, Any] = {}
        self.slots = Slots(FIRST_SLOTS)

    def expect(self, text: str, start: int, end: int) -> int:
        """The key of `text[start:end]`. The CPU starts to fetch its slot, for `get` to find."""
        if not COMPILED:
            return EMPTY
        key = self._key(text, start, end)
        fetch_slot(self.slots.first_key, self.slots.answers, key & (len(self.slots.keys) - 1))  # type: ignore[name-defined]
        return key

    def get(self, key: int, text: str, start: int, end: int) -> Any:
        """The answer for an expected word, or None."""
        if not COMPILED:
            return self.by_word.get(text[start:end])
        return self.slots.answers[self.slots.find(key)]

    def put(self, key: int, word: str, answer: object) -> None:
        if len(word) > LONGEST_KEPT:
            return
        if not COMPILED:
            if 100 * len(self.by_word) >= FULL_PERCENT * MOST_SLOTS:
                self.by_word.clear()
            self.by_word[word] = answer
            return
        if 100 * self.slots.count >= FULL_PERCENT * len(self.slots.keys):
            self.slots = self.slots.with_room()
        self.slots.store(key, answer)

    def _key(self, text: str, start: int, end: int) -> int:
        key = self.seed
        known = len(self.same)
        for at in range(start, end):
            code = ord(text[at])
            key = mixed(key, self.same[code] if code < known else code)
        return key + 1
