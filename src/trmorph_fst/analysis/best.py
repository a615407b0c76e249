"""The best parse of a word without context, from which its root, lemma and stem follow."""

from collections.abc import Callable

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.parse import Parse

LEVELS = ("root", "lemma", "stem")


def best_parse(analyzer: Analyzer, word: str, lexicon: bool = True) -> Parse:
    """The likeliest parse. There always is one: at worst, the word as its own root."""
    return analyzer.lookup.candidates(word, lexicon)[0]


def has_parse(analyzer: Analyzer, word: str) -> bool:
    try:
        return bool(analyzer.lookup.analyze(word))
    except LimitError:
        return True


def within_limit(parse: Callable[[str], list[Parse]], word: str) -> list[Parse]:
    """A word with too many parses counts as having none, so that it does not end a whole text."""
    try:
        return parse(word)
    except LimitError:
        return []
