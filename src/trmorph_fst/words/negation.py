"""`negate` and `affirm`: the polarity of one word."""

from functools import cached_property

from trmorph_fst.formats import letters
from trmorph_fst.formats.polarity import Change, PolarityRules
from trmorph_fst.runtime.analyzer import Analyzer
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.runtime.kernel.turn import Rewrite, Turner
from trmorph_fst.words.respelling import with_case_of


class Negator:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        table = analyzer.table
        self._rules = PolarityRules(
            table.rows("polarity.tsv"), table.rows("words.tsv"), table.labels
        )
        self._negator = self._turner("turn", to_negative=True)
        self._affirmer = self._turner("turn", to_negative=False)

    def negate(self, word: str) -> list[str]:
        return _cased(self._negator.turn(word), word)

    def affirm(self, word: str) -> list[str]:
        return _cased(self._affirmer.turn(word), word)

    def opposite(self, parse: Parse) -> str | None:
        """The best form of the other polarity for one reading, without its capitals."""
        forms: list[str] = []
        for turner in (self._negator, self._affirmer, self._lossy_affirmer):
            turner.add_forms(parse, forms)
        return forms[0] if forms else None

    @cached_property
    def _lossy_affirmer(self) -> Turner:
        return self._turner("lossy", to_negative=False)

    def _turner(self, kind: str, *, to_negative: bool) -> Turner:
        table, rules = self._analyzer.table, self._rules

        def rewrite(change: Change) -> Rewrite:
            old, new = ([table.labels[suffix] for suffix in side] for side in change)
            polar = [at for at, suffix in enumerate(change.old) if suffix in rules.polar]
            return Rewrite(old, new, max(polar, default=0))

        return Turner(
            self._analyzer.lookup,
            table.machine("generator"),
            table.machine("open generator"),
            bytes(name in rules.polar for name in table.names),
            list(map(rewrite, rules.changes(kind, to_negative=to_negative))),
            list(map(rewrite, rules.changes("then", to_negative=to_negative))),
        )


def _cased(forms: list[str], word: str) -> list[str]:
    if not forms or (word.islower() and word.isalpha()):
        return forms
    word = letters.clean(word)
    return list(dict.fromkeys([with_case_of(word, form) for form in forms]))
