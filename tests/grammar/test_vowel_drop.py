"""Some roots lose their last vowel."""

from grammar.forms import check, table


@table("""
    burnu   burun+Acc  ?burunu
    resme   resim+Dat  *resime
    şehrin  şehir+Gen  *şehirin
    kaybı   kayıp+Acc  *kayıbı  *kaypı
    vakti   vakit+Acc  *vakiti  *vakdi
    kastı   kasıt+Acc  *kasdı
    ritmi   ritim+Acc  *ritimi
    oğlum   oğul+P1sg
""")
def test_nouns(row):
    check(row)


@table("""
    burunda   burun+Loc   *burnda
    şehirler  şehir+A3pl  *şehrler
""")
def test_only_before_a_vowel(row):
    check(row)


@table("""
    sorunu  sorun+Acc  *sornu
    koyunu  koyun+Acc
    ~koynu  koyun+Acc
""")
def test_regular_roots(row):
    check(row)


@table("""
    çevrilir  çevir+Pass+Aor  *çevirilir
    çevirir   çevir+Aor       *çevrir
    savruldu  savur+Pass      *savuruldu
""")
def test_verbs_before_the_passive(row):
    check(row)


@table("""
    ~içerde   içeri+Loc      *içerye
    ~dışardan dışarı+Abl
    ~ilerdeki ileri+Loc+Rel
""")
def test_words_of_place(row):
    check(row)
