"""Cutting a file into passages that can be read one by one, and placing what is found in them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from trmorph_fst.base.letters import composed
from trmorph_fst.spelling.markup import prose_of
from trmorph_fst.spelling.markup.text import fenced
from trmorph_fst.spelling.mistakes import Mistake

_PASSAGE_LENGTH = 1 << 16
# A shorter block came from someone who waits for the answer, and is not held back.
_FULL_BLOCK = 1 << 13
_LONGEST_FENCED = 1 << 20

_LINE_END = re.compile(r"\r\n?|\n")
_SENTENCE_END = r"\u2029|\n[^\S\r\n]*+\r?\n|(?:[^\W\d_]{4}| )[.!?…]\r?\n"
_NEXT_END = re.compile(_SENTENCE_END)
_LAST_END = re.compile(rf".*(?:{_SENTENCE_END})", re.DOTALL)


class Passage(NamedTuple):
    text: str
    prose: str  # the same, with its markup blanked out


def passages(blocks: Iterable[str], markup: str) -> Iterator[Passage]:
    """Plain text is read as it comes. Markup is parsed whole."""
    if markup == "text":
        yield from (Passage(text, prose_of(text, markup)) for text in _whole_sentences(blocks))
        return
    text = "".join(blocks)
    prose, start = prose_of(text, markup), 0
    while start < len(text):
        found = _NEXT_END.search(prose, start + _PASSAGE_LENGTH)
        end = found.end() if found else len(text)
        end += text.startswith("\r\n", end - 1)
        yield Passage(text[start:end], prose[start:end])
        start = end


def _whole_sentences(blocks: Iterable[str]) -> Iterator[str]:
    held = ""
    for block in blocks:
        held += block
        found = (
            _LAST_END.match(held, len(held) - _FULL_BLOCK) if len(block) >= _FULL_BLOCK else None
        )
        end = found.end() if found else len(held)
        open_fence = fenced(held[:end])[1]
        if open_fence is not None and len(held) < _LONGEST_FENCED:
            end = open_fence
        if end:
            yield held[:end]
            held = held[end:]
    if held:
        yield held


class Cursor:
    """Tells the line and column of places in a file's passages, which are met in order."""

    def __init__(self) -> None:
        # From 1. Columns count letters as they are seen: a decomposed one counts once.
        self.line = self.column = 1

    def advance(self, text: str) -> None:
        *whole_lines, rest = _LINE_END.split(text)
        self.line += len(whole_lines)
        self.column = (1 if whole_lines else self.column) + len(composed(rest))


def mended(text: str, mistakes: Iterable[Mistake]) -> str:
    """A text with the first suggestion for each mistake, decomposed if most of its letters are."""
    longer = len(unicodedata.normalize("NFD", text)) - len(text)
    shorter = len(text) - len(unicodedata.normalize("NFC", text))
    form: Literal["NFC", "NFD"] = "NFD" if shorter > longer else "NFC"
    pieces, done = [], 0
    for mistake in mistakes:
        pieces += [text[done : mistake.start], unicodedata.normalize(form, mistake.suggestions[0])]
        done = mistake.end
    return "".join([*pieces, text[done:]])
