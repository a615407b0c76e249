"""Names take inflections after an apostrophe, and derivations without one."""

from grammar.forms import check, table


@table("""
    Ankara'ya    Ankara+Prop+Dat  *Ankaraya  *Ankara'a
    İzmit’te     İzmit+Loc        *İzmit'de
    Zonguldak'a  Zonguldak+Dat    ?Zonguldağ'a  *Zonguldağa
    Defne'm      Defne+P1sg
    Ahmet'ti     Ahmet+Past       *Ahmet'di
""")
def test_apostrophe(row):
    check(row)


@table("""
    İstanbullu     İstanbul+With      *İstanbul'lu
    İstanbulludan  İstanbul+With+Abl
    Ahmetler       Ahmet+A3pl
    Ahmetgil       Ahmet+Family
    Ayşeciğim      Ayşe+Dim+P1sg
""")
def test_derived(row):
    check(row)


@table("""
    Türkçesi     Türkçe+P3sg
    Almanlara    Alman+A3pl+Dat
    Fransızın    Fransız+Gen
    İngilizceyi  İngilizce+Acc
""")
def test_peoples_and_languages(row):
    check(row)


@table("""
    Nişantaşı'na   Nişantaşı+Dat           *Nişantaşı'ya
    Beyoğlu'nda    Beyoğlu+Loc             *Beyoğlu'da
    Belediyesi'ne  belediye+Prop+P3sg+Dat
    İnönü'ye       İnönü+Dat
""")
def test_ending_in_a_possessive(row):
    check(row)


@table("""
    Google'ın    Google+Gen
    Bordeaux'ya  Bordeaux+Dat
    Kemal'e      Kemal+Dat
    Gökalp'in    Gökalp+Gen    *Gökalp'ın
""")
def test_by_sound(row):
    check(row)
