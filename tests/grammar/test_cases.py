"""A noun has one case."""

from grammar.forms import check, table

from trmorph_fst import analyze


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


def test_a_language_is_no_equative_of_its_people():
    def is_equative_name(word):
        return any({"Prop", "Equ"} <= set(parse.tags) for parse in analyze(word))

    assert all(map(is_equative_name, ["Yunanlarca", "Türklerce", "TBMM'ce"]))
    assert not any(map(is_equative_name, ["Yunanca", "Türkçe", "Türk'çe"]))
