"""grammar/tokens.tsv."""

import re
from collections.abc import Iterable, Mapping
from unicodedata import normalize

from trmorph_fst.base import characters, letters
from trmorph_fst.spec.rows import Row, nearest

_NAME = re.compile(r"(?<!\?P)<([a-z][a-z-]*)>")


def any_of(texts: Iterable[str]) -> str:
    """A pattern for these texts, composed or not, that prefers the longest."""
    forms = {form for text in texts for form in (text, normalize("NFD", text))}
    ordered = sorted(forms, key=lambda form: (-len(form), form))
    return f"(?:{'|'.join(map(re.escape, ordered)) or '(?!)'})"


def _one_of(members: Iterable[str]) -> str:
    return f"[{re.escape(''.join(sorted(members)))}]"


def read_token_patterns(
    rows: Iterable[Row], abbreviations: Iterable[str] = (), also_words: Iterable[str] = ()
) -> list[str]:
    """The patterns of the tokens, in order, with their names filled in."""
    named = {
        "small": _one_of(characters.SMALL),
        "capital": _one_of(characters.CAPITALS),
        "vowel": _one_of(characters.VOWELS),
        "apostrophe": _one_of(characters.APOSTROPHES),
        "stop": _one_of(characters.STOPS),
        "invisible": _one_of(letters.INVISIBLE),
        "look-alike": any_of(typed for typed in characters.LOOK_ALIKES if not typed.isalpha()),
        "broken": rf"(?:[{letters.HYPHENS}\u00ad]{letters.LINE_BREAK})",
        "abbreviation": any_of(abbreviations),
        "word-or-abbreviation": any_of(also_words),
    }
    patterns = []
    for row in rows:
        kind, name, pattern = row.columns("kind, name, pattern")
        if kind not in ("let", "token"):
            raise row.error(f"expected let or token, not {kind}")
        filled = _filled(row, pattern, named)
        if kind == "let":
            named[name] = filled
        else:
            patterns.append(filled)
    return patterns


def check_token_patterns(rows: list[Row]) -> None:
    """Compiling each pattern alone is slow, so this is for the build."""
    for row in rows:
        row.pattern(_NAME.sub("x", row.cells[-1]))
    token_rows = [row for row in rows if row.cells[0] == "token"]
    for row, text in zip(token_rows, read_token_patterns(rows), strict=True):
        pattern = row.pattern(text)
        if pattern.groups:
            raise row.error("a token's pattern may not capture: write (?:…) for (…)")
        if pattern.match(""):
            raise row.error("a token's pattern may not match empty text")


def _filled(row: Row, pattern: str, named: Mapping[str, str]) -> str:
    for name in _NAME.findall(pattern):
        if name not in named:
            raise row.error(f"unknown name <{name}>{nearest(name, named)}")
    return f"(?:{_NAME.sub(lambda found: named[found[1]], pattern)})"
