"""grammar/headings.tsv: where each form of a paradigm stands, and under what name."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row, nearest

PLACES = ("table", "row", "column")
ENGLISH, TURKISH = LANGUAGES = ("en", "tr")


class Heading(NamedTuple):
    place: str
    tags: frozenset[str]
    # By language.
    names: dict[str, str]


def read_headings(rows: Iterable[Row]) -> list[Heading]:
    """The headings, those with the most tags first."""
    headings = []
    for row in rows:
        place, tags, *names = row.columns("place, tags, English, Turkish")
        if place not in PLACES:
            raise row.error(f"unknown place {place}{nearest(place, PLACES)}")
        by_language = dict(zip(LANGUAGES, names, strict=True))
        headings.append(Heading(place, frozenset(tags.split(";")), by_language))
    return sorted(headings, key=lambda heading: -len(heading.tags))
