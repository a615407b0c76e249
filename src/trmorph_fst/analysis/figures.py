"""Figures, addresses and punctuation, with their suffixes: 1923'te, %5'lik."""

from trmorph_fst.analysis.cuts import AT_APOSTROPHE, BEFORE_LETTERS
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.analysis.shapes import Shapes
from trmorph_fst.kernel.parse import Parse


class Figures:
    def __init__(self, shapes: Shapes, open_roots: OpenRoots) -> None:
        self._shapes = shapes
        self._open_roots = open_roots

    def parses(self, word: str) -> list[Parse]:
        heads = [word]
        if cut := AT_APOSTROPHE.fullmatch(word) or BEFORE_LETTERS.fullmatch(word):
            heads.append(cut[1])
        return [
            parse
            for head in heads
            for entry in self._shapes.entries(head)
            for parse in self._open_roots.attach(word, entry)
        ]
