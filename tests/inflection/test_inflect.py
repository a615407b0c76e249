"""The expected forms are model-labelled."""

import pytest

from trmorph_fst import Morphology, analyze, inflect
from trmorph_fst.errors import InputError, LimitError

FORMS = """
kitap | N;LOC;PL;PSS1P | kitaplarımızda
kitap | N;ACC;SG | kitabı
kitap | n;dat;sg;pss3p | kitaplarına
burun | N;NOM;SG;PSS1S | burnum
saat | N;ABL;PL | saatlerden
su | N;GEN;SG | suyun
diş | N;NOM;PL | dişler
zeytinyağı | N;DAT;SG | zeytinyağına
ekmek | N;ACC;SG | ekmeği
güzel | ADJ;DAT;PL | güzellere
güzel | N;NOM;SG | güzel
ben | PRO;DAT | bana
o | PRO;ABL;PL | onlardan
dört | NUM;DAT | dörde
Ankara | N;DAT;SG | Ankara'ya
Zonguldak | PROPN;ACC | Zonguldak'ı
ABD | N;DAT | ABD'ye
1923 | N;LOC | 1923'te
İstanbullu | N;ABL;PL | İstanbullulardan
GELMEK | V;PRS;2;SG;INTR | GELİR MİSİN
kağıt | N;ACC | kağıdı
kâğıt | N;ACC | kâğıdı
çizgili sinek | N;DAT;SG | çizgili sineğe
diş fırçası | N;DAT;SG | diş fırçasına
diş fırçası | N;NOM;PL;PSS1S | diş fırçalarım

gelmek | V;IND;1;SG;PRS;POS;DECL | gelirim
gel | V;IND;1;SG;PRS;NEG;DECL | gelmem
ekmek | V;PST;3;SG | ekti
gitmek | V;IND;1;PL;FUT;POS;DECL | gideceğiz
demek | V;IND;3;SG;PRS;PROG;POS;DECL | diyor
okumak | V;IND;2;SG;PRS;PROG;NEG;INTR | okumuyor musun
görmek | V;IND;2;PL;PST;POS;INTR | gördünüz mü
gelmek | V;IND;1;PL;FUT;POS;INTR | gelecek miyiz
gelmek | V;IND;3;PL;PRS;NEG;INTR | gelmezler mi
gelmek | V;IND;3;PL;PST;PROG;POS;INTR | geliyorlar mıydı
gelmek | V;IND;1;SG;PST;PROG;POS;INTR | geliyor muydum
gelmek | V;OPT;1;PL;INTR | gelelim mi
gelmek | V;IMP | gel
gelmek | V;IMP;2;PL;NEG | gelmeyin
gelmek | V;POT;PRS;NEG;1;SG | gelemem
gelmek | V;OBLIG;1;SG | gelmeliyim
gelmek | V;COND;2;SG | gelsen
gelmek | V;PST;NFH;1;SG | gelmişim
gel | V;NFIN | gelmek
yapmak | V;CAUS;PASS;PST | yaptırıldı
yaptırtmak | V;PST;1;SG | yaptırttım
yardım etmek | V;PRS;PROG;1;SG | yardım ediyorum

öğrenci | N;LGSPEC1;1S;SG;PRS | öğrenciyim
öğrenci | N;LGSPEC1;3P;SG;PRS | öğrenciler
öğrenci | N;LGSPEC1;3P;PL;PST | öğrencilerdi
öğrenci | N;LGSPEC1;1P;PL;LGSPEC2 | öğrencilermişiz
yorgun | ADJ;LGSPEC1;PST;2;SG;NEG;INTR | yorgun değil miydin
meşgul | ADJ;LGSPEC1;PRS;2;SG;POS;INTR | meşgul müsün

zıbırtak | N;ACC;SG | zıbırtağı
zıbıdıklamak | V;PRS;PROG;1;SG | zıbıdıklıyorum
zıbıdıkla | V;FUT;NEG;3;PL | zıbıdıklamayacaklar
ZX-19 | N;DAT | ZX-19'a
yemek | Tense=Past | yedi
Zıbırtak | N;DAT | Zıbırtak'a
"""


@pytest.mark.parametrize(
    ("lemma", "tags", "form"), [line.split(" | ") for line in FORMS.splitlines() if line]
)
def test_the_first_answer(lemma, tags, form):
    assert inflect(lemma, tags)[:1] == [form]


@pytest.mark.parametrize(
    ("lemma", "tags", "forms"),
    [
        ("kitap", "N;LOC;PL", ["kitaplarda"]),
        ("kitap", "Case=Nom|Number=Sing|Person=3", ["kitap"]),
        ("diş", "N;GEN;SG", ["dişin"]),
        ("gelmek", "V;PST;3;PL", ["geldiler"]),
        ("gelmek", "V;PST;NFH;3;SG", ["gelmiş"]),
        ("gelmek", "V;PST;PROG;3;PL", ["geliyorlardı", "geliyordular"]),
        ("gelmek", "V;PRS;PROG;3;PL;INTR", ["geliyorlar mı"]),
        ("gelmek", "V;POT;PRS;NEG;1;SG", ["gelemem", "gelmeyebilirim"]),
        # No such form.
        ("gelmek", "V;LOC", []),
        ("gelmek", "V;IMP;1;SG", []),
        ("gelmek", "V;CAUS;PST", []),
        ("kitap", "N;FUT", []),
        ("kitap", "N;ACC;PST", []),
    ],
)
def test_every_answer(lemma, tags, forms):
    assert inflect(lemma, tags) == forms


WORDS = """
kitaplarımızda evine bana onlardan geliyorum gelmiyorlardı gelmişti gelecekti gelmeliyiz
gelebilir yapılmıştır geldiyse gelirse gelsin gelmek gelmesini geldiğimi gelenlere gelerek
gelmeksizin gelmekteyiz gidiverdi öğrenciydik evdeyim güzeldir Ankara'dan
"""


@pytest.mark.parametrize("word", WORDS.split())
def test_a_words_own_features_give_it_back(word):
    parse = analyze(word)[0]
    assert word in inflect(parse.lemma, parse.feats)


def test_the_users_own_words(tmp_path):
    (tmp_path / "mine.tsv").write_text("zıbırtak\tNoun\thard\nzırt\tVerb\taorist-Hr\n", "utf-8")
    mine = Morphology(user_lexicon=tmp_path / "mine.tsv")
    assert mine.inflect("zıbırtak", "N;ACC") == ["zıbırtakı"]
    assert mine.inflect("zırtmak", "V;PRS") == ["zırtır"]
    assert inflect("zırtmak", "V;PRS") == ["zırtar"]


@pytest.mark.parametrize(
    ("lemma", "tags", "problem"),
    [
        ("kitap", "N;LOCC", r"unknown tag LOCC \(the nearest is LOC\)"),
        ("kitap", "Case=Lok", r"unknown tag Case=Lok \(the nearest is Case=Loc\)"),
        ("kitap", {"Numbr": "Plur"}, r"unknown tag Numbr=Plur \(the nearest is Number=Plur\)"),
        ("kitap", "N;SG;PL", "the tags SG and PL exclude each other"),
        (" ", "N", "the lemma is empty"),
    ],
)
def test_bad_input(lemma, tags, problem):
    with pytest.raises(InputError, match=problem):
        inflect(lemma, tags)


def test_a_lemma_past_the_limit():
    with pytest.raises(LimitError, match="at most 60 letters"):
        inflect("a" * 61, "N;PL")
