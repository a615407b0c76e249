"""How often each root and each suffix occurs, estimated from word counts by EM."""

import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from trmorph_fst.kernel.parse import Parse, cost_of, root_key_of
from trmorph_fst.kernel.score import Scorer, mix
from trmorph_fst.storage.model import COST_STEP, NAT, PROBES, UNSEEN_ROOT

_SLOTS = 1 << 18
_ROUNDS = 6
# Counts are per million words. A rarer suffix is left to the shorter history.
_LEAST_SUFFIX_COUNT = 0.3
_ENTRY_LEAD = 2 * NAT
_SMOOTHING = 3.0


class Counted(NamedTuple):
    """A word, with how often labellers chose each of its parses, if they met it."""

    frequency: float
    parses: list[Parse]
    votes: list[float]


def _table(probabilities: Mapping[int, float]) -> "array[int]":
    slots = array("I", bytes(4 * _SLOTS))
    # The commonest go first, so that only rare keys can find their slots taken.
    for key, probability in sorted(probabilities.items(), key=lambda item: (-item[1], item[0])):
        steps = min(255, round(-math.log(probability) * NAT / COST_STEP))
        free = (at % _SLOTS for at in range(key, key + PROBES) if not slots[at % _SLOTS])
        if (at := next(free, None)) is not None:
            slots[at] = (key >> 39 | 1) << 8 | max(0, steps)
    return slots


def _probabilities(weighted: Iterable[tuple[float, list[int]]]) -> dict[int, float]:
    roots: dict[int, float] = defaultdict(float)
    suffixes: dict[tuple[int, int], float] = defaultdict(float)
    histories: dict[int, float] = defaultdict(float)
    for count, (root, *steps) in weighted:
        roots[root] += count
        for at in range(0, len(steps), 3):
            for history in steps[at : at + 2]:
                histories[history] += count
                suffixes[history, steps[at + 2]] += count
    total = sum(roots.values())
    floor = math.exp(-UNSEEN_ROOT / NAT)
    found = {root: count / total for root, count in roots.items() if count > floor * total}
    for (history, key), count in suffixes.items():
        if count > _LEAST_SUFFIX_COUNT:
            found[mix(history, key)] = count / (histories[history] + _SMOOTHING)
    return found


def blank_scorer() -> Scorer:
    return Scorer(array("h", [0]), array("I", [0]))


def _favour_entries(
    derivable: Iterable[list[Parse]], scorer: Scorer, probabilities: dict[int, float]
) -> None:
    """Make a derived entry, however rare, likelier than its own derivation: it is the lemma."""
    for entry, *derivations in derivable:
        for parse in (entry, *derivations):
            scorer.weigh(parse, None, None)
        behind = cost_of(entry) - min(cost_of(parse) for parse in derivations) + _ENTRY_LEAD
        if behind > 0:
            known = scorer.cost(root_key_of(entry), UNSEEN_ROOT)
            probabilities[root_key_of(entry)] = math.exp((behind - known) / NAT)


def estimate_costs(words: list[Counted], derivable: Iterable[list[Parse]]) -> "array[int]":
    """The cost table."""
    no_weights = array("h", [0])
    scorer = blank_scorer()
    events: list[list[list[int]]] = []
    for word in words:
        events.append([[] for _ in word.parses])
        for parse, own in zip(word.parses, events[-1], strict=True):
            scorer.weigh(parse, None, own)

    for _ in range(_ROUNDS):
        weighted = []
        for word, found in zip(words, events, strict=True):
            for parse in word.parses:
                scorer.weigh(parse, None, None)
            least = min(cost_of(parse) for parse in word.parses)
            odds = [math.exp((least - cost_of(parse)) / NAT) for parse in word.parses]
            # The model's opinion counts as one more labeller's.
            shares = [odd / sum(odds) + vote for odd, vote in zip(odds, word.votes, strict=True)]
            scale = word.frequency * 1e6 / sum(shares)
            weighted += [(share * scale, one) for share, one in zip(shares, found, strict=True)]
        probabilities = _probabilities(weighted)
        scorer = Scorer(no_weights, _table(probabilities))
    _favour_entries(derivable, scorer, probabilities)
    return _table(probabilities)
