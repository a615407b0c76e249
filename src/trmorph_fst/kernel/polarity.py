"""From a word to the words of the other polarity: analyse, rewrite the suffixes, generate."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.walk import Machine, Walkers
from trmorph_fst.storage.table import CLASS, MARK


class Rewrite:
    """Labels, and those that take their place."""

    def __init__(self, old: list[int], new: list[int], lead: int) -> None:
        """`lead` is how many of the old labels stand before the place where it is tried."""
        self.old = array("H", old)
        self.size = len(old)
        self.new = new
        self.lead = lead

    def matches(self, path: bytes, count: int, start: int) -> bool:
        if start < 0 or start + self.size > count:
            return False
        for index in range(self.size):
            at = 3 * (start + index)
            if label_at(path, at) != self.old[index]:
                return False
        return True


class Rewriter:
    """Turns words one way: to the negative, or to the positive."""

    def __init__(
        self,
        lookup: Lookup,
        generator: Machine,
        open_generator: Machine,
        is_polar: Sequence[int],
        turns: list[Rewrite],
        follow_ups: list[Rewrite],
    ) -> None:
        self.lookup = lookup
        self.walkers: Walkers = self.lookup.walkers
        self.generator = generator
        self.open_generator = open_generator
        self.is_polar = is_polar
        self.turns = turns
        self.follow_ups = follow_ups

    def turn(self, word: str) -> list[str]:
        """The forms for every parse, those of the likeliest first, without their capitals."""
        forms: list[str] = []
        for parse in self.lookup.analyze(word):
            self.add_forms(parse, forms)
        return forms

    def add_forms(self, parse: Parse, forms: list[str]) -> None:
        path = parse._path
        count = len(parse._path) // 3
        last = count - 1
        while last >= 0 and not self.is_polar[label_at(path, 3 * last)]:
            last -= 1
        for turn in self.turns:
            start = last - turn.lead
            if not turn.matches(path, count, start):
                continue
            stop = start + turn.size
            for follow_up in self.follow_ups:
                if follow_up.matches(path, count, stop):
                    self._spell(
                        parse, start, turn.new + follow_up.new, stop + follow_up.size, forms
                    )
            self._spell(parse, start, turn.new, stop, forms)

    def _spell(self, parse: Parse, start: int, new: list[int], stop: int, forms: list[str]) -> None:
        """Add the words for a parse that has `new` in place of its symbols from start to stop."""
        path = parse._path
        symbols = parse._symbols
        # Only a root from outside the lexicon has its class in the path, and needs its marks.
        is_open = False
        for at in range(0, 3 * start, 3):
            if symbols.kinds[label_at(path, at)] == CLASS:
                is_open = True
        labels = []
        for at in range(0, 3 * start, 3):
            label = label_at(path, at)
            if is_open or symbols.kinds[label] != MARK or label == symbols.rare:
                labels.append(label)
        labels.extend(new)
        for at in range(3 * stop, len(parse._path), 3):
            labels.append(label_at(path, at))
        machine = self.open_generator if is_open else self.generator
        for spelled in self.walkers.spell(machine, labels, False):
            form = parse._word[: parse._prefix] + spelled if parse._prefix else spelled
            if form not in forms:
                forms.append(form)
