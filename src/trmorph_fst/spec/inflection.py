"""From UniMorph tags or UD features to rows of suffixes.

The compiler and the runtime both read grammar/features.tsv, inflection.tsv and paradigms.tsv here.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.notation import split_morphemes, split_parse
from trmorph_fst.spec.rows import Row, nearest

VERB, NOMINAL = "Verb", "Nominal"
_END, _UNMARKED, _STEM = "End", "Unmarked", "Stem"
_TEST = re.compile(r"([!(]?)([\w\[\]]+)(?:=([\w,]+))?\)?")
_BETWEEN_TAGS = re.compile(r"[;|\s]+")
_PLANS_KEPT = 4096
_SHOWN = 40

Features = frozenset[tuple[str, str]]


class Word(NamedTuple):
    """One word of a form. The first has no root of its own: it is the lemma's."""

    root: str
    morphemes: tuple[str, ...]


Plan = tuple[Word, ...]


class _Test(NamedTuple):
    manner: str
    name: str
    values: tuple[str, ...]

    def holds(self, features: Mapping[str, str]) -> bool:
        has = features.get(self.name) in self.values if self.values else self.name in features
        return has != (self.manner == "!")


class _Step(NamedTuple):
    row: Row
    tests: list[_Test]
    words: list[Word]
    target: str


def _step(row: Row) -> _Step:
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
    return _Step(row, tests, words, target)


class Planner:
    def __init__(self, rows: Callable[[str], list[Row]]) -> None:
        """`rows` gives the rows of the grammar's table of that name."""
        self._paradigms = rows("paradigms.tsv")
        self._steps: dict[str, list[_Step]] = {VERB: [], NOMINAL: []}
        for row in rows("inflection.tsv"):
            self._steps.setdefault(row.cells[0], []).append(_step(row))
        steps = [step for own in self._steps.values() for step in own]
        for step in steps:
            if step.target != _END and step.target not in self._steps:
                hint = nearest(step.target, self._steps)
                raise step.row.error(f"unknown state {step.target}{hint}")
        self._unmarked = _tested(self._steps.get(_UNMARKED, []))
        self._tags = {"=".join(pair): [pair] for pair in _tested(steps) if pair[0] != _STEM}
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
        self.plans = lru_cache(_PLANS_KEPT)(self._find_plans)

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
        for step in (step for own in self._steps.values() for step in own):
            for suffix in (suffix for word in step.words for suffix in word.morphemes):
                if suffix not in symbols:
                    raise step.row.error(f"no suffix table has {suffix}{nearest(suffix, symbols)}")
        for stem in (VERB, NOMINAL):
            for _, features in self.paradigm(stem):
                self.plans(stem, features)

    def _find_plans(self, stem: str, features: Features) -> list[Plan]:
        """The ways to say the features on a stem of one kind, best first."""
        ways = self._ways(stem, {**dict(features), _STEM: stem}, (Word("", ()),), ())
        return list(dict.fromkeys(ways))

    def _ways(
        self, state: str, left: dict[str, str], plan: Plan, seen: tuple[tuple[str, int], ...]
    ) -> Iterator[Plan]:
        if state == _END:
            if self._unmarked.issuperset(left.items()):
                yield plan
            return
        here = (state, len(left))
        for step in self._steps[state]:
            if not all(test.holds(left) for test in step.tests):
                continue
            if here in seen:
                raise step.row.error("this row is in a loop that uses up no feature")
            used = {test.name for test in step.tests if not test.manner}
            rest = {name: value for name, value in left.items() if name not in used}
            yield from self._ways(step.target, rest, _extended(plan, step.words), (*seen, here))


def _tested(steps: list[_Step]) -> set[tuple[str, str]]:
    return {(test.name, value) for step in steps for test in step.tests for value in test.values}


def _extended(plan: Plan, words: list[Word]) -> Plan:
    for word in words:
        if word.root:
            plan = (*plan, word)
        else:
            plan = (*plan[:-1], Word(plan[-1].root, plan[-1].morphemes + word.morphemes))
    return plan
