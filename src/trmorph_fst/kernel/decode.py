"""The choice of a parse for each word of a sentence: Viterbi decoding on trigrams."""

from __future__ import annotations

from collections.abc import Mapping

from trmorph_fst.kernel.choices import Choices, Reading
from trmorph_fst.kernel.context import Features, Place
from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED, Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.kernel.word_classes import Classifier
from trmorph_fst.storage.model import MAX_CHOICES, WORD_CLASSES

_IS_COMPILED = COMPILED
WORST = -1_000_000_000


class Decoder:
    def __init__(self, features: Features, classifier: Classifier, edge: Choices) -> None:
        """`edge` stands for the words beyond either end of the sentence."""
        self.features = features
        self.classifier = classifier
        self.edge = edge
        self.word_classes = WORD_CLASSES
        self.features.settle(self.edge)

    def decode(self, words: list[Choices]) -> list[Parse]:
        return [reading.parse for reading in self._best_path(words)]

    def _best_path(self, words: list[Choices]) -> list[Reading]:
        """A state is the readings of two neighbouring words."""
        features = self.features
        place = Place(words, self.edge)
        length = len(words)
        area = MAX_CHOICES * MAX_CHOICES
        size = 1
        for at in range(length + 1):
            word = place.word_at(at)
            if not word.is_settled:
                features.settle(word)
            size += place.word_at(at - 1).count * word.count
        owner = bytearray(size)
        back = owner
        # Compiled, this is an array on the stack.
        if not _IS_COMPILED:
            scores = zeros(2 * area)
        scores[0] = 0
        old = base = 0
        new = area
        for at in range(length + 1):
            first = place.word_at(at - 2)
            last = place.word_at(at - 1)
            word = place.word_at(at)
            if word.count > 1:
                place.move(at)
            top = WORST
            for k in range(word.count):
                reading = word.readings[k]
                alone = reading.alone + features.around(place, reading) if word.count > 1 else 0
                for j in range(last.count):
                    before = last.readings[j]
                    best = WORST
                    for i in range(first.count):
                        score = scores[old + i * MAX_CHOICES + j]
                        if first.count * last.count * word.count > 1:
                            score += features.triple(first.readings[i], before, reading)
                        if score > best:
                            best = score
                            back[base + j * word.count + k] = i
                    if last.count * word.count > 1:
                        best += alone + features.pair(before, reading)
                    scores[new + j * MAX_CHOICES + k] = best
                    top = max(top, best)
            # Keeping the best at 0 keeps a sentence of any length from overflowing.
            for j in range(last.count):
                for k in range(word.count):
                    scores[new + j * MAX_CHOICES + k] -= top
            base += last.count * word.count
            old, new = new, old

        j = k = 0
        while scores[old + j * MAX_CHOICES] < 0:
            j += 1
        path = []
        for at in range(length, 0, -1):
            last = place.word_at(at - 1)
            word = place.word_at(at)
            path.append(last.readings[j])
            base -= last.count * word.count
            j, k = back[base + j * word.count + k], j
        path.reverse()
        return path

    def tokens(
        self, texts: list[str], starts: list[int], known: Mapping[str, Choices]
    ) -> tuple[Token, ...]:
        """Tag a sentence. `known` gives the choices of any word."""
        if len(texts) != len(starts):
            raise ValueError("each word needs a start")
        words = []
        for text in texts:
            words.append(known[text])
        path = self._best_path(words)
        words.append(self.edge)
        path.append(self.edge.likeliest)
        last = self.edge.likeliest
        tokens = []
        for at in range(len(texts)):
            word = words[at]
            reading = path[at]
            token = Token.__new__(Token)
            token._text = texts[at]
            token._start = starts[at]
            token._end = token._start + len(token._text)
            token._parse = reading.parse
            token._choices = word.parses
            after = words[at + 1]
            outcome = self.classifier.outcome(word, last, reading, after, path[at + 1], at == 0)
            token._upos = self.word_classes[outcome] if outcome < len(self.word_classes) else None
            tokens.append(token)
            last = reading
        return tuple(tokens)
