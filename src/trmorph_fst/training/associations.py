"""What plain text says of words and their company: pointwise mutual information, in levels.

Only what a word's form all but settles is counted. Suyu may be an object or a possessed noun, but
arabayı and arabası show which of the two a given verb or neighbour expects.
"""

import math
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from trmorph_fst.base.textfile import FilePath, TextFile
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.choices import Choices, Reader, Reading
from trmorph_fst.kernel.context import COUNTED, association_slot, valency
from trmorph_fst.kernel.parse import score_of
from trmorph_fst.kernel.score import FIRST_CAPITAL
from trmorph_fst.spec.context import role_bit
from trmorph_fst.storage.model import LEVEL_MASK, NAT
from trmorph_fst.training.data import Text

Keys = NDArray[np.uint64]
Counts = NDArray[np.float64]
Places = NDArray[np.int64]

_SLOTS = 1 << 20
_MOST_KEPT = _SLOTS * 7 // 10
_SURE = 0.85
_VERB_REACH = 4
_LEAST_COUNT = 2
_SMOOTHING = 1.0
_LEVELS_A_NAT = 1.7
_LEVEL_OF_CHANCE = 6
_CASING_STEPS = 6
_OFTEN_SEEN = 8
# A list of word pairs counts as a text of this many words.
_PAIR_LIST_WORDS = 20_000_000


class Word(NamedTuple):
    """The keys of a word. Those that are `sure` are 0 if its readings leave them in doubt."""

    form: int
    verb: int
    sure_shape: int
    sure_lexeme: int
    sure_case: int
    sure_verb: int
    is_stop: bool
    is_capital: bool


class Entries(NamedTuple):
    kind: int
    firsts: Keys
    seconds: Keys
    levels: Counts
    # How much would be lost without each.
    worth: Counts


def _word(choices: Choices) -> Word:
    readings, best = choices.readings, choices.likeliest
    odds = [math.exp((score_of(r.parse) - score_of(best.parse)) / NAT) for r in readings]

    def sure(key: Callable[[Reading], int]) -> int:
        agreeing = sum(odd for odd, r in zip(odds, readings, strict=True) if key(r) == key(best))
        return key(best) if agreeing >= _SURE * sum(odds) and not best.parse.guessed else 0

    is_verb = bool(best.roles & role_bit("verb"))
    return Word(
        choices.form,
        valency(best) * is_verb,
        sure(lambda reading: reading.shape),
        sure(lambda reading: reading.lexeme),
        sure(lambda reading: reading.case),
        sure(valency) * is_verb,
        bool(best.roles & role_bit("stop")),
        choices.capitals == FIRST_CAPITAL,
    )


def read_pairs(
    path: FilePath, frequencies: Mapping[str, float], encoding: str | None
) -> Iterator[tuple[str, str, float]]:
    """A bigram model's pairs, each with the count that it would have in a large text."""
    file = TextFile(path, encoding)
    for number, line in enumerate(file.lines(), 1):
        if not line.strip():
            continue
        try:
            first, second, logarithm = line.split("\t")
            chance = 10 ** min(float(logarithm), 0)
        except ValueError:
            problem = "expected two words and a log10 probability, with tabs between them"
            raise InputError.at(file.name, number, problem) from None
        count = frequencies.get(first, 0) * chance * _PAIR_LIST_WORDS
        if count > 1 / 2:
            yield first, second, count


def _information(kind: str, firsts: Keys, seconds: Keys, counts: Counts) -> Entries:
    """Sum the counts of each pair of keys, and compare each sum with what chance would give."""
    known = (firsts != 0) & (seconds != 0)
    left, rows = np.unique(firsts[known], return_inverse=True)
    right, columns = np.unique(seconds[known], return_inverse=True)
    counts = counts[known]
    cells, places = np.unique(rows * len(right) + columns, return_inverse=True)
    seen = np.bincount(places, counts).astype(np.float64)
    row, column = np.divmod(cells, max(len(right), 1))
    expected = np.bincount(rows, counts)[row] * np.bincount(columns, counts)[column] / counts.sum()
    information = np.log((seen + _SMOOTHING) / (expected + _SMOOTHING))
    levels = np.clip(np.rint(information * _LEVELS_A_NAT) + _LEVEL_OF_CHANCE, 1, LEVEL_MASK)
    entries = (left[row], right[column], levels, np.maximum(seen, expected))
    return Entries(COUNTED[kind], *(part[seen >= _LEAST_COUNT] for part in entries))


class Tally:
    def __init__(
        self, text: Text, pairs: Iterator[tuple[str, str, float]], read: Callable[[str], Choices]
    ) -> None:
        numbers = defaultdict(lambda: len(numbers), text.numbers)  # type: defaultdict[str, int]
        listed, counts = array("q"), array("d")
        for first, second, count in pairs:
            listed.extend((numbers[first], numbers[second]))
            counts.append(count)
        rows = np.array([_word(read(word)) for word in numbers], dtype=np.uint64)
        self._keys: dict[str, Keys] = dict(zip(Word._fields, rows.T.copy(), strict=True))
        self._tokens: Places = np.array(text.tokens, dtype=np.int64)
        # Each distinct pair of neighbours, with its count.
        ends = np.array(listed, dtype=np.int64).reshape(-1, 2)
        befores = np.concatenate([self._tokens[:-1], ends[:, 0]])
        afters = np.concatenate([self._tokens[1:], ends[:, 1]])
        cells, places = np.unique(befores * len(numbers) + afters, return_inverse=True)
        self._befores, self._afters = np.divmod(cells, len(numbers))
        every = np.concatenate([np.ones(len(self._tokens) - 1), counts])
        self._counts: Counts = np.bincount(places, every).astype(np.float64)

    def entries(self) -> Iterator[Entries]:
        yield self._bands()
        yield self._casings()
        yield self._neighbours("lexeme, lexeme", "sure_lexeme", "sure_lexeme")
        yield self._neighbours("form, shape", "form", "sure_shape")
        yield self._neighbours("shape, form", "sure_shape", "form")
        yield self._arguments()

    def _neighbours(self, kind: str, first: str, second: str) -> Entries:
        firsts, seconds = self._keys[first][self._befores], self._keys[second][self._afters]
        return _information(kind, firsts, seconds, self._counts)

    def _of_tokens(self, key: str) -> Keys:
        return self._keys[key][self._tokens]

    def _bands(self) -> Entries:
        """The logarithm of each lexeme's count."""
        lexemes, places = np.unique(self._keys["sure_lexeme"][self._afters], return_inverse=True)
        counts = np.bincount(places, self._counts)
        levels = np.clip(np.rint(np.log(counts)) + 1, 1, LEVEL_MASK)
        return _of_single_keys("lexeme band", lexemes, levels)

    def _casings(self) -> Entries:
        """How often each form has a capital after a word in lower case, and how sure that is."""
        capitals = self._of_tokens("is_capital")
        breaks = self._of_tokens("is_stop") | capitals | (self._tokens == 0)
        inside = np.flatnonzero(breaks[:-1] == 0) + 1
        forms, places = np.unique(self._of_tokens("form")[inside], return_inverse=True)
        counts = np.bincount(places)
        shares = np.bincount(places, capitals[inside].astype(np.float64)) / counts
        levels = 1 + np.ceil(shares * (_CASING_STEPS - 1) - 1 / _OFTEN_SEEN).clip(0)
        levels += _CASING_STEPS * (counts >= _OFTEN_SEEN)
        return _of_single_keys("form casing", forms, levels)

    def _arguments(self) -> Entries:
        """Each case with the next verb of its clause."""
        cases, verbs = self._of_tokens("sure_case"), self._of_tokens("sure_verb")
        ends = (self._of_tokens("verb") | self._of_tokens("is_stop") != 0) | (self._tokens == 0)
        places = np.flatnonzero(ends)
        at = np.arange(len(cases) - 1)
        following = places[np.searchsorted(places, at, side="right")]
        near = following - at <= _VERB_REACH
        firsts = np.concatenate([cases[at[near]], self._keys["sure_case"][self._befores]])
        seconds = np.concatenate([verbs[following[near]], self._keys["sure_verb"][self._afters]])
        counts = np.concatenate([np.ones(near.sum()), self._counts])
        return _information("case, verb", firsts, seconds, counts)


def _of_single_keys(kind: str, keys: Keys, levels: Counts) -> Entries:
    return Entries(COUNTED[kind], keys, np.zeros_like(keys), levels, np.full(len(keys), np.inf))


def count_associations(
    text: Text,
    pairs: Iterator[tuple[str, str, float]],
    candidates: Callable[[str], Choices],
    reader: Reader,
) -> "array[int]":
    def read(word: str) -> Choices:
        choices = candidates(word)
        reader.read(choices)
        return choices

    found = list(Tally(text, pairs, read).entries())
    kinds = np.concatenate([np.full(len(entries.worth), entries.kind) for entries in found])
    firsts, seconds, levels, worth = map(np.concatenate, list(zip(*found, strict=True))[1:])
    # The weightiest go first, so that only slight ones can find their slots taken.
    order = np.argsort(-worth, kind="stable")[:_MOST_KEPT]
    slots = array("H", [0]) * _SLOTS
    columns = (part[order].tolist() for part in (kinds, firsts, seconds, levels.astype(int)))
    for kind, first, second, level in zip(*columns, strict=True):
        slot, check = association_slot(kind, first, second)
        slot %= _SLOTS
        slot ^= slots[slot] != 0
        if not slots[slot]:
            slots[slot] = check | level
    return slots
