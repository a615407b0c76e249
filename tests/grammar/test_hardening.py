"""D and C are voiceless after a voiceless consonant."""

from grammar.forms import check, table


@table("""
    kitapta    kitap+Loc      *kitapda
    evde       ev+Loc         *evte
    sınıftan   sınıf+Abl      *sınıfdan
    görüştü    görüş+Past     *görüşdü
    gelmiştir  gel+Narr+Cop   *gelmişdir
    yaptırdı   yap+Caus+Past  *yapdırdı
    sabahtı    sabah+Past     *sabahdı
""")
def test_d(row):
    check(row)


@table("""
    kitapçı   kitap+Agt     *kitapcı
    yolcu     yol+Agt       *yolçu
    yavaşça   yavaş+Ly      *yavaşca
    geldikçe  gel+AsLongAs  *geldikce
""")
def test_c(row):
    check(row)
