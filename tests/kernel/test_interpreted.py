import os
import shutil
import subprocess
import sys

from helpers import ROOT, trmorph

from trmorph_fst import SearchAnalyzer

TEXT = "Yüz koyun gelecek. Ankara'ya 3'te zıplağı geliyom! Kitapı okumadım, herşey güzeldi.\n"


def test_the_interpreted_kernel_gives_the_same_answers(tmp_path):
    compiled = shutil.ignore_patterns("*.so", "*.pyd")
    for folder in ("src", "grammar", "lexicon", "build"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=compiled)
    interpreted = {"PYTHONPATH": str(tmp_path / "src")}
    assert "interpreted kernel" in trmorph("--version", **interpreted).out
    for command in (
        ["analyze"],
        ["analyze", "--guess", "--tolerant", "--format", "json"],
        ["tag", "--format", "json"],
        ["stem", "--no-lexicon"],
        ["negate"],
        ["spell"],
        ["export", "stemmer-override"],
    ):
        slow = trmorph(*command, stdin=TEXT, **interpreted)
        assert slow.err == "" and slow.out == trmorph(*command, stdin=TEXT).out != ""
    text = TEXT + "ISTANBUL'da 3,5 gozlukculer, Kur'an, dolmalar ve zorbatının kitap-\nları"
    code = f"import trmorph_fst as t; print(ascii(t.SearchAnalyzer().spans({text!a})))"
    slow = subprocess.check_output([sys.executable, "-c", code], env=os.environ | interpreted)
    assert slow.decode().strip() == ascii(SearchAnalyzer().spans(text))
