import json

import pytest
from helpers import trmorph

from trmorph_fst import Morphology, TrmorphError, inflect, paradigm
from trmorph_fst.inflection.layout import Layout
from trmorph_fst.inflection.paradigms import Paradigm
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.headings import read_headings
from trmorph_fst.spec.rows import Row

DATIVE, AORIST = "N;SG;DAT", "V;IND;PRS;POS;1;SG"


@pytest.mark.parametrize(
    "word, word_class, tags, form",
    [
        ("kitapları", "Noun", DATIVE, "kitaba"),
        ("KİTAPLARI", "Noun", DATIVE, "kitaba"),
        ("yemek", "Noun", DATIVE, "yemeğe"),
        ("yemek", "Verb", AORIST, "yerim"),
        ("yüz", "Num", DATIVE, "yüze"),
        ("gidiyormuşsunuz", "Verb", AORIST, "giderim"),
        ("yaptırdı", "Verb", AORIST, "yaptırırım"),
        ("kalem", "Noun", DATIVE, "kaleme"),
        ("hakkı", "Noun", DATIVE, "hakka"),
        ("bana", "Pron", "N;SG;GEN", "benim"),
        ("zeytinyağını", "Noun", DATIVE, "zeytinyağına"),
        ("Ankara'da", "Name", DATIVE, "Ankara'ya"),
        ("Zorbakent'te", "Name", DATIVE, "Zorbakent'e"),
        ("New York'ta", "Name", DATIVE, "New York'a"),
        ("diş fırçalarını", "Noun", DATIVE, "diş fırçasına"),
        ("yardım etti", "Verb", AORIST, "yardım ederim"),
        ("zıplaklarımızdan", "Noun", DATIVE, "zıplağa"),
        ("zırtlamak", "Verb", AORIST, "zırtlarım"),
    ],
)
def test_the_lemma_is_found(word, word_class, tags, form):
    assert paradigm(word)[word_class][tags] == [form]


@pytest.mark.parametrize("word", ["ve", "değil", "!"])
def test_a_word_without_forms(word):
    assert paradigm(word) == {}


def test_only_the_classes_that_the_word_has():
    assert list(paradigm("kitapları")) == ["Noun"]
    assert list(paradigm("geldi")) == list(paradigm("aldım")) == ["Verb"]
    # The pronoun does not borrow the possessives of ben, "a mole".
    assert "N;PSS1S;SG;NOM" not in paradigm("bana")["Pron"]


def test_the_tags_are_those_of_inflect():
    for word_class, lemma in [("Noun", "yemek"), ("Verb", "ye")]:
        for tags, forms in paradigm("yemek")[word_class].items():
            assert inflect(lemma, tags) == forms


def test_a_word_of_ones_own(tmp_path):
    (tmp_path / "words").write_text("zurnat\tNoun\tfront\n")
    assert Morphology(tmp_path / "words").paradigm("zurnatler")["Noun"][DATIVE] == ["zurnate"]


def test_the_command_lays_out_tables():
    lines = [line.split() for line in trmorph("paradigm", "yemek", "ve").out.splitlines()]
    for line in [
        "yemek (noun)",
        "accusative yemeği yemekleri",
        "yemek (verb)",
        "Present progressive",
        "positive negative",
        "ben yiyorum yemiyorum",
        "ve: no forms",
    ]:
        assert line.split() in lines
    assert "Geniş zaman\n" in trmorph("paradigm", "--language", "tr", stdin="geldi\n\n").out


def test_the_command_gives_json():
    assert json.loads(trmorph("paradigm", "--format", "json", "geldi").out) == {
        "word": "geldi",
        "paradigms": [{"lemma": "gelmek", "class": "Verb", "forms": paradigm("gel")["Verb"]}],
    }


def test_every_form_has_a_named_place_of_its_own():
    engine = engine_of(default())
    layout = Layout(engine.analyzer)
    for one in engine.paradigms.of_word("yemek"):
        tables = layout.tables(one, "en")
        cells = [cell for table in tables for _, row in table.rows for cell in row if cell]
        assert sorted(cells) == sorted(one.forms.values())
        assert all(name for table in tables for name in (*table.columns, *dict(table.rows)))
    unheaded = Paradigm("gel", "Verb", {"V;IMP;POS;2;SG": ["gel"], "V;IMP;PASS;POS;2;SG": ["x"]})
    assert [t.title for t in layout.tables(unheaded, "en")] == ["Imperative", "Imperative PASS"]


def test_a_bad_heading_is_named():
    with pytest.raises(TrmorphError, match=r"headings\.tsv:3: unknown place colum "):
        read_headings([Row("headings.tsv", 3, ["colum", "POS", "a", "b"])])


def test_inflect_takes_a_form_for_its_lemma():
    assert trmorph("inflect", "kitapları", "N;ACC").out == "kitap\tkitabı\tN;ACC\n"
    table = trmorph("inflect", stdin="kitapları\nyemek\n").out
    assert "kitaplarıyı" not in table and "kitap\tkitabı\tN;SG;ACC\n" in table
    assert "yemek\tyemeği\tN;SG;ACC\n" in table and f"yemek\tyerim\t{AORIST}\n" in table
