"""From labelled files and plain text to a model."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.letters import lower
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.model import Model
from trmorph_fst.spec.preferences import read_preferences
from trmorph_fst.storage.model import TEMPLATES
from trmorph_fst.tagging.roles import reader_of
from trmorph_fst.training import context_weights, priors, ranking
from trmorph_fst.training.agreement import agreeing_alone, preferred
from trmorph_fst.training.data import Data, lexicon_parses
from trmorph_fst.training.guesses import guess_examples

STEPS = 6 + 2 * ranking.EPOCHS + 2 * context_weights.EPOCHS
Report = Callable[[str], object]

_CONTEXT_SLOTS = 1 << 20
_GUESS_CONTEXT_SLOTS = 1 << 18
_WEIGHT_OF_RULE = 3.0
_SHARE_OF_LIST = 0.8
# About two in a text of two million words. Rarer words cost time and teach little.
_LEAST_FREQUENCY = 1.5e-7


class Counts(NamedTuple):
    """Where frequencies come from, when they are estimated anew."""

    words: dict[str, float]
    pairs: Path | None
    encoding: str | None


class Verdict(NamedTuple):
    """The right parses of a word, in their notation, and how much that counts."""

    word: str
    weight: float
    right: frozenset[str]


def _frequencies(data: Data, listed: dict[str, float]) -> dict[str, float]:
    """The list's frequencies, blended with those of the files."""
    total = data.words.total()
    shares = defaultdict(float, {word: _SHARE_OF_LIST * share for word, share in listed.items()})
    for word, count in data.words.items():
        shares[lower(word)] += (1 - _SHARE_OF_LIST) * count / total
    labelled = {lower(token.form) for token in data.tokens}
    return {
        word: share
        for word, share in shares.items()
        if word[0].isalpha() and (share > _LEAST_FREQUENCY or word in labelled)
    }


def _verdicts(data: Data, frequencies: dict[str, float], analyzer: Analyzer) -> list[Verdict]:
    """What the labels and grammar/preferences.tsv say of the words that have several parses."""
    rules = read_preferences(analyzer.table.rows("preferences.tsv"))
    weights: dict[tuple[str, frozenset[str]], float] = defaultdict(float)
    for word in frequencies:
        if right := preferred(rules, lexicon_parses(analyzer, word)):
            weights[word, frozenset(map(str, right))] += _WEIGHT_OF_RULE
    ruled = {word for word, _ in weights}
    for token, weight in data.tokens.items():
        parses = lexicon_parses(analyzer, token.form)
        if len(parses) > 1 and (token.upos or lower(token.form) not in ruled):
            right = agreeing_alone(token, parses)
            # A class alone says too little, unless it points to one parse.
            if 0 < len(right) < len(parses) and (token.lemma or len(right) == 1):
                weights[token.form, frozenset(map(str, right))] += weight
    return [Verdict(word, weight, right) for (word, right), weight in weights.items()]


def _counted(
    verdicts: list[Verdict], frequencies: dict[str, float], analyzer: Analyzer
) -> list[priors.Counted]:
    words = {}
    for word, frequency in frequencies.items():
        if parses := lexicon_parses(analyzer, word):
            words[word] = priors.Counted(frequency, parses, [0.0] * len(parses))
    for word, weight, right in verdicts:
        if counted := words.get(lower(word)):
            places = [at for at, parse in enumerate(counted.parses) if str(parse) in right]
            for at in places:
                counted.votes[at] += weight / len(places)
    return list(words.values())


def _derivable(analyzer: Analyzer) -> Iterator[list[Parse]]:
    """For each entry that is the lemma of a derivation too: its own parse, then those."""
    for key in analyzer.table.roots:
        text, _, word_class = key.partition(" ")
        found = lexicon_parses(analyzer, text)
        parses = [parse for parse in found if parse.lemma == text and parse.pos == word_class]
        entries = [parse for parse in parses if entry_of(parse) == text]
        if entries and (derived := [parse for parse in parses if entry_of(parse) != text]):
            yield [entries[0], *derived]


def _known_examples(verdicts: list[Verdict], analyzer: Analyzer) -> Iterator[ranking.Example]:
    for word, weight, right in verdicts:
        parses = lexicon_parses(analyzer, word)
        yield ranking.Example(weight, parses, [str(parse) in right for parse in parses])


def train(data: Data, base: Analyzer, counts: Counts | Model, seed: int, report: Report) -> Model:
    """Learn weights from `data`. The frequencies are estimated anew, or kept from a model."""

    def analyzer(weights: Sequence[int], costs: Sequence[int]) -> Analyzer:
        return Analyzer(base.runtime, Scorer(weights, costs), base.user)

    report("frequencies")
    frequencies = _frequencies(data, counts.words if isinstance(counts, Counts) else {})
    verdicts = _verdicts(data, frequencies, base)
    if isinstance(counts, Model):
        costs = counts.costs
    else:
        costs = priors.estimate_costs(_counted(verdicts, frequencies, base), _derivable(base))

    report("parses alone")
    examples = list(_known_examples(verdicts, analyzer(array("h", [0]), costs)))
    weights = ranking.train_weights(examples, costs, seed, lambda: report("parses alone"))

    report("guesses")
    examples += guess_examples(data.words, frequencies, analyzer(weights, costs))
    weights = ranking.train_weights(examples, costs, seed, lambda: report("guesses"))
    choices, reader = analyzer(weights, costs).lookup.choices, reader_of(base.table)

    report("associations")
    if isinstance(counts, Model):
        associations = counts.associations
    else:
        # It needs the extra that estimating frequencies does.
        from trmorph_fst.training.associations import count_associations, read_pairs

        pairs = read_pairs(counts.pairs, frequencies, counts.encoding) if counts.pairs else iter(())
        associations = count_associations(data.text, pairs, partial(choices, lexicon=True), reader)

    def learner(lexicon: bool) -> context_weights.Learner:
        candidates = partial(choices, lexicon=lexicon)
        # The rules speak of entries, which guesses are not.
        rules = read_preferences(base.table.rows("preferences.tsv")) if lexicon else []
        lattices = context_weights.lattices_of(data, candidates, rules)
        return context_weights.Learner(lattices, candidates(""), seed)

    report("context")
    step = partial(report, "context")
    guess_context = learner(False).context(_GUESS_CONTEXT_SLOTS, associations, reader, step)
    with_lexicon = learner(True)
    context = with_lexicon.context(_CONTEXT_SLOTS, associations, reader, step)
    report("word classes")
    classes = with_lexicon.classes()
    return Model(costs, weights, context, guess_context, associations, classes, [TEMPLATES])
