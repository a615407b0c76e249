"""From labelled files and plain text to a model."""

import math
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.letters import capitalize, fold, lower
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.kernel.decode import Choices
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.model import Model
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.storage.model import FAVOURED
from trmorph_fst.tagging.labelled import Labelled, read_labelled
from trmorph_fst.tagging.tokenizer import Tokenizer
from trmorph_fst.training import perceptron, priors, ranking
from trmorph_fst.training.agreement import agreeing, agreeing_entries
from trmorph_fst.training.blind_spots import without_blind_spots

# Runs from different orders, averaged: each alone depends much on its order.
_RUNS = 3
STEPS = 4 + 2 * ranking.EPOCHS + (_RUNS + 1) * perceptron.EPOCHS
LABELLED_SUFFIXES = (".conllu", ".parses")
Report = Callable[[str], object]


class Data:
    """What the files hold. Files whose names agree up to a hyphen are one treebank."""

    def __init__(
        self,
        paths: Sequence[Path],
        analyzer: Analyzer,
        favoured: Sequence[str],
        encoding: str | None,
    ) -> None:
        self.sentences: list[tuple[str, list[Labelled]]] = []
        self.words: Counter[str] = Counter()
        tokenizer = Tokenizer(analyzer)
        for path in paths:
            if path.suffix.lower() in LABELLED_SUFFIXES:
                treebank = path.stem.partition("-")[0]
                self.sentences += [(treebank, tokens) for tokens in read_labelled(path, encoding)]
            else:
                for block in TextFile(path, encoding).blocks():
                    self.words.update(tokenizer.split(block)[0])
        if not any(token.lemma for _, tokens in self.sentences for token in tokens):
            raise InputError(
                "there is nothing to learn from: give .conllu or .parses files with labels"
            )
        self._favoured = favoured
        for name in set(favoured) - {treebank for treebank, _ in self.sentences}:
            raise InputError(f"no file of the treebank {name} was given")
        self.sentences = without_blind_spots(self.sentences, partial(_parses, analyzer))
        # A narrow treebank repeats itself, so a word's count in one is damped.
        counts = Counter(
            (treebank, token) for treebank, tokens in self.sentences for token in tokens
        )
        self.tokens: dict[Labelled, float] = defaultdict(float)
        for (_, token), count in counts.items():
            if token.is_word:
                self.tokens[token] += math.sqrt(count)
                self.words[token.form] += round(math.sqrt(count))

    def source(self, treebank: str) -> int:
        return FAVOURED if treebank in self._favoured else (zlib.crc32(treebank.encode()) + 1) << 8


def _parses(analyzer: Analyzer, word: str) -> list[Parse]:
    with suppress(LimitError):
        return [parse for parse in analyzer.analyze(word) if not parse.guessed]
    return []


def _frequencies(data: Data, listed: dict[str, float]) -> dict[str, float]:
    """The list's frequencies, blended with those of the files."""
    total = sum(data.words.values())
    frequencies = defaultdict(float, {word: 0.8 * share for word, share in listed.items()})
    for word, count in data.words.items():
        frequencies[lower(word)] += 0.2 * count / total
    return {word: share for word, share in frequencies.items() if word[0].isalpha()}


def _counted(data: Data, frequencies: dict[str, float], analyzer: Analyzer) -> list[priors.Counted]:
    words = {}
    for word, frequency in frequencies.items():
        if parses := _parses(analyzer, word):
            words[word] = priors.Counted(frequency, parses, [0.0] * len(parses))
    for token, weight in data.tokens.items():
        if counted := words.get(lower(token.form)):
            right = agreeing_entries(token, counted.parses)
            for parse in right:
                counted.votes[counted.parses.index(parse)] += weight / len(right)
    return list(words.values())


def _derivable(analyzer: Analyzer) -> Iterator[list[Parse]]:
    """For each entry that the suffix tables also derive: its own parse, then those."""
    for key in analyzer.table.file.json("roots", {str: str}):
        text, _, word_class = key.partition(" ")
        parses = [p for p in _parses(analyzer, text) if p.stem == text and p.pos == word_class]
        entries = [parse for parse in parses if parse.lemma == text]
        if entries and (derived := [parse for parse in parses if parse.lemma != text]):
            yield [entries[0], *derived]


def _known_examples(data: Data, analyzer: Analyzer) -> Iterator[ranking.Example]:
    for token, weight in data.tokens.items():
        parses = _parses(analyzer, token.form)
        right = agreeing_entries(token, parses)
        yield ranking.Example(weight, parses, [parse in right for parse in parses])


def _guess_example(word: str, weight: float, analyzer: Analyzer) -> Iterator[ranking.Example]:
    """Self-training: the guesser learns to find the lemma that the lexicon gives."""
    with suppress(LimitError):
        for best in _parses(analyzer, word)[:1] if word.isalpha() else ():
            is_name = PROPER in best.tags and len(best.lemma) == len(word)
            guesses = analyzer.lookup.guesses(capitalize(word) if is_name else word)
            lemma, is_verb = fold(best.lemma), best.tags[0] == "Verb"
            right = [fold(g.lemma) == lemma and (g.tags[0] == "Verb") == is_verb for g in guesses]
            same = [r and g.tags == best.tags for r, g in zip(right, guesses, strict=True)]
            yield ranking.Example(
                weight / 3 if is_name else weight, guesses, same if any(same) else right
            )


def _guess_examples(
    data: Data, frequencies: dict[str, float], analyzer: Analyzer
) -> Iterator[ranking.Example]:
    for word, frequency in frequencies.items():
        yield from _guess_example(word, max(0.5, (frequency * 1e6) ** 0.3), analyzer)
    # Frequency lists are in lower case; these show when a capital means a name.
    for word, count in data.words.items():
        if word[0].isupper():
            yield from _guess_example(word, math.sqrt(count), analyzer)


def _lattices(data: Data, candidates: Callable[[str], Choices]) -> list[perceptron.Lattice]:
    offered: dict[str, Choices] = {}
    right: dict[Labelled, Choices] = {}
    for token in (token for _, tokens in data.sentences for token in tokens):
        if token not in right:
            if token.form not in offered:
                offered[token.form] = candidates(token.form)
            choices = offered[token.form]
            parses = agreeing(token, list(choices.parses[: choices.count]))
            right[token] = choices.only(parses) if parses else choices
    return [
        perceptron.Lattice(
            [offered[t.form] for t in tokens], [right[t] for t in tokens], data.source(treebank)
        )
        for treebank, tokens in data.sentences
    ]


def train(
    data: Data,
    base: Analyzer,
    costs: Sequence[int] | None,
    listed: dict[str, float],
    seed: int,
    report: Report,
) -> Model:
    """Train on `data` and the `listed` word frequencies. Without `costs`, estimate those too."""

    def analyzer(weights: Sequence[int], costs: Sequence[int]) -> Analyzer:
        return Analyzer(base.runtime, Scorer(weights, costs), base.user)

    report("frequencies")
    no_weights = array("h", [0])
    frequencies = _frequencies(data, listed)
    if costs is None:
        costs = priors.estimate_costs(_counted(data, frequencies, base), _derivable(base))

    report("parses alone")
    examples = list(_known_examples(data, analyzer(no_weights, costs)))
    weights = ranking.train_weights(examples, costs, seed, lambda: report("parses alone"))

    report("guesses")
    examples += _guess_examples(data, frequencies, analyzer(weights, costs))
    weights = ranking.train_weights(examples, costs, seed, lambda: report("guesses"))

    report("context")
    contexts = []
    for lexicon, runs in ((True, _RUNS), (False, 1)):
        candidates = partial(analyzer(weights, costs).lookup.choices, lexicon=lexicon)
        lattices, edge = _lattices(data, candidates), candidates("")
        contexts.append(
            perceptron.train_context(lattices, edge, runs, seed, lambda: report("context"))
        )
    return Model(costs, weights, *contexts)
