"""From a row as a user writes it to the entries that it means."""

import re
from collections.abc import Iterator
from functools import cached_property

from trmorph_fst.base import letters
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.runtime.machines import Machines
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.aliases import Aliases
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.notation import MORPHEME, without_letters
from trmorph_fst.spec.pronunciations import Pronunciations
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.tags import FOREIGN, NAME, VERB

MAX_PHRASE_WORDS = 10


class UserEntries:
    def __init__(self, table: Table, aliases: Aliases) -> None:
        self._table = table
        self._rules = table.entry_rules
        self._aliases = aliases
        spellings = "|".join(map(re.escape, table.endings.infinitive_spellings))
        # Dictionaries cite a verb with its -mAk, and linguists with a hyphen.
        self._cited_verb = re.compile(f"(.*[{VOWELS}].*?)(?:{spellings}|-)")

    def of(self, row: Row) -> Iterator[Entry]:
        """Of several words, the last takes the suffixes, and so has the row's class and marks."""
        text, written_class, marks = row.cells
        word_class = self._aliases.word_class(written_class) or written_class
        *before, last = text.split()
        if len(before) >= MAX_PHRASE_WORDS:
            raise row.error(f"an entry has at most {MAX_PHRASE_WORDS} words")
        if before and word_class == NAME and last == letters.lower(last):
            word_class = ""
        for word in before:
            if not self._parses(word):
                yield self._entry(row, word, "", "")
        entry = self._entry(row, last, word_class, marks)
        if marks or not before or self._is_needed(last, entry):
            yield entry

    def _entry(self, row: Row, word: str, word_class: str, marks: str) -> Entry:
        if not word_class and word.islower():
            word_class = self._aliases.class_by_ending(word) or ""
        if word_class == VERB:
            word = letters.lower(word)
            word = cited[1] if (cited := self._cited_verb.fullmatch(word)) else word
        entry = self._rules.read(Row(row.source, row.line, [word, word_class, marks]))
        if entry.word_class == NAME and not marks and self._is_foreign(word):
            return self._rules.entry(entry.text, NAME, [FOREIGN])
        return entry

    def _is_foreign(self, name: str) -> bool:
        """Whether its spelling does not tell which vowels its suffixes have: iPhone'u."""
        has_inner_capital = not (name[1:].islower() or name.isupper()) and name.isalpha()
        return FOREIGN in self._rules.marks and (
            has_inner_capital or self._pronunciations.is_plainly_foreign(name)
        )

    def _is_needed(self, last: str, entry: Entry) -> bool:
        """A known word needs no entry, but as a name; and then not if it has a possessive."""
        parses = self._parses(last)
        if entry.word_class != NAME:
            return not parses
        suffixes = {without_letters(m[0]) for parse in parses for m in MORPHEME.finditer(parse)}
        return suffixes.isdisjoint(self._table.endings.compound_possessive)

    def _parses(self, word: str) -> list[str]:
        machines = self._machines
        return list(map(str, machines.walkers.find(machines.analyzer, word, False, None)))

    @cached_property
    def _machines(self) -> Machines:
        return Machines(self._table)

    @cached_property
    def _pronunciations(self) -> Pronunciations:
        return Pronunciations(self._table.rows("pronunciations.tsv"), self._rules)
