"""The candidates for one misspelt word, from every source of roots, with what each costs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.formats.entries import Entry
from trmorph_fst.formats.letters import APOSTROPHES, fold
from trmorph_fst.formats.model import NAT, UNSEEN_ROOT
from trmorph_fst.runtime.analyzer import Analyzer
from trmorph_fst.runtime.kernel.nearby import Near, Search
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.words.capitals import with_needed_capitals, with_typed_capitals
from trmorph_fst.words.slips import Slips

MAX_SLIPS = 2
# What all the searches for one word may spend. It bounds the time, whatever the input.
MAX_STEPS = 400_000
# A candidate that costs this much more than the best is not worth showing.
BEAM = 11 * NAT
# The model has not met the user's words or this figure, but the writer uses them.
_OWN_ROOT_CREDIT = UNSEEN_ROOT - 10 * NAT
_NO_CEILING = 250 * NAT
# Of the words near one piece of a split, how many are tried, and how much less likely than the best.
_PIECES_KEPT = 3
_PIECE_BEAM = 6 * NAT
_LEAST_PIECE_COST = 4 * NAT
_FIGURE = re.compile(rf"(.*[0-9])([{APOSTROPHES}]?[^\W\d_]+)")


class Candidate(NamedTuple):
    cost: int
    text: str
    slips: int  # the counted ones
    parse: Parse  # of its first word


class Corrections:
    """One word's search. The candidates so far set the ceiling for those still to be found."""

    def __init__(self, analyzer: Analyzer, slips: Slips, word: str) -> None:
        self._analyzer, self._slips, self._word = analyzer, slips, word
        self._table = analyzer.table
        self._search = Search(self._table.symbols, analyzer.scorer, slips.costs_in(word), MAX_STEPS)
        self._keys = slips.keys(word)
        self._found: dict[str, Candidate] = {}
        self._ceiling = _NO_CEILING
        self._pieces: dict[tuple[int, int, int], list[Candidate]] = {}

    def ranked(self) -> list[Candidate]:
        kept = [found for found in self._found.values() if found.cost <= self._ceiling]
        return sorted(kept, key=lambda found: found[:2])

    def add_words(self, slips: int) -> None:
        """Single words."""
        for candidate in self._near(0, len(self._word), slips, self._ceiling, BEAM):
            self._add(candidate)

    def add_splits(self, slips: int) -> None:
        """Words that were run together. Each missing space is a counted slip."""
        for candidate in self._splits(0, slips, self._ceiling):
            self._add(candidate)

    def add_figures(self) -> None:
        """A number with the ending that it should have: 3'te for 3de."""
        if cut := _FIGURE.fullmatch(self._word):
            for entry in self._analyzer.shapes.entries(cut[1]):
                self.add_endings(entry, len(cut[1]), 0)

    def add_endings(self, entry: Entry, start: int, slips: int) -> None:
        """An entry that the machines cannot spell, for the word up to `start`, with its ending."""
        labels = self._table.entry_labels(entry, "") or ()
        trie = {node << 16 | label: node + 1 for node, label in enumerate(labels)}
        machine, keys = self._table.machine("open analyzer"), self._keys[start:]
        extra = slips * self._slips.costs["replaced"] - _OWN_ROOT_CREDIT
        for near in self._search.near(machine, trie, keys, 1, 0, _NO_CEILING, _PIECE_BEAM):
            if not near.is_spoken:
                text = entry.text + near.parse.word
                self._add(Candidate(near.cost + extra, text, near.slips + slips, near.parse))

    def _add(self, candidate: Candidate) -> None:
        key = fold(candidate.text)
        if key not in self._found or candidate.cost < self._found[key].cost:
            self._found[key] = candidate
            self._ceiling = min(self._ceiling, candidate.cost + BEAM)

    def _near(
        self, start: int, end: int, slips: int, ceiling: int, beam: int
    ) -> Iterator[Candidate]:
        """The words of the lexicon and of the user that a stretch of the word may stand for."""
        typed, keys = self._word[start:end], self._keys[start:end]
        capital = 0 if typed[0].isupper() else self._slips.costs["capital"]
        if user := self._analyzer.user:
            machine, room = self._table.machine("open analyzer"), ceiling + _OWN_ROOT_CREDIT
            for near in self._search.near(machine, user.trie, keys, slips, capital, room, beam):
                for entry in self._analyzer.user_entries(near.parse):
                    parse = self._analyzer._moved(near.parse, near.parse.word, entry.text, 0)
                    yield from self._written(near, parse, typed, _OWN_ROOT_CREDIT)
        machine = self._table.machine("analyzer")
        for near in self._search.near(machine, None, keys, slips, capital, ceiling, beam):
            yield from self._written(near, near.parse, typed, 0)

    def _written(self, near: Near, parse: Parse, typed: str, credit: int) -> Iterator[Candidate]:
        """A path in its standard spelling, with its own capitals and those that were typed."""
        words = [parse.word]
        if near.is_spoken:
            morphemes = list(self._table.views.chain(parse).morphemes)
            words = self._table.generator.like(parse, morphemes)[:1]
            if fold(typed) == typed.lower():
                words = list(map(fold, words))
        for word in words:
            text = with_typed_capitals(with_needed_capitals(word, parse), typed)
            yield Candidate(near.cost - credit, text, near.slips, parse)

    def _piece(self, start: int, end: int, slips: int) -> list[Candidate]:
        """The likeliest words for a part of the word."""
        if (start, end, slips) not in self._pieces:
            found = self._near(start, end, slips, self._ceiling - _LEAST_PIECE_COST, _PIECE_BEAM)
            words = [one for one in found if len(one.text) > 1 or fold(one.text) in self._slips.alone]
            self._pieces[start, end, slips] = sorted(words, key=lambda one: one[:2])[:_PIECES_KEPT]
        return self._pieces[start, end, slips]

    def _splits(self, start: int, slips: int, ceiling: int) -> Iterator[Candidate]:
        """The word from `start` on as two words or more, of which one at most has a counted slip."""
        end = len(self._word)
        spare = slips - 1
        for cut in range(start + 1, end):
            if self._search.steps <= 0:
                return
            heads, tails = self._piece(start, cut, 0), self._piece(cut, end, 0)
            pairs = [(heads, tails)]
            if spare and heads and self._has_room(heads[0], ceiling):
                further = self._splits(cut, spare, ceiling - heads[0].cost)
                pairs.append((heads, [*self._piece(cut, end, spare), *further]))
            if spare and tails and self._has_room(tails[0], ceiling):
                pairs.append((self._piece(start, cut, spare), tails))
            for firsts, seconds in pairs:
                for head in firsts:
                    for tail in seconds:
                        cost = head.cost + tail.cost + self._slips.joining(head.text, tail.parse)
                        if cost <= ceiling:
                            text = f"{head.text} {tail.text}"
                            yield Candidate(cost, text, head.slips + tail.slips + 1, head.parse)

    def _has_room(self, piece: Candidate, ceiling: int) -> bool:
        """Whether another word and a slip in it could still come under the ceiling."""
        return piece.cost + _LEAST_PIECE_COST + self._slips.costs["omitted"] <= ceiling
