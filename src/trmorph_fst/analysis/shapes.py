"""Roots known by their shape (grammar/shapes.tsv): figures, addresses, punctuation."""

from functools import cache

from trmorph_fst.base.letters import lower
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry

MAX_SHAPE_LENGTH = 2000
FOREIGN = "foreign"


class Shapes:
    def __init__(self, table: Table) -> None:
        self._rules = table.entry_rules
        self._sounds = set(self._rules.sounds())
        self._takes_say = cache(self._rules.takes_say)
        self._shapes = []
        for row in table.rows("shapes.tsv"):
            word_class, pattern, marks = row.columns("class, pattern, marks", 2)
            self._shapes.append((row.pattern(pattern), word_class, marks.split()))

    def entries(self, text: str) -> list[Entry]:
        if len(text) > MAX_SHAPE_LENGTH:
            return []
        return [
            self.heard(text, word_class, marks)
            for pattern, word_class, marks in self._shapes
            if pattern.fullmatch(text)
        ]

    def heard(self, text: str, word_class: str, marks: list[str]) -> Entry:
        """An entry whose marks say all about its sound, so that the machine needs no letters."""
        entry = self._rules.entry(text, word_class, marks)
        if entry.marks in self._sounds or not self._takes_say(word_class):
            return entry
        return self._rules.entry(text, word_class, entry.marks, say=lower(text).rstrip("./"))
