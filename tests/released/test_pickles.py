"""What the release pickled opens whole."""

import pickle
from pathlib import Path

import pytest
from released.samples import LEMMAS, TEXT

import trmorph_fst as trmorph


def load(name):
    return pickle.loads(Path(f"pickles/{name}.pickle").read_bytes())


@pytest.mark.parametrize("name", ["parse", "parse-of-own-grammar"])
def test_parse(name):
    parse = load(name)
    assert isinstance(parse, trmorph.Parse)
    assert str(parse) == "kitap[Noun]+lAr[A3pl]+HmHz[P1pl]+DA[Loc]"
    assert (parse.root, parse.lemma, parse.stem) == ("kitap",) * 3
    assert (parse.pos, parse.upos, parse.feats["Case"]) == ("Noun", "NOUN", "Loc")
    assert parse.segments == ("kitap", "lar", "ımız", "da")
    assert not (parse.negative or parse.guessed)
    assert trmorph.generate(parse) == ["kitaplarımızda"]
    assert pickle.loads(pickle.dumps(parse)) == parse


def test_a_parse_equals_a_fresh_one():
    assert load("parse") in set(trmorph.analyze("kitaplarımızda"))


def test_parses_of_roots_outside_the_lexicon():
    listed, guessed = load("parse-of-user-word"), load("parse-guessed")
    assert (listed.lemma, listed.guessed) == ("kombuça", False)
    assert (guessed.lemma, guessed.guessed) == ("Zorbakent", True)


def test_parses_with_every_suffix():
    """A suffix that the grammar drops or renames must still be read from a pickle."""
    parses = load("parses")
    assert len(parses) > 100
    for parse, *stored in parses:
        assert [str(parse), parse.word, parse.segments] == stored
        assert parse.lemma and parse.upos and parse.oflazer


def test_token():
    token = load("token")
    assert isinstance(token, trmorph.Token)
    assert (token.text, token.start, token.end) == ("gelmedi", 15, 22)
    assert (token.lemma, token.upos, token.parse.negative) == ("gel", "VERB", True)
    assert token.parse in token.parses


@pytest.mark.parametrize("name", ["sentences", "sentences-of-own-grammar"])
def test_sentences(name):
    first, second = sentences = load(name)
    assert isinstance(first, trmorph.Sentence)
    assert f"{first.text} {second.text}" == TEXT
    assert [token.lemma for token in (*first, *second)] == LEMMAS
    assert (first.negative, second.negative) == (True, False)
    assert pickle.loads(pickle.dumps(sentences)) == sentences


def test_spans():
    assert load("spans") == trmorph.tokenize(TEXT)
    assert isinstance(load("spans")[0][0], trmorph.Span)


def test_functions_and_classes():
    for name, value in load("functions").items():
        assert value is getattr(trmorph, name)
    assert load("method")("zıbırlar") == "zıbırla"
    assert isinstance(load("error"), trmorph.TrmorphError)


def test_default_morphology():
    assert load("morphology").lemma("pencerelerde") == "pencere"


@pytest.mark.parametrize("name", ["morphology-with-words", "morphology-of-own-files"])
def test_morphology_keeps_the_users_words(name):
    for morphology in (load(name), pickle.loads(pickle.dumps(load(name)))):
        assert morphology.analyze("zıbırtoku")[0].lemma == "zıbırtok"
        assert morphology.analyze("zıbırtoğu") == []
        assert morphology.is_correct("Zorlutepe'de")
        assert morphology.negate_text("Zıbırladım.") == "Zıbırlamadım."


def test_morphology_keeps_its_grammar_and_model():
    morphology = load("morphology-of-own-files")
    assert morphology.analyze("pencerelerde") == []
    assert morphology.tag_tokens(["koyun"])[0].lemma == "koy"


def test_search_analyzers():
    assert load("search-analyzer")("Kitabımız ve çocuklar") == ["kitap", "çocuk"]
    text = "çocuklar ve masada zıbırlar kitaplarımızdna"
    assert load("search-analyzer-with-lists")(text) == ["çocuklar", "ve", "zıbırla", "kitap"]
