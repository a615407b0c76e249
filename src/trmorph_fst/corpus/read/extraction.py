"""Taking the text out of a page."""

import re
from itertools import accumulate

from resiliparse.extract.html2text import extract_plain_text
from resiliparse.parse.html import HTMLTree

from trmorph_fst.errors import LimitError

# Resiliparse's time grows faster than the square of the depth: 40,000 levels take half a minute.
MAX_NESTING = 2000

_HTML_START = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|!--|(?:html|head|body|meta|title|div|p)[\s>])",
    re.IGNORECASE,
)
# The elements that stay open until they are closed.
_NESTING_TAG = re.compile(
    r"<(/?)(?:div|section|article|main|aside|nav|header|footer|blockquote|center|figure|fieldset"
    r"|details|address|pre|table|[uod]l|span|font)[\s>]",
    re.IGNORECASE,
)


def looks_like_html(text: str) -> bool:
    return bool(_HTML_START.match(text))


def page_text(html: str, whole_page: bool) -> str:
    """A line for each block, with entities decoded."""
    steps = (-1 if slash else 1 for slash in _NESTING_TAG.findall(html))
    if max(accumulate(steps, lambda depth, step: max(depth + step, 0)), default=0) > MAX_NESTING:
        raise LimitError(f"its elements are nested over {MAX_NESTING:,} deep")
    return extract_plain_text(
        HTMLTree.parse(html), main_content=not whole_page, list_bullets=False, alt_texts=False
    )
