"""The suffix -ki follows a locative, a genitive or a word of time."""

from grammar.forms import check, table


@table("""
    evdeki     ev+Loc+Rel        *evdenki
    evinki     ev+Gen+Rel        *eveki
    benimki    ben+Gen+Rel
    bizimkisi  biz+Gen+Rel+P3sg
    evdekini   ev+Rel+Acc        *evdekiyi
""")
def test_after_a_case(row):
    check(row)


@table("""
    yarınki  yarın+Rel  *masaki
    dünkü    dün+Rel    *dünki
    bugünkü  bugün+Rel  *bugünki
    haftaki  hafta+Rel  *haftakı
    kadarki  kadar+Rel
""")
def test_words_of_time(row):
    check(row)


@table("""
    evdekilerinki       ev+Loc+Rel+A3pl+Gen+Rel
    evdekilerinkindeki  ev+Rel+Rel+Loc+Rel       *evdekiki
""")
def test_cycle(row):
    check(row)


@table("""
    öncekini     önceki+Acc       *öncekiyi
    sonrakine    sonraki+Dat      *sonrakiye
    ötekine      öteki+Dat        *ötekiye
    berikinde    beriki+Loc       *berikide
    aşağıki      aşağıki+Adj      *aşağıkiyi
    geçenkinden  geçenki+Abl      *geçenkiden
    benimkini    ben+Gen+Rel+Acc  *benimkiyi  *benimkim
    eskiyi       eski+Acc
""")
def test_listed_words_keep_their_n(row):
    check(row)
