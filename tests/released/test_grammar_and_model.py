"""The release's grammar sources, built table, trained model and user lexicons do all they did."""

import pytest
from released.interface import run
from released.samples import LEMMAS, TEXT

from trmorph_fst import Morphology, SearchAnalyzer

FILES = {
    "table": {"grammar": "built"},
    "model": {"model": "trained.model"},
    "table and model": {"grammar": "built", "model": "trained.model"},
    "sources": {"grammar": "rebuilt"},
}


@pytest.fixture(params=FILES)
def files(request, stored):
    if request.param == "sources" and not (stored / "rebuilt").exists():
        pytest.importorskip("pynini")
        assert run("build", "sources", "-o", "rebuilt").startswith("wrote")
    return FILES[request.param]


@pytest.fixture
def morphology(files):
    return Morphology(**files)


def test_analyze(morphology):
    [parse] = morphology.analyze("evlerde")
    assert str(parse) == "ev[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]"
    assert (parse.segments, parse.upos, parse.feats["Case"]) == (("ev", "ler", "de"), "NOUN", "Loc")
    assert parse.oflazer == "ev+Noun+A3pl+Pnon+Loc"
    words = "ağzımız hakkımız suyu rengi saatler gidiyor yiyecekmiş bana Ankara'ya TBMM'nin 3'te"
    assert [word for word in words.split() if not morphology.analyze(word)] == []
    assert not any(morphology.analyze_many(["kitapı", "evlar", "geldu"]))


def test_guess_and_tolerate(morphology):
    assert "zıplak" in [p.lemma for p in morphology.analyze("zıplaklarımızdan", guess=True)]
    assert morphology.analyze("cocuklarimiz", tolerant=True)[0].lemma == "çocuk"
    assert morphology.analyze("geliyom", tolerant=True)[0].lemma == "gel"
    assert morphology.lemma("Zorbakent'ten") == "Zorbakent"


def test_root_lemma_and_stem(morphology):
    assert (morphology.root("yapılmadı"), morphology.stem("yapılmadı")) == ("yap", "yapıl")
    assert morphology.lemma("kitabımızdı") == "kitap"
    assert morphology.lemma("evlerimizden", lexicon=False).startswith("ev")


def test_tag(morphology):
    first, second = morphology.tag(TEXT)
    assert [token.lemma for token in (*first, *second)] == LEMMAS
    assert [token.upos for token in first] == ["NOUN", "NOUN", "VERB", "PUNCT"]
    assert (first.negative, second.negative) == (True, False)
    assert [token.lemma for token in morphology.tag_tokens(["okula", "gelmedi"])] == ["okul", "gel"]
    assert len(morphology.tokenize("Dr. Ahmet geldi. Gitti.")) == 2


def test_generate_and_inflect(morphology):
    assert morphology.generate("kitap[Noun]+[A3pl]+[P1pl]+[Loc]") == ["kitaplarımızda"]
    assert morphology.inflect("gitmek", "V;FUT;1;SG")[0] == "gideceğim"
    assert morphology.inflect("kitap", {"Case": "Dat"})[0] == "kitaba"
    assert morphology.inflect("Ankara", "N;DAT;SG")[0] == "Ankara'ya"
    assert morphology.inflect("zıplak", "N;LOC;PL")[0] == "zıplaklarda"


def test_negate(morphology):
    assert morphology.negate("geliyorum")[0] == "gelmiyorum"
    assert morphology.affirm("okumaz")[0] == "okur"
    assert morphology.negate_text(TEXT) == "Çocuklar okula geldi. Kitapları masaya koymadım."
    assert morphology.negate_text("Evde su var.") == "Evde su yok."
    assert morphology.negate_text("Bu ev güzel değil.") == "Bu ev güzel."


def test_spell(morphology):
    assert morphology.is_correct("Ankara'ya")
    assert not any(map(morphology.is_correct, ["kitapı", "ankaraya", "geliyom"]))
    assert morphology.suggest("kitaplarımızdna")[0] == "kitaplarımızdan"
    assert morphology.suggest("ogretmenler")[0] == "öğretmenler"


def test_search(morphology):
    assert morphology.search_terms("Kitabımız ve çocuklar") == ["kitap", "çocuk"]
    assert SearchAnalyzer(correct=True, morphology=morphology)("kitaplarımızdna") == ["kitap"]


@pytest.mark.parametrize("lexicon", ["words.tsv", "words.csv"])
def test_user_lexicon(files, lexicon):
    morphology = Morphology(lexicon, **files)
    words = ["kombuçayı", "Zorlutepe'de", "zıbırtoku", "zıbırlıyorum"]
    assert list(map(morphology.lemma, words)) == ["kombuça", "Zorlutepe", "zıbırtok", "zıbırla"]
    assert all(map(morphology.is_correct, words))
    assert morphology.analyze("zıbırtoğu") == []
    assert morphology.negate("zıbırladı")[0] == "zıbırlamadı"


@pytest.mark.parametrize(
    ("command", "printed"),
    [
        ("analyze --explain okuyamadım", "Verb+Able"),
        ("analyze --format json kitabı", '"lemma": "kitap"'),
        ("inflect kitap", "kitaplardan"),
        ("inflect gelmek", "geleceğim"),
        ("negate --all Geldi.", "Gelmedi."),
        ("tag --format conllu Gelmedi.", "Polarity=Neg"),
        ("spell misspelt.txt", "Kitabı"),
        ("evaluate labelled.conllu", "100.00%"),
        ("export stemmer-override kitabı", "kitabı => kitap"),
        ("export dot evlerde", "digraph"),
    ],
)
def test_commands(files, command, printed):
    flags = [word for name, path in files.items() for word in (f"--{name}", path)]
    assert printed in run(*command.split(), *flags)


def test_the_table_is_the_one_given():
    assert Morphology(grammar="built").analyze("pencerelerde") == []


@pytest.mark.parametrize("grammar", [None, "built"])
def test_the_model_remembers_what_it_was_taught(grammar):
    [token] = Morphology(grammar=grammar, model="trained.model").tag_tokens(["koyun"])
    assert (token.lemma, token.upos) == ("koy", "VERB")


def test_the_table_and_the_model_are_a_base_for_training(tmp_path):
    model = tmp_path / "new.model"
    run("train", "labelled.conllu", "--grammar", "built", "--model", "trained.model", "-o", model)
    assert Morphology(grammar="built", model=model).tag_tokens(["koyun"])[0].lemma == "koy"


def test_the_built_folder_can_be_exported(tmp_path):
    pytest.importorskip("pynini")
    run("export", "att", "--grammar", "built", "-o", tmp_path / "old.att")
    assert "[Noun]" in (tmp_path / "old.att").read_text("utf-8")
