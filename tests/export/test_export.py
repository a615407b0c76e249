import shutil
import subprocess
from pathlib import Path

import pytest
from helpers import trmorph

from trmorph_fst import analyze

WORDS = [
    "alın",
    "kitaplarımızdan",
    "ankara'ya",
    "geliyom",
    "kitapı",
    "kağıttan",
    "gelemeyeceğimi",
    "evdekilerinki",
    "kırkaltı",
]
LUCENE = [
    jar
    for part in ("core", "analyzers-common")
    for jar in sorted(Path("/usr/share/java").glob(f"lucene-{part}-8*.jar"))[:1]
]


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def run(*command, text=""):
    return subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", check=True
    ).stdout


@pytest.fixture(scope="module")
def att(tmp_path_factory):
    path = tmp_path_factory.mktemp("att") / "trmorph.att"
    assert trmorph("export", "att", "-o", path).returncode == 0
    return path


def foma(att):
    run("foma", "-q", "-e", f"read att {att}", "-e", f"save stack {att}.foma", "-s")
    return "flookup", f"{att}.foma"


def hfst(att):
    run("hfst-txt2fst", "-i", att, "-o", f"{att}.1")
    run("hfst-invert", "-i", f"{att}.1", "-o", f"{att}.2")
    run("hfst-fst2fst", "-O", "-i", f"{att}.2", "-o", f"{att}.hfst")
    return "hfst-optimized-lookup", f"{att}.hfst"


@pytest.mark.parametrize(
    "engine",
    [pytest.param(foma, marks=needs("foma")), pytest.param(hfst, marks=needs("hfst-txt2fst"))],
)
def test_other_engines_give_our_answers(att, engine, vocabulary):
    words = WORDS + vocabulary
    lines = run(*engine(att), text="\n".join(words) + "\n").splitlines()
    theirs = {tuple(line.split("\t")[:2]) for line in lines if line and not line.endswith("+?")}
    assert theirs == {(word, str(parse)) for word in words for parse in analyze(word)}


@needs("dot")
@pytest.mark.parametrize("word", ["alın", '"', "\\", "zzxq"])
def test_graphviz_draws_a_path_for_each_parse(word):
    drawn = run("dot", "-Tplain", text=trmorph("export", "dot", word).out)
    assert drawn.count("doublecircle") == len(analyze(word))


def test_elasticsearch_rules():
    rules = trmorph("export", "stemmer-override", "Kitabı, kitaplar => İzmit'te 3 #ev").out
    assert rules == "ev => ev\nizmit => izmit\nkitabı, kitaplar => kitap\n"


@needs("javac")
@pytest.mark.skipif(len(LUCENE) < 2, reason="Debian's liblucene8-java is not installed")
def test_lucene_stems_by_the_solr_rules(tmp_path):
    text = "KİTAPLARIMIZDAN Işığı İzmit'te odun"
    trmorph("export", "stemmer-override", "--format", "solr", "-o", tmp_path / "stems.txt", text)
    program = Path(__file__).with_name("Stem.java")
    out = run("java", "-cp", ":".join(map(str, LUCENE)), program, tmp_path, text=text)
    assert out.split() == ["kitap", "ışık", "izmit", "odun"]
