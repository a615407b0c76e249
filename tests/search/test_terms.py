import pickle
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import Morphology, SearchAnalyzer, search_terms

every_term = SearchAnalyzer(stop_words=())


def test_terms():
    text = "Onun KİTAPLARI ve İstanbul’daki kâğıtlar, 1990'da 3,5 lira!"
    assert search_terms(text) == ["kitap", "istanbul", "kağıt", "1990", "3,5", "lira"]
    assert search_terms(unicodedata.normalize("NFD", text)) == search_terms(text)
    assert search_terms("") == search_terms("... onların") == []


def test_a_word_is_the_same_term_anywhere():
    assert search_terms("Masaya koyun")[1:] == search_terms("KOYUN") == search_terms("bir Koyun")


@pytest.mark.parametrize(
    ("term", "spellings"),
    [
        # A plain capital I.
        ("istanbul", "Istanbul ISTANBUL İSTANBUL'DA ıstanbul istanbulda"),
        ("covid", "COVID Covid covid COVID'in"),
        ("intel", "Intel INTEL intel Intel'in"),
        ("kitap", "KITAP KITABI KITAPLARIMIZ KİTABI"),
        ("isim", "ISIM Isim isimler"),
        ("ışık", "IŞIK Işığı isik"),
        ("ırmak", "Irmak IRMAKLAR irmak"),
        ("sınır", "SINIR"),
        ("sinir", "SİNİR"),
        # No Turkish letters.
        ("öğrenci", "ogrenciler OGRENCI öğrencı"),
        ("eskişehir", "Eskisehir eskisehirde Eskişehir'den"),
        ("gözlükçü", "gozlukculer gözlükçüye"),
        ("cam", "cam"),
        ("çam", "çam"),
        ("hükümet", "hükümet hükûmet Hükumetin hukumetler"),
        # Apostrophes.
        ("bolu", "Bolu Bolu'da bolu BOLU’NUN"),
        ("arda", "Arda Arda'nın"),
        ("meclis", "Meclisi'nde meclisler"),
        ("kuran", "Kur'an Kur'an'ı Kuran'da"),
        ("nutuk", "Nutuk “Nutuk”'ta (Nutuk)'ta"),
        ("1990", "1990 1990'da 1990'lı 1990larda"),
        # A noun and its forms.
        ("abiye", "abiye abiyeler abiyesi"),
        ("dolma", "dolma dolmalar dolmayı dolması"),
        ("yazar", "yazar yazarlar yazarın"),
        ("ev", "ev evin evinde evler"),
        ("gözlük", "gözlük gözlüğü"),
        ("üzer", "üzerinde üzerine"),
        # Verbs.
        ("kurut", "kurutmak kuruttu kurutuldu"),
        ("kuru", "kuru kurudu"),
        ("oku", "okudum okunur okuyacaklar"),
    ],
)
def test_one_word_has_one_term(term, spellings):
    assert {word: every_term(word) for word in spellings.split()} == {
        word: [term] for word in spellings.split()
    }


@pytest.mark.parametrize(
    "forms",
    [
        "zorbatı zorbatılar zorbatıyı zorbatının zorbatısında Zorbatı'ya ZORBATI",
        "zımbırkent Zımbırkent'te zımbırkentte zimbirkentler zımbırkenti",
        "vloggerlar vlogger vloggerın vloggerımız",
        "zıplangak zıplangağı zıplangaklar",
        "Muñozberg Munozberg Muñozberg'in",
        "O'Zorbell OZorbell O'Zorbell'in",
    ],
)
def test_an_unknown_word_and_its_forms_share_a_term(forms):
    terms = search_terms(forms)
    assert len(terms) == len(forms.split()) and len(set(terms)) == 1


def test_different_words_keep_apart():
    words = "abi abiye kuru kurutma göz gözlük art Arda kale kalem zorbatı zorbakı 4 4s Москва 東京"
    assert len(set(search_terms(words))) == len(words.split())


def test_a_stop_word_is_a_word_in_one_class():
    assert search_terms("et eti etler etin nedeni nedenler neden dedi benleri") == [
        *["et"] * 4,
        *["neden"] * 3,
        "de",
        "ben",
    ]
    assert search_terms("etti etmek olduğu de bana onların kimdir kaçıncı mısın icin ICIN") == []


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
    assert SearchAnalyzer(keep=["ZORBIDA"])("zorbida ZORBIDA Zorbida'da") == ["zorbida"] * 3
    assert SearchAnalyzer(["zorbata", "evler"])("zorbatalar evler evde") == ["ev"]


def test_correction_comes_first():
    assert SearchAnalyzer(correct=True)("kitaplarımızdna öğretmenlre") == ["kitap", "öğretmen"]
    assert search_terms("kitaplarımızdna") != ["kitap"]


def test_ascii():
    analyzer = pickle.loads(pickle.dumps(SearchAnalyzer(keep=["Işıklar"], ascii=True)))
    assert analyzer("Çamlar camlar için Işıklar kâğıdı") == ["cam", "cam", "isiklar", "kagit"]


@pytest.fixture
def with_words(tmp_path):
    (tmp_path / "words.tsv").write_text("Zıbırdana\tName\nzıbırla\tVerb\nevde\tNoun\n", "utf-8")
    return Morphology(user_lexicon=tmp_path / "words.tsv")


def test_the_users_words(with_words):
    text = "Zıbırdana'ya zibirdanada ZIBIRDANA zıbırlıyor evde evler"
    assert with_words.search_terms(text) == [*["zıbırdana"] * 3, "zıbırla", "evde", "ev"]


def test_the_version_follows_all_that_changes_terms(with_words):
    settings = [
        {},
        {"stop_words": []},
        {"stop_words": ["ev"]},
        {"keep": ["ev"]},
        {"ascii": True},
        {"correct": True},
        {"morphology": with_words},
    ]
    versions = [SearchAnalyzer(**arguments).version for arguments in settings]
    assert len(set(versions)) == len(settings)
    copies = [pickle.loads(pickle.dumps(SearchAnalyzer(**arguments))) for arguments in settings]
    assert [copy.version for copy in copies] == versions


@pytest.mark.parametrize("text", [None, b"ev", float("nan")])
def test_what_is_no_text_is_refused(text):
    for call in (search_terms, every_term, every_term.spans):
        with pytest.raises(TypeError, match="a text"):
            call(text)


def test_threads_and_a_full_cache_change_nothing():
    analyzer = SearchAnalyzer()
    texts = [
        " ".join(map(str, range(start, start + 70_000))) for start in range(0, 280_000, 70_000)
    ]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(analyzer, texts * 2)) == [text.split() for text in texts * 2]


def test_the_order_of_the_words_changes_nothing(vocabulary):
    words = [*vocabulary, *map(str.upper, vocabulary), *map(str.title, vocabulary)]
    forwards, backwards = SearchAnalyzer(), SearchAnalyzer(keep=["zzxq"])
    assert list(map(forwards, words)) == list(map(backwards, reversed(words)))[::-1]


PIECES = ["kitabı", "onun", "kâğıt", "Ali", "'nin", "’", ".", ", ", " ", "3", "-", "I", "İ", "ZOR"]


@given(st.lists(st.sampled_from(PIECES)))
def test_the_quick_path_gives_the_same_terms(pieces):
    text = "".join(pieces)
    assert search_terms(text) == SearchAnalyzer(keep=["zzxq"])(text)
