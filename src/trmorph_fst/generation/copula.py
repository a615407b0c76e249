"""The copula and the question particle, which follow a word of any kind and sound like it."""

from collections.abc import Sequence

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import closest, with_spelling_of
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.table import Table

COPULA = "-[Verb]"
BARE_PRESENT = ("+[Pres]", "+[A3sg]")
# It ends in the vowel that the question particle would have.
_PAST = ("+YDH[Past]", "+[A3sg]")
_NEEDED = {"negator": 1, "existentials": 2, "pro-predicate": 1, "question-particles": 1, "both": 1}


def predicate_sets(table: Table) -> dict[str, list[str]]:
    """The sets of grammar/predicates.tsv."""
    rows = (row.columns("set, words") for row in table.rows("predicates.tsv"))
    sets = {name: words.split() for name, words in rows}
    for name, least in _NEEDED.items():
        if len(set(sets.get(name, ()))) < least:
            raise InputError(f"predicates.tsv: the set {name} needs {least} or more words")
    return sets


class Copula:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._table = analyzer.table
        self.particles = predicate_sets(self._table)["question-particles"]

    def attached(self, word: str, endings: Sequence[str], parse: Parse | None = None) -> str | None:
        """`word` with the copula and its endings, as `parse` or else any reading would have it."""
        generator, views = self._table.generator, self._table.views
        if tuple(endings) == BARE_PRESENT:
            return word
        for reading in [*([parse] if parse else []), *self._analyzer.analyze(word)]:
            if forms := generator.like(
                reading, [*views.chain(reading).morphemes, COPULA, *endings]
            ):
                return with_spelling_of(word, closest(word, forms))
        # A word that takes no copula in the grammar: gelecek, in "gelecek değilim".
        entry = self._table.entry_rules.entry(letters.lower(word), "Adj")
        forms = generator.open(entry, ["[Adj]", COPULA, *endings])
        return with_spelling_of(word, forms[0]) if forms else None

    def question(
        self, word: str, morphemes: Sequence[str], parse: Parse | None = None
    ) -> list[str]:
        """The question particle with these morphemes, as it is spelled after `word`."""
        vowel = letters.lower(self.attached(word, _PAST, parse) or "")[-1:]
        particle = next((p for p in self.particles if p.endswith(vowel)), self.particles[0])
        return self._table.generator.listed(particle, list(morphemes))
