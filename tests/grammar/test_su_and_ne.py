"""Su and ne take y where other nouns take s, n or nothing."""

from grammar.forms import check, table


@table("""
    suyu       su+P3sg     ?susu
    suyum      su+P1sg     ?sum
    suyun      su+Gen      ?sunun
    suda       su+Loc      *suyda
    sular      su+A3pl     *suylar
    akarsuyun  akarsu+Gen
""")
def test_su(row):
    check(row)


@table("""
    neyin  ne+Gen
    neyim  ne+P1sg
    nesi   ne+P3sg
    neyi   ne+Acc
    neler  ne+A3pl
""")
def test_ne(row):
    check(row)
