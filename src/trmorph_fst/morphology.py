"""`Morphology`, and the functions that use a default one."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from trmorph_fst.errors import LimitError
from trmorph_fst.formats.entries import Entry
from trmorph_fst.formats.textfile import FilePath
from trmorph_fst.runtime.analyzer import Analyzer
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.runtime.kernel.score import Scorer
from trmorph_fst.runtime.model import Model
from trmorph_fst.runtime.table import Table
from trmorph_fst.runtime.user_lexicon import UserLexicon, read_user_lexicon
from trmorph_fst.text.sentences import Span, Splitter
from trmorph_fst.text.tagger import Sentence, Tagger
from trmorph_fst.words import generation


class Morphology:
    """The parser and every layer over it. Safe to share among threads, and to pickle.

    `user_lexicon` is a file of your own words, `grammar` a folder that `trmorph build` wrote,
    and `model` a file that `trmorph train` wrote.
    """

    def __init__(
        self,
        user_lexicon: FilePath | None = None,
        grammar: FilePath | None = None,
        model: FilePath | None = None,
    ) -> None:
        table = Table(grammar)
        self._open(table, read_user_lexicon(user_lexicon, table) if user_lexicon else [], model)

    def _open(self, table: Table, entries: list[Entry], model: FilePath | None) -> None:
        model = None if model is None else Path(model).resolve()
        self._state = (table.folder, entries, model)
        self._model = Model.open(model)
        user = UserLexicon(entries, table) if entries else None
        self._analyzer = Analyzer(table, Scorer(self._model.weights, self._model.costs), user)
        self._analyze = self._analyzer.lookup.analyze

    def __getstate__(self) -> Any:
        return self._state

    def __setstate__(self, state: Any) -> None:
        folder, entries, model = state
        self._open(Table(folder), entries, model)

    def analyze(self, word: str, *, guess: bool = False, tolerant: bool = False) -> list[Parse]:
        """Every parse of a word, likeliest first; `[]` for a non-word.

        `guess` gives an unknown word parses with an open root. `tolerant` also accepts missing
        Turkish letters, missing apostrophes and speech forms.
        """
        if guess or tolerant:
            return self._analyzer.analyze(word, guess, tolerant)
        return self._analyze(word)

    def analyze_many(
        self, words: Iterable[str], *, guess: bool = False, tolerant: bool = False
    ) -> Iterator[list[Parse]]:
        """`analyze` for each word, lazily. A word past the limits gets `[]` and a warning."""
        for word in words:
            try:
                yield self.analyze(word, guess=guess, tolerant=tolerant)
            except LimitError as error:
                warnings.warn(str(error), stacklevel=2)
                yield []

    def generate(self, parse: Parse | str) -> list[str]:
        """The words for a parse or its notation, with or without the letters of the suffixes."""
        return generation.generate(self._analyzer, parse)

    def tokenize(self, text: str) -> list[list[Span]]:
        """The sentences of a text, as tokens with their offsets in it."""
        return [split.spans() for split in self._splitter.split(text)]

    def tag(self, text: str) -> list[Sentence]:
        """The sentences of a text, with one parse chosen for each token."""
        return list(map(self._tagger.tag, self._splitter.split(text)))

    def tag_tokens(self, words: Iterable[str]) -> Sentence:
        """One sentence, with exactly one token for each word given."""
        if isinstance(words, str):
            raise TypeError("tag_tokens takes a list of words; tag takes a text")
        return self._tagger.tag_words(list(words))

    @cached_property
    def _splitter(self) -> Splitter:
        return Splitter(self._analyzer)

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger(self._analyzer, self._model.context)


@cache
def default() -> Morphology:
    return Morphology()


def analyze(word: str, *, guess: bool = False, tolerant: bool = False) -> list[Parse]:
    """Every parse of a word, likeliest first. See `Morphology.analyze`."""
    if guess or tolerant:
        return default().analyze(word, guess=guess, tolerant=tolerant)
    return default()._analyze(word)


def analyze_many(
    words: Iterable[str], *, guess: bool = False, tolerant: bool = False
) -> Iterator[list[Parse]]:
    """`analyze` for each word, in order."""
    return default().analyze_many(words, guess=guess, tolerant=tolerant)


def generate(parse: Parse | str) -> list[str]:
    """The words for a parse. See `Morphology.generate`."""
    return default().generate(parse)


def tokenize(text: str) -> list[list[Span]]:
    """The sentences of a text, as tokens with their offsets in it."""
    return default().tokenize(text)


def tag(text: str) -> list[Sentence]:
    """The sentences of a text, with one parse chosen for each token."""
    return default().tag(text)


def tag_tokens(words: Iterable[str]) -> Sentence:
    """One sentence, with exactly one token for each word given."""
    return default().tag_tokens(words)
