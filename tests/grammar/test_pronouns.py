"""Pronouns and their irregular forms."""

from grammar.forms import check, table


@table("""
    bana     ben+Dat
    sana     sen+Dat
    benim    ben+Gen
    bizim    biz+Pron+Gen
    seninle  sen+Ins
    bizimle  biz+Ins
    sizlere  siz+Dat
    bensiz   ben+Without
    beni     ben+Acc       ?bandın
""")
def test_personal(row):
    check(row)


@table("""
    onu     o+Acc      ?oyu
    ona     o+Dat      ?oya
    bunlar  bu+A3pl    ?bular
    şunda   şu+Loc     *şuda
    onunla  o+Ins      ?oyla
    onsuz   o+Without  *osuz
""")
def test_pointing(row):
    check(row)


@table("""
    kendimde     kendi+P1sg+Loc
    kendine      kendi+P3sg+Dat    *kendiye
    kendisini    kendi+P3sg+Acc
    birbirimize  birbiri+P1pl+Dat
    hepimiz      hep+P1pl          *hepim
    hepsini      hepsi+Acc         *hepsiyi
    hiçbirine    hiçbiri+Dat       *hiçbiriye
    kiminle      kim+Ins
    neredesin    nere+Loc+A2sg
    hangimiz     hangi+P1pl
    herkeste     herkes+Loc
""")
def test_others(row):
    check(row)
