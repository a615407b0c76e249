import json

from helpers import trmorph


def test_a_lemma_and_its_tags():
    result = trmorph("inflect", "kitap", "N;LOC;PL", "N;FUT")
    assert result.out == "kitap\tkitaplarda\tN;LOC;PL\nkitap\t+?\tN;FUT\n"


def test_a_lemma_alone_gives_its_table():
    nouns = trmorph("inflect", "kitap").out.splitlines()
    assert len(nouns) == 7 * 2 * 7
    assert "kitap\tkitabımızla\tN;PSS1P;SG;INS" in nouns
    verbs = trmorph("inflect", "gitmek").out.splitlines()
    assert "gitmek\tgitmeyiz\tV;IND;PRS;NEG;1;PL" in verbs
    assert not any("\tN;" in line for line in verbs)


def test_a_file_with_or_without_forms():
    result = trmorph(
        "inflect", "--format", "json", stdin="ev\tCase=Dat\n\nel ele vermek\t?\tV;PST\n"
    )
    assert list(map(json.loads, result.out.splitlines())) == [
        {"lemma": "ev", "tags": "Case=Dat", "forms": ["eve"]},
        {"lemma": "el ele vermek", "tags": "V;PST", "forms": ["el ele verdi"]},
    ]


def test_an_unknown_tag():
    result = trmorph("inflect", "kitap", "N;LOCC")
    assert (result.returncode, result.err) == (
        1,
        "trmorph: unknown tag LOCC (the nearest is LOC)\n",
    )
    assert ":2: unknown tag PLL" in trmorph("inflect", stdin="ev\tN;PL\nev\tN;PLL\n").err
