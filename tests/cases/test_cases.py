"""The inputs that users of other tools have reported, from ../shared/cases.tsv."""

import pytest
from helpers import cases

from trmorph_fst import analyze, lemma, tokenize
from trmorph_fst.base.letters import fold

ROW = ("kind", "text", "expected")


@pytest.mark.parametrize(ROW, cases("parses", "no-parse"))
def test_whether_it_parses(kind, text, expected):
    assert bool(analyze(text)) == (kind == "parses")


@pytest.mark.parametrize(ROW, cases("has-lemma", "never-lemma", "tolerant-lemma"))
def test_lemma_among_the_parses(kind, text, expected):
    lemmas = {fold(parse.lemma) for parse in analyze(text, tolerant=kind == "tolerant-lemma")}
    assert (fold(expected) in lemmas) == (kind != "never-lemma")


@pytest.mark.parametrize(ROW, cases("best-lemma"))
def test_best_lemma(kind, text, expected):
    assert fold(lemma(text)) == fold(expected)


@pytest.mark.parametrize(ROW, cases("one-token", "one-sentence"))
def test_is_not_split(kind, text, expected):
    (sentence,) = tokenize(text)
    assert kind == "one-sentence" or [span.text for span in sentence] == [text]
