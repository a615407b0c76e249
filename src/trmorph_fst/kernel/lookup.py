"""From a word to its ranked parses."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.decode import Choices
from trmorph_fst.kernel.parse import COMPILED, MAX_SYMBOL_BYTES, Parse
from trmorph_fst.storage.model import symbol_key
from trmorph_fst.storage.table import MAX_TRAIL

if TYPE_CHECKING:
    from trmorph_fst.analysis.analyzer import Analyzer

NAME_KEY = symbol_key("+[Prop]")
GUESSES_KEPT = 6
# The most that one parse can need, besides its word and its root.
LINE_ROOM = MAX_TRAIL * MAX_SYMBOL_BYTES + 1024


class Lookup:
    def __init__(self, beyond: Analyzer) -> None:
        """Plain words are settled here. `beyond` has the rest: shapes, the user's words, names."""
        self.beyond = beyond
        self.walkers = beyond.table.walkers
        self.symbols = beyond.table.symbols
        self.analyzer = beyond.table.machine("analyzer")
        self.guesser = beyond.table.machine("guesser")
        self.scorer = beyond.scorer
        self.has_user_words = beyond.user is not None
        self.name_trail: bytes | None = None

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
        if self.has_user_words or not is_settled or self.scorer.capitals(word) == 3:
            return self.beyond.widen(word, parses)
        return self.scorer.rank(parses) if len(parses) > 1 else parses

    def guesses(self, word: str) -> list[Parse]:
        """Parses with an open root, whatever the lexicon says."""
        parses = self.walkers.guess(self.guesser, word) if word.isalpha() else []
        if len(parses) == 0:
            return self.beyond.unspelled_guesses(word)
        if self.scorer.capitals(word) > 1:
            parses.append(self._as_name(word))
        return self.scorer.rank(parses)

    def _of_unknown(self, word: str) -> list[Parse]:
        """For a word with no parse: a known word loosely typed, or else guesses."""
        has_capital = self.scorer.capitals(word) > 1
        if self.has_user_words or "I" in word or not word.isalpha():
            loose = self.beyond.tolerated(word)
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
        if self.name_trail is None:
            self.name_trail = self.beyond.whole(word, "Abbr")._trail
        return self.symbols.open_parse(word, self.name_trail, word, len(word), True)

    def readings(self, word: str, lexicon: bool) -> list[Parse]:
        """What a word may be, likeliest first. Never empty: at worst, it is its own root."""
        try:
            if lexicon:
                parses = self.analyze(word)
                if len(parses) > 0:
                    return parses
                parses = self._of_unknown(word)
            else:
                parses = self.beyond.without_lexicon(word)
        except LimitError:
            parses = []
        return parses[:GUESSES_KEPT] if len(parses) > 0 else [self.beyond.whole(word, "Unknown")]

    def lemma(self, word: str) -> str:
        parse = self.readings(word, True)[0]
        return parse._dictionary_form()

    def choices(self, word: str, lexicon: bool) -> Choices:
        """The readings of a word in a text, where any word can be somebody's name."""
        parses = self.readings(word, lexicon)
        parse = parses[0]
        may_be_name = lexicon and self.scorer.capitals(word) > 1 and parse._word.isalpha()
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
                out[size] = 9
                if len(parses) == 0:
                    size = self._copy(b"+?", 2, out, size + 1)
                else:
                    size = self._write(parses[index], out, size + 1)
                out[size] = 10
                size += 1
            out[size] = 10
            size += 1
        text: Any = out[:size]
        return text if COMPILED else bytes(text)

    def _write(self, parse: Parse, out: bytearray, at: int) -> int:
        size = len(parse._trail)
        start = 0
        if parse._entry is not None:
            entry = parse._entry.encode("utf-8", "replace")
            at = self._copy(entry, len(entry), out, at)
            start = self.symbols.root_end(parse._trail, size)
        return self.symbols.write(parse._trail, start, size, out, at)

    def _copy(self, data: bytes, size: int, out: bytearray, at: int) -> int:
        for index in range(size):
            out[at + index] = data[index]
        return at + size
