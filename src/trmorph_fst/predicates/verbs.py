"""Whether a word is a finite verb, var or yok, where its parses leave that open.

The tagger's choice comes first, but the words around a token can overrule it.
"""

from collections.abc import Sequence
from itertools import pairwise, takewhile

from trmorph_fst.kernel.parse import entry_of
from trmorph_fst.predicates.phrases import is_common_noun, is_definite, own_words, subject_among
from trmorph_fst.predicates.readings import Choice, Reading, Role
from trmorph_fst.predicates.requests import is_request
from trmorph_fst.predicates.words import QUESTION_MARK, Word
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import PredicateSets

_BARE_AORIST = (tags.AORIST, tags.THIRD_SINGULAR)
_BARE_OPTATIVE = (tags.OPTATIVE, tags.THIRD_SINGULAR)


def is_tensed(reading: Reading) -> bool:
    return reading.is_tensed


def is_finite(word: Word) -> bool:
    """Whether it has, or may have, the suffixes of a predicate."""
    is_marked = word.first(lambda one: one.is_tensed or one.role is Role.NEGATOR)
    return word.reading.role is not Role.PLAIN or is_marked is not None


def is_paired(words: Sequence[Word], at: int) -> bool:
    """Whether the word is half of "gelir gelmez", as soon as, or ends "ne olursa olsun"."""
    for one, other in pairwise(words[max(at - 1, 0) : at + 2]):
        if other.pause or one.form[:2] != other.form[:2]:
            continue
        is_wish = other is words[at] and other.reading.is_verb and not other.reading.is_tensed
        if is_wish and one.reading.is_conditional and one.token.lemma == other.token.lemma:
            return True
        if any(
            first.lemma == second.lemma and first.negative < second.negative
            for first, _ in _aorists(one)
            for second, _ in _aorists(other)
        ):
            return True
    return False


def _aorists(word: Word) -> list[Choice]:
    return [one for one in word.choices if one.reading.tags[-2:] == _BARE_AORIST]


def existential(words: Sequence[Word], at: int) -> Choice | None:
    """The word as var or yok. vardı is "arrived" when it follows a goal."""
    word = words[at]
    choice = word.as_role(Role.EXISTENTIAL)
    verb = choice and word.first(is_tensed)
    if not verb:
        return choice
    # A goal further back than another verb or a place belongs to something else.
    near = takewhile(
        lambda one: not (one.is_verb or one.is_nonfinite) and one.case != tags.LOCATIVE,
        (one.reading for one in reversed(words[:at])),
    )
    nouns = [one for one in near if one.case]
    if nouns and nouns[0].case == tags.NOMINATIVE and nouns[0].is_owned:
        return choice
    if nouns and nouns[0].case == tags.DATIVE:
        return verb
    has_goal = any(one.case == tags.DATIVE for one in nouns)
    may_arrive = has_goal or verb.reading.tags[-1] != tags.THIRD_SINGULAR
    return verb if may_arrive and verb.parse == word.token.parse else choice


def closing_verb(words: Sequence[Word], sets: PredicateSets, is_last: bool) -> Choice | None:
    """The last of these words as a finite verb. Unless `is_last`, a comma follows it."""
    word, before = words[-1], words[:-1]
    own = word.reading
    previous = before[-1] if before and not word.pause else None
    if _is_name(word) or (word.form in sets.additive_clitics and not own.is_verb):
        return None
    if _is_surname_in_capitals(word, before, sets):
        return None
    if previous and previous.form in sets.indefinite_article and word.first(is_common_noun):
        return None
    if own.is_tensed:
        return _by_object(word, word.choice, before, sets)
    tensed = word.first(is_tensed)
    if own.role is Role.COPULAR:
        return _instead_of_copula(word, before, sets)
    if tensed and not own.is_verb and not tensed.parse.guessed:
        is_participle = own.is_nonfinite and own.pos == tags.ADJECTIVE
        is_modified = previous is not None and previous.reading.is_modifier
        is_compound = own.ends_compound and not own.is_plural
        follows_verb = any(one.reading.is_tensed for one in before[-1:]) and not word.pause
        # Many a plural is also a verb in -lA: fonlar, mantarlar.
        is_governed = previous is not None and previous.reading.case not in (None, tags.NOMINATIVE)
        is_governed = is_governed or _has_object(before, sets)
        is_plural = own.is_plural and not own.is_nonfinite and not is_governed
        if is_participle or not (is_modified or is_compound or follows_verb or is_plural):
            return tensed
    order = word.first(lambda one: one.is_verb and one.tags[-2:] != _BARE_OPTATIVE)
    if order is None or (order.parse.guessed and order.reading.is_order):
        return None
    if order.reading.is_tensed or not is_last:
        return order if own.is_verb else None
    return _by_object(word, order, before, sets) if is_request(word, order, before, sets) else None


def _by_object(word: Word, verb: Choice, before: Sequence[Word], sets: PredicateSets) -> Choice:
    """Another verb that the word can be, if this one cannot have the object beside it."""

    def takes_none(choice: Choice) -> bool:
        is_passive = tags.PASSIVE in choice.reading.tags and choice.reading.is_order
        return is_passive or entry_of(choice.parse) in sets.objectless_verbs

    if not takes_none(verb) or (verb.reading.is_tensed and QUESTION_MARK in word.wording.ending):
        return verb
    has_object = any(
        one.first(lambda reading: reading.case == tags.ACCUSATIVE)
        if verb.reading.is_order
        else one.reading.case == tags.ACCUSATIVE
        for one in own_words(before)
    )
    others = (one for one in word.choices if one.reading.is_verb and not takes_none(one))
    is_unlikely = verb.reading.is_order and tags.PASSIVE in verb.reading.tags
    return next(others, verb) if has_object or is_unlikely else verb


def _is_name(word: Word) -> bool:
    """A name that the lexicon lacks may have no parse but a verb's: Ali Gülmez."""
    if not word.has_inner_capital or word.wording.is_title:
        return False
    before = word.wording.words[word.at - 1]
    return before.reading.is_name or not before.has_inner_capital


def _is_surname_in_capitals(word: Word, before: Sequence[Word], sets: PredicateSets) -> bool:
    """MÜDÜRÜMÜZ AHMET YILMAZ has a subject already, so Ahmet is not that of a verb."""
    if not (before and word.token.text.isupper()):
        return False
    are_names = all(
        one.first(lambda reading: reading.is_name and reading.is_bare_noun)
        for one in (before[-1], word)
    )
    at = subject_among(before[:-1], sets)
    return (
        are_names
        and before[-1].reading.is_name
        and at is not None
        and is_definite(before, at, sets)
    )


def _instead_of_copula(word: Word, before: Sequence[Word], sets: PredicateSets) -> Choice | None:
    """gelmezlerdi is a verb sooner than "they were those who do not come"."""
    verb = word.first(lambda one: one.is_verb and not one.is_order)
    if verb is None:
        return None
    if word.reading.tags[0] == tags.VERB:
        return verb
    has_object = any(one.reading.case == tags.ACCUSATIVE for one in own_words(before))
    # şaşmazdı and gelecekti also have an adjective or a noun that is listed whole.
    is_participle = len(word.choice.parse.segments[0]) > len(verb.parse.segments[0]) + 1
    is_modified = any(one.form in sets.indefinite_article for one in before[-2:])
    return (
        verb
        if has_object or (is_participle and verb.reading.is_tensed and not is_modified)
        else None
    )


def _has_object(before: Sequence[Word], sets: PredicateSets) -> bool:
    return any(one.reading.case in sets.object_cases for one in own_words(before))


def inner_verb(words: Sequence[Word], at: int, sets: PredicateSets) -> Choice | None:
    """A word as a finite verb, though more words of its clause follow: Seviyorum seni."""
    word, following = words[at], words[at + 1].reading
    own = word.reading
    if _is_name(word):
        return None
    if own.is_tensed:
        # A participle looks the same: okumuş bir adam, ölmüş olması, eskimiş otel.
        is_needed = following.is_nonfinite or words[at + 1].form in sets.indefinite_article
        if following.is_bare_noun and not following.is_name and following.pos == tags.NOUN:
            is_needed |= not word.pause and tags.AORIST not in own.tags
        is_needed |= tags.AFTER_NOMINATIVE in following.tags and at + 2 < len(words)
        is_needed |= following.pos == tags.NUMBER
        # So does one whose noun another verb follows: çözüm getirecek yasaları görüşsek.
        is_needed |= following.pos == tags.NOUN and words[-1].reading.is_verb
        is_participle = is_needed and word.first(lambda one: one.is_nonfinite)
        if is_participle and own.tags[-1] == tags.THIRD_SINGULAR:
            return None
        # After the main verb, it describes the noun that follows: Vardık, kalacağım otele.
        is_late = following.pos == tags.NOUN and any(one.reading.is_tensed for one in words[:at])
        if is_late and word.first(lambda one: one.is_nonfinite and one.has(sets.participle_tags)):
            return None
        # A verb of the speaker has no other subject: Tüm söyleyeceğim bu.
        is_subject_last = at == len(words) - 2 and words[at + 1].form in sets.demonstratives
        is_subject = (
            is_subject_last and own.is_of_speaker and word.first(lambda one: one.is_nonfinite)
        )
        return None if is_subject else word.choice
    if own.is_verb and own.tags[-2:] != _BARE_OPTATIVE and not word.token.parse.guessed:
        is_plain = all(one.reading.is_verb for one in word.choices)
        is_governing = following.case in sets.object_cases
        is_governing |= at == 0 and words[-1].reading.case not in (None, tags.NOMINATIVE)
        if is_plain or not own.is_order or is_governing:
            return _by_object(word, word.choice, words[at + 1 : at + 2], sets)
    is_short = len(words) == 2 or (len(words) == 3 and words[2].reading.case == tags.DATIVE)
    if at == 0 and is_short and following.case == tags.ACCUSATIVE:
        # Aç kapıyı.
        return word.first(lambda one: one.is_verb and tags.IMPERATIVE in one.tags)
    return None
