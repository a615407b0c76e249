"""CoNLL-U, checked with the tools of Universal Dependencies themselves."""

import io
import json
import re
import subprocess
import sys
import unicodedata
from importlib.resources import files

import pytest
from helpers import SHARED, needs_shared, trmorph

from trmorph_fst import tag
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.universal import read_ud_rules
from trmorph_fst.tagging.conllu import ConlluWriter
from trmorph_fst.tagging.ud_words import UdWords

ANALYZER = engine_of(default()).analyzer
TEXT = """Soluk soluğaydı. "Öğretmensin," dedi; üçüncüsü Ali'ydi, evdeki-
lerden biriyim. Geliyor musunuz? 5$'a 3'er ﬁlm (a|b=c) 😀 5 \u2126 değildi.

...
"""
IMST = SHARED / "data/eval/imst-dev.conllu"


def written(text, **options):
    return "".join(ConlluWriter(ANALYZER, **options).write(tag(text)))


def rows_of(text):
    return [line.split("\t") for line in text.split("\n") if line[:1].isdigit()]


def errors(tmp_path, text):
    """The level and the name of each error that udvalidate finds."""
    pytest.importorskip("udtools")
    (tmp_path / "out.conllu").write_text(text, "utf-8")
    command = [sys.executable, "-X", "utf8", "-m", "udtools.cli", "--lang", "tr", "--max-err", "0"]
    result = subprocess.run(
        [*command, tmp_path / "out.conllu"], capture_output=True, encoding="utf-8"
    )
    assert re.search(r"\*\*\* (PASSED|FAILED)", result.stderr), result.stderr
    return re.findall(r"\[L(\d) (?!WARNING)\w+ ([\w-]+)\]", result.stdout + result.stderr)


@pytest.mark.parametrize("split_tokens", [False, True])
def test_the_validator_takes_tagged_text(tmp_path, split_tokens):
    assert errors(tmp_path, written(TEXT, split_tokens=split_tokens, placeholder_heads=True)) == []


def test_the_validator_would_notice_a_copula_on_a_noun(tmp_path):
    text = written("Evdeydi.", placeholder_heads=True).replace("Person=3", "Person=3|Tense=Past")
    assert [level for level, _ in errors(tmp_path, text)] == ["4"]


def test_every_class_gets_only_what_ud_allows_it():
    udtools = pytest.importorskip("udtools")
    data = files(udtools) / "data"
    turkish = json.loads((data / "feats.json").read_text("utf-8"))["features"]["tr"]
    rules = read_ud_rules(ANALYZER.table.rows("ud.tsv"))
    ours = {item for rule in rules for item in rule.gives if re.fullmatch(".+=.+", item)}
    words = UdWords(ANALYZER)
    kept = [
        (upos, name, value)
        for upos in json.loads((data / "upos.json").read_text("utf-8"))["upos"]
        for name, value in (item.split("=") for item in ours)
        if words.features(upos, [(name, value)])
    ]
    assert len(kept) > 150
    assert [(u, n, v) for u, n, v in kept if not turkish[n]["byupos"].get(u, {}).get(v)] == []


def test_the_parse_keeps_the_features_that_the_row_lacks():
    assert tag("Evdeydi.")[0][0].parse.feats["Tense"] == "Past"
    assert rows_of(written("Evdeydi."))[0][5] == "Case=Loc|Number=Sing|Person=3"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("soluğaydı", "1-2 soluğaydı _ _, 1 soluğa soluk NOUN, 2 ydı i AUX"),
        ("evdekiydi", "1-3 evdekiydi _ _, 1 evde ev NOUN, 2 ki ki ADP, 3 ydi i AUX"),
        ("Ankara'daydık", "1-2 Ankara'daydık _ _, 1 Ankara'da Ankara PROPN, 2 ydık i AUX"),
        ("geliyordu", "1 geliyordu gel VERB"),
        ("değildi", "1 değildi değil AUX"),
        ("kitap-\nları", "1 kitapları kitap NOUN"),
    ],
)
def test_split_tokens(text, expected):
    rows = rows_of(written(text, split_tokens=True))
    assert ", ".join(" ".join(row[:4]) for row in rows) == expected


def test_each_word_has_its_own_features():
    _, host, copula = rows_of(written("evlerdeydim", split_tokens=True))
    assert host[5] == "Case=Loc|Number=Plur|Person=3"
    assert copula[5] == "Aspect=Perf|Mood=Ind|Number=Sing|Person=1|Tense=Past"


def test_every_part_of_a_given_token_is_labelled():
    cases = {
        "emin+im": "emin i",
        "önem+li+ydi": "önem li i",
        "yanında+ki": "yan ki",
        "gelir+se": "gel i",
        "oturan+lara": "otur lara",
        "Ankara'+daki+ydi": "Ankara daki i",
        "qxz+ydi": None,
    }
    lines = []
    for cut in cases:
        parts = cut.split("+")
        lines.append(f"1-{len(parts)}\t{''.join(parts)}" + "\t_" * 8)
        lines += [f"{n}\t{p}\tOLD\tOLD\t_\tOld=1\t_\t_\t_\t_" for n, p in enumerate(parts, 1)]
        lines.append("")
    out = trmorph("tag", stdin="\n".join(lines)).out
    assert "OLD" not in out and "Old" not in out
    for sentence, lemmas in zip(out.strip().split("\n\n"), cases.values(), strict=True):
        parts = rows_of(sentence)[1:]
        assert all("_" not in row[2:4] for row in parts)
        assert lemmas in (None, " ".join(row[2] for row in parts))


def test_forms_and_comments_stay_byte_for_byte():
    forms = [unicodedata.normalize("NFD", "çiçeği"), "ki\u00adtabı", "1\u00a0000", "ﬁlmi", "ýþýðý"]
    rows = [f"{n}\t{form}" + "\t_" * 8 for n, form in enumerate(forms, 1)]
    comment = f"# text = {' '.join(forms)}"
    out = trmorph("tag", stdin="\ufeff" + "\r\n".join([comment, *rows[:4], "", rows[4]])).out
    assert out.startswith(comment + "\n")
    assert [row[1] for row in rows_of(out)] == forms
    assert [row[2] for row in rows_of(out)] == ["çiçek", "kitap", "1 000", "film", "ışık"]


def test_placeholder_heads_leave_a_tree_alone():
    given = "1\tEv\t_\t_\t_\t_\t2\tnsubj\t_\t_\n2\tyandı\t_\t_\t_\t_\t0\troot\t_\t_\n"
    out = trmorph("tag", "--placeholder-heads", stdin=given).out
    assert [row[6:8] for row in rows_of(out)] == [["2", "nsubj"], ["0", "root"]]


@needs_shared
def test_a_retagged_treebank_has_no_error_of_format_or_features(tmp_path):
    found = errors(tmp_path, trmorph("tag", "-i", IMST).out)
    # Levels 3 and 5 hold our word classes against the treebank's relations.
    assert [name for level, name in found if level in "124"] == []


@needs_shared
def test_the_scorer_takes_the_text_of_a_treebank():
    udeval = pytest.importorskip("udtools.udeval")
    gold = IMST.read_text("utf-8")
    text = "\n\n".join(re.findall("^# text = (.*)", gold, re.MULTILINE))
    ours = written(text, split_tokens=True, placeholder_heads=True)
    loaded = (udeval.load_conllu(io.StringIO(one), "", {}) for one in (gold, ours))
    scores = udeval.evaluate(*loaded)
    assert scores["Tokens"].f1 > 0.99 and scores["Words"].f1 > 0.97
