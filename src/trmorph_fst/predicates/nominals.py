"""Predicates that no suffix shows to be one: "Hava güzel", but not "güzel bir hava"."""

from collections.abc import Sequence

from trmorph_fst.predicates.nouns import is_noun_predicate
from trmorph_fst.predicates.phrases import is_definite, may_be_state, phrase_start, subject_among
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import Choice, Reading, Role
from trmorph_fst.predicates.words import EXCLAMATION_MARK, Word
from trmorph_fst.spec import tags
from trmorph_fst.spec.predicates import PredicateSets

# After a subject, and between two adjectives: Hava, soğuk, karanlık.
_MOST_COMMAS = 2


class Nominals:
    """Looks for such a predicate at the end of some words."""

    def __init__(self, words: Sequence[Word], sets: PredicateSets, may_lack_subject: bool) -> None:
        self._words = words
        self._before, self._last = words[:-1], words[-1]
        self._sets = sets
        self._may_lack_subject = may_lack_subject

    def predicate(self) -> Predicate | None:
        if fronted := self._fronted():
            return fronted
        choice = self.with_copula() or self._state() or self._noun()
        if choice is None:
            return None
        person = None if choice.reading.endings else self._speaker()
        if person and not (choice.reading.is_name or may_be_state(self._last)):
            return None
        return Predicate(self._last, choice, is_nominal=True, person=person)

    def with_copula(self) -> Choice | None:
        """The last word with a copula that the tagger may have taken for another suffix."""
        last, before, sets = self._last, self._before, self._sets
        said = [one for one in last.choices if one.reading.role is Role.COPULAR]
        # A name ends like a copula only by chance: Laz-ım.
        said = [one for one in said if not one.reading.is_name or last.token.text[0].isupper()]
        said = [one for one in said if not (one.reading.is_conditional or one.parse.guessed)]
        person = self._speaker() if said else None
        if agreeing := next((one for one in said if one.reading.tags[-1] == person), None):
            return agreeing
        for choice in said:
            if not choice.reading.is_personal:
                # Some nouns and adverbs look like a copula with a tense: kedi, yıllardır.
                own = last.reading
                is_listed = (own.is_bare_noun or own.is_adjective) and not last.choice.parse.guessed
                is_adverb = own.pos == tags.ADVERB and subject_among(before, sets) is None
                if not is_adverb and not (is_listed and not own.is_name):
                    return choice
            elif choice.reading.is_of_speaker:
                if self._is_of_speaker(choice):
                    return choice
            elif self._is_state(choice.reading) and not last.pause:
                return choice
        return None

    def _speaker(self) -> str | None:
        """The person of the subject, if that is ben, sen, biz or siz."""
        persons = dict(zip(self._sets.speakers, self._sets.speaker_tags, strict=False))
        at = subject_among(self._before, self._sets)
        return None if at is None else persons.get(self._before[at].form)

    def _is_of_speaker(self, choice: Choice) -> bool:
        """öğretmenim as "I am a teacher", unless the clause shows it to be "my teacher"."""
        last, before, sets = self._last, self._before, self._sets
        plain = [one.reading for one in last.choices if one.reading.role is Role.PLAIN]
        if not plain:
            return True
        # A root may end like a copula by chance: dokuz, sessiz.
        is_root = last.reading.role is Role.PLAIN and not last.reading.is_owned
        is_root = is_root and last.reading.case != tags.GENITIVE
        if is_root or (len(self._words) == 1 and last.form in sets.addresses):
            return False
        if self._is_graded() and self._is_state(choice.reading):
            return True
        start = phrase_start(before, last, last.reading, sets)
        at = subject_among(before[:start], sets)
        if at is not None and is_definite(before, at, sets):
            return False
        if any(word.reading.case == tags.GENITIVE for word in before[start:]):
            return choice.reading.host[-1] != last.reading.morphemes[-1]
        if any(word.form in sets.demonstratives for word in before[start:]):
            return False
        if last.reading.role is Role.COPULAR or self._is_state(choice.reading):
            return True
        is_governing = any(word.reading.pos == tags.POSTPOSITION for word in before[-1:])
        is_indefinite = any(word.form in sets.indefinite_article for word in before[start:])
        return at is None and (is_indefinite or is_governing)

    def _is_graded(self) -> bool:
        return any(word.form in self._sets.degree_words for word in self._before[-1:])

    def _is_state(self, reading: Reading) -> bool:
        """Whether the copula is on an adjective or a place: "Çok haklılar" has no plural noun."""
        if reading.host[-1].endswith(tags.root_symbol(tags.LOCATIVE)):
            return True
        is_adjective = tags.root_symbol(tags.ADJECTIVE)[:-1] in reading.host[-1]
        before = [word.reading for word in self._before[-1:]]
        is_governing = any(one.pos == tags.ADVERB or one.case for one in before)
        is_alone = not before and reading.is_of_speaker
        return is_adjective and (self._is_graded() or is_governing or is_alone)

    def _state(self) -> Choice | None:
        """An adjective, a place or a postposition."""
        last, before, sets = self._last, self._before, self._sets
        choice = last.choice
        own = choice.reading
        wording = last.wording
        if 0 < wording.grammar.predicate_phrases.ending(wording.forms, last.at + 1) <= len(before):
            return last.first(lambda one: one.role is Role.PLAIN)
        if (
            last.form in sets.dative_predicates
            and before
            and before[-1].reading.case == tags.DATIVE
        ):
            return choice
        if last.pause and not self._follows_subject():
            return None
        if own.case == tags.LOCATIVE:
            may_stand_alone = self._may_stand_alone() and not own.is_nonfinite
            may_stand_alone = may_stand_alone and not any(word.pause for word in before[1:])
            return choice if self._has_subject(own) or may_stand_alone else None
        if (
            last.form in sets.predicate_adverbs
            and before
            and before[-1].reading.case == tags.NOMINATIVE
        ):
            return choice
        if own.pos == tags.POSTPOSITION and last.form in sets.predicate_postpositions:
            if wording.trails_off or any(map(_is_clause, before[-1:])):
                return None
            if tags.AFTER_NOMINATIVE in own.tags and before:
                start = phrase_start(before[:-1], before[-1], before[-1].reading, sets)
                at = subject_among(before[:start], sets)
                has_subject = at is not None and is_definite(before, at, sets)
                return choice if has_subject else None
            if subject_among(before, sets) is not None:
                return choice
        is_name = last.has_inner_capital and own.is_name and not own.is_adjective
        adjective = (
            None if is_name or last.form in sets.indefinite_article else last.first(_is_adjective)
        )
        is_time = last.form in sets.before and own.pos == tags.POSTPOSITION
        if adjective is None or own.is_owned or own.is_nonfinite or is_time:
            return None
        previous = before[-1] if before and not last.pause else None
        is_graded = previous is not None and previous.form in sets.degree_words
        if previous and not is_graded and _makes_a_noun(previous, own, sets):
            return None
        if subject_among(before, sets) is not None:
            return adjective
        is_sure = own.is_adjective or is_graded or (not before and own.pos != tags.ADVERB)
        is_sure = is_sure and not adjective.parse.guessed
        return adjective if is_sure and self._may_stand_alone() else None

    def _follows_subject(self) -> bool:
        """Whether the comma before the last word is a subject's, and not that of a list."""
        at = subject_among(self._before, self._sets)
        if at is None:
            return self._before[-1].reading.pos != tags.NOUN if self._before else True
        return sum(bool(word.pause) for word in self._words[at + 1 :]) <= _MOST_COMMAS

    def _may_stand_alone(self) -> bool:
        if self._last.wording.trails_off or tags.RELATIVE in self._last.reading.tags:
            return False
        # "Harika!" is a cry, and "Tamam." an answer.
        is_cry = not self._before and EXCLAMATION_MARK in self._last.wording.ending
        return self._may_lack_subject and not is_cry and self._last.form not in self._sets.replies

    def _has_subject(self, reading: Reading) -> bool:
        start = phrase_start(self._before, self._last, reading, self._sets)
        return subject_among(self._before[:start], self._sets) is not None

    def _noun(self) -> Choice | None:
        choice = self._last.first(lambda one: one.role is Role.PLAIN) or self._last.choice
        if choice.reading.case == tags.ACCUSATIVE or choice.reading.pos == tags.DETERMINER:
            choice = self._last.first(lambda one: one.case == tags.NOMINATIVE) or choice
        is_predicate = is_noun_predicate(
            self._words, choice.reading, self._sets, self._may_stand_alone()
        )
        return choice if is_predicate else None

    def _fronted(self) -> Predicate | None:
        """The predicate before a subject that has been put last: "Çok güzel bu ev"."""
        words, last, sets = self._words, self._last, self._sets
        own = last.reading
        is_pronoun = last.form in sets.demonstratives + sets.speakers + sets.pointing_pronouns
        if own.case != tags.NOMINATIVE and last.form not in sets.demonstratives:
            return None
        start = len(words) - 1 if is_pronoun else phrase_start(self._before, last, own, sets)
        # Nothing modifies what bu or şu opens, so a word before it is no part of the phrase.
        if not start or not (is_pronoun or words[start].form in sets.demonstratives):
            return None
        earlier, head = words[:start], words[start - 1]
        is_indefinite = any(word.form in sets.indefinite_article for word in earlier[-3:-1])
        is_noun = is_indefinite and head.reading.case == tags.NOMINATIVE
        is_place = head.reading.case == tags.LOCATIVE
        if not (is_noun or is_place or (head.first(_is_adjective) and not head.reading.is_owned)):
            return None
        if head.first(lambda one: one.pos == tags.DETERMINER) and not is_pronoun:
            # bütün o evler
            return None
        if last.form in sets.speakers and head.reading.is_owned:
            # It ends in a person, and so needs a reading with the copula.
            said = head.first(lambda one: one.role is Role.COPULAR and one.is_of_speaker)
            return said and Predicate(head, said, is_nominal=True)
        if is_noun:
            return Predicate(head, head.choice, is_nominal=True)
        return Nominals(earlier, sets, may_lack_subject=True).predicate()


def _is_clause(word: Word) -> bool:
    """Before a postposition it gives a reason: geldiği için, geldiğine göre."""
    return word.reading.has(word.wording.grammar.sets.participle_tags)


def _is_adjective(reading: Reading) -> bool:
    return reading.is_adjective


def _makes_a_noun(previous: Word, reading: Reading, sets: PredicateSets) -> bool:
    """Whether the word before an adjective shows it to stand for a noun: bir ihtiyar."""
    if previous.form in sets.demonstratives:
        return False
    if previous.form in sets.indefinite_article:
        return True
    return previous.reading.is_modifier and not reading.is_adjective
