"""From features to the rows of suffixes that say them, by the steps of grammar/inflection.tsv."""

from collections.abc import Iterator
from functools import lru_cache

from trmorph_fst.spec.inflection import END, STEM, Features, InflectionRules, Word

_PLANS_KEPT = 4096

Plan = tuple[Word, ...]


class Planner:
    def __init__(self, rules: InflectionRules) -> None:
        self._rules = rules
        self.plans = lru_cache(_PLANS_KEPT)(self._find_plans)

    def _find_plans(self, kind: str, features: Features) -> list[Plan]:
        """The ways to say the features on a verb or a nominal, best first."""
        ways = self._ways(kind, {**dict(features), STEM: kind}, (Word("", ()),))
        return list(dict.fromkeys(ways))

    def _ways(self, state: str, left: dict[str, str], plan: Plan) -> Iterator[Plan]:
        if state == END:
            if self._rules.unmarked.issuperset(left.items()):
                yield plan
            return
        for step in self._rules.steps[state]:
            if all(test.holds(left) for test in step.tests):
                used = step.used
                rest = {name: value for name, value in left.items() if name not in used}
                yield from self._ways(step.target, rest, _extended(plan, step.words))


def _extended(plan: Plan, words: list[Word]) -> Plan:
    for word in words:
        if word.root:
            plan = (*plan, word)
        else:
            plan = (*plan[:-1], Word(plan[-1].root, plan[-1].morphemes + word.morphemes))
    return plan
