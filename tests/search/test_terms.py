import pickle
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import SearchAnalyzer, search_terms


def test_terms():
    text = "Onun KİTAPLARI ve İstanbul’daki kâğıtlar, 1990'da 3,5 lira!"
    assert search_terms(text) == ["kitap", "istanbul", "kağıt", "1990", "3,5", "lira"]
    assert search_terms(unicodedata.normalize("NFD", text)) == search_terms(text)
    assert search_terms("") == search_terms("... onların") == []


def test_a_word_is_the_same_term_anywhere():
    assert search_terms("Masaya koyun")[1:] == search_terms("KOYUN") == search_terms("bir Koyun")


def test_the_users_lists():
    analyzer = pickle.loads(
        pickle.dumps(SearchAnalyzer(stop_words=["Kitap"], keep=["Arçelikler", "kitabı"]))
    )
    assert analyzer("ve kitaplar kitabı ARÇELİKLER'in evleri") == [
        "ve",
        "kitabı",
        "arçelikler",
        "ev",
    ]
    with pytest.raises(TypeError):
        SearchAnalyzer(stop_words="ve")


def test_correction_comes_first():
    assert SearchAnalyzer(correct=True)("kitaplarımızdna öğretmenlre") == ["kitap", "öğretmen"]
    assert search_terms("kitaplarımızdna") != ["kitap"]


@given(
    st.lists(
        st.sampled_from(["kitabı", "onun", "kâğıt", "Ali", "'nin", "’", ".", ", ", " ", "3", "-"])
    )
)
def test_the_quick_path_gives_the_same_terms(pieces):
    text = "".join(pieces)
    assert search_terms(text) == SearchAnalyzer(keep=["zzxq"])(text)
