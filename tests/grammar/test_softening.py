"""A final p, ç, t or k is voiced before a vowel, unless the root resists."""

from grammar.forms import check, table


@table("""
    kitabı    kitap+Acc    *kitapı
    ağacı     ağaç+Acc     *ağaçı
    kanadı    kanat+Acc    *kanatı
    çocuğu    çocuk+Acc    *çocuku
    rengi     renk+Acc     *renki  *renği
    kataloğu  katalog+Acc  *katalogu
    ucu       uç+Acc       *uçu
    gencin    genç+Gen     *gençin
    gidiyor   git+Prog1    *gitiyor
    kaybeder  kaybet+Aor   *kaybeter
""")
def test_soft_roots(row):
    check(row)


@table("""
    hukuku       hukuk+Acc       *hukuğu
    topu         top+Acc         *tobu
    cenneti      cennet+Acc      *cennedi
    paketi       paket+Acc       *pakedi
    mahkumiyeti  mahkûmiyet+Acc  *mahkumiyedi
    evrakı       evrak+Acc       *evrağı
    bırakıyor    bırak+Prog1     *bırağıyor
""")
def test_hard_roots(row):
    check(row)


@table("""
    kitaplar  kitap+A3pl  *kitablar
    günlük    günlük+Nom  *günlüğ
    gitmek    git+Inf1    *gidmek
""")
def test_only_before_a_vowel(row):
    check(row)


@table("""
    geleceğim  gel+Fut+A1sg       *gelecekim
    geldiğim   gel+PastPart+P1sg  *geldikim
    güzelliği  güzel+Ness+Acc     *güzelliki
""")
def test_suffixes_in_k(row):
    check(row)
