"""From a word to its ranked parses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from trmorph_fst.base.letters import clean_word, hyphenated
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.choices import Choices
from trmorph_fst.kernel.lemmas import RootPicker
from trmorph_fst.kernel.parse import COMPILED, MAX_SYMBOL_BYTES, Parse
from trmorph_fst.kernel.protocols import Fallback
from trmorph_fst.kernel.score import ALL_CAPITALS, LOWER_CASE, Scorer
from trmorph_fst.kernel.walk import Machine, Walkers
from trmorph_fst.spec.notation import symbol_key
from trmorph_fst.spec.tags import ABBREVIATION, PROPER_SYMBOL, UNKNOWN
from trmorph_fst.storage.table import MAX_PATH_LENGTH, MAX_SHAPE_LENGTH

NAME_KEY = symbol_key(PROPER_SYMBOL)
GUESSES_KEPT = 6
TAB = 9
NEWLINE = 10
# The most that one parse can need, besides its word and its root.
LINE_ROOM = MAX_PATH_LENGTH * MAX_SYMBOL_BYTES + 1024


class Lookup:
    def __init__(
        self,
        walkers: Walkers,
        analyzer: Machine,
        guesser: Machine,
        scorer: Scorer,
        fallback: Fallback[Parse],
        listed_classes: Sequence[int],
    ) -> None:
        """Plain words are settled here, and `fallback` has the rest: see analysis/units.py."""
        self.walkers = walkers
        self.symbols = self.walkers.symbols
        self.analyzer = analyzer
        self.guesser = guesser
        self.scorer = scorer
        self.fallback = fallback
        self.has_user_words = fallback.has_user_words
        self.picker = RootPicker(self.symbols, analyzer, guesser, scorer, listed_classes)
        self.name_path: bytes | None = None

    def analyze(self, word: str) -> list[Parse]:
        walker = self.walkers.borrow()
        if walker.read(word):
            finished = walker.walk(self.analyzer, False, False, None)
            parses = self.walkers.parses(walker, word, finished)
        else:
            parses = []
        is_settled = walker.only_letters or len(parses) > 0
        self.walkers.give_back(walker)
        # A word in capitals may also be a Roman numeral or an initial.
        if self.has_user_words or not is_settled or self.scorer.capitals(word) == ALL_CAPITALS:
            return self._completed(word, parses)
        return self.scorer.rank(parses) if len(parses) > 1 else parses

    def _completed(self, word: str, parses: list[Parse]) -> list[Parse]:
        if len(word) > MAX_SHAPE_LENGTH:
            return []
        cleaned = clean_word(word)
        if cleaned == word:
            return self.fallback.complete(word, parses)
        parses = self.analyze(cleaned)
        # The hyphen at a line's end may be the word's own.
        if len(parses) == 0 and hyphenated(word) != word:
            return self.analyze(hyphenated(word))
        return parses

    def guesses(self, word: str) -> list[Parse]:
        """Parses with an open root, whatever the lexicon says."""
        parses = self.walkers.guess(self.guesser, word) if word.isalpha() else []
        if len(parses) == 0:
            cleaned = clean_word(word)
            if cleaned != word:
                return self.guesses(cleaned)
            parses = self.fallback.guess_outside_alphabet(word)
        elif self.scorer.capitals(word) != LOWER_CASE:
            parses.append(self._as_name(word))
        return self.scorer.rank(parses)

    def _of_unknown(self, word: str) -> list[Parse]:
        """For a word with no parse: a known word loosely typed, or else guesses."""
        has_capital = self.scorer.capitals(word) != LOWER_CASE
        if self.has_user_words or "I" in word or not word.isalpha():
            loose = self.fallback.tolerated(word)
        else:
            loose = self.walkers.find(self.analyzer, word, True, None)
        parses = []
        for parse in loose:
            if has_capital or not parse._has_key(NAME_KEY):
                parses.append(parse)
        if len(parses) == 0:
            return self.guesses(word)
        parse = parses[0]
        if has_capital and parse._word.isalpha():
            parses.append(self._as_name(parse._word))
        return self.scorer.rank(parses)

    def _as_name(self, word: str) -> Parse:
        """The whole word, as a name that the lexicon lacks."""
        if self.name_path is None:
            self.name_path = self.fallback.as_root(word, ABBREVIATION)._path
        return self.symbols.open_parse(word, self.name_path, word, len(word), True)

    def candidates(self, word: str, lexicon: bool) -> list[Parse]:
        """What a word may be, likeliest first. Never empty: at worst, it is its own root."""
        try:
            if lexicon:
                parses = self.analyze(word)
                if len(parses) > 0:
                    return parses
                parses = self._of_unknown(clean_word(word))
            else:
                parses = self._without_lexicon(clean_word(word))
        except LimitError:
            parses = []
        if len(parses) == 0:
            return [self.fallback.as_root(clean_word(word), UNKNOWN)]
        return parses[:GUESSES_KEPT]

    def _without_lexicon(self, word: str) -> list[Parse]:
        """The parses that need no list of roots: shapes, or else guesses."""
        is_plain = word.isalpha() and not word.isupper()
        parses = [] if is_plain else self.fallback.by_shape(word)
        return self.scorer.rank(parses) if len(parses) > 0 else self.guesses(word)

    def lemma(self, word: str) -> str:
        capitals = self.scorer.capitals(word)
        walker = self.walkers.borrow()
        root = None
        if self.may_pick(capitals) and walker.read(word):
            index = self.picker.pick(walker, capitals)
            if index >= 0:
                start = walker.ends[index]
                stop = start + self.picker.root_size(walker, index)
                root = self.symbols.text(walker.found, start, stop)
        self.walkers.give_back(walker)
        return self.lemma_by(word, root)

    def may_pick(self, capitals: int) -> bool:
        """Whether the lexicon alone decides, as in `analyze`."""
        return capitals != ALL_CAPITALS and not self.has_user_words

    def lemma_by(self, word: str, root: str | None) -> str:
        """The lemma, given the root that was picked for it, if one was."""
        if root is not None and root not in self.symbols.renamed:
            return root
        return self.candidates(word, True)[0].lemma

    def choices(self, word: str, lexicon: bool) -> Choices:
        """The candidates for a word in a text, where any word can be somebody's name."""
        parses = self.candidates(word, lexicon)
        parse = parses[0]
        may_be_name = (
            lexicon and self.scorer.capitals(parse._word) != LOWER_CASE and parse._word.isalpha()
        )
        for parse in parses:
            may_be_name = may_be_name and not parse._has_key(NAME_KEY)
        if may_be_name:
            parses.append(self._as_name(parse._word))
        if may_be_name or len(parses) == 1:
            self.scorer.rank(parses)
        return self.offer(parses)

    def offer(self, parses: list[Parse]) -> Choices:
        parse = parses[0]
        return Choices(parses, self.scorer.word_key(parse), self.scorer.capitals(parse._word))

    def lines(self, words: list[str], refuse: Callable[[LimitError], object]) -> bytes:
        """What `trmorph analyze` prints for the words."""
        owner = bytearray(128 * len(words) + LINE_ROOM)
        out = owner
        size = 0
        for word in words:
            try:
                parses = self.analyze(word)
            except LimitError as error:
                refuse(error)
                parses = []
            head = word.encode("utf-8", "replace")
            for index in range(max(len(parses), 1)):
                room = size + 2 * len(head) + LINE_ROOM
                if room > len(owner):
                    owner += bytes(room)
                    out = owner
                size = self._copy(head, len(head), out, size)
                out[size] = TAB
                if len(parses) == 0:
                    size = self._copy(b"+?", 2, out, size + 1)
                else:
                    size = self._write(parses[index], out, size + 1)
                out[size] = NEWLINE
                size += 1
            out[size] = NEWLINE
            size += 1
        text: Any = out[:size]
        return text if COMPILED else bytes(text)

    def _write(self, parse: Parse, out: bytearray, at: int) -> int:
        size = len(parse._path)
        start = 0
        if parse._entry is not None:
            entry = parse._entry.encode("utf-8", "replace")
            at = self._copy(entry, len(entry), out, at)
            start = self.symbols.root_end(parse._path, size)
        return self.symbols.write(parse._path, start, size, out, at)

    def _copy(self, data: bytes, size: int, out: bytearray, at: int) -> int:
        for index in range(size):
            out[at + index] = data[index]
        return at + size
