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
    ],
)
def test_each_kind(kind, word, wrong):
    assert set(_BENCHMARK[kind](_BENCHMARK["pieces_of"](word))) == wrong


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
