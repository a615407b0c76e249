import unicodedata

import pytest
from helpers import ROOT, SHARED, needs_shared

from trmorph_fst import Morphology, affirm, analyze, negate
from trmorph_fst.errors import InputError
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.polarity import PolarityRules
from trmorph_fst.spec.rows import Row


@pytest.mark.parametrize(
    ("word", "answers"),
    [
        ("gelebilirim", ["gelemem", "gelmeyebilirim"]),
        ("çıkıverir", ["çıkıvermez", "çıkmayıverir"]),
        ("okuyarak", ["okumayarak", "okumadan", "okumaksızın"]),
        # Each spelling of the imperative keeps to itself.
        ("gel", ["gelme"]),
        ("gelsene", ["gelmesene"]),
        ("gidin", ["gitmeyin"]),
        ("gidiniz", ["gitmeyiniz"]),
        # Not gelmezim, gelmeziz.
        ("gelirim", ["gelmem"]),
        ("geliriz", ["gelmeyiz"]),
        # The last verb stem turns.
        ("okuyuculaştı", ["okuyuculaşmadı"]),
    ],
)
def test_every_answer(word, answers):
    assert negate(word) == answers


@pytest.mark.parametrize(
    "word",
    [
        "kitap",
        "evde",
        "gelmedi",
        "gelmiyor",
        "gelemez",
        "gelmeksizin",
        "idi",
        "",
        "xqz",
        "3",
        "a" * 500,
    ],
)
def test_no_verb_or_negative_already(word):
    assert negate(word) == []


@pytest.mark.parametrize("word", ["geldi", "gelmek", "gelebilme", "kitap", "parasız", "yok", ""])
def test_only_a_negative_verb_is_affirmed(word):
    assert affirm(word) == []


def test_without_doing_turns_to_by_doing():
    assert affirm("gelmeden") == affirm("gelmeksizin") == ["gelerek"]
    assert affirm("gelemeden") == ["gelebilerek"]


def test_both_negatives_of_ability_turn_back():
    assert affirm("gelemezsin") == affirm("gelmeyebilirsin") == ["gelebilirsin"]


@pytest.mark.parametrize(
    ("word", "answer"),
    [
        ("Geliyor", "Gelmiyor"),
        ("GELİYOR", "GELMİYOR"),
        ("ISINDI", "ISINMADI"),
        ("İçti", "İçmedi"),
        ("Yiyor", "Yemiyor"),
        ("YE", "YEME"),
        ("ABD’leşti", "ABD’leşmedi"),
        ("hikâyeleşti", "hikâyeleşmedi"),
        ("hikayeleşti", "hikayeleşmedi"),
    ],
)
def test_the_way_of_writing_is_kept(word, answer):
    assert negate(word) == [answer]
    assert affirm(answer) == [word]


def test_decomposed_letters():
    assert negate(unicodedata.normalize("NFD", "Ölçtü")) == ["Ölçmedi"]


def test_the_users_own_verbs(tmp_path):
    (tmp_path / "mine.tsv").write_text("zıbıdıkla\tVerb\nzırt\tVerb\taorist-Hr\n", "utf-8")
    mine = Morphology(user_lexicon=tmp_path / "mine.tsv")
    assert negate("zıbıdıklıyorum") == []
    assert mine.negate("Zıbıdıklıyorum") == ["Zıbıdıklamıyorum"]
    assert mine.affirm("zırtmaz") == ["zırtır"]


@pytest.mark.parametrize(
    "word", ["gelmedi", "gelemez", "gelmeksizin", "gelemeden", "değilim", "yoktu", "bisikletsiz"]
)
def test_negative_parses(word):
    assert analyze(word)[0].negative


@pytest.mark.parametrize("word", ["geldi", "gelebilme", "okuması", "var", "bisikletsizleşti"])
def test_positive_parses(word):
    assert not analyze(word)[0].negative


class TestArchive:
    @pytest.fixture(scope="class")
    @staticmethod
    def compose():
        pynini = pytest.importorskip("pynini")
        archive = pynini.Far(str(ROOT / "build" / "trmorph.far"))
        machines = {name: archive[name] for name in ("affirmer", "negator")}
        return lambda word, name: set((word @ machines[name]).paths().ostrings())

    def test_it_works_with_plain_strings(self, compose):
        assert compose("çalarız", "negator") == {"çalmayız"}
        assert compose("gelmiyorum", "affirmer") == {"geliyorum"}

    def check(self, compose, words):
        for word in words:
            assert set(negate(word)) == compose(word, "negator"), word
            assert set(affirm(word)) == compose(word, "affirmer"), word

    def test_the_run_time_agrees(self, compose):
        stems = [
            "gel",
            "gelme",
            "geleme",
            "gelebil",
            "geliver",
            "geliverme",
            "hikayeleş",
            "ye",
            "ev",
        ]
        endings = [
            "",
            "ir",
            "irim",
            "m",
            "z",
            "yiz",
            "di",
            "sene",
            "in",
            "yin",
            "mek",
            "yebilir",
            "den",
        ]
        self.check(compose, [stem + ending for stem in stems for ending in endings])

    @needs_shared
    def test_the_run_time_agrees_on_a_vocabulary(self, compose):
        words = (SHARED / "data" / "text" / "vocabulary.txt").read_text("utf-8").split()
        self.check(compose, [word for word in words[::10] if word.isalpha() and word.islower()])


@pytest.mark.parametrize(
    ("cells", "problem"),
    [
        (["trun", "+[Pos]", "+mA[Neg]"], "unknown kind trun .the nearest is turn"),
        (["turn", "+[Pos]", "+mE[Neg]"], r"no suffix table has \+mE\[Neg\]"),
        (["turn", "Pos", "+mA[Neg]"], "Pos is not written like"),
        (["turn", "+Hr[Aor]", "+z[Aor]"], "needs a suffix that has a polarity"),
    ],
)
def test_a_bad_rule_is_named_by_its_line(cells, problem):
    table = Table()
    with pytest.raises(InputError, match=f"polarity.tsv:7: .*{problem}"):
        PolarityRules([Row("polarity.tsv", 7, cells)], table.words, table.labels)
