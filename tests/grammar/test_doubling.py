"""Some Arabic loans double their last consonant before a vowel."""

from grammar.forms import check, table


@table("""
    hakkı  hak+Acc  ?hakı
    hissi  his+Acc  *hisi
    affı   af+Acc   ?afı
    reddi  ret+Acc  *reti
    tıbbı  tıp+Acc  *tıppı
    zammı  zam+Acc  *zamı
""")
def test_before_a_vowel(row):
    check(row)


@table("""
    haklar  hak+A3pl  *hakklar
    histe   his+Loc   *hisste
    camı    cam+Acc   *cammı
""")
def test_nowhere_else(row):
    check(row)
