"""Each tense takes its own set of person endings."""

from grammar.forms import check, table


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
