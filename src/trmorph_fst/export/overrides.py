"""A corpus's vocabulary as the stemming rules of Lucene's StemmerOverrideFilter."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from trmorph_fst.base import letters
from trmorph_fst.search.terms import Terms

# A word, and what the apostrophe filter drops.
_WORD = re.compile(rf"([^\W_]+)(?:{letters.APOSTROPHE.pattern}[^\W_]+)*")


def stemming_rules(blocks: Iterable[str], terms: Terms) -> dict[str, str]:
    """Each word as an engine has it after its apostrophe and Turkish lower-case filters.

    Words hold only letters, so nothing in them can be taken for the syntax of a rule.
    """
    typed = {word for block in blocks for word in _WORD.findall(block) if word.isalpha()}
    # ISIM (name) and ısım (my heat) share one rule, which follows the spelling without a plain I.
    words = {letters.lower(word): word for word in sorted(typed, key=lambda w: ("I" not in w, w))}
    return {word: terms.term(words[word]) for word in sorted(words)}


def solr_lines(rules: dict[str, str]) -> Iterator[str]:
    return (f"{word}\t{term}\n" for word, term in rules.items())


def elasticsearch_lines(rules: dict[str, str]) -> Iterator[str]:
    by_term = defaultdict(list)
    for word, term in rules.items():
        by_term[term].append(word)
    return (f"{', '.join(words)} => {term}\n" for term, words in sorted(by_term.items()))
