"""grammar/endings.tsv."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets

_SIZES = {"bare_noun": 3, "compound_possessive": 1, "copula": 1}


class Endings(NamedTuple):
    bare_noun: Members
    bare_verb: Members
    infinitive: Members
    infinitive_spellings: Members
    compound_possessive: Members
    declined_as_nouns: Members
    to_noun: Members
    copula: Members
    silent_copula: Members
    past_copula: Members


def read_endings(rows: Iterable[Row]) -> Endings:
    endings = read_sets(Endings, "endings.tsv", rows)
    for field, size in _SIZES.items():
        if len(getattr(endings, field)) != size:
            name = field.replace("_", "-")
            raise InputError(f"endings.tsv: the set {name} needs exactly {size}")
    return endings
