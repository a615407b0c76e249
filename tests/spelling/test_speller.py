"""is_correct and suggest, as a user calls them."""

from concurrent.futures import ThreadPoolExecutor
from unicodedata import normalize

import pytest

from trmorph_fst import Morphology, is_correct, suggest


@pytest.mark.parametrize(
    "word",
    [
        *("kitabı", "Kitabı", "KİTABI", "kağıt", "kâğıt", normalize("NFD", "öğrenciler")),
        *("Ankara'ya", "Ankara’ya", "ANKARA'YA", "ANKARA'ya", "İzmirli", "TBMM'nin", "Dr."),
        *("1923", "3'te", "%25'i", "XIV", "https://example.org/a", "ali@example.org", "#etiket"),
        *("Hint-Avrupa", "soru-cevap", "Zxqwort'un", "Jackson'ın"),
        *("x", "Ğ", "m²", "H₂O", "C6H12O6", "μm"),
    ],
)
def test_right_words(word):
    assert is_correct(word)


@pytest.mark.parametrize(
    "word",
    [
        *("ankara", "ankara'ya", "Ankaraya", "Ankara'ye", "izmirli", "tbmm", "Tbmm", "kitap'ı"),
        *("kİtap", "KITAPLARIMIZDAn", "ogrenciler", "kitapı", "okuycam", "geliyormusun"),
        *("3'de", "3te", "soru-cevp", "ankara-İzmir", "İzmir-ankara", "Türkiey'nin", "", "a" * 500),
        *("xq", "kitap²", "yada", "Şuanda", "yanyana", "laboratuar", "Türk'ler"),
    ],
)
def test_wrong_words(word):
    assert not is_correct(word)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        # ASCII, in any number, and with another slip.
        ("ogrenciler", "öğrenciler"),
        ("dusundugumuzu", "düşündüğümüzü"),
        ("dusundugmuzu", "düşündüğümüzü"),
        # Keys.
        ("bilgisayat", "bilgisayar"),
        ("bilgsayar", "bilgisayar"),
        ("bilgisayyar", "bilgisayar"),
        ("iblgisayar", "bilgisayar"),
        ("iblgisayra", "bilgisayar"),
        ("bilg1sayar", "bilgisayar"),
        ("çoooook", "çok"),
        # Harmony and softening.
        ("kitaplerimizden", "kitaplarımızdan"),
        ("kitapı", "kitabı"),
        ("kitapda", "kitapta"),
        # Irregular forms made regular.
        ("burunuma", "burnuma"),
        ("kavurulmuş", "kavrulmuş"),
        ("okumazız", "okumayız"),
        ("bilmezim", "bilmem"),
        # Chat.
        ("tşkkrlr", "teşekkürler"),
        ("tmm", "tamam"),
        ("sevgısızlık", "sevgisizlik"),
        ("sewiyorummm", "seviyorum"),
        ("biliosun", "biliyorsun"),
        ("söyliyim", "söyleyeyim"),
        ("noluyo", "ne oluyor"),
        ("bişeyler", "bir şeyler"),
        # Unofficial spellings and phrases, with their suffixes.
        ("laboratuarında", "laboratuvarında"),
        ("farketmemiş", "fark etmemiş"),
        ("Herşeyden", "Her şeyden"),
        ("şuanki", "şu anki"),
        # Speech.
        ("okuycam", "okuyacağım"),
        ("gidiyom", "gidiyorum"),
        # Words run together.
        ("geliyormusun", "geliyor musun"),
        ("geliyormisin", "geliyor musun"),
        ("gelicekmisin", "gelecek misin"),
        ("gidiyormu", "gidiyor mu"),
        ("gelsede", "gelse de"),
        ("evegittimmi", "eve gittim mi"),
        # Apostrophes and capitals.
        ("Ankaraya", "Ankara'ya"),
        ("ankara'ya", "Ankara'ya"),
        ("ankaraya", "Ankara'ya"),
        ("Ankara’ye", "Ankara’ya"),
        ("tbmm", "TBMM"),
        ("ev'de", "evde"),
        ("3'de", "3'te"),
        ("1923de", "1923'te"),
        ("5kg", "5 kg"),
        ("Hint-Avrpa", "Hint-Avrupa"),
        # Case is kept, and a circumflex only where it was typed.
        ("Ogrenciler", "Öğrenciler"),
        ("OGRENCILER", "ÖĞRENCİLER"),
        ("ANKRA'da", "ANKARA'da"),
        ("Geliyormusun", "Geliyor musun"),
        ("kağıtlrı", "kağıtları"),
        ("kâğıtlrı", "kâğıtları"),
        (normalize("NFD", "öğrencilr"), "öğrenciler"),
    ],
)
def test_first_suggestion(typed, meant):
    assert suggest(typed)[0] == meant


@pytest.mark.parametrize("word", ["ktap", "evlr", "Istanbl", "gelcem", "birde'", "okulagit"])
def test_every_suggestion_is_right_and_given_once(word):
    found = suggest(word, 50)
    assert len(set(found)) == len(found) > 0
    assert all(is_correct(part) for text in found for part in text.split())


@pytest.mark.parametrize("word", ["breakind", "üskadarı", "mileneya", "allaahıım"])
def test_an_unknown_word_is_not_cut_into_short_rare_ones(word):
    assert not [text for text in suggest(word, 1) if " " in text]


def test_a_right_word_comes_first_itself():
    assert suggest("kitap")[0] == "kitap"


def test_limit():
    assert [suggest("ktap", limit) for limit in (0, 1, 3)] == [
        suggest("ktap", 9)[:limit] for limit in (0, 1, 3)
    ]
    with pytest.raises(ValueError, match="negative"):
        suggest("ktap", -1)


@pytest.mark.parametrize("word", ["", " ", "qxqxqxqxqx", "книгами", "ev" * 51, "\ud800", "\0"])
def test_nothing_near(word):
    assert suggest(word) == []


def test_threads_and_earlier_calls_change_nothing():
    words = ["ktap", "ogrenciler", "geliyormusun", "Ankaraya", "3de", "okuycam"] * 10
    alone = [suggest(word) for word in reversed(words)][::-1]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(Morphology().suggest, words)) == alone


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    path = tmp_path_factory.mktemp("lexicon") / "words.tsv"
    path.write_text("zımbırdak\nfıştıkla\tVerb\nZorgonya\niZorg\nZORGAN-21\n", "utf-8")
    return Morphology(user_lexicon=path)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("zimbirdagi", "zımbırdağı"),
        ("zımbrdakı", "zımbırdağı"),
        ("fıştıklıycam", "fıştıklayacağım"),
        ("zımbırdakmı", "zımbırdak mı"),
        ("zorgonyada", "Zorgonya'da"),
        ("izorg", "iZorg"),
        ("ZORGAN-21'da", "ZORGAN-21'de"),
        ("zorgan-21", "ZORGAN-21"),
        ("ZOGRAN-21", "ZORGAN-21"),
    ],
)
def test_the_users_words_are_accepted_and_suggested(own, typed, meant):
    assert not own.is_correct(typed)
    assert own.suggest(typed)[0] == meant
    assert all(map(own.is_correct, meant.split()))
    assert meant not in suggest(typed)
