"""Builds the parts of the parser on first use, and names them.

`Morphology` is the public face of one engine. The commands, the server and the corpus tools use the
engine itself, for the parts that are not public.
"""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import has_parse
from trmorph_fst.analysis.user_lexicon import UserLexicon
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.runtime.model import Model
from trmorph_fst.spec.entries import Entry
from trmorph_fst.tagging.splitter import Splitter
from trmorph_fst.tagging.tagger import Tagger

# The features are imported on first use, to keep start-up short.
if TYPE_CHECKING:
    from trmorph_fst.inflection.inflector import Inflector
    from trmorph_fst.inflection.paradigms import Paradigms
    from trmorph_fst.negation.sentences import TextNegator
    from trmorph_fst.negation.words import Negator
    from trmorph_fst.search.terms import Terms
    from trmorph_fst.spelling.proofreading import Proofreader
    from trmorph_fst.spelling.speller import Speller

# All that another process needs to make the same engine: a grammar, the user's words and a model.
State = tuple[Path | None, list[Entry], Path | None]


class Engine:
    def __init__(self, runtime: Runtime, entries: list[Entry], model: FilePath | None) -> None:
        model = None if model is None else Path(model).resolve()
        self.state: State = (runtime.table.folder, entries, model)
        self.model = Model.open(model)
        user = UserLexicon(entries, runtime.table) if entries else None
        self.analyzer = Analyzer(runtime, Scorer(self.model.weights, self.model.costs), user)
        self.lookup = self.analyzer.lookup

    @cached_property
    def splitter(self) -> Splitter:
        return Splitter(self.analyzer)

    @cached_property
    def tagger(self) -> Tagger:
        return Tagger(self.analyzer, self.model)

    @cached_property
    def inflector(self) -> Inflector:
        from trmorph_fst.inflection.inflector import Inflector

        return Inflector(self.analyzer)

    @cached_property
    def paradigms(self) -> Paradigms:
        from trmorph_fst.inflection.paradigms import Paradigms

        return Paradigms(self.analyzer, self.inflector)

    @cached_property
    def negator(self) -> Negator:
        from trmorph_fst.negation.words import Negator

        return Negator(self.analyzer)

    @cached_property
    def text_negator(self) -> TextNegator:
        from trmorph_fst.negation.sentences import TextNegator

        return TextNegator(self.analyzer, self.splitter, self.tagger, self.negator)

    @cached_property
    def speller(self) -> Speller:
        from trmorph_fst.spelling.speller import Speller

        return Speller(self.analyzer)

    @cached_property
    def proofreader(self) -> Proofreader:
        from trmorph_fst.spelling.proofreading import Proofreader

        return Proofreader(self.analyzer, self.splitter, self.speller)

    def corrected(self, word: str) -> str:
        """The word, or its likeliest correction if it has no parse."""
        if not word.isalpha() or has_parse(self.analyzer, word):
            return word
        return next(iter(self.speller.suggest(word, 1)), word)

    @cached_property
    def terms(self) -> Terms:
        from trmorph_fst.search.terms import Terms

        return Terms(self.analyzer)
