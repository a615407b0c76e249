"""grammar/preferences.tsv."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row


class Preference(NamedTuple):
    meant: re.Pattern[str]
    not_meant: re.Pattern[str]


def read_preferences(rows: Iterable[Row]) -> list[Preference]:
    return [
        Preference(*map(row.pattern, row.columns("meant, not meant, example", 2)[:2]))
        for row in rows
    ]
