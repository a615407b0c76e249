"""XCES: documents of paragraphs, sentences and tokens. <ns/> stands between tokens that touch."""

import re
from collections.abc import Iterator
from typing import BinaryIO
from xml.etree.ElementTree import Element, iterparse
from xml.sax.saxutils import escape

from trmorph_fst.morphology import Morphology

NAMESPACE = "http://www.xces.org/schema/2003"
HEAD = f'<?xml version="1.0" encoding="UTF-8"?>\n<cesCorpus xmlns="{NAMESPACE}" version="1.0">\n'
TAIL = "</cesCorpus>\n"

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _element(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def document(name: str, url: str, text: str, morphology: Morphology, tag: bool) -> Iterator[str]:
    """One <cesDoc>, in pieces. The text is tidy; the address may hold anything."""
    address = _element("eAddress", _NOT_XML.sub("\ufffd", url))
    yield (
        f'<cesDoc id="{name}">\n<cesHeader><fileDesc><sourceDesc><biblStruct><monogr><imprint>'
        f"{address}</imprint></monogr></biblStruct></sourceDesc></fileDesc></cesHeader>\n"
        "<text><body>\n"
    )
    for line in text.split("\n"):
        yield "<p>\n"
        end = -1
        for sentence in morphology.tag(line) if tag else morphology.tokenize(line):
            rows = []
            for token in sentence:
                inside = _element("orth", token.text)
                if parse := getattr(token, "parse", None):
                    inside += (
                        f'<lex disamb="1">{_element("base", parse.lemma)}'
                        f"{_element('ctag', parse.upos)}{_element('msd', str(parse))}</lex>"
                    )
                rows.append(f"{'<ns/>' * (token.start == end)}<tok>{inside}</tok>\n")
                end = token.end
            yield f"<s>\n{''.join(rows)}</s>\n"
        yield "</p>\n"
    yield "</body></text>\n</cesDoc>\n"


def is_xces(start: str) -> bool:
    return f'<cesCorpus xmlns="{NAMESPACE}"' in start[:200]


def read(stream: BinaryIO) -> Iterator[tuple[str, str]]:
    """The address and the text of each document."""
    url, lines = "", []
    for _, element in iterparse(stream):
        name = _name(element)
        if name == "eAddress":
            url = element.text or ""
        elif name == "p":
            lines.append(_paragraph(element))
            element.clear()
        elif name == "cesDoc":
            yield url, "\n".join(lines)
            url, lines = "", []
            element.clear()


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _paragraph(paragraph: Element) -> str:
    pieces, gap = [], ""
    for element in paragraph.iter():
        if _name(element) == "ns":
            gap = ""
        elif _name(element) == "orth":
            pieces.append(gap + (element.text or ""))
            gap = " "
    return "".join(pieces)
