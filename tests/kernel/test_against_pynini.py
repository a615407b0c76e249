"""The table's walks give what Pynini's own composition gives."""

import random

import pytest
from helpers import ROOT

from trmorph_fst import analyze, generate
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import has_mark

pynini = pytest.importorskip("pynini")

ENDINGS = {
    "nouns.tsv": ["[Noun]+[A3sg]+[P3sg]+[Dat]", "[Noun]+[A3pl]+[P1pl]+[Loc]"],
    "adjectives.tsv": ["[Adj]", "[Adj]-[Noun]+[A3sg]+[Pnon]+[Acc]"],
    "verbs.tsv": ["[Verb]+[Pos]+[Aor]+[A1sg]", "[Verb]-[Verb+Pass]+[Neg]+[Prog1]+[A3sg]"],
}


@pytest.fixture(scope="module")
def generated():
    """Forms of roots of the lexicon, each also with a letter lost. These need no outside data."""
    chance, words = random.Random(0), []
    for name, endings in ENDINGS.items():
        lines = (ROOT / "lexicon" / name).read_text("utf-8").splitlines()
        roots = [line.split("\t")[0] for line in lines if line[:1].islower()]
        for root in chance.sample(roots, 200):
            words += [word for ending in endings for word in generate(root + ending)]
    words = [word for word in words if word.isalpha()]
    return words + [word[:-2] + word[-1] for word in words[::3] if len(word) > 3]


@pytest.fixture(params=["generated", "vocabulary"])
def words(request):
    return request.getfixturevalue(request.param)


def test_analysis(archive, words):
    analyzer = archive["analyzer"]
    parsed = 0
    for word in words:
        ours = [str(parse) for parse in analyze(word)]
        assert sorted(ours) == sorted(set((word @ analyzer).paths().ostrings())), word
        parsed += bool(ours)
    assert 1000 < parsed < len(words)


def test_generation(archive, words):
    generator = archive["generator"]
    for word in words:
        for parse in analyze(word):
            theirs = (pynini.escape(str(parse)) @ generator).paths().ostrings()
            assert set(map(fold, generate(str(parse)))) == set(map(fold, theirs))


def test_a_parse_gives_its_own_word_first_unless_that_is_not_standard(words):
    # These have no standard spelling in one word.
    lines = (ROOT / "grammar/phrases.tsv").read_text("utf-8").splitlines()
    run_together = {line.split("\t")[0].replace(" ", "") for line in lines}
    for word in words:
        for parse in analyze(word):
            is_same = [*map(fold, generate(parse)[:1])] == [fold(word)]
            is_respelt = has_mark(parse, "nonstandard") and parse.root not in run_together
            assert is_same != is_respelt, parse
