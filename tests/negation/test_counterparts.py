"""Words that fit one polarity only. The sentences are model-labelled."""

import pytest

from trmorph_fst import negate_text
from trmorph_fst.errors import InputError
from trmorph_fst.spec.counterparts import read_counterparts
from trmorph_fst.spec.rows import Row


def cases(text):
    return pytest.mark.parametrize(
        ("text", "expected"), [line.split(" | ") for line in text.splitlines() if line]
    )


@cases("""
Kimse gelmedi. | Biri geldi.
KİMSE GELMEDİ. | BİRİ GELDİ.
Evde hiç kimse yok. | Evde biri var.
Bunu kimseye söyleme. | Bunu birine söyle.
Hiç kimse hiçbir şey bilmiyor. | Biri bir şey biliyor.
Kitapların hiçbirini okumadım. | Kitapların birini okudum.
Hiçbirimiz hazır değiliz. | Hepimiz hazırız.
Gelmedi kimse. | Geldi biri.
Kimsenin geldiğini görmedim. | Birinin geldiğini gördüm.
Tren çoktan kalktı. | Tren henüz kalkmadı.
Hem Ali hem Ayşe geldi. | Ne Ali ne Ayşe geldi.
""")
def test_a_word_gives_way_to_its_counterpart(text, expected):
    assert negate_text(text) == expected


@cases("""
Onu hiç sevmedim. | Onu sevdim.
Hiç iyi değil. | İyi.
Henüz İzmir'e varmadık. | İzmir'e vardık.
Asla hiçbir şey söylemem. | Bir şey söylerim.
Hiç, hiç sevmedim. | Sevdim.
Hiç "iyi" değil. | "İyi".
Sevmedim hiç. | Sevdim.
"Hiç gelmedi." | "Geldi."
Bu göl hiçbir zaman donmaz. | Bu göl donar.
Daha gelmedi. | Geldi.
Farkında bile değildim. | Farkındaydım.
Kapı bir türlü açılmadı. | Kapı açıldı.
""")
def test_a_word_goes_with_its_space_and_hands_on_its_capital(text, expected):
    assert negate_text(text) == expected


@cases("""
Hiç Paris'e gitmedin mi? | Hiç Paris'e gittin mi?
Kimse yok mu? | Kimse var mı?
Hiç durmadan konuşmadı. | Hiç durmadan konuştu.
Hiç aramadı ama ben kızmadım. | Hiç aramadı ama ben kızdım.
"Asla!" demedi. | "Asla!" dedi.
Yağmur yağsa bile gitmem. | Yağmur yağsa bile giderim.
Pek çok kişi gelmedi. | Pek çok kişi geldi.
Daha hızlı koşmadı. | Daha hızlı koştu.
Bir daha gelme. | Bir daha gel.
Babam bile geldi. | Babam bile gelmedi.
Hem ucuz hem güzel bir ev aldı. | Hem ucuz hem güzel bir ev almadı.
""")
def test_a_word_that_does_not_lean_on_the_predicate_stays(text, expected):
    assert negate_text(text) == expected


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("negativ\tasla\t-", "the nearest is negative"),
        ("negative\tasla", "expected these columns"),
        ("negative\tasla|\t-", "expected words"),
        ("negative\thiç*bir\t-", "expected words"),
        ("negative\thiçbiri*\tbiri", "must both end in"),
    ],
)
def test_a_bad_row_is_named(line, message):
    with pytest.raises(InputError, match=f"counterparts.tsv.*7.*{message}"):
        read_counterparts([Row("counterparts.tsv", 7, line.split("\t"))])
