"""A word gets each of its readings, once."""

import pytest

from trmorph_fst import analyze


def test_the_eight_parses_of_alın():
    assert set(map(str, analyze("alın"))) >= {
        "alın[Noun]+[A3sg]+[Pnon]+[Nom]",
        "al[Noun]+[A3sg]+Hn[P2sg]+[Nom]",
        "al[Noun]+[A3sg]+[Pnon]+NHn[Gen]",
        "al[Adj]-[Noun]+[A3sg]+Hn[P2sg]+[Nom]",
        "al[Adj]-[Noun]+[A3sg]+[Pnon]+NHn[Gen]",
        "alın[Verb]+[Pos]+[Imp]+[A2sg]",
        "al[Verb]+[Pos]+[Imp]+YHn[A2pl]",
        "al[Verb]-Hn[Verb+Pass]+[Pos]+[Imp]+[A2sg]",
    }


@pytest.mark.parametrize(
    "word", ["alın", "bloklar", "suikast", "camileri", "İnönü", "Türk", "ahlak", "neler", "arttı"]
)
def test_twin_entries_give_no_parse_twice(word):
    parses = list(map(str, analyze(word)))
    assert parses
    assert len(parses) == len(set(parses))
