"""deasciify, as a user calls it."""

from unicodedata import normalize

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import Morphology, deasciify

ASCII = str.maketrans("çğıöşüÇĞİÖŞÜ", "cgiosuCGIOSU")


@pytest.mark.parametrize(
    "text",
    [
        "Öğrenciler  çok çalıştı.\r\n",
        # The neighbours choose between words.
        "Oraya sık sık giderim.",
        "Ona aşık oldum.",
        "Bu biber çok acı, bu üçgende bir dik açı var.",
        "Bir bardak su iç, şu adama bak.",
        "Hazır mıymış, geldi mi, yoksa kaldı mı?",
        # Capitals, figures, names, speech and hyphens.
        "İSTANBUL'DA IŞIKLAR SÖNDÜ.",
        "İzmir ve Iğdır",
        "1990'lı yılların 3'üncü günü",
        "Jackson'ın ve Zorbakent'in görüşü",
        "Bugün çalışıyom.",
        "soru-cevap bölümü, Türk-İş",
        "Böyle yaşadı.Sonra kuzey/güney yönünde 69.284'ü öğrendi.",
        "Şirketin CEOsu ve Bogusławski'nin eşi ICSI için görüştü.",
        # What is not Turkish keeps its letters.
        "Şarkının adı this is us once more idi.",
        "Bkz. https://ornek.com/cok/guzel, ali@sirket.com, #gunaydin ve src/ogrenci_listesi.py",
    ],
)
def test_stripped_text_is_restored_and_right_text_is_left(text):
    assert deasciify(text.translate(ASCII)) == text
    assert deasciify(text) == text


def test_a_word_with_some_of_its_letters_gets_the_others():
    assert deasciify("gittigimde çalisiyordu") == "gittiğimde çalışıyordu"


def test_a_right_word_is_left_where_its_writer_has_the_keys():
    assert deasciify("Suçu bir donuk kurt işledi.") == "Suçu bir donuk kurt işledi."


def test_a_decomposed_word_keeps_its_length():
    text = normalize("NFD", "çalis\u00adtik")
    assert deasciify(text) == "c\u0327alış\u00adtık"


def test_the_users_words(tmp_path):
    (tmp_path / "words.tsv").write_text("şügöç\n", "utf-8")
    assert Morphology(user_lexicon=tmp_path / "words.tsv").deasciify("sugocler") == "şügöçler"


@settings(max_examples=300)
@given(st.text(max_size=30) | st.text("cgiosuIİıSk '-.3\u0307\u0327\u00ad\nﬁßǅ", max_size=30))
def test_nothing_changes_but_letters(text):
    assert deasciify(text).translate(ASCII) == text.translate(ASCII)
