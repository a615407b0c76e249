import subprocess
import sys

import pytest

spacy = pytest.importorskip("spacy")

TEXTS = ["Kitapları  masaya koyun. Ankara'ya gittim.", "", "Zurnati gördüm"]


def labels(doc):
    return [(token.text, token.lemma_, token.pos_, str(token.morph)) for token in doc]


def test_the_component_labels_tokens_in_workers_too():
    nlp = spacy.blank("tr")
    nlp.add_pipe("trmorph")
    doc = nlp(TEXTS[0])
    assert [token.lemma_ for token in doc] == [
        "kitap",
        " ",
        "masa",
        "koy",
        ".",
        "Ankara",
        "git",
        ".",
    ]
    assert (doc[5].pos_, doc[5].morph.get("Case")) == ("PROPN", ["Dat"])
    assert list(map(labels, nlp.pipe(TEXTS, n_process=2, batch_size=1))) == [
        labels(nlp(text)) for text in TEXTS
    ]


def test_a_saved_pipeline_takes_the_users_words_along(tmp_path):
    (tmp_path / "words.tsv").write_text("zurnat\tNoun\tfront\n")
    nlp = spacy.blank("tr")
    nlp.add_pipe("trmorph", config={"user_lexicon": str(tmp_path / "words.tsv")})
    nlp.to_disk(tmp_path / "saved")
    (tmp_path / "words.tsv").unlink()
    program = "import spacy, sys; print(spacy.load(sys.argv[1])('zurnati')[0].lemma_)"
    assert subprocess.check_output([sys.executable, "-c", program, tmp_path / "saved"]).split() == [
        b"zurnat"
    ]
