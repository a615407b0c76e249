"""The search of a machine for the words that lie a few slips from what was typed.

It walks the machine and the typed keys together, and may spend a slip at any step. A branch ends
when its slips are spent and the next key cannot follow, or when it costs too much to matter.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from trmorph_fst.formats.model import NAT
from trmorph_fst.formats.table import CLASS, END, LAST_ARC, MAX_TRAIL, MAX_WORD_LENGTH, ROOT_TAG
from trmorph_fst.runtime.kernel.parse import Parse, Symbols
from trmorph_fst.runtime.kernel.score import Scorer
from trmorph_fst.runtime.kernel.walk import Machine

# A cost in the tables for what cannot happen. It is above any ceiling.
NEVER = 30_000
MAX_CEILING = 20_000
# No word is commoner than this, so a branch has at least this much still to pay.
LEAST_WORD_COST = 3 * NAT
# A word that the model never met is at least this rare.
UNMET_WORD_COST = 15 * NAT

LABEL = 0x7FFF
ONE = 1
# Weighing a whole path takes about as long as this many steps.
STEPS_TO_WEIGH = 12
# What a branch has been through.
IN_SUFFIX = 1
OUT_OF_HARMONY = 2
SPOKEN = 4


class SlipCosts:
    """What each slip costs. A table has a row for each key and a column for each label.

    A key is the label of the letter typed, 0 for any other character, or a number past the labels
    that the caller has given a meaning.
    """

    def __init__(
        self,
        width: int,
        tables: dict[str, Sequence[int]],
        costs: dict[str, int],
        passable: tuple[int, int],
        capitals: bytes,
    ) -> None:
        self.width = width
        # The key stands for the label: freely, freely in a suffix, or as a counted slip.
        self.free = tables["free"]
        self.harmony = tables["harmony"]
        self.replaced = tables["replaced"]
        # The key was added beside the label; the label was left out after the key.
        self.added = tables["added"]
        self.omitted = tables["omitted"]
        self.swapped_cost = costs["swapped"]
        self.harmony_again_cost = costs["harmony-again"]
        self.apostrophe_cost = costs["apostrophe"]
        self.speech_cost = costs["speech"]
        self.apostrophe, self.speech = passable
        # For each output label, whether a word that has it needs a capital.
        self.capitals = capitals
        if width <= END or {len(table) for table in tables.values()} != {(width + 1) * width}:
            raise ValueError("a table of slips has the wrong size")
        self.wanted = array("Q", [self._wanted(key) for key in range(width + 1)])

    def _wanted(self, key: int) -> int:
        """The labels that can come next at a key when no slip is left, as the machines mask them."""
        bits = ONE << (self.apostrophe & 63) | ONE << (self.speech & 63)
        for label in range(self.width):
            cell = key * self.width + label
            if label == key or self.free[cell] < NEVER or self.harmony[cell] < NEVER:
                bits |= ONE << (label & 63)
        return bits


class Near:
    """A word that was found: its likeliest parse, and what it and its slips cost together."""

    def __init__(self, parse: Parse, cost: int, slips: int, is_spoken: bool) -> None:
        self.parse = parse
        self.cost = cost
        self.slips = slips
        self.is_spoken = is_spoken


class Search:
    """The working memory and the step budget of the searches for one word. Never shared."""

    def __init__(self, symbols: Symbols, scorer: Scorer, costs: SlipCosts, steps: int) -> None:
        self.symbols = symbols
        self.scorer = scorer
        self.costs = costs
        if len(self.costs.capitals) != symbols.count:
            raise ValueError("the slips are those of another table")
        self.steps = steps
        self.keys = array("i", bytes(4 * (MAX_WORD_LENGTH + 2)))
        # Both are trails, as a parse keeps them: what the path wrote, and what it read.
        self.trail_owner = bytearray(3 * MAX_TRAIL)
        self.trail = self.trail_owner
        self.spelled_owner = bytearray(3 * MAX_TRAIL)
        self.spelled = self.spelled_owner

    def near(
        self,
        machine: Machine,
        roots: dict[int, int] | None,
        keys: list[int],
        slips: int,
        capital_cost: int,
        ceiling: int,
        beam: int,
    ) -> list[Near]:
        """The words within `slips` counted slips, at most `ceiling` and `beam` above the best.

        `roots` is a trie that narrows an open machine. A name pays `capital_cost`.
        """
        if len(keys) > MAX_WORD_LENGTH:
            return []
        self.length = 0
        for key in keys:
            self.keys[self.length] = key if END < key <= self.costs.width else 0
            self.length += 1
        self.keys[self.length] = END
        self.machine = machine
        self.roots = roots
        self.capital_cost = capital_cost
        self.ceiling = min(ceiling, MAX_CEILING)
        self.beam = beam
        self.found: dict[str, Near] = {}
        # The nearest words go first: they lower the ceiling, and the budget is not spent on others.
        for allowed in range(slips + 1):
            self.allowed = allowed
            self._arrive(0, -1 if roots is None else 0, 0, 0, 0, 0, allowed, 0, 0)
        words = []
        for near in self.found.values():
            if near.cost <= self.ceiling:
                words.append(near)
        return words

    def _arrive(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        depth: int,
        slips: int,
        cost: int,
        history: int,
    ) -> int:
        """Go on from between two letters, where a key may have been added or two swapped."""
        self._expand(at, node, position, size, letters, depth, slips, cost, history, slips > 0)
        if slips == 0 or position == self.length:
            return 0
        key = self.keys[position]
        following = self.keys[position + 1]
        before = self.keys[position - 1] if position else END
        added = min(
            self.costs.added[key * self.costs.width + min(before, self.costs.width - 1)],
            self.costs.added[key * self.costs.width + min(following, self.costs.width - 1)],
        )
        self._arrive(at, node, position + 1, size, letters, depth, slips - 1, cost + added, history)
        if following != END and following != key:
            self.keys[position], self.keys[position + 1] = following, key
            cost += self.costs.swapped_cost
            self._expand(at, node, position, size, letters, depth, slips - 1, cost, history, False)
            self.keys[position], self.keys[position + 1] = key, following
        return 0

    def _expand(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        depth: int,
        slips: int,
        cost: int,
        history: int,
        may_slip: bool,
    ) -> int:
        """Try each arc of a state."""
        if cost + LEAST_WORD_COST > self.ceiling or self.steps <= 0 or depth >= MAX_TRAIL:
            return 0
        self.steps -= 1
        key = self.keys[position]
        here = self.costs.wanted[key]
        ahead = self.costs.wanted[self.keys[position + 1]] if key != END else 0
        at -= 2
        arc = 0
        while not arc & LAST_ARC:
            at += 2
            arc = self.machine.arcs[at + 1]
            label = arc & LABEL
            if label == END:
                # A path with slips to spare was kept in an earlier round.
                if key == END and slips == 0:
                    self._keep(size, letters, cost, history)
                continue
            if not may_slip and label and not here >> (label & 63) & 1:
                continue
            follows = self.machine.arcs[at]
            is_silent = label == 0 or label == self.costs.speech
            if not (follows & (here if is_silent else here | ahead) or slips):
                continue

            written = arc >> 16 & 0xFFFF
            child, after = node, history
            if written:
                kind = self.symbols.kinds[written]
                if node >= 0:
                    assert self.roots is not None
                    child = self.roots.get(node << 16 | written, -1)
                    if child < 0:
                        continue
                    if kind == CLASS:
                        child = -1
                if kind >= ROOT_TAG:
                    after |= IN_SUFFIX
                self.trail[size] = written & 0xFF
                self.trail[size + 1] = written >> 8
                self.trail[size + 2] = letters + (not is_silent)
            end = size + 3 if written else size
            target = arc >> 32
            if is_silent:
                if may_slip or follows & here:
                    paid = cost + self.costs.speech_cost if label else cost
                    after |= SPOKEN if label else 0
                    self._expand(
                        target, child, position, end, letters, depth + 1, slips, paid, after, may_slip
                    )
            elif label < self.costs.width and letters < MAX_WORD_LENGTH:
                self._read(
                    at, child, position, end, letters, depth + 1, slips, cost, after, may_slip
                )
        return 0

    def _read(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        depth: int,
        slips: int,
        cost: int,
        history: int,
        may_slip: bool,
    ) -> int:
        """Take an arc that reads a letter: as the next key, or as one that was left out."""
        follows = self.machine.arcs[at]
        arc = self.machine.arcs[at + 1]
        label = arc & LABEL
        target = arc >> 32
        key = self.keys[position]
        self.spelled[3 * letters] = label & 0xFF
        self.spelled[3 * letters + 1] = label >> 8
        letters += 1

        if key != END:
            cell = key * self.costs.width + label
            left, after = slips, history
            price = self.costs.free[cell]
            if price == NEVER and history & IN_SUFFIX and self.costs.harmony[cell] < NEVER:
                is_again = history & OUT_OF_HARMONY
                price = self.costs.harmony_again_cost if is_again else self.costs.harmony[cell]
                after |= OUT_OF_HARMONY
            if price == NEVER and may_slip:
                price = self.costs.replaced[cell]
                left -= 1
            if price < NEVER and (left or follows & self.costs.wanted[self.keys[position + 1]]):
                self._arrive(
                    target, node, position + 1, size, letters, depth, left, cost + price, after
                )

        if label == self.costs.apostrophe:
            cost += self.costs.apostrophe_cost
        elif may_slip:
            before = self.keys[position - 1] if position else END
            cost += self.costs.omitted[before * self.costs.width + label]
            slips -= 1
        else:
            return 0
        if slips or follows & self.costs.wanted[key]:
            self._arrive(target, node, position, size, letters, depth, slips, cost, history)
        return 0

    def _keep(self, size: int, letters: int, cost: int, history: int) -> int:
        self.steps -= STEPS_TO_WEIGH
        word = self.symbols.text(self.spelled, 0, 3 * letters)
        parse = self.symbols.parse(word, bytes(self.trail[:size]))
        cost += self._word_cost(parse, history & SPOKEN != 0)
        for index in range(0, size, 3):
            if self.costs.capitals[self.trail[index] | self.trail[index + 1] << 8]:
                cost += self.capital_cost
                break
        if cost <= self.ceiling:
            rival = self.found.get(word)
            if rival is None or cost < rival.cost:
                self.found[word] = Near(parse, cost, self.allowed, history & SPOKEN != 0)
                self.ceiling = min(self.ceiling, cost + self.beam)
        return 0

    def _word_cost(self, parse: Parse, is_spoken: bool) -> int:
        """How rare a word is, by its own count and by its root and suffixes.

        The count alone would trust the misspellings in the counted text that chance to parse.
        """
        self.scorer.weigh(parse, None, None)
        if is_spoken or self.roots is not None:
            return parse._cost
        counted = self.scorer.cost(self.scorer.word_key(parse), -1)
        if counted < 0:
            counted = max(parse._cost, UNMET_WORD_COST)
        return (3 * counted + parse._cost) // 4
