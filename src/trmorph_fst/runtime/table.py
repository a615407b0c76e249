"""The table file, opened: its symbols and its copies of the small grammar files."""

from functools import cached_property
from pathlib import Path

from trmorph_fst.base.sources import PACKAGE_DATA, checkout
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import InputError
from trmorph_fst.spec.endings import Endings, read_endings
from trmorph_fst.spec.entries import Entry, EntryRules
from trmorph_fst.spec.rows import Row, shipped_rows
from trmorph_fst.spec.words import WordSets, read_word_sets
from trmorph_fst.storage.container import TABLE, Container
from trmorph_fst.storage.fingerprint import fingerprint
from trmorph_fst.storage.table import TABLE_FILE, class_symbol, mark_symbol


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
        self.file = Container(self.folder / TABLE_FILE, TABLE) if self.folder else _shipped_table()
        self.names: list[str] = self.file.json("symbols", [str])
        self.labels = {name: label for label, name in enumerate(self.names)}
        # What entries give as lemma=, by the entry and the tag of its class: "mu Ques".
        self.lemmas: dict[str, str] = self.file.json("lemmas", {str: str})

    @cached_property
    def roots(self) -> dict[str, str]:
        """What entries give as root=, under the same keys."""
        roots: dict[str, str] = self.file.json("roots", {str: str})
        return roots

    def rows(self, name: str) -> list[Row]:
        """The rows of a grammar file as it was at the build, or ours if that grammar had none."""
        if not self.file.has(name):
            return shipped_rows(name)
        rows = [Row(name, line, cells) for line, cells in self.file.json(name, [(int, [str])])]
        if not all(row.cells for row in rows):
            raise self.file.damaged()
        return rows

    @cached_property
    def entry_rules(self) -> EntryRules:
        files = map(self.rows, ("marks.tsv", "defaults.tsv", "readings.tsv"))
        return EntryRules(self.file.json("classes", [str]), *files)

    @cached_property
    def words(self) -> WordSets:
        return read_word_sets(self.rows("words.tsv"))

    @cached_property
    def endings(self) -> Endings:
        return read_endings(self.rows("endings.tsv"))

    def entry_labels(self, entry: Entry, base: str) -> list[int] | None:
        """How the open machines spell an entry, with `base` for its letters."""
        symbols = [*base, *map(mark_symbol, entry.marks), class_symbol(entry.word_class)]
        return self.labels_of(symbols)

    def labels_of(self, symbols: list[str]) -> list[int] | None:
        try:
            return [self.labels[symbol] for symbol in symbols]
        except KeyError:
            return None
