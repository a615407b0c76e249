"""`negate` and `affirm`: the polarity of one word."""

import re
from functools import cached_property

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import with_case_of
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.polarity import Rewrite, Rewriter
from trmorph_fst.spec.polarity import Change, PolarityRules


class Negator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        table = analyzer.table
        self._rules = PolarityRules(table.rows("polarity.tsv"), table.words, table.labels)
        optional: dict[str, str] = table.file.json("optional", {str: str})
        self._circumflexes = re.compile("|".join(map(re.escape, optional)) or "(?!)")
        self._unmark = str.maketrans(optional)
        self._negator = self._rewriter("turn", to_negative=True)
        self._affirmer = self._rewriter("turn", to_negative=False)

    def negate(self, word: str) -> list[str]:
        return self._written_like(self._negator.turn(word), word)

    def affirm(self, word: str) -> list[str]:
        return self._written_like(self._affirmer.turn(word), word)

    def opposites(self, parse: Parse) -> list[str]:
        """The forms of the other polarity for one parse, best first, without their capitals."""
        forms: list[str] = []
        for rewriter in (self._negator, self._affirmer, self._lossy_affirmer):
            rewriter.add_forms(parse, forms)
        return forms

    def _written_like(self, forms: list[str], word: str) -> list[str]:
        """The forms with the word's capitals, and without circumflexes if it has none."""
        is_marked = self._circumflexes.search
        if not forms or (word.islower() and word.isalpha() and not is_marked("".join(forms))):
            return forms
        word = letters.clean(word)
        if not is_marked(letters.lower(word)):
            forms = [form.translate(self._unmark) for form in forms]
        return list(dict.fromkeys([with_case_of(word, form) for form in forms]))

    @cached_property
    def _lossy_affirmer(self) -> Rewriter:
        return self._rewriter("lossy", to_negative=False)

    def _rewriter(self, kind: str, *, to_negative: bool) -> Rewriter:
        table, rules = self._analyzer.table, self._rules
        machines = self._analyzer.runtime.machines

        def rewrite(change: Change) -> Rewrite:
            old, new = ([table.labels[suffix] for suffix in side] for side in change)
            polar = [at for at, suffix in enumerate(change.old) if suffix in rules.polar]
            return Rewrite(old, new, max(polar, default=0))

        return Rewriter(
            self._analyzer.lookup,
            machines.generator,
            machines.open_generator,
            bytes(name in rules.polar for name in table.names),
            list(map(rewrite, rules.changes(kind, to_negative=to_negative))),
            list(map(rewrite, rules.changes("then", to_negative=to_negative))),
        )
