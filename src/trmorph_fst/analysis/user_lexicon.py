"""The user's own words, as a trie that narrows the open machine's roots to theirs."""

from trmorph_fst.analysis.user_entries import UserEntries
from trmorph_fst.base.letters import fold
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.kernel.parse import Parse, labels_of
from trmorph_fst.kernel.trie import build_trie
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.aliases import Aliases
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import RARE
from trmorph_fst.spec.word_lists import WordList
from trmorph_fst.storage.table import CLASS, symbol_kind

MAX_USER_ENTRIES = 200_000


def read_user_lexicon(path: FilePath, table: Table) -> list[Entry]:
    aliases = Aliases(table.rows("aliases.tsv"), table.entry_rules.classes)
    entries = UserEntries(table, aliases)
    rows = WordList(path, table.entry_rules, aliases).rows(MAX_USER_ENTRIES)
    return [entry for row in rows for entry in entries.of(row)]


class UserLexicon:
    def __init__(self, entries: list[Entry], table: Table) -> None:
        self.entries = entries
        self.by_text: dict[str, list[Entry]] = {}
        # Entries such as COVID-19, which the machine cannot read, by their folded text.
        self.outside_alphabet: dict[str, list[Entry]] = {}
        self._by_labels: dict[tuple[int, ...], list[Entry]] = {}
        self._names = table.names
        for entry in sorted(entries, key=lambda entry: RARE in entry.marks):
            self.by_text.setdefault(entry.text, []).append(entry)
            labels = table.entry_labels(entry, entry.base)
            if labels is None:
                self.outside_alphabet.setdefault(fold(entry.text), []).append(entry)
            else:
                self._by_labels.setdefault(tuple(labels), []).append(entry)
        self.trie = build_trie(self._by_labels)

    def entries_of(self, parse: Parse) -> list[Entry]:
        """The entries that a path of the open analyzer stands for."""
        labels = labels_of(parse)
        kinds = [symbol_kind(self._names[label]) for label in labels]
        return self._by_labels[tuple(labels[: kinds.index(CLASS) + 1])]
