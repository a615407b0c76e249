"""What the kernel calls back. The layers above provide it, and the kernel imports none of them."""

from __future__ import annotations

from typing import Any, NamedTuple, Protocol, TypeVar

# The kernel's Parse. It holds a `ParseFields`, so this module cannot import it.
Parsed = TypeVar("Parsed")
Given = TypeVar("Given", contravariant=True)

# A UPOS and its features.
Universal = tuple[str, tuple[tuple[str, str], ...]]


class Chain(NamedTuple):
    """What follows from a parse's morphemes alone, whatever its root."""

    morphemes: tuple[str, ...]
    tags: tuple[str, ...]
    pos: str
    oflazer: str
    stem_length: int  # how many of the morphemes belong to the stem; 0 if the root is the stem
    listable: tuple[int, ...]  # the same count for each stem that could be a lemma, longest first


class ParseFields(Protocol[Given]):
    """Derives the fields of a parse when they are asked for."""

    def chain(self, parse: Given) -> Chain: ...
    def lemma(self, parse: Given) -> str: ...
    def root(self, parse: Given) -> str: ...
    def stem(self, parse: Given) -> str: ...
    def segments(self, parse: Given) -> tuple[str, ...]: ...
    def universal(self, parse: Given) -> Universal: ...
    def oflazer(self, parse: Given) -> str: ...
    def gloss(self, parse: Given) -> str: ...
    def negative(self, parse: Given) -> bool: ...
    def reduce(self, parse: Given) -> Any: ...


class Fallback(Protocol[Parsed]):
    """The analysis of words that the lexicon does not settle. Each word given is clean."""

    @property
    def has_user_words(self) -> bool: ...

    def complete(self, word: str, parses: list[Parsed]) -> list[Parsed]:
        """The lexicon's parses with those of every other unit, ranked."""

    def tolerated(self, word: str) -> list[Parsed]:
        """The parses of what a loosely typed word may stand for."""

    def by_shape(self, word: str) -> list[Parsed]:
        """The parses of a figure, an address or a mark of punctuation."""

    def guess_outside_alphabet(self, word: str) -> list[Parsed]:
        """Guesses for a word that the guesser cannot read."""

    def as_root(self, word: str, word_class: str) -> Parsed:
        """The guess that the whole word is a root of this class."""
