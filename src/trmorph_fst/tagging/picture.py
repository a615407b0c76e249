"""A sentence as a picture of its morphemes, for notebooks. The server's page has the same style."""

from collections.abc import Iterable
from functools import cache
from html import escape
from pathlib import Path

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.runtime.glosses import Morph
from trmorph_fst.spec.tags import PUNCTUATION

STYLE_SHEET = Path(__file__).with_name("morphemes.css")


def shown_morphs(parse: Parse) -> list[Morph]:
    """Punctuation has no gloss and no colour."""
    if parse.pos == PUNCTUATION:
        return [Morph(parse.word, "", "", "punctuation")]
    return fields_of(parse).morphs(parse)


def picture(parses: Iterable[Parse]) -> str:
    words = "".join(map(_word, parses))
    return f'<style>{_style()}</style><div class="trm-sentence" lang="tr">{words}</div>'


def _word(parse: Parse) -> str:
    morphs = "".join(
        f'<span class="trm-morph trm-{escape(morph.kind)}">'
        f'<span class="trm-text">{escape(morph.text)}</span>'
        f'<span class="trm-gloss">{escape(morph.gloss)}</span></span>'
        for morph in shown_morphs(parse)
    )
    guessed = " trm-guessed" * parse.guessed
    return f'<span class="trm-word{guessed}" title="{escape(str(parse))}">{morphs}</span>'


@cache
def _style() -> str:
    return STYLE_SHEET.read_text("utf-8")
