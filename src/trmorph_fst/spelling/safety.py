"""Which corrections may be made unseen. Being far ahead is not enough: the word may be unknown."""

import re
import unicodedata
from itertools import pairwise, starmap

from trmorph_fst.base.characters import VOWELS
from trmorph_fst.base.letters import APOSTROPHE, fold, lower, straighten, upper
from trmorph_fst.spelling.context import Place
from trmorph_fst.spelling.model import UNLISTED
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT

# A guess changes more than Turkish letters, spaces and apostrophes. It must be a common word, one
# likely slip from a word that is not short, and this far ahead of leaving that word alone.
_COMMON_WORD_COST = 13 * NAT
_LIKELY_SLIP_COST = 9 * NAT
_LEAST_GUESSED_LENGTH = 6
_LEAD_OF_GUESS = 7 * NAT
# Two words that were run together must be this much likelier together than apart.
_USUAL_PAIR = 1 * NAT
_SHORT_WORD, _SHORT_NAME = 3, 4

_NO_LETTER = re.compile(r"[\W_]")


def bare(word: str) -> str:
    """The letters and digits of a word, without their case and their marks."""
    return _NO_LETTER.sub("", unicodedata.normalize("NFD", upper(word)))


def may_be_meant(word: str, correction: str, place: Place) -> bool:
    """Whether a word may be a name, a brand or a symbol: Gore, WhatsApp, paris, by."""
    head = APOSTROPHE.split(word)[0]
    may_be_name = word[0].isupper() and (place.is_beside_capital or not place.is_initial)
    has_inner_capital = any(map(str.isupper, head[1:]))
    gains_capital = word[0].islower() and not correction[0].islower()
    differs_in_case = gains_capital or lower(word) == lower(correction)
    is_short = word[0].isupper() and len(word) <= _SHORT_NAME
    # An apostrophe so early is seldom before an ending: i'dam, dûr'u.
    is_short |= head != word and len(head) <= _SHORT_WORD and head.isalpha()
    is_delicate = len(word) <= _SHORT_WORD or word[0].isupper()
    is_guess = is_delicate and bare(word) != bare(correction)
    return may_be_name or is_short or has_inner_capital or differs_in_case or is_guess


def is_safe(speller: Speller, word: str, correction: str, cost: int, as_unknown: int) -> bool:
    """Whether a correction of some cost is of a sort that is seldom wrong."""
    if not word[0].isalpha():
        return _is_figures_ending(straighten(word), straighten(correction))
    if not APOSTROPHE.sub("", word).isalpha() or speller.is_ending(word):
        return False
    if speller.is_known_mistake(word):
        return True
    model, words = speller.model, fold(correction).split()
    is_common = all(model.cost(one) < _COMMON_WORD_COST for one in words)
    is_far_ahead = as_unknown - cost >= _LEAD_OF_GUESS
    if bare(word) != bare(correction):
        is_near = len(words) == 1 and cost - model.cost(words[0]) <= _LIKELY_SLIP_COST
        return is_common and is_near and is_far_ahead and len(word) >= _LEAST_GUESSED_LENGTH
    if not (is_common or word[0].islower()):
        return False
    if len(words) == 1:
        return is_far_ahead or model.cost(words[0]) != UNLISTED
    is_exact = word.islower() and word == correction.replace(" ", "")
    is_usual = (
        is_exact and is_common and min(starmap(model.affinity, pairwise(words))) >= _USUAL_PAIR
    )
    return (is_usual or words[-1] in speller.orthography.clitics) and len(words[0]) >= _SHORT_WORD


def _is_figures_ending(word: str, correction: str) -> bool:
    """1923te and 1923'de, but not 800m, 27o or 15th."""
    figure, _, ending = correction.rpartition("'")
    typed = word.removeprefix(figure).removeprefix("'")
    is_alike = [one in VOWELS for one in typed] == [one in VOWELS for one in ending]
    return figure[-1:].isdigit() and typed.isalpha() and len(typed) > 1 and is_alike
