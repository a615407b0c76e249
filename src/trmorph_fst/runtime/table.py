"""The run-time table, opened: its machines, its symbols and the grammar's small tables."""

from array import array
from functools import cached_property
from pathlib import Path

from trmorph_fst.base import letters
from trmorph_fst.base.sources import PACKAGE_DATA, checkout, fingerprint
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.parse import Symbols
from trmorph_fst.kernel.walk import Machine, Walkers
from trmorph_fst.runtime.fields import Views
from trmorph_fst.runtime.generator import Generator
from trmorph_fst.spec.entries import Entry, EntryRules
from trmorph_fst.spec.notation import MORPHEME, without_letters
from trmorph_fst.spec.rows import Row
from trmorph_fst.storage.container import TABLE, Container
from trmorph_fst.storage.model import symbol_key
from trmorph_fst.storage.table import (
    LAST_ARC,
    ROOT_TAG,
    SPEECH,
    TABLE_FILE,
    class_symbol,
    mark_symbol,
    symbol_kind,
)

_FOLDED_CHARACTERS = 0x2100


def _shipped_table() -> Container:
    root = checkout()
    if root is None:
        return Container(PACKAGE_DATA / TABLE_FILE, TABLE)
    path = root / "build" / TABLE_FILE
    if not path.exists():
        raise InputError(f"{path}: there is no table yet; run `trmorph build`")
    file = Container(path, TABLE)
    if file.json("sources", str) != fingerprint(root):
        raise InputError(f"{path}: the grammar or the lexicon has changed; run `trmorph build`")
    return file


class Table:
    def __init__(self, folder: FilePath | None = None) -> None:
        self.folder = None if folder is None else Path(folder).resolve()
        self.file = file = (
            Container(self.folder / TABLE_FILE, TABLE) if self.folder else _shipped_table()
        )
        self.names: list[str] = file.json("symbols", [str])
        self.labels = {name: label for label, name in enumerate(self.names)}
        self.lemmas: dict[str, str] = file.json("lemmas", {str: str})
        self.views = Views(self)
        try:
            self.symbols = self._symbols()
            self.walkers = Walkers(self.symbols, (self.labels["'"], self.labels[SPEECH]))
        except (KeyError, ValueError, TypeError, IndexError, OverflowError):
            raise file.damaged() from None
        self.generator = Generator(self, self.walkers)
        self._machines: dict[str, Machine] = {}

    def _symbols(self) -> Symbols:
        names, labels = self.names, self.labels
        kinds = bytes(map(symbol_kind, names))
        morphemes = [name for name, kind in zip(names, kinds, strict=True) if kind >= ROOT_TAG]
        if len(names) > LAST_ARC or not all(map(MORPHEME.fullmatch, morphemes)):
            raise ValueError("bad symbols")
        loose = array("H", range(len(names)))
        for name in morphemes:
            loose[labels[name]] = labels[without_letters(name)]
        for letter, plain in self.file.json("ascii", {str: str}).items():
            loose[labels[letter]] = labels[plain]
        folding = array("H", bytes(2 * _FOLDED_CHARACTERS))
        same = self.file.json("same", {str: str})
        for letter in self.file.json("letters", [str]):
            for character in (letter, letters.upper(letter), *same.get(letter, "").split()):
                folding[ord(character)] = labels[letter]
        keys = array("I", map(symbol_key, names))
        renamed = {key.partition(" ")[0] for key in self.lemmas}
        return Symbols(
            names, kinds, keys, loose, folding, symbol_key("+[Prop]"), renamed, self.views
        )

    def machine(self, name: str) -> Machine:
        if name not in self._machines:
            try:
                self._machines[name] = Machine(self.file.numbers(name, "Q"), self.symbols)
            except ValueError:
                raise self.file.damaged() from None
        return self._machines[name]

    def rows(self, name: str) -> list[Row]:
        """The rows of one of the grammar's tables, as it was at the build."""
        rows = [Row(name, line, cells) for line, cells in self.file.json(name, [(int, [str])])]
        if not all(row.cells for row in rows):
            raise self.file.damaged()
        return rows

    @cached_property
    def entry_rules(self) -> EntryRules:
        tables = map(self.rows, ("marks.tsv", "defaults.tsv", "readings.tsv"))
        return EntryRules(self.file.json("classes", [str]), *tables)

    def entry_labels(self, entry: Entry, stem: str) -> list[int] | None:
        """How the open machines spell an entry, with `stem` for its letters."""
        symbols = [*stem, *map(mark_symbol, entry.marks), class_symbol(entry.word_class)]
        return self.labels_of(symbols)

    def labels_of(self, symbols: list[str]) -> list[int] | None:
        try:
            return [self.labels[symbol] for symbol in symbols]
        except KeyError:
            return None

    def words(self, name: str) -> frozenset[str]:
        """One of the sets of grammar/words.tsv."""
        rows = (row.columns("set, words") for row in self.rows("words.tsv"))
        return frozenset(word for key, words in rows if key == name for word in words.split())
