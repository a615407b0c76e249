"""From a root and its morphemes to their written forms."""

from trmorph_fst.base.capitals import with_root_capitals
from trmorph_fst.kernel.parse import Parse, entry_of, labels_of, prefix_length, symbols_of
from trmorph_fst.kernel.walk import Machine
from trmorph_fst.runtime.machines import Machines
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import NONSTANDARD, NOUN, PROPER_SYMBOL, RARE, VERB
from trmorph_fst.storage.table import CLASS, LETTER, ROOT_TAG, mark_symbol, symbol_kind

_RARE = mark_symbol(RARE)
_NONSTANDARD = mark_symbol(NONSTANDARD)


class Generator:
    def __init__(self, table: Table, machines: Machines) -> None:
        self._table = table
        self._machines = machines

    def listed(self, root: str, morphemes: list[str]) -> list[str]:
        """The forms of a root of the lexicon, those of a rare entry last."""
        words = self._of_entry(root, [], morphemes) + self._of_entry(root, [_RARE], morphemes)
        return list(dict.fromkeys(words))

    def _of_entry(self, root: str, marks: list[str], morphemes: list[str]) -> list[str]:
        labels = self._table.labels_of([*root, *marks, *morphemes])
        words = self._spell(self._machines.generator, labels)
        return _capitalized(words, root, morphemes)

    def open(self, entry: Entry, morphemes: list[str], spelled: bool = True) -> list[str]:
        """The forms of any entry. Unless `spelled`, its marks alone say how it sounds."""
        start = self._table.entry_labels(entry, entry.base if spelled else "")
        rest = self._table.labels_of(morphemes)
        words = self._spell(self._machines.open_generator, start + rest if start and rest else None)
        if spelled:
            return _capitalized(words, entry.text, morphemes)
        return [entry.text + word for word in words]

    def like(self, parse: Parse, morphemes: list[str]) -> list[str]:
        """The forms of a parse's root, wherever that came from, with these morphemes."""
        names, prefix = symbols_of(parse).names, prefix_length(parse)
        start = [names[label] for label in labels_of(parse) if symbol_kind(names[label]) < ROOT_TAG]
        if start[-1:] == [_NONSTANDARD]:
            # The mark of a suffix row follows the class of an open root: Zorbakent'ler.
            start.pop()
        base = "".join(symbol for symbol in start if symbol_kind(symbol) == LETTER)
        before = parse.word[:prefix]
        if not start or symbol_kind(start[-1]) != CLASS:
            words = self._of_entry(base, [_RARE] * (_RARE in start), morphemes)
            # The standard row of another spelling need not have the same marks.
            return [before + word for word in words or self.listed(base, morphemes)]
        words = self._spell(self._machines.open_generator, self._table.labels_of(start + morphemes))
        if not base:
            return [entry_of(parse) + word for word in words]
        return [before + word for word in _capitalized(words, entry_of(parse)[prefix:], morphemes)]

    def stem(self, parse: Parse, morphemes: list[str], pos: str) -> str | None:
        """The citation form of the stem that ends with `morphemes`."""
        endings = self._table.endings
        bare = {NOUN: endings.bare_noun, VERB: endings.bare_verb}.get(pos, ())
        words = self.like(parse, [*morphemes, *bare])
        return words[0] if words else None

    def _spell(self, machine: Machine, labels: list[int] | None) -> list[str]:
        """Take the morphemes as written; failing that, fill in the letters of bare tags."""
        if not labels:
            return []
        spell = self._machines.walkers.spell
        return sorted(spell(machine, labels, False) or spell(machine, labels, True), key=len)


def _capitalized(words: list[str], root: str, morphemes: list[str]) -> list[str]:
    is_name = PROPER_SYMBOL in morphemes
    if is_name:
        # Where a name may go without its apostrophe, the standard is still to write it: Türk'e.
        # A possessive is more often part of the name than added to it: Belediyesi'ne.
        words = sorted(words, key=lambda word: -word.rfind("'"))
    return [with_root_capitals(word, root, is_name) for word in words]
