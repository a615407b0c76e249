"""The package's `analyze` and `lemma`, which go straight to the default instance's lookup."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from trmorph_fst.base.arguments import as_string
from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.parse import Parse


class Parser(Protocol):
    lookup: Lookup

    def analyze(self, word: str, guess: bool, tolerant: bool) -> list[Parse]: ...


_default: Callable[[], Parser]
_lookup: Lookup | None = None


def find_default_with(default: Callable[[], Parser]) -> None:
    global _default
    _default = default


def _open() -> Lookup:
    global _lookup
    if _lookup is None:
        _lookup = _default().lookup
    return _lookup


def analyze(word: str, *, guess: bool = False, tolerant: bool = False) -> list[Parse]:
    """Every parse of a word, likeliest first; `[]` for a non-word.

    `guess` gives an unknown word parses with an open root. `tolerant` also accepts missing
    Turkish letters, missing apostrophes and speech forms.
    """
    if type(word) is not str:
        word = as_string(word)
    if guess or tolerant:
        return _default().analyze(word, guess, tolerant)
    return _open().analyze(word)


def lemma(word: str, *, lexicon: bool = True) -> str:
    """The dictionary entry of a word. `lexicon=False` uses no root list."""
    if type(word) is not str:
        word = as_string(word)
    if not lexicon:
        return _open().candidates(word, False)[0].lemma
    return _open().lemma(word)
