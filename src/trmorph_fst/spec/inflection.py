"""grammar/features.tsv, inflection.tsv and paradigms.tsv: which suffixes say which features."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.notation import split_morphemes, split_parse
from trmorph_fst.spec.rows import Row, nearest

VERB, NOMINAL = "Verb", "Nominal"
END, _UNMARKED, STEM = "End", "Unmarked", "Stem"
_TEST = re.compile(r"([!(]?)([\w\[\]]+)(?:=([\w,]+))?\)?")
_BETWEEN_TAGS = re.compile(r"[;|\s]+")
_SHOWN = 40

Features = frozenset[tuple[str, str]]


class Word(NamedTuple):
    """One word of a form. The first has no root of its own: it is the lemma's."""

    root: str
    morphemes: tuple[str, ...]


class _Test(NamedTuple):
    manner: str
    name: str
    values: tuple[str, ...]

    def holds(self, features: Mapping[str, str]) -> bool:
        has = features.get(self.name) in self.values if self.values else self.name in features
        return has != (self.manner == "!")


class Step(NamedTuple):
    row: Row
    tests: list[_Test]
    words: list[Word]
    target: str

    @property
    def used(self) -> set[str]:
        """The features that taking this row uses up."""
        return {test.name for test in self.tests if not test.manner}


def _step(row: Row) -> Step:
    _, features, suffixes, target = row.columns("state, features, suffixes, next")
    tests = []
    for text in features.split() if features != "." else ():
        if not (found := _TEST.fullmatch(text)):
            raise row.error(f"{text} is not written like Case=Loc, (Case=Loc) or !Case")
        tests.append(_Test(found[1], found[2], tuple(found[3].split(",")) if found[3] else ()))
    words = []
    for text in suffixes.split() if suffixes != "." else ():
        root, morphemes = ("", split_morphemes(text))
        if text[0] not in "+-":
            root, morphemes = split_parse(text) or ("", None)
        if not morphemes:
            raise row.error(f"{text} is not written like +[A3pl] or mi[Ques]+[Pres]")
        words.append(Word(root, tuple(morphemes)))
    return Step(row, tests, words, target)


class InflectionRules:
    def __init__(self, rows: Callable[[str], list[Row]]) -> None:
        """`rows` gives the rows of the grammar file of that name."""
        self._paradigms = rows("paradigms.tsv")
        self.steps: dict[str, list[Step]] = {VERB: [], NOMINAL: []}
        for row in rows("inflection.tsv"):
            self.steps.setdefault(row.cells[0], []).append(_step(row))
        steps = [step for own in self.steps.values() for step in own]
        for step in steps:
            if step.target != END and step.target not in self.steps:
                hint = nearest(step.target, self.steps)
                raise step.row.error(f"unknown state {step.target}{hint}")
        self.unmarked = _tested(self.steps.get(_UNMARKED, []))
        self._tags = {"=".join(pair): [pair] for pair in _tested(steps) if pair[0] != STEM}
        meanings = {}
        for row in rows("features.tsv"):
            tag, features = row.columns("tag, features")
            for feature in features.split():
                if feature not in self._tags:
                    hint = nearest(feature, self._tags)
                    raise row.error(f"inflection.tsv does not test {feature}{hint}")
            meanings[tag] = [self._tags[feature][0] for feature in features.split()]
        self._tags |= meanings
        self._by_lower = {tag.lower(): pairs for tag, pairs in self._tags.items()}
        done: set[str] = set()
        for state in self.steps:
            self._check_loops(state, frozenset({state}), done)

    def features(self, tags: str | Mapping[str, str]) -> Features:
        """What the tags ask for. Letter case does not matter, and `_` is no tag, as in CoNLL-U."""
        if isinstance(tags, str):
            names = [tag for tag in _BETWEEN_TAGS.split(tags) if tag not in ("", "_")]
        elif isinstance(tags, Mapping):
            names = [f"{name}={value}" for name, value in tags.items()]
        else:
            raise TypeError("tags must be a string or a mapping of features")
        asked: dict[str, tuple[str, str]] = {}
        for tag in names:
            if tag.lower() not in self._by_lower:
                alike = [known for known in self._tags if ("=" in known) == ("=" in tag)]
                raise InputError(f"unknown tag {tag[:_SHOWN]}{nearest(tag, alike)}")
            for name, value in self._by_lower[tag.lower()]:
                earlier, by = asked.setdefault(name, (value, tag))
                if earlier != value:
                    raise InputError(f"the tags {by} and {tag} exclude each other")
        return frozenset((name, value) for name, (value, _) in asked.items())

    def paradigm(self, stem: str) -> Iterator[tuple[str, Features]]:
        """The cells of the table of forms for a stem of one kind: their tags and features."""
        for row in self._paradigms:
            kind, groups = row.columns("stem, groups of tags")
            if kind not in (VERB, NOMINAL):
                raise row.error(f"the stem is {VERB} or {NOMINAL}, not {kind}")
            if kind != stem:
                continue
            for chosen in product(*(group.split("|") for group in groups.split())):
                tags = ";".join(tag for tag in chosen if tag != ".")
                try:
                    yield tags, self.features(tags)
                except InputError as error:
                    raise row.error(str(error)) from None

    def check(self, symbols: Collection[str]) -> None:
        """Find the faults that would else wait for some word. `symbols` has every suffix."""
        for step in (step for own in self.steps.values() for step in own):
            for suffix in (suffix for word in step.words for suffix in word.morphemes):
                if suffix not in symbols:
                    raise step.row.error(f"no suffix table has {suffix}{nearest(suffix, symbols)}")
        for stem in (VERB, NOMINAL):
            list(self.paradigm(stem))

    def _check_loops(self, state: str, passed: frozenset[str], done: set[str]) -> None:
        """A circle of rows that use up no feature would never end."""
        for step in self.steps.get(state, []) if state not in done else ():
            if not step.used:
                if step.target in passed:
                    raise step.row.error("this row is in a loop that uses up no feature")
                self._check_loops(step.target, passed | {step.target}, done)
        done.add(state)


def _tested(steps: list[Step]) -> set[tuple[str, str]]:
    return {(test.name, value) for step in steps for test in step.tests for value in test.values}
