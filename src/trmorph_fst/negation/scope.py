"""Whether a word such as hiç or kimse depends on the main predicate, or on another verb."""

from collections.abc import Sequence
from enum import Enum, auto

from trmorph_fst.predicates.finder import Main
from trmorph_fst.predicates.readings import Role
from trmorph_fst.predicates.words import Word
from trmorph_fst.spec import tags


class Scope(Enum):
    INSIDE = auto()
    OUTSIDE = auto()
    # It serves this predicate and another, which will not turn: Kimse gelmedi ve aramadı.
    SHARED = auto()


def scope_of(item: Sequence[Word], main: Main) -> Scope:
    first, last, head = item[0], item[-1], main.predicate.first
    words, clause = first.wording.words, main.clause.words
    is_name = first.has_inner_capital and not first.wording.is_title
    if (
        is_name
        or first.is_quoted != main.predicate.words[-1].is_quoted
        or not clause[0].at <= first.at <= clause[-1].at
    ):
        return Scope.OUTSIDE
    if first.at > head.at:
        after = words[last.at + 1 : clause[-1].at + 1]
        return Scope.OUTSIDE if any(map(_is_licenser, after)) else Scope.INSIDE
    between = words[last.at + 1 : head.at]
    if first.form in first.wording.grammar.sets.additive_clitics:
        # It fits a positive verb too, and "yağsa bile" is "even if".
        is_concession = first.at == 0 or words[first.at - 1].reading.is_conditional
        if is_concession or any(word.reading.is_nonfinite for word in between):
            return Scope.OUTSIDE
    choice = main.predicate.choice
    is_subject = _is_pronoun(last) and not (choice and choice.reading.is_of_speaker)
    for word in between:
        if _ends_clause(word, words[word.at + 1]):
            has_own = any(map(_is_definite, words[word.at + 1 : head.at]))
            return Scope.SHARED if is_subject and not has_own else Scope.OUTSIDE
        if not is_subject and _is_licenser(word):
            return Scope.OUTSIDE
    return Scope.INSIDE


def is_adverb_of(word: Word, main: Main) -> bool:
    """Whether daha is the "yet" of a verb, and neither grades nor counts another word."""
    predicate, words = main.predicate, word.wording.words
    if predicate.negator or not (predicate.choice and predicate.choice.reading.is_verb):
        return False
    head = predicate.first
    between, before = words[word.at + 1 : head.at], words[max(word.at - 2, 0) : word.at]
    is_counted = len(before) == 2 and before[0].reading.is_modifier
    is_grading = any(
        one.first(lambda reading: reading.pos in (tags.ADJECTIVE, tags.ADVERB)) for one in between
    )
    return word.at < head.at and len(between) <= 1 and not is_counted and not is_grading


def _is_licenser(word: Word) -> bool:
    """A negative or a condition: hiç durmadan, kimse gelirse."""
    own = word.reading
    is_verbal = own.is_nonfinite or own.is_verb
    # The tagger may take -mAdAn, "without", for a verbal noun in the ablative.
    is_without = any(one.reading.pos == tags.ADVERB and one.parse.negative for one in word.choices)
    return own.is_conditional or is_without or (is_verbal and word.token.parse.negative)


def _ends_clause(word: Word, following: Word) -> bool:
    own = word.reading
    if own.role in (Role.PLAIN, Role.PARTICLE) or own.is_conditional:
        return False
    if following.pause or following.reading.pos == tags.CONJUNCTION:
        return True
    # With nothing after it to mark an end, it may be a noun or a participle after all.
    is_doubtful = own.is_order or own.is_personal or word.first(lambda one: one.is_nonfinite)
    return not is_doubtful


def _is_pronoun(word: Word) -> bool:
    is_pronoun = word.first(lambda one: one.pos == tags.PRONOUN)
    return word.reading.case == tags.NOMINATIVE and is_pronoun is not None


def _is_definite(word: Word) -> bool:
    own = word.reading
    return _is_pronoun(word) or (own.case == tags.NOMINATIVE and (own.is_name or own.is_owned))
