"""A model of the letters of words: n-grams with Witten and Bell's smoothing."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable

from frequencies import steps

from trmorph_fst.kernel.counts import history_key, pair_key

_EDGE = " "
# A history is kept when it is met this often, and a letter after it likewise.
_LEAST_HISTORY, _LEAST_RUN = 12, 2


def letter_table(words: Iterable[str], longest_history: int) -> dict[int, int]:
    runs: Counter[str] = Counter()
    for word in words:
        text = f"{_EDGE}{word}{_EDGE}"
        runs.update(text[max(at - longest_history, 0) : at + 1] for at in range(1, len(text)))
    followers: dict[str, Counter[str]] = defaultdict(Counter)
    for run, count in runs.items():
        for start in range(len(run)):
            followers[run[start:-1]][run[-1]] += count

    table, chances = {}, {}
    for history in sorted(followers, key=lambda history: (len(history), history)):
        letters = followers[history]
        total, key = letters.total(), history_key(history)
        if total < _LEAST_HISTORY:
            continue
        left = len(letters) / (total + len(letters)) if history else 0
        for letter, count in letters.items():
            shorter = chances[history[1:] + letter] if history else 0
            chances[history + letter] = (1 - left) * count / total + left * shorter
            if count >= _LEAST_RUN:
                table[pair_key(key, ord(letter))] = steps(-math.log(chances[history + letter]))
        if history:
            table[key] = steps(-math.log(left))
    return table
