"""The aorist is -Ar after one syllable and -Hr after more, with exceptions."""

from grammar.forms import check, table


@table("""
    yapar     yap+Aor       *yapır
    gider     git+Aor       *gidir
    okur      oku+Aor       *okuyar
    çalışır   çalış+Aor     *çalışar
    yaptırır  yap+Caus+Aor  *yaptırar
""")
def test_regular(row):
    check(row)


@table("""
    alır   al+Aor   ?alar
    bilir  bil+Aor  ?biler
    bulur  bul+Aor  ?bular
    durur  dur+Aor  ?durar
    gelir  gel+Aor  ?geler
    görür  gör+Aor  ?görer
    kalır  kal+Aor  ?kalar
    olur   ol+Aor   ?olar
    ölür   öl+Aor   ?öler
    sanır  san+Aor  ?sanar
    varır  var+Aor
    verir  ver+Aor  ?verer
    vurur  vur+Aor  ?vurar
""")
def test_thirteen_short_verbs(row):
    check(row)


@table("""
    hisseder  hisset+Aor  ?hissedir
    vazgeçer  vazgeç+Aor
    varsayar  varsay+Aor  *varsayır
    öngörür   öngör+Aor   *öngörer
""")
def test_compounds_follow_their_last_verb(row):
    check(row)


@table("""
    gelmem     gel+Neg+Aor+A1sg       *gelmezim
    gelmezsin  gel+Neg+Aor+A2sg
    çalmayız   çal+Neg+Aor+A1pl       *çalmazız
    gelmezdim  gel+Neg+Aor+Past+A1sg
""")
def test_negative(row):
    check(row)
