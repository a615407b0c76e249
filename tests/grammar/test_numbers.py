"""Number words."""

from grammar.forms import check, table


@table("""
    dördü      dört+Card+Acc  *dörtü
    dördüncü   dördüncü+Ord   *dörtüncü
    kırkı      kırk+Acc       *kırğı
    altışar    altı+Dist      *altıar
    dörder     dört+Dist
    ikişerden  iki+Dist+Abl
    binlerce   binlerce+Num
""")
def test_simple(row):
    check(row)


@table("""
    kırkaltı       kırkaltı+Card     *altıkırk
    ikibinüçüncü   ikibinüçüncü+Ord
    yüzyirmibeşte  yüzyirmibeş+Loc   *yirmiotuz
    birbuçuk       birbuçuk+Num
    ~Yirmibeş'te   yirmibeş+Loc      ?Yirmibeş'de
""")
def test_written_as_one(row):
    check(row)
