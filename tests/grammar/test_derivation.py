"""Suffixes that make new nouns, adjectives, verbs and adverbs."""

from grammar.forms import check, table


@table("""
    tuzlu          tuz+With              *tuzlulu
    tuzsuz         tuz+Without           *tuzsuzsuz
    gözlükçü       gözlük+Agt            *gözlükçücü
    kitapçık       kitap+Dim
    kadıncağız     kadın+Dim
    bölgesel       bölge+Related         *bölgeselsel
    reçelimsi      reçel+JustLike
    mafyavari      mafya+JustLike
    şehirlerarası  şehir+A3pl+InBetween
    taşlaştı       taş+Become
    evlendi        ev+Acquire
""")
def test_from_nouns(row):
    check(row)


@table("""
    güzellik    güzel+Ness           *güzelliklik
    güzelce     güzel+Ly
    güzelleşti  güzel+Become
    güzeller    güzel+Adj+Noun+A3pl
""")
def test_from_adjectives(row):
    check(row)


@table("""
    okuyucu        oku+Agt                 *okumayıcı
    okunabilirlik  oku+Pass+Able+Aor+Ness
""")
def test_from_verbs(row):
    check(row)


@table("""
    tuzlular     tuz+With+A3pl        *tuzlarlı
    evsizlikten  ev+Without+Ness+Abl  *evdesiz
""")
def test_before_inflection(row):
    check(row)


@table("""
    yalnızlığı   yalnızlık+Acc
    gerçekleşti  gerçekleş+Past
    kavramsal    kavramsal+Adj
    düşüşler     düşüş+A3pl
    uygulamada   uygulama+Loc
    çalışanlar   çalışan+A3pl
    parçacığın   parçacık+Gen
    kararlı      kararlı+Adj
""")
def test_words_in_use_are_lemmas_too(row):
    check(row)


@table("""
    yaşanmazlaştırdı  yaşa+Neg+Aor+Become+Caus  *konuşurlaştı
    okunabilirleşti   oku+Able+Aor+Become
    çalkalandırdı     çalkala+Reflex+Caus
    verilendirdi      veri+Acquire+Caus         ?verilen
    verileşti         veri+Become
    kıpkısa           kıpkısa+Adj               *kımkısa  *kıskısa
    kapkalındı        kapkalın+Adj+Past         *kamkalın
""")
def test_verbs_of_becoming_and_intensives(row):
    check(row)
