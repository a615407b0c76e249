"""Forms of speech and of loose typing parse only with `tolerant`, and generate the standard."""

import pytest

from trmorph_fst import analyze, generate

FORMS = {
    "geliyom": "geliyorum",
    "geliyo": "geliyor",
    "yapıyodu": "yapıyordu",
    "yapıcam": "yapacağım",
    "gelicek": "gelecek",
    "okuycam": "okuyacağım",
    "gelmiycem": "gelmeyeceğim",
    "anlıyan": "anlayan",
    "diyip": "deyip",
    "gelirkene": "gelirken",
    "bi": "bir",
    "diil": "değil",
    "nerde": "nerede",
    "burda": "burada",
    "ordan": "oradan",
    "umrumda": "umurumda",
    "herkez": "herkes",
    "yanlız": "yalnız",
    "şöförü": "şoförü",
    "cocuklarimiz": "çocuklarımız",
    "Ankaraya": "ankara'ya",
    "İstanbul'lu": "istanbullu",
}


@pytest.mark.parametrize(("typed", "standard"), FORMS.items())
def test_tolerated_only(typed, standard):
    assert not analyze(typed)
    written = {word for parse in analyze(typed, tolerant=True) for word in generate(parse)}
    assert standard in {word.replace("İ", "i").lower() for word in written}


@pytest.mark.parametrize("word", ["evlar", "gelmezim", "kapısıya"])
def test_faults_of_grammar_stay_faults(word):
    assert not analyze(word, tolerant=True)
