"""grammar/slips.tsv, which the compiler and the runtime both read."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import permutations

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row, nearest
from trmorph_fst.storage.model import NAT

_MAX_COST = 50
_SINGLE_KINDS = (
    *("replaced", "omitted", "added", "swapped", "doubled", "undoubled"),
    *("ascii", "ascii-mixed", "circumflex", "harmony-again"),
    *("apostrophe", "capital", "speech", "space", "clash"),
)
_LETTER_KINDS = ("keys", "confused", "silent", "harmony", "clitic", "alone")

Pairs = dict[tuple[str, str], int]


def _neighbours(rows: list[str]) -> Iterator[tuple[str, str]]:
    places = {key: (y, 2 * x + y) for y, row in enumerate(rows) for x, key in enumerate(row)}
    for (one, (y, x)), (other, (other_y, other_x)) in permutations(places.items(), 2):
        if (abs(y - other_y), abs(x - other_x)) in ((0, 2), (1, 1)):
            yield one, other


def _cost(row: Row, text: str, least: int) -> int:
    if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text) or not least <= float(text) <= _MAX_COST:
        raise row.error(f"the cost {text} is not a number from {least} to {_MAX_COST}")
    return round(float(text) * NAT)


class SlipRules:
    def __init__(self, rows: Iterable[Row], letters: Collection[str]) -> None:
        self._letters = letters
        self.costs: dict[str, int] = {}
        self.alone: set[str] = set()
        self.pairs: dict[str, Pairs] = {"keys": {}, "confused": {}, "harmony": {}}
        self.silent: dict[str, int] = {}
        self.clitics: dict[str, list[tuple[re.Pattern[str], int]]] = {}
        for row in rows:
            self._read(row)
        for kind in _SINGLE_KINDS:
            if kind not in self.costs:
                raise InputError(f"slips.tsv: there is no row for {kind}")

    def _read(self, row: Row) -> None:
        kind, number, letters, after = row.columns("kind, cost, letters, after", 2)
        # The kernel prunes on the promise that a branch never gets cheaper.
        cost = _cost(row, number, -_MAX_COST if kind == "clitic" else 0)
        groups = letters.split()
        if kind in _SINGLE_KINDS:
            self.costs[kind] = cost
        elif kind not in _LETTER_KINDS:
            raise row.error(f"unknown kind {kind}{nearest(kind, _SINGLE_KINDS + _LETTER_KINDS)}")
        elif kind == "clitic":
            self.clitics.setdefault(letters, []).append((row.letter_pattern(after), cost))
        elif strange := set("".join(groups)).difference(self._letters):
            raise row.error(f"{min(strange)} is not a letter of alphabet.toml")
        elif kind == "alone":
            self.alone.update(groups)
        elif kind == "silent":
            self.silent |= dict.fromkeys(groups, cost)
        else:
            within = (pair for group in groups for pair in permutations(group, 2))
            for pair in _neighbours(groups) if kind == "keys" else within:
                self.pairs[kind][pair] = min(cost, self.pairs[kind].get(pair, cost))
