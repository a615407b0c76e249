"""Finding the mistakes of a text, a sentence at a time."""

from collections.abc import Iterator
from functools import cached_property, partial
from operator import itemgetter

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.spelling.clitics import Clitics
from trmorph_fst.spelling.context import Context
from trmorph_fst.spelling.deasciifier import Deasciifier
from trmorph_fst.spelling.languages import foreign_places
from trmorph_fst.spelling.mistakes import FOREIGN, LETTERS, NAME, Finding, Mistake, Verdict
from trmorph_fst.spelling.readings import reading_cache
from trmorph_fst.spelling.signs import ENDS_LIKE_CLITIC, OFTEN_STRIPPED, WRONG, Signs
from trmorph_fst.spelling.spaces import Spaces
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.spelling.surroundings import stands_in_code
from trmorph_fst.spelling.verdicts import Judge
from trmorph_fst.storage.model import NAT
from trmorph_fst.tagging.splitter import Splitter

# What it costs to take a right word for one typed without its letters: alone in its sentence, among
# others that were, and for that to be sure.
_LONE_LETTERS_COST, _MORE_LETTERS_COST, _SURE_LETTERS_COST = 3 * NAT, 1 * NAT, 5 * NAT


class Proofreader:
    def __init__(self, analyzer: Analyzer, splitter: Splitter, speller: Speller) -> None:
        self._analyzer, self._splitter, self._speller = analyzer, splitter, speller
        self._judge = Judge(speller)
        self._clitics = Clitics(speller, reading_cache(analyzer, speller.model), speller.model)
        self._signs = Signs(analyzer, speller, self._clitics)
        self._spaces = Spaces(speller, self._clitics, self._signs)

    @cached_property
    def deasciifier(self) -> Deasciifier:
        return Deasciifier(self._analyzer, self._splitter, self._speller)

    def check(self, text: str, names: bool = False, limit: int = 5) -> Iterator[Mistake]:
        """`names` asks for likely names and foreign words too."""
        for split in self._splitter.split(text):
            if not any(signs := list(map(self._signs.of, split.words))):
                continue
            context, done = Context(text, split, signs, self._speller.is_ending), 0
            # Of findings that share a word, the one that starts first stands, or the first found.
            for first, stop, verdict in sorted(self._findings(context), key=itemgetter(0)):
                if first >= done and (names or verdict.kind not in (NAME, FOREIGN)):
                    yield _mistake(context, first, stop, verdict, limit)
                    done = stop

    def _findings(self, context: Context) -> list[Finding]:
        names: list[int] = []
        wrong: list[int] = []
        for at in context.notable:
            if context.signs[at] & WRONG and not context.is_part_of_word(at):
                word = context.words[at]
                is_name = word[0].isupper() and self._judge.is_name(word, context.place(at))
                (names if is_name else wrong).append(at)
        foreign = self._foreign_places(context, wrong)
        misspelt = [at for at in wrong if at not in foreign]
        found = [
            *self._missing_letters(context, misspelt, foreign),
            *self._spaces.findings(context, set(misspelt)),
            *((at, at + 1, self._misspelling(context, at)) for at in misspelt),
        ]
        if found and not foreign:
            foreign = self._foreign_places(context, names)
        # The word beside a foreign passage may be its first or its last.
        found = [
            (first, stop, verdict if foreign.isdisjoint((first - 1, stop)) else verdict.unsure())
            for first, stop, verdict in found
            if first not in foreign
        ]
        found += ((at, at + 1, Verdict.of(FOREIGN)) for at in wrong if at in foreign)
        return found + [(at, at + 1, Verdict.of(NAME)) for at in names]

    def _foreign_places(self, context: Context, unknown: list[int]) -> set[int]:
        """A foreign passage is looked for only where some unknown word points to one."""
        foreignness = self._signs.foreignness
        if not any(foreignness(context.words[at]) > 0 for at in unknown):
            return set()
        return foreign_places(list(map(foreignness, context.words)))

    def _missing_letters(
        self, context: Context, misspelt: list[int], foreign: set[int]
    ) -> Iterator[Finding]:
        """Right words that stand for others with Turkish letters: sik sik, for sık sık.

        It also gives the context those letters, for all that reads it afterwards.
        """
        words, signs = context.words, context.signs
        stripped = sum(self._judge.lacks_letters(words[at]) for at in misspelt)
        doubted = {at for at in context.notable if signs[at] & OFTEN_STRIPPED}
        if not (stripped or doubted):
            return
        left = foreign
        # Where the writer has the keys and slipped once at most, only the usual suspects are tried.
        if stripped <= 1 and self.deasciifier.typed_letters(words):
            if not doubted:
                return
            left = foreign | set(range(len(words))).difference(doubted, misspelt)
        restored = partial(self.deasciifier.restored, words, left)
        context.read, surely = list(words), words[:0]
        for at, meant in enumerate(
            restored(_MORE_LETTERS_COST if stripped else _LONE_LETTERS_COST)
        ):
            word = words[at]
            if meant == word or (context.may_be_name(at) and stripped <= 1):
                continue
            if not self._signs.is_right(meant) or context.is_part_of_word(at):
                continue
            context.read[at] = meant
            if not signs[at] & WRONG:
                # Only among words that lack their letters, by a writer who never typed these.
                is_sure = stripped > 0 and word[0].islower()
                if is_sure := is_sure and set(meant).difference(word).isdisjoint("".join(words)):
                    surely = surely or restored(_SURE_LETTERS_COST)
                    is_sure = surely[at] == meant
                yield at, at + 1, Verdict.of(LETTERS, [meant], is_sure)

    def _misspelling(self, context: Context, at: int) -> Verdict:
        word = context.words[at]
        verdict = self._judge.verdict(word, context.place(at))
        ways = self._clitics.ways[word] if context.signs[at] & ENDS_LIKE_CLITIC else None
        if not (ways and ways.joined and verdict.suggestions[:1] in ([ways.apart], [ways.joined])):
            return verdict
        # Kitapda may be kitap da or kitapta, and the sentence tells which.
        odds = self._clitics.odds_apart(ways, context.read, at, at + 1)
        both = [ways.apart, ways.joined] if odds > 0 else [ways.joined, ways.apart]
        is_sure = verdict.is_sure and verdict.suggestions[0] == both[0]
        suggestions = list(dict.fromkeys([*both, *verdict.suggestions]))
        return Verdict(*self._judge.describe(word, both[0]), suggestions, is_sure)


def _mistake(context: Context, first: int, stop: int, verdict: Verdict, limit: int) -> Mistake:
    kind, reason, suggestions, is_sure = verdict
    start, end = context.span(first)[0], context.span(stop - 1)[1]
    typed = context.text[start:end]
    # A word that is broken at a line's end would lose the break.
    is_sure &= not (stands_in_code(context.text, start, end) or typed.splitlines()[1:])
    return Mistake(typed, start, end, kind, reason, suggestions[:limit], is_sure)
