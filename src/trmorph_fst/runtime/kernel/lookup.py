"""From a word to its ranked parses."""

from __future__ import annotations

from collections.abc import Callable

from trmorph_fst.errors import LimitError
from trmorph_fst.formats.table import MAX_TRAIL
from trmorph_fst.runtime.kernel.parse import MAX_SYMBOL_BYTES, Parse
from trmorph_fst.runtime.kernel.score import Scorer
from trmorph_fst.runtime.kernel.walk import Machine, Walkers


class Lookup:
    def __init__(
        self,
        walkers: Walkers,
        analyzer: Machine,
        scorer: Scorer,
        widen: Callable[[str, list[Parse]], list[Parse]],
        always_widen: bool,
    ) -> None:
        """`widen` adds the parses whose roots are not in the analyzer, and ranks them all."""
        self.walkers = walkers
        self.symbols = self.walkers.symbols
        self.analyzer = analyzer
        self.scorer = scorer
        self.widen = widen
        self.always_widen = always_widen

    def analyze(self, word: str) -> list[Parse]:
        walker = self.walkers.borrow()
        parses = []
        if walker.read(word):
            parses = self.walkers.parses(
                walker, word, walker.walk(self.analyzer, False, False, None)
            )
        is_settled = walker.only_letters or len(parses) > 0
        self.walkers.idle.append(walker)
        # A word in capitals may also be a Roman numeral or an initial.
        if self.always_widen or not is_settled or self.scorer.capitals(word) == 3:
            return self.widen(word, parses)
        return self.scorer.rank(parses) if len(parses) > 1 else parses

    def lines(self, words: list[str], refuse: Callable[[LimitError], object]) -> bytes:
        """What `trmorph analyze` prints for the words."""
        owner = bytearray(1 << 16)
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
                room = size + 2 * len(head) + MAX_TRAIL * MAX_SYMBOL_BYTES + 1024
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
        return bytes(out[:size])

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
