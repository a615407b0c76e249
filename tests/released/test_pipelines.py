"""The spaCy pipelines that the release saved still load."""

import pickle
from pathlib import Path

import pytest
from released.samples import LEMMAS, TEXT

spacy = pytest.importorskip("spacy")


def knows_the_users_words(nlp):
    """Without the lexicon, this is guessed to be the plural of a noun."""
    return nlp("zıbırlar")[0].lemma_ == "zıbırla"


def test_a_plain_pipeline():
    doc = spacy.load("pipelines/plain")(TEXT)
    assert [token.lemma_ for token in doc] == LEMMAS
    assert (doc[1].pos_, doc[1].morph.get("Case")) == ("NOUN", ["Dat"])


def test_a_pipeline_brings_its_lexicon_and_can_be_saved_again(tmp_path):
    nlp = spacy.load("pipelines/with-words")
    assert knows_the_users_words(nlp)
    nlp.to_disk(tmp_path)
    assert knows_the_users_words(spacy.load(tmp_path))


def test_a_pipeline_keeps_its_grammar_and_model():
    nlp = spacy.load("pipelines/of-own-files")
    assert knows_the_users_words(nlp)
    assert nlp("koyun")[0].pos_ == "VERB"


def test_a_pipeline_saved_as_bytes():
    config = spacy.util.load_config("pipelines/with-words.cfg")
    nlp = spacy.util.get_lang_class("tr").from_config(config)
    assert knows_the_users_words(nlp.from_bytes(Path("pipelines/with-words.bytes").read_bytes()))


@pytest.mark.parametrize("name", ["component-unused", "component-used"])
def test_a_pickled_component(name):
    component = pickle.loads(Path(f"pickles/{name}.pickle").read_bytes())
    assert knows_the_users_words(lambda text: component(spacy.blank("tr")(text)))
