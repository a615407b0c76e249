"""The weights that order a word's parses without context: a log-linear model on partial labels."""

import math
import random
from array import array
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.storage.model import NAT

_SLOTS = 1 << 18
EPOCHS = 4
_RATE = 0.25
_DAMPING = 1.0


class Example(NamedTuple):
    weight: float
    parses: list[Parse]
    right: list[bool]


def train_weights(
    examples: list[Example], costs: Sequence[int], seed: int, report: Callable[[], object]
) -> "array[int]":
    """Raise the likelihood of the right parses, by AdaGrad."""
    scorer = Scorer(array("h", bytes(2 * _SLOTS)), costs)
    rows = []
    for example in examples:
        if any(example.right) and not all(example.right):
            features: list[list[int]] = [[] for _ in example.parses]
            priors = [
                scorer.weigh(p, f, None) / NAT
                for p, f in zip(example.parses, features, strict=True)
            ]
            rows.append((example.weight, priors, [array("i", f) for f in features], example.right))

    weights, squares = [0.0] * _SLOTS, [_DAMPING] * _SLOTS
    shuffle = random.Random(seed).shuffle
    for _ in range(EPOCHS):
        shuffle(rows)
        for weight, priors, indices, right in rows:
            scores = [
                prior + sum(map(weights.__getitem__, own))
                for prior, own in zip(priors, indices, strict=True)
            ]
            top = max(scores)
            odds = [math.exp(max(score - top, -50)) for score in scores]
            everything = sum(odds)
            agreeing = sum(odd for odd, is_right in zip(odds, right, strict=True) if is_right)
            gradient: dict[int, float] = defaultdict(float)
            for odd, own, is_right in zip(odds, indices, right, strict=True):
                slope = weight * (is_right * odd / agreeing - odd / everything)
                if abs(slope) > 0.002:
                    for index in own:
                        gradient[index] += slope
            for index, slope in gradient.items():
                squares[index] += slope * slope
                weights[index] += _RATE * slope / math.sqrt(squares[index])
        report()
    return array("h", (max(-32000, min(32000, round(weight * NAT))) for weight in weights))
