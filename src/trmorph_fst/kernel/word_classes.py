"""The word class of Universal Dependencies, where the sentence decides it and not the parse alone.

A linear classifier has a weight for each hashed feature and each outcome. The first outcome keeps
the class that grammar/ud.tsv gives the parse, and the others are those of `WORD_CLASSES`.
"""

from __future__ import annotations

from collections.abc import Sequence

from trmorph_fst.kernel.choices import Choices, Reading
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED
from trmorph_fst.storage.model import CLASS_BEAM, CLASS_FEATURES, CLASS_ROW, FAVOURED

_IS_COMPILED = COMPILED
# The first features of a word need no neighbour.
FEATURES_ALONE = 8
# CLASS_ROW as a constant of C, so that a row is added in one step.
ROW = 16
assert ROW == CLASS_ROW

WHOLE = 1
ROOT = 2
CHAIN = 3
SHAPE = 4
FORM = 5
ROOT_BEFORE_SHAPE = 6
ROOT_BEFORE_KIND = 7
ROOT_AFTER_SHAPE = 8
SHAPE_BEFORE_SHAPE = 9
SHAPE_AFTER_SHAPE = 10
SHAPE_BEFORE_FORM = 11
RIVALS_BEFORE_KIND = 12
ORIGIN_AND_CAPITALS = 13
# What only one treebank does. These are added to its key.
OWN_ROOT = 1
OWN_SHAPE = 2
OWN_FORM = 3


class Classifier:
    def __init__(self, weights: Sequence[int]) -> None:
        """The array's length is a power of two. One shorter than a row keeps every class."""
        self.weights = weights
        self.is_trained = len(weights) >= CLASS_ROW
        self.mask = len(weights) // CLASS_ROW - 1

    def find_rows(
        self,
        word: Choices,
        last: Reading,
        reading: Reading,
        after: Choices,
        following: Reading,
        is_first: bool,
        source: int,
        rows: list[int],
    ) -> None:
        """Fill `rows` with the hashes of a word's features, between the chosen readings."""
        root = join(reading.root, reading.kind)
        shape = reading.shape
        rows[0] = slot_of(WHOLE, reading.whole, 0)
        rows[1] = slot_of(ROOT, root, 0)
        rows[2] = slot_of(CHAIN, reading.chain, 0)
        rows[3] = slot_of(SHAPE, shape, 0)
        rows[4] = slot_of(FORM, word.form, 0)
        rows[5] = slot_of(source + OWN_ROOT, root, 0)
        rows[6] = slot_of(source + OWN_SHAPE, shape, 0)
        rows[7] = slot_of(source + OWN_FORM, word.form, 0)
        rows[8] = slot_of(ROOT_BEFORE_SHAPE, root, following.shape)
        rows[9] = slot_of(ROOT_BEFORE_KIND, root, following.kind)
        rows[10] = slot_of(ROOT_AFTER_SHAPE, root, last.shape)
        rows[11] = slot_of(SHAPE_BEFORE_SHAPE, shape, following.shape)
        rows[12] = slot_of(SHAPE_AFTER_SHAPE, shape, last.shape)
        rows[13] = slot_of(SHAPE_BEFORE_FORM, shape, after.form)
        rows[14] = slot_of(RIVALS_BEFORE_KIND, join(shape, word.ambiguity), following.kind)
        capitals = join(word.capitals + 4 * is_first, word.casing)
        rows[15] = slot_of(ORIGIN_AND_CAPITALS, reading.origin, capitals)

    def outcome(
        self,
        word: Choices,
        last: Reading,
        reading: Reading,
        after: Choices,
        following: Reading,
        is_first: bool,
    ) -> int:
        if not self.is_trained:
            return 0
        if reading.outcome >= 0:
            return reading.outcome
        # Compiled, these are arrays on the stack.
        if not _IS_COMPILED:
            rows = zeros(CLASS_FEATURES)
            scores = zeros(CLASS_ROW)
        self.find_rows(word, last, reading, after, following, is_first, FAVOURED, rows)
        for outcome in range(ROW):
            scores[outcome] = 0
        best = self._add(rows, 0, FEATURES_ALONE, scores)
        for outcome in range(ROW):
            if outcome != best and scores[outcome] > scores[best] - CLASS_BEAM:
                return self._add(rows, FEATURES_ALONE, CLASS_FEATURES, scores)
        reading.outcome = best
        return best

    def _add(self, rows: list[int], first: int, stop: int, scores: list[int]) -> int:
        """Add some features' weights to the scores, and return the outcome that leads."""
        for feature in range(first, stop):
            start = (rows[feature] & self.mask) * ROW
            for outcome in range(ROW):
                scores[outcome] += self.weights[start + outcome]
        best = 0
        for outcome in range(1, ROW):
            if scores[outcome] > scores[best]:
                best = outcome
        return best
