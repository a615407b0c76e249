"""Hint-Avrupa, sosyo-ekonomik: known parts, of which the last takes the suffixes."""

from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.base.letters import lower
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.storage.table import MAX_WORD_LENGTH


class Hyphens:
    def __init__(self, listed: Listed, open_roots: OpenRoots, table: Table) -> None:
        self._table = table
        self._listed = listed
        self._open_roots = open_roots

    def parses(self, word: str) -> list[Parse]:
        before, hyphen, last = word.rpartition("-")
        if not hyphen or len(word) > MAX_WORD_LENGTH:
            return []
        if not all(map(self._may_lead, before.split("-"))):
            return []
        prefix = before + hyphen
        return [
            self._open_roots.rerooted(parse, word, prefix + entry_of(parse), len(prefix))
            for parse in self._listed.parses(last)
        ]

    def _may_lead(self, part: str) -> bool:
        return lower(part) in self._table.words.combining_forms or bool(self._listed.parses(part))
