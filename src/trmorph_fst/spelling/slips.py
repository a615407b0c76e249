"""The slips of grammar/slips.tsv, as the grids that the kernel's search reads."""

from array import array
from collections.abc import Sequence

from trmorph_fst.base.letters import lower
from trmorph_fst.kernel.nearby import SlipCosts
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.slips import Pairs, SlipRules
from trmorph_fst.spec.tags import PROPER_SYMBOL
from trmorph_fst.storage.table import SPEECH

# The kernel's cost for what cannot happen.
_NEVER = 30_000
# A keyboard without İ has I for it, so this key stands for two letters.
_EITHER_I = "I"


class Slips:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._letters: list[str] = table.file.json("letters", [str])
        self._ascii: dict[str, str] = table.file.json("ascii", {str: str})
        self._optional: dict[str, str] = table.file.json("optional", {str: str})
        self._rules = SlipRules(table.rows("slips.tsv"), self._letters)
        self.costs, self.alone = self._rules.costs, self._rules.alone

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
        rows = self._rules.clitics.get(" ".join([entry_of(parse), *parse.tags[:1]]))
        if rows is None:
            return self.costs["space"]
        fitting = (cost for pattern, cost in rows if pattern.search(lower(before)))
        return min(fitting, default=self.costs["clash"])

    def _tabulate(self, ascii_cost: int) -> SlipCosts:
        costs, letters, pairs = self.costs, self._letters, self._rules.pairs
        free = {(letter, letter): 0 for letter in letters}
        free |= {(plain, full): ascii_cost for full, plain in self._ascii.items()}
        free |= dict.fromkeys(self._optional.items(), costs["circumflex"])
        free |= {(_EITHER_I, "ı"): 0, (_EITHER_I, "i"): ascii_cost}
        twice = [(letter, letter) for letter in letters]
        # No slip brings in a circumflex, a hyphen or a full stop that was not typed.
        plain = [letter for letter in letters if letter.isalpha() and letter not in self._optional]
        replaced = dict.fromkeys(plain, costs["replaced"])
        omitted = (
            dict.fromkeys(plain, costs["omitted"]) | self._rules.silent | {"'": costs["apostrophe"]}
        )
        doubled = dict.fromkeys(twice, costs["doubled"])
        undoubled = {(letter, letter): costs["undoubled"] for letter in plain}
        grids = {
            "free": self._grid(_NEVER, {}, free),
            "harmony": self._grid(_NEVER, {}, pairs["harmony"]),
            "replaced": self._grid(_NEVER, replaced, pairs["keys"], pairs["confused"]),
            "added": self._grid(costs["added"], self._rules.silent, pairs["keys"], doubled),
            "omitted": self._grid(_NEVER, omitted, undoubled),
        }
        names, labels = self._table.names, self._table.labels
        capitals = bytes(
            name == PROPER_SYMBOL or (len(name) == 1 and name.isupper()) for name in names
        )
        return SlipCosts(self._width, grids, costs, labels[SPEECH], capitals)

    def _grid(self, default: int, by_letter: dict[str, int], *cheaper: Pairs) -> Sequence[int]:
        """A grid with the same cost for a letter at every key, but for some pairs of the two."""
        row = [default] * self._width
        for letter, cost in by_letter.items():
            row[self._keys[letter]] = cost
        grid = array("h", row * self._width)
        for pairs in cheaper:
            for (key, letter), less in pairs.items():
                cell = self._keys[key] * self._width + self._keys[letter]
                grid[cell] = min(grid[cell], less)
        return grid
