"""A finite-state morphological parser for Turkish. These names are the whole public interface."""

from trmorph_fst import forwarding
from trmorph_fst.base.syllables import syllables
from trmorph_fst.errors import TrmorphError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.morphology import (
    Morphology,
    affirm,
    analyze,
    analyze_many,
    check,
    deasciify,
    generate,
    inflect,
    is_correct,
    lemma,
    lemmas,
    negate,
    negate_text,
    paradigm,
    root,
    search_terms,
    stem,
    suggest,
    tag,
    tag_tokens,
    tokenize,
)
from trmorph_fst.search_analyzer import SearchAnalyzer
from trmorph_fst.spelling.mistakes import Mistake
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Span
from trmorph_fst.version import __version__ as __version__

forwarding.install()

__all__ = [
    "Mistake",
    "Morphology",
    "Parse",
    "SearchAnalyzer",
    "Sentence",
    "Span",
    "Token",
    "TrmorphError",
    "affirm",
    "analyze",
    "analyze_many",
    "check",
    "deasciify",
    "generate",
    "inflect",
    "is_correct",
    "lemma",
    "lemmas",
    "negate",
    "negate_text",
    "paradigm",
    "root",
    "search_terms",
    "stem",
    "suggest",
    "syllables",
    "tag",
    "tag_tokens",
    "tokenize",
]
