"""The negative -mA, ability -YAbil and inability -YAmA."""

from grammar.forms import check, table


@table("""
    gelmedi     gel+Neg+Past  *gelmemedi
    yapılmadı   yap+Pass+Neg  ?yapmalındı
    gelmeyecek  gel+Neg+Fut   *gelecekme
""")
def test_negative(row):
    check(row)


@table("""
    gelebilir       gel+Able+Aor                   *gelebiler
    gelemedi        gel+Able+Neg+Past              *gelebilmedi
    gelmeyebilir    gel+Neg+Able
    gelemeyebilir   gel+Able+Neg+Able              *gelebilebilir
    gelemeyeceğimi  gel+Able+Neg+FutPart+P1sg+Acc
""")
def test_ability(row):
    check(row)
