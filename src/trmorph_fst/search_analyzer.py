"""`SearchAnalyzer`: `search_terms` with the user's own lists."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from trmorph_fst.morphology import Morphology, default, engine_of
from trmorph_fst.search.terms import Terms, folded_words


class SearchAnalyzer:
    """A callable from a text to its search terms. It can be pickled.

    `stop_words` replaces the shipped list, the words in `keep` are neither stemmed nor dropped,
    and `correct` first corrects the spelling of a word that has no parse.
    """

    def __init__(
        self,
        stop_words: Iterable[str] | None = None,
        keep: Iterable[str] = (),
        *,
        correct: bool = False,
        morphology: Morphology | None = None,
    ) -> None:
        self._settings = (
            None if stop_words is None else folded_words(stop_words),
            folded_words(keep),
            correct,
            morphology,
        )

    def __call__(self, text: str) -> list[str]:
        return self._terms.of_text(text)

    def __getstate__(self) -> dict[str, Any]:
        return {"_settings": self._settings}

    @cached_property
    def _terms(self) -> Terms:
        stop_words, keep, correct, morphology = self._settings
        engine = engine_of(morphology or default())
        return Terms(engine.analyzer, stop_words, keep, engine.corrected if correct else None)
