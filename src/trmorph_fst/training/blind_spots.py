"""Labels to leave out: a treebank labelled by a program may never choose some reading.

The news files, for one, take gelmeden for a verbal noun every time. Where a .parses file all but
never chooses an ending that the others often do, its words that could have it teach nothing.
"""

from collections import Counter, defaultdict
from collections.abc import Callable

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.tagging.labelled import Labelled
from trmorph_fst.training.agreement import agreeing

Sentences = list[tuple[str, list[Labelled]]]
_LEAST_OFFERS = 15
_OFTEN = 0.4
_ALL_BUT_NEVER = 0.1


def _ending(parse: Parse) -> str:
    """The last derivation, if the word ends with it."""
    _, boundary, group = parse.oflazer.rpartition("^DB")
    return group if boundary and group.count("+") == 2 else ""


def without_blind_spots(sentences: Sentences, parses_of: Callable[[str], list[Parse]]) -> Sentences:
    counts = Counter((treebank, token) for treebank, tokens in sentences for token in tokens)
    endings: dict[Labelled, set[str]] = {}
    offered: dict[str, Counter[str]] = defaultdict(Counter)
    chosen: dict[str, Counter[str]] = defaultdict(Counter)
    for treebank, token in counts:
        parses = parses_of(token.form)
        right = agreeing(token, parses)
        endings[token] = set(map(_ending, parses)) - {""}
        if 0 < len(right) < len(parses):
            for ending in endings[token]:
                offered[ending][treebank] += 1
                chosen[ending][treebank] += ending in map(_ending, right)

    blind: dict[str, set[str]] = defaultdict(set)
    for ending, offers in offered.items():
        for treebank, own in offers.items():
            others, picks = offers.total() - own, chosen[ending]
            is_usual = picks.total() - picks[treebank] > _OFTEN * others
            if (
                min(own, others) >= _LEAST_OFFERS
                and is_usual
                and picks[treebank] < _ALL_BUT_NEVER * own
            ):
                blind[treebank].add(ending)
    return [
        (
            treebank,
            [Labelled(t.form) if t.parse and endings[t] & blind[treebank] else t for t in tokens],
        )
        for treebank, tokens in sentences
    ]
