"""A low vowel rises before -Hyor, and in de- and ye- before y."""

from grammar.forms import check, table


@table("""
    başlıyor     başla+Prog1     *başlayor
    destekliyor  destekle+Prog1  *destekleyor
    söylüyor     söyle+Prog1     *söyliyor
    oynuyor      oyna+Prog1      *oynıyor
    gelmiyor     gel+Neg+Prog1   *gelmeyor
    görmüyor     gör+Neg+Prog1   *görmiyor
""")
def test_before_the_progressive(row):
    check(row)


@table("""
    diyor    de+Prog1         *deyor
    diyecek  de+Fut           *deyecek
    deyip    de+AfterDoingSo  *diyip
    yiyecek  ye+Fut           *yeyecek
    yiyip    ye+AfterDoingSo  *yeyip
    dedi     de+Past          ?didi
""")
def test_de_and_ye(row):
    check(row)


@table("""
    başlayacak  başla+Fut         *başlıyacak
    gelmeyen    gel+Neg+PresPart  *gelmiyen
""")
def test_nowhere_else(row):
    check(row)
