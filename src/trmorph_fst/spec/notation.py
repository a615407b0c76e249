"""The notation of parses: kitap[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]."""

import re
import zlib

from trmorph_fst.base.letters import fold
from trmorph_fst.storage.table import ROOT_TAG, symbol_kind

MORPHEME = re.compile(r"([+-]?)([^\W\d_]*)\[([A-Za-z0-9]+(?:\+[A-Za-z0-9]+)*)\]")
_FIRST_TAG = re.compile(r"\[[A-Za-z0-9]+\]")


def split_morphemes(text: str) -> list[str] | None:
    """The morphemes of a string that holds nothing else."""
    morphemes, at = [], 0
    while found := MORPHEME.match(text, at):
        morphemes.append(found[0])
        at = found.end()
    return morphemes if at == len(text) else None


def split_parse(text: str) -> tuple[str, list[str]] | None:
    """The root and the morphemes of a parse string."""
    first = _FIRST_TAG.search(text, 1)
    morphemes = first and split_morphemes(text[first.start() :])
    return (text[: first.start()], morphemes) if first and morphemes else None


def without_letters(morpheme: str) -> str:
    """+[Loc], for +DA[Loc]."""
    return morpheme[: morpheme[0] in "+-"] + morpheme[morpheme.index("[") :]


def tags_of(morpheme: str) -> list[str]:
    return morpheme[morpheme.index("[") + 1 : -1].split("+")


def letters_of(morpheme: str) -> str:
    return morpheme[1 : morpheme.index("[")]


def has_letters(morpheme: str) -> bool:
    return morpheme.index("[") > 1


def symbol_key(symbol: str) -> int:
    """A hash of a suffix's tags, or of a folded letter: the same under any grammar."""
    is_morpheme = symbol_kind(symbol) >= ROOT_TAG
    return zlib.crc32((without_letters(symbol) if is_morpheme else fold(symbol)).encode())
