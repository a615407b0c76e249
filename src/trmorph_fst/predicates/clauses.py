"""Cutting a sentence into the clauses that may hold its main predicate, and trimming them."""

from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.predicates import phrases
from trmorph_fst.predicates.readings import ClauseGrammar, Role
from trmorph_fst.predicates.verbs import is_finite
from trmorph_fst.predicates.words import COLON, SEMICOLON, Word, Wording
from trmorph_fst.spec import tags

_LONGEST_ADDRESS = 3


class Clause(NamedTuple):
    words: list[Word]
    # The subordinator or coordinator that ends it.
    link: Word | None = None
    # Whether a word with no copula may be its predicate: not in a label, "Not: …".
    may_be_nominal: bool = True


def clauses(wording: Wording) -> Iterator[Clause]:
    """The likeliest first: before any colon, ki or çünkü, and after the last ama."""
    words, grammar = wording.words, wording.grammar
    sets = grammar.sets
    may_be_nominal = wording.is_closed or not wording.ending
    if grammar.clause_openers.isdisjoint(wording.forms) and not wording.has_colon:
        yield Clause(words, None, may_be_nominal)
        return
    is_all_quoted = all(word.is_quoted for word in words)
    ranked: list[Clause] = []
    start = 0
    for at, word in enumerate(words):
        if word.is_quoted and not is_all_quoted and (at == 0 or words[at - 1].is_quoted):
            continue
        if at > start and (COLON in word.pause or SEMICOLON in word.pause):
            ranked.append(Clause(words[start:at], None, COLON not in word.pause))
            start = at
            if COLON in word.pause:
                yield from reversed(ranked)
                ranked = []
        if word.form not in grammar.clause_openers or at == len(words) - 1:
            continue
        if size := grammar.set_phrases.ending(wording.forms, at + 1):
            ranked.append(Clause(words[start : max(start, at + 1 - size)]))
        elif word.form in sets.subordinators:
            yield from reversed([*ranked, Clause(words[start:at], word)])
            ranked = []
        elif at == start or word.pause or _may_end_clause(words[at - 1]):
            ranked.append(Clause(words[start:at], word))
        else:
            # It joins two modifiers, or means "only": küçük ama güzel bir ev.
            continue
        start = at + 1
    yield from reversed([*ranked, Clause(words[start:], None, may_be_nominal)])


def _may_end_clause(word: Word) -> bool:
    return word.first(lambda one: one.role is not Role.PLAIN and not one.is_order) is not None


def without_asides(words: list[Word], grammar: ClauseGrammar) -> list[Word]:
    """A clause without the comments, thanks and forms of address at its end."""
    forms = words[0].wording.forms[words[0].at : words[-1].at + 1]
    end = len(words)
    while end > 1 and (size := _aside_length(words, forms, end, grammar)) and size < end:
        end -= size
    return words[:end]


def _aside_length(words: list[Word], forms: list[str], end: int, grammar: ClauseGrammar) -> int:
    sets = grammar.sets
    if size := grammar.afterthoughts.ending(forms, end):
        first = words[end - size]
        # The "değil mi" of "Geldin değil mi?" asks for agreement, even with no comma.
        before = words[: end - size][-1:]
        is_tag = first.form in sets.negator and any(map(is_finite, before))
        # But in "Doğru mu, değil mi?" it is the second choice.
        is_choice = first.form in sets.negator and any(word.as_particle() for word in before)
        if (first.pause or is_tag) and not is_choice:
            return size
    if size := grammar.formulas.ending(forms, end):
        # With what belongs to it: ", çok teşekkür ederim".
        start = next((at for at in range(end - size, 0, -1) if words[at].pause), 0)
        if start and not any(word.reading.pos == tags.VERB for word in words[start : end - size]):
            return end - start
    if (size := grammar.hedges.ending(forms, end)) and size < end:
        host = words[end - size - 1]
        # After its object, it is the verb itself: Şuna bakalım.
        is_noun = host.reading.case == tags.NOMINATIVE and not host.reading.is_nonfinite
        if words[end - size].pause or is_noun or is_finite(host) or phrases.may_be_state(host):
            return size
    if forms[end - 1] in grammar.trailers:
        return 1
    last = words[end - 1].reading
    if last.case == tags.GENITIVE and any(word.reading.is_owned for word in words[: end - 1]):
        # An owner put last: Adı Pamuk onun.
        return 1
    for size in range(1, min(_LONGEST_ADDRESS + 1, end)):
        if words[end - size].pause:
            if _is_address(words[end - size : end], words[end - size - 1], grammar):
                return size
            break
    return _unmarked_address(words[:end], grammar) if forms[end - 1] in sets.addresses else 0


def _unmarked_address(words: list[Word], grammar: ClauseGrammar) -> int:
    """The length of one with no comma: Çay hazır anne. But "Ayşe iyi anne" describes Ayşe."""
    *before, previous, _ = words
    if previous.form in grammar.sets.replies:
        return 2
    subject = before[-1].reading if before else None
    is_thing = subject and subject.case == tags.NOMINATIVE and subject.pos == tags.NOUN
    is_thing = is_thing and subject and not (subject.is_name or subject.is_owned)
    return int(bool(is_thing and phrases.may_be_state(previous)))


def _is_address(words: list[Word], before: Word, grammar: ClauseGrammar) -> bool:
    """A subject before the comma makes it a predicate instead: "Annem, doktor."."""
    if not (is_finite(before) or phrases.may_be_state(before)):
        return False
    if any(word.reading.role is not Role.PLAIN for word in words[:-1]):
        return False
    last = words[-1]
    if last.form in grammar.sets.addresses or words[0].form in grammar.sets.formulas:
        return True
    is_name = last.has_inner_capital and last.reading.case == tags.NOMINATIVE
    return is_name and all(word.token.text[0].isupper() for word in words)
