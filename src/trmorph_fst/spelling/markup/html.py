"""HTML, read by the standard library's parser."""

import re
from html import unescape
from html.parser import HTMLParser
from itertools import accumulate, pairwise

from trmorph_fst.spelling.markup.masks import ENTITY, Masks

_CODE = frozenset(("code", "kbd", "samp", "tt", "var", "math"))
_NO_PROSE = _CODE | {"pre", "script", "style", "svg", "template", "textarea"}
_INLINE = frozenset(
    ("a", "abbr", "b", "bdi", "big", "cite", "del", "dfn", "em", "font", "i", "ins", "mark", "q")
) | {"s", "small", "span", "strike", "strong", "sub", "sup", "time", "u", "wbr"}
_VOID = frozenset(("br", "hr", "img", "input", "link", "meta", "wbr", "area", "col", "source"))
# A page's own language is often a template's default, so only that of its parts is believed.
_WHOLE_PAGE = frozenset(("html", "body"))
_TURKISH = re.compile(r"tr\b|$", re.IGNORECASE)
# The tags of Jinja, Liquid and their like.
TEMPLATE = r"\{\{[^{}]{0,1000}+\}\}|\{%[^{}]{0,1000}?%\}"
_IN_TEXT = re.compile(rf"{TEMPLATE}|{ENTITY}")
_TEXT, _MARK, _WORD, _BLOCK = range(4)


class _Reader(HTMLParser):
    """Notes where each piece of a page starts, and what it is."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._lines = list(accumulate((len(line) + 1 for line in text.split("\n")), initial=0))
        self.pieces: list[tuple[int, int]] = [(0, _BLOCK)]
        # The element whose content is passed over, and how many of its name are open.
        self._hidden, self._depth = "", 0

    def _note(self, kind: int) -> None:
        line, column = self.getpos()
        if not self._depth:
            self.pieces.append((self._lines[line - 1] + column, kind))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = dict(attrs)
        language = values.get("lang") or values.get("xml:lang") or ""
        is_foreign = tag not in _WHOLE_PAGE and not _TURKISH.match(language)
        is_exempt = values.get("translate") == "no" or values.get("spellcheck") == "false"
        hides = tag not in _VOID and (tag in _NO_PROSE or is_foreign or is_exempt)
        is_inline = tag in _INLINE or tag in _CODE
        self._note(_BLOCK if not is_inline else _WORD if hides else _MARK)
        if self._depth:
            self._depth += tag == self._hidden
        elif hides:
            self._hidden, self._depth = tag, 1

    def handle_endtag(self, tag: str) -> None:
        self._note(_MARK if tag in _INLINE else _BLOCK)
        if self._depth and tag == self._hidden:
            self._depth -= 1

    def handle_data(self, data: str) -> None:
        self._note(_TEXT)

    def handle_comment(self, data: str) -> None:
        self._note(_MARK)

    def _handle_other(self, data: str) -> None:
        self._note(_BLOCK)

    handle_decl = handle_pi = unknown_decl = _handle_other  # type: ignore[assignment]


def mask_entity(masks: Masks, found: re.Match[str]) -> None:
    """An entity or a template's tag. One for a letter makes its word unreadable."""
    (masks.space if unescape(found[0]).isspace() else masks.word)(*found.span())


def mask_html(masks: Masks, whole: str, offset: int, stop: int) -> None:
    """Hide the markup of a stretch of a text."""
    text = whole[offset:stop]
    reader = _Reader(text)
    try:
        reader.feed(text)
        # What is left is text, or a tag that never ends, on which closing takes quadratic time.
        if "<" not in reader.rawdata:
            reader.close()
        else:
            reader.handle_pi("")
    except AssertionError:
        # The parser gives up on a declaration that it does not know.
        reader.handle_pi("")
    pieces = [*reader.pieces, (len(text), _TEXT)]
    hide = {_MARK: masks.mark, _WORD: masks.word, _BLOCK: masks.block}
    # Marks that touch are one: <b><i>.
    starts = [
        one for last, one in pairwise([(0, _TEXT), *pieces]) if not last[1] == one[1] == _MARK
    ]
    for (start, kind), (end, _) in pairwise(starts):
        if kind != _TEXT:
            hide[kind](offset + start, offset + end)
    for found in _IN_TEXT.finditer(whole, offset, stop):
        mask_entity(masks, found)


def prose(text: str) -> str:
    masks = Masks(text)
    mask_html(masks, text, 0, len(text))
    return masks.applied()
