"""The slips of grammar/slips.tsv, as the tables that the kernel's search reads."""

import re
from array import array
from collections.abc import Iterator, Sequence
from itertools import permutations

from trmorph_fst.errors import InputError
from trmorph_fst.formats.letters import lower
from trmorph_fst.formats.model import NAT
from trmorph_fst.formats.rows import Row, nearest
from trmorph_fst.formats.table import SPEECH
from trmorph_fst.runtime.kernel.nearby import SlipCosts
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.runtime.table import Table

# The kernel's cost for what cannot happen.
_NEVER = 30_000
_MAX_COST = 50
_SINGLE_KINDS = (
    *("replaced", "omitted", "added", "swapped", "doubled", "undoubled"),
    *("ascii", "ascii-mixed", "circumflex", "harmony-again"),
    *("apostrophe", "capital", "speech", "space", "clash"),
)
_LETTER_KINDS = ("keys", "confused", "silent", "harmony", "clitic", "alone")
# A keyboard without İ has I for it, so this key stands for two letters.
_EITHER_I = "I"

_Pairs = dict[tuple[str, str], int]


def _neighbours(rows: list[str]) -> Iterator[tuple[str, str]]:
    places = {key: (y, 2 * x + y) for y, row in enumerate(rows) for x, key in enumerate(row)}
    for (one, (y, x)), (other, (other_y, other_x)) in permutations(places.items(), 2):
        if (abs(y - other_y), abs(x - other_x)) in ((0, 2), (1, 1)):
            yield one, other


def _cost(row: Row, text: str, least: int) -> int:
    if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text) or not least <= float(text) <= _MAX_COST:
        raise row.error(f"the cost {text} is not a number from {least} to {_MAX_COST}")
    return round(float(text) * NAT)


class Slips:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._letters: list[str] = table.file.json("letters", [str])
        self._ascii: dict[str, str] = table.file.json("ascii", {str: str})
        self._optional: dict[str, str] = table.file.json("optional", {str: str})
        self.costs: dict[str, int] = {}
        self.alone: set[str] = set()
        self._pairs: dict[str, _Pairs] = {"keys": {}, "confused": {}, "harmony": {}}
        self._silent: dict[str, int] = {}
        self._clitics: dict[str, list[tuple[re.Pattern[str], int]]] = {}
        for row in table.rows("slips.tsv"):
            self._read(row)
        for kind in _SINGLE_KINDS:
            if kind not in self.costs:
                raise InputError(f"slips.tsv: there is no row for {kind}")

        self._keys = {letter: table.labels[letter] for letter in self._letters}
        for letter, others in table.file.json("same", {str: str}).items():
            self._keys |= dict.fromkeys(others.split(), self._keys[letter])
        self._keys[_EITHER_I] = table.labels.get(_EITHER_I, 0)
        self._width = max(self._keys.values()) + 1
        self._ascii_costs = self._tabulate(self.costs["ascii"])
        self._mixed_costs = self._tabulate(self.costs["ascii-mixed"])

    def keys(self, word: str) -> list[int]:
        """A word as the kernel's keys."""
        keys = self._keys
        return [keys.get(character) or keys.get(lower(character), 0) for character in word]

    def costs_in(self, word: str) -> SlipCosts:
        """Someone who typed one Turkish letter has the keys for the others."""
        return self._mixed_costs if self._ascii.keys() & word.lower() else self._ascii_costs

    def joining(self, before: str, parse: Parse) -> int:
        """The cost of leaving out the space between a word and the one with this parse."""
        rows = self._clitics.get(" ".join([parse._entry_text(), *parse.tags[:1]]))
        if rows is None:
            return self.costs["space"]
        fitting = (cost for pattern, cost in rows if pattern.search(lower(before)))
        return min(fitting, default=self.costs["clash"])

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
            self._clitics.setdefault(letters, []).append((row.letter_pattern(after), cost))
        elif strange := set("".join(groups)).difference(self._letters):
            raise row.error(f"{min(strange)} is not a letter of alphabet.toml")
        elif kind == "alone":
            self.alone.update(groups)
        elif kind == "silent":
            self._silent |= dict.fromkeys(groups, cost)
        else:
            within = (pair for group in groups for pair in permutations(group, 2))
            for pair in _neighbours(groups) if kind == "keys" else within:
                self._pairs[kind][pair] = min(cost, self._pairs[kind].get(pair, cost))

    def _tabulate(self, ascii_cost: int) -> SlipCosts:
        costs, letters, pairs = self.costs, self._letters, self._pairs
        free = {(letter, letter): 0 for letter in letters}
        free |= {(plain, full): ascii_cost for full, plain in self._ascii.items()}
        free |= dict.fromkeys(self._optional.items(), costs["circumflex"])
        free |= {(_EITHER_I, "ı"): 0, (_EITHER_I, "i"): ascii_cost}
        twice = [(letter, letter) for letter in letters]
        # No slip brings in a circumflex, a hyphen or a full stop that was not typed.
        plain = [letter for letter in letters if letter.isalpha() and letter not in self._optional]
        replaced = dict.fromkeys(plain, costs["replaced"])
        omitted = dict.fromkeys(plain, costs["omitted"]) | self._silent | {"'": costs["apostrophe"]}
        doubled = dict.fromkeys(twice, costs["doubled"])
        undoubled = {(letter, letter): costs["undoubled"] for letter in plain}
        tables = {
            "free": self._grid(_NEVER, {}, free),
            "harmony": self._grid(_NEVER, {}, pairs["harmony"]),
            "replaced": self._grid(_NEVER, replaced, pairs["keys"], pairs["confused"]),
            "added": self._grid(costs["added"], self._silent, pairs["keys"], doubled),
            "omitted": self._grid(_NEVER, omitted, undoubled),
        }
        names, labels = self._table.names, self._table.labels
        capitals = bytes(name == "+[Prop]" or (len(name) == 1 and name.isupper()) for name in names)
        return SlipCosts(self._width, tables, costs, labels[SPEECH], capitals)

    def _grid(self, default: int, by_letter: dict[str, int], *cheaper: _Pairs) -> Sequence[int]:
        """A table with the same cost for a letter at every key, but for some pairs of the two."""
        row = [default] * self._width
        for letter, cost in by_letter.items():
            row[self._keys[letter]] = cost
        grid = array("h", row * self._width)
        for pairs in cheaper:
            for (key, letter), less in pairs.items():
                cell = self._keys[key] * self._width + self._keys[letter]
                grid[cell] = min(grid[cell], less)
        return grid
