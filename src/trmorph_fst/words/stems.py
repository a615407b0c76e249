"""The best reading of a word without context, from which its root, lemma and stem follow."""

from trmorph_fst.errors import LimitError
from trmorph_fst.formats import letters
from trmorph_fst.runtime.analyzer import Analyzer
from trmorph_fst.runtime.kernel.parse import Parse

LEVELS = ("root", "lemma", "stem")


def best_parse(analyzer: Analyzer, word: str, lexicon: bool = True) -> Parse:
    """The likeliest parse. There always is one: at worst, the word as its own root."""
    try:
        if lexicon:
            parses = analyzer.lookup.analyze(word) or analyzer.readings_of_unknown(word)
        else:
            parses = analyzer.without_lexicon(word)
    except LimitError:
        parses = []
    return (parses or analyzer.as_unknown(letters.clean(word)))[0]


def has_parse(analyzer: Analyzer, word: str) -> bool:
    try:
        return bool(analyzer.lookup.analyze(word))
    except LimitError:
        return True
