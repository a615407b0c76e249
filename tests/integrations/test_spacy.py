import os
import pickle
import shutil
import subprocess
import sys
import tarfile

import pytest
from released.samples import STORED

from trmorph_fst import TrmorphError

spacy = pytest.importorskip("spacy")
Doc, Example = spacy.tokens.Doc, spacy.training.Example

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


# With one of these lexicons, zıbırlar has the lemma of its name. With neither, it is guessed.
LEXICONS = {"zıbırla": "zıbırla\tVerb\n", "zıbırlar": "zıbırlar\tNoun\n"}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in LEXICONS.items():
        (tmp_path / f"{name}.tsv").write_text(text, "utf-8")
    (tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path


def pipeline(**config):
    nlp = spacy.blank("tr")
    nlp.add_pipe("trmorph", config=config)
    return nlp


def lexicon_of(nlp):
    lemma = nlp("zıbırlar")[0].lemma_
    return lemma if lemma in LEXICONS else None


def test_a_pipeline_outlives_its_working_folder_and_its_files(folder):
    made = pipeline(user_lexicon="zıbırla.tsv")
    made.to_disk("saved")
    loaded = spacy.load("saved")
    shutil.rmtree("saved")
    os.remove("zıbırla.tsv")
    os.chdir("elsewhere")
    copied = pickle.loads(pickle.dumps(loaded.get_pipe("trmorph")))
    assert lexicon_of(made) == lexicon_of(loaded) == "zıbırla"
    assert lexicon_of(lambda text: copied(made.make_doc(text))) == "zıbırla"
    loaded.to_disk("again")
    assert lexicon_of(spacy.load("again")) == "zıbırla"


def test_bytes_hold_the_lexicon(folder):
    nlp = pipeline(user_lexicon="zıbırla.tsv")
    data = nlp.to_bytes()
    os.remove("zıbırla.tsv")
    assert lexicon_of(type(nlp).from_config(nlp.config).from_bytes(data)) == "zıbırla"
    assert lexicon_of(pipeline().from_bytes(data)) == "zıbırla"
    assert lexicon_of(pipeline(user_lexicon="zıbırlar.tsv").from_bytes(data)) == "zıbırlar"
    without = nlp.get_pipe("trmorph").to_bytes(exclude=["user_lexicon"])
    assert b"Verb" in data and b"Verb" not in without


@pytest.mark.parametrize("saved", ["zıbırla.tsv", None])
@pytest.mark.parametrize("override", ["zıbırlar", None])
def test_an_override_wins_and_is_saved_in_its_turn(folder, saved, override):
    pipeline(user_lexicon=saved).to_disk("saved")
    config = {"components.trmorph.user_lexicon": override and f"{override}.tsv"}
    nlp = spacy.load("saved", config=config)
    assert lexicon_of(nlp) == override
    nlp.to_disk("saved")
    os.remove("zıbırlar.tsv")
    assert lexicon_of(spacy.load("saved")) == override


def test_saving_over_a_pipeline_leaves_none_of_its_words(folder):
    pipeline(user_lexicon="zıbırla.tsv").to_disk("saved")
    pipeline().to_disk("saved")
    assert lexicon_of(spacy.load("saved")) is None


def test_a_saved_pipeline_takes_its_grammar_and_model_along(folder):
    with tarfile.open(STORED) as archive:
        for name in ("built/trmorph.table", "trained.model"):
            (folder / "own" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "own" / name).write_bytes(archive.extractfile(name).read())
    made = pipeline(grammar="own/built", model="own/trained.model")
    os.chdir("elsewhere")
    made.to_disk("saved")
    # That model was taught to read koyun as a verb.
    assert pipeline().from_bytes(made.to_bytes())("koyun")[0].pos_ == "VERB"
    shutil.rmtree(folder / "own")
    loaded = spacy.load("saved")
    loaded.to_disk("saved")
    os.chdir(folder)
    assert loaded("koyun")[0].pos_ == "VERB"


def test_a_bad_lexicon_is_named(folder):
    (folder / "bad.tsv").write_text("ev\tNoun\nkedi\tNoun\tsofft\n")
    with pytest.raises(TrmorphError, match=r"^bad\.tsv:2: "):
        pipeline(user_lexicon="bad.tsv")("ev")
    pipeline(user_lexicon="zıbırla.tsv").to_disk("saved")
    with pytest.raises(TrmorphError, match=r"absent\.tsv"):
        spacy.load("saved", config={"components.trmorph.user_lexicon": "absent.tsv"})("ev")


@pytest.mark.parametrize(
    ("overwrite", "expected"),
    [(True, ["ev", "NOUN", "masa", "Dat"]), (False, ["mine", "X", "masa", "Gen"])],
)
def test_overwrite(overwrite, expected):
    nlp = pipeline(overwrite=overwrite)
    doc = nlp.make_doc("evlerde masaya")
    doc[0].lemma_, doc[0].pos_ = "mine", "X"
    doc[1].set_morph("Case=Gen")
    first, second = nlp(doc)
    assert [first.lemma_, first.pos_, second.lemma_, *second.morph.get("Case")] == expected


def test_sentence_starts_are_set_when_asked_for():
    text = " Dr. Ahmet 3. katta oturuyor.\nGeldi mi? Evet."
    assert not pipeline()(text).has_annotation("SENT_START")
    nlp = pipeline(sentence_starts=True)
    sentences = [sentence.text.strip() for sentence in nlp(text).sents]
    assert sentences == ["Dr. Ahmet 3. katta oturuyor.", "Geldi mi?", "Evet."]
    assert [len(list(nlp(text).sents)) for text in ("", " ", "ev")] == [0, 1, 1]


def test_given_sentences_stay_without_overwrite_or_with_a_tree():
    words = ["Geldi", ".", "Gitti", "."]
    nlp = pipeline(sentence_starts=True, overwrite=False)
    marked = Doc(nlp.vocab, words, sent_starts=[True, None, False, None])
    parsed = Doc(nlp.vocab, words, heads=[0] * 4, deps=["ROOT", "punct", "conj", "punct"])
    assert len(list(nlp(marked).sents)) == 1
    nlp.get_pipe("trmorph").overwrite = True
    assert [len(list(nlp(doc).sents)) for doc in (marked, parsed)] == [2, 1]


def test_evaluate_gives_spacys_usual_scores():
    nlp = pipeline(sentence_starts=True)
    gold = {
        "words": ["Evlerde", "oturduk", ".", "Geldiler"],
        "lemmas": ["ev", "otur", ".", "wrong"],
        "pos": ["NOUN", "VERB", "X", "X"],
        "morphs": ["Case=Loc", "", "", ""],
        "sent_starts": [True, False, False, True],
    }
    examples = [Example.from_dict(nlp.make_doc("Evlerde oturduk. Geldiler"), gold)]
    scores = nlp.evaluate(examples)
    assert (scores["lemma_acc"], scores["pos_acc"], scores["sents_f"]) == (0.75, 0.5, 1)
    assert scores["morph_per_feat"]["Case"]["r"] == 1
    assert "sents_f" not in pipeline().evaluate(examples)
    assert "lemma_acc" not in pipeline(scorer=None).evaluate(examples)


def test_a_pipeline_of_the_first_release_takes_an_override(folder):
    with tarfile.open(STORED) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(members=[m for m in archive if m.name.startswith("pipelines/with-")])
    config = {"components.trmorph.user_lexicon": "zıbırlar.tsv"}
    assert lexicon_of(spacy.load("pipelines/with-words", config=config)) == "zıbırlar"
