"""The shapes of the JSON records, for the OpenAPI description. Tests hold the records to them."""

from typing import NotRequired

# Before Python 3.12, pydantic takes only this TypedDict.
from typing_extensions import TypedDict


class Parse(TypedDict):
    parse: str
    root: str
    lemma: str
    stem: str
    pos: str
    tags: list[str]
    segments: list[str]
    upos: str
    feats: dict[str, str]
    oflazer: str
    negative: bool
    guessed: bool
    gloss: str


class Word(TypedDict):
    word: str
    parses: list[Parse]


class Stem(TypedDict):
    """A word, with the one level that was asked for."""

    word: str
    lemma: NotRequired[str]
    stem: NotRequired[str]
    root: NotRequired[str]


class Token(Parse):
    """Offsets count Unicode code points from the start of the text."""

    text: str
    start: int
    end: int


class Sentence(TypedDict):
    text: str
    tokens: list[Token]


class Cell(TypedDict):
    lemma: str
    tags: str
    forms: list[str]


Paradigm = TypedDict("Paradigm", {"lemma": str, "class": str, "forms": dict[str, list[str]]})


class Paradigms(TypedDict):
    word: str
    paradigms: list[Paradigm]


class Change(TypedDict):
    start: int
    end: int
    old: str
    new: str


class Negation(TypedDict):
    text: str
    start: int
    negative: bool
    result: str
    changes: list[Change]
    reason: str | None


class Mistake(TypedDict):
    """Offsets count Unicode code points from the start of the text."""

    text: str
    start: int
    end: int
    kind: str
    reason: str
    suggestions: list[str]
    sure: bool


class Restored(TypedDict):
    text: str
    result: str


class Terms(TypedDict):
    text: str
    terms: list[str]


class Health(TypedDict):
    status: str
    version: str


class Error(TypedDict):
    error: str
