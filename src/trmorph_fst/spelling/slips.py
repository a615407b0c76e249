"""The slips of grammar/slips.tsv, as the grids that the kernel's search reads."""

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.base.letters import lower
from trmorph_fst.kernel.nearby import SlipCosts
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.phrases import read_phrases
from trmorph_fst.spec.slips import CliticRows, Pairs, SlipRules
from trmorph_fst.spec.tags import PROPER_SYMBOL
from trmorph_fst.storage.table import SPEECH

# The kernel's cost for what cannot happen.
_NEVER = 30_000
_CHARACTERS_KEPT = 1000
# A keyboard without İ has I for it, so this key stands for two letters.
_EITHER_I = "I"


class Slips:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._letters: list[str] = table.file.json("letters", [str])
        self.ascii: dict[str, str] = table.file.json("ascii", {str: str})
        self._optional: dict[str, str] = table.file.json("optional", {str: str})
        self._rules = SlipRules(table.rows("slips.tsv"), self._letters)
        self.costs, self.alone = self._rules.costs, self._rules.alone

        self._clitic_entries = {key.partition(" ")[0] for key in self._rules.clitics}
        self._keys = {letter: table.labels[letter] for letter in self._letters}
        for letter, others in table.file.json("same", {str: str}).items():
            self._keys |= dict.fromkeys(others.split(), self._keys[letter])
        self._keys[_EITHER_I] = table.labels.get(_EITHER_I, 0)
        self._key_of = WordCache(self._find_key, _CHARACTERS_KEPT).__getitem__
        self._width = max(self._keys.values()) + 1

    @cached_property
    def phrases(self) -> dict[str, tuple[str, ...]]:
        """The words of each phrase that people run together, by the entry that they make."""
        return {one.joined: one.words for one in read_phrases(self._table.rows("phrases.tsv"))}

    @cached_property
    def _ascii_costs(self) -> SlipCosts:
        return self._tabulate(self.costs["ascii"])

    @cached_property
    def _mixed_costs(self) -> SlipCosts:
        return self._tabulate(self.costs["ascii-mixed"])

    @cached_property
    def letter_costs(self) -> SlipCosts:
        """For a search with no slips, in which a missing Turkish letter costs nothing."""
        return self._with_only(self._free(0, {}), {})

    @cached_property
    def vowel_costs(self) -> SlipCosts:
        """For a search whose only slip is a vowel left out."""
        vowels = (one for one in self._letters if one in VOWELS and one not in self._optional)
        free = self._free(self.costs["ascii"], self._rules.pairs["habit"])
        return self._with_only(free, dict.fromkeys(vowels, self.costs["vowels-each"]))

    def keys(self, word: str) -> list[int]:
        """A word as the kernel's keys."""
        return list(map(self._key_of, word))

    def _find_key(self, character: str) -> int:
        return self._keys.get(character) or self._keys.get(lower(character), 0)

    def costs_in(self, word: str) -> SlipCosts:
        """Someone who typed one Turkish letter has the keys for the others."""
        return self._mixed_costs if self.ascii.keys() & word.lower() else self._ascii_costs

    def rewritten(self, word: str) -> Iterator[tuple[str, int]]:
        """A word in lower case with one `rewrite` undone at one place, and what that costs."""
        for (pattern, replacement), cost in self._rules.rewrites:
            for found in pattern.finditer(word) if pattern.search(word) else ():
                yield word[: found.start()] + found.expand(replacement) + word[found.end() :], cost

    def clitic_rows(self, parse: Parse) -> CliticRows:
        """What it costs to join a word to others of each pattern. Most words have no rows."""
        if (entry := entry_of(parse)) not in self._clitic_entries:
            return []
        return self._rules.clitics.get(" ".join([entry, *parse.tags[:1]]), [])

    def joining(self, before: str, rows: CliticRows) -> int:
        """The cost of leaving out the space between a word and one with these rows."""
        fitting = [cost for pattern, cost in rows if pattern.search(lower(before))]
        return min(fitting, default=self.costs["clash" if rows else "space"])

    def _free(self, ascii_cost: int, habits: Pairs) -> Sequence[int]:
        costs, letters = self.costs, self._letters
        free = {(letter, letter): 0 for letter in letters}
        free |= {(plain, full): ascii_cost for full, plain in self.ascii.items()}
        free |= dict.fromkeys(self._optional.items(), costs["circumflex"])
        free |= {(_EITHER_I, "ı"): 0, (_EITHER_I, "i"): ascii_cost}
        return self._grid(_NEVER, {}, free, habits)

    def _with_only(self, free: Sequence[int], omitted: dict[str, int]) -> SlipCosts:
        grids = dict.fromkeys(("harmony", "replaced", "added"), self._grid(_NEVER, {}))
        grids |= {"free": free, "omitted": self._grid(_NEVER, omitted)}
        return self._slip_costs(grids, self.costs | {"swapped": _NEVER})

    def _tabulate(self, ascii_cost: int) -> SlipCosts:
        costs, letters, pairs = self.costs, self._letters, self._rules.pairs
        twice = [(letter, letter) for letter in letters]
        # No slip brings in a circumflex, a hyphen or a full stop that was not typed.
        plain = [letter for letter in letters if letter.isalpha() and letter not in self._optional]
        replaced = dict.fromkeys(plain, costs["replaced"])
        omitted = (
            dict.fromkeys(plain, costs["omitted"])
            | self._rules.dropped
            | {"'": costs["apostrophe"]}
        )
        doubled = dict.fromkeys(twice, costs["doubled"])
        undoubled = {(letter, letter): costs["undoubled"] for letter in plain}
        grids = {
            "free": self._free(ascii_cost, pairs["habit"]),
            "harmony": self._grid(_NEVER, {}, pairs["harmony"]),
            "replaced": self._grid(
                _NEVER, replaced, pairs["keys"], pairs["confused"], pairs["typed"]
            ),
            "added": self._grid(costs["added"], self._rules.extra, pairs["keys"], doubled),
            "omitted": self._grid(_NEVER, omitted, undoubled),
        }
        return self._slip_costs(grids, costs)

    def _slip_costs(self, grids: dict[str, Sequence[int]], costs: dict[str, int]) -> SlipCosts:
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
