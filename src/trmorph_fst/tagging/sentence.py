"""`Sentence`."""

from collections.abc import Iterator, Sequence
from typing import overload

from trmorph_fst.kernel.token import Token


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
        # Imported on use, since it would lengthen the start of every command.
        from trmorph_fst.predicates.finder import is_negative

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
        return isinstance(other, Sentence) and self._text == other.text and self._tokens == other[:]

    def __hash__(self) -> int:
        return hash(self._text)

    def __repr__(self) -> str:
        return f"<Sentence {self._text}>"

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from trmorph_fst.tagging.picture import picture

        return picture(token.parse for token in self._tokens)
