"""grammar/predicates.tsv."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets

_LEAST = {"negator": 1, "existentials": 2, "pro_predicate": 1, "question_particles": 1, "both": 1}


class PredicateSets(NamedTuple):
    negator: Members = ()
    existentials: Members = ()
    pro_predicate: Members = ()
    question_particles: Members = ()
    free_copula: Members = ()
    neither: Members = ()
    both: Members = ()
    after_interrogative: Members = ()
    additive_clitics: Members = ()
    subordinators: Members = ()
    set_phrases: Members = ()
    coordinators: Members = ()
    joiners: Members = ()
    complementizers: Members = ()
    before: Members = ()
    trailers: Members = ()
    demonstratives: Members = ()
    speakers: Members = ()
    conditional_tags: Members = ()
    weak_tags: Members = ()
    verbal_noun_tags: Members = ()
    participle_tags: Members = ()
    modifier_tags: Members = ()


def read_predicate_sets(rows: Iterable[Row]) -> PredicateSets:
    sets = read_sets(PredicateSets, "predicates.tsv", rows)
    for field, least in _LEAST.items():
        if len(set(getattr(sets, field))) < least:
            name = field.replace("_", "-")
            raise InputError(f"predicates.tsv: the set {name} needs {least} or more words")
    return sets
