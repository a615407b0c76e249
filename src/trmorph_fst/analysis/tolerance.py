"""Loose typing: missing Turkish letters, missing apostrophes and the forms of speech."""

from trmorph_fst.analysis.cuts import AT_APOSTROPHE, BEFORE_LETTERS
from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.analysis.shapes import Shapes
from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse, own_entry_of
from trmorph_fst.spec.tags import PROPER


class Tolerance:
    def __init__(self, listed: Listed, shapes: Shapes, open_roots: OpenRoots) -> None:
        self._listed = listed
        self._shapes = shapes
        self._open_roots = open_roots

    def parses(self, word: str) -> list[Parse]:
        # A keyboard without İ has I for it.
        typed = word.replace("I", "i")
        parses = self._listed.parses(typed, tolerant=True)
        if word == letters.lower(word):
            # A common noun used as a title (Kitap'ı) may lose its capital or its apostrophe. With
            # both gone, kitapı is just misspelt.
            parses = [p for p in parses if PROPER not in p.tags or not p.lemma.islower()]
        if typed != word:
            parses = [self._open_roots.rerooted(p, word, own_entry_of(p)) for p in parses]
        for cut in (AT_APOSTROPHE.fullmatch(word), BEFORE_LETTERS.fullmatch(word)):
            for entry in self._shapes.entries(cut[1]) if cut else ():
                parses += self._open_roots.attach(word, entry, tolerant=True)
        return parses
