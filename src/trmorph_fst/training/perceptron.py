"""The weights that choose in context: an averaged perceptron on partial labels."""

import random
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable
from typing import NamedTuple

from trmorph_fst.kernel.decode import Choices, Decoder

_SLOTS = 1 << 19
EPOCHS = 4
_STEP = 8
_LIMIT = 32000


class Lattice(NamedTuple):
    """A sentence with all its parses, and with only those that agree with its labels."""

    offered: list[Choices]
    right: list[Choices]
    source: int


def _run(
    lattices: list[Lattice], edge: Choices, rng: random.Random, report: Callable[[], object]
) -> dict[int, float]:
    weights = array("h", bytes(2 * _SLOTS))
    decoder = Decoder(weights, edge)
    # Each change times the moment it was made, from which the average follows at the end.
    timed: dict[int, int] = defaultdict(int)
    moment = 0
    for _ in range(EPOCHS):
        for offered, right, source in rng.sample(lattices, len(lattices)):
            moment += 1
            chosen, wanted = decoder.decode(offered, source), decoder.decode(right, source)
            wrong = [at for at, parse in enumerate(chosen) if parse is not wanted[at]]
            changes: Counter[int] = Counter()
            for at in sorted(
                {at + more for at in wrong for more in range(3) if at + more <= len(chosen)}
            ):
                changes.update(decoder.features(offered, wanted, at, source))
                changes.subtract(decoder.features(offered, chosen, at, source))
            for index, change in changes.items():
                if change and abs(weights[index] + change * _STEP) < _LIMIT:
                    weights[index] += change * _STEP
                    timed[index] += change * _STEP * moment
        report()
    return {index: weights[index] - total / moment for index, total in timed.items()}


def train_context(
    lattices: list[Lattice], edge: Choices, runs: int, seed: int, report: Callable[[], object]
) -> "array[int]":
    rng = random.Random(seed)
    totals: dict[int, float] = defaultdict(float)
    for _ in range(runs):
        for index, weight in _run(lattices, edge, rng, report).items():
            totals[index] += weight
    weights = array("h", bytes(2 * _SLOTS))
    for index, total in totals.items():
        weights[index] = round(total / runs)
    return weights
