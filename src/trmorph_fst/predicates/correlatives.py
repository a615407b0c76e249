"""Words that come in pairs and bear on the predicate: ne … ne, hem … hem, mI … mI."""

from collections.abc import Sequence

from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Role
from trmorph_fst.predicates.words import EXCLAMATION_MARK, QUESTION_MARK, Word, Wording
from trmorph_fst.spec.sets import Members


def neither(words: Sequence[Word], predicate: Predicate, wording: Wording) -> list[Word]:
    """Each ne of a ne … ne."""
    sets = wording.grammar.sets
    places = [
        at
        for at in _places(words, predicate, sets.neither)
        if words[at + 1].form not in sets.after_interrogative
    ]
    if len(places) < 2:
        return []
    following = [words[at + 1] for at in places]
    if following[-1].form not in sets.additive_clitics:
        readings = [word.reading for word in following]
        # Ne rahat, ne güzel bir ev!
        is_attribute = any(
            one.form in sets.indefinite_article for one in words[places[-1] + 2 :][:1]
        )
        is_exclaimed = (is_attribute or EXCLAMATION_MARK in wording.ending) and all(
            word.first(lambda one: one.is_adjective) for word in following
        )
        is_embedded = any(one.has(sets.participle_tags) or one.is_conditional for one in readings)
        if (
            is_exclaimed
            or is_embedded
            or (QUESTION_MARK in wording.ending and not predicate.particle)
        ):
            return []
    if any(word.reading.is_tensed for word in _up_to(predicate, words[places[-1] :])):
        return []
    return [words[at] for at in places]


def both(words: Sequence[Word], predicate: Predicate, wording: Wording) -> list[Word]:
    """Each hem of a hem … hem."""
    places = _places(words, predicate, wording.grammar.sets.both)
    if (
        len(places) < 2
        or predicate.head is None
        or words[places[0]].token.start > predicate.head.token.start
    ):
        return []
    between = _up_to(predicate, words[places[-1] :])
    # They may belong to another verb, or to a modifier: hem ucuz hem güzel bir ev aldı.
    if any(word.reading.is_tensed or word.reading.is_nonfinite for word in between):
        return []
    if words[places[0] + 1].reading.is_adjective and any(word.reading.case for word in between):
        return []
    return [words[at] for at in places]


def is_alternative(words: Sequence[Word], predicate: Predicate) -> bool:
    """Whether the predicate is one of the choices in a question: Doğru mu, değil mi?"""
    head = predicate.first
    particles = [
        word
        for word in words
        if word.is_quoted == head.is_quoted
        and (word is predicate.particle or word.reading.role is Role.PARTICLE)
    ]
    return len(particles) > 1 and particles[-1].at > head.at


def _places(words: Sequence[Word], predicate: Predicate, members: Members) -> list[int]:
    head = predicate.head
    if head is None:
        return []
    return [
        at
        for at, word in enumerate(words[:-1])
        if word.form in members and word is not head and word.is_quoted == head.is_quoted
    ]


def _up_to(predicate: Predicate, words: Sequence[Word]) -> list[Word]:
    return [word for word in words if word.token.start < predicate.first.token.start]
