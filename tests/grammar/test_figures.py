"""Numbers in figures, and other roots known by their shape."""

from grammar.forms import check, table


@table("""
    63'ü         63+Acc         *63'i
    1990'larda   1990+A3pl+Loc  *1990'lerde
    2004'te      2004+Loc       *2004'de
    40'a         40+Dat         *40'e
    100'ü        100+Acc        *100'u
    2000'de      2000+Loc       *2000'da
    1.000.000'u  1.000.000+Acc  *1.000.000'i
    6'ya         6+Dat          *6'a
""")
def test_read_aloud(row):
    check(row)


@table("""
    3'üncü         3+Ord                *3'inci
    2'şer          2+Dist               *2'er
    %25'i          %25+Percent+Acc      *%25'ı
    3,5'ten        3,5+Real+Abl         *3,5'dan
    14.30'da       14.30+Time+Loc       *14.30'de
    29.10.1923'te  29.10.1923+Date+Loc
    3-5            3-5+Range
    1/4'ü          1/4+Ratio
    XIX.           XIX.+Ord
""")
def test_kinds(row):
    check(row)


@table("""
    www.example.com  www.example.com+Web
    ali@example.com  ali@example.com+Web
    ...              ...+Punc
    €                €+Sym
""")
def test_addresses_and_signs(row):
    check(row)
