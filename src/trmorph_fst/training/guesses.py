"""Self-training: the guesser learns to find by itself the lemma that the lexicon gives."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.letters import capitalize, fold
from trmorph_fst.errors import LimitError
from trmorph_fst.spec.tags import PROPER, VERB
from trmorph_fst.training.data import lexicon_parses
from trmorph_fst.training.ranking import Example

_MOST_WORDS = 70_000
_MOST_CAPITALISED = 20_000
# Unknown words are rare ones, so a common word counts for little more than a rare one.
_FREQUENCY_POWER = 0.3
_LEAST_WEIGHT = 0.5
_NAME_WEIGHT = 1 / 3


def _example(word: str, weight: float, analyzer: Analyzer) -> Iterator[Example]:
    with suppress(LimitError):
        for best in lexicon_parses(analyzer, word)[:1] if word.isalpha() else ():
            is_name = PROPER in best.tags and len(best.lemma) == len(word)
            guesses = analyzer.lookup.guesses(capitalize(word) if is_name else word)
            lemma, is_verb = fold(best.lemma), best.tags[0] == VERB
            right = [fold(g.lemma) == lemma and (g.tags[0] == VERB) == is_verb for g in guesses]
            same = [r and g.tags == best.tags for r, g in zip(right, guesses, strict=True)]
            weight *= _NAME_WEIGHT if is_name else 1
            yield Example(weight, guesses, same if any(same) else right)


def guess_examples(
    counts: Counter[str], frequencies: Mapping[str, float], analyzer: Analyzer
) -> Iterator[Example]:
    for word in sorted(frequencies, key=lambda word: -frequencies[word])[:_MOST_WORDS]:
        weight = max(_LEAST_WEIGHT, (frequencies[word] * 1e6) ** _FREQUENCY_POWER)
        yield from _example(word, weight, analyzer)
    # Frequency lists are in lower case; these show when a capital means a name.
    capitalised = Counter({word: count for word, count in counts.items() if word[0].isupper()})
    for word, count in capitalised.most_common(_MOST_CAPITALISED):
        yield from _example(word, math.pow(count, _FREQUENCY_POWER), analyzer)
