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
# A cost's slot has the top bits of its key, and then a byte.
CHECK_SHIFT = 39
COST_BITS = 8
COST_MASK = 0xFF

# What each kind of key starts from.
GUESSED_ROOT_SEED = 1
TRIGRAM_SEED = 2
BIGRAM_SEED = 3
ROOT_SEED = 7
WORD_SEED = 11
# The key of the end of a word, as a suffix, and of the start of a root, as a letter.
WORD_END = 0
ROOT_START = 1
IDENTITY_FACTOR = 65599

# The feature templates. A group is the tags from one derivation up to the next.
INNER_GROUP = 1
WHOLE_CHAIN = 2
LAST_GROUP = 3
CAPITALS_AND_CLASS = 4
ROOT = 7
ROOT_AND_SUFFIX = 8
GUESS_LENGTH = 9
GUESS_MARKS = 10
GUESS_ENDING = 11
GUESS_BOUNDARY = 12
GUESS_HARMONY = 13
# Guesses compete only with each other, and have the first four templates again from here.
GUESS_TEMPLATES = 100
# How many letters of a guessed root the features tell apart.
LONGEST_GUESS = 12
LONGEST_MARKED_GUESS = 6
ENDING_LETTERS = 5
BOUNDARY_LETTERS = 3

# How a word is capitalised. The values are part of the model's features.
LOWER_CASE = 1
FIRST_CAPITAL = 2
ALL_CAPITALS = 3
# The same as C integers, which Python cannot import.
_LOWER_CASE, _FIRST_CAPITAL, _ALL_CAPITALS = LOWER_CASE, FIRST_CAPITAL, ALL_CAPITALS


def mix(key: int, more: int) -> int:
    return mixed(key, more)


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
        return self._cost(key, default)

    def _cost(self, key: int, default: int) -> int:
        check = key >> CHECK_SHIFT | 1
        for probe in range(PROBES):
            slot = self.costs[(key + probe) & self.cost_mask]
            if slot >> COST_BITS == check:
                return (slot & COST_MASK) * COST_STEP
            if slot == 0:
                break
        return default

    def _suffix_cost(self, before: int, last: int, key: int, events: list[int] | None) -> int:
        """The cost of a suffix, or of the word's end, after two tags."""
        history = mixed(mixed(TRIGRAM_SEED, before), last)
        if events is not None:
            self._note(events, history)
            self._note(events, mixed(BIGRAM_SEED, last))
            self._note(events, key)
        cost = self._cost(mixed(history, key), -1)
        if cost >= 0:
            return cost
        if key == WORD_END:
            return BACKOFF
        return BACKOFF + self._cost(mixed(mixed(BIGRAM_SEED, last), key), UNSEEN_SUFFIX)

    def _weight(self, template: int, key: int, features: list[int] | None) -> int:
        index = mixed(key, template) & self.weight_mask
        if features is not None:
            self._note(features, index)
        return self.weights[index]

    def _note(self, notes: list[int], number: int) -> None:
        """Only training takes notes, and only this needs the GIL."""
        notes.append(number)

    def weigh(self, parse: Parse, features: list[int] | None, events: list[int] | None) -> int:
        """Set the parse's keys, cost and score.

        For training, `features` gets the indices of its weights, and `events` the key of its root
        and then, for each suffix, that of the two tags before it, the one before it, and its own.
        """
        capitals = self.capitals(parse._word)
        self.weigh_path(
            parse, parse._symbols, parse._path, len(parse._path), capitals, features, events
        )
        if events is not None:
            events.insert(0, events.pop())
        return parse._score

    def weigh_path(
        self,
        parse: Parse,
        symbols: Symbols,
        path: Sequence[int],
        size: int,
        capitals: int,
        features: list[int] | None,
        events: list[int] | None,
    ) -> None:
        """The same for any path, with `parse` to hold the results. It runs without the GIL."""
        start = symbols.root_end(path, size)
        if parse._entry is None:
            root = self._read_root(parse, symbols, path, start)
        else:
            root = self._read_entry(parse)
        identity = parse._identity
        chain = group = word_class = root_class = before = last = after_root = 0
        cost = score = 0
        own = GUESS_TEMPLATES if parse._guessed else 0
        for index in range(start, size, 3):
            label = label_at(path, index)
            kind = symbols.kinds[label]
            if kind < ROOT_TAG:
                cost += symbols.surcharges[label]
                continue
            key = symbols.keys[label]
            identity = mixed(identity, label)
            if kind == ROOT_TAG:
                root_class = word_class = key
            elif kind == DERIVATION:
                score += self._weight(own + INNER_GROUP, group, features)
                word_class = key
                group = 0
            elif key == symbols.name_key:
                root_class = word_class = mixed(root_class, key)
                if capitals == _LOWER_CASE:
                    score -= NAME_WITHOUT_CAPITAL
            if after_root == 0 and index and path[index + 2] > path[index - 1]:
                after_root = key
            if kind != ROOT_TAG:
                cost += self._suffix_cost(before, last, key, events)
            chain = mixed(chain, key)
            group = mixed(group, key)
            before = last
            last = key
        cost += self._suffix_cost(before, last, WORD_END, events)
        root = mixed(root, root_class)
        if events is not None:
            self._note(events, root)

        score += self._weight(own + WHOLE_CHAIN, chain, features)
        score += self._weight(own + LAST_GROUP, group, features)
        score += self._weight(own + CAPITALS_AND_CLASS, mixed(capitals, root_class), features)
        if parse._guessed:
            score += self._weigh_guess(
                parse, symbols, path, size, start, root_class, after_root, features
            )
            cost += UNSEEN_ROOT
            root = mixed(GUESSED_ROOT_SEED, root_class)
        else:
            cost += self._cost(root, UNSEEN_ROOT)
            score += self._weight(ROOT, root, features)
            score += self._weight(ROOT_AND_SUFFIX, mixed(root, after_root), features)
        parse._identity = identity
        parse._root_key = root
        parse._chain_key = chain
        parse._group_key = group
        parse._class_key = word_class
        parse._ending_key = mixed(word_class, last)
        parse._cost = cost
        parse._score = score - cost // 2

    def _read_root(self, parse: Parse, symbols: Symbols, path: Sequence[int], stop: int) -> int:
        """The key of the folded root; the exact root starts the parse's identity."""
        root = identity = ROOT_SEED
        for index in range(0, stop, 3):
            label = label_at(path, index)
            root = mixed(root, symbols.keys[label])
            identity = identity * IDENTITY_FACTOR + symbols.codes[label] & MASK
        parse._identity = identity
        return root

    def _read_entry(self, parse: Parse) -> int:
        """The same for a root that is not the letters of the path."""
        root = identity = ROOT_SEED
        for character in parse._entry_text():
            code = ord(character)
            root = mixed(root, parse._symbols.letter_key(code))
            identity = identity * IDENTITY_FACTOR + code & MASK
        parse._identity = identity
        return root

    def _weigh_guess(
        self,
        parse: Parse,
        symbols: Symbols,
        path: Sequence[int],
        size: int,
        stop: int,
        root_class: int,
        suffix: int,
        features: list[int] | None,
    ) -> int:
        """Weigh where a guessed root ends, by its last letters and what follows."""
        letters = stop // 3 if parse._entry is None else self._entry_length(parse)
        score = self._weight(GUESS_LENGTH, mixed(root_class, min(letters, LONGEST_GUESS)), features)
        marks = root_class
        index = stop
        while index < size and LETTER < symbols.kinds[label_at(path, index)] < ROOT_TAG:
            marks = mixed(marks, symbols.keys[label_at(path, index)])
            index += 3
        score += self._weight(
            GUESS_MARKS, mixed(marks, min(letters, LONGEST_MARKED_GUESS)), features
        )
        ending = last = 0
        for back in range(1, min(letters + 1, ENDING_LETTERS) + 1):
            index = letters - back
            if index < 0:
                key = ROOT_START
            elif parse._entry is None:
                key = symbols.keys[label_at(path, 3 * index)]
            else:
                key = self._entry_letter(parse, index)
            ending = mixed(ending, key)
            score += self._weight(GUESS_ENDING, mixed(ending, root_class), features)
            if back == 1:
                last = mixed(key, root_class)
            elif back > 2:
                # The last letter with each one further back, which is how harmony shows.
                score += self._weight(GUESS_HARMONY, mixed(last, key), features)
            if back <= BOUNDARY_LETTERS:
                boundary = mixed(mixed(ending, marks), suffix)
                score += self._weight(GUESS_BOUNDARY, boundary, features)
        return score

    def _entry_length(self, parse: Parse) -> int:
        return len(parse._entry_text())

    def _entry_letter(self, parse: Parse, index: int) -> int:
        return parse._symbols.letter_key(ord(parse._entry_text()[index]))

    def suffix_cost(self, before: int, last: int, key: int) -> int:
        return self._suffix_cost(before, last, key, None)

    def root_score(self, letters: list[int], tag: int, name: int) -> int:
        """What a root and its class add to the score of a word in lower case. All are keys."""
        root = ROOT_SEED
        for key in letters:
            root = mixed(root, key)
        root_class = mixed(tag, name) if name else tag
        root = mixed(root, root_class)
        score = self._weight(CAPITALS_AND_CLASS, mixed(_LOWER_CASE, root_class), None)
        score += self._weight(ROOT, root, None) - self._cost(root, UNSEEN_ROOT) // 2
        return score - NAME_WITHOUT_CAPITAL if name else score

    def word_key(self, parse: Parse) -> int:
        """The key of the parse's word, folded."""
        key = WORD_SEED
        for character in parse._word:
            key = mixed(key, parse._symbols.letter_key(ord(character)))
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
