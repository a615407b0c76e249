"""Choosing each word's parse in context."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import overload

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.kernel.decode import Choices, Decoder, Token
from trmorph_fst.predicates.finder import is_negative
from trmorph_fst.runtime.model import Model
from trmorph_fst.tagging.splitter import Split

_WORDS_KEPT = 50_000
_LONGEST_KEPT = 100


class Sentence(Sequence[Token]):
    """A sequence of tokens, with the text that they came from."""

    __slots__ = ("_text", "_tokens")

    def __init__(self, text: str, tokens: tuple[Token, ...]) -> None:
        self._text = text
        self._tokens = tokens

    @property
    def text(self) -> str:
        return self._text

    @property
    def negative(self) -> bool:
        """Whether the main predicate is negative. Two negations make a positive."""
        return is_negative(list(self._tokens))

    @overload
    def __getitem__(self, index: int) -> Token: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Token, ...]: ...
    def __getitem__(self, index: int | slice) -> Token | tuple[Token, ...]:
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


class Tagger:
    def __init__(self, analyzer: Analyzer, model: Model, lexicon: bool = True) -> None:
        self._lookup, self._lexicon = analyzer.lookup, lexicon
        self._known: dict[str, Choices] = {}
        weights = model.context if lexicon else model.guess_context
        self.decoder = Decoder(weights, self._lookup.choices("", lexicon))

    def tag(self, split: Split) -> Sentence:
        text, words, starts = split
        return Sentence(text, self.decoder.tokens(words, starts, self._known, self._learn))

    def _learn(self, word: str) -> Choices:
        choices = self._lookup.choices(word, self._lexicon)
        if len(word) <= _LONGEST_KEPT:
            self._known[word] = choices
        if len(self._known) > _WORDS_KEPT:
            # The words met first are the common ones, so the latest make room.
            with suppress(KeyError):
                for _ in range(_WORDS_KEPT // 8):
                    self._known.popitem()
        return choices

    def tag_words(self, words: list[str]) -> Sentence:
        """Tag words as given. Their offsets are those in the words joined by spaces."""
        starts = list(accumulate((len(word) + 1 for word in words), initial=0))
        return self.tag(Split(" ".join(words), words, starts[:-1]))
