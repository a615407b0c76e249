"""The entry that a name, an abbreviation or a code would have if the lexicon listed it."""

from collections.abc import Iterator
from functools import cached_property

from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.base import letters
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.notation import without_letters
from trmorph_fst.spec.pronunciations import Pronunciations
from trmorph_fst.spec.tags import ABBREVIATION, NAME, NOUN, POSSESSED, UNIT, UNPOSSESSED

# Many words are by chance a root this short and a possessive: kap-ı, sar-ı, yen-i.
_SHORT_ROOT = 3
# A longer word in capitals may be a foreign name as well as an abbreviation: GOOGLE.
_SHORT_ABBREVIATION = 4


def is_spelt_out(text: str) -> bool:
    """Whether the text cannot be said as a word: Sgk, pdf, sha256."""
    return not set(letters.lower(text)) & set(VOWELS) or any(map(str.isdigit, text))


def _ends_in_capitals(text: str) -> bool:
    """ABD, ChatGPT, A.Ş."""
    return text.isupper() or (text[-2:].isalpha() and text[-2:].isupper())


class NameEntries:
    def __init__(self, runtime: Runtime, listed: Listed, open_roots: OpenRoots) -> None:
        self._table = runtime.table
        self._fields = runtime.fields
        self._listed = listed
        self._open_roots = open_roots

    def regular(self, text: str) -> Entry:
        """The entry that goes by the spelling."""
        parses = self._listed.parses(text)
        if parses and self.possessives(text):
            return self._said(text, NAME, POSSESSED)
        # A listed word that is no possessive may still look like one: Pazartesi.
        is_word = self._has_entry(text, parses)
        entry = self._said(text, NAME, *[UNPOSSESSED] * is_word)
        if POSSESSED in entry.marks or not (_ends_in_capitals(text) or is_spelt_out(text)):
            return entry
        return self._said(text, ABBREVIATION)

    def possible(self, text: str, is_foreign: bool = False) -> Iterator[Entry]:
        """An entry for each way in which the text may be said, the regular one first."""
        regular = self.regular(text)
        word_class = UNIT if text == letters.lower(text) else ABBREVIATION
        # Without its own possessive, it takes every suffix after the apostrophe: Zorbakent'li.
        yield regular if POSSESSED in regular.marks else regular._replace(word_class=word_class)
        if text[-1].isdigit() or (not is_foreign and self.possessives(text)):
            return
        said, sounds = self._pronunciations, []
        is_letters = regular.word_class == ABBREVIATION
        if is_letters:
            sounds += [self._said(text, NAME).marks, *said.of_letters(text)]
        is_word = not is_spelt_out(text) and not (is_letters and len(text) <= _SHORT_ABBREVIATION)
        if is_word and (is_foreign or said.is_foreign(text)):
            sounds += said.of_foreign(text)
        yield from (Entry(text, word_class, sound, "") for sound in sounds)

    def possessives(self, text: str) -> list[Parse]:
        """The parses of a word as a listed noun with a possessive, if that is what it is."""
        parses = self._listed.parses(text)
        owned = [parse for parse in parses if self._is_possessive(parse)]
        # A compound such as havalimanı is a word of its own and a possessive at once.
        if self._has_entry(text, [parse for parse in parses if parse not in owned]):
            return [parse for parse in owned if len(entry_of(parse)) > _SHORT_ROOT]
        return owned

    @staticmethod
    def _has_entry(text: str, parses: list[Parse]) -> bool:
        """Whether one of the parses has the whole text for its entry, in small letters."""
        return letters.lower(text) in map(entry_of, parses)

    def _is_possessive(self, parse: Parse) -> bool:
        endings = self._table.endings
        ending = tuple(map(without_letters, self._fields.chain(parse).morphemes[-2:]))
        return parse.pos == NOUN and ending == (*endings.compound_possessive, endings.bare_noun[-1])

    def _said(self, text: str, word_class: str, *marks: str) -> Entry:
        return self._open_roots.pronounced(Entry(text, word_class, marks, ""))

    @cached_property
    def _pronunciations(self) -> Pronunciations:
        return Pronunciations(self._table.rows("pronunciations.tsv"), self._table.entry_rules)
