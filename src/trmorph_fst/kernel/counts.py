"""Looking up how common words, pairs of words and runs of letters are.

The tables are those of storage/spelling.py. Changing a hash here changes that format.
"""

from __future__ import annotations

from collections.abc import Sequence

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.storage.model import COST_STEP, NAT
from trmorph_fst.storage.spelling import CHECK_BITS, LETTER_HISTORY, ZERO

MASK = 0x7FFFFFFFFFFFFFFF
MULTIPLIER = 0x2545F4914F6CDD1D
TEXT_SEED = 1
HISTORY_SEED = 2
# What stands before a word's first letter and after its last.
EDGE = 32
UNMET_LETTER_COST = 9 * NAT
# A word that was never counted is at least this rare.
UNMET_WORD_COST = 17 * NAT


def _stir(key: int, more: int) -> int:
    key = ((key + more + 1) * MULTIPLIER) & MASK
    return key ^ key >> 31


def text_key(text: str) -> int:
    key = TEXT_SEED
    for character in text:
        key = _stir(key, ord(character))
    return key


def pair_key(first: int, second: int) -> int:
    return _stir(_stir(first, 0), second)


def history_key(history: str) -> int:
    """The key of the letters before a letter. `pair_key` joins it with that letter's code."""
    key = HISTORY_SEED
    for at in range(len(history) - 1, -1, -1):
        key = _stir(key, ord(history[at]))
    return key


class Counts:
    """One table."""

    def __init__(self, starts: Sequence[int], checks: Sequence[int], values: Sequence[int]) -> None:
        self.starts = starts
        self.checks = checks
        self.values = values
        self.buckets = len(starts) - 1
        self.size = len(values)
        if self.buckets < 1 or len(checks) != self.size:
            raise ValueError("a table has the wrong size")

    def _byte(self, key: int) -> int:
        """The value of a key, or -1."""
        bucket = (key >> CHECK_BITS) % self.buckets
        check = key & ((1 << CHECK_BITS) - 1)
        for at in range(self.starts[bucket], min(self.starts[bucket + 1], self.size)):
            if self.checks[at] == check:
                return self.values[at]
        return -1

    def cost(self, key: int, default: int) -> int:
        value = self._byte(key)
        return default if value < 0 else value * COST_STEP

    def gain(self, key: int, default: int) -> int:
        value = self._byte(key)
        return default if value < 0 else (value - ZERO) * COST_STEP

    def weight(self, group: int, features: list[str]) -> int:
        """The sum of the weights of some features of a group, in the table's own steps."""
        total = 0
        for feature in features:
            value = self._byte(pair_key(group, text_key(feature)))
            if value >= 0:
                total += value - ZERO
        return total

    def word_cost(self, scorer: Scorer, parse: Parse, word: str) -> int:
        """How rare a word is, by its own count and by its root and suffixes.

        The count alone would trust the misspellings in the counted text that chance to parse.
        """
        scorer.weigh(parse, None, None)
        counted = self.cost(text_key(word), -1)
        if counted < 0:
            counted = max(parse._cost, UNMET_WORD_COST)
        return (3 * counted + parse._cost) // 4

    def least_word_cost(self, word: str) -> int:
        """What `word_cost` is at the least, whatever the parse."""
        return 3 * self.cost(text_key(word), UNMET_WORD_COST) // 4

    def letters_cost(self, word: str) -> int:
        """How unlike the counted words a word is, letter by letter."""
        total = 0
        for at in range(len(word) + 1):
            total += self.letter_cost(word, at)
        return total

    def letter_cost(self, word: str, at: int) -> int:
        """The cost of one letter after those before it; past the last letter, that of the end.

        A history's own entry is what it costs to fall back on a shorter one.
        """
        code = ord(word[at]) if at < len(word) else EDGE
        history = HISTORY_SEED
        cost = self.cost(pair_key(history, code), UNMET_LETTER_COST)
        for back in range(1, min(at + 1, LETTER_HISTORY) + 1):
            history = _stir(history, ord(word[at - back]) if back <= at else EDGE)
            fallback = self.cost(history, -1)
            if fallback < 0:
                break
            cost = self.cost(pair_key(history, code), cost + fallback)
        return cost
