"""What the training files hold: labelled sentences, and plain text."""

import math
import zlib
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.storage.model import FAVOURED
from trmorph_fst.tagging.labelled import Labelled, read_labelled
from trmorph_fst.tagging.tokenizer import Tokenizer
from trmorph_fst.training.blind_spots import without_blind_spots
from trmorph_fst.training.repairs import Sentences, with_clitics_joined, with_copies_merged

LABELLED_SUFFIXES = (".conllu", ".parses")
# A treebank's key leaves room below it for the numbers of its own templates.
_SOURCE_SHIFT = 8


def lexicon_parses(analyzer: Analyzer, word: str) -> list[Parse]:
    with suppress(LimitError):
        return [parse for parse in analyzer.analyze(word) if not parse.guessed]
    return []


class Text:
    """Running text, as the numbers of its distinct tokens. 0 stands between paragraphs."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {"": 0}
        self.tokens = array("I", [0])

    def add(self, words: Iterable[str]) -> None:
        numbers = self.numbers
        self.tokens.extend([numbers.setdefault(word, len(numbers)) for word in words])
        self.tokens.append(0)

    def counts(self) -> Counter[str]:
        counts = Counter(self.tokens)
        return Counter({word: counts[number] for word, number in self.numbers.items() if word})


class Data:
    """Files whose names agree up to a hyphen are one treebank."""

    def __init__(
        self,
        paths: Sequence[Path],
        analyzer: Analyzer,
        favoured: Sequence[str],
        encoding: str | None,
    ) -> None:
        sentences: Sentences = []
        self.text = Text()
        tokenizer = Tokenizer(analyzer)
        for path in paths:
            if path.suffix.lower() in LABELLED_SUFFIXES:
                treebank = path.stem.partition("-")[0]
                for tokens in read_labelled(path, encoding):
                    sentences.append((treebank, [t._replace(candidates=()) for t in tokens]))
            else:
                for line in TextFile(path, encoding).lines():
                    self.text.add(tokenizer.split(line)[0])
        if not any(token.lemma or token.upos for _, tokens in sentences for token in tokens):
            raise InputError(
                "there is nothing to learn from: give .conllu or .parses files with labels"
            )
        self._favoured = favoured
        for name in set(favoured) - {treebank for treebank, _ in sentences}:
            raise InputError(f"no file of the treebank {name} was given")
        parses_of = cache(partial(lexicon_parses, analyzer))
        sentences = with_clitics_joined(with_copies_merged(sentences), parses_of)
        self.sentences = without_blind_spots(sentences, parses_of)

        self.words = self.text.counts()
        # A narrow treebank repeats itself, so a word's count in one is damped.
        counts = Counter((name, token) for name, tokens in self.sentences for token in tokens)
        self.tokens: dict[Labelled, float] = defaultdict(float)
        for (_, token), count in counts.items():
            if token.is_word:
                self.tokens[token] += math.sqrt(count)
                self.words[token.form] += round(math.sqrt(count))

    def source(self, treebank: str) -> int:
        """The key of the features that only this treebank has."""
        if treebank in self._favoured:
            return FAVOURED
        return (zlib.crc32(treebank.encode()) + 1) << _SOURCE_SHIFT
