"""The loops over a text's tokens: cutting them out, and finding those that may end a sentence."""

from __future__ import annotations

import re
from collections.abc import Callable

from trmorph_fst.base.characters import CAPITALS, SMALL

# Most tokens are of this pattern, and never meet those of the grammar. `cut_tokens` finds them too.
PLAIN_TOKEN = rf"[{SMALL}{CAPITALS}]++(?![^\s,])|[,;:()\"]|\.(?!\S)"
IS_LETTER = bytes([chr(code) in SMALL + CAPITALS for code in range(ord(max(SMALL + CAPITALS)) + 1)])


def _plain_end(text: str, start: int) -> int:
    """Where the `PLAIN_TOKEN` that starts here ends; `start`, if there is none."""
    size = len(text)
    known = len(IS_LETTER)
    is_letter = IS_LETTER
    end = start
    while end < size:
        code = ord(text[end])
        if code >= known or not is_letter[code]:
            break
        end += 1
    if end > start:
        following = text[end] if end < size else " "
        return end if following == "," or following.isspace() else start
    character = text[start]
    following = text[start + 1] if start + 1 < size else " "
    is_mark = character in ',;:()"' or (character == "." and following.isspace())
    return start + is_mark


def cut_tokens(
    text: str, offset: int, search: Callable[[str, int], re.Match[str] | None]
) -> tuple[list[str], list[int]]:
    """The tokens, and where each starts. `search` finds the next token, whatever its kind."""
    words = []
    starts = []
    at = 0
    while at < len(text):
        if text[at] == " ":
            at += 1
            continue
        end = _plain_end(text, at)
        if end == at:
            found = search(text, at)
            if found is None:
                break
            at, end = found.span()
        words.append(text[at:end])
        starts.append(offset + at)
        at = max(end, at + 1)
    return words, starts


def ending_in(words: list[str], characters: str) -> list[int]:
    """The indices of the words whose last character is one of these."""
    indices = []
    for index in range(len(words)):
        word = words[index]
        if len(word) > 0 and word[len(word) - 1] in characters:
            indices.append(index)
    return indices
