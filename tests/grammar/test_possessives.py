"""The possessor comes after the plural and before the case."""

from grammar.forms import check, table


@table("""
    evim     ev+P1sg
    kapım    kapı+P1sg     *kapıım
    evin     ev+P2sg
    evi      ev+P3sg
    kapımız  kapı+P1pl     *kapıımız
    eviniz   ev+P2pl
    evleri   ev+A3sg+P3pl
    evleri   ev+A3pl+P3sg
    evleri   ev+A3pl+P3pl  *evlerleri
""")
def test_persons(row):
    check(row)


@table("""
    kitaplarım  kitap+A3pl+P1sg  *kitabımlar
    kitabımda   kitap+P1sg+Loc   *kitaptam
    kitabımız   kitap+P1pl
""")
def test_order(row):
    check(row)


@table("""
    annemler   anne+P1sg+Assoc    *masamlar
    teyzemgil  teyze+P1sg+Family  *masamgil
""")
def test_relatives(row):
    check(row)


@table("""
    üzerinde  üzer+P3sg+Loc  *üzerde
""")
def test_nouns_that_need_one(row):
    check(row)
