"""The candidates for one misspelt word, from every source of roots, with what each costs."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.nearby import Near, Search
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.trie import build_trie
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spelling.capitals import with_needed_capitals
from trmorph_fst.spelling.slips import Slips
from trmorph_fst.storage.model import NAT, UNSEEN_ROOT

MAX_SLIPS = 2
# What all the searches for one word may spend. It bounds the time, whatever the input.
MAX_STEPS = 400_000
# A candidate that costs this much more than the best is not worth showing.
BEAM = 11 * NAT
# The model has not met the user's words or this figure, but the writer uses them.
_OWN_ROOT_COST = 10 * NAT
_OWN_ROOT_CREDIT = UNSEEN_ROOT - _OWN_ROOT_COST
_NO_CEILING = 250 * NAT
# How many candidates of a piece of a split are tried, and how far below the best.
_PIECES_KEPT = 3
_PIECE_BEAM = 6 * NAT
_LEAST_PIECE_COST = 4 * NAT
_FIGURE = re.compile(rf"(.*[0-9])([{APOSTROPHES}]?[^\W\d_]+)")


class Candidate(NamedTuple):
    cost: int
    text: str
    parse: Parse  # of its first word that is not a figure


def _best_first(candidates: Iterable[Candidate]) -> list[Candidate]:
    return sorted(candidates, key=lambda candidate: (candidate.cost, candidate.text))


class Corrections:
    """One word's search. The candidates so far set the ceiling for those still to be found."""

    def __init__(self, analyzer: Analyzer, slips: Slips, word: str) -> None:
        self._analyzer, self._slips, self._word = analyzer, slips, word
        self._table, self._runtime = analyzer.table, analyzer.runtime
        self._search = Search(
            self._runtime.symbols, analyzer.scorer, slips.costs_in(word), MAX_STEPS
        )
        self._keys = slips.keys(word)
        self._found: dict[str, Candidate] = {}
        self._ceiling = _NO_CEILING
        self._pieces: dict[tuple[int, int, int], list[Candidate]] = {}

    def ranked(self) -> list[Candidate]:
        return _best_first(found for found in self._found.values() if found.cost <= self._ceiling)

    def add_words(self, slips: int) -> None:
        """Single words."""
        self._add(self._near(0, len(self._word), slips, self._ceiling, BEAM))

    def add_splits(self, slips: int) -> None:
        """Words that were run together. Each missing space is a slip."""
        self._add(self._splits(0, slips, self._ceiling))

    def add_figures(self) -> None:
        """A number with the ending that it should have, or apart from its word: 3'te, 5 kg."""
        if cut := _FIGURE.fullmatch(self._word):
            for entry in self._analyzer.shapes.entries(cut[1]):
                self.add_endings(entry, len(cut[1]), 0)
                for tail in self._piece(len(cut[1]), len(self._word), 0):
                    cost = _OWN_ROOT_COST + tail.cost + self._slips.joining(cut[1], tail.parse)
                    self._add([Candidate(cost, f"{cut[1]} {tail.text}", tail.parse)])

    def add_endings(self, entry: Entry, start: int, slips_spent: int) -> None:
        """An entry that the machines cannot spell, for the word up to `start`, with its ending."""
        trie = build_trie([self._table.entry_labels(entry, "") or ()])
        machine, keys = self._runtime.machines.open_analyzer, self._keys[start:]
        slips = MAX_SLIPS - slips_spent
        extra = slips_spent * self._slips.costs["replaced"] - _OWN_ROOT_CREDIT
        self._add(
            Candidate(near.cost + extra, entry.text + near.parse.word, near.parse)
            for near in self._search.near(
                machine, trie, keys, slips, True, False, _NO_CEILING, BEAM
            )
            if not near.is_spoken and bool(near.parse.word) == bool(keys)
        )

    def _add(self, candidates: Iterable[Candidate]) -> None:
        for candidate in candidates:
            key = fold(candidate.text)
            if key not in self._found or candidate.cost < self._found[key].cost:
                self._found[key] = candidate
                self._ceiling = min(self._ceiling, candidate.cost + BEAM)

    def _near(self, start: int, end: int, slips: int, ceiling: int, beam: int) -> list[Candidate]:
        """The words of the lexicon and of the user that a stretch of the word may stand for."""
        typed = self._word[start:end]
        what = (self._keys[start:end], slips, typed[0].isupper(), start > 0)
        found = []
        if user := self._analyzer.user:
            machine, room = self._runtime.machines.open_analyzer, ceiling + _OWN_ROOT_CREDIT
            for near in self._search.near(machine, user.trie, *what, room, beam):
                for entry in user.entries_of(near.parse):
                    parse = self._analyzer.open_roots.rerooted(
                        near.parse, near.parse.word, entry.text
                    )
                    found += self._written(near, parse, typed, _OWN_ROOT_CREDIT)
        for near in self._search.near(self._runtime.machines.analyzer, None, *what, ceiling, beam):
            found += self._written(near, near.parse, typed, 0)
        return found

    def _written(self, near: Near, parse: Parse, typed: str, credit: int) -> list[Candidate]:
        """A path in its standard spelling, with its own capitals and those that were typed."""
        word = parse.word
        if near.is_spoken:
            morphemes = list(self._runtime.fields.chain(parse).morphemes)
            if not (standard := self._runtime.generator.like(parse, morphemes)):
                return []
            word = fold(standard[0]) if fold(word) == word else standard[0]
        text = with_typed_capitals(with_needed_capitals(word, parse), typed)
        return [Candidate(near.cost - credit, text, parse)]

    def _piece(self, start: int, end: int, slips: int) -> list[Candidate]:
        """The likeliest words for a part of the word."""
        key = (start, end, slips)
        if key not in self._pieces:
            found = self._near(start, end, slips, self._ceiling - _LEAST_PIECE_COST, _PIECE_BEAM)
            words = (one for one in found if one.text[1:] or fold(one.text) in self._slips.alone)
            self._pieces[key] = found and _best_first(words)[:_PIECES_KEPT]
        return self._pieces[key]

    def _splits(self, start: int, slips: int, ceiling: int) -> Iterator[Candidate]:
        """The word from `start` on as two words or more. With two slips, one piece may have one."""
        end = len(self._word)
        spare = slips - 1
        for cut in range(start + 1, end):
            heads = self._piece(start, cut, 0)
            tails = self._piece(cut, end, 0) if heads or spare else []
            yield from self._joined(heads, tails, ceiling)
            if spare and self._leaves_room(heads, ceiling):
                further = self._splits(cut, spare, ceiling - heads[0].cost)
                yield from self._joined(heads, [*self._piece(cut, end, spare), *further], ceiling)
            if spare and self._leaves_room(tails, ceiling):
                yield from self._joined(self._piece(start, cut, spare), tails, ceiling)

    def _leaves_room(self, pieces: list[Candidate], ceiling: int) -> bool:
        """Whether a piece and another word with a slip in it could come under the ceiling."""
        least = _LEAST_PIECE_COST + self._slips.costs["omitted"]
        return bool(pieces) and pieces[0].cost + least <= min(ceiling, self._ceiling)

    def _joined(
        self, heads: list[Candidate], tails: list[Candidate], ceiling: int
    ) -> Iterator[Candidate]:
        for head in heads:
            for tail in tails:
                if head.cost + tail.cost <= ceiling:
                    cost = head.cost + tail.cost + self._slips.joining(head.text, tail.parse)
                    yield Candidate(cost, f"{head.text} {tail.text}", head.parse)
