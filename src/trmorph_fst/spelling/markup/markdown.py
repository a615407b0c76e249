"""Markdown. markdown-it finds the blocks; it gives no places within them, so patterns do that."""

import re
from collections.abc import Collection
from itertools import accumulate
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import normalizeReference

from trmorph_fst.spelling.markup.html import TEMPLATE, mask_entity, mask_html
from trmorph_fst.spelling.markup.masks import ENTITY, LINE, Masks

_FRONT_MATTER = re.compile(
    r"\ufeff?(---|\+\+\+)[ \t]*[\r\n]++(?=\w).*?[\r\n]\1[ \t]*(?![^\r\n])", re.S
)
_TARGET = r"\((?>[^()\\]++|\\.|\([^()]{0,500}+\)){0,200}+\)"
_INLINE = re.compile(
    "|".join(
        (
            r"(?P<escape>\\[^\w\s]|\\_)",
            r"(?P<ticks>`++)",
            rf"(?P<entity>{ENTITY}|{TEMPLATE})",
            # Formulas, addresses, footnotes and alerts, emoji, attributes, and links within a wiki.
            r"(?P<word>\$\$[^$]{1,5000}+\$\$|\$(?![\s\d])[^$]{1,500}+(?<!\s)\$"
            r"|<[\w+.-]{1,64}+[:@][^\s<>]{1,2000}+>|\[[\^!@][^\[\]]{1,200}+\]:?"
            r"|(?<!\w):[a-z0-9_+-]{1,50}+:|\{[#.:][^{}]{1,200}+\}|\[\[[^\[\]]{1,200}+\]\]"
            r"|<(?P<code>code|kbd|samp|tt|var)\b.{0,2000}?</(?P=code)>)",
            r"(?P<label>\[(?P<name>[^\[\]]{1,999}+)\](?:\[\])?(?![(\[]))",
            rf"(?P<mark>(?>\]{_TARGET}|\]\[[^\[\]]{{0,999}}+\]|!?\[(?=[^\[\]]{{0,999}}+\][(\[])|[*~]++"
            r"|(?<![^\W_])_++|_++(?![^\W_])|<!--.{0,5000}?-->"
            r"|</?(?!(?:code|kbd|samp|tt|var)\b)[A-Za-z][^<>]{0,2000}+>)++)",
            r"(?P<border>\|)",
            r"(?P<quote>(?<![^\r\n])[ \t]*+>[ \t>]*+)",
        )
    ),
    re.DOTALL,
)
_TICKS = re.compile("`+")


def _mask_inline(masks: Masks, text: str, start: int, end: int, labels: Collection[str]) -> None:
    # For each length of a run of backticks, where the runs end, last first.
    runs: dict[int, list[int]] = {}
    for run in reversed(list(_TICKS.finditer(text, start, end))):
        runs.setdefault(len(run[0]), []).append(run.end())
    while found := _INLINE.search(text, start, end):
        start = found.end()
        if found["ticks"]:
            ends = runs.get(len(found[0]), [])
            while ends and ends[-1] <= start:
                ends.pop()
            start = ends.pop() if ends else start
            masks.word(found.start(), start)
        elif found["label"]:
            # A link's text that is also its label cannot change without breaking the link.
            if normalizeReference(found["name"]) in labels:
                masks.word(*found.span())
            else:
                start = found.start() + 1
        elif found["entity"]:
            mask_entity(masks, found)
        elif found["word"]:
            masks.word(*found.span())
        elif found["border"]:
            masks.block(*found.span())
        else:
            masks.mark(*found.span())


def prose(text: str) -> str:
    masks = Masks(text)
    if front := _FRONT_MATTER.match(text):
        masks.block(*front.span())
    parser = MarkdownIt("commonmark").enable("table").disable("inline")
    found: dict[str, Any] = {}
    tokens = parser.parse(text.removeprefix("\ufeff"), found)
    lines = list(accumulate(map(len, LINE.findall(text)), initial=0))
    done = 0
    for token in tokens:
        if token.type not in ("inline", "html_block") or token.map is None:
            continue
        start, end = (lines[min(line, len(lines) - 1)] for line in token.map)
        # The cells of a table's row all have the row's lines.
        if start < done:
            continue
        # The end of the last block's last line is hidden too, so that its sentence ends.
        masks.block(done - text.endswith(("\n", "\r"), 0, done), start)
        done = end
        if token.type == "html_block":
            mask_html(masks, text, start, end)
        else:
            _mask_inline(masks, text, start, end, found.get("references", ()))
    masks.block(done, len(text))
    return masks.applied()
