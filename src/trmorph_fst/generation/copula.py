"""The copula and the question particle, which follow a word of any kind and sound like it."""

from collections.abc import Sequence

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import closest, with_spelling_of
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec.predicates import read_predicate_sets
from trmorph_fst.spec.tags import ADJECTIVE, root_symbol


class Copula:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._table = analyzer.table
        self._generator = analyzer.runtime.generator
        self._endings = self._table.endings
        self.particles = read_predicate_sets(self._table.rows("predicates.tsv")).question_particles

    def attached(self, word: str, endings: Sequence[str], parse: Parse | None = None) -> str | None:
        """`word` with the copula and its endings, by `parse` or else by any other parse."""
        generator, copula = self._generator, self._endings.copula
        if tuple(endings) == self._endings.silent_copula:
            return word
        for host in [*([parse] if parse else []), *self._analyzer.analyze(word)]:
            if forms := generator.like(
                host, [*fields_of(host).chain(host).morphemes, *copula, *endings]
            ):
                return with_spelling_of(word, closest(word, forms))
        # A word that takes no copula in the grammar: gelecek, in "gelecek değilim".
        entry = self._table.entry_rules.entry(letters.lower(word), ADJECTIVE)
        forms = generator.open(entry, [root_symbol(ADJECTIVE), *copula, *endings])
        return with_spelling_of(word, forms[0]) if forms else None

    def question(
        self, word: str, morphemes: Sequence[str], parse: Parse | None = None
    ) -> list[str]:
        """The question particle with these morphemes, as it is spelled after `word`."""
        return self._generator.listed(self.particle(word, parse), list(morphemes))

    def particle(self, word: str, parse: Parse | None = None) -> str:
        """The bare question particle, as it is spelled after `word`."""
        vowel = letters.lower(self.attached(word, self._endings.past_copula, parse) or "")[-1:]
        return next((p for p in self.particles if p.endswith(vowel)), self.particles[0])
