"""Verbal nouns, participles and converbs."""

from grammar.forms import check, table


@table("""
    okumak         oku+Inf1             *okumaklar
    okumaktan      oku+Inf1+Abl         *okumağım
    kullanmaktaki  kullan+Inf1+Loc+Rel
    uğramamanız    uğra+Neg+Inf2+P2pl
    gelişi         gel+Inf3+P3sg
""")
def test_verbal_nouns(row):
    check(row)


@table("""
    okuyanlar         oku+PresPart+A3pl
    okuduğum          oku+PastPart+P1sg
    okuduklarımızdan  oku+PastPart+A3pl+P1pl+Abl
    yapacağa          yap+FutPart+Dat
    okunmuş           oku+Pass+Narr+Adj
    yıkılası          yık+Pass+FeelLike
    göresim           gör+FeelLike+P1sg
""")
def test_participles(row):
    check(row)


@table("""
    gelip          gel+AfterDoingSo         *gelipte
    gelerek        gel+ByDoingSo            *gelerekler
    gelince        gel+When
    gelinceye      gel+When+Dat
    geleli         gel+SinceDoingSo
    gelmeden       gel+WithoutHavingDoneSo
    gelmeksizin    gel+WithoutHavingDoneSo
    gelirken       gel+Aor+While            *geldiken
    gelmişçesine   gel+Narr+AsIf
    durmamacasına  dur+Neg+AsIf
""")
def test_converbs(row):
    check(row)


@table("""
    geberesice       geber+Curse          *geberesica
    yıkılasıca       yık+Pass+Curse
    olmayasıcalar    ol+Neg+Curse+A3pl    *olmasıcalar
    duymamazlıktan   duy+Neg+NotState+Abl *duymamezlikten
    çekememezliği    çek+Able+Neg+NotState
""")
def test_curses_and_states_of_not_doing(row):
    check(row)
