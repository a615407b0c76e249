"""Roots known by their shape (grammar/shapes.tsv): figures, addresses, punctuation."""

import re
import unicodedata
from functools import cached_property

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import lower
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.storage.table import MAX_SHAPE_LENGTH

# Closing marks are not heard: Yahoo!, (Burma).
_SILENT = './!?)"”»'
_ROOTS_KEPT = 10_000


class Shapes:
    def __init__(self, table: Table) -> None:
        self._table = table
        # A figure comes again with each of its endings.
        self._known = WordCache(self._matching, _ROOTS_KEPT)

    def entries(self, text: str) -> tuple[Entry, ...]:
        return self._known[text] if len(text) <= MAX_SHAPE_LENGTH else ()

    def _matching(self, text: str) -> tuple[Entry, ...]:
        return tuple(
            self.pronounced(text, word_class, marks)
            for pattern, word_class, marks in self._shapes
            if pattern.fullmatch(text)
        )

    def pronounced(self, text: str, word_class: str, marks: list[str]) -> Entry:
        """An entry whose marks say all about its sound, so that the machine needs no letters."""
        rules = self._table.entry_rules
        entry = rules.entry(text, word_class, marks)
        if entry.marks in self._sounds or word_class not in self._classes_with_sound:
            return entry
        say = "".join(map(self._plain, lower(text).rstrip(_SILENT)))
        # An entry drops the marks that only override a default, so give those again.
        return rules.entry(text, word_class, [*entry.marks, *marks], say=say)

    def _plain(self, letter: str) -> str:
        """The letter without an accent that the alphabet lacks: the í of Dalí."""
        return letter if letter in self._table.labels else unicodedata.normalize("NFD", letter)[0]

    @cached_property
    def _shapes(self) -> list[tuple[re.Pattern[str], str, list[str]]]:
        shapes = []
        for row in self._table.rows("shapes.tsv"):
            word_class, pattern, marks = row.columns("class, pattern, marks", 2)
            shapes.append((row.pattern(pattern), word_class, marks.split()))
        return shapes

    @cached_property
    def _sounds(self) -> set[tuple[str, ...]]:
        return set(self._table.entry_rules.sounds())

    @cached_property
    def _classes_with_sound(self) -> set[str]:
        rules = self._table.entry_rules
        return set(filter(rules.takes_say, rules.classes))
