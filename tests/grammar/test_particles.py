"""The question particle, postpositions, and words that take no suffix."""

from grammar.forms import check, table


@table("""
    mı       mi+Ques
    musunuz  mi+Ques+A2pl  *musiniz
    müydü    mi+Ques+Past
    miymiş   mi+Ques+Narr
    midir    mi+Ques+Cop
""")
def test_question(row):
    check(row)


@table("""
    için     için+Postp
    göre     göre+Postp+PCDat
    gibiydi  gibi+Postp+Past
    gibime   gibi+P1sg+Dat
    sonrası  sonra+P3sg
""")
def test_postpositions(row):
    check(row)


@table("""
    veya   veya+Conj   *veyalar
    çünkü  çünkü+Conj  *çünküyü
    her    her+Det
""")
def test_uninflected(row):
    check(row)


@table("""
    geliyor  gel+Prog1  *geliyormu  *geliyormusun
    olsa     ol+Desr    *olsada
    şey      şey+Noun   *herşey  *birşey  *hiçbirşey
    gün      gün+Noun   *hergün  *birgün
""")
def test_written_apart(row):
    check(row)


@table("""
    hemen        hemen+Adverb       *hemenler  *hemeni  *hemendir
    asla         asla+Adverb        ?asladır
    tesadüfendi  tesadüfen+Adverb+Past
    olarak       olarak+Postp       *olaraklar  *olarakım
    rağmen       rağmen+Postp       *rağmenim   *rağmendi
    beridir      beri+Postp+Cop
    ötürüdür     ötürü+Postp+Cop    *ötürüyüm
    birlikteyiz  birlikte+Postp+A1pl
    kadarlık     kadar+Ness         *içinlik
    kadarcık     kadar+Dim
""")
def test_which_particles_are_predicates(row):
    check(row)
