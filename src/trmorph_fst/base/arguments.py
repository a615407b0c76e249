"""Checking what callers pass for a word, a text or a list of words."""

from collections.abc import Iterable

_SHOWN = 40


def as_string(value: object, what: str = "a word") -> str:
    """A plain `str`. The kernel takes no subclass of it, such as NumPy's."""
    if isinstance(value, str):
        return str.__str__(value)
    is_missing = value is None or str(value) in ("nan", "<NA>")
    hint = "; in pandas, fill the empty cells first with .fillna('')" if is_missing else ""
    shown = f"{value!r:.{_SHOWN}} ({type(value).__name__})"
    raise TypeError(f"expected {what} as a string, not {shown}{hint}")


def as_words(words: Iterable[str], function: str, instead: str) -> Iterable[str]:
    """Refuse one string where a list is meant, which would be read letter by letter."""
    if isinstance(words, str | bytes | float | None):
        raise TypeError(f"{function} takes a list of words; {instead}")
    return words
