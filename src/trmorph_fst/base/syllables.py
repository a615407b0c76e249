"""Cutting a word into syllables."""

import re
import unicodedata

from trmorph_fst.base.arguments import as_string
from trmorph_fst.base.characters import APOSTROPHES, VOWELS
from trmorph_fst.base.letters import INVISIBLE, lower

_VOWEL, _CONSONANT, _ATTACHED, _BREAK = "VCa-"
# A syllable ends before the next vowel, or before the one consonant that opens its syllable.
_SYLLABLE = re.compile(r"[^V]*+V[^V]*?(?:-++(?=[Ca]*+V)|(?=(?:Ca*+)?V)|$)")


def syllables(word: str) -> list[str]:
    """The syllables of a word, which join to it: ki-tap-la-rı, Türk-çe, sa-at, kont-rol.

    Each has one vowel. Of the consonants between two vowels, the last goes with the second vowel.
    """
    word = as_string(word).strip()
    shape = "".join(map(_kind, word))
    if _VOWEL not in shape:
        return [word] if word else []
    return [word[found.start() : found.end()] for found in _SYLLABLE.finditer(shape)]


def _kind(character: str) -> str:
    if character in APOSTROPHES or character in INVISIBLE or unicodedata.combining(character):
        return _ATTACHED
    if not character.isalpha():
        return _BREAK
    # The letter under any accent: the é of André.
    return _VOWEL if lower(unicodedata.normalize("NFD", character)[0]) in VOWELS else _CONSONANT
