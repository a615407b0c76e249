"""The reported inputs of ../shared/cases.tsv. Their expected values are model-labelled.

A row that is known to fail is copied into failing.txt: it is a strict expected failure.
"""

from pathlib import Path

import pytest
from helpers import SHARED, needs_shared

import trmorph_fst as tr
from trmorph_fst.base.letters import fold


def lemmas(word, **options):
    return {fold(parse.lemma) for parse in tr.analyze(word, **options)}


def starred(sentence):
    """The token that stands between asterisks."""
    start = sentence.index("*")
    tokens = [token for tagged in tr.tag(sentence.replace("*", "")) for token in tagged]
    return next(token for token in tokens if token.start == start)


def token_texts(text):
    return [[span.text for span in sentence] for sentence in tr.tokenize(text)]


# For each kind, what we answer and what the row expects.
CHECKS = {
    "parses": lambda text, _: (bool(tr.analyze(text)), True),
    "no-parse": lambda text, _: (tr.analyze(text), []),
    "has-lemma": lambda text, lemma: (lemmas(text) & {fold(lemma)}, {fold(lemma)}),
    "never-lemma": lambda text, lemma: (lemmas(text) & {fold(lemma)}, set()),
    "tolerant-lemma": lambda text, lemma: (fold(lemma) in lemmas(text, tolerant=True), True),
    "best-lemma": lambda text, lemma: (fold(tr.lemma(text)), fold(lemma)),
    "context-lemma": lambda text, lemma: (fold(starred(text).lemma), fold(lemma)),
    "context-upos": lambda text, upos: (starred(text).upos, upos),
    "negate": lambda text, word: (tr.negate(text)[:1], [word]),
    "suggest": lambda text, word: ((tr.is_correct(text), tr.suggest(text)[:1]), (False, [word])),
    "inflect": lambda text, word: (tr.inflect(*text.rsplit(" ", 1))[:1], [word]),
    "negate-text": lambda text, negated: (tr.negate_text(text), negated),
    "correct": lambda text, _: (tr.is_correct(text), True),
    "misspelt": lambda text, _: (tr.is_correct(text), False),
    "same-term": lambda text, other: (tr.search_terms(text) or None, tr.search_terms(other)),
    "other-term": lambda text, other: (tr.search_terms(text) == tr.search_terms(other), False),
    "one-token": lambda text, _: (token_texts(text), [[text]]),
    "one-sentence": lambda text, _: (len(tr.tokenize(text)), 1),
    "sentences": lambda text, count: (len(tr.tokenize(text)), int(count)),
}


def rows():
    if not SHARED.is_dir():
        return [pytest.param(None, None, None, marks=needs_shared)]
    failing = Path(__file__).with_name("failing.txt").read_text("utf-8").splitlines()
    known = pytest.mark.xfail(strict=True, reason="listed in tests/cases/failing.txt")
    return [
        pytest.param(*line.split("\t"), id=line, marks=[known] if line in failing else [])
        for line in (SHARED / "cases.tsv").read_text("utf-8").splitlines()[1:]
    ]


@pytest.mark.parametrize(("kind", "text", "expected"), rows())
def test_case(kind, text, expected):
    answer, right = CHECKS[kind](text, expected)
    assert answer == right
