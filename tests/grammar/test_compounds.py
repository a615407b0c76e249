"""Compounds that end in a possessive."""

from grammar.forms import check, table


@table("""
    zeytinyağı    zeytinyağı+Nom       *zeytinyağ
    zeytinyağını  zeytinyağı+Pnon+Acc  *zeytinyağıyı
    yeryüzünde    yeryüzü+Pnon+Loc     *yeryüzüde
    gözaltına     gözaltı+Pnon+Dat
    içişlerine    içişleri+Dat         *içişleriye
""")
def test_keep_it_before_a_case(row):
    check(row)


@table("""
    zeytinyağları  zeytinyağı+A3pl  *zeytinyağılar
    zeytinyağım    zeytinyağı+P1sg  *zeytinyağısı
    zeytinyağlı    zeytinyağı+With  *zeytinyağılı
    ipuçları       ipucu+A3pl       *ipucular
""")
def test_lose_it_before_other_suffixes(row):
    check(row)


@table("""
    ayakkabıyı   ayakkabı+Acc
    ayakkabılar  ayakkabı+A3pl  *ayakkapları
""")
def test_fused_into_plain_nouns(row):
    check(row)
