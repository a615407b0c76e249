"""Whether a word with no verb in it is a predicate: "Hava güzel", but not "güzel bir hava"."""

from collections.abc import Sequence

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.predicates.words import ClauseWords, case_of, is_owned, is_word, parses_of
from trmorph_fst.spec.tags import PROPER

_PREDICATE_CASES = ("Nom", "Loc", "Abl", "Gen", "Ins", "Dat")
_SPEAKERS = ("A1sg", "A2sg", "A1pl", "A2pl")


def nominal_parse(
    before: Sequence[Token], token: Token, words: ClauseWords, is_closed: bool
) -> Parse | None:
    """The token as a predicate, after `before`. `is_closed` if the sentence ends in a stop."""
    if spoken := _of_a_speaker(before, token, words):
        return spoken
    parse = next((p for p in parses_of(token) if p.pos != "Verb"), None)
    # No noun looks like a third-person copula, but some adverbs do: yıllardır.
    said = (p for p in parses_of(token) if p.pos == "Verb" and words.split_copula(p)[1])
    copular = next((p for p in said if p.tags[-1] not in _SPEAKERS), None)
    # "Çok haklılar" is no plural noun either.
    is_graded = any(one.parse.pos == "Adverb" for one in before[-1:])
    if copular and (is_graded or copular.tags[-2:] != ("Pres", "A3pl")):
        return copular
    if parse is None:
        return None
    if parse.pos in ("Adj", "Postp") or case_of(parse) == "Loc":
        return parse if is_closed or has_subject(before, words) else None
    is_nominal = case_of(parse) in _PREDICATE_CASES or parse.pos == "Num"
    # An adverb or a determiner that ends a clause is the adjective that it can also be.
    adjective = next((p for p in parses_of(token) if p.pos == "Adj"), None)
    if is_nominal or adjective:
        start = _phrase_start(before, parse, words) if is_nominal else len(before)
        if has_subject(before[:start], words):
            return copular or (parse if is_nominal else adjective)
        if start < len(before) and words.is_in(before[start], words.sets.demonstratives):
            # "Bu bir kitap", "O öğretmen"; but "bu kitaba".
            return parse if is_closed and case_of(parse) == "Nom" else None
    return None


def has_subject(tokens: Sequence[Token], words: ClauseWords) -> bool:
    return any(
        case_of(token.parse) == "Nom" or words.is_in(token, words.sets.demonstratives)
        for token in tokens
    )


def fronted_adjective(tokens: Sequence[Token], words: ClauseWords) -> Token | None:
    """The predicate of "Çok güzel bu ev": an adjective never modifies what bu or şu opens."""
    start = _phrase_start(tokens[:-1], tokens[-1].parse, words)
    for at in range(max(start, 1), len(tokens)):
        is_adjective = tokens[at - 1].parse.tags == ("Adj",)
        if is_adjective and words.is_in(tokens[at], words.sets.demonstratives):
            return tokens[at - 1] if case_of(tokens[-1].parse) == "Nom" else None
    return None


def _of_a_speaker(before: Sequence[Token], token: Token, words: ClauseWords) -> Parse | None:
    """öğretmenim as "I am a teacher", unless the clause shows it to be "my teacher"."""
    said = (p for p in parses_of(token) if p.pos == "Verb" and words.split_copula(p)[1])
    parse = next((p for p in said if p.tags[-1] in _SPEAKERS), None)
    if parse is None:
        return None
    if any(words.is_in(one, words.sets.speakers) for one in before):
        return parse
    others = [p for p in token.parses if is_owned(p) or case_of(p) == "Gen"]
    if not others:
        # A name or an adjective may look so by chance: Selim, sessiz.
        return parse if token.parse.pos == "Verb" or not has_subject(before, words) else None
    is_claimed = has_subject(before, words) or any(case_of(t.parse) == "Gen" for t in before)
    return None if is_claimed else parse


def _phrase_start(before: Sequence[Token], head: Parse, words: ClauseWords) -> int:
    """Where the noun phrase starts that ends in `head`."""
    at = len(before)
    while at:
        token = before[at - 1]
        if at > 1 and words.is_in(token, words.sets.joiners) and is_word(token):
            at -= 2
        elif words.is_modifier(token) or words.is_in(token, words.sets.demonstratives):
            at -= 1
        elif case_of(token.parse) == "Nom" and at == len(before) and _is_one(token.parse, head):
            return _phrase_start(before[:-1], token.parse, words) if is_owned(head) else at - 1
        else:
            break
    return at


def _is_one(first: Parse, second: Parse) -> bool:
    """Whether two nouns make one phrase: okul bahçesi, Ahmet Yılmaz."""
    if PROPER in second.tags:
        return first.word[:1].isupper() and PROPER in first.tags
    return first.pos == "Noun" and not is_owned(first) and "P3sg" in second.tags[-2:]
