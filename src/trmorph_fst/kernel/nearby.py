"""The search of a machine for the words that lie a few slips from what was typed.

It walks the machine and the typed keys together, and may spend a slip at any step. A branch ends
when its slips are spent and the next key cannot follow, or when it costs too much to matter.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from trmorph_fst.kernel.counts import Counts
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Parse, Symbols
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.kernel.walk import Machine
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import CLASS, END, MAX_WORD_LENGTH, ROOT_TAG

# A cost in the grids for what cannot happen. It is above any ceiling.
NEVER = 30_000
MAX_CEILING = 20_000
# What a branch has still to pay for its word, at the least: long words are never the commonest.
LEAST_WORD_COST = 3 * NAT
LEAST_LETTER_COST = NAT // 2
COSTLY_LETTERS = 12

# Arcs on one path. Less than a path holds, and than Python's stack does when interpreted.
MAX_DEPTH = 200
# Weighing a whole path takes about as long as this many steps.
STEPS_TO_WEIGH = 12
# What a branch has been through.
OUT_OF_HARMONY = 1
IN_SUFFIX = 2
SPOKEN = 4
HAS_CAPITAL = 8


class SlipCosts:
    """What each slip costs. A grid has a row for each key and a column for each label.

    A key is the label of the letter typed, or 0 for any other character.
    """

    def __init__(
        self,
        width: int,
        grids: dict[str, Sequence[int]],
        costs: dict[str, int],
        speech: int,
        capitals: bytes,
    ) -> None:
        self.width = width
        # The key stands for the label: freely, against a suffix's harmony, or by any other slip.
        self.free = grids["free"]
        self.harmony = grids["harmony"]
        self.replaced = grids["replaced"]
        # The label was typed in excess beside the key; the label was left out after the key.
        self.added = grids["added"]
        self.omitted = grids["omitted"]
        self.swapped_cost = costs["swapped"]
        self.harmony_again_cost = costs["harmony-again"]
        self.initial_cost = costs["initial"]
        self.capital_cost = costs["capital"]
        self.speech_cost = costs["speech"]
        self.speech = speech
        # For each output label, whether a word that has it needs a capital.
        self.capitals = capitals
        if width <= END or {len(grid) for grid in grids.values()} != {width * width}:
            raise ValueError("a grid of slips has the wrong size")
        # The labels that some slip can take, as the machines mask them.
        self.slipped = self._slipped_labels()
        self.wanted = array("Q", [self._next_letters(at // 2, at % 2) for at in range(2 * width)])

    def _slipped_labels(self) -> int:
        bits = label_mask(self.speech)
        for cell in range(self.width * self.width):
            if min(self.harmony[cell], self.replaced[cell], self.omitted[cell]) < NEVER:
                bits |= label_mask(cell % self.width)
        return bits

    def _next_letters(self, key: int, is_out_of_harmony: int) -> int:
        bits = label_mask(END) if key == END else 0
        for label in range(self.width):
            cell = key * self.width + label
            if self.free[cell] < NEVER or (is_out_of_harmony and self.harmony[cell] < NEVER):
                bits |= label_mask(label)
        return bits


class Near:
    """A word that was found: its likeliest parse, and what it and its slips cost together."""

    def __init__(self, parse: Parse, cost: int, slip_cost: int, is_spoken: bool) -> None:
        self.parse = parse
        self.slip_cost = slip_cost
        self.cost = cost
        self.is_spoken = is_spoken


class Search:
    """The working memory and the step budget of the searches for one word. Never shared."""

    def __init__(self, symbols: Symbols, scorer: Scorer, words: Counts, steps: int) -> None:
        self.symbols = symbols
        self.scorer = scorer
        self.words = words
        self.steps = steps
        self.keys = array("i", bytes(4 * (MAX_WORD_LENGTH + 2)))
        # Both are paths, as a parse keeps them: what the path wrote, and what it read.
        self.path_owner = bytearray(3 * MAX_DEPTH)
        self.path = self.path_owner
        self.spelled_owner = bytearray(3 * MAX_DEPTH)
        self.spelled = self.spelled_owner

    def near(
        self,
        machine: Machine,
        roots: dict[int, int] | None,
        costs: SlipCosts,
        keys: list[int],
        slips: int,
        has_capital: bool,
        is_suffix: bool,
        ceiling: int,
        beam: int,
    ) -> list[Near]:
        """The words within `slips` counted slips, at most `ceiling` and `beam` above the best.

        `roots` is a trie that narrows an open machine. A name takes a slip unless `has_capital`.
        With `is_suffix`, all the vowels are taken to follow harmony, as a clitic's do.
        """
        if len(keys) > MAX_WORD_LENGTH:
            return []
        if len(costs.capitals) != self.symbols.count:
            raise ValueError("the slips are those of another table")
        self.costs = costs
        self.length = 0
        for key in keys:
            self.keys[self.length] = key if END < key < self.costs.width else 0
            self.length += 1
        self.keys[self.length] = END
        self.machine = machine
        self.roots = roots
        self.history = (HAS_CAPITAL if has_capital else 0) | (IN_SUFFIX if is_suffix else 0)
        self.depth = 0
        self.least_cost = LEAST_WORD_COST + LEAST_LETTER_COST * min(
            max(self.length - 2 - slips, 0), COSTLY_LETTERS
        )
        self.ceiling = min(ceiling, MAX_CEILING)
        self.beam = beam
        self.found: dict[str, Near] = {}
        # The nearest words go first: they lower the ceiling, and the budget is not spent on others.
        for allowed in range(slips + 1):
            self._arrive(0, -1 if roots is None else 0, 0, 0, 0, allowed, 0)
        words = []
        for near in self.found.values():
            if near.cost <= self.ceiling:
                words.append(near)
        return words

    def _arrive(
        self, at: int, node: int, position: int, size: int, letters: int, slips: int, cost: int
    ) -> int:
        """Go on from between two letters, where a key may have been added or two swapped."""
        if cost + self.least_cost > self.ceiling:
            return 0
        self._expand(at, node, position, size, letters, slips, cost, slips > 0)
        if slips == 0 or position == self.length:
            return 0
        width = self.costs.width
        key = self.keys[position]
        following = self.keys[position + 1]
        before = self.keys[position - 1] if position else END
        added = min(
            self.costs.added[before * width + key], self.costs.added[following * width + key]
        )
        if position == 0:
            cost += self.costs.initial_cost
        self._arrive(at, node, position + 1, size, letters, slips - 1, cost + added)
        if following == END:
            return 0
        cost += self.costs.swapped_cost
        if following != key:
            self.keys[position], self.keys[position + 1] = following, key
            self._expand(at, node, position, size, letters, slips - 1, cost, False)
            self.keys[position], self.keys[position + 1] = key, following
        third = self.keys[position + 2]
        if slips > 1 and third != END and third != key:
            # Two slips in one place: a key added between two that were swapped.
            cost += self.costs.added[key * width + following]
            self.keys[position + 1], self.keys[position + 2] = third, key
            self._expand(at, node, position + 1, size, letters, slips - 2, cost, False)
            self.keys[position + 1], self.keys[position + 2] = following, third
        return 0

    def _expand(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        slips: int,
        cost: int,
        may_slip: bool,
    ) -> int:
        """Try each arc of a state that the key, or a slip, can take."""
        if cost + self.least_cost > self.ceiling or self.steps <= 0 or self.depth == MAX_DEPTH:
            return 0
        self.steps -= 1
        self.depth += 1
        key = self.keys[position]
        here = self._wanted(position)
        ahead = self._wanted(position + 1) if key != END else 0
        # An arc that leaves no slip must lead to where this key or the next can be read.
        is_last = slips == (1 if may_slip else 0)
        slipped = self.costs.slipped if may_slip else 0
        viable = here | ahead if may_slip else ahead
        while True:
            arc = self.machine.arcs[at + 1]
            label = arc_input(arc)
            if label == 0:
                if may_slip or self.machine.arcs[at] & here:
                    self._take(at, node, position, size, letters, slips, cost, may_slip)
            elif label == END:
                # A path with slips to spare was kept in an earlier round.
                if key == END and slips == 0:
                    self._keep(size, letters, cost)
            elif (here | slipped) & label_mask(label):
                is_free = slips > 0 and here & label_mask(label) != 0
                if not is_last or is_free or self.machine.arcs[at] & viable:
                    self._take(at, node, position, size, letters, slips, cost, may_slip)
            elif not may_slip and self.costs.width <= 64 and here < label_mask(label):
                # The arcs are sorted, and the key cannot be any later letter.
                break
            if is_last_arc(arc):
                break
            at += 2
        self.depth -= 1
        return 0

    def _wanted(self, position: int) -> int:
        """The labels that a key can be read as without a slip, as the machines mask them."""
        return self.costs.wanted[2 * self.keys[position] + (self.history & OUT_OF_HARMONY)]

    def _take(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        slips: int,
        cost: int,
        may_slip: bool,
    ) -> int:
        """Write an arc's output, and go on to what it reads."""
        arc = self.machine.arcs[at + 1]
        label = arc_input(arc)
        written = arc_output(arc)
        history = self.history
        if written:
            kind = self.symbols.kinds[written]
            if node >= 0:
                assert self.roots is not None
                node = self.roots.get(trie_key(node, written), -1)
                if node < 0:
                    return 0
                if kind == CLASS:
                    node = -1
            if self.costs.capitals[written] and not history & HAS_CAPITAL:
                if slips == 0:
                    return 0
                slips -= 1
                may_slip = may_slip and slips > 0
                cost += self.costs.capital_cost
                self.history |= HAS_CAPITAL
            if kind >= ROOT_TAG:
                self.history |= IN_SUFFIX
            self.path[size] = written & 0xFF
            self.path[size + 1] = written >> 8
            self.path[size + 2] = letters + (label != 0 and label != self.costs.speech)
            size += 3

        if label == 0:
            self._expand(arc_target(arc), node, position, size, letters, slips, cost, may_slip)
        elif label == self.costs.speech:
            if slips:
                self.history |= SPOKEN
                cost += self.costs.speech_cost
                self._arrive(arc_target(arc), node, position, size, letters, slips - 1, cost)
        elif label < self.costs.width and letters < MAX_WORD_LENGTH:
            self._read(at, node, position, size, letters, slips, cost, may_slip)
        self.history = history
        return 0

    def _read(
        self,
        at: int,
        node: int,
        position: int,
        size: int,
        letters: int,
        slips: int,
        cost: int,
        may_slip: bool,
    ) -> int:
        """Take an arc's letter as one that was left out, and as the next key."""
        follows = self.machine.arcs[at]
        arc = self.machine.arcs[at + 1]
        label = arc_input(arc)
        self.spelled[3 * letters] = label & 0xFF
        self.spelled[3 * letters + 1] = label >> 8
        initial = self.costs.initial_cost if letters == 0 else 0
        letters += 1
        if may_slip and (slips > 1 or follows & self._wanted(position)):
            before = self.keys[position - 1] if position else END
            price = self.costs.omitted[before * self.costs.width + label] + initial
            self._arrive(arc_target(arc), node, position, size, letters, slips - 1, cost + price)
        if position == self.length:
            return 0

        cell = self.keys[position] * self.costs.width + label
        price = self.costs.free[cell]
        if price == NEVER:
            price = self.costs.harmony[cell] if self.history & IN_SUFFIX else NEVER
            if price < NEVER and self.history & OUT_OF_HARMONY:
                price = self.costs.harmony_again_cost
            elif may_slip:
                slips -= 1
                if price < NEVER:
                    self.history |= OUT_OF_HARMONY
                else:
                    price = self.costs.replaced[cell] + initial
            else:
                return 0
        if slips or follows & self._wanted(position + 1):
            self._arrive(arc_target(arc), node, position + 1, size, letters, slips, cost + price)
        return 0

    def _keep(self, size: int, letters: int, slip_cost: int) -> int:
        word = self.symbols.text(self.spelled, 0, 3 * letters)
        is_counted = self.history & SPOKEN == 0 and self.roots is None
        if is_counted and slip_cost + self.words.least_word_cost(word) > self.ceiling:
            return 0
        self.steps -= STEPS_TO_WEIGH
        parse = self.symbols.parse(word, bytes(self.path[:size]))
        is_spoken = self.history & SPOKEN != 0
        cost = slip_cost + self._word_cost(parse, is_spoken)
        if cost <= self.ceiling:
            rival = self.found.get(word)
            if rival is None or cost < rival.cost:
                self.found[word] = Near(parse, cost, slip_cost, is_spoken)
                self.ceiling = min(self.ceiling, cost + self.beam)
        return 0

    def _word_cost(self, parse: Parse, is_spoken: bool) -> int:
        if not is_spoken and self.roots is None:
            return self.words.word_cost(self.scorer, parse, parse._word)
        # The counts are of the standard spelling, and know nothing of the user's words.
        self.scorer.weigh(parse, None, None)
        return parse._cost
