"""check, as a user calls it."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from unicodedata import normalize

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import Morphology, TrmorphError, check
from trmorph_fst.spec.orthography import Orthography
from trmorph_fst.spec.rows import Row


def fixes(text, **options):
    return [(m.text, m.kind, *m.suggestions[:1]) for m in check(text, **options)]


def test_a_mistake_has_its_place_kind_reason_and_suggestions():
    [mistake] = check("Dün ogrenciler geldi.")
    assert (mistake.text, mistake.start, mistake.end) == ("ogrenciler", 4, 14)
    assert (mistake.kind, mistake.suggestions[0], mistake.sure) == ("letters", "öğrenciler", True)
    assert mistake.reason == "The word lacks its Turkish letters, or has the wrong ones."


@pytest.mark.parametrize(
    ("text", "typed", "kind", "meant"),
    [
        ("Bende geldim.", "Bende", "de", "Ben de"),
        ("Oda bizimle gelecek.", "Oda", "de", "O da"),
        ("Gelsede gelmese de olur.", "Gelsede", "de", "Gelse de"),
        ("Kitabınıda getir.", "Kitabınıda", "de", "Kitabını da"),
        ("Ev de yağ kalmamış.", "Ev de", "de", "Evde"),
        ("Yıllardır Ankara da yaşıyor.", "Ankara da", "de", "Ankara'da"),
        ("Yıllardır Ankara' da yaşıyor.", "Ankara' da", "de", "Ankara'da"),
        ("Babam 1946 da doğdu.", "1946 da", "de", "1946'da"),
        ("Çocuklar sokak ta oynuyor.", "sokak ta", "de", "sokakta"),
        ("Gidip te dönmemek var.", "Gidip te", "de", "Gidip de"),
        ("Yarın ki maç iptal oldu.", "Yarın ki", "ki", "Yarınki"),
        ("Evde ki hesap çarşıya uymaz.", "Evde ki", "ki", "Evdeki"),
        ("Ona dedimki gelme.", "dedimki", "ki", "dedim ki"),
        ("Sen de geliyormusun?", "geliyormusun", "mi", "geliyor musun"),
        ("Yarın geliyor mi?", "geliyor mi", "mi", "geliyor mu"),
        ("Kalem güzel mı?", "güzel mı", "mi", "güzel mi"),
        ("Bu normal mı?", "normal mı", "mi", "normal mi"),
        ("Çay yada kahve içer.", "yada", "de", "ya da"),
        ("Güzel Türkçe'nin kuralları.", "Türkçe'nin", "apostrophe", "Türkçenin"),
        ("Orada Türk'ler yaşar.", "Türk'ler", "apostrophe", "Türkler"),
        ("Dün Ankaraya gittik.", "Ankaraya", "apostrophe", "Ankara'ya"),
        ("Başkent Ankaradır.", "Ankaradır", "apostrophe", "Ankara'dır"),
        ("-Nerdesin?", "Nerdesin", "spelling", "Neredesin"),
        ("İkisi yanyana oturdu.", "yanyana", "space", "yan yana"),
        ("Hiç bir şey bilmiyor.", "Hiç bir", "space", "Hiçbir"),
        ("Bu Ankara nın en eski evi.", "Ankara nın", "space", "Ankara'nın"),
        ("Ev deki masa kırık.", "Ev deki", "space", "Evdeki"),
        ("Yeni laboratuar açıldı.", "laboratuar", "spelling", "laboratuvar"),
        ("Bu yıl Turkiye kazandı.", "Turkiye", "letters", "Türkiye"),
        ("Bu sekilde olmaz.", "sekilde", "letters", "şekilde"),
        ("Yarın izmir'e gidiyoruz.", "izmir'e", "capital", "İzmir'e"),
    ],
)
def test_a_mistake_in_its_sentence(text, typed, kind, meant):
    assert fixes(text) == [(typed, kind, meant)]
    assert check(text.replace(typed, meant)) == []


@pytest.mark.parametrize(
    "text",
    [
        "Kitabın bende kaldı.",
        "Bu oda çok küçük.",
        "Okul da ev de çok uzak.",
        "Ankara da İzmir de büyük şehirlerdir.",
        "Öyle yoruldum ki hemen uyudum.",
        "Kalemi masaya bıraktı.",
        "Bu durum normal mi?",
        "Gelen müdür çok genç.",
        "Ta uzaktan gelmiş, ta ki onu görene dek yürümüş.",
        "Bu bir çok uluslu şirket.",
        "Bunu Zorbak de Zorbelle yazdı.",
        "Leonardo da Vinci ve Charles de Gaulle hakkında yazdı.",
        "Ev 90 m² ve havada CO2 var; x ile y eşit, 5 μm kalın.",
        "Ali \"Sefiller\"i (1862)'de 25 °C'de ve 5 $'lık bir ışıkla okudu.",
    ],
)
def test_right_text_passes(text):
    assert check(text) == []


def test_the_neighbours_rank_the_suggestions():
    assert fixes("Bir bardak çsy içtim.")[0][2] == "çay"
    assert fixes("İki doğru arasında dik aci var.")[0][2] == "açı"
    assert fixes("Çok aci çekiyor.")[0][2] == "acı"


def test_right_words_among_stripped_ones_are_restored():
    found = fixes("Oraya sik sik gidiyorum cunku cok guzel.")
    assert [meant for *_, meant in found] == ["sık", "sık", "çünkü", "çok", "güzel"]


@pytest.mark.parametrize(
    ("text", "hidden"),
    [
        ("Seçimi Al Gore kaybetti.", {"Gore": "name"}),
        ("Al Gore seçimi kaybetti.", {"Gore": "name"}),
        ("Dün Zorbakent ve BSkyB anlaştı.", {"Zorbakent": "name", "BSkyB": "name"}),
        ("Bunun için mod_perl ve no-cache gerekir.", {"mod_perl": "name", "no-cache": "foreign"}),
        ("Buna information denir.", {"information": "foreign"}),
        (
            "Şarkı once upon the cok old time diye başlar.",
            dict.fromkeys(("once", "upon", "the", "cok", "old"), "foreign"),
        ),
    ],
)
def test_names_and_foreign_words_are_hidden_unless_asked_for(text, hidden):
    assert check(text) == []
    found = check(text, names=True)
    assert {mistake.text: mistake.kind for mistake in found} == hidden
    assert not any(mistake.sure for mistake in found)


@pytest.mark.parametrize(
    "text",
    [
        "Bu yıl Turkiye kazandı.",
        "Bunun dekonstrüktivizmasyonlarını bilmiyorum.",
        "Boyu 18cm'dir ve 800m koşar.",
        "Dosya src/ogrenciler içinde, adı ogrenci_listesi.",
        "Şarkı 15th sırada, cdlik kutuda.",
        "Ucar bir şehirdir.",
        "Duran Duran 'ın şarkısı.",
        "Bu ogren-\nciler geldi.",
    ],
)
def test_what_may_be_meant_is_never_sure(text):
    assert not any(mistake.sure for mistake in check(text, names=True))


def test_offsets_are_those_of_the_text_as_given():
    text = normalize("NFD", "\ufeffDün öğrencilr geldi.\r\n\r\nEv\u00a0de yağ kalmamış.")
    found = check(text)
    assert [text[m.start : m.end] for m in found] == [normalize("NFD", "öğrencilr"), "Ev\u00a0de"]
    assert [m.suggestions[0] for m in found] == ["öğrenciler", "Evde"]


def test_options():
    assert len(check("kalm", limit=1)[0].suggestions) == 1 < len(check("kalm")[0].suggestions)
    with pytest.raises(ValueError, match="limit"):
        check("ktap", limit=0)
    with pytest.raises(ValueError, match="unknown markup"):
        check("ktap", markup="latex")


def test_the_users_words_are_right_and_are_suggested(tmp_path):
    (tmp_path / "words.tsv").write_text("zımbırdak\nyada\nZORGAN-21\n", "utf-8")
    own = pickle.loads(pickle.dumps(Morphology(user_lexicon=tmp_path / "words.tsv")))
    found = own.check("Bu zımbırdağı ve yada taşını ZOGRAN-21 ile zimbirdaga götür.")
    assert [mistake.suggestions[0] for mistake in found] == ["ZORGAN-21", "zımbırdağa"]


def test_threads_earlier_calls_and_changed_results_change_nothing():
    texts = ["Bende geldim.", "Ev de ktap var.", "cok aci", "Al Gore geldi mi"] * 5
    check(texts[1])[0].suggestions.clear()
    alone = [check(text) for text in reversed(texts)][::-1]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(Morphology().check, texts)) == alone


WORDS = "ev de ki mi ta Ben bende hiç bir cok Ali 3 the nın İ I ß ǅ ﬁ"
PIECES = [*WORDS.split(), *"'\".?-\n\u0307\u00ad"]


@settings(max_examples=300)
@given(st.text(max_size=30) | st.lists(st.sampled_from([*PIECES, *" " * 20])).map("".join))
def test_any_text_gives_mistakes_in_order_and_in_place(text):
    found = check(text, names=True)
    assert all(m.text == text[m.start : m.end] != "" for m in found)
    assert all(one.end <= other.start for one, other in pairwise(found))
    assert all(m.suggestions for m in found if m.sure)


@pytest.mark.parametrize(
    ("cells", "problem"),
    [
        (["simbol", "x"], "unknown kind simbol .the nearest is symbol"),
        (["symbol", "["], "bad pattern"),
        (["clitic", "de"], "expected these columns"),
        (["one-word", "(hiç) bir", "hiçbir"], "must start with a plain word"),
        (["one-word", "hiç bir", r"hiçbir\1"], "bad replacement"),
    ],
)
def test_a_bad_row_of_orthography_is_named(cells, problem):
    with pytest.raises(TrmorphError, match=f"orthography.tsv:9: .*{problem}"):
        Orthography([Row("orthography.tsv", 9, cells)])
