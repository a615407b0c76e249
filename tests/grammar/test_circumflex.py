"""A circumflex may be left out, but not put just anywhere."""

from grammar.forms import check, table


@table("""
    kâğıt     kâğıt+Nom    *kâğît
    kağıttan  kâğıt+Abl
    rüzgarı   rüzgâr+Acc   *rüzgâri
    resmî     resmî+Adj
    hikayesi  hikâye+P3sg
""")
def test_optional(row):
    check(row)


@table("""
    ilâç     ilaç+Nom
    ahlâkı   ahlak+Acc
    plânlar  plan+A3pl
""")
def test_older_spellings(row):
    check(row)


@table("""
    masa     masa+Nom   *mâsa
    kapılar  kapı+A3pl  *kapılâr
""")
def test_not_on_other_words(row):
    check(row)
