"""Any nominal can be a predicate."""

from grammar.forms import check, table


@table("""
    doktorum     doktor+Pres+A1sg
    hastayım     hasta+Pres+A1sg   *hastaım
    doktorsun    doktor+Pres+A2sg
    doktordur    doktor+Cop+A3sg
    hastayız     hasta+A1pl
    doktorsunuz  doktor+A2pl
    evdeler      ev+Loc+Pres+A3pl
""")
def test_present(row):
    check(row)


@table("""
    doktordum       doktor+Past+A1sg  *doktorduyum
    hastaydık       hasta+Past+A1pl   *hastaydıyız
    doktormuşsunuz  doktor+Narr+A2pl  *doktormuşnuz
    hastaysa        hasta+Cond
    çocukken        çocuk+While       *çocukkan
""")
def test_tenses(row):
    check(row)


@table("""
    evdeydiler  ev+Past+A3pl
    evdelerdi   ev+A3pl+Past  *evdelerdiler
""")
def test_plural_on_either_side(row):
    check(row)


@table("""
    idi         i+Past
    imişsin     i+Narr+A2sg
    isek        i+Cond+A1pl      ?iseyiz
    iken        i+While
    değilim     değil+A1sg
    değildiler  değil+Past+A3pl  ?değiliyor
""")
def test_as_a_word(row):
    check(row)
