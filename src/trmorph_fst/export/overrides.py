"""A corpus's vocabulary as the stemming rules of Lucene's StemmerOverrideFilter."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from trmorph_fst.base import letters
from trmorph_fst.search.terms import WORD, Terms


def stemming_rules(blocks: Iterable[str], terms: Terms) -> dict[str, str]:
    """Each word as an engine has it after its apostrophe and Turkish lower-case filters.

    Words hold only letters, so nothing in them can be taken for the syntax of a rule.
    """
    words = {found[1] for block in blocks for found in WORD.finditer(letters.lower(block))}
    return {word: terms.term(word) for word in sorted(words) if word.isalpha()}


def solr_lines(rules: dict[str, str]) -> Iterator[str]:
    return (f"{word}\t{term}\n" for word, term in rules.items())


def elasticsearch_lines(rules: dict[str, str]) -> Iterator[str]:
    by_term = defaultdict(list)
    for word, term in rules.items():
        by_term[term].append(word)
    return (f"{', '.join(words)} => {term}\n" for term, words in sorted(by_term.items()))
