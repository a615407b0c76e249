"""Plain text. Markdown and HTML are often saved as such, so their plainest signs are heeded."""

import re

from trmorph_fst.spelling.markup.masks import ENTITY, LINE, Masks

_FENCE = re.compile(r"\ufeff? {0,3}(`{3,}(?=[^`]*$)|~{3,})")
_LINK_TARGET = r"\]\([^\s()]{1,2000}+\)"
_TAG = r"</\w++>|<\w++\s[^<>=]{1,200}+=[^<>]{0,2000}+>"
_TERMINAL_COLOUR = r"\x1b\[[0-9;]{0,30}+m"
_INLINE = re.compile(f"{_LINK_TARGET}|{_TAG}|{ENTITY}|{_TERMINAL_COLOUR}")


def fenced(text: str) -> tuple[list[tuple[int, int]], int | None]:
    """Where each block between fences lies, and where one starts that is not closed."""
    blocks: list[tuple[int, int]] = []
    start, fence = None, ""
    for line in LINE.finditer(text) if "```" in text or "~~~" in text else ():
        if found := _FENCE.match(line[0]):
            if start is None:
                start, fence = line.start(), found[1]
            elif found[1].startswith(fence):
                blocks.append((start, line.end()))
                start = None
    return blocks, start


def prose(text: str) -> str:
    masks = Masks(text)
    for start, end in fenced(text)[0]:
        masks.block(start, end)
    for found in _INLINE.finditer(text):
        masks.mark(*found.span())
    return masks.applied()
