"""Sentences and their opposites. The pairs are model-labelled."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import negate_text, tag, tag_tokens
from trmorph_fst.kernel.token import Token
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.negation.edits import edited
from trmorph_fst.tagging.sentence import Sentence


def pairs(text):
    return [tuple(line.split(" | ")) for line in text.splitlines() if line]


BOTH_WAYS = pairs("""
Ali dün okula gitti. | Ali dün okula gitmedi.
Her sabah kahve içerim. | Her sabah kahve içmem.
Biz bu şarkıyı çalarız. | Biz bu şarkıyı çalmayız.
Çocuklar bahçede oynuyor. | Çocuklar bahçede oynamıyor.
Misafirler yarın gelecek. | Misafirler yarın gelmeyecek.
Kardeşim kitabı okumuş. | Kardeşim kitabı okumamış.
Yarın sana gelebilirim. | Yarın sana gelemem.
Bu işi bugün bitirmeliyiz. | Bu işi bugün bitirmemeliyiz.
Kapıyı aç! | Kapıyı açma!
Lütfen buraya gelin. | Lütfen buraya gelmeyin.
Sinemaya gidelim. | Sinemaya gitmeyelim.
Keşke gelseydi. | Keşke gelmeseydi.
Bize çok yardım etti. | Bize çok yardım etmedi.

Geliyor musun? | Gelmiyor musun?
Kitabı okudun mu? | Kitabı okumadın mı?
Onu gördünüz mü? | Onu görmediniz mi?
Çay içer misiniz? | Çay içmez misiniz?
Bu olur mu? | Bu olmaz mı?
Gelir miyim? | Gelmez miyim?
Ali mi geldi? | Ali mi gelmedi?
Geldin, değil mi? | Gelmedin, değil mi?
Neden ağlıyorsun? | Neden ağlamıyorsun?

Evde süt var. | Evde süt yok.
Param vardı. | Param yoktu.
Bahçede bir kedi varmış. | Bahçede bir kedi yokmuş.
Sorunuz var mı? | Sorunuz yok mu?
Sana ihtiyacım vardı. | Sana ihtiyacım yoktu.
Bu işte ben varım. | Bu işte ben yokum.
Tren istasyona vardı. | Tren istasyona varmadı.

Hava güzeldi. | Hava güzel değildi.
Hava güzel. | Hava güzel değil.
Öğrenciyim. | Öğrenci değilim.
Ben öğretmenim. | Ben öğretmen değilim.
Ben çocuğum. | Ben çocuk değilim.
Biz hazırız. | Biz hazır değiliz.
Sen haklısın. | Sen haklı değilsin.
Bu bir kitaptır. | Bu bir kitap değildir.
Bu bir kitap. | Bu bir kitap değil.
Bu benim kitabım. | Bu benim kitabım değil.
Kitap masada. | Kitap masada değil.
Dün evdeydik. | Dün evde değildik.
Adam zenginmiş. | Adam zengin değilmiş.
Geçen yıl Ankara'daydı. | Geçen yıl Ankara'da değildi.
Gelen Ahmet'ti. | Gelen Ahmet değildi.
Doktor musun? | Doktor değil misin?
Müdür meşgul mü? | Müdür meşgul değil mi?
Hava soğuk, değil mi? | Hava soğuk değil, değil mi?
Hava güzel idi. | Hava güzel değil idi.
HAVA GÜZELDİ. | HAVA GÜZEL DEĞİLDİ.

Geldi sonunda beklediğimiz gün. | Gelmedi sonunda beklediğimiz gün.
Seviyorum seni. | Sevmiyorum seni.
Güzeldi o günler. | Güzel değildi o günler.
Çok güzel bu ev. | Çok güzel değil bu ev.
Biliyorum ki yarın gelecek. | Bilmiyorum ki yarın gelecek.
Geldim çünkü hastaydım. | Gelmedim çünkü hastaydım.
Gelirim, yağmur yağarsa. | Gelmem, yağmur yağarsa.

Gelmediğini biliyorum. | Gelmediğini bilmiyorum.
Yağmur yağmazsa geleceğiz. | Yağmur yağmazsa gelmeyeceğiz.
Eve gelir gelmez uyudu. | Eve gelir gelmez uyumadı.
Hiç durmadan çalıştı. | Hiç durmadan çalışmadı.
Okuma saati başladı. | Okuma saati başlamadı.
"Gelmeyeceğim" dedi. | "Gelmeyeceğim" demedi.
Ali geldi (çok yorgundu). | Ali gelmedi (çok yorgundu).
Çok aradım ama kapı kapalı. | Çok aradım ama kapı kapalı değil.
Gelmeden önce ara. | Gelmeden önce arama.
Ne zaman ne istediğini bilir. | Ne zaman ne istediğini bilmez.
Ne var ki herkes geldi. | Ne var ki herkes gelmedi.
""")

# The opposite of the opposite is another sentence.
ONE_WAY = pairs("""
Ne Ali ne Ayşe geldi. | Hem Ali hem Ayşe geldi.
Ne aradı ne de sordu. | Hem aradı hem de sordu.
Ne çay ne kahve içmedi. | Hem çay hem kahve içti.
Anlamış değilim. | Anlamışım.
Yarın gelemeyebilirim. | Yarın gelebilirim.
Değilim. | Öyleyim.
Film "güzel" değildi. | Film "güzel"di.
""")


@pytest.mark.parametrize(("positive", "negative"), BOTH_WAYS)
def test_each_turns_into_the_other(positive, negative):
    assert negate_text(positive) == negative
    assert negate_text(negative) == positive
    assert [tag(text)[0].negative for text in (positive, negative)] == [False, True]


@pytest.mark.parametrize(("negative", "positive"), ONE_WAY)
def test_negatives_that_turn_one_way(negative, positive):
    assert negate_text(negative) == positive
    assert [tag(text)[0].negative for text in (positive, negative)] == [False, True]


@pytest.mark.parametrize(
    ("text", "single"),
    [
        ("Gelmedi değil.", "Gelmedi."),
        ("Bilmiyor değilim.", "Bilmiyorum."),
        ("Sorun yok değil.", "Sorun yok."),
    ],
)
def test_two_negations_make_a_positive(text, single):
    assert not tag(text)[0].negative
    assert negate_text(text) == single


@pytest.mark.parametrize(
    "text", ["Ne aldın, ne verdin?", "Amacım gelmemekti.", "Bisikletsiz geldi."]
)
def test_what_only_looks_negative(text):
    assert not tag(text)[0].negative


@pytest.mark.parametrize(
    "text",
    [
        "Merhaba!",
        "Evet.",
        "Güzel bir gün",
        "Kırmızı kalem.",
        "Ali ve Ayşe",
        "Okul bahçesi",
        "İyi günler!",
        "Okuma saati",
        "1923",
        "...",
        "",
        " \n",
    ],
)
def test_no_predicate(text):
    assert negate_text(text) == text
    assert not any(sentence.negative for sentence in tag(text))


def test_an_empty_sentence_is_not_negative():
    assert not tag_tokens([]).negative


def test_every_other_character_stays():
    text = "\ufeff  Ali\u00a0geldi.\r\n\r\n\tC\u0327ocuk  koşuyor 🙂 !  Merhaba.\n"
    assert negate_text(text) == text.replace("geldi", "gelmedi").replace("koşuyor", "koşmuyor")


def test_an_unknown_verb_is_guessed():
    assert negate_text("Onu dün zıbıdıkladım.") == "Onu dün zıbıdıklamadım."


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Misafirler yarın gelecek.", "Misafirler yarın gelmeyecek."),
        ("Çay içer misiniz?", "Çay içmez misiniz?"),
        ("Ben öğretmenim.", "Ben öğretmen değilim."),
        ("Hava güzel değil.", "Hava güzel."),
        ("Param vardı.", "Param yoktu."),
        ("Eve gelmezlerdi.", "Eve gelirlerdi."),
    ],
)
def test_whichever_parse_the_tagger_gives_the_predicate(text, expected):
    *start, last = [token for token in tag(text)[0] if token.text.isalpha() and token.lemma != "mi"]
    rest = [token for token in tag(text)[0] if token.start > last.start]
    assert len(last.parses) > 1
    for parse in last.parses:
        forced = Token(last.text, last.start, last.end, parse, tuple(last.parses))
        edits = (
            engine_of(default()).text_negator.turn(Sentence(text, [*start, forced, *rest])).edits
        )
        assert edited(text, edits) == expected, parse


WORDS = "ne de değil değildi mi musun var yoktu idi ise ki ama geldi gelir gelmez"
WORDS += ' güzel Ali 3 , . ? " ( )'


@given(st.lists(st.sampled_from(WORDS.split()), max_size=8), st.booleans())
def test_edits_never_overlap(words, every_verb):
    for sentence in tag(" ".join(words)):
        edits = engine_of(default()).text_negator.turn(sentence, every_verb).edits
        places = [place for edit in edits for place in edit[:2]]
        assert places == sorted(places)
