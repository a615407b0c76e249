"""From a parse to its written forms."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.walk import Walkers
from trmorph_fst.runtime.fields import labels_of
from trmorph_fst.spec.entries import Entry
from trmorph_fst.storage.table import CLASS, LETTER, ROOT_TAG, symbol_kind

if TYPE_CHECKING:
    from trmorph_fst.runtime.table import Table

# What makes a word of a stem without adding letters.
_BARE_ENDINGS = {"Noun": ["+[A3sg]", "+[Pnon]", "+[Nom]"], "Verb": ["+[Pos]", "+[Imp]", "+[A2sg]"]}


def _with_capitals(word: str, root: str, morphemes: list[str]) -> str:
    """The machines write lower case; a name gets back the capitals of its root."""
    if root != letters.lower(root):
        pairs = zip(word, root, strict=False)
        start = "".join(big if letters.lower(big) == small else small for small, big in pairs)
        return start + word[len(start) :]
    return letters.capitalize(word) if "+[Prop]" in morphemes else word


class Generator:
    def __init__(self, table: Table, walkers: Walkers) -> None:
        self._table = table
        self._walkers = walkers

    def listed(self, root: str, morphemes: list[str]) -> list[str]:
        """The forms of a root of the lexicon."""
        words = self._spell("generator", self._table.labels_of([*root, *morphemes]))
        return [_with_capitals(word, root, morphemes) for word in words]

    def open(self, entry: Entry, morphemes: list[str], spelled: bool = True) -> list[str]:
        """The forms of any entry. Unless `spelled`, its marks alone say how it sounds."""
        start = self._table.entry_labels(entry, entry.stem if spelled else "")
        rest = self._table.labels_of(morphemes)
        words = self._spell("open generator", start + rest if start and rest else None)
        if spelled:
            return [_with_capitals(word, entry.text, morphemes) for word in words]
        return [entry.text + word for word in words]

    def like(self, parse: Parse, morphemes: list[str]) -> list[str]:
        """The forms of a parse's root, wherever that came from, with these morphemes."""
        symbols = [parse._symbols.names[label] for label in labels_of(parse)]
        start = [symbol for symbol in symbols if symbol_kind(symbol) < ROOT_TAG]
        stem = "".join(symbol for symbol in start if symbol_kind(symbol) == LETTER)
        before = parse.word[: parse._shift]
        root = parse._entry_text()[parse._shift :]
        if not start or symbol_kind(start[-1]) != CLASS:
            return [before + word for word in self.listed(stem, morphemes)]
        words = self._spell("open generator", self._table.labels_of(start + morphemes))
        if not stem:
            return [parse._entry_text() + word for word in words]
        return [before + _with_capitals(word, root, morphemes) for word in words]

    def stem(self, parse: Parse, morphemes: list[str], pos: str) -> str | None:
        """The citation form of the stem that ends with `morphemes`."""
        words = self.like(parse, morphemes + _BARE_ENDINGS.get(pos, []))
        return words[0] if words else None

    def _spell(self, name: str, labels: list[int] | None) -> list[str]:
        """Take the morphemes as written; failing that, fill in the letters of bare tags."""
        if not labels:
            return []
        machine, spell = self._table.machine(name), self._walkers.spell
        return sorted(spell(machine, labels, False) or spell(machine, labels, True), key=len)
