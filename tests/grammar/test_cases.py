"""A noun has one case."""

from grammar.forms import check, table


@table("""
    okul     okul+Nom
    okulu    okul+Acc
    okula    okul+Dat
    okulda   okul+Loc
    okuldan  okul+Abl
    okulun   okul+Gen
    okulla   okul+Ins
    çocukça  çocuk+Equ
""")
def test_each(row):
    check(row)


@table("""
    evden     ev+Abl         *evdeden
    okulda    okul+Loc       *okuldayı
    kapıları  kapı+A3pl+Acc  *kapıyılar
""")
def test_one_only(row):
    check(row)


@table("""
    Araplara    Arap+A3pl+Dat   ?arabalar
    askerlerin  asker+A3pl+Gen  *askerinler
""")
def test_no_plural_after_a_dative_or_genitive(row):
    check(row)
