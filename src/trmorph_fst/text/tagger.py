"""Choosing each word's parse in context."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import overload

from trmorph_fst.errors import LimitError
from trmorph_fst.formats import letters
from trmorph_fst.formats.model import FAVOURED
from trmorph_fst.runtime.analyzer import Analyzer
from trmorph_fst.runtime.kernel.decode import Choices, Decoder, Token
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.text.predicates import is_negative
from trmorph_fst.text.sentences import Split

_GUESSES_KEPT = 6
_WORDS_KEPT = 50_000
_LONGEST_KEPT = 100


class Sentence(Sequence[Token]):
    """A sequence of tokens, with the text that they came from."""

    __slots__ = ("_text", "_tokens")

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self._text = text
        self._tokens = tokens

    @property
    def text(self) -> str:
        return self._text

    @property
    def negative(self) -> bool:
        """Whether the main predicate is negative. Two negations make a positive."""
        return is_negative(self._tokens)

    @overload
    def __getitem__(self, index: int) -> Token: ...
    @overload
    def __getitem__(self, index: slice) -> list[Token]: ...
    def __getitem__(self, index: int | slice) -> Token | list[Token]:
        return self._tokens[index]

    def __len__(self) -> int:
        return len(self._tokens)

    def __iter__(self) -> Iterator[Token]:
        return iter(self._tokens)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sentence) and (self._text, self._tokens) == (
            other._text,
            other._tokens,
        )

    def __hash__(self) -> int:
        return hash(self._text)

    def __repr__(self) -> str:
        return f"<Sentence {self._text}>"


class Candidates(dict[str, Choices]):
    """Each word's parses, found on first use. There is always at least one."""

    def __init__(self, analyzer: Analyzer, lexicon: bool = True) -> None:
        super().__init__()
        self._lexicon = lexicon
        self._analyzer = analyzer

    def __missing__(self, word: str) -> Choices:
        if len(self) >= _WORDS_KEPT:
            self.clear()
        choices = self.offer(self._analyzer.scorer.rank(self._parses(word)))
        if len(word) <= _LONGEST_KEPT:
            self[word] = choices
        return choices

    def offer(self, parses: list[Parse]) -> Choices:
        scorer = self._analyzer.scorer
        return Choices(parses, scorer.word_key(parses[0]), scorer.capitals(parses[0].word))

    def _parses(self, word: str) -> list[Parse]:
        analyzer = self._analyzer
        try:
            if not self._lexicon:
                return analyzer.without_lexicon(word)[:_GUESSES_KEPT] or analyzer.as_unknown(word)
            parses = analyzer.lookup.analyze(word)
            if not parses:
                parses = analyzer.readings_of_unknown(word)[:_GUESSES_KEPT]
            elif word[0].isupper() and word.isalpha() and not any("Prop" in p.tags for p in parses):
                # Any word can be somebody's name.
                parses += analyzer.as_name(word)
        except LimitError:
            parses = []
        return parses or analyzer.as_unknown(letters.clean(word))


class Tagger:
    def __init__(self, analyzer: Analyzer, weights: Sequence[int], lexicon: bool = True) -> None:
        self.candidates = Candidates(analyzer, lexicon)
        self.decoder = Decoder(weights, self.candidates[""])

    def tag(self, split: Split) -> Sentence:
        choices = list(map(self.candidates.__getitem__, split.words))
        return Sentence(
            split.text, self.decoder.tokens(split.words, split.starts, choices, FAVOURED)
        )

    def tag_words(self, words: list[str]) -> Sentence:
        """Tag words as given. Their offsets are those in the words joined by spaces."""
        starts = list(accumulate((len(word) + 1 for word in words), initial=0))
        return self.tag(Split(" ".join(words), words, starts[:-1]))
