"""The word class and the features of Universal Dependencies, by grammar/ud.tsv."""

from functools import lru_cache

from trmorph_fst.kernel.protocols import Universal
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.universal import read_ud_rules

_CHAINS_KEPT = 20_000


class UniversalTags:
    def __init__(self, table: Table) -> None:
        self._rules = read_ud_rules(table.rows("ud.tsv"))
        self._lemmas: frozenset[str] = frozenset().union(*(rule.lemmas for rule in self._rules))
        self._found = lru_cache(_CHAINS_KEPT)(self._find)

    def of(self, entry: str, oflazer: str) -> Universal:
        """`oflazer` is the parse in Oflazer's notation, without its root."""
        return self._found(entry if entry in self._lemmas else "", oflazer)

    def _find(self, entry: str, oflazer: str) -> Universal:
        text = oflazer.replace("^DB", "+|") + "+"
        values = {"": "X"}
        for pattern, gives, lemmas in self._rules:
            if (not lemmas or entry in lemmas) and pattern.search(text):
                values.update(item.rpartition("=")[::2] for item in gives)
        upos = values.pop("")
        feats = sorted(values.items(), key=lambda item: item[0].lower())
        return upos, tuple((name, value) for name, value in feats if value)
