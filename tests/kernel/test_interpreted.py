import shutil

from helpers import ROOT, trmorph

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
    ):
        slow = trmorph(*command, stdin=TEXT, **interpreted)
        assert slow.err == "" and slow.out == trmorph(*command, stdin=TEXT).out != ""
