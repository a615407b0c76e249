"""`Morphology`, and the functions that use a default one."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from trmorph_fst.analysis.best import best_parse
from trmorph_fst.analysis.user_lexicon import read_user_lexicon
from trmorph_fst.base.arguments import as_string, as_words
from trmorph_fst.base.syllables import syllables
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.engine import Engine, State
from trmorph_fst.errors import LimitError
from trmorph_fst.generation import forms
from trmorph_fst.kernel import batch, shortcuts
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.spelling.markup import prose_of, with_changes
from trmorph_fst.spelling.mistakes import Mistake
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Span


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
        runtime = Runtime(grammar)
        entries = read_user_lexicon(user_lexicon, runtime.table) if user_lexicon else []
        self._engine = Engine(runtime, entries, model)

    def __getstate__(self) -> State:
        return self._engine.state

    def __setstate__(self, state: State) -> None:
        folder, entries, model = state
        self._engine = Engine(Runtime(folder), entries, model)

    def analyze(self, word: str, *, guess: bool = False, tolerant: bool = False) -> list[Parse]:
        """Every parse of a word, likeliest first; `[]` for a non-word.

        `guess` gives an unknown word parses with an open root. `tolerant` also accepts missing
        Turkish letters, missing apostrophes and speech forms.
        """
        if type(word) is not str:
            word = as_string(word)
        if guess or tolerant:
            return self._engine.analyzer.analyze(word, guess, tolerant)
        return self._engine.lookup.analyze(word)

    def analyze_many(
        self, words: Iterable[str], *, guess: bool = False, tolerant: bool = False
    ) -> Iterator[list[Parse]]:
        """`analyze` for each word, lazily. A word past the limits gets `[]` and a warning."""
        words = as_words(words, "analyze_many", "analyze takes one word")
        return self._analyze_each(words, guess, tolerant)

    def _analyze_each(
        self, words: Iterable[str], guess: bool, tolerant: bool
    ) -> Iterator[list[Parse]]:
        for word in words:
            try:
                yield self.analyze(word, guess=guess, tolerant=tolerant)
            except LimitError as error:
                warnings.warn(str(error), stacklevel=2)
                yield []

    def generate(self, parse: Parse | str) -> list[str]:
        """The words for a parse or its notation, with or without the letters of the suffixes."""
        if not isinstance(parse, Parse):
            parse = as_string(parse, "a parse")
        return forms.generate(self._engine.analyzer, parse)

    def tokenize(self, text: str) -> list[list[Span]]:
        """The sentences of a text, as tokens with their offsets in it."""
        return [split.spans() for split in self._engine.splitter.split(as_string(text, "a text"))]

    def tag(self, text: str) -> list[Sentence]:
        """The sentences of a text, with one parse chosen for each token."""
        return list(
            map(self._engine.tagger.tag, self._engine.splitter.split(as_string(text, "a text")))
        )

    def tag_tokens(self, words: Iterable[str]) -> Sentence:
        """One sentence, with exactly one token for each word given."""
        words = as_words(words, "tag_tokens", "tag takes a text")
        return self._engine.tagger.tag_words(list(map(as_string, words)))

    def root(self, word: str, *, lexicon: bool = True) -> str:
        """What is left of a word with no suffix at all. `lexicon=False` uses no root list."""
        return best_parse(self._engine.analyzer, as_string(word), lexicon).root

    def lemma(self, word: str, *, lexicon: bool = True) -> str:
        """The dictionary entry of a word. `lexicon=False` uses no root list."""
        if type(word) is not str:
            word = as_string(word)
        if lexicon:
            return self._engine.lookup.lemma(word)
        return best_parse(self._engine.analyzer, word, lexicon).lemma

    def lemmas(self, words: Iterable[str]) -> list[str]:
        """`lemma` of each word. Other threads run meanwhile, so several can share the work."""
        words = as_words(words, "lemmas", "lemma takes one word")
        strings = [word if type(word) is str else as_string(word) for word in words]
        return batch.lemmas(self._engine.lookup, strings)

    def stem(self, word: str, *, lexicon: bool = True) -> str:
        """A word without its inflection, with its derivation. `lexicon=False` uses no root list."""
        return best_parse(self._engine.analyzer, as_string(word), lexicon).stem

    def inflect(self, lemma: str, tags: str | Mapping[str, str]) -> list[str]:
        """The forms of a lemma for UniMorph tags or UD features, best first."""
        return self._engine.inflector.inflect(as_string(lemma).strip(), tags)

    def paradigm(self, word: str) -> dict[str, dict[str, list[str]]]:
        """For each class that a word has, likeliest first, its lemma's forms by UniMorph tags."""
        return {
            one.word_class: one.forms for one in self._engine.paradigms.of_word(as_string(word))
        }

    def syllables(self, word: str) -> list[str]:
        """The syllables of a word, which join to it."""
        return syllables(word)

    def negate(self, word: str) -> list[str]:
        """The negative forms of a verb, best first; `[]` where there is none."""
        return self._engine.negator.negate(as_string(word).strip())

    def affirm(self, word: str) -> list[str]:
        """The positive forms of a negative verb, best first; `[]` where there is none."""
        return self._engine.negator.affirm(as_string(word).strip())

    def negate_text(self, text: str) -> str:
        """A text with the polarity of each sentence's main predicate turned."""
        return self._engine.text_negator.negate_text(as_string(text, "a text"))

    def is_correct(self, word: str) -> bool:
        """Whether a word is spelled right, with its capital and its apostrophe if it is a name."""
        return self._engine.speller.is_correct(as_string(word).strip())

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        """What a misspelt word may have been meant to be, best first."""
        return self._engine.speller.suggest(as_string(word).strip(), limit)

    def check(
        self, text: str, *, markup: str = "text", names: bool = False, limit: int = 5
    ) -> list[Mistake]:
        """The mistakes of a text, in order, each judged in its sentence.

        `markup` is "text", "markdown", "rst" or "html". `names` also reports the unknown words that
        are probably names or foreign. `limit` is the most suggestions that a mistake has.
        """
        if limit < 1:
            raise ValueError("limit must be 1 or more")
        prose = prose_of(as_string(text, "a text"), markup)
        return list(self._engine.proofreader.check(prose, names, limit))

    def deasciify(self, text: str, *, markup: str = "text") -> str:
        """A text with its Turkish letters restored. Nothing else changes, so offsets hold."""
        prose = prose_of(as_string(text, "a text"), markup)
        return with_changes(text, prose, self._engine.proofreader.deasciifier.deasciify(prose))

    def search_terms(self, text: str) -> list[str]:
        """The terms to index or to look up: lemmas in lower case, without stop words."""
        return self._engine.terms.of_text(as_string(text, "a text"))


def engine_of(morphology: Morphology) -> Engine:
    """The parts behind an instance, for the rest of this package."""
    return morphology._engine  # noqa: SLF001 - the one way in, beside the class


@cache
def default() -> Morphology:
    return Morphology()


# `analyze` and `lemma` are compiled: a call through Python would add a fifth to their time.
shortcuts.find_default_with(lambda: engine_of(default()).analyzer)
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


def lemmas(words: Iterable[str]) -> list[str]:
    """`lemma` of each word. See `Morphology.lemmas`."""
    return default().lemmas(words)


def stem(word: str, *, lexicon: bool = True) -> str:
    """A word without its inflection, with its derivation. `lexicon=False` uses no root list."""
    return default().stem(word, lexicon=lexicon)


def inflect(lemma: str, tags: str | Mapping[str, str]) -> list[str]:
    """The forms of a lemma for UniMorph tags or UD features, best first."""
    return default().inflect(lemma, tags)


def paradigm(word: str) -> dict[str, dict[str, list[str]]]:
    """For each class that a word has, likeliest first, its lemma's forms by UniMorph tags."""
    return default().paradigm(word)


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


def check(text: str, *, markup: str = "text", names: bool = False, limit: int = 5) -> list[Mistake]:
    """The mistakes of a text, in order. See `Morphology.check`."""
    return default().check(text, markup=markup, names=names, limit=limit)


def deasciify(text: str, *, markup: str = "text") -> str:
    """A text with its Turkish letters restored. Nothing else changes, so offsets hold."""
    return default().deasciify(text, markup=markup)


def search_terms(text: str) -> list[str]:
    """The terms to index or to look up: lemmas in lower case, without stop words."""
    return default().search_terms(text)
