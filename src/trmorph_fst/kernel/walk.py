"""The depth-first walk that finds every path of a machine for one input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED, Parse, Symbols
from trmorph_fst.storage.table import CLASS, END, MAX_PATH_LENGTH, MAX_PATHS, MAX_WORD_LENGTH

MAX_INPUT = 250
# Between these two, every character of the alphabet but the apostrophe is a letter.
FIRST_LETTER = 0x41
LAST_LETTER = 0x2000
# Where a walk is in a trie of roots, when it is at no node.
PAST_ROOT = -1
NO_SUCH_ROOT = -2
# A symbol on the walk's stack is its label, and above it how many letters had been read.
POSITION_SHIFT = 16
MAX_STEPS = 200_000
FOUND_BYTES = 1 << 18


class Machine:
    """A flat transducer whose arcs are known to stay inside it."""

    def __init__(self, arcs: Sequence[int], symbols: Symbols) -> None:
        if len(arcs) == 0:
            raise ValueError("a machine has no arcs")
        self.arcs = arcs
        self.start = address_of(self.arcs)
        # Interpreted, the check would take seconds, and Python's own bounds checks stand in.
        if COMPILED and not self._is_sound(symbols.count):
            raise ValueError("an arc points outside the machine or its symbols")

    def _is_sound(self, labels: int) -> bool:
        size = len(self.arcs)
        if size % 2 or not is_last_arc(self.arcs[size - 1]):
            return False
        for at in range(1, size, 2):
            arc = self.arcs[at]
            target = arc_target(arc)
            if (
                target >= size
                or target & 1
                or arc_input(arc) >= labels
                or arc_output(arc) >= labels
            ):
                return False
        return True


class Walker:
    """The working memory of one walk. A thread borrows one for each call."""

    def __init__(self, symbols: Symbols, passable: tuple[int, int]) -> None:
        self.symbols = symbols
        # What tolerant analysis may pass without reading: the apostrophe and the mark of speech.
        self.apostrophe, self.speech = passable
        self.loose_bits = zeros(64)
        self._gather_loose_bits()
        self.input = zeros(MAX_INPUT + 2)
        self.wanted = zeros(MAX_INPUT + 2)
        self.path = zeros(MAX_PATH_LENGTH)
        self.ends = zeros(MAX_PATHS + 1)
        self.found_owner = bytearray(FOUND_BYTES)
        self.found = self.found_owner
        self.length = 0
        self.count = 0
        self.steps = 0
        self.is_loose = False
        self.is_tolerant = False
        self.only_letters = False
        self.roots: dict[int, int] | None = None
        # For lemmas.py, which weighs the paths where they lie. With symbols, it would close a
        # cycle that the garbage collector cannot see.
        self.scratch = Parse.__new__(Parse)
        self.scratch._entry = None
        self.identities = zeros(MAX_PATHS)

    def _gather_loose_bits(self) -> None:
        for label in range(self.symbols.count):
            self.loose_bits[self.symbols.loose[label] & 63] |= label_mask(label)

    def read(self, word: str) -> bool:
        """Take a word as the input. False if it is too long or not in the alphabet."""
        self.only_letters = False
        length = len(word)
        if length > MAX_WORD_LENGTH:
            return False
        symbols = self.symbols
        known = len(symbols.folding)
        only_letters = True
        for at in range(length):
            code = ord(word[at])
            label = symbols.folding[code] if code < known else 0
            if label == 0:
                return False
            if code < FIRST_LETTER or label == self.apostrophe or code > LAST_LETTER:
                only_letters = False
            self.input[at] = label
        self.only_letters = only_letters
        self.length = length
        return True

    def take(self, labels: list[int]) -> bool:
        """Take labels as the input."""
        if len(labels) > MAX_INPUT:
            return False
        self.length = 0
        for label in labels:
            if not END < label < self.symbols.count:
                return False
            self.input[self.length] = label
            self.length += 1
        return True

    def walk(
        self, machine: Machine, loose: bool, tolerant: bool, roots: dict[int, int] | None
    ) -> bool:
        """Find the paths for the input. False if there are more than the limits allow.

        `roots` is a trie (trie.py) that an open root must be found in.
        """
        if not loose and roots is None:
            return self.walk_strictly(machine)
        self.roots = roots
        return self.walk_loosely(machine, loose, tolerant, PAST_ROOT if roots is None else 0)

    def walk_strictly(self, machine: Machine) -> bool:
        self._begin()
        self._follow(machine.start, 0, 0, 0, 0)
        return self.steps >= 0

    def walk_loosely(self, machine: Machine, loose: bool, tolerant: bool, node: int) -> bool:
        self._begin()
        passable = label_mask(self.apostrophe) | label_mask(self.speech) if tolerant else 0
        for at in range(self.length + 1 if loose else 0):
            self.wanted[at] |= passable | self.loose_bits[self.input[at] & 63]
        self.is_loose = loose
        self.is_tolerant = tolerant
        self._search(machine.start, 0, 0, 0, 0, node)
        return self.steps >= 0

    def _begin(self) -> None:
        length = self.length
        self.input[length] = END
        self.wanted[length + 1] = 0
        for at in range(length + 1):
            self.wanted[at] = label_mask(self.input[at])
        self.count = 0
        self.steps = MAX_STEPS

    def _follow(self, arcs: Sequence[int], at: int, position: int, size: int, depth: int) -> None:
        """The strict walk: every analysis of an ordinary word spends its time here."""
        while True:
            self.steps -= 1
            if depth >= MAX_PATH_LENGTH:
                self.steps = -1
            if self.steps < 0:
                return
            letter = self.input[position]
            # Most states have one way on, so the last way found is taken without a call.
            taken = 0
            # A state's arcs come in three runs: epsilons, earlier letters, and this letter. A
            # loop for each is a fifth faster than one for all.
            arc = arcs[at + 1]
            while arc_input(arc) == 0:
                if arcs[at] & self.wanted[position]:
                    if taken:
                        self._branch(arcs, taken, position, size, depth)
                    taken = arc
                if is_last_arc(arc):
                    break
                at += 2
                arc = arcs[at + 1]
            while arc_input(arc) < letter and not is_last_arc(arc):
                at += 2
                arc = arcs[at + 1]
            while arc_input(arc) == letter:
                if letter == END:
                    self._keep(size)
                elif arcs[at] & self.wanted[position + 1]:
                    if taken:
                        self._branch(arcs, taken, position, size, depth)
                    taken = arc
                if is_last_arc(arc):
                    break
                at += 2
                arc = arcs[at + 1]
            if not taken:
                return
            position += arc_input(taken) != 0
            written = arc_output(taken)
            self.path[size] = written | position << POSITION_SHIFT
            size += written != 0
            depth += 1
            at = arc_target(taken)

    def _branch(self, arcs: Sequence[int], arc: int, position: int, size: int, depth: int) -> None:
        position += arc_input(arc) != 0
        written = arc_output(arc)
        self.path[size] = written | position << POSITION_SHIFT
        self._follow(arcs, arc_target(arc), position, size + (written != 0), depth + 1)

    def _search(
        self, arcs: Sequence[int], at: int, position: int, size: int, depth: int, node: int
    ) -> None:
        """The walk with loose matches, passable symbols or a trie of roots."""
        self.steps -= 1
        if depth >= MAX_PATH_LENGTH:
            self.steps = -1
        if self.steps < 0:
            return
        # Most arcs fail this one test.
        possible = self.wanted[position] | label_mask(0)
        while True:
            arc = arcs[at + 1]
            if label_mask(arc_input(arc)) & possible:
                after = self._position_after(arc_input(arc), position, size)
                if after >= 0 and arcs[at] & self.wanted[after]:
                    written = arc_output(arc)
                    child = self._descend(node, written) if node >= 0 and written else node
                    if child != NO_SUCH_ROOT:
                        self.path[size] = written | after << POSITION_SHIFT
                        self._search(
                            arcs, arc_target(arc), after, size + (written != 0), depth + 1, child
                        )
            if is_last_arc(arc):
                return
            at += 2

    def _position_after(self, label: int, position: int, size: int) -> int:
        """Where an arc with this input leaves the search; -1 if it does not go on."""
        if label == 0:
            return position
        letter = self.input[position]
        if label == END:
            if letter == END:
                self._keep(size)
            return -1
        if label == letter or (
            self.is_loose
            and self.symbols.loose[label] == letter
            # In generation only a suffix is loose: the root diş must not match dış.
            and (self.is_tolerant or self.symbols.kinds[label] > CLASS)
        ):
            return position + 1
        is_passable = label == self.apostrophe or label == self.speech
        return position if self.is_tolerant and is_passable else -1

    def _descend(self, node: int, label: int) -> int:
        """The next node of the trie."""
        roots: Any = self.roots
        child: int = roots.get(trie_key(node, label), NO_SUCH_ROOT)
        return PAST_ROOT if child >= 0 and self.symbols.kinds[label] == CLASS else child

    def _keep(self, size: int) -> None:
        at = self.ends[self.count]
        if self.count == MAX_PATHS or at + 3 * size > FOUND_BYTES:
            self.steps = -1
            return
        found = self.found
        for index in range(size):
            step = self.path[index]
            found[at] = step & 0xFF
            found[at + 1] = step >> 8 & 0xFF
            found[at + 2] = step >> POSITION_SHIFT
            at += 3
        self.count += 1
        self.ends[self.count] = at

    def found_path(self, index: int) -> bytes:
        # Compiled, the slice is bytes already.
        path: Any = self.found[self.ends[index] : self.ends[index + 1]]
        return path if COMPILED else bytes(path)


class Walkers:
    """Lends walkers, so that threads never share one, and runs the usual walks."""

    def __init__(self, symbols: Symbols, passable: tuple[int, int]) -> None:
        self.symbols = symbols
        self.passable = passable
        self.idle: list[Walker] = []
        self.spare: Walker | None = None

    def borrow(self) -> Walker:
        # Compiled code holds the GIL across these lines, and a slot is faster than a list.
        walker = self.spare
        if COMPILED and walker is not None:
            self.spare = None
            return walker
        try:
            return self.idle.pop()
        except IndexError:
            return Walker(self.symbols, self.passable)

    def give_back(self, walker: Walker) -> None:
        if COMPILED and self.spare is None:
            self.spare = walker
        else:
            self.idle.append(walker)

    def parses(self, walker: Walker, word: str, finished: bool) -> list[Parse]:
        if not finished:
            self.give_back(walker)
            raise LimitError(f"{word} is too ambiguous: the limit is {MAX_PATHS:,} parses")
        parses: list[Any] = [None] * walker.count
        for index in range(walker.count):
            parses[index] = self.symbols.parse(word, walker.found_path(index))
        return parses

    def find(
        self, machine: Machine, word: str, tolerant: bool, roots: dict[int, int] | None
    ) -> list[Parse]:
        """The paths of any machine that reads letters, unranked."""
        walker = self.borrow()
        parses = []
        if walker.read(word):
            parses = self.parses(walker, word, walker.walk(machine, tolerant, tolerant, roots))
        self.give_back(walker)
        return parses

    def guess(self, guesser: Machine, word: str) -> list[Parse]:
        parses = self.find(guesser, word, False, None)
        for parse in parses:
            parse._guessed = True
        return parses

    def spell(self, generator: Machine, labels: list[int], loose: bool) -> list[str]:
        """The words for a row of labels. If `loose`, a bare tag stands for any suffix."""
        walker = self.borrow()
        words = []
        if walker.take(labels) and walker.walk(generator, loose, False, None):
            for index in range(walker.count):
                word = self.symbols.text(walker.found, walker.ends[index], walker.ends[index + 1])
                if word not in words:
                    words.append(word)
        self.give_back(walker)
        return words
