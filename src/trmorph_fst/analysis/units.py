"""What is tried for a word, in what order, and why."""

from collections.abc import Callable
from typing import NamedTuple

from trmorph_fst.analysis.figures import Figures
from trmorph_fst.analysis.hyphens import Hyphens
from trmorph_fst.analysis.listed import Listed
from trmorph_fst.analysis.name_entries import NameEntries
from trmorph_fst.analysis.names import UnknownNames
from trmorph_fst.analysis.open_roots import OpenRoots
from trmorph_fst.analysis.shapes import Shapes
from trmorph_fst.analysis.tolerance import Tolerance
from trmorph_fst.analysis.user_lexicon import UserLexicon
from trmorph_fst.base.cache import WordCache
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import ALL_CAPITALS, Scorer
from trmorph_fst.runtime.loaded import Runtime

# Punctuation and small numbers are a fifth of running text, and a few hundred types.
_WORDS_KEPT = 4096


class Unit(NamedTuple):
    parses: Callable[[str], list[Parse]]
    # Given the word and whether an earlier unit has parsed it.
    is_tried: Callable[[str, bool], bool]


class Units:
    """The kernel's `Fallback`."""

    def __init__(self, runtime: Runtime, scorer: Scorer, user: UserLexicon | None) -> None:
        self._scorer = scorer
        self.has_user_words = user is not None
        self.shapes = Shapes(runtime.table)
        self.open_roots = OpenRoots(runtime, self.shapes)
        self.listed = listed = Listed(runtime, self.open_roots, user)
        figures = Figures(self.shapes, self.open_roots)
        self.name_entries = NameEntries(runtime, listed, self.open_roots)
        names = UnknownNames(listed, self.name_entries, self.open_roots)

        # 1. The lexicon comes first. The kernel has walked it before any of these is asked.
        self._strict = (
            # 2. The user's words stand beside the lexicon's, and so are always tried: tivitledi.
            Unit(listed.of_user, _always),
            # 3. Figures, addresses and punctuation are known by their shape: 1923'te. A word in
            #    capitals may be one even if it is listed: DİL is a word, and CD is also 400.
            Unit(figures.parses, self._unparsed_or_capitals),
            # 4. Known words may be joined by hyphens: Hint-Avrupa. This follows the figures, so
            #    that 3-4 is a range.
            Unit(Hyphens(listed, self.open_roots, runtime.table).parses, _unparsed),
            # 5. An apostrophe shows where an unknown name ends: Zorbakent'te. It comes last, since
            #    it takes any ending that suits the sound of the name.
            Unit(names.parses, _unparsed),
        )
        # 6. Loose typing is tried on request, and for `lemma` and `tag` where all above fail:
        #    ogrenciler, geliyom. It keeps to known roots, and so comes before guessing.
        self.tolerated = Tolerance(listed, self.shapes, self.open_roots).parses
        # 7. Guessing takes any letters as a root: zıplağı. The kernel walks the guesser; a word
        #    that it cannot read is taken for a name or a code (André), or else as its own root.
        self.guess_outside_alphabet = names.guesses
        self.as_root = self.open_roots.whole
        self.by_shape = figures.parses

        self._unlisted = WordCache(lambda word: tuple(self._tried(word, [])), _WORDS_KEPT)

    def complete(self, word: str, parses: list[Parse]) -> list[Parse]:
        """The lexicon's parses with those of the strict units, ranked."""
        return self._tried(word, parses) if parses else list(self._unlisted[word])

    def _tried(self, word: str, parses: list[Parse]) -> list[Parse]:
        for unit in self._strict:
            if unit.is_tried(word, bool(parses)):
                parses += unit.parses(word)
        return self._scorer.rank(parses)

    def _unparsed_or_capitals(self, word: str, is_parsed: bool) -> bool:
        return _unparsed(word, is_parsed) or self._scorer.capitals(word) == ALL_CAPITALS


def _always(word: str, is_parsed: bool) -> bool:
    return True


def _unparsed(word: str, is_parsed: bool) -> bool:
    """Small letters alone have no shape, hyphen or apostrophe to go by."""
    return not (is_parsed or (word.islower() and word.isalpha()))
