import json

import pytest
from helpers import ROOT, trmorph

from trmorph_fst import analyze
from trmorph_fst.spec.rows import read_rows
from trmorph_fst.spec.universal import read_glossary


@pytest.mark.parametrize(
    "segments, gloss",
    [
        ("kitab-ımız", "kitap-1PL.POSS"),
        ("ev", "ev"),
        ("ev-ler-de-ki-ler", "ev-PL-LOC-REL-PL"),
        ("gel-di", "gel-PST.3SG"),
        ("gel-di-ler", "gel-PST-3PL"),
        ("gel", "gel.IMP.2SG"),
        ("gel-sin", "gel-IMP.3SG"),
        ("gel-me-m", "gel-NEG-AOR.1SG"),
        ("oku-ya-ma-dı-m", "oku-ABIL-NEG-PST-1SG"),
        ("gel-miş-çesine", "gel-EVID.3SG-SIM"),
        ("ev-de-ydi", "ev-LOC-COP.PST.3SG"),
        ("ev-de-dir", "ev-LOC-COP.3SG"),
        ("güzel-i", "güzel-ACC"),
        ("biz-ler-i", "biz-PL-ACC"),
        ("değil", "değil"),
        ("zeytinyağ-ı-nı", "zeytinyağı-CM-ACC"),
        ("Ankara-'ya", "Ankara-DAT"),
        ("3-'üncü", "3-ORD"),
    ],
)
def test_a_gloss(segments, gloss):
    parses = analyze(segments.replace("-", ""))
    assert (segments, gloss) in [("-".join(parse.segments), parse.gloss) for parse in parses]


def test_each_segment_has_one_label(vocabulary):
    for parse in (parse for word in vocabulary[::4] for parse in analyze(word, guess=True)):
        labels = parse.gloss.split("-")
        assert len(labels) == len(parse.segments) and all(labels), parse


def test_a_glossary_of_four_columns_gets_ours():
    rows = list(read_rows(ROOT / "grammar/glossary.tsv"))
    short = [row._replace(cells=row.cells[:4]) for row in rows]
    assert read_glossary(short) == read_glossary(rows)
    assert read_glossary(short)["Loc"].label(False) == "LOC"


def test_the_commands():
    assert trmorph("analyze", "--format", "gloss", "okuyamadım", "xq").out == (
        "okuyamadım\toku-ya-ma-dı-m\toku-ABIL-NEG-PST-1SG\n\nxq\t+?\n\n"
    )
    assert trmorph("tag", "--format", "gloss", "Okula gittik.").out == (
        "Okul-a    git-ti-k     .\nokul-DAT  git-PST-1PL\n\n"
    )
    record = json.loads(trmorph("analyze", "--format", "json", "okula").out)
    assert record["parses"][0]["gloss"] == "okul-DAT"
