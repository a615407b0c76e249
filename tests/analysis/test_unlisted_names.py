"""Which endings a name, an abbreviation or a code may have. The values are model-labelled."""

import pytest

from trmorph_fst import analyze, is_correct, lemma

# Right forms, then wrong ones.
ENDINGS = """
Bademce'ye Bademce'nin | Bademce'ya Bademce'ın Bademce'te
Zorbatun'a Zorbatun'un | Zorbatun'e Zorbatun'in Zorbatun'ya
Zorbaoğlu'na Zorbaoğlu'nu | Zorbaoğlu'ya Zorbaoğlu'da
Özcemal'e | Özcemal'a
Celâl'e | Celâl'a
Thwaite'ın Thwaite'e Thwaite'nin | Thwaite'xyz
Zwickson'ın Zwickson'un | Zwickson'ya Zwickson'ün Zwickson'ta
Projesi'nde Grubu'nun | Projesi'nda Projesi'ye Grubu'nün
Sgk'nin Sgk'nın | Sgk'ın
ZQK'ye ZQK'ya ZQK'in | ZQK'ın ZQK'yu
ZÖM'ün ZÖM'nin | ZÖM'in ZÖM'ın
A2'nin A2'ye | A2'ın A2'ya
mp3'e mp3'ü | mp3'a mp3'ye
sha256'ya | sha256'e
km²'nin km2'ye m³'ü | km²'nın km2'e m³'ye
5$'a $3'a 100€'luk 20°C'de 25%'i | 5$'e $3'ya 100€'lik 20°C'ta 25%'ı
Grubu'nda Stadyumu'nun | Grubu'nde Stadyumu'nün
Hakk'a Hak'tan | hakın hakında
Mayıs'tır | Mayıs'dır
"""


@pytest.mark.parametrize("row", ENDINGS.strip().splitlines())
def test_endings_follow_the_sound(row):
    right, wrong = (words.split() for words in row.split(" | "))
    assert [word for word in right + wrong if analyze(word)] == right


def test_a_wrong_ending_still_has_a_lemma():
    assert [lemma(word) for word in ("Bademce'ya", "ZQK'ın")] == ["Bademce", "ZQK"]


@pytest.mark.parametrize("word", ["Ahmet'ler", "Ruslar'ın", "Almanca'da", "Türkçe'dir"])
def test_a_misplaced_apostrophe_parses_but_is_not_correct(word):
    assert analyze(word) and not is_correct(word)
    assert is_correct(word.replace("'", ""))


@pytest.mark.parametrize("word", ["Sensin", "Büyük", "Saat", "Üniversitede", "Petrol"])
def test_a_capitalised_common_word_is_no_listed_name(word):
    assert analyze(word) and not any("Prop" in parse.tags for parse in analyze(word))


@pytest.mark.parametrize("word", ["Deniz", "Yılmaz", "Ordu", "Umut", "Kaya", "Mısır"])
def test_a_common_word_that_is_a_real_name_has_both_readings(word):
    assert {"Prop" in parse.tags for parse in analyze(word)} == {True, False}


@pytest.mark.parametrize("word", ["Because", "Economy", "Points", "Erdogan", "Afrikada", "Romayı"])
def test_english_and_misspelt_names_are_not_listed(word):
    assert not analyze(word)
