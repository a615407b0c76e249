"""grammar/lemmas.tsv."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row, nearest

_COLUMNS = "tag, classes, spellings, entries"


class LemmaRule(NamedTuple):
    classes: list[str]
    excepted: list[str]
    # The only entries that count after an excepted spelling.
    lexicalised: list[str]


def read_lemma_rules(rows: Iterable[Row]) -> dict[str, LemmaRule]:
    """The derivations that can make a lemma, by tag."""
    cells = (row.columns(_COLUMNS, 2) for row in rows)
    return {tag: LemmaRule(*map(str.split, lists)) for tag, *lists in cells}


def check_lemma_rules(rows: Iterable[Row], known_tags: Collection[str]) -> None:
    """A misspelt tag would turn a rule off in silence."""
    for row in rows:
        tag, classes, *_ = row.columns(_COLUMNS, 2)
        for name in (tag, *classes.split()):
            if name not in known_tags:
                raise row.error(f"unknown tag {name}{nearest(name, known_tags)}")
