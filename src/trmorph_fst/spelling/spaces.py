"""Finding the right words that should be joined or parted: bende, ev de, hiç bir, Ankara nın."""

from collections.abc import Collection, Iterator

from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.base.letters import fold, lower
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.clitics import Clitics, Ways
from trmorph_fst.spelling.context import Context
from trmorph_fst.spelling.mistakes import Finding, Verdict
from trmorph_fst.spelling.signs import CLITIC, ENDS_LIKE_CLITIC, FIRST_PART, SUFFIX, WRONG, Signs
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT

# The log of the odds against what was typed, from which it is reported. Writers join a clitic far
# more often than they split a suffix off.
_REPORTED_APART, _REPORTED_JOINED = 0.0, 2.5
_SURE_ODDS = 7.0
# With such a lead for what was typed, the sentence hardly ever turns the verdict, and is not read.
_PLAINLY_JOINED, _PLAINLY_APART = 3 * NAT, NAT // 2
# Whoever writes kitapta or kitap da has chosen a consonant too, and so less often means the other.
_OTHER_CONSONANT_ODDS = 1.5
# Kitap ta and Ankara' da are wrong in any case, and nearer to the suffix.
_MISFORMED_ODDS = 4.5
# Two that are written apart in a row bear each other out: okul da ev de.
_PAIRED_ODDS = 3.0
# How much better the next word must suit a word, for the two to belong together.
_PHRASE_LEAD = 2 * NAT


class Spaces:
    def __init__(self, speller: Speller, clitics: Clitics, signs: Signs) -> None:
        self._speller, self._clitics, self._signs = speller, clitics, signs
        self._affinity = speller.model.affinity

    def findings(self, context: Context, misspelt: Collection[int]) -> Iterator[Finding]:
        for at in context.notable:
            sign = context.signs[at]
            found = None
            if sign & CLITIC:
                found = self._written_apart(context, at)
            elif sign & SUFFIX or at in misspelt:
                found = self._loose_ending(context, at)
            elif sign & FIRST_PART:
                found = self._one_word(context, at)
            elif sign & (ENDS_LIKE_CLITIC | WRONG) == ENDS_LIKE_CLITIC:
                found = self._written_joined(context, at)
            if found:
                yield found

    def _written_joined(self, context: Context, at: int) -> Finding | None:
        word = context.read[at]
        ways = self._clitics.ways[word]
        if not (ways and ways.joined) or self._clitics.lead_apart(ways) < -_PLAINLY_JOINED:
            return None
        odds = self._clitics.odds_apart(ways, context.read, at, at + 1)
        if not word.endswith(ways.clitic):
            odds -= _OTHER_CONSONANT_ODDS
        if odds < _REPORTED_APART or context.is_part_of_word(at):
            return None
        reason = mistakes.APART_REASON.format(lower(ways.clitic))
        is_sure = odds >= _SURE_ODDS and not context.may_be_name(at)
        return at, at + 1, Verdict(ways.kind, reason, [ways.apart], is_sure)

    def _written_apart(self, context: Context, at: int) -> Finding | None:
        words, form = context.read, context.read[at]
        has_apostrophe = at > 0 and words[at - 1] in APOSTROPHES
        first = at - 1 - has_apostrophe
        if not context.are_close(first, at):
            return None
        ways = self._clitics.ways[f"{''.join(words[first:at])} {form}"]
        # With a capital it is part of a name, unless all is in capitals: Robert De Niro.
        if not ways or (form[0].isupper() and not (form + ways.host).isupper()):
            return None
        if not has_apostrophe and _is_within_foreign_name(context, at):
            return None
        is_misformed = form != ways.clitic and not self._is_other_word(context, at, ways)
        if not (ways.joined or is_misformed) or context.is_part_of_word(first):
            return None
        is_odd = is_misformed or has_apostrophe
        if ways.joined and (is_odd or self._clitics.lead_apart(ways) < _PLAINLY_APART):
            odds = -self._clitics.odds_apart(ways, words, first, at + 1)
            if is_odd:
                odds += _MISFORMED_ODDS
            elif not ways.joined.endswith(form):
                odds -= _OTHER_CONSONANT_ODDS
            near = words[first - 1 : first] + words[at + 2 : at + 3]
            if any(word in self._clitics.forms for word in near):
                odds -= _PAIRED_ODDS
            if odds >= _REPORTED_JOINED:
                reason = mistakes.JOINED_REASON.format(lower(ways.joined[-len(form) :]))
                is_sure = odds >= _SURE_ODDS and not context.may_be_name(first)
                return first, at + 1, Verdict(ways.kind, reason, [ways.joined], is_sure)
        if not is_misformed:
            return None
        reason = mistakes.FORM_REASON.format(lower(ways.clitic))
        return first, at + 1, Verdict(ways.kind, reason, [ways.apart], False)

    def _is_other_word(self, context: Context, at: int, ways: Ways) -> bool:
        """Gidip te has the wrong form of the clitic, but ta ki has another word."""
        form = context.read[at]
        if form[0] == ways.clitic[0]:
            return False
        return self._affinity(fold(form), context.place(at).after) > _PHRASE_LEAD

    def _one_word(self, context: Context, at: int) -> Finding | None:
        pair = lower(" ".join(context.read[at : at + 2]))
        joined = self._speller.orthography.as_one_word(pair)
        if joined is None or not context.are_close(at, at + 1):
            return None
        # In bir çok uluslu şirket, çok belongs with what follows.
        second, after = pair.partition(" ")[2], context.place(at + 1).after
        if self._affinity(second, after) > self._affinity(joined, after) + _PHRASE_LEAD:
            return None
        suggestions = [with_typed_capitals(joined, context.read[at])]
        return at, at + 2, Verdict(mistakes.SPACE, mistakes.ONE_WORD_REASON, suggestions, False)

    def _loose_ending(self, context: Context, at: int) -> Finding | None:
        """What is no word, but the end of the word before."""
        host, ending = context.words[at - 1], context.words[at]
        is_close = context.are_close(at - 1, at) and host[-1:].isalnum()
        if not (is_close and self._speller.is_ending(ending)):
            return None
        # Any word that starts a sentence could be a name, but seldom is.
        is_name = context.may_be_name(at - 1) or not self._signs.is_right(lower(host))
        for joined in (f"{host}'{ending}", host + ending) if is_name else (host + ending,):
            if self._speller.is_right(joined):
                reason = mistakes.JOINED_REASON.format(ending)
                return at - 1, at + 1, Verdict(mistakes.SPACE, reason, [joined], False)
        return None


def _is_within_foreign_name(context: Context, at: int) -> bool:
    """Whether a word stands between two names, one of them unknown: Antoine de Saint-Exupéry."""
    if not 0 < at < len(context.words) - 1:
        return False
    sides = (at - 1, at + 1)
    are_names = all(context.words[side][0].isupper() for side in sides)
    return are_names and any(context.signs[side] & WRONG for side in sides)
