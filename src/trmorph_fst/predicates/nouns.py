"""Whether a noun with no copula is a predicate: "Ali doktor", but not "Ankara kalesi".

It takes more to show this than it does of an adjective, since headings and lists end in nouns too.
"""

from collections.abc import Sequence

from trmorph_fst.predicates.phrases import is_definite, phrase_start, subject_among
from trmorph_fst.predicates.readings import Reading
from trmorph_fst.predicates.words import Word
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import PredicateSets


def is_noun_predicate(
    words: Sequence[Word], own: Reading, sets: PredicateSets, may_stand_alone: bool
) -> bool:
    """`own` is the reading of the last word."""
    *before, last = words
    is_name = last.has_inner_capital and own.is_verb
    is_nominal = own.is_adjective or own.pos == tags.NUMBER or is_name
    if not (own.case in sets.predicate_cases or is_nominal):
        return False
    start = phrase_start(before, last, own, sets)
    if is_name and before and before[-1].has_inner_capital:
        start = len(before) - 1
    phrase = before[start:]
    if own.pos == tags.NUMBER and any(map(_needs_noun, before[-1:])):
        # The number is an ordinal, and its full stop cut the sentence: yasanın on dokuz. maddesi.
        return False
    is_indefinite = any(one.form in sets.indefinite_article + sets.superlative for one in phrase)
    is_finished = last.wording.is_closed and not last.wording.trails_off
    if not is_indefinite and (own.is_adjective or not is_finished):
        return False
    at = subject_among(before[:start], sets)
    if at is not None:
        return _follows_subject(words, own, at, start, is_indefinite, sets)
    if phrase and phrase[0].form in sets.demonstratives:
        # "Bu bir kitap", "O öğretmen", "Bu senin"; but "bu kitaba".
        is_singular = own.case == tags.NOMINATIVE and not own.is_plural
        return is_singular or is_indefinite or own.pos == tags.PRONOUN
    # "İyi bir insan." judges someone, where "Bir insan." only names.
    is_judged = is_indefinite and phrase[0].form not in sets.indefinite_article
    is_judged = is_judged and any(one.reading.is_adjective for one in phrase)
    return is_judged and own.case == tags.NOMINATIVE and not own.is_owned and may_stand_alone


def _needs_noun(word: Word) -> bool:
    return word.reading.case == tags.GENITIVE or (
        word.reading.tags[0] == tags.VERB and not word.reading.case
    )


def _follows_subject(
    words: Sequence[Word],
    own: Reading,
    at: int,
    start: int,
    is_indefinite: bool,
    sets: PredicateSets,
) -> bool:
    """Whether the word at `at` is truly the subject of the phrase that begins at `start`."""
    subject, last = words[at].reading, words[-1]
    is_pointed_at = words[at].form in sets.demonstratives
    if tags.INFINITIVE in own.tags and own.case == tags.NOMINATIVE:
        return subject.is_owned or subject.is_nonfinite or is_pointed_at
    if subject.pos == tags.PRONOUN or is_pointed_at:
        return True
    if own.case not in (tags.NOMINATIVE, tags.GENITIVE, None):
        # Most often this is what is left of a sentence with a verb: Bu sefer korkuyla.
        is_sure = subject.is_name or (subject.is_owned and own.case != tags.DATIVE)
        return at == start - 1 and is_sure
    if is_indefinite or own.pos == tags.PRONOUN:
        return True
    if subject.is_plural and own.is_plural and words[at + 1].pause:
        return False
    # "Ankara, İzmir." is a list, and "Sultan 1." ends in an ordinal.
    if (last.pause and not own.is_owned) or (last.form.isdecimal() and words[-2].has_inner_capital):
        return False
    # A comma or dA sets a bare noun off as the topic: Marul, rakının dostu.
    is_set_off = words[at + 1].pause == "," and at == start - 1 <= 1
    is_topic = is_set_off or words[at + 1].form in sets.additive_clitics
    is_spelled_number = own.pos == tags.NUMBER and last.form.isalpha()
    return is_definite(words, at, sets) or is_spelled_number or (is_topic and own.is_owned)
