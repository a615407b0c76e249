"""A tokenizer for SQLite's full-text search, FTS5, through APSW."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from trmorph_fst.base import letters
from trmorph_fst.errors import InputError, MissingExtraError
from trmorph_fst.search.words import PLAIN_LETTERS
from trmorph_fst.search_analyzer import SearchAnalyzer

try:
    import apsw
    import apsw.fts5
except ImportError as error:
    raise MissingExtraError.needed("Search in SQLite", "sqlite") from error

__all__ = ["register"]

# A start, an end, and the terms that stand there.
Token = tuple[int, int, *tuple[str, ...]]

_LAST_WORD = re.compile(r"(?<![^\W_])[^\W_]++\Z")


def register(
    connection: apsw.Connection, analyzer: SearchAnalyzer | None = None, *, name: str = "trmorph"
) -> None:
    """Let this connection's FTS5 tables say `tokenize = 'trmorph'`.

    SQLite does not store a tokenizer, so call this on each connection, with the same analyzer.
    """
    if not isinstance(connection, apsw.Connection):
        raise TypeError("expected an apsw.Connection; the sqlite3 module cannot take a tokenizer")
    spans = (analyzer or SearchAnalyzer()).spans

    def tokenize(text: str, flags: int, locale: str | None) -> Iterator[Token]:
        tokens: list[Token] = [(start, end, term) for term, start, end in spans(text)]
        yield from _with_prefix(tokens, text) if flags & apsw.FTS5_TOKENIZE_PREFIX else tokens

    def make(_: apsw.Connection, arguments: list[str]) -> Callable[..., Iterator[Token]]:
        if arguments:
            raise InputError(f"the tokenizer {name} takes no arguments; give register an analyzer")
        return tokenize

    # APSW's own annotations take the result for a tokenizer, where it is a factory of them.
    factory: Any = apsw.fts5.StringTokenizer(make)
    connection.register_fts5_tokenizer(name, factory)


def _with_prefix(tokens: list[Token], text: str) -> list[Token]:
    """The word before a * may be unfinished, so it also counts as typed: kita* is not just kıta."""
    last = _LAST_WORD.search(text)
    if not last or (tokens and tokens[-1][0] < last.start() < tokens[-1][1]):
        return tokens
    typed = {letters.fold(last[0]), letters.fold(last[0].replace("I", "i"))}
    # The terms of unknown words, and all with ascii=True, have no Turkish letters.
    typed |= {prefix.translate(PLAIN_LETTERS) for prefix in typed}
    terms = {term for start, _, *found in tokens if start >= last.start() for term in found}
    before = [token for token in tokens if token[0] < last.start()]
    return [*before, (last.start(), last.end(), *sorted(typed | terms))]
