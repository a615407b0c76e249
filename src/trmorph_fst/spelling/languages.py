"""Finding the passages of a sentence that are in another language."""

from collections.abc import Sequence

from trmorph_fst.base.letters import fold
from trmorph_fst.spelling.model import UNLISTED, SpellingModel
from trmorph_fst.storage.model import NAT

# What it costs to change language, and to begin or end a sentence in the other one.
_SWITCH_COST = 4 * NAT
_EDGE_COST = 2 * NAT
# No single word decides: the most that it may weigh for Turkish, and against it.
_MOST_FOR = 5 * NAT
_MOST_AGAINST = 5 * NAT
_MOST_AGAINST_UNLISTED = 5 * NAT // 2
# The letters of a word this common in Turkish need no look.
_COMMON_WORD_COST = 15 * NAT
# A name says little of the language around it.
_NAME_DIVISOR = 3


def foreignness(model: SpellingModel, word: str, turkish_cost: int) -> int:
    """How much likelier a word is in another language. Its cost in Turkish may be UNLISTED."""
    if not word[:1].isalpha():
        return 0
    small = word.lower()
    foreign_cost, most = model.foreign_cost(small), _MOST_AGAINST
    if foreign_cost == UNLISTED and turkish_cost < _COMMON_WORD_COST:
        foreign_cost = turkish_cost + _MOST_FOR
    elif foreign_cost == UNLISTED:
        foreign_cost, most = model.foreign_letters.letters_cost(small), _MOST_AGAINST_UNLISTED
    if turkish_cost >= _COMMON_WORD_COST:
        turkish_cost = min(turkish_cost, model.letters.letters_cost(fold(word)))
    gain = max(min(turkish_cost - foreign_cost, most), -_MOST_FOR)
    return gain // _NAME_DIVISOR if word[0].isupper() else gain


def foreign_places(gains: Sequence[int]) -> set[int]:
    """The places of the words in foreign passages, given each word's `foreignness`."""
    if sum(gain for gain in gains if gain > 0) <= 2 * _EDGE_COST:
        return set()
    turkish, foreign = 0, -_EDGE_COST
    # For each word, whether the best paths that reach it as Turkish and as foreign were foreign.
    were_foreign = []
    for gain in gains:
        were_foreign.append((foreign - _SWITCH_COST > turkish, foreign > turkish - _SWITCH_COST))
        turkish, foreign = (
            max(turkish, foreign - _SWITCH_COST),
            max(foreign, turkish - _SWITCH_COST) + gain,
        )
    places, is_foreign = set(), foreign - _EDGE_COST > turkish
    for at in reversed(range(len(gains))):
        if is_foreign:
            places.add(at)
        is_foreign = were_foreign[at][is_foreign]
    # One word alone is judged against its corrections instead.
    return places if sum(gains[at] > 0 for at in places) > 1 else set()
