"""grammar/slips.tsv, which the compiler and the runtime both read."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import permutations

from trmorph_fst.errors import InputError
from trmorph_fst.spec.orthography import Rewrite, read_rewrite
from trmorph_fst.spec.rows import Row, nearest, shipped_rows
from trmorph_fst.storage.model import NAT

_MAX_COST = 50
_SINGLE_KINDS = (
    *("replaced", "omitted", "added", "swapped", "doubled", "undoubled"),
    *("ascii", "ascii-mixed", "circumflex", "harmony-again"),
    *("apostrophe", "capital", "speech", "space", "clash"),
)
# A file that lacks one of these has this release's cost for it.
_OPTIONAL_KINDS = ("initial", "vowels", "vowels-each")
_LETTER_KINDS = (
    *("keys", "confused", "typed", "habit", "silent", "dropped", "extra", "harmony"),
    *("rewrite", "clitic", "alone"),
)
_KINDS = _SINGLE_KINDS + _OPTIONAL_KINDS + _LETTER_KINDS

Pairs = dict[tuple[str, str], int]
CliticRows = list[tuple[re.Pattern[str], int]]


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
        self.pairs: dict[str, Pairs] = {
            kind: {} for kind in ("keys", "confused", "typed", "habit", "harmony")
        }
        # What it costs to leave a letter out, and to add it.
        self.dropped: dict[str, int] = {}
        self.extra: dict[str, int] = {}
        self.rewrites: list[tuple[Rewrite, int]] = []
        self.clitics: dict[str, CliticRows] = {}
        for row in rows:
            self._read(row)
        for kind in _SINGLE_KINDS:
            if kind not in self.costs:
                raise InputError(f"slips.tsv: there is no row for {kind}")
        if missing := set(_OPTIONAL_KINDS).difference(self.costs):
            for row in shipped_rows("slips.tsv"):
                if row.cells[0] in missing:
                    self._read(row)

    def _read(self, row: Row) -> None:
        kind, number, letters, after = row.columns("kind, cost, letters, after", 2)
        # The kernel prunes on the promise that a branch never gets cheaper.
        cost = _cost(row, number, -_MAX_COST if kind == "clitic" else 0)
        groups = letters.split()
        if kind in _SINGLE_KINDS + _OPTIONAL_KINDS:
            self.costs[kind] = cost
        elif kind not in _LETTER_KINDS:
            raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")
        elif kind == "rewrite":
            row.columns("kind, cost, pattern, replacement")
            self.rewrites.append((read_rewrite(row, letters, after), cost))
        elif kind == "clitic":
            self.clitics.setdefault(letters, []).append((row.letter_pattern(after), cost))
        elif strange := set("".join(groups)).difference(self._letters):
            raise row.error(f"{min(strange)} is not a letter of alphabet.toml")
        elif kind == "alone":
            self.alone.update(groups)
        elif kind in ("silent", "dropped", "extra"):
            self.dropped |= dict.fromkeys(groups if kind != "extra" else (), cost)
            self.extra |= dict.fromkeys(groups if kind != "dropped" else (), cost)
        elif kind in ("typed", "habit"):
            if any(len(group) != 2 for group in groups):
                raise row.error("each group is two letters: the one typed, and the one meant")
            self.pairs[kind] |= {(group[0], group[1]): cost for group in groups}
        else:
            within = (pair for group in groups for pair in permutations(group, 2))
            for pair in _neighbours(groups) if kind == "keys" else within:
                self.pairs[kind][pair] = min(cost, self.pairs[kind].get(pair, cost))
