"""grammar/context.tsv."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets


class ContextSets(NamedTuple):
    verb: Members
    name: Members
    stop: Members
    case: Members
    owner: Members
    possessor: Members
    person: Members
    tense: Members
    voice: Members
    speaker: Members
    hearer: Members


def read_context_sets(rows: Iterable[Row]) -> ContextSets:
    return read_sets(ContextSets, "context.tsv", rows)


def role_bit(name: str) -> int:
    """The bit by which the kernel knows the members of a set."""
    return 1 << ContextSets._fields.index(name)
