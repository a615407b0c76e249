"""The letters y, n, s and ş keep two vowels apart."""

from grammar.forms import check, table


@table("""
    kapıya    kapı+Dat    *kapıa
    okula     okul+Dat    *okulya
    kapının   kapı+Gen    *kapıyın
    kapısı    kapı+P3sg   *kapıı
    okulu     okul+P3sg   *okulsu
    kapıyla   kapı+Ins    ?kapıla
    okulla    okul+Ins    *okulyla
    hastaydı  hasta+Past  *hastaıdı
    okuyacak  oku+Fut     *okuacak
    ikişer    iki+Dist    *ikier
    beşer     beş+Dist    *beşşer
""")
def test_after_a_vowel_only(row):
    check(row)


@table("""
    kapısına   kapı+P3sg+Dat  *kapısıya
    kapısında  kapı+P3sg+Loc  *kapısıda
    kapısıyla  kapı+P3sg+Ins  *kapısınla
    evdekine   ev+Rel+Dat     *evdekiye
""")
def test_n_after_the_third_person(row):
    check(row)


@table("""
    ~camii      cami+P3sg
    camisi      cami+P3sg
    ~sanayiinde sanayi+P3sg+Loc  *sanayiide
""")
def test_loans_that_may_lack_s(row):
    check(row)
