"""Which word is the predicate. The sentences are model-labelled."""

import pytest

from trmorph_fst import negate_text, tag
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.token import Token
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.negation.edits import edited
from trmorph_fst.spec.predicates import read_predicate_sets
from trmorph_fst.spec.rows import Row, shipped_rows
from trmorph_fst.tagging.sentence import Sentence


def cases(text):
    return pytest.mark.parametrize(
        ("text", "expected"), [line.split(" | ") for line in text.splitlines() if line]
    )


@cases("""
Takımın kaptanı Ayşe Korkmaz. | Takımın kaptanı Ayşe Korkmaz değil.
Yeni komşumuz Ali Gülmez. | Yeni komşumuz Ali Gülmez değil.
Dün bize geldi Ahmet Yılmaz. | Dün bize gelmedi Ahmet Yılmaz.
MÜDÜRÜMÜZ AHMET YILMAZ. | MÜDÜRÜMÜZ AHMET YILMAZ DEĞİL.
Ben Selim. | Ben Selim değilim.
O bir Amerikalıdır. | O bir Amerikalı değildir.
Bakan İstifa Etti | Bakan İstifa Etmedi
Köpeğin adı "Pamuk". | Köpeğin adı "Pamuk" değil.
""")
def test_a_name_is_not_conjugated(text, expected):
    assert negate_text(text) == expected


@cases("""
Yemek hazır, çocuklar. | Yemek hazır değil, çocuklar.
Kapı açık, Ayşe. | Kapı açık değil, Ayşe.
Oda temiz, çok teşekkür ederim. | Oda temiz değil, çok teşekkür ederim.
İyi bir insan o. | İyi bir insan değil o.
Çok soğuk burası. | Çok soğuk değil burası.
Sorun bu. | Sorun bu değil.
İyisin umarım. | İyi değilsin umarım.
Sanırım çorba tuzlu. | Sanırım çorba tuzlu değil.
Gel bakalım. | Gelme bakalım.
Şuna bakalım. | Şuna bakmayalım.
Zor olsa gerek. | Zor olmasa gerek.
Yoruldum, biliyor musun? | Yorulmadım, biliyor musun?
İyi ki geldin. | İyi ki gelmedin.
Şunu söyledi: Yarın geleceğim. | Şunu söylemedi: Yarın geleceğim.
Not: Kapı açık. | Not: Kapı açık değil.
""")
def test_what_stands_around_the_predicate_is_not_it(text, expected):
    assert negate_text(text) == expected


@cases("""
Bu senin. | Bu senin değil.
Toplantı yarın. | Toplantı yarın değil.
Ürün güzel | Ürün güzel değil
Annem varken her şey kolay. | Annem varken her şey kolay değil.
Şu an çok yorgunum. | Şu an çok yorgun değilim.
Ali okumuş bir adam. | Ali okumuş bir adam değil.
O ünlü bir yazar. | O ünlü bir yazar değil.
Gitmem gerek. | Gitmem gerekmiyor.
O işsiz. | O işsiz değil.
""")
def test_a_predicate_with_no_verb(text, expected):
    assert negate_text(text) == expected
    assert [tag(one)[0].negative for one in (text, expected)] == [False, True]


@cases("""
Topu bana at. | Topu bana atma.
Bunu deftere yaz. | Bunu deftere yazma.
Lütfen ara. | Lütfen arama.
Patatesleri soyun. | Patatesleri soymayın.
Kedim aç. | Kedim aç değil.
Saat geç. | Saat geç değil.
En sevdiğim mevsim yaz. | En sevdiğim mevsim yaz değil.
Bu bir at. | Bu bir at değil.
""")
def test_an_imperative_or_a_noun_whichever_the_tagger_says(text, expected):
    *start, last, stop = tag(text)[0]
    likely = [p for p in last.parses if "Imp" in p.tags or p.segments == (last.text,)]
    assert len(likely) > 1
    for parse in likely:
        forced = Token(last.text, last.start, last.end, parse, tuple(last.parses))
        turn = engine_of(default()).text_negator.turn(Sentence(text, (*start, forced, stop)))
        assert edited(text, turn.edits) == expected, parse


@pytest.mark.parametrize(
    "text",
    [
        "Sonuç ve Öneriler",
        "1. Genel Hükümler",
        "Değerli meslektaşlarım,",
        "Gerekli malzemeler:",
        "3 diş sarımsak (ezilmiş)",
        "Yazan: Ayşe Güler",
        "Yatırım fonları ve yabancı fonlar",
        "Sen varken.",
        "Seni ilk gördüğümde.",
        "Eskimiş otel.",
        "Harika!",
        "Seni de.",
        "Bakan, yasanın dokuz.",
        "Herkes geldiğine göre.",
        "Taze meyveler, yeşil sebzeler.",
        "Gelsen de gelmesen de.",
    ],
)
def test_headings_and_fragments_have_none(text):
    assert negate_text(text) == text


@cases("""
Bunu iyi düşün. | Bunu iyi düşünme.
Bunu aklından çıkar. | Bunu aklından çıkarma.
Her sabah erken çıkar. | Her sabah erken çıkmaz.
Ali, uyan. | Ali, uyanma.
Süt iç. | Süt içme.
Artık çok geç. | Artık çok geç değil.
İyi bir doktorum ben. | İyi bir doktor değilim ben.
Dün akşam vardık, kalacağım otele. | Dün akşam varmadık, kalacağım otele.
Takip et! | Takip etme!
Bulun onu! | Bulmayın onu!
Ülke köklü bir geleneğe sahip. | Ülke köklü bir geleneğe sahip değil.
Onun gitmesine izin verme. | Onun gitmesine izin ver.
Ekmek al. | Ekmek alma.
Çay hazır anne. | Çay hazır değil anne.
Bu Ayşe Sever. | Bu Ayşe Sever değil.
Kargo hızlıydı, teşekkürler satıcı. | Kargo hızlı değildi, teşekkürler satıcı.
Beklemek gerekebilir. | Beklemek gerekmeyebilir.
Vazgeç bu işten. | Vazgeçme bu işten.
Bu bir kedi. | Bu bir kedi değil.
Adı Pamuk onun. | Adı Pamuk değil onun.
Okul çantası Ali'nin. | Okul çantası Ali'nin değil.
""")
def test_the_words_around_choose_among_look_alikes(text, expected):
    assert negate_text(text) == expected


def test_the_clitic_follows_the_new_vowel():
    assert negate_text("Okuyamaz da.") == "Okuyabilir de."


def test_a_grammar_without_a_set_gets_the_shipped_one():
    rows = shipped_rows("predicates.tsv")
    older = [row for row in rows if row.cells[0] not in ("predicate-cases", "hedges")]
    assert len(older) < len(rows)
    assert read_predicate_sets(older) == read_predicate_sets(rows)


def test_a_pair_without_its_sign_is_named():
    with pytest.raises(InputError, match=r"predicates\.tsv.*9.*two words with ="):
        read_predicate_sets([Row("predicates.tsv", 9, ["negative-verbs", "gerek"])])
