"""An abbreviation takes suffixes as it is read aloud."""

from grammar.forms import check, table


@table("""
    ABD'ye    ABD+Dat   *ABD'ya  *ABD'e
    TBMM'nin  TBMM+Gen  *TBMM'in
    TL'lik    TL+Ness
    THY'nin   THY+Gen   *THY'nın
    ABD'li    ABD+With  *ABDli
""")
def test_letter_by_letter(row):
    check(row)


@table("""
    NATO'dan  NATO+Abl  *NATO'den
    ODTÜ'ye   ODTÜ+Dat  *ODTÜ'ya
""")
def test_as_a_word(row):
    check(row)


@table("""
    km      km+Noun
    cm'lik  cm+Ness      *cmlik
    Dr.     doktor+Noun
    vb.     vb.+Noun
""")
def test_units_and_titles(row):
    check(row)
