"""`Morphology`, and the functions that use a default one."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trmorph_fst.analysis import stems
from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.user_lexicon import UserLexicon, read_user_lexicon
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import LimitError
from trmorph_fst.generation import forms as generation
from trmorph_fst.kernel import shortcuts
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.model import Model
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.tagging.splitter import Span, Splitter
from trmorph_fst.tagging.tagger import Sentence, Tagger

# These layers are imported on first use, to keep start-up short.
if TYPE_CHECKING:
    from trmorph_fst.inflection.inflector import Inflector
    from trmorph_fst.negation.sentences import TextNegator
    from trmorph_fst.negation.words import Negator
    from trmorph_fst.search.terms import Terms
    from trmorph_fst.spelling.speller import Speller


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
        self._lookup = self._analyzer.lookup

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
        return self._lookup.analyze(word)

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

    def root(self, word: str, *, lexicon: bool = True) -> str:
        """What is left of a word with no suffix at all. `lexicon=False` uses no root list."""
        return stems.best_parse(self._analyzer, word, lexicon).root

    def lemma(self, word: str, *, lexicon: bool = True) -> str:
        """The dictionary entry of a word. `lexicon=False` uses no root list."""
        if lexicon:
            return self._lookup.lemma(word)
        return stems.best_parse(self._analyzer, word, lexicon).lemma

    def stem(self, word: str, *, lexicon: bool = True) -> str:
        """A word without its inflection, with its derivation. `lexicon=False` uses no root list."""
        return stems.best_parse(self._analyzer, word, lexicon).stem

    def inflect(self, lemma: str, tags: str | Mapping[str, str]) -> list[str]:
        """The forms of a lemma for UniMorph tags or UD features, best first."""
        return self._inflector.inflect(lemma, tags)

    def negate(self, word: str) -> list[str]:
        """The negative forms of a verb, best first; `[]` where there is none."""
        return self._negator.negate(word)

    def affirm(self, word: str) -> list[str]:
        """The positive forms of a negative verb, best first; `[]` where there is none."""
        return self._negator.affirm(word)

    def negate_text(self, text: str) -> str:
        """A text with the polarity of each sentence's main predicate turned."""
        return self._text_negator.negate_text(text)

    def is_correct(self, word: str) -> bool:
        """Whether a word is spelled right, with its capital and its apostrophe if it is a name."""
        return self._speller.is_correct(word)

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """What a misspelt word may have been meant to be, best first."""
        return self._speller.suggest(word, limit)

    def search_terms(self, text: str) -> list[str]:
        """The terms to index or to look up: lemmas in lower case, without stop words."""
        return self._terms.of_text(text)

    def _corrected(self, word: str) -> str:
        """The word, or its likeliest correction if it has no parse."""
        if not word.isalpha() or stems.has_parse(self._analyzer, word):
            return word
        return next(iter(self.suggest(word, 1)), word)

    @cached_property
    def _terms(self) -> Terms:
        from trmorph_fst.search.terms import Terms

        return Terms(self._analyzer)

    @cached_property
    def _inflector(self) -> Inflector:
        from trmorph_fst.inflection.inflector import Inflector

        return Inflector(self._analyzer)

    @cached_property
    def _negator(self) -> Negator:
        from trmorph_fst.negation.words import Negator

        return Negator(self._analyzer)

    @cached_property
    def _text_negator(self) -> TextNegator:
        from trmorph_fst.negation.sentences import TextNegator

        return TextNegator(self._analyzer, self._splitter, self._tagger, self._negator)

    @cached_property
    def _speller(self) -> Speller:
        from trmorph_fst.spelling.speller import Speller

        return Speller(self._analyzer)

    @cached_property
    def _splitter(self) -> Splitter:
        return Splitter(self._analyzer)

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger(self._analyzer, self._model)


@cache
def default() -> Morphology:
    return Morphology()


# `analyze` and `lemma` are compiled: a call through Python would add a fifth to their time.
shortcuts.find_default_with(default)
analyze, lemma = shortcuts.analyze, shortcuts.lemma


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


def root(word: str, *, lexicon: bool = True) -> str:
    """What is left of a word with no suffix at all. `lexicon=False` uses no root list."""
    return default().root(word, lexicon=lexicon)


def stem(word: str, *, lexicon: bool = True) -> str:
    """A word without its inflection, with its derivation. `lexicon=False` uses no root list."""
    return default().stem(word, lexicon=lexicon)


def inflect(lemma: str, tags: str | Mapping[str, str]) -> list[str]:
    """The forms of a lemma for UniMorph tags or UD features, best first."""
    return default().inflect(lemma, tags)


def negate(word: str) -> list[str]:
    """The negative forms of a verb, best first; `[]` where there is none."""
    return default().negate(word)


def affirm(word: str) -> list[str]:
    """The positive forms of a negative verb, best first; `[]` where there is none."""
    return default().affirm(word)


def negate_text(text: str) -> str:
    """A text with the polarity of each sentence's main predicate turned."""
    return default().negate_text(text)


def is_correct(word: str) -> bool:
    """Whether a word is spelled right, with its capital and its apostrophe if it is a name."""
    return default().is_correct(word)


def suggest(word: str, limit: int = 5) -> list[str]:
    """What a misspelt word may have been meant to be, best first."""
    return default().suggest(word, limit)


def search_terms(text: str) -> list[str]:
    """The terms to index or to look up: lemmas in lower case, without stop words."""
    return default().search_terms(text)
