"""The table's transducers, each checked when it is first used, and the symbols that they share."""

from array import array
from functools import cached_property

from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Symbols
from trmorph_fst.kernel.walk import Machine, Walkers
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.notation import MORPHEME, symbol_key, without_letters
from trmorph_fst.spec.tags import NONSTANDARD, PROPER_SYMBOL, RARE
from trmorph_fst.storage.model import NONSTANDARD_SPELLING, RARE_ENTRY
from trmorph_fst.storage.table import LAST_ARC, ROOT_TAG, SPEECH, mark_symbol, symbol_kind

# No character of an alphabet lies past the block of general punctuation.
_FOLDED_CHARACTERS = 0x2100
SURCHARGES = {mark_symbol(RARE): RARE_ENTRY, mark_symbol(NONSTANDARD): NONSTANDARD_SPELLING}


class Machines:
    def __init__(self, table: Table) -> None:
        self._file = table.file
        try:
            self.symbols = _symbols(table)
            self.walkers = Walkers(self.symbols, (table.labels["'"], table.labels[SPEECH]))
        except (KeyError, ValueError, TypeError, IndexError, OverflowError):
            raise table.file.damaged() from None

    @cached_property
    def analyzer(self) -> Machine:
        return self.named("analyzer")

    @cached_property
    def generator(self) -> Machine:
        return self.named("generator")

    @cached_property
    def open_analyzer(self) -> Machine:
        """Takes any letters as a root, with any marks and class."""
        return self.named("open analyzer")

    @cached_property
    def open_generator(self) -> Machine:
        return self.named("open generator")

    @cached_property
    def guesser(self) -> Machine:
        """Takes any letters as a root, with the marks of grammar/guesses.tsv."""
        return self.named("guesser")

    def named(self, name: str) -> Machine:
        try:
            return Machine(self._file.numbers(name, "Q"), self.symbols)
        except ValueError:
            raise self._file.damaged() from None


def _symbols(table: Table) -> Symbols:
    names, labels = table.names, table.labels
    kinds = bytes(map(symbol_kind, names))
    morphemes = [name for name, kind in zip(names, kinds, strict=True) if kind >= ROOT_TAG]
    if len(names) > LAST_ARC or not all(map(MORPHEME.fullmatch, morphemes)):
        raise ValueError("bad symbols")
    loose = array("H", range(len(names)))
    for name in morphemes:
        loose[labels[name]] = labels[without_letters(name)]
    for letter, plain in table.file.json("ascii", {str: str}).items():
        loose[labels[letter]] = labels[plain]
    folding = array("H", bytes(2 * _FOLDED_CHARACTERS))
    same = table.file.json("same", {str: str})
    for letter in table.file.json("letters", [str]):
        for character in (letter, letters.upper(letter), *same.get(letter, "").split()):
            folding[ord(character)] = labels[letter]
    keys = array("I", map(symbol_key, names))
    renamed = {key.partition(" ")[0] for key in table.lemmas}
    surcharges = array("H", [SURCHARGES.get(name, 0) for name in names])
    name_key, rare = symbol_key(PROPER_SYMBOL), labels.get(mark_symbol(RARE), 0)
    return Symbols(names, kinds, keys, loose, folding, surcharges, name_key, rare, renamed)
