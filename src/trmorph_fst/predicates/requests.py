"""Whether a form such as aç, at, ara or gelin is an imperative, or a noun or an adjective."""

from collections.abc import Sequence

from trmorph_fst.predicates.phrases import is_common_noun, is_definite, own_words, subject_among
from trmorph_fst.predicates.readings import Choice
from trmorph_fst.predicates.words import EXCLAMATION_MARK, QUESTION_MARK, Word
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import PredicateSets


def is_request(word: Word, order: Choice, before: Sequence[Word], sets: PredicateSets) -> bool:
    """`order` is the word as an imperative. The surest signs come first."""
    own = word.reading
    if all(one.reading.is_verb for one in word.choices):
        return True
    if word.form in sets.rare_adjectives and before and not own.is_verb:
        # But "Saçları kır" has a subject, and "bir ara" a determiner.
        previous = before[-1].reading
        if previous.is_bare_noun and previous.pos == tags.NOUN:
            return QUESTION_MARK not in word.wording.ending
    if any(form in sets.request_words for form in word.wording.forms):
        return True
    if any(one.form in sets.complementizers for one in before[-1:]):
        return True
    follows_noun = not word.pause and any(is_common_noun(one.reading) for one in before[-1:])
    if follows_noun and word.form in sets.light_verbs and before[-1].reading.pos == tags.NOUN:
        return True
    near = own_words(before)
    if any(one.reading.case == tags.ACCUSATIVE for one in near):
        is_graded = own.is_adjective and before[-1].form in sets.degree_words
        return not is_graded and own.pos != tags.POSTPOSITION and (own.is_verb or not own.is_owned)
    if before and before[-1].form in sets.degree_words and _may_be_adjective(word):
        return False
    if own.is_verb and not order.reading.is_order:
        return True
    at = subject_among(near, sets)
    if at is not None and near[at].form in sets.speakers:
        is_addressed = order.reading.tags[-1] in near[at].reading.tags
        return is_addressed and (own.is_verb or not _may_be_adjective(word))
    is_named = at is not None and (near[at].reading.is_name or near[at].form in sets.demonstratives)
    if order.reading.is_negative and own.is_nonfinite and not is_named:
        # A sentence seldom ends in a bare verbal noun: Sigara içme!
        is_modified = not word.pause and any(one.reading.is_modifier for one in before[-1:])
        return word.wording.is_closed and not is_modified
    if word.pause and own.is_nonfinite and own.pos == tags.ADJECTIVE:
        # A participle does not stand alone after a comma: Ali, uyan.
        return True
    if at is not None and is_definite(before, len(before) - len(near) + at, sets):
        return _despite_subject(word, near, at)
    if own.is_verb:
        # "Çocuk aç" and "Saat geç" more likely have a subject than an object.
        is_described = at == len(near) - 1 and not any(one.reading.is_modifier for one in near)
        is_cry = EXCLAMATION_MARK in word.wording.ending
        return is_cry or not (is_described and _may_be_adjective(word))
    return _despite_tagger(word, order, before, sets, has_subject=at is not None)


def _despite_subject(word: Word, near: Sequence[Word], at: int) -> bool:
    """An imperative has no subject of the third person: Karnım aç."""
    own, subject, is_next = word.reading, near[at].reading, at == len(near) - 1
    if subject.ends_compound and near[at].first(lambda one: one.case == tags.ACCUSATIVE):
        # It may be the object: Çöpü dışarı at.
        is_owner_named = any(one.reading.case == tags.GENITIVE for one in near[:at])
        return own.is_verb or not (is_owner_named or is_next or _may_be_adjective(word))
    # Or it may name whoever is addressed.
    is_addressed = subject.is_name or subject.is_plural
    is_noun = is_next and not is_addressed and word.first(is_common_noun)
    return own.is_verb and not is_noun and not _may_be_adjective(word)


def _despite_tagger(
    word: Word, order: Choice, before: Sequence[Word], sets: PredicateSets, has_subject: bool
) -> bool:
    own = word.reading
    if own.pos == tags.POSTPOSITION or not word.wording.is_closed:
        return False
    previous = [one.reading for one in before[-1:] if not word.pause]
    if not before:
        return EXCLAMATION_MARK in word.wording.ending and own.pos == tags.NOUN
    if has_subject:
        return False
    if not order.reading.is_order:
        # Orada kalın.
        return any(one.case in (*sets.object_cases, tags.LOCATIVE) for one in previous)
    is_governed = any(
        one.case in sets.object_cases or one.pos in (tags.ADVERB, tags.POSTPOSITION)
        for one in previous
    )
    return is_governed and (own.pos == tags.NOUN or not _may_be_adjective(word))


def _may_be_adjective(word: Word) -> bool:
    is_rare = word.form in word.wording.grammar.sets.rare_adjectives
    return not is_rare and word.first(lambda one: one.is_adjective) is not None
