"""Names, abbreviations and codes in `inflect` and `generate`. The values are model-labelled."""

from pathlib import Path

import pytest

from trmorph_fst import Morphology, analyze, generate, inflect

CASES = ("DAT", "LOC", "GEN")


def names_by_endings():
    lines = (Path(__file__).parent / "name_endings.tsv").read_text("utf-8").splitlines()
    groups = {}
    for endings, names in (line.split("\t") for line in lines if not line.startswith("#")):
        groups.setdefault(endings, []).extend(names.split(", "))
    return [pytest.param(endings.split(), names, id=endings) for endings, names in groups.items()]


@pytest.mark.parametrize(("endings", "names"), names_by_endings())
def test_places_and_people(endings, names):
    for name in names:
        forms = [f"{name}'{ending}" for ending in endings]
        assert [inflect(name, f"PROPN;{case}")[0] for case in CASES] == forms
        assert all(analyze(form.split()[-1]) for form in forms if "(" not in form), name


FORMS = """
Zırzıroğlu | PROPN;DAT | Zırzıroğlu'na
Zırzıroğlu | PROPN;PL;DAT | Zırzıroğlulara
Zorbapınarı | N;ABL | Zorbapınarı'ndan
Kuşadası | PROPN;PSS1P;DAT | Kuşadası'mıza
Kocaeli | PROPN;LOC | Kocaeli'de, Kocaeli'nde
Atatürk Caddesi | N;LOC | Atatürk Caddesi'nde
Atatürk Caddesi | N;NOM | Atatürk Caddesi
Atatürk Caddesi | N;PL;LOC | Atatürk Caddelerinde
Boğaz Köprüsü | PROPN;PSS1P;GEN | Boğaz Köprümüzün
Sultanahmet Camii | N;DAT | Sultanahmet Camii'ne
Ankara Havalimanı | N;LOC | Ankara Havalimanı'nda
Millî Eğitim Bakanlığı | PROPN;DAT | Millî Eğitim Bakanlığı'na
Kaçkar Dağları | PROPN;LOC | Kaçkar Dağları'nda
Yönetim Kurulu | PROPN;ACC | Yönetim Kurulu'nu
Girit Boğası | PROPN;GEN | Girit Boğası'nın
Kız Kulesi | N;INS | Kız Kulesi'yle
Ali Yeni | N;DAT | Ali Yeni'ye
Ahmet Çiçek | N;DAT | Ahmet Çiçek'e
İsmail Hakkı | PROPN;DAT | İsmail Hakkı'ya
Yardım Etmek | V;IND;PRS;PROG;3;SG | Yardım Ediyor
insan hakları | N;DAT | insan haklarına
kitapları | N;ACC | kitaplarını
Özcemal | PROPN;DAT | Özcemal'e
Zorlâl | PROPN;GEN | Zorlâl'in
Saat | PROPN;DAT | Saat'e
Kitap | PROPN;ACC | Kitap'ı
Kitap | N;ACC | Kitabı
Türk | N;DAT | Türk'e, Türke
Ahmet | N;PL;DAT | Ahmetlere
İngilizce | N;ACC | İngilizceyi
Amerikalı | N;DAT | Amerikalıya
Zurphy | PROPN;DAT | Zurphy'ye
Zordán | PROPN;LOC | Zordán'da
Zorković | PROPN;LOC | Zorković'te
Pazartesi | PROPN;DAT | Pazartesi'ye
iPhone | PROPN;DAT | iPhone'a
ChatGPT | PROPN;DAT | ChatGPT'ye
ZORBAKENT | PROPN;DAT | ZORBAKENT'e
TL | N;DAT | TL'ye, TL'ya
SGK | N;GEN | SGK'nin, SGK'nın
zdf | N;DAT | zdf'ye
mp3 | N;DAT | mp3'e
sha256 | N;DAT | sha256'ya
COVID-19 | N;ABL | COVID-19'dan
Windows 10 | PROPN;DAT | Windows 10'a
Henry III | PROPN;DAT | Henry III'e
km² | N;GEN | km²'nin
m³ | N;LOC | m³'te
C++ | N;LOC | C++'ta
"""


@pytest.mark.parametrize("row", FORMS.strip().splitlines())
def test_forms(row):
    lemma, tags, forms = row.split(" | ")
    assert inflect(lemma, tags) == forms.split(", ")


@pytest.mark.parametrize(
    "word", ["Zorbaoğlu'na", "Zorbakent'te", "Saat'e", "sha256'ya", "x86'da", "km²'nin", "5$'a"]
)
def test_a_parse_and_its_string_give_the_word_back(word):
    parse = analyze(word)[0]
    assert generate(parse)[0] == generate(str(parse))[0] == word


@pytest.mark.parametrize(
    ("word", "standard"),
    [("Türk'ler", "Türkler"), ("Ahmetler'e", "Ahmetlere"), ("İngilizce'yi", "İngilizceyi")],
)
def test_a_misplaced_apostrophe_is_not_generated(word, standard):
    assert generate(str(analyze(word)[0])) == [standard]


def test_a_users_row_corrects_a_listed_name(tmp_path):
    rows = "Meral\tName\tlike-a\nKocaeli\tName\tpossessed\nTBMM\tAbbr\tsay=meclis\n"
    (tmp_path / "names.tsv").write_text(f"{rows}Subaşı\tName\tunpossessed\n", "utf-8")
    own = Morphology(user_lexicon=tmp_path / "names.tsv")
    datives = [own.inflect(name, "PROPN;DAT") for name in ("Meral", "Kocaeli", "TBMM")]
    assert own.inflect("Subaşı", "PROPN;DAT") == ["Subaşı'ya"]
    assert datives == [["Meral'a"], ["Kocaeli'ne"], ["TBMM'e"]]
