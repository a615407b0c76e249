"""grammar/search.tsv."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets


class SearchSets(NamedTuple):
    kept_derivations: Members
    softened: Members
    spellings: Members
    endings: Members
    endings_after_vowels: Members
    endings_after_consonants: Members
    endings_after_voiceless: Members
    voiceless: Members


def read_search_sets(rows: Iterable[Row]) -> SearchSets:
    rows = list(rows)
    for row in rows:
        name, members = row.columns("set, members")
        for member in members.split():
            if name == "softened" and len(member) != 2:
                raise row.error(f"{member} is not a pair of letters")
            if name == "spellings" and not re.fullmatch("[^=]+=[^=]+", member):
                raise row.error(f"{member} is not two entries with = between them")
            if name.startswith("endings") and not (member.isascii() and member.islower()):
                raise row.error(f"write {member} in small letters, without Turkish ones")
    return read_sets(SearchSets, "search.tsv", rows)
