"""Noun phrases: where one starts, and whether it is a subject."""

from collections.abc import Sequence
from itertools import takewhile

from trmorph_fst.predicates.readings import Reading
from trmorph_fst.predicates.words import Word
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import PredicateSets


def may_be_state(word: Word) -> bool:
    """Whether it can be an adjective or a place, the commonest predicates with no copula."""
    if word.has_inner_capital and word.reading.case == tags.NOMINATIVE:
        return False
    return word.first(lambda one: one.is_adjective or one.case == tags.LOCATIVE) is not None


def phrase_start(before: Sequence[Word], head: Word, reading: Reading, sets: PredicateSets) -> int:
    """Where, in the words before it, the noun phrase starts that ends in `head`."""
    at = len(before)
    while at and not head.pause and reading.pos != tags.PRONOUN:
        word = before[at - 1]
        if word.form in sets.joiners and at > 1:
            at -= 1
        elif word.form in sets.demonstratives:
            return at - 1
        elif not (word.reading.is_modifier or _are_one(word, head, reading, sets)):
            break
        at -= 1
        head, reading = before[at], before[at].reading
        if reading.is_nonfinite and reading.pos == tags.ADJECTIVE:
            break
    return at


def _are_one(first: Word, second: Word, reading: Reading, sets: PredicateSets) -> bool:
    """Whether two words are of one phrase: okul bahçesi, Ahmet Yılmaz, çok güzel."""
    own = first.reading
    if first.form in sets.degree_words:
        return reading.pos == tags.ADJECTIVE
    if own.case != tags.NOMINATIVE or own.pos == tags.PRONOUN:
        return False
    if second.has_inner_capital and (first.has_inner_capital or own.is_name):
        return True
    if own.is_name and second.form in sets.addresses and second.token.text[0].isupper():
        return True
    return reading.ends_compound and (own.ends_compound or not own.is_owned)


def subject_among(words: Sequence[Word], sets: PredicateSets) -> int | None:
    """The place of the subject, in the words before a predicate's own phrase."""
    found = [at for at in range(len(words)) if _is_subject(words, at, sets)]
    return next((at for at in found if is_definite(words, at, sets)), found[0] if found else None)


def _is_subject(words: Sequence[Word], at: int, sets: PredicateSets) -> bool:
    word, following = words[at], words[at + 1] if at + 1 < len(words) else None
    own = word.reading
    is_demonstrative = word.form in sets.demonstratives
    if own.case != tags.NOMINATIVE and not is_demonstrative and word.form not in sets.speakers:
        return False
    if following is None or following.pause:
        return True
    next_one = following.reading
    if following.form in sets.joiners or tags.AFTER_NOMINATIVE in next_one.tags:
        return False
    if is_demonstrative:
        is_governed = (
            next_one.pos == tags.POSTPOSITION and following.form in sets.predicate_postpositions
        )
        return not is_governed and (own.pos == tags.PRONOUN or next_one.pos != tags.NOUN)
    if _are_one(word, following, next_one, sets):
        return False
    # A bare noun belongs to the noun or the participle after it: kitap okuyan.
    return is_definite(words, at, sets) or not (next_one.pos == tags.NOUN or next_one.is_nonfinite)


def is_definite(words: Sequence[Word], at: int, sets: PredicateSets) -> bool:
    word = words[at]
    own = word.reading
    if own.is_name or own.is_owned or own.is_plural or own.is_nonfinite or own.pos == tags.PRONOUN:
        return True
    return any(
        one.form in sets.demonstratives
        or one.form in sets.superlative
        or (one.reading.is_nonfinite and one.reading.pos == tags.ADJECTIVE)
        or one.reading.case == tags.GENITIVE
        for one in words[max(at - 2, 0) : at + 1]
    )


def is_common_noun(reading: Reading) -> bool:
    return reading.case == tags.NOMINATIVE and not reading.is_nonfinite and not reading.is_name


def own_words(before: Sequence[Word]) -> list[Word]:
    """The words since the last verb of any kind, which can only belong to what follows."""
    near = takewhile(lambda one: not one.reading.is_verb, reversed(before))
    found = []
    for word in near:
        if word.reading.is_nonfinite and word.reading.case != tags.ACCUSATIVE:
            break
        found.append(word)
    return found[::-1]
