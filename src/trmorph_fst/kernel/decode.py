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

    def score(self, words: list[Choices], picks: list[int]) -> int:
        """What `decode` maximises, for the path that takes these readings of the words."""
        features = self.features
        place = Place(words, self.edge)
        for word in words:
            features.settle(word)
        first = before = self.edge.likeliest
        total = 0
        for at, pick in enumerate([*picks, 0]):
            place.move(at)
            if not 0 <= pick < place.word.count:
                raise IndexError("the word has no such reading")
            reading = place.word.readings[pick]
            total += reading.alone + features.around(place, reading)
            total += features.pair(before, reading) + features.triple(first, before, reading)
            first, before = before, reading
        return total

    def _best_path(self, words: list[Choices]) -> list[Reading]:
        """A state is the readings of two neighbouring words. One far behind the best is dropped."""
        features = self.features
        place = Place(words, self.edge)
        length = len(words)
        area = MAX_CHOICES * MAX_CHOICES
        size = 1
        for at in range(length + 1):
            word = place.word_at(at)
            if not word.is_settled:
                features.settle(word)
            size += len(place.word_at(at - 1).rivals) * len(word.rivals)
        owner = bytearray(size)
        back = owner
        # Compiled, these are arrays on the stack.
        if not _IS_COMPILED:
            scores = zeros(2 * area)
            own = zeros(MAX_CHOICES)
        scores[0] = 0
        old = base = 0
        new = area
        firsts = lasts = self.edge.rivals
        for at in range(length + 1):
            readings = place.word_at(at).rivals
            count = len(readings)
            own[0] = leading = 0
            if count > 1:
                place.move(at)
                leading = WORST
                for k in range(count):
                    reading = readings[k]
                    own[k] = reading.alone + features.around(place, reading)
                    leading = max(leading, own[k])
            top = WORST
            for j in range(len(lasts)):
                before = lasts[j]
                for k in range(count):
                    reading = readings[k]
                    best = WORST
                    for i in range(len(firsts) if own[k] >= leading - features.path_beam else 0):
                        score = scores[old + i * MAX_CHOICES + j]
                        if score < -features.path_beam:
                            continue
                        if len(firsts) * len(lasts) * count > 1:
                            score += features.triple(firsts[i], before, reading)
                        if score > best:
                            best = score
                            back[base + j * count + k] = i
                    if best > WORST and len(lasts) * count > 1:
                        best += own[k] + features.pair(before, reading)
                    scores[new + j * MAX_CHOICES + k] = best
                    top = max(top, best)
            # Keeping the best at 0 keeps a sentence of any length from overflowing.
            for j in range(len(lasts)):
                for k in range(count):
                    scores[new + j * MAX_CHOICES + k] -= top
            base += len(lasts) * count
            old, new = new, old
            firsts, lasts = lasts, readings

        j = k = 0
        while scores[old + j * MAX_CHOICES] < 0:
            j += 1
        path = []
        for at in range(length, 0, -1):
            lasts = place.word_at(at - 1).rivals
            count = len(place.word_at(at).rivals)
            path.append(lasts[j])
            base -= len(lasts) * count
            j, k = back[base + j * count + k], j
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
