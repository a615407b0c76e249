"""The choice of a parse for each word of a sentence: Viterbi decoding on trigrams.

Changing a feature changes the model format.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import COMPILED, Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.spec.notation import symbol_key
from trmorph_fst.spec.tags import GENITIVE, VERB, inflection_symbol, root_symbol
from trmorph_fst.storage.model import FAVOURED, MARGIN, MAX_CHOICES

MASK = 0x7FFFFFFFFFFFFFFF
GOLDEN = 0x1E3779B97F4A7C15
_IS_COMPILED = COMPILED
REACH = 7
VERB_KEY = symbol_key(root_symbol(VERB))
GENITIVE_KEY = symbol_key(inflection_symbol(GENITIVE))
WORST = -1_000_000_000


def _join(key: int, more: int) -> int:
    return ((key ^ key >> 31) * GOLDEN + more) & MASK


class Choices:
    """A word and its weighed parses, likeliest first, of which the first few compete."""

    def __init__(self, parses: list[Parse], form: int, capitals: int) -> None:
        if not parses:
            raise ValueError("a word needs a parse")
        # A tuple of parses is nothing to the garbage collector, which would walk a list.
        self.parses = tuple(parses)
        self.form = form
        self.capitals = capitals
        self.likeliest = parses[0]
        self._count()
        self.is_settled = False
        if not _IS_COMPILED:
            self.alone = zeros(MAX_CHOICES)
        self.is_verb = self.likeliest._has_key(VERB_KEY)
        self.is_owner = self.likeliest._has_key(GENITIVE_KEY)

    def _count(self) -> None:
        self.count = 0
        for parse in self.parses:
            if self.count < MAX_CHOICES and parse._score >= self.likeliest._score - MARGIN:
                self.count += 1

    def only(self, parses: list[Parse]) -> Choices:
        """The same word, as its neighbours see it, with fewer parses to choose from."""
        narrowed = Choices(parses, self.form, self.capitals)
        narrowed.likeliest = self.likeliest
        narrowed.is_verb = self.is_verb
        narrowed.is_owner = self.is_owner
        return narrowed


class Decoder:
    def __init__(self, weights: Sequence[int], edge: Choices) -> None:
        """`edge` stands for the words beyond either end of the sentence."""
        self.weights = weights
        self.mask = len(weights) - 1
        self.edge = edge

    def _weight(self, template: int, first: int, second: int, features: list[int] | None) -> int:
        index = _join(_join(_join(template, first), second), 0) >> 20 & self.mask
        if features is not None:
            self._note(features, index)
        return self.weights[index]

    def _note(self, features: list[int], index: int) -> None:
        features.append(index)

    def _word(self, words: list[Choices], at: int) -> Choices:
        return words[at] if 0 <= at < len(words) else self.edge

    def _alone(self, word: Choices, parse: Parse, source: int, features: list[int] | None) -> int:
        """What no neighbour changes."""
        root = parse._root_key
        group = parse._group_key
        whole = _join(root, parse._chain_key)
        name = _join(parse._class_key, parse._guessed)
        score = parse._score
        score += self._weight(1, whole, 0, features)
        score += self._weight(2, parse._chain_key, 0, features)
        score += self._weight(3, root, 0, features)
        score += self._weight(4, group, 0, features)
        score += self._weight(17, parse._chain_key, word.likeliest._chain_key, features)
        if source:
            # What only one treebank does is learnt here, and kept out of the weights above.
            score += self._weight(source + 1, whole, 0, features)
            score += self._weight(source + 2, parse._chain_key, 0, features)
            score += self._weight(source + 3, root, 0, features)
            score += self._weight(source + 4, name, word.capitals, features)
            score += self._weight(source + 5, parse._chain_key, word.likeliest._chain_key, features)
        return score

    def _around(
        self, words: list[Choices], at: int, parse: Parse, features: list[int] | None
    ) -> int:
        """The forms, capitals and likeliest parses of the words around."""
        word = self._word(words, at)
        before = self._word(words, at - 1)
        after = self._word(words, at + 1)
        later = self._word(words, at + 2)
        root = parse._root_key
        group = parse._group_key
        kind = parse._class_key
        whole = _join(root, parse._chain_key)
        capitals = word.capitals + 4 * before.capitals + 16 * after.capitals
        name = _join(kind, parse._guessed)
        score = 0
        score += self._weight(5, name, capitals, features)
        score += self._weight(6, name, word.capitals + 4 * (at == 0), features)
        score += self._weight(7, root, word.capitals + 4 * (at == 0), features)
        score += self._weight(8, group, before.form, features)
        score += self._weight(9, group, after.form, features)
        score += self._weight(10, whole, before.form, features)
        score += self._weight(11, whole, after.form, features)
        score += self._weight(12, kind, after.form, features)
        score += self._weight(13, group, after.likeliest._group_key, features)
        score += self._weight(14, root, after.likeliest._class_key, features)
        score += self._weight(
            15,
            _join(parse._ending_key, after.likeliest._ending_key),
            later.likeliest._ending_key,
            features,
        )
        score += self._weight(16, group, min(len(words) - at, 3), features)
        verb = self._next_verb(words, at)
        score += self._weight(18, parse._ending_key, verb._root_key, features)
        score += self._weight(
            19, group, _join(verb._ending_key, after.likeliest._class_key), features
        )
        score += self._weight(
            20, group, self._has_owner(words, at) + 2 * (verb is after.likeliest), features
        )
        # A sentence wants a predicate, most often at its end.
        place = 2 * self._has_verb_before(words, at) + (verb is self.edge.likeliest)
        score += self._weight(28, group, _join(place, after.form), features)
        score += self._weight(
            29, parse._ending_key, _join(place, before.likeliest._ending_key), features
        )
        return score

    def _next_verb(self, words: list[Choices], at: int) -> Parse:
        """The likeliest parse of the next word that is probably a verb."""
        for place in range(at + 1, min(at + REACH, len(words))):
            word = self._word(words, place)
            if word.is_verb:
                return word.likeliest
        return self.edge.likeliest

    def _has_verb_before(self, words: list[Choices], at: int) -> bool:
        for place in range(max(at - REACH, 0), at):
            if self._word(words, place).is_verb:
                return True
        return False

    def _has_owner(self, words: list[Choices], at: int) -> bool:
        """Whether a probable genitive comes shortly before, with no verb between."""
        for place in range(at - 1, max(at - REACH, -1), -1):
            word = self._word(words, place)
            if word.is_owner or word.is_verb:
                return word.is_owner
        return False

    def _pair(self, last: Parse, parse: Parse, features: list[int] | None) -> int:
        score = self._weight(21, last._group_key, parse._group_key, features)
        score += self._weight(22, last._root_key, parse._root_key, features)
        score += self._weight(23, last._root_key, parse._group_key, features)
        score += self._weight(24, last._group_key, parse._root_key, features)
        score += self._weight(25, last._ending_key, parse._ending_key, features)
        score += self._weight(26, last._class_key, parse._class_key, features)
        return score

    def _triple(self, first: Parse, last: Parse, parse: Parse, features: list[int] | None) -> int:
        score = self._weight(
            31, _join(first._class_key, last._class_key), parse._class_key, features
        )
        return score + self._weight(32, first._ending_key, parse._group_key, features)

    def features(self, words: list[Choices], path: list[Parse], at: int, source: int) -> list[int]:
        """The indices of the weights that a path collects at one place, for training."""
        features: list[int] = []
        edge = self.edge.likeliest
        parse = path[at] if at < len(path) else edge
        last = path[at - 1] if at > 0 else edge
        if at < len(path):
            self._alone(self._word(words, at), parse, source, features)
            self._around(words, at, parse, features)
        self._pair(last, parse, features)
        self._triple(path[at - 2] if at > 1 else edge, last, parse, features)
        return features

    def decode(self, words: list[Choices], source: int) -> list[Parse]:
        """The best path. A state is the choices for two neighbouring words."""
        length = len(words)
        area = MAX_CHOICES * MAX_CHOICES
        size = 1
        for at in range(length + 1):
            size += self._word(words, at - 1).count * self._word(words, at).count
        owner = bytearray(size)
        back = owner
        # Compiled, this is an array on the stack.
        if not _IS_COMPILED:
            scores = zeros(2 * area)
        scores[0] = 0
        old = base = 0
        new = area
        for at in range(length + 1):
            first = self._word(words, at - 2)
            last = self._word(words, at - 1)
            word = self._word(words, at)
            top = WORST
            for k in range(word.count):
                parse = word.parses[k]
                alone = 0
                if word.count > 1:
                    alone = (
                        word.alone[k] if word.is_settled else self._alone(word, parse, source, None)
                    )
                    alone += self._around(words, at, parse, None)
                for j in range(last.count):
                    before = last.parses[j]
                    best = WORST
                    for i in range(first.count):
                        score = scores[old + i * MAX_CHOICES + j]
                        if first.count * last.count * word.count > 1:
                            score += self._triple(first.parses[i], before, parse, None)
                        if score > best:
                            best = score
                            back[base + j * word.count + k] = i
                    if last.count * word.count > 1:
                        best += alone + self._pair(before, parse, None)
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
            last = self._word(words, at - 1)
            word = self._word(words, at)
            path.append(last.parses[j])
            base -= last.count * word.count
            j, k = back[base + j * word.count + k], j
        path.reverse()
        return path

    def _settle(self, word: Choices) -> None:
        """Sum once what no neighbour changes. Training cannot, as its weights move."""
        for k in range(word.count if word.count > 1 else 0):
            word.alone[k] = self._alone(word, word.parses[k], FAVOURED, None)
        word.is_settled = True

    def tokens(
        self,
        texts: list[str],
        starts: list[int],
        known: Mapping[str, Choices],
    ) -> tuple[Token, ...]:
        """Tag a sentence. `known` gives the choices of any word."""
        if len(texts) != len(starts):
            raise ValueError("each word needs a start")
        words = []
        for text in texts:
            word = known[text]
            if not word.is_settled:
                self._settle(word)
            words.append(word)
        path = self.decode(words, FAVOURED)
        tokens = []
        for at in range(len(words)):
            token = Token.__new__(Token)
            token._text = texts[at]
            token._start = starts[at]
            token._end = token._start + len(token._text)
            token._parse = path[at]
            token._choices = self._word(words, at).parses
            tokens.append(token)
        return tuple(tokens)
