"""The lemma of a derived word: the longest of its stems that the lexicon lists whole."""

from array import array

from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import Parse, entry_of, own_entry_of, suffixes_of
from trmorph_fst.kernel.protocols import Chain
from trmorph_fst.runtime.generator import Generator
from trmorph_fst.runtime.machines import Machines
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.lemmas import read_lemma_rules
from trmorph_fst.spec.notation import letters_of, tags_of
from trmorph_fst.spec.tags import PROPER, PROPER_SYMBOL, root_symbol
from trmorph_fst.storage.table import CLASS_BITS, DERIVATION, symbol_kind

_STEMS_KEPT = 50_000


class ListedStems:
    def __init__(self, table: Table, machines: Machines, generator: Generator) -> None:
        self._machines = machines
        self._generator = generator
        self._rules = read_lemma_rules(table.rows("lemmas.tsv"))
        self._found: dict[tuple[str, tuple[str, ...]], str | None] = {}

    def lengths(self, morphemes: tuple[str, ...]) -> tuple[int, ...]:
        """How many morphemes each stem has that could be listed, longest first."""
        lengths = range(len(morphemes), 0, -1)
        return tuple(length for length in lengths if self._makes_lemma(morphemes[length - 1]))

    def _makes_lemma(self, morpheme: str) -> bool:
        rule = self._rules.get(tags_of(morpheme)[-1]) if morpheme[0] == "-" else None
        if rule is None:
            return False
        return bool(rule.lexicalised) or letters_of(morpheme) not in rule.excepted

    def classes(self, symbols: list[str]) -> "array[int]":
        """The rules as the kernel takes them: a bit for each class, and each suffix's classes."""
        names = sorted({name for rule in self._rules.values() for name in rule.classes})
        bits = {root_symbol(name): 1 << index % CLASS_BITS for index, name in enumerate(names)}
        for symbol in symbols:
            if symbol_kind(symbol) == DERIVATION and self._makes_lemma(symbol):
                rule = self._rules[tags_of(symbol)[-1]]
                bits[symbol] = sum({bits[root_symbol(name)] for name in rule.classes})
                bits[symbol] |= (letters_of(symbol) in rule.excepted) << CLASS_BITS
        return array("I", [bits.get(symbol, 0) for symbol in symbols])

    def class_after(self, morpheme: str) -> str:
        """The usual class of an entry that ends in this derivation."""
        return self._rules[tags_of(morpheme)[-1]].classes[0]

    def longest(self, parse: Parse, chain: Chain) -> tuple[str, int] | None:
        """The entry, and how many of the parse's morphemes it stands for."""
        for length in () if parse.guessed else chain.listable:
            if entry := self._entry(parse, chain.morphemes[:length]):
                return entry, length
        return None

    def _entry(self, parse: Parse, morphemes: tuple[str, ...]) -> str | None:
        # A root from outside the lexicon has marks of its own, so its letters are no key.
        if own_entry_of(parse) is not None:
            return self._look_up(parse, morphemes)
        key = (entry_of(parse), morphemes)
        try:
            return self._found[key]
        except KeyError:
            if len(self._found) >= _STEMS_KEPT:
                self._found.clear()
            entry = self._found[key] = self._look_up(parse, morphemes)
            return entry

    def _look_up(self, parse: Parse, morphemes: tuple[str, ...]) -> str | None:
        last = tags_of(morphemes[-1])
        stem = self._generator.stem(parse, list(morphemes), last[0])
        if stem is None:
            return None
        rule = self._rules[last[-1]]
        if letters_of(morphemes[-1]) in rule.excepted and stem not in rule.lexicalised:
            return None
        classes = tuple(map(root_symbol, rule.classes))
        machines = self._machines
        entries = [
            (PROPER in whole.tags, entry_of(whole))
            for whole in machines.walkers.find(machines.analyzer, stem, False, None)
            if suffixes_of(whole).startswith(classes) and fold(entry_of(whole)) == fold(stem)
        ]
        # A surname such as Tuzcu is no lemma for a common word.
        fitting = [entry for entry in entries if not entry[0] or PROPER_SYMBOL in morphemes]
        return min(fitting)[1] if fitting else None
