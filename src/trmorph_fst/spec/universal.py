"""grammar/glossary.tsv and ud.tsv, which say what the tags mean."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.headings import TURKISH
from trmorph_fst.spec.rows import Row, shipped_rows

AGREEMENT = "agreement"


class Gloss(NamedTuple):
    kind: str
    meaning: str
    example: str
    leipzig: str
    turkish: str

    def meaning_in(self, language: str) -> str:
        return self.turkish if language == TURKISH and self.turkish else self.meaning

    def label(self, on_predicate: bool) -> str:
        """The tag's abbreviation in a gloss, if it has one."""
        labels = self.leipzig.strip(".").split("/")
        return labels[0 if on_predicate else -1]


class UdRule(NamedTuple):
    pattern: re.Pattern[str]
    gives: list[str]
    lemmas: frozenset[str]


def read_glossary(rows: Iterable[Row]) -> dict[str, Gloss]:
    """A row without its last two columns has those of this release's own glossary."""
    glossary = _glosses(rows)
    bare = [tag for tag, gloss in glossary.items() if not gloss.leipzig]
    shipped = _glosses(shipped_rows("glossary.tsv")) if bare else {}
    for tag in shipped.keys() & bare:
        ours = shipped[tag]
        glossary[tag] = glossary[tag]._replace(leipzig=ours.leipzig, turkish=ours.turkish)
    return glossary


def _glosses(rows: Iterable[Row]) -> dict[str, Gloss]:
    cells = (row.columns("tag, kind, meaning, example, gloss, Turkish", 4) for row in rows)
    return {tag: Gloss(*rest) for tag, *rest in cells}


def read_ud_rules(rows: Iterable[Row]) -> list[UdRule]:
    rules = []
    for row in rows:
        pattern, gives, only = row.columns("pattern, gives, lemmas", 2)
        rules.append(UdRule(row.pattern(pattern), gives.split(), frozenset(only.split())))
    return rules
