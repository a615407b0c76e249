"""grammar/ud_classes.tsv and ud_words.tsv, which shape CoNLL-U."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.errors import InputError
from trmorph_fst.spec.rows import Row, nearest

OWN_LETTERS = "~"
PUNCTUATION_CLASS = "PUNCT"
_CLASSES = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"

# By class and feature, the values allowed; none are listed where all are.
ClassFeatures = dict[tuple[str, str], frozenset[str]]


class SuffixWord(NamedTuple):
    suffix: re.Pattern[str]
    lemma: str
    upos: str
    written: re.Pattern[str]
    is_split: bool


def read_class_features(rows: Iterable[Row]) -> ClassFeatures:
    allowed: ClassFeatures = {}
    for row in rows:
        classes, features = row.columns("classes, features")
        for upos in classes.split():
            for feature in features.split():
                name, _, values = feature.partition("=")
                allowed[_checked(row, upos), name] = frozenset(filter(None, values.split(",")))
    return allowed


def read_suffix_words(rows: Iterable[Row]) -> list[SuffixWord]:
    words = []
    for row in rows:
        suffix, lemma, upos, written, split = row.columns("suffix, lemma, class, written, split", 4)
        if split not in ("", "split"):
            raise row.error(f"expected split or nothing in the last column, not {split}")
        upos = _checked(row, upos)
        words.append(
            SuffixWord(row.pattern(suffix), lemma, upos, row.pattern(written), bool(split))
        )
    if not words:
        raise InputError("ud_words.tsv: there is no row")
    return words


def _checked(row: Row, upos: str) -> str:
    if upos not in _CLASSES.split():
        raise row.error(f"unknown class {upos}{nearest(upos, _CLASSES.split())}")
    return upos
