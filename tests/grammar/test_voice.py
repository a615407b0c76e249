"""Reciprocal or reflexive, then causatives, then the passive."""

from grammar.forms import check, table


@table("""
    yaptır        yap+Caus            *yapıtır
    okuttu        oku+Caus+Past       *okudurdu
    oturttu       otur+Caus           *oturdurdu
    bitirdi       bit+Caus            *bittirdi
    düşürdü       düş+Caus            *düştürdü
    korkuttu      kork+Caus           *korkturdu
    çıkardı       çık+Caus            *çıktırdı
    dedirtti      de+Caus+Caus
    yaptırttırdı  yap+Caus+Caus+Caus  *yaptırdırdı
    getirdi       getir+Past          *geldirdi
    başvurdurdu   başvur+Caus         *başvurttu
    vazgeçirdi    vazgeç+Caus         *vazgeçtirdi
""")
def test_causative(row):
    check(row)


@table("""
    yapıldı     yap+Pass       ?yapındı
    okundu      oku+Pass       *okuludu
    alındı      al+Pass
    denildi     de+Pass+Pass
    yaptırıldı  yap+Caus+Pass  *yapıldırmak
""")
def test_passive(row):
    check(row)


@table("""
    bakıştılar  bak+Recip
    öpüştürdü   öp+Recip+Caus
    gülüştük    gül+Recip      *yatıştışmak
    giyindi     giy+Reflex
    örtündü     ört+Reflex
""")
def test_reciprocal_and_reflexive(row):
    check(row)
