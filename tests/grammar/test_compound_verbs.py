"""A second verb fused to the first."""

from grammar.forms import check, table


@table("""
    çıkıverdi      çık+Hastily           *çıkaverdi
    gidedur        git+Repeat
    söylenegelmiş  söyle+Pass+EverSince
    bakakaldı      bak+Stay              *bakıkaldı
    düşeyazdı      düş+Almost
    düşmeyegörsün  düş+Neg+Repeat
""")
def test_each(row):
    check(row)


@table("""
    geliverir   gel+Hastily+Aor      *geliverer
    düşeyazar   düş+Almost+Aor       *düşeyazır
    çıkıvermez  çık+Hastily+Neg+Aor
    gelmeyiver  gel+Neg+Hastily
""")
def test_own_aorist_and_negative(row):
    check(row)
