"""The user's own words, as a trie that narrows the open machine's roots to theirs."""

from trmorph_fst.base.letters import fold
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import LimitError
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.rows import read_entry_rows

MAX_USER_ENTRIES = 200_000


def read_user_lexicon(path: FilePath, table: Table) -> list[Entry]:
    entries: list[Entry] = []
    for row in read_entry_rows(path):
        if len(entries) == MAX_USER_ENTRIES:
            raise LimitError(
                f"{path}:{row.line}: a lexicon has at most {MAX_USER_ENTRIES:,} entries"
            )
        entries.append(table.entry_rules.read(row))
    return entries


class UserLexicon:
    def __init__(self, entries: list[Entry], table: Table) -> None:
        self.entries = entries
        self.trie: dict[int, int] = {}
        self.by_labels: dict[tuple[int, ...], list[Entry]] = {}
        self.by_text: dict[str, list[Entry]] = {}
        # Entries with letters outside the alphabet (COVID-19), which the machine cannot read.
        self.unspelled: dict[str, list[Entry]] = {}
        trie = self.trie
        for entry in entries:
            self.by_text.setdefault(entry.text, []).append(entry)
            labels = table.entry_labels(entry, entry.stem)
            if labels is None:
                self.unspelled.setdefault(fold(entry.text), []).append(entry)
                continue
            self.by_labels.setdefault(tuple(labels), []).append(entry)
            node = 0
            for label in labels:
                node = trie.setdefault(node << 16 | label, len(trie) + 1)
