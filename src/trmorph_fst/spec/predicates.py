"""grammar/predicates.tsv."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets

_LEAST = {"negator": 1, "existentials": 2, "pro_predicate": 1, "question_particles": 1, "both": 1}
_PAIRED = ("negative-verbs", "clitic-harmony")


class PredicateSets(NamedTuple):
    negative_verbs: Members
    clitic_harmony: Members
    either: Members
    conjecture: Members
    request_words: Members
    hedges: Members
    afterthoughts: Members
    addresses: Members
    formulas: Members
    replies: Members
    exclamatives: Members
    result_openers: Members
    degree_phrases: Members
    near_misses: Members
    question_words: Members
    degree_questions: Members
    indefinite_article: Members
    superlative: Members
    degree_words: Members
    predicate_postpositions: Members
    predicate_adverbs: Members
    pointing_pronouns: Members
    predicate_phrases: Members
    objectless_verbs: Members
    rare_adjectives: Members
    possibility_verbs: Members
    light_verbs: Members
    dative_predicates: Members
    noun_tags: Members
    speaker_tags: Members
    third_possessor_tags: Members
    predicate_cases: Members
    object_cases: Members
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
    rows = list(rows)
    for row in rows:
        name, members = row.columns("set, words")
        if name in _PAIRED and not all(all(one.partition("=")) for one in members.split()):
            raise row.error(f"each member of {name} is two words with = between them")
    sets = read_sets(PredicateSets, "predicates.tsv", rows)
    for field, least in _LEAST.items():
        if len(set(getattr(sets, field))) < least:
            name = field.replace("_", "-")
            raise InputError(f"predicates.tsv: the set {name} needs {least} or more words")
    return sets


def pairs_of(members: Members) -> dict[str, str]:
    """A set whose members are written like mı=da."""
    return dict(member.split("=", 1) for member in members)
