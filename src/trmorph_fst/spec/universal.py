"""grammar/glossary.tsv and ud.tsv, which say what the tags mean."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row


class Gloss(NamedTuple):
    kind: str
    meaning: str
    example: str


class UdRule(NamedTuple):
    pattern: re.Pattern[str]
    gives: list[str]
    lemmas: frozenset[str]


def read_glossary(rows: Iterable[Row]) -> dict[str, Gloss]:
    cells = (row.columns("tag, kind, meaning, example") for row in rows)
    return {tag: Gloss(*rest) for tag, *rest in cells}


def read_ud_rules(rows: Iterable[Row]) -> list[UdRule]:
    rules = []
    for row in rows:
        pattern, gives, only = row.columns("pattern, gives, lemmas", 2)
        rules.append(UdRule(row.pattern(pattern), gives.split(), frozenset(only.split())))
    return rules
