"""Cutting a sentence into the clauses that may hold its main predicate."""

from collections.abc import Iterator, Sequence

from trmorph_fst.base.characters import CLOSERS
from trmorph_fst.kernel.token import Token
from trmorph_fst.predicates.words import ClauseWords, is_word

Clause = list[Token]
_BRACKETS = "(["


def clauses(tokens: Sequence[Token], words: ClauseWords) -> Iterator[Clause]:
    """The likeliest first: not in brackets, before any ki or çünkü, after the last ama."""
    plain, asides = [], []
    for group in _groups(tokens):
        if len(group) > 1 and group[0].text in _BRACKETS:
            asides.append(group)
        else:
            plain += group
    for part in (plain, *asides):
        for ranked in _by_rank(part, words):
            yield from reversed(
                _cut(ranked, [words.is_in(t, words.sets.coordinators) for t in ranked])
            )


def quoted(tokens: Sequence[Token]) -> set[int]:
    """Where the tokens inside quotation marks start, if any word stands outside them."""
    groups = _groups(tokens)
    if not any(len(group) == 1 and is_word(group[0]) for group in groups):
        return set()
    return {token.start for group in groups if len(group) > 1 for token in group}


def _groups(tokens: Sequence[Token]) -> list[Clause]:
    """Each quotation or bracket that is closed, whole, and each other token alone."""
    last = {token.text: at for at, token in enumerate(tokens)}
    groups, at = [], 0
    while at < len(tokens):
        closers, end = set(CLOSERS.get(tokens[at].text, "")), at
        if any(last.get(closer, at) > at for closer in closers):
            end = next(i for i in range(at + 1, len(tokens)) if tokens[i].text in closers)
        groups.append(list(tokens[at : end + 1]))
        at = end + 1
    return groups


def _by_rank(tokens: Clause, words: ClauseWords) -> list[Clause]:
    inside = quoted(tokens)
    is_cut = [
        words.is_in(token, words.sets.subordinators)
        and token.start not in inside
        and not words.ends_set_phrase(tokens, at)
        for at, token in enumerate(tokens)
    ]
    return _cut(tokens, is_cut)


def _cut(tokens: Clause, is_cut: list[bool]) -> list[Clause]:
    inside = quoted(tokens)
    parts: list[Clause] = [[]]
    for token, cuts in zip(tokens, is_cut, strict=True):
        if cuts and token.start not in inside:
            parts.append([])
        else:
            parts[-1].append(token)
    return [part for part in parts if part]
