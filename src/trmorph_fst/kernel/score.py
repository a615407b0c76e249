"""How likely a parse is, without its context.

A score is the model's weights for the parse's features, less its cost: the negative log of the
frequency of its root and of its chain of suffixes. Features are hashes of letters and tags, never
of labels, so a model outlives the grammar it was trained with. Changing a hash or a feature
changes the model format.
"""

from __future__ import annotations

from collections.abc import Sequence

from trmorph_fst.kernel.packing import *
from trmorph_fst.kernel.parse import Parse, Symbols
from trmorph_fst.storage.model import (
    BACKOFF,
    COST_STEP,
    NAME_WITHOUT_CAPITAL,
    PROBES,
    UNSEEN_ROOT,
    UNSEEN_SUFFIX,
)
from trmorph_fst.storage.table import DERIVATION, LETTER, ROOT_TAG

MASK = 0x7FFFFFFFFFFFFFFF
GOLDEN = 0x1E3779B97F4A7C15
GUESS_TEMPLATES = 100
# How a word is capitalised. The values are part of the model's features.
LOWER_CASE = 1
FIRST_CAPITAL = 2
ALL_CAPITALS = 3
# The same as C integers, which Python cannot import.
_LOWER_CASE, _FIRST_CAPITAL, _ALL_CAPITALS = LOWER_CASE, FIRST_CAPITAL, ALL_CAPITALS


def mix(key: int, more: int) -> int:
    key = ((key ^ more) * GOLDEN) & MASK
    return key ^ key >> 29


class Scorer:
    def __init__(self, weights: Sequence[int], costs: Sequence[int]) -> None:
        """Both arrays have a power of two as their length."""
        self.weights = weights
        # A slot is 24 bits of its key, then a cost in steps.
        self.costs = costs
        self.weight_mask = len(weights) - 1
        self.cost_mask = len(costs) - 1
        if not len(weights) or not len(costs):
            raise ValueError("an array of the model is empty")

    def cost(self, key: int, default: int) -> int:
        check = key >> 39 | 1
        for probe in range(PROBES):
            slot = self.costs[(key + probe) & self.cost_mask]
            if slot >> 8 == check:
                return (slot & 0xFF) * COST_STEP
            if slot == 0:
                break
        return default

    def _weight(self, template: int, key: int, features: list[int] | None) -> int:
        index = mix(key, template) & self.weight_mask
        if features is not None:
            self._note(features, index)
        return self.weights[index]

    def _note(self, features: list[int], index: int) -> None:
        """Apart from `_weight`, so that the compiler inlines that."""
        features.append(index)

    def weigh(self, parse: Parse, features: list[int] | None, events: list[int] | None) -> int:
        """Set the parse's keys, cost and score.

        For training, `features` gets the indices of its weights, and `events` the key of its root
        and then, for each suffix, that of the two tags before it, the one before it, and its own.
        """
        symbols = parse._symbols
        path = parse._path
        size = len(parse._path)
        start = symbols.root_end(path, size)
        root = self._read_root(parse, symbols, start)
        identity = parse._identity
        chain = group = word_class = root_class = before = last = after_root = 0
        cost = score = 0
        # Guesses compete only with each other, and have weights of their own.
        own = GUESS_TEMPLATES if parse._guessed else 0
        for index in range(start, size, 3):
            label = label_at(path, index)
            kind = symbols.kinds[label]
            if kind < ROOT_TAG:
                cost += symbols.surcharges[label]
                continue
            key = symbols.keys[label]
            identity = mix(identity, label)
            if kind == ROOT_TAG:
                root_class = word_class = key
            elif kind == DERIVATION:
                score += self._weight(own + 1, group, features)
                word_class = key
                group = 0
            elif key == symbols.name_key:
                root_class = word_class = mix(root_class, key)
                if self.capitals(parse._word) == _LOWER_CASE:
                    score -= NAME_WITHOUT_CAPITAL
            if after_root == 0 and index and path[index + 2] > path[index - 1]:
                after_root = key
            if kind != ROOT_TAG:
                history = mix(mix(2, before), last)
                step = self.cost(mix(history, key), -1)
                if step < 0:
                    step = BACKOFF + self.cost(mix(mix(3, last), key), UNSEEN_SUFFIX)
                cost += step
                if events is not None:
                    events += [history, mix(3, last), key]
            chain = mix(chain, key)
            group = mix(group, key)
            before, last = last, key
        history = mix(mix(2, before), last)
        cost += self.cost(mix(history, 0), BACKOFF)
        root = mix(root, root_class)
        if events is not None:
            events += [history, mix(3, last), 0]
            events.insert(0, root)

        capital = mix(self.capitals(parse._word), root_class)
        score += self._weight(own + 2, chain, features) + self._weight(own + 3, group, features)
        score += self._weight(own + 4, capital, features)
        if parse._guessed:
            score += self._weigh_guess(parse, start, root_class, after_root, features)
            cost += UNSEEN_ROOT
            root = mix(1, root_class)
        else:
            cost += self.cost(root, UNSEEN_ROOT)
            score += self._weight(7, root, features)
            score += self._weight(8, mix(root, after_root), features)
        parse._identity = identity
        parse._root_key = root
        parse._chain_key = chain
        parse._group_key = group
        parse._class_key = word_class
        parse._ending_key = mix(word_class, last)
        parse._cost = cost
        parse._score = score - cost // 2
        return parse._score

    def _read_root(self, parse: Parse, symbols: Symbols, stop: int) -> int:
        """The key of the folded root; the exact root starts the parse's identity."""
        root = identity = 7
        if parse._entry is None:
            path = parse._path
            for index in range(0, stop, 3):
                label = label_at(path, index)
                root = mix(root, symbols.keys[label])
                identity = identity * 65599 + symbols.codes[label] & MASK
        else:
            for character in parse._entry:
                code = ord(character)
                root = mix(root, symbols.letter_key(code))
                identity = identity * 65599 + code & MASK
        parse._identity = identity
        return root

    def _weigh_guess(
        self, parse: Parse, stop: int, root_class: int, suffix: int, features: list[int] | None
    ) -> int:
        """Weigh where a guessed root ends, by its last one to five letters and what follows."""
        symbols = parse._symbols
        path = parse._path
        entry = parse._entry
        letters = stop // 3 if entry is None else len(entry)
        score = self._weight(9, mix(root_class, min(letters, 12)), features)
        marks = root_class
        index = stop
        while index < len(parse._path) and LETTER < symbols.kinds[label_at(path, index)] < ROOT_TAG:
            marks = mix(marks, symbols.keys[label_at(path, index)])
            index += 3
        score += self._weight(10, mix(marks, min(letters, 6)), features)
        ending = last = 0
        for back in range(1, min(letters + 1, 5) + 1):
            index = letters - back
            if index < 0:
                key = 1
            elif entry is None:
                key = symbols.keys[label_at(path, 3 * index)]
            else:
                key = symbols.letter_key(ord(entry[index]))
            ending = mix(ending, key)
            score += self._weight(11, mix(ending, root_class), features)
            if back == 1:
                last = mix(key, root_class)
            elif back > 2:
                # The last letter with each one further back, which is how harmony shows.
                score += self._weight(13, mix(last, key), features)
            if back < 4:
                score += self._weight(12, mix(mix(ending, marks), suffix), features)
        return score

    def word_key(self, parse: Parse) -> int:
        """The key of the parse's word, folded."""
        key = 11
        for character in parse._word:
            key = mix(key, parse._symbols.letter_key(ord(character)))
        return key

    def capitals(self, word: str) -> int:
        """LOWER_CASE, FIRST_CAPITAL or ALL_CAPITALS, judged by the first and last letters."""
        if len(word) == 0:
            return _LOWER_CASE
        character = word[0]
        if "a" <= character <= "z" or not character.isupper():
            return _LOWER_CASE
        character = word[len(word) - 1]
        return _ALL_CAPITALS if character.isupper() else _FIRST_CAPITAL

    def rank(self, parses: list[Parse]) -> list[Parse]:
        """Sort in place, likeliest first. Of parses that read alike, the likeliest stays.

        Among guesses the first stays, since that is the one that a model was trained on.
        """
        kept = 0
        for index in range(len(parses)):
            parse = parses[index]
            self.weigh(parse, None, None)
            place = 0
            while place < kept:
                other = parses[place]
                if other._identity == parse._identity:
                    break
                place += 1
            if place == kept:
                kept += 1
            elif parse._guessed or (other._score >= parse._score and parse._headwords is None):
                continue
            while place > 0:
                other = parses[place - 1]
                if other._score >= parse._score:
                    break
                parses[place] = other
                place -= 1
            parses[place] = parse
        if kept < len(parses):
            del parses[kept:]
        return parses
