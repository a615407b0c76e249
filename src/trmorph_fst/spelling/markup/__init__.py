"""Hiding what is not prose in a text with markup, so that the rest keeps its offsets."""

from importlib import import_module
from pathlib import PurePath

# Each is a module here with a function `prose`, imported on use.
MARKUPS = ("text", "markdown", "rst", "html")
_BY_SUFFIX = {
    **dict.fromkeys((".md", ".markdown", ".mdown", ".mkd", ".mdx", ".rmd", ".qmd"), "markdown"),
    **dict.fromkeys((".rst", ".rest"), "rst"),
    **dict.fromkeys((".html", ".htm", ".xhtml"), "html"),
}


def markup_of(path: str) -> str:
    """The markup that a file's name points to."""
    return _BY_SUFFIX.get(PurePath(path.lower().removesuffix(".gz")).suffix, "text")


def prose_of(text: str, markup: str) -> str:
    """A text of the same length, in which code and markup are blanked out."""
    if markup not in MARKUPS:
        raise ValueError(f"unknown markup {markup!r}; there are {', '.join(MARKUPS)}")
    prose: str = import_module(f"{__name__}.{markup}").prose(text)
    return prose


def with_changes(text: str, prose: str, changed: str) -> str:
    """A text with the changes of letters that were made to its prose."""
    if text == prose:
        return changed
    letters = zip(text, prose, changed, strict=True)
    return "".join([own if old == new else new for own, old, new in letters])
