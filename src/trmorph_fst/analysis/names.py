"""Names and codes that are not listed."""

import re

from trmorph_fst.analysis.cuts import AT_APOSTROPHE
from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse, labels_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import ABBREVIATION, FOREIGN, NOUN, UNIT
from trmorph_fst.storage.table import MAX_WORD_LENGTH, mark_symbol

_NAME = re.compile(rf"[^\W_]+(?:(?:[-.&/+]|{letters.APOSTROPHE.pattern})[^\W_]+)*[.+!]?")


class UnknownNames:
    def __init__(self, table: Table, listed: Listed, open_roots: OpenRoots) -> None:
        self._foreign = table.labels.get(mark_symbol(FOREIGN))
        self._listed = listed
        self._open_roots = open_roots

    def parses(self, word: str) -> list[Parse]:
        """An unknown name shows where it ends by its apostrophe."""
        cut = AT_APOSTROPHE.fullmatch(word)
        if not cut or len(word) > MAX_WORD_LENGTH or cut[1] == letters.lower(cut[1]):
            return []
        # If the lexicon lists the name and has refused this ending, the ending is wrong: Ankara'ye.
        # The exception is a name marked foreign, since we do not know how that is pronounced.
        head = letters.fold(cut[1])
        nouns = (parse for parse in self._listed.parses(head) if parse.pos == NOUN)
        known = [parse for parse in nouns if letters.fold(parse.lemma) == head]
        if known and not any(self._foreign in labels_of(parse) for parse in known):
            return []
        return self._with_root(word, cut[1])

    def guesses(self, word: str) -> list[Parse]:
        """For a word that the guesser cannot read as it stands: André, A4'e, xyz."""
        if len(word) > MAX_WORD_LENGTH:
            return []
        cut = AT_APOSTROPHE.fullmatch(word)
        return (self._with_root(word, cut[1]) if cut else []) or self._with_root(word, word)

    def _with_root(self, word: str, root: str) -> list[Parse]:
        if not _NAME.fullmatch(root) or not any(map(str.isalpha, root)):
            return []
        word_class = UNIT if root == letters.lower(root) else ABBREVIATION
        return self._open_roots.attach(word, Entry(root, word_class, (FOREIGN,), ""), guessed=True)
