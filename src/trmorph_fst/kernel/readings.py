"""The reading of a word that search goes by, chosen among the paths without making a parse.

For search a consistent choice beats the likeliest one. So capitals count for nothing, and a word
that may be a noun of its own is taken for one, since that is what its plural will be taken for.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import LOWER_CASE
from trmorph_fst.kernel.walk import Walker
from trmorph_fst.storage.table import DERIVATION, ROOT_TAG

# A stem, in any case, and one of the three kinds below.
Reading = tuple[str, int]

OTHER_WORD = 0
NOUN_WORD = 1
VERB_WORD = 2
# The same as C integers, which Python cannot import.
_OTHER, _NOUN, _VERB = OTHER_WORD, NOUN_WORD, VERB_WORD
# The kind of a symbol that a stem cannot end with.
NO_STEM = 255
_NO_STEM = NO_STEM
NO_TRIE = -1


class Readings:
    def __init__(
        self,
        lookup: Lookup,
        stem_kinds: Sequence[int],
        margins: tuple[int, int, int],
        hardened: dict[str, str],
        lemmas: dict[str, str],
        spellings: dict[str, str],
        spell: Callable[[Parse, int], str],
    ) -> None:
        """`stem_kinds` has, by label, the kind of word that a root's tag or a derivation makes.

        `margins` says how far behind the likeliest path a longer noun still wins: as a rule, as
        a name, and against a finite verb. `spell` gives the stem of a parse's first morphemes.
        """
        self.lookup = lookup
        self.symbols = self.lookup.symbols
        if len(stem_kinds) != self.symbols.count:
            raise ValueError("each symbol needs its kind")
        self.walkers = self.lookup.walkers
        self.analyzer = self.lookup.analyzer
        self.scorer = self.lookup.scorer
        self.picker = self.lookup.picker
        self.stem_kinds = stem_kinds
        self.noun_margin, self.name_margin, self.verb_margin = margins
        self.hardened = hardened
        self.lemmas = lemmas
        self.spellings = spellings
        self.spell = spell

    def of(self, word: str, loose: bool) -> Reading | None:
        """The reading of a word in small letters. If `loose`, it may lack its Turkish letters."""
        walker = self.walkers.borrow()
        reading = None
        if self._walk(walker, word, loose):
            index = self._choose(walker) if walker.count > 1 else 0
            reading = self._reading(walker, index, word, loose)
        self.walkers.give_back(walker)
        return reading

    def score(self, word: str) -> int | None:
        """The score of a word's likeliest path, if it has one."""
        walker = self.walkers.borrow()
        score = None
        if self._walk(walker, word, False):
            score = self._weigh(walker, self._likeliest(walker))
        self.walkers.give_back(walker)
        return score

    def is_stem(self, word: str) -> bool:
        """Whether a word is, in some path, a stem with no suffix, and not that of a verb."""
        walker = self.walkers.borrow()
        is_stem = False
        for index in range(walker.count if self._walk(walker, word, False) else 0):
            end = self._stem_end(walker, index)
            is_stem |= walker.found[end + 2] == len(word) and self._kind(walker, end) != _VERB
        self.walkers.give_back(walker)
        return is_stem

    def _walk(self, walker: Walker, word: str, loose: bool) -> bool:
        if not walker.read(word):
            return False
        if loose:
            return walker.walk_loosely(self.analyzer, True, True, NO_TRIE) and walker.count > 0
        return walker.walk_strictly(self.analyzer) and walker.count > 0

    def _weigh(self, walker: Walker, index: int) -> int:
        start = walker.ends[index]
        size = walker.ends[index + 1] - start
        walker.scratch._guessed = False
        self.scorer.weigh_path(
            walker.scratch,
            walker.symbols,
            from_byte(walker.found, start),
            size,
            LOWER_CASE,
            None,
            None,
        )
        return walker.scratch._score

    def _likeliest(self, walker: Walker) -> int:
        best = most = 0
        for index in range(walker.count):
            score = self._weigh(walker, index)
            if index == 0 or score > most:
                best = index
                most = score
        return best

    def _choose(self, walker: Walker) -> int:
        """The likeliest path, or that of a listed noun which it takes apart: abi-ye, dol-ma-lar."""
        if self._all_agree(walker):
            return 0
        best = chosen = self._likeliest(walker)
        for index in range(walker.count):
            end = self._stem_end(walker, index)
            if self._kind(walker, end) != _NOUN or not self._outreaches(walker, end, chosen):
                continue
            boundary = self._boundary(walker, best, walker.found[end + 2])
            if boundary < 0 or self.symbols.kinds[label_at(walker.found, end)] == DERIVATION:
                continue
            margin = self.noun_margin
            if self.picker._is_name(walker, index):
                margin = self.name_margin
            elif self._is_verb_ending(walker, best, boundary):
                margin = self.verb_margin
            if self._weigh(walker, index) + margin >= self._weigh(walker, best):
                chosen = index
        return chosen

    def _is_verb_ending(self, walker: Walker, index: int, at: int) -> bool:
        """Whether a morpheme inflects a verb, as in çık-tı, and makes no noun, as in dol-ma."""
        end = self._stem_end(walker, index)
        is_derivation = self.symbols.kinds[label_at(walker.found, at)] == DERIVATION
        return at > end and not is_derivation and self._kind(walker, end) == _VERB

    def _all_agree(self, walker: Walker) -> bool:
        """Most words have one stem in all their paths, and then no path needs weighing."""
        found = walker.found
        size = self._stem_end(walker, 0)
        for index in range(1, walker.count):
            start = walker.ends[index]
            if self._stem_end(walker, index) != start + size:
                return False
            for at in range(0, size + 3, 3):
                if label_at(found, start + at) != label_at(found, at):
                    return False
        return True

    def _outreaches(self, walker: Walker, end: int, index: int) -> bool:
        """Whether a noun's stem is longer than that of a path, or as long as a verb's: et."""
        other = self._stem_end(walker, index)
        if self._kind(walker, other) == _VERB:
            return walker.found[end + 2] >= walker.found[other + 2]
        return walker.found[end + 2] > walker.found[other + 2]

    def _boundary(self, walker: Walker, index: int, letters: int) -> int:
        """Where a path has a morpheme that ends after so many letters; -1 if it has none."""
        for at in range(walker.ends[index], walker.ends[index + 1], 3):
            is_morpheme = self.symbols.kinds[label_at(walker.found, at)] >= ROOT_TAG
            if is_morpheme and walker.found[at + 2] == letters:
                return at
        return -1

    def _stem_end(self, walker: Walker, index: int) -> int:
        """Where the last symbol of a path's stem lies: the root's tag, or a derivation."""
        at = walker.ends[index + 1] - 3
        while at > walker.ends[index] and self._kind(walker, at) == _NO_STEM:
            at -= 3
        return max(at, walker.ends[index])

    def _kind(self, walker: Walker, at: int) -> int:
        return self.stem_kinds[label_at(walker.found, at)]

    def _reading(self, walker: Walker, index: int, word: str, loose: bool) -> Reading:
        start = walker.ends[index]
        end = self._stem_end(walker, index)
        label = label_at(walker.found, end)
        if self.symbols.kinds[label] != DERIVATION:
            stem = self.symbols.text(
                walker.found, start, start + self.picker.root_size(walker, index)
            )
            if stem in self.symbols.renamed:
                tag = self.symbols.names[label].strip("[]")
                stem = self.lemmas.get(f"{stem} {tag}", stem)
            stem = self.spellings.get(stem, stem)
        elif loose:
            morphemes = 0
            for at in range(start, end + 3, 3):
                morphemes += self.symbols.kinds[label_at(walker.found, at)] >= ROOT_TAG
            stem = self.spell(self.symbols.parse(word, walker.found_path(index)), morphemes)
        else:
            stem = self.harden(word[: walker.found[end + 2]])
        return stem, self._kind(walker, end)

    def harden(self, stem: str) -> str:
        """A stem that was cut from before a vowel, as it is by itself: gözlüğ, gözlük."""
        last = len(stem) - 1
        hard = self.hardened.get(stem[last:])
        return stem if hard is None else stem[:last] + hard
