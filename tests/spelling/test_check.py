"""check and deasciify, as a user calls them."""

from trmorph_fst import check, deasciify


def test_a_mistake_has_its_place_and_suggestions():
    [mistake] = check("Dün ogrenciler geldi.")
    assert (mistake.text, mistake.start, mistake.end) == ("ogrenciler", 4, 14)
    assert (mistake.suggestions[0], mistake.sure) == ("öğrenciler", True)


def test_letters_are_restored():
    assert deasciify("Ogrenciler  cok calisti.") == "Öğrenciler  çok çalıştı."
