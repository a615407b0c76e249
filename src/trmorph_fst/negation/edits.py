"""Changes to a text, and the reasons for making none."""

import re
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from trmorph_fst.base import letters
from trmorph_fst.base.capitals import with_spelling_of
from trmorph_fst.base.characters import STOPS
from trmorph_fst.predicates.words import Word

_GAP_AFTER = re.compile(r",?\s*")
_WORD = re.compile(r"([\"“«‘']?)(\w+)")


class Edit(NamedTuple):
    """What takes the place of `text[start:end]`."""

    start: int
    end: int
    new: str


class Reason(StrEnum):
    """Why a sentence is left as it is. docs/negation.md explains each."""

    NO_PREDICATE = "no-predicate"
    FORMULA = "formula"
    EXCLAMATION = "exclamation"
    ALTERNATIVES = "alternatives"
    QUESTION_WORD = "question-word"
    CONTRAST = "contrast"
    IDIOM = "idiom"
    NEEDS_NEGATIVE = "needs-negative"
    QUOTED = "quoted"
    NO_FORM = "no-form"


class Turn(NamedTuple):
    """The edits that turn a sentence, in order, or else the reason why there are none."""

    edits: list[Edit]
    reason: Reason | None = None
    was_negative: bool = False


def edited(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """`text`, which starts at `offset`, with the edits made. They are in order."""
    pieces: list[str] = []
    done = 0
    for start, end, new in edits:
        pieces += text[done : start - offset], new
        done = end - offset
    return "".join(pieces) + text[done:]


def replaced(word: Word, form: str) -> Edit:
    token = word.token
    return Edit(token.start, token.end, spelled_like(token.parse.word, form))


def spelled_like(word: str, form: str) -> str:
    """Most words have no capital, circumflex or curly apostrophe to hand on."""
    both = word + form
    return form if letters.fold(both) == both else with_spelling_of(word, form)


def with_gaps_closed(text: str, offset: int, edits: list[Edit]) -> list[Edit]:
    """The edits in order. A word that goes takes a space with it, and hands on its capital."""
    done: list[Edit] = []
    for start, end, new in sorted(Edit(e.start - offset, e.end - offset, e.new) for e in edits):
        # Neighbours that go, go as one.
        if (
            done
            and not new
            and not done[-1].new
            and _GAP_AFTER.fullmatch(text, done[-1].end, start)
        ):
            start = done.pop().start
        done.append(Edit(start, end, new))
    closed: list[Edit] = []
    for at, edit in enumerate(done):
        if closed and edit.start < closed[-1].end:
            continue
        if not edit.new and text[edit.start].isalnum():
            following = done[at + 1] if at + 1 < len(done) else None
            edit = _without_word(text, edit, following)
        closed.append(edit)
    return [Edit(start + offset, end + offset, new) for start, end, new in closed]


def _without_word(text: str, edit: Edit, following: Edit | None) -> Edit:
    start, end, _ = edit
    before = text[:start].rstrip()
    if before[-1:].isalnum():
        return Edit(len(before), end, "")
    gap = _GAP_AFTER.match(text, end)
    end = gap.end() if gap else end
    word = _WORD.match(text, end)
    if not word:
        is_last = before.endswith(",") and text[end : end + 1] in STOPS
        return Edit(len(before) - 1 if is_last else start, end, "")
    if not text[start].isupper():
        return Edit(start, end, "")
    quote = word[1]
    if following and following.start == end + len(quote):
        return Edit(start, following.end, quote + letters.capitalize(following.new))
    return Edit(start, word.end(), quote + letters.capitalize(word[2]))
