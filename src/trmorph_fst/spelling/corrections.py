"""The candidates for one misspelt word, from every source of roots, with what each costs."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice, pairwise, starmap
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.base.characters import APOSTROPHES, VOWELS
from trmorph_fst.base.letters import fold, lower
from trmorph_fst.generation.forms import standard_forms
from trmorph_fst.kernel.nearby import Near, Search, SlipCosts
from trmorph_fst.kernel.parse import Parse, entry_of, has_mark
from trmorph_fst.kernel.trie import build_trie
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import NONSTANDARD
from trmorph_fst.spelling.capitals import with_needed_capitals
from trmorph_fst.spelling.model import SpellingModel
from trmorph_fst.spelling.slips import Slips
from trmorph_fst.storage.model import NAT, UNSEEN_ROOT

MAX_SLIPS = 2
# What all the searches for one word may spend. It bounds the time, whatever the input.
MAX_STEPS = 400_000
# The model has not met the user's words or this figure, but the writer uses them.
_OWN_ROOT_COST = 10 * NAT
_OWN_ROOT_CREDIT = UNSEEN_ROOT - _OWN_ROOT_COST
NO_CEILING = 250 * NAT
# By its length, how rare a short word may be that is cut from one it was never counted beside.
_PIECE_COSTS = (0, 7 * NAT, 9 * NAT, 11 * NAT, 13 * NAT, 15 * NAT)
_COMMON_WORD_COST, _RARE_WORD_COST = 15 * NAT, 17 * NAT
_MAX_DROPPED_VOWELS = 6
_LONGEST_CLITIC = 7
_MAX_REWRITES = 24
# Two words that were never counted together are seldom what one unknown word stands for.
_UNMET_PAIR_COST = NAT // 2
# How many candidates of a piece of a split are tried, and how far below the best.
_PIECES_KEPT = 3
_PIECE_BEAM = 7 * NAT
_LEAST_PIECE_COST = 4 * NAT
# Over two in five letters of Turkish words are vowels. A word with this few may have lost some.
_FEW_VOWELS = 0.32
_FIGURE = re.compile(rf"(.*[0-9])([{APOSTROPHES}]?[^\W\d_]+)")


class Effort(NamedTuple):
    beam: int  # a candidate that costs this much more than the best is not worth showing
    steps: int
    enough: int  # with a candidate this likely, no second slip is tried
    # Whether to go on past a plain answer, and to allow a slip in any words that were run together.
    is_thorough: bool


# For one word that is asked about, and for each of the many in a text.
THOROUGH = Effort(11 * NAT, MAX_STEPS, 0, True)
QUICK = Effort(7 * NAT, MAX_STEPS // 64, 23 * NAT, False)


class Candidate(NamedTuple):
    cost: int
    text: str
    parse: Parse  # of its first word that is not a figure


def _best_first(candidates: Iterable[Candidate]) -> list[Candidate]:
    return sorted(candidates, key=lambda candidate: (candidate.cost, candidate.text))


def _parted(word: str, phrase: tuple[str, ...]) -> str:
    """A form of a run-together phrase with its spaces. Only the last word has suffixes."""
    cuts = [0, *accumulate(map(len, phrase[:-1])), len(word)]
    return " ".join(word[start:end] for start, end in pairwise(cuts))


class Corrections:
    """One word's search. The candidates so far set the ceiling for those still to be found."""

    def __init__(
        self,
        analyzer: Analyzer,
        slips: Slips,
        model: SpellingModel,
        word: str,
        ceiling: int = NO_CEILING,
        effort: Effort = THOROUGH,
    ) -> None:
        self._analyzer, self._slips, self._model, self._word = analyzer, slips, model, word
        self._table, self._runtime = analyzer.table, analyzer.runtime
        self._search = Search(self._runtime.symbols, analyzer.scorer, model.words, effort.steps)
        self._beam, self._effort = effort.beam, effort
        self._costs = slips.costs_in(word)
        self._keys = slips.keys(word)
        self._found: dict[str, Candidate] = {}
        self._ceiling = ceiling
        self._pieces: dict[tuple[int, int, int], list[Candidate]] = {}

    def ranked(self) -> list[Candidate]:
        return _best_first(found for found in self._found.values() if found.cost <= self._ceiling)

    def lacks_only_letters(self) -> bool:
        """Whether a quick search may end, since Turkish letters alone make a common word."""
        if self._effort.is_thorough:
            return False
        typed, plain = lower(self._word), self._slips.ascii
        return any(
            found.cost <= _COMMON_WORD_COST
            and text != typed
            and "".join([plain.get(letter, letter) for letter in text]) == typed
            for text, found in self._found.items()
        )

    def has_enough(self) -> bool:
        return any(found.cost <= self._effort.enough for found in self._found.values())

    def add_words(self, slips: int) -> None:
        """Single words."""
        self._add(self._near(self._word, self._costs, slips, self._ceiling, self._beam))

    def with_letters_restored(self) -> list[Candidate]:
        """The words that differ by Turkish letters alone, at no cost for those. Names are too."""
        costs = self._slips.letter_costs
        return self._near(self._word, costs, 0, NO_CEILING, NO_CEILING, has_capital=True)

    def add_vowels(self) -> None:
        """A word typed with few of its vowels, as in chat: tşkkrlr."""
        vowels, costs = sum(map(lower(self._word).count, VOWELS)), self._slips.vowel_costs
        if vowels > _FEW_VOWELS * len(self._word):
            return
        extra = self._slips.costs["vowels"] if vowels else 0
        found = self._near(
            self._word, costs, _MAX_DROPPED_VOWELS, self._ceiling - extra, self._beam
        )
        self._add(one._replace(cost=one.cost + extra) for one in found)

    def add_rewrites(self, small: str) -> None:
        """The word in lower case with a `rewrite` undone and one more slip, or with two undone."""
        once = list(islice(self._slips.rewritten(small), _MAX_REWRITES))
        twice = (
            (again, cost + more)
            for text, cost in once
            for again, more in self._slips.rewritten(text)
        )
        for text, cost in once:
            self.add_text(text, cost, 1)
        for text, cost in dict(islice(twice, _MAX_REWRITES)).items():
            self.add_text(text, cost, 0)

    def add_text(self, text: str, cost: int, slips: int) -> None:
        """The words near another text in lower case, which the word stands for at some cost."""
        text = with_typed_capitals(text, self._word)
        head, space, tail = text.partition(" ")
        room = self._ceiling - cost
        found = self._near(head, self._costs, 0 if space else slips, room, self._beam)
        if space and found:
            tails = self._near(tail, self._costs, slips, room, _PIECE_BEAM, is_suffix=True)
            found = [
                Candidate(self._pair_cost(first, last), f"{first.text} {last.text}", first.parse)
                for first in _best_first(found)[:1]
                for last in tails
            ]
        self._add(one._replace(cost=one.cost + cost) for one in found)

    def add_splits(self, slips: int) -> None:
        """Words that were run together. Each missing space is a slip."""
        self._add(self._splits(0, slips, self._ceiling))

    def add_figures(self) -> None:
        """A number with the ending that it should have, or apart from its word: 3'te, 5 kg."""
        if cut := _FIGURE.fullmatch(self._word):
            for entry in self._analyzer.shapes.entries(cut[1]):
                self.add_endings(entry, len(cut[1]), 0)
                for tail in self._piece(len(cut[1]), len(self._word), 0):
                    cost = _OWN_ROOT_COST + tail.cost + self._space_cost(cut[1], tail)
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
                machine, trie, self._costs, keys, slips, True, False, NO_CEILING, self._beam
            )
            if not near.is_spoken and bool(near.parse.word) == bool(keys)
        )

    def _add(self, candidates: Iterable[Candidate]) -> None:
        for candidate in candidates:
            key = fold(candidate.text)
            if key not in self._found or candidate.cost < self._found[key].cost:
                self._found[key] = candidate
                self._ceiling = min(self._ceiling, candidate.cost + self._beam)

    def _near(
        self,
        typed: str,
        costs: SlipCosts,
        slips: int,
        ceiling: int,
        beam: int,
        has_capital: bool = False,
        is_suffix: bool = False,
    ) -> list[Candidate]:
        """The words of the lexicon and of the user that a text may stand for."""
        keys = self._keys if typed is self._word else self._slips.keys(typed)
        what = (costs, keys, slips, has_capital or typed[:1].isupper(), is_suffix)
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
        word, cost = parse.word, near.cost
        if near.is_spoken or has_mark(parse, NONSTANDARD):
            standard = standard_forms(self._analyzer, parse)
            phrase = self._slips.phrases.get(entry_of(parse), ())
            if not (standard or phrase):
                return []
            if standard:
                word = lower(standard[0]) if fold(word) != word else fold(standard[0])
            if phrase:
                word = _parted(word, phrase)
                cost = near.slip_cost + self._phrase_cost(fold(word).split(), phrase)
            elif not credit:
                cost = near.slip_cost + self._word_cost(fold(word), parse)
        elif not credit and fold(word) != word:
            # Words are counted without their circumflexes.
            cost = near.slip_cost + self._word_cost(fold(word), parse)
        text = with_typed_capitals(with_needed_capitals(word, parse), typed)
        return [Candidate(cost - credit, text, parse)]

    def _word_cost(self, word: str, parse: Parse) -> int:
        return self._model.words.word_cost(self._analyzer.scorer, parse, word)

    def _phrase_cost(self, words: list[str], phrase: tuple[str, ...]) -> int:
        """A form that was never counted suits its first word as well as the bare phrase does."""
        alone = sum(min(self._model.cost(word), _RARE_WORD_COST) for word in words)
        affinity = self._model.affinity
        return alone - max(sum(starmap(affinity, pairwise(one))) for one in (words, phrase))

    def _piece(self, start: int, end: int, slips: int) -> list[Candidate]:
        """The likeliest words for a part of the word."""
        key = (start, end, slips)
        if key not in self._pieces:
            typed, room = self._word[start:end], self._ceiling - _LEAST_PIECE_COST
            beam = min(_PIECE_BEAM, self._beam - _LEAST_PIECE_COST // 2)
            found = self._near(typed, self._costs, slips, room, beam, is_suffix=start > 0)
            words = (one for one in found if one.text[1:] or fold(one.text) in self._slips.alone)
            self._pieces[key] = found and _best_first(words)[:_PIECES_KEPT]
        return self._pieces[key]

    def _splits(self, start: int, slips: int, ceiling: int) -> Iterator[Candidate]:
        """The word from `start` on as two words or more. With two slips, one piece may have one."""
        end = len(self._word)
        spare = slips - 1
        only_clitics = spare and not self._effort.is_thorough
        for cut in range(max(start + 1, end - _LONGEST_CLITIC if only_clitics else 0), end):
            if self._search.steps <= 0:
                return
            if only_clitics and not self._is_clitic(cut):
                continue
            heads = self._piece(start, cut, 0)
            tails = self._piece(cut, end, 0) if heads or spare else []
            yield from self._joined(heads, tails, ceiling)
            if spare and self._leaves_room(heads, ceiling):
                further = self._splits(cut, spare, ceiling - heads[0].cost)
                yield from self._joined(heads, [*self._piece(cut, end, spare), *further], ceiling)
            if spare and self._leaves_room(tails, ceiling):
                yield from self._joined(self._piece(start, cut, spare), tails, ceiling)

    def _is_clitic(self, start: int) -> bool:
        tails = self._piece(start, len(self._word), 0)
        return any(self._slips.clitic_rows(tail.parse) for tail in tails)

    def _leaves_room(self, pieces: list[Candidate], ceiling: int) -> bool:
        """Whether a piece and another word with a slip in it could come under the ceiling."""
        least = _LEAST_PIECE_COST + self._slips.costs["omitted"]
        return bool(pieces) and pieces[0].cost + least <= min(ceiling, self._ceiling)

    def _joined(
        self, heads: list[Candidate], tails: list[Candidate], ceiling: int
    ) -> Iterator[Candidate]:
        for head in heads:
            for tail in tails:
                if head.cost + tail.cost <= ceiling and self._may_meet(head, tail):
                    cost = self._pair_cost(head, tail) + self._space_cost(head.text, tail)
                    yield Candidate(cost, f"{head.text} {tail.text}", head.parse)

    def _may_meet(self, head: Candidate, tail: Candidate) -> bool:
        """Any unknown word can be cut into short and rare ones, which nobody meant."""
        pair = fold(head.text), fold(tail.text.partition(" ")[0])
        if self._model.is_known_pair(*pair):
            return True
        words = pair[:1] if self._slips.clitic_rows(tail.parse) else pair
        return all(
            self._model.cost(word) <= _PIECE_COSTS[len(word)]
            for word in words
            if len(word) < len(_PIECE_COSTS)
        )

    def _pair_cost(self, head: Candidate, tail: Candidate) -> int:
        pair = fold(head.text), fold(tail.text.partition(" ")[0])
        is_met = self._model.is_known_pair(*pair) or self._slips.clitic_rows(tail.parse)
        gain = self._model.affinity(*pair) - (0 if is_met else _UNMET_PAIR_COST)
        return head.cost + tail.cost - gain

    def _space_cost(self, before: str, tail: Candidate) -> int:
        return self._slips.joining(before, self._slips.clitic_rows(tail.parse))
