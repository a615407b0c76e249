"""The sound rules that shaped a word: kitap+YH → kitap+H → kitab+H → kitab+ı.

The table holds each rule of grammar/sounds.toml as a machine of its own. They are run here one by
one, on the lexical form of a parse.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse, entry_of, labels_of, prefix_length
from trmorph_fst.kernel.walk import Machine
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.storage.table import (
    CLASS,
    IRREGULAR_LEXICAL,
    LETTER,
    OPEN_LEXICAL,
    ROOT_TAG,
    SOUND_RULES,
    rule_section,
    symbol_kind,
)

_MARK = re.compile(r"\{[^{}]*\}")
_SYMBOL = re.compile(rf"{_MARK.pattern}|.")
_BOUNDARY = "+"


class Rule(NamedTuple):
    name: str
    says: str
    turkish: str
    machine: Machine


class Change(NamedTuple):
    rule: Rule
    result: str


class Derivation(NamedTuple):
    lexical: str
    changes: list[Change]


class SoundChanges:
    def __init__(self, runtime: Runtime) -> None:
        self._table = runtime.table
        self._machines = runtime.machines
        self._fields = runtime.fields
        file = runtime.table.file
        # A table from the first release has no rules of its own to show.
        listed = file.json(SOUND_RULES, [(str, str, str)]) if file.has(SOUND_RULES) else []
        self._rules = [
            Rule(name, says, turkish, self._machines.named(rule_section(name)))
            for name, says, turkish in listed
        ]
        if self._rules:
            self._irregular = self._machines.named(IRREGULAR_LEXICAL)
            self._open = self._machines.named(OPEN_LEXICAL)

    def of(self, parse: Parse) -> Derivation | None:
        """None where the rules do not give the word as it is typed: ogrenciler."""
        start = parse.word[: prefix_length(parse)]
        rest = letters.fold(parse.word[len(start) :])
        for lexical in self._lexical_forms(parse) if self._rules else ():
            stages = self._stages(lexical)
            if letters.fold(_written(stages[-1])) == rest:
                changes = [
                    Change(rule, start + _shown(stages[at + 1]))
                    for at, rule in enumerate(self._rules)
                    # A change of silent marks alone is of no interest in a bare root: saat.
                    if stages[at] != stages[at + 1] and _shown(stages[at]) != _shown(stages[-1])
                ]
                return Derivation(start + _shown(lexical), changes)
        return None

    def _lexical_forms(self, parse: Parse) -> Iterator[str]:
        """What the parse may be before any rule, by each entry that it may come from."""
        table = self._table
        names = [table.names[label] for label in labels_of(parse)]
        if CLASS in map(symbol_kind, names):
            yield from self._run(self._open, table.labels_of(names))
            return
        root = [name for name in names if symbol_kind(name) == LETTER]
        morphemes = table.labels_of([name for name in names if symbol_kind(name) >= ROOT_TAG]) or []
        yield from self._run(self._irregular, (table.labels_of(root) or []) + morphemes)
        for word_class in sorted(table.entry_rules.classes):
            entry = table.entry_rules.entry("".join(root) or entry_of(parse), word_class)
            yield from self._run(
                self._open, (table.entry_labels(entry, entry.base) or []) + morphemes
            )

    def _stages(self, form: str) -> list[str]:
        """The form, and what each rule in turn leaves of it."""
        stages = [form]
        for rule in self._rules:
            labels = self._table.labels_of(_SYMBOL.findall(stages[-1]))
            stages.append(next(iter(self._run(rule.machine, labels)), stages[-1]))
        return stages

    def _run(self, machine: Machine, labels: list[int] | None) -> list[str]:
        return self._machines.walkers.spell(machine, labels, False) if labels else []


def _shown(form: str) -> str:
    return _MARK.sub("", form)


def _written(form: str) -> str:
    return _shown(form).replace(_BOUNDARY, "")
