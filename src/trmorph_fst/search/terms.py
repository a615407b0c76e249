"""Terms for a search index. No context is used, so a word is the same term wherever it stands."""

import re
from collections.abc import Callable, Iterable

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.characters import APOSTROPHES

_APOSTROPHE = f"[{APOSTROPHES}]"
# A word or a number, then what follows its apostrophe.
WORD = re.compile(rf"(\d+(?:[.,]\d+)+|[^\W_]+)((?:{_APOSTROPHE}[^\W_]+)*)")
_PLAIN_WORD = re.compile("[a-zçğıöşü]+").fullmatch
_ONE_WORD = re.compile(rf"([a-zçğıöşü]+)(?:{_APOSTROPHE}[a-zçğıöşü]+)?[.,;:!?]*").fullmatch
_CHUNKS_KEPT = 100_000


class Terms:
    """The terms of each run of characters between spaces, found on first use."""

    def __init__(
        self,
        analyzer: Analyzer,
        stop_words: Iterable[str] | None = None,
        keep: Iterable[str] = (),
        correct: Callable[[str], str] | None = None,
    ) -> None:
        self._known = WordCache(self._of_chunk, _CHUNKS_KEPT)
        self._lemma = analyzer.lookup.lemma
        self._stop_words = folded_words(
            analyzer.table.words.stop_words if stop_words is None else stop_words
        )
        self._keep = folded_words(keep)
        self._correct = correct
        self._is_default = not (self._keep or correct)

    def of_text(self, text: str) -> list[str]:
        terms: list[str] = []
        known = self._known
        for chunk in letters.lower(letters.clean(text)).split():
            terms += known[chunk]
        return terms

    def _of_chunk(self, chunk: str) -> tuple[str, ...]:
        terms: tuple[str, ...]
        if self._is_default and _PLAIN_WORD(chunk):
            # These two branches are the last one, made quick for nine words in ten.
            term = self._lemma(chunk)
            if not _PLAIN_WORD(term):
                term = letters.fold(term)
            terms = () if term in self._stop_words or chunk in self._stop_words else (term,)
        elif self._is_default and (word := _ONE_WORD(chunk)):
            terms = self._known[word[1]]
        else:
            terms = tuple(term for word in WORD.findall(chunk) for term in self._of_word(*word))
        return terms

    def _of_word(self, word: str, ending: str) -> tuple[str, ...]:
        folded = letters.fold(word)
        if self._keep:
            for kept in (letters.fold(word + ending), folded):
                if kept in self._keep:
                    return (kept,)
        if folded in self._stop_words:
            return ()
        words = [word]
        if self._correct and not ending:
            words = [head for head, _ in WORD.findall(letters.lower(self._correct(word)))]
        terms = map(self.term, words)
        return tuple(term for term in terms if term not in self._stop_words or term in self._keep)

    def term(self, word: str) -> str:
        """The term of a lower-case word. Ali'nin comes as ali, and so matches Ali."""
        if word[0].isdigit():
            return word
        return letters.fold(self._lemma(word))


def folded_words(words: Iterable[str]) -> frozenset[str]:
    if isinstance(words, str):
        raise TypeError("expected a list of words, not one string")
    return frozenset(letters.fold(letters.clean(word)) for word in words)
