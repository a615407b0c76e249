"""The benchmark of wrong words breaks one thing at a time."""

import runpy

import pytest
from helpers import ROOT

_BENCHMARK = runpy.run_path(str(ROOT / "benchmarks" / "wrong_words.py"))


@pytest.mark.parametrize(
    ("kind", "word", "wrong"),
    [
        ("harmony", "okullarda", {"okullerda", "okullarde"}),
        ("softening", "kitabımız", {"kitapımız"}),
        ("hardening", "kitaptan", {"kitapdan"}),
        ("buffer_letter", "pencereye", {"penceree"}),
        ("suffix_order", "okulumuzda", {"okuldamız"}),
        ("aorist_vowel", "konuşurduk", {"konuşardık"}),
        ("vowel_drop", "burnumuz", {"burunumuz"}),
        ("vowel_drop", "okulumuz", set()),
        ("doubling", "hakkımız", {"hakımız"}),
        ("front_loan", "saatlerde", {"saatlarda"}),
        ("front_loan", "okuldaki", set()),
    ],
)
def test_each_kind(kind, word, wrong):
    assert set(_BENCHMARK[kind](_BENCHMARK["pieces_of"](word))) == wrong


@pytest.mark.parametrize(
    ("kind", "word", "wrong"),
    [
        ("compound", "zeytinyağını", {"zeytinyağıyı"}),
        ("compound", "buzdolabından", {"buzdolabıdan"}),
        ("compound", "kapısını", set()),
        ("name", "Muğla'da", {"Muğla'de", "Muğla'ta"}),
        ("name", "Wagner'de", set()),
        ("figure", "1923'ün", {"1923'un"}),
    ],
)
def test_each_kind_of_whole_word(kind, word, wrong):
    assert set(_BENCHMARK[kind](word)) == wrong


def test_the_report_is_the_same_each_time(tmp_path, capsys):
    (tmp_path / "text").mkdir()
    (tmp_path / "text" / "wikipedia-sentences.txt").write_text(
        "Biz kitabımızda yazarız .\n", "utf-8"
    )
    _BENCHMARK["main"](tmp_path)
    report = capsys.readouterr().out
    _BENCHMARK["main"](tmp_path)
    assert "harmony" in report
    assert capsys.readouterr().out == report
