"""Each tense takes its own set of person endings."""

import pytest
from grammar.forms import check, table

from trmorph_fst import inflect


@table("""
    geldim    gel+Past+A1sg  *geldiyim
    geldik    gel+Past+A1pl  *geldiyiz
    geldiniz  gel+Past+A2pl  *geldisiniz
    gelsek    gel+Desr+A1pl  *gelseyiz
""")
def test_past_and_conditional(row):
    check(row)


@table("""
    geliyorum     gel+Prog1+A1sg  *geliyorm
    geliyoruz     gel+Prog1+A1pl  *geliyork
    gelmişsin     gel+Narr+A2sg
    geleceksiniz  gel+Fut+A2pl
    gelmeliyiz    gel+Neces+A1pl
    gelmekteyim   gel+Prog2+A1sg
""")
def test_other_tenses(row):
    check(row)


@table("""
    geleyim    gel+Opt+A1sg
    gelelim    gel+Opt+A1pl  ?geleyiz
    gel        gel+Imp+A2sg
    geliniz    gel+Imp+A2pl
    gelsinler  gel+Imp+A3pl  *gellersin
    gelsenize  gel+Imp+A2pl
""")
def test_optative_and_imperative(row):
    check(row)


@table("""
    geliyordum    gel+Prog1+Past+A1sg  *geliyorumdu
    gelecekmiş    gel+Fut+Narr
    gelseydi      gel+Desr+Past
    okuduysanız   oku+Past+Cond+A2pl   *okudumsanız
    geldimse      gel+Past+A1sg+Cond
    geliyorlardı  gel+A3pl+Past
    geliyordular  gel+Past+A3pl        *geliyorlardılar
""")
def test_compound_tenses(row):
    check(row)


@table("""
    gelsindi         gel+Imp+A3sg+Past    *gelsindim  *gelsenedi
    gelsinmiş        gel+Imp+A3sg+Narr    *gelsinmişiz
    gelsinlerdi      gel+Imp+A3pl+Past    *gelsindiler
    geliyormuştur    gel+Prog1+Narr+Cop   *geliyordudur
    geliyorlardıysa  gel+Prog1+A3pl+Past+Cond
""")
def test_a_copula_after_an_order_or_a_second_tense(row):
    check(row)


@pytest.mark.parametrize(
    ("tags", "word"),
    [
        ("V;OBLIG;COND;3;SG", "gelmeliyse"),
        ("V;OBLIG;COND;NEG;1;PL", "gelmemeliysek"),
        ("V;OBLIG;COND;PST;1;SG", "gelmeliydiysem"),
        ("Mood=CndNec|Person=2", "gelmeliysen"),
        ("V;IMP;PST;3;SG", "gelsindi"),
        ("V;IMP;NFH;3;PL", "gelsinlermiş"),
    ],
)
def test_inflect_stacks_a_mood_and_a_copula(tags, word):
    assert inflect("gelmek", tags)[0] == word


def test_an_order_to_the_hearer_has_no_past():
    assert inflect("gelmek", "V;IMP;PST;2;SG") == []
