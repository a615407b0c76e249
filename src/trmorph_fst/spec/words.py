"""grammar/words.tsv."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.sets import Members, read_sets


class WordSets(NamedTuple):
    opening_words: Members
    quantity_words: Members
    numbered_words: Members
    combining_forms: Members
    closing_abbreviations: Members = ()
    negative_tags: Members = ()
    positive_tags: Members = ()
    negative_words: Members = ()
    stop_words: Members = ()
    stop_verbs: Members = ()


def read_word_sets(rows: Iterable[Row]) -> WordSets:
    return read_sets(WordSets, "words.tsv", rows)
