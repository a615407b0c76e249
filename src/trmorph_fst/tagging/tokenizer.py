"""Splitting text into tokens, by grammar/tokens.tsv."""

import re

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.characters import VOWELS
from trmorph_fst.kernel.cut import PLAIN_TOKEN, cut_tokens
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.spec.tokens import read_token_patterns

_NOT_SPACE = rf"[^\s\u200d{letters.INVISIBLE}]"


class Tokenizer:
    def __init__(self, analyzer: Analyzer) -> None:
        listed: list[str] = analyzer.table.file.json("abbreviations", [str])
        listed += [
            e.text for e in (analyzer.user.entries if analyzer.user else ()) if e.text.endswith(".")
        ]
        spellings = {form for text in listed for form in (text, letters.capitalize(text))}
        words = {
            text for text in spellings if text.islower() and _is_common_word(text[:-1], analyzer)
        }
        special = read_token_patterns(analyzer.table.rows("tokens.tsv"), spellings - words, words)
        token = "|".join([PLAIN_TOKEN, *special, _NOT_SPACE])
        self._search = re.compile(f"(?={_NOT_SPACE})(?:{token})").search

    def split(self, text: str, offset: int = 0) -> tuple[list[str], list[int]]:
        """The tokens, and where each starts."""
        return cut_tokens(text, offset, self._search)


def _is_common_word(word: str, analyzer: Analyzer) -> bool:
    is_spoken = any(letter in VOWELS for letter in word)
    return is_spoken and any(PROPER not in parse.tags for parse in analyzer.analyze(word))
