"""The analyzer that every layer above uses."""

from trmorph_fst.analysis.units import Units
from trmorph_fst.analysis.user_lexicon import UserLexicon
from trmorph_fst.base import letters
from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.loaded import Runtime


class Analyzer:
    def __init__(self, runtime: Runtime, scorer: Scorer, user: UserLexicon | None = None) -> None:
        self.runtime = runtime
        self.table = runtime.table
        self.scorer = scorer
        self.user = user
        self.units = Units(runtime, scorer, user)
        self.shapes = self.units.shapes
        self.open_roots = self.units.open_roots
        self.name_entries = self.units.name_entries
        machines = runtime.machines
        self.lookup = Lookup(
            machines.walkers,
            machines.analyzer,
            machines.guesser,
            scorer,
            self.units,
            runtime.fields.listed.classes(self.table.names),
        )

    def analyze(self, word: str, guess: bool = False, tolerant: bool = False) -> list[Parse]:
        parses = self.lookup.analyze(word)
        if tolerant:
            # What the word says as it stands comes before what it may have been meant to say.
            loose = self.scorer.rank(self.units.tolerated(letters.clean_word(word)))
            strict = set(map(str, parses))
            parses += [parse for parse in loose if str(parse) not in strict]
        return self.lookup.guesses(word) if guess and not parses else parses
