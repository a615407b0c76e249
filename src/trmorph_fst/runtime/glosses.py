"""Glosses by the Leipzig Glossing Rules: one label for each written piece of a word."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from trmorph_fst.spec.notation import tags_of
from trmorph_fst.spec.tags import QUESTION, VERB
from trmorph_fst.spec.universal import AGREEMENT, Gloss

# The classes that have a tense and a person.
PREDICATES = (VERB, QUESTION)
ROOT = "root"


class Morph(NamedTuple):
    """A written piece of a word."""

    text: str
    morpheme: str
    gloss: str
    # ROOT, or the kind that the glossary gives to its tag.
    kind: str


def morphs(
    entry: str, pieces: Sequence[tuple[str, str]], glossary: Mapping[str, Gloss]
) -> list[Morph]:
    """The pieces that have letters, from each morpheme with its letters in the word.

    A noun's silent morphemes say nothing. A verb's are glossed with the suffix that follows them
    (gel-me-m: NEG-AOR.1SG), or else with the piece before them (gel-di: PST.3SG).
    """
    (root, root_text), *suffixes = pieces
    found = [Morph(root_text, root, entry, ROOT)]
    word_class = tags_of(root)[0]
    silent: list[Gloss] = []
    for morpheme, text in suffixes:
        tags = tags_of(morpheme)
        if morpheme[0] == "-":
            _end_group(found, silent)
            word_class = tags[0]
        described = glossary[tags[-1]]
        is_predicate = word_class in PREDICATES
        if text:
            own = described.label(is_predicate) or tags[-1].upper()
            gloss = _joined(*(one.label(True) for one in silent), own)
            found.append(Morph(text, morpheme, gloss, described.kind))
            silent.clear()
        elif is_predicate and described.label(True):
            silent.append(described)
    _end_group(found, silent)
    return found


def _end_group(found: list[Morph], silent: list[Gloss]) -> None:
    # A bare değil or mi is not worth a person, while a bare gel is an imperative.
    if found[1:] or any(one.kind != AGREEMENT for one in silent):
        gloss = _joined(found[-1].gloss, *(one.label(True) for one in silent))
        found[-1] = found[-1]._replace(gloss=gloss)
    silent.clear()


def _joined(*labels: str) -> str:
    """The copula of evde-dir is both silent and written, and is glossed once."""
    return ".".join(dict.fromkeys(labels))
