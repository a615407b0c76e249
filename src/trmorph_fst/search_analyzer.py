"""`SearchAnalyzer`: `search_terms` with the user's own lists, and with offsets."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

from trmorph_fst.base.arguments import as_string
from trmorph_fst.morphology import Morphology, default, engine_of
from trmorph_fst.search.lists import WordList, read_words

if TYPE_CHECKING:
    from trmorph_fst.search.terms import Terms


class SearchAnalyzer:
    """A callable from a text to its search terms. It can be pickled.

    `stop_words` replaces the shipped list, and the words in `keep` are neither stemmed nor dropped.
    Each is a list of words, or a path or an open file with a word on each line. `ascii` takes the
    Turkish letters out of the terms, and `correct` first corrects a word that has no parse.
    """

    # What a pickle of the first release lacks.
    _ascii = False

    def __init__(
        self,
        stop_words: WordList | None = None,
        keep: WordList = (),
        *,
        ascii: bool = False,
        correct: bool = False,
        morphology: Morphology | None = None,
    ) -> None:
        self._settings = (
            None if stop_words is None else read_words(stop_words, "stop_words"),
            read_words(keep, "keep"),
            correct,
            morphology,
        )
        self._ascii = ascii

    def __call__(self, text: str) -> list[str]:
        return self._terms.of_text(as_string(text, "a text"))

    def spans(self, text: str) -> list[tuple[str, int, int]]:
        """Each term as `(term, start, end)`, where `text[start:end]` is its word, with suffixes."""
        return self._terms.spans(as_string(text, "a text"))

    @cached_property
    def version(self) -> str:
        """Store this with an index, and rebuild the index when it differs.

        It changes with all that can change a term: the release, the grammar, the lexicon, the
        model, the user's words and this analyzer's arguments.
        """
        from trmorph_fst.search.version import terms_version

        stop_words, keep, correct, morphology = self._settings
        engine = engine_of(morphology or default())
        lists = [None if stop_words is None else sorted(stop_words), sorted(keep)]
        arguments = [*lists, bool(correct), bool(self._ascii)]
        return terms_version(engine.analyzer, engine.model, arguments)

    def __getstate__(self) -> dict[str, Any]:
        return {"_settings": self._settings, "_ascii": self._ascii}

    @cached_property
    def _terms(self) -> "Terms":
        from trmorph_fst.search.terms import Terms

        stop_words, keep, correct, morphology = self._settings
        engine = engine_of(morphology or default())
        corrected = engine.corrected if correct else None
        return Terms(engine.analyzer, stop_words, keep, corrected, self._ascii)
