"""grammar/counterparts.tsv: words that fit one polarity only."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from trmorph_fst.base.letters import fold
from trmorph_fst.spec.rows import Row, nearest

DROP, KEEP, NONE = "-", "=", "?"
ANY_SUFFIXES = "*"


class Need(StrEnum):
    NEGATIVE = "negative"
    DOUBT = "doubt"
    POSITIVE = "positive"
    YET = "yet"


class Counterpart(NamedTuple):
    need: Need
    words: tuple[str, ...]
    is_open: bool  # whether the last word may have more suffixes
    new: str


def read_counterparts(rows: Iterable[Row]) -> list[Counterpart]:
    """The longest phrases first."""
    found = [one for row in rows for one in _counterparts(row)]
    return sorted(found, key=lambda one: -len(one.words))


def _counterparts(row: Row) -> Iterable[Counterpart]:
    need, phrases, new = row.columns("needs, words, counterpart")
    known = [one.value for one in Need]
    if need not in known:
        raise row.error(f"unknown need {need}{nearest(need, known)}")
    for phrase in map(str.strip, phrases.split("|")):
        is_open = phrase.endswith(ANY_SUFFIXES)
        words = tuple(fold(phrase.removesuffix(ANY_SUFFIXES)).split())
        if not words or ANY_SUFFIXES in "".join(words):
            raise row.error(f"expected words, with at most a {ANY_SUFFIXES} at their end")
        if new not in (DROP, KEEP, NONE) and new.endswith(ANY_SUFFIXES) != is_open:
            raise row.error(f"{phrase} and {new} must both end in {ANY_SUFFIXES}, or neither")
        yield Counterpart(Need(need), words, is_open, new.removesuffix(ANY_SUFFIXES))
