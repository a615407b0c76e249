"""A suffix takes its vowels from the vowel before it."""

from grammar.forms import check, table


@table("""
    evler        ev+A3pl         *evlar
    okullar      okul+A3pl       *okuller
    gözde        göz+Loc         *gözda
    kıza         kız+Dat         *kıze
    kitaplardan  kitap+A3pl+Abl  *kitaplarden
""")
def test_two_way(row):
    check(row)


@table("""
    kızımız     kız+P1pl       *kızimiz  *kızumuz
    evimiz      ev+P1pl        *evümüz  *evımız
    okulumuz    okul+P1pl      *okulımız  *okulümüz
    gözümüz     göz+P1pl       *gözimiz  *gözumuz
    gözlerimiz  göz+A3pl+P1pl  *gözlerümüz
""")
def test_four_way(row):
    check(row)


@table("""
    saati      saat+Acc    *saatı
    alkolü     alkol+Acc   *alkolu  *alkoli
    harfler    harf+A3pl   *harflar
    ideale     ideal+Dat   *ideala
    normaldir  normal+Cop  *normaldır
    viraldi    viral+Past  *viraldı
    kanalı     kanal+Acc   *kanali
""")
def test_loans_with_front_vowels(row):
    check(row)


@table("""
    geliyor     gel+Prog1       *geliyör
    geliyordu   gel+Prog1+Past  *geliyordi
    okurken     oku+While       *okurkan
    okuldaki    okul+Loc+Rel    *okuldakı
    okuyabilir  oku+Able+Aor    *okuyabılır
""")
def test_suffixes_that_do_not_change(row):
    check(row)
