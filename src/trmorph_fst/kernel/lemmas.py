"""The lemma of a plain word, found without making a parse and without the GIL.

This is a short cut through `Lookup.candidates` and `Parse.lemma`, and gives their answer or none.
"""

from __future__ import annotations

from collections.abc import Sequence

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Symbols
from trmorph_fst.kernel.score import LOWER_CASE, Scorer
from trmorph_fst.kernel.walk import Machine, Walker
from trmorph_fst.storage.table import CLASS_BITS, DERIVATION, ROOT_TAG

UNSETTLED = -1
NO_TRIE = -1


class RootPicker:
    def __init__(
        self,
        symbols: Symbols,
        analyzer: Machine,
        guesser: Machine,
        scorer: Scorer,
        listed_classes: Sequence[int],
    ) -> None:
        """`listed_classes` has a bit for each root's tag, by its label.

        For a derivation it has those of the classes in which the derived word may be the lemma,
        and the bit above them if only some listed words are.
        """
        if len(listed_classes) != symbols.count:
            raise ValueError("each symbol needs its classes")
        self.symbols = symbols
        self.analyzer = analyzer
        self.guesser = guesser
        self.scorer = scorer
        self.listed_classes = listed_classes

    def pick(self, walker: Walker, capitals: int) -> int:
        """Walk the word that has been read. Which path has its lemma as the root, if any?"""
        if not walker.walk_strictly(self.analyzer):
            return UNSETTLED
        if walker.count > 0:
            if self._has_one_common_root(walker):
                return 0
            return self._listed_whole(walker, self._best(walker, capitals, False, True))
        if capitals != LOWER_CASE or not walker.only_letters:
            return UNSETTLED
        if not walker.walk_loosely(self.analyzer, True, True, NO_TRIE):
            return UNSETTLED
        best = self._best(walker, capitals, False, False)
        if best != UNSETTLED:
            return self._listed_whole(walker, best)
        if not walker.walk_strictly(self.guesser):
            return UNSETTLED
        return self._best(walker, capitals, True, True)

    def _has_one_common_root(self, walker: Walker) -> bool:
        """Most words have, and then no path needs weighing."""
        found = walker.found
        size = self.symbols.root_end(found, walker.ends[1])
        if size == 0 or size == walker.ends[1] or self._is_capital(label_at(found, 0)):
            return False
        # A mark may be that of another spelling, whose derived words have no path of their own.
        if self._kind(walker, size) < ROOT_TAG:
            return False
        for index in range(1, walker.count):
            start = walker.ends[index]
            if self.root_size(walker, index) != size:
                return False
            for at in range(0, size, 3):
                if label_at(found, start + at) != label_at(found, at):
                    return False
        return True

    def _is_capital(self, label: int) -> bool:
        code = self.symbols.codes[label]
        return code >= len(self.symbols.folding) or self.symbols.folding[code] != label

    def root_size(self, walker: Walker, index: int) -> int:
        start = walker.ends[index]
        return self.symbols.root_end(from_byte(walker.found, start), walker.ends[index + 1] - start)

    def _best(self, walker: Walker, capitals: int, guessed: bool, names: bool) -> int:
        """The path that `Scorer.rank` would put first."""
        walker.scratch._guessed = guessed
        best = UNSETTLED
        most = 0
        for index in range(walker.count):
            if not names and self._is_name(walker, index):
                continue
            start = walker.ends[index]
            size = walker.ends[index + 1] - start
            self.scorer.weigh_path(
                walker.scratch,
                walker.symbols,
                from_byte(walker.found, start),
                size,
                capitals,
                None,
                None,
            )
            walker.identities[index] = walker.scratch._identity
            is_better = best == UNSETTLED or walker.scratch._score > most
            if is_better and not (guessed and self._is_repeated(walker, index)):
                best = index
                most = walker.scratch._score
        return best

    def _is_repeated(self, walker: Walker, index: int) -> bool:
        earlier = 0
        while walker.identities[earlier] != walker.identities[index]:
            earlier += 1
        return earlier < index

    def _is_name(self, walker: Walker, index: int) -> bool:
        for at in range(walker.ends[index], walker.ends[index + 1], 3):
            if self.symbols.keys[label_at(walker.found, at)] == self.symbols.name_key:
                return True
        return False

    def _listed_whole(self, walker: Walker, best: int) -> int:
        """The path whose root is the longest listed stem of the best path, or else that path."""
        found = walker.found
        size = self.root_size(walker, best)
        for at in range(walker.ends[best + 1] - 3, walker.ends[best] + size, -3):
            label = label_at(found, at)
            if self.symbols.kinds[label] != DERIVATION or not self.listed_classes[label]:
                continue
            # The listed word may then have no path: Avrupalıyı, yanlızca.
            if self._is_name(walker, best) or not self._is_as_typed(walker, best, size // 3):
                return UNSETTLED
            whole = self._ending_with(walker, found[at + 2], self.listed_classes[label], size)
            if whole != walker.count:
                return UNSETTLED if self.listed_classes[label] >> CLASS_BITS else whole
        return best

    def _ending_with(self, walker: Walker, letters: int, classes: int, least: int) -> int:
        """The path whose root is the first `letters` of the word, in one of the classes.

        If no root of more than `least` bytes reaches so far, the count of the paths.
        """
        found = walker.found
        answer = walker.count
        for index in range(walker.count):
            start = walker.ends[index]
            size = self.root_size(walker, index)
            at = start + size
            while at < walker.ends[index + 1] and self._kind(walker, at) < ROOT_TAG:
                at += 3
            if size <= least or at == walker.ends[index + 1] or found[at + 2] < letters:
                continue
            is_whole = found[at + 2] == letters and size == 3 * letters
            if is_whole and classes & self.listed_classes[label_at(found, at)]:
                # Its last letter may have softened.
                if self._is_as_typed(walker, index, letters - 1):
                    return index
                answer = UNSETTLED
            elif found[at + 2] > letters or not is_whole:
                answer = UNSETTLED
        return answer

    def _kind(self, walker: Walker, at: int) -> int:
        return self.symbols.kinds[label_at(walker.found, at)]

    def _is_as_typed(self, walker: Walker, index: int, letters: int) -> bool:
        """Whether a root starts with so many of the word's own letters."""
        start = walker.ends[index]
        for at in range(letters):
            label = label_at(walker.found, start + 3 * at)
            if at == walker.length or (
                label != walker.input[at] and self.symbols.loose[label] != walker.input[at]
            ):
                return False
        return True
