"""Terms for a search index. No context is used, so a word is the same term wherever it stands."""

from collections.abc import Callable, Iterable, Iterator

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.kernel.readings import NOUN_WORD, OTHER_WORD, VERB_WORD, Reading
from trmorph_fst.kernel.scan import Scanner
from trmorph_fst.search.cleaning import cleaned
from trmorph_fst.search.words import PLAIN_LETTERS, Words


class Terms:
    """The terms of each word, found on first use."""

    def __init__(
        self,
        analyzer: Analyzer,
        stop_words: Iterable[str] | None = None,
        keep: Iterable[str] = (),
        correct: Callable[[str], str] | None = None,
        ascii: bool = False,
    ) -> None:
        self._words = Words(analyzer)
        self._keep = {s: self._words.small(word) for word in keep for s in self._spellings(word)}
        self._correct = correct
        self._ascii = ascii
        shipped = analyzer.table.words
        verbs = shipped.stop_verbs if stop_words is None else ()
        written = shipped.stop_words if stop_words is None else stop_words
        self._stop_words = frozenset(self._dropped(written)) | {(v, VERB_WORD) for v in verbs}
        is_default = not (self._keep or correct or ascii)
        self._scanner = Scanner(self._words.plain, self._stop_words, self._of_word, is_default)

    def of_text(self, text: str) -> list[str]:
        return self._scanner.scan(cleaned(text)[-1].text, None)

    def spans(self, text: str) -> list[tuple[str, int, int]]:
        steps = cleaned(text)
        offsets: list[int] = []
        terms = self._scanner.scan(steps[-1].text, offsets)
        spans = list(zip(terms, offsets[::2], offsets[1::2], strict=True))
        for step in reversed(steps):
            if step.is_changed:
                spans = [(term, *step.original_span(start, end)) for term, start, end in spans]
        return spans

    def term(self, word: str) -> str:
        """The term of one word, even if it is a stop word."""
        return self._words.term(self._words.small(self._words.head(word)))[0]

    def _dropped(self, stop_words: Iterable[str]) -> Iterator[str | Reading]:
        """Each word as written and, if it is a term, the readings that are forms of it."""
        for word in (spelling for typed in stop_words for spelling in self._spellings(typed)):
            yield word
            term, kind = self._words.term(word)
            if term == word or not self._words.is_known(word):
                yield term, OTHER_WORD
                if kind != OTHER_WORD:
                    yield from ((term, NOUN_WORD), (term, VERB_WORD))

    def _of_word(self, word: str) -> tuple[str, ...]:
        terms = self._unfolded(word)
        return tuple(term.translate(PLAIN_LETTERS) for term in terms) if self._ascii else terms

    def _unfolded(self, word: str) -> tuple[str, ...]:
        head = self._words.head(word)
        if self._keep and (kept := self._kept(word) or self._kept(head)):
            return (kept,)
        words = [self._words.small(head)]
        if self._correct and head == word and not self._words.is_known(words[0]):
            corrected = letters.fold(self._correct(words[0]))
            words = [self._words.head(part) for part in corrected.split()]
        readings = [self._words.term(small) for small in words if small not in self._stop_words]
        return tuple(
            term
            for term, kind in readings
            if term in self._keep or (term, kind) not in self._stop_words
        )

    def _kept(self, word: str) -> str | None:
        return next(filter(None, map(self._keep.get, self._spellings(word))), None)

    def _spellings(self, word: str) -> tuple[str, str]:
        return letters.fold(word), self._words.small(word)
