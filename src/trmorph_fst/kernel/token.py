"""`Token`. It is in the kernel because the decoder makes one for every word of a text."""

from __future__ import annotations

from trmorph_fst.kernel.parse import Parse

try:
    import cython
except ImportError:
    from trmorph_fst.kernel import uncompiled as cython


@cython.no_gc
@cython.cclass
class Token:
    """A word of a text, with the parse chosen for it."""

    __slots__ = ("_choices", "_end", "_parse", "_start", "_text", "_upos")

    def __init__(
        self,
        text: str,
        start: int,
        end: int,
        parse: Parse,
        parses: tuple[Parse, ...],
        upos: str | None = None,
    ) -> None:
        """`upos` is for a word whose class in this sentence may not be that of its parse."""
        self._upos = upos
        self._text = text
        self._start = start
        self._end = end
        self._parse = parse
        self._choices = parses

    def __repr__(self) -> str:
        return f"<Token {self._text} {self._start}:{self._end} {self._parse}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Token):
            return NotImplemented
        return (self._text, self._start, self._parse) == (other.text, other.start, other.parse)

    def __hash__(self) -> int:
        return hash((self._text, self._start, self._parse))

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Token, (self._text, self._start, self._end, self._parse, self._choices, self._upos)

    @property
    def text(self) -> str:
        """The token as the text has it: `text[start:end]`."""
        return self._text

    @property
    def start(self) -> int:
        return self._start

    @property
    def end(self) -> int:
        return self._end

    @property
    def parse(self) -> Parse:
        """The parse chosen in context."""
        return self._parse

    @property
    def parses(self) -> list[Parse]:
        """The parses that it was chosen from."""
        return list(self._choices)

    @property
    def lemma(self) -> str:
        return self._parse.lemma

    @property
    def upos(self) -> str:
        """The word class in this sentence, which may differ from that of the parse alone."""
        return self._upos or self._parse.upos
