"""Terms for a search index. No context is used, so a word is the same term wherever it stands."""

import re
from collections.abc import Callable, Iterable
from itertools import chain

from trmorph_fst.formats import letters
from trmorph_fst.runtime.analyzer import Analyzer

_APOSTROPHE = f"[{letters.APOSTROPHES}]"
# A word or a number, then what follows its apostrophe.
WORD = re.compile(rf"(\d+(?:[.,]\d+)+|[^\W_]+)((?:{_APOSTROPHE}[^\W_]+)*)")
_CHUNKS_KEPT = 100_000
_LONGEST_KEPT = 100


class Terms(dict[str, tuple[str, ...]]):
    """The terms of each run of characters between spaces, found on first use."""

    def __init__(
        self,
        analyzer: Analyzer,
        stop_words: Iterable[str] | None = None,
        keep: Iterable[str] = (),
        correct: Callable[[str], str] | None = None,
    ) -> None:
        super().__init__()
        self._analyzer = analyzer
        self._stop_words = folded_words(
            analyzer.table.words("stop-words") if stop_words is None else stop_words
        )
        self._keep = folded_words(keep)
        self._correct = correct

    def of_text(self, text: str) -> list[str]:
        return list(
            chain.from_iterable(map(self.__getitem__, letters.lower(letters.clean(text)).split()))
        )

    def __missing__(self, chunk: str) -> tuple[str, ...]:
        if chunk.isalpha():
            terms = self._of_word(chunk, "")
        else:
            words = WORD.findall(chunk)
            terms = tuple(term for word in words for term in self._of_word(*word))
        if len(self) >= _CHUNKS_KEPT:
            self.clear()
        if len(chunk) <= _LONGEST_KEPT:
            self[chunk] = terms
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
        """The term of a lower-case word. Ali'nin is given as ali, to match Ali however that is read."""
        if word[0].isdigit():
            return word
        return letters.fold(self._analyzer.lookup.lemma(word))


def folded_words(words: Iterable[str]) -> frozenset[str]:
    if isinstance(words, str):
        raise TypeError("expected a list of words, not one string")
    return frozenset(letters.fold(letters.clean(word)) for word in words)
