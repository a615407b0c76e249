"""Words whose roots are listed, in the lexicon or by the user."""

from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.analysis.user_lexicon import UserLexicon
from trmorph_fst.base import letters
from trmorph_fst.kernel.parse import Parse, with_headwords
from trmorph_fst.runtime.loaded import Runtime


class Listed:
    def __init__(self, runtime: Runtime, open_roots: OpenRoots, user: UserLexicon | None) -> None:
        self._machines = runtime.machines
        self._open_roots = open_roots
        self._user = user

    def parses(self, word: str, tolerant: bool = False) -> list[Parse]:
        machines = self._machines
        parses = machines.walkers.find(machines.analyzer, word, tolerant, None)
        return parses + self.of_user(word, tolerant)

    def of_user(self, word: str, tolerant: bool = False) -> list[Parse]:
        user, machines, open_roots = self._user, self._machines, self._open_roots
        if not user:
            return []
        parses = [
            with_headwords(open_roots.rerooted(parse, word, entry.text), entry.headwords())
            for parse in machines.walkers.find(machines.open_analyzer, word, tolerant, user.trie)
            for entry in user.entries_of(parse)
        ]
        for end in range(1, len(word) + 1) if user.outside_alphabet else ():
            for entry in user.outside_alphabet.get(letters.fold(word[:end]), ()):
                parses += open_roots.attach(word, open_roots.pronounced(entry), tolerant)
        return parses
