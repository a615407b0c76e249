"""Names and codes that are not listed."""

import re

from trmorph_fst.analysis.cuts import AT_APOSTROPHE
from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.name_entries import NameEntries
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse, has_mark
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import ABBREVIATION, FOREIGN, NOUN, UNIT
from trmorph_fst.storage.table import MAX_WORD_LENGTH

_NAME = re.compile(rf"[^\W_]+(?:(?:[-.&/+]|{letters.APOSTROPHE.pattern})[^\W_]+)*[.+!]?")
# In small letters, only a final figure tells a code from a misspelt word: sha256.
_CODE = re.compile(r"[^\W\d_].*[0-9]")


class UnknownNames:
    def __init__(self, listed: Listed, entries: NameEntries, open_roots: OpenRoots) -> None:
        self._listed = listed
        self._entries = entries
        self._open_roots = open_roots

    def parses(self, word: str) -> list[Parse]:
        """An unknown name shows where it ends by its apostrophe."""
        cut = AT_APOSTROPHE.fullmatch(word)
        if not cut or len(word) > MAX_WORD_LENGTH:
            return []
        name = cut[1]
        if name == letters.lower(name) and not _CODE.fullmatch(name):
            return []
        # If the lexicon lists the name and has refused this ending, the ending is wrong: Ankara'ye.
        # The exception is a name marked foreign, since we do not know how that is pronounced.
        head = letters.fold(name)
        nouns = (parse for parse in self._listed.parses(name) if parse.pos == NOUN)
        known = [parse for parse in nouns if letters.fold(parse.lemma) == head]
        is_foreign = any(has_mark(parse, FOREIGN) for parse in known)
        return [] if known and not is_foreign else self._as_said(word, name, is_foreign)

    def guesses(self, word: str) -> list[Parse]:
        """For a word that the guesser cannot read as it stands: André, Bademce'ya, xyz."""
        if len(word) > MAX_WORD_LENGTH:
            return []
        cut = AT_APOSTROPHE.fullmatch(word)
        return (self._with_any_sound(word, cut[1]) if cut else []) or self._with_any_sound(
            word, word
        )

    def _as_said(self, word: str, name: str, is_foreign: bool) -> list[Parse]:
        """The parses by the first way of saying the name that suits the ending."""
        guessed = not (is_foreign and self._listed.of_user(letters.fold(name)))
        for entry in self._entries.possible(name, is_foreign) if _may_be_name(name) else ():
            if parses := self._open_roots.attach(word, entry, guessed=guessed):
                return parses
        return []

    def _with_any_sound(self, word: str, root: str) -> list[Parse]:
        if not _may_be_name(root):
            return []
        word_class = UNIT if root == letters.lower(root) else ABBREVIATION
        return self._open_roots.attach(word, Entry(root, word_class, (FOREIGN,), ""), guessed=True)


def _may_be_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text)) and any(map(str.isalpha, text))
