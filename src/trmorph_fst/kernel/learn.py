"""The inner loops of training: the weights of context.py and of word_classes.py, by AdaGrad.

The first are those of a conditional random field. Its labels are partial and may be wrong: several
readings of a word can be right, and the others are unlikely, not impossible.
"""

from __future__ import annotations

from array import array
from math import *

from trmorph_fst.kernel.choices import Choices, Reading
from trmorph_fst.kernel.context import Features, Place
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED
from trmorph_fst.kernel.word_classes import Classifier
from trmorph_fst.storage.model import CLASS_FEATURES, CLASS_ROW, MAX_CHOICES, NAT

_IS_COMPILED = COMPILED
# A weight lies beside the sum of its squared gradients and its gradient in this sentence.
STRIDE = 4
SQUARES = 1
GRADIENT = 2
LARGEST_WEIGHT = 32000
LARGEST_SCORE = 30
LEAST_GRADIENT = 0.002


class Weights:
    def __init__(self, count: int, rate: float, damping: float, decay: float) -> None:
        """`damping` shortens the first steps, and `decay` draws a weight to 0 as it is used."""
        self.count = count
        self.cells = array("f", [0, damping, 0, 0]) * count
        self.rate = rate
        self.decay = decay

    def step(self, index: int) -> None:
        """Spend the gradient that a weight has gathered."""
        cell = index * STRIDE
        gradient = self.cells[cell + GRADIENT]
        self.cells[cell + GRADIENT] = 0
        if gradient > LEAST_GRADIENT or gradient < -LEAST_GRADIENT:
            self.cells[cell + SQUARES] += gradient * gradient
            gradient -= self.decay * self.cells[cell]
            self.cells[cell] += self.rate * gradient / sqrt(self.cells[cell + SQUARES])

    def rounded(self) -> array[int]:
        result = array("h", [0]) * self.count
        out = result
        for index in range(self.count):
            weight = min(max(self.cells[index * STRIDE] * NAT, -LARGEST_WEIGHT), LARGEST_WEIGHT)
            out[index] = int(weight + 0.5 if weight > 0 else weight - 0.5)
        return result


class Field:
    """The factors of a sentence lie in a row: at each word, its readings, pairs and triples."""

    def __init__(self, features: Features, weights: Weights, edge: Choices) -> None:
        self.features = features
        self.weights = weights
        self.edge = edge
        if self.weights.count != self.features.mask + 1:
            raise ValueError("the features need as many weights as they have places")
        self.features.prepare(self.edge)

    def learn(
        self, words: list[Choices], right: bytes, source: int, doubt: float, weight: float
    ) -> bytes:
        """Take one step, and return the likeliest reading of each word, given the labels.

        `right` has a bit for each right reading of each word, and `doubt` is the odds of any other.
        """
        if len(right) != len(words):
            raise ValueError("each word needs a label")
        place = Place(words, self.edge)
        self._lay_out(place)
        self._weigh(place, source)
        self._expect(place, -weight)
        for at in range(len(words)):
            for k in range(place.word_at(at).count):
                if not right[at] >> k & 1:
                    self.odds[self.factors[at] + k] *= doubt
        best = self._expect(place, weight)
        noted = self.features.noted
        for phase in range(2):
            for factor in range(self.factors[len(words) + 1]):
                slope = self.slopes[factor]
                if slope > LEAST_GRADIENT or slope < -LEAST_GRADIENT:
                    for index in range(self.starts[factor], self.starts[factor + 1]):
                        if phase == 0:
                            self.weights.cells[noted[index] * STRIDE + GRADIENT] += slope
                        else:
                            self.weights.step(noted[index])
        return bytes(best)

    def _lay_out(self, place: Place) -> None:
        """Find where each word's factors and states start. The state before the first word is 0."""
        self.factors = array("q", [0]) * (place.length + 2)
        self.states = array("q", [0]) * (place.length + 3)
        self.states[1] = 1
        for at in range(place.length + 1):
            word = place.word_at(at)
            self.features.prepare(word)
            pairs = place.word_at(at - 1).count * word.count
            triples = place.word_at(at - 2).count * pairs
            self.factors[at + 1] = self.factors[at] + word.count + pairs + triples
            self.states[at + 2] = self.states[at + 1] + pairs
        count = self.factors[place.length + 1]
        self.starts = array("q", [0]) * (count + 1)
        self.odds = array("d", [0]) * count
        self.slopes = array("d", [0]) * count

    def _weigh(self, place: Place, source: int) -> None:
        features = self.features
        features.size = 0
        features.make_room()
        factor = 0
        for at in range(place.length + 1):
            first = place.word_at(at - 2)
            last = place.word_at(at - 1)
            word = place.word_at(at)
            place.move(at)
            for reading in word.readings:
                prior = 0
                if word.count > 1:
                    features.alone(word, reading, source)
                    features.around(place, reading)
                    prior = reading.parse._score - word.likeliest.parse._score
                factor = self._close(factor, prior)
            for before in last.readings:
                for reading in word.readings:
                    if last.count * word.count > 1:
                        features.pair(before, reading)
                    factor = self._close(factor, 0)
            for earlier in first.readings:
                for before in last.readings:
                    for reading in word.readings:
                        if first.count * last.count * word.count > 1:
                            features.triple(earlier, before, reading)
                        factor = self._close(factor, 0)

    def _close(self, factor: int, prior: float) -> int:
        """Give a factor the features noted since the last."""
        self.starts[factor + 1] = self.features.size
        score = prior / NAT
        for index in range(self.starts[factor], self.features.size):
            score += self.weights.cells[self.features.noted[index] * STRIDE]
        self.odds[factor] = exp(min(max(score, -LARGEST_SCORE), LARGEST_SCORE))
        self.features.make_room()
        return factor + 1

    def _expect(self, place: Place, weight: float) -> bytearray:
        """The forward-backward algorithm. Adds `weight` times each factor's chance to its slope."""
        length = place.length
        forward = array("d", [0]) * self.states[length + 2]
        backward = array("d", [0]) * self.states[length + 2]
        scales = array("d", [0]) * (length + 1)
        chances = array("d", [0]) * MAX_CHOICES
        best = bytearray(length + 1)
        forward[0] = 1
        for phase in range(2):
            for turn in range(length + 1):
                at = length - turn if phase else turn
                firsts = place.word_at(at - 2).count
                lasts = place.word_at(at - 1).count
                count = place.word_at(at).count
                old = self.states[at]
                new = self.states[at + 1]
                nodes = self.factors[at]
                pairs = nodes + count
                triples = pairs + lasts * count
                for k in range(count):
                    chances[k] = 0
                for i in range(firsts):
                    for j in range(lasts):
                        for k in range(count):
                            pair = j * count + k
                            triple = triples + i * lasts * count + pair
                            odds = self.odds[nodes + k] * self.odds[pairs + pair]
                            odds *= self.odds[triple]
                            if phase == 0:
                                odds *= forward[old + i * lasts + j]
                                forward[new + pair] += odds
                                scales[at] += odds
                                continue
                            odds *= (backward[new + pair] if turn else 1) / scales[at]
                            backward[old + i * lasts + j] += odds
                            odds *= forward[old + i * lasts + j]
                            chances[k] += odds
                            self.slopes[nodes + k] += weight * odds
                            self.slopes[pairs + pair] += weight * odds
                            self.slopes[triple] += weight * odds
                for pair in range(0 if phase else lasts * count):
                    forward[new + pair] /= scales[at]
                for k in range(count):
                    if chances[k] > chances[best[at]]:
                        best[at] = k
        return best[:length]


def learn_classes(
    weights: Weights,
    words: list[Choices],
    path: list[Reading],
    outcomes: list[int],
    source: int,
    weight: float,
) -> None:
    """Take a step for each word whose outcome is not negative.

    `words` and `path` start and end with the edge, and `outcomes` does not.
    """
    if not len(words) == len(path) == len(outcomes) + 2 or weights.count < CLASS_ROW:
        raise ValueError("each word needs a reading and an outcome")
    classifier = Classifier(array("h", [0]))
    mask = weights.count // CLASS_ROW - 1
    odds = array("d", [0]) * CLASS_ROW
    # Compiled, this is an array on the stack.
    if not _IS_COMPILED:
        rows = zeros(CLASS_FEATURES)
    for at in range(1, len(words) - 1):
        right = outcomes[at - 1]
        if right < 0:
            continue
        classifier.find_rows(
            words[at], path[at - 1], path[at], words[at + 1], path[at + 1], at == 1, source, rows
        )
        total = 0.0
        for outcome in range(CLASS_ROW):
            score = 0.0
            for feature in range(CLASS_FEATURES):
                score += weights.cells[((rows[feature] & mask) * CLASS_ROW + outcome) * STRIDE]
            odds[outcome] = exp(min(max(score, -LARGEST_SCORE), LARGEST_SCORE))
            total += odds[outcome]
        for outcome in range(CLASS_ROW):
            slope = weight * ((outcome == right) - odds[outcome] / total)
            for feature in range(CLASS_FEATURES):
                index = (rows[feature] & mask) * CLASS_ROW + outcome
                weights.cells[index * STRIDE + GRADIENT] = slope
                weights.step(index)
