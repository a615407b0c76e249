"""The weights that choose a parse in context, and those that then choose its word class."""

import random
from array import array
from collections.abc import Callable, Sequence
from typing import NamedTuple

from trmorph_fst.kernel.choices import Choices, Reader
from trmorph_fst.kernel.context import Features
from trmorph_fst.kernel.learn import Field, Weights, learn_classes
from trmorph_fst.spec.preferences import Preference
from trmorph_fst.storage.model import WORD_CLASSES
from trmorph_fst.tagging.labelled import Labelled
from trmorph_fst.training.agreement import agreeing_with_rules, upos_of
from trmorph_fst.training.data import Data

EPOCHS = 4
_RATE = 0.07
_DAMPING = 1.0
_DECAY = 0.005
_CLASS_SLOTS = 1 << 19
_CLASS_EPOCHS = 2
_CLASS_RATE = 0.2
_CLASS_DECAY = 0.02
_ANY_READING = 0xFF


class Trust(NamedTuple):
    # The odds that a reading is right although the label is against it.
    doubt: float
    weight: float


# A .parses file is as a rule a program's work. One that comes with lemmas and classes is not.
_PARSES_ALONE = Trust(0.03, 0.7)
_TREEBANK = Trust(0.01, 1.0)
_FULL_LABELS = Trust(0.002, 2.0)


class Lattice(NamedTuple):
    """A sentence, with a bit for each reading of each word that agrees with its label."""

    tokens: list[Labelled]
    words: list[Choices]
    right: bytes
    source: int

    @property
    def trust(self) -> Trust:
        if not any(token.upos for token in self.tokens):
            return _PARSES_ALONE
        return _FULL_LABELS if any(token.parse for token in self.tokens) else _TREEBANK


def lattices_of(
    data: Data, candidates: Callable[[str], Choices], rules: list[Preference]
) -> list[Lattice]:
    offered: dict[str, Choices] = {}
    right: dict[Labelled, int] = {}
    for token in (token for _, tokens in data.sentences for token in tokens):
        if token not in right:
            if token.form not in offered:
                offered[token.form] = candidates(token.form)
            word = offered[token.form]
            parses = list(word.parses[: word.count])
            fitting = (
                set(map(id, agreeing_with_rules(token, parses, rules))) if word.count > 1 else ()
            )
            bits = sum(1 << at for at, parse in enumerate(parses) if id(parse) in fitting)
            right[token] = bits or _ANY_READING
    return [
        Lattice(
            tokens,
            [offered[token.form] for token in tokens],
            bytes(right[token] for token in tokens),
            data.source(treebank),
        )
        for treebank, tokens in data.sentences
    ]


class Learner:
    def __init__(self, lattices: list[Lattice], edge: Choices, seed: int) -> None:
        self._lattices = lattices
        self._edge = edge
        self._random = random.Random(seed)
        # The likeliest reading of each word, given the labels.
        self._paths = [b""] * len(lattices)

    def _shuffled(self) -> list[int]:
        return self._random.sample(range(len(self._lattices)), len(self._lattices))

    def context(
        self, slots: int, associations: Sequence[int], reader: Reader, report: Callable[[], object]
    ) -> "array[int]":
        features = Features(array("h", [0]) * slots, associations, reader, True)
        weights = Weights(slots, _RATE, _DAMPING, _DECAY)
        field = Field(features, weights, self._edge)
        for _ in range(EPOCHS):
            for at in self._shuffled():
                _, words, right, source = lattice = self._lattices[at]
                self._paths[at] = field.learn(words, right, source, *lattice.trust)
            report()
        return weights.rounded()

    def classes(self) -> "array[int]":
        """Call `context` first: a class is learnt on top of the parse that fits the labels best."""
        weights = Weights(_CLASS_SLOTS, _CLASS_RATE, _DAMPING, _CLASS_DECAY)
        edge = self._edge
        examples = []
        for lattice, path in zip(self._lattices, self._paths, strict=True):
            if any(token.upos for token in lattice.tokens):
                readings = [word.readings[k] for word, k in zip(lattice.words, path, strict=True)]
                pairs = zip(lattice.tokens, readings, strict=True)
                outcomes = [_outcome(token, reading.parse.upos) for token, reading in pairs]
                words = [edge, *lattice.words, edge]
                readings = [edge.likeliest, *readings, edge.likeliest]
                examples.append((words, readings, outcomes, lattice.source, lattice.trust.weight))
        for _ in range(_CLASS_EPOCHS):
            self._random.shuffle(examples)
            for example in examples:
                learn_classes(weights, *example)
        return weights.rounded()


def _outcome(token: Labelled, own: str) -> int:
    """What the classifier should say of a word whose parse has the class `own`; -1 if unknown."""
    right = upos_of(token)
    if right == own:
        return 0
    # A token that is split at its derivations has the class of its root.
    if right in WORD_CLASSES and own in WORD_CLASSES and "Derivation=" not in token.feats:
        return WORD_CLASSES.index(right)
    return -1 if own in WORD_CLASSES else 0
