"""Whether the full stop of an abbreviation or an ordinal also ends the sentence."""

from collections.abc import Iterable
from functools import partial

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import within_limit
from trmorph_fst.base import letters
from trmorph_fst.base.cache import WordCache
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.spec.tags import NOMINATIVE

_WORDS_KEPT = 4096


def is_ordinal(word: str) -> bool:
    return word[-1] == "." and word[:-1].isdecimal()


class FullStops:
    """Decides by the word on each side, with the sets of grammar/words.tsv."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._sets = analyzer.table.words
        self._parses = WordCache(partial(within_limit, analyzer.lookup.analyze), _WORDS_KEPT)

    def ends_sentence(self, before: str, word: str, following: str) -> bool:
        """`before` is empty where `word` does not stand in the run of a sentence."""
        if not following[0].isupper():
            return False
        if word in self._sets.closing_abbreviations:
            return True
        # The number or the letter of an item in a list: "1. Bu", "şunlar: A. Her".
        if not before[:1].isalnum():
            return False
        if _has_lemma(self._parses[following], self._sets.opening_words):
            return True
        return is_ordinal(word) and self._takes_figure(before) and not self._is_numbered(following)

    def _takes_figure(self, word: str) -> bool:
        subjects = (parse for parse in self._parses[word] if parse.tags[-1] == NOMINATIVE)
        return _has_lemma(subjects, self._sets.quantity_words)

    def _is_numbered(self, word: str) -> bool:
        is_name = bool(letters.APOSTROPHE.search(word))
        return is_name or _has_lemma(self._parses[word], self._sets.numbered_words)


def _has_lemma(parses: Iterable[Parse], lemmas: tuple[str, ...]) -> bool:
    return any(letters.fold(parse.lemma) in lemmas for parse in parses)
