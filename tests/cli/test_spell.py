"""trmorph spell"""

import json
from unicodedata import normalize

import pytest
from helpers import trmorph

# The third word has no suggestion, and the fourth has several as good as each other.
WRONG = "Dün ogrenciler  geldi.\r\n\r\nÇay\tiçtik; geliyormusun?\rxqzwv ve kalm"
RIGHT = "Dün öğrenciler  geldi.\r\n\r\nÇay\tiçtik; geliyor musun?\rxqzwv ve kalm"


def spell(folder, content, *options):
    path = folder / "a.txt"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return trmorph("spell", *options, "a.txt", cwd=folder), path.read_bytes()


def test_a_right_text_passes(tmp_path):
    text = "Ali 3'te https://example.org/x adresinden \"Sefiller\"i (1862)'de aldı. 😀\n"
    result, _ = spell(tmp_path, text)
    assert (result.returncode, result.out, result.err) == (0, "", "")


@pytest.mark.parametrize("text", [WRONG, normalize("NFD", WRONG), "\ufeff" + WRONG])
def test_places_count_letters_and_any_line_end(tmp_path, text):
    result, after = spell(tmp_path, text, "--limit", 1)
    assert result.returncode == 1
    assert result.out.splitlines()[:3] == [
        "a.txt:1:5: ogrenciler → öğrenciler",
        "a.txt:3:12: geliyormusun → geliyor musun",
        "a.txt:4:1: xqzwv → ?",
    ]
    assert after == text.encode()


def test_json_from_standard_input():
    result = trmorph("spell", "--format", "json", "--limit", 1, stdin="iyi ogrenciler\n")
    assert json.loads(result.out) == {
        "file": "<stdin>",
        "line": 1,
        "column": 5,
        "word": "ogrenciler",
        "suggestions": ["öğrenciler"],
        "sure": True,
        "fixed": False,
    }


@pytest.mark.parametrize(
    "encode",
    [
        str.encode,
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("cp1254"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: normalize("NFD", text).encode(),
        # The encoding shows only long after the word to fix.
        lambda text: (text.replace("Dün", "O").replace("\r\n", "\n" * 70_000, 1)).encode("cp1254"),
    ],
)
def test_fix_changes_what_is_sure_and_no_other_byte(tmp_path, encode):
    result, after = spell(tmp_path, encode(WRONG), "--fix")
    assert after == encode(RIGHT)
    assert result.returncode == 1
    assert [line.endswith("(fixed)") for line in result.out.splitlines()] == [1, 1, 0, 0]


def test_fix_leaves_what_may_be_a_brand_or_a_foreign_word(tmp_path):
    result, after = spell(tmp_path, "BilgiSayar ve by ve paris cok", "--fix", "--names")
    assert (len(result.out.splitlines()), after.decode()) == (4, "BilgiSayar ve by ve paris çok")


def test_fix_leaves_code_and_paths(tmp_path):
    text = "src/ogrenciler ogrenciler.py `ogrenciler` ogrenciler() $ogrenciler <ogrenciler>\n"
    result, after = spell(tmp_path, text, "--fix")
    assert (result.out.count(" ogrenciler →"), after) == (6, text.encode())


def test_fix_leaves_a_word_that_the_encoding_cannot_hold(tmp_path):
    result, after = spell(tmp_path, b"ogrenciler gozlerinde", "--fix", "--encoding", "latin-1")
    assert (after, result.err) == ("ogrenciler gözlerinde".encode("latin-1"), "")


def test_fix_does_not_rewrite_a_file_it_leaves_unchanged(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("xqzwv\n")
    before = path.stat().st_ino
    assert trmorph("spell", "--fix", path).returncode == 1
    assert path.stat().st_ino == before


def test_fix_as_a_filter():
    result = trmorph("spell", "--fix", stdin=WRONG)
    assert result.out == RIGHT
    assert result.err.startswith("<stdin>:1:5: ogrenciler → öğrenciler (fixed)\n")


def test_own_words(tmp_path):
    (tmp_path / "words.tsv").write_text("zımbırdak\n", "utf-8")
    result, _ = spell(tmp_path, "zımbırdağı zımbırdakı", "--lexicon", "words.tsv", "--limit", 1)
    assert result.out == "a.txt:1:12: zımbırdakı → zımbırdağı\n"


def test_a_bad_file_is_named_and_left_and_the_rest_are_checked(tmp_path):
    damaged = "ogrenciler çok\n".encode() + b"\xff\n"
    (tmp_path / "bad.txt").write_bytes(damaged)
    result, after = spell(tmp_path, "ogrenciler", "--fix", "bad.txt", "none.txt", ".")
    assert [line.split(": ")[1] for line in result.err.splitlines()] == [
        "bad.txt:2",
        "none.txt",
        ".",
    ]
    assert (result.returncode, after.decode()) == (1, "öğrenciler")
    assert (tmp_path / "bad.txt").read_bytes() == damaged


@pytest.mark.parametrize("options", [("-o", "a.txt"), ("--fix", "-"), ("--limit", "0")])
def test_bad_usage(tmp_path, options):
    result, after = spell(tmp_path, "ogrenciler", *options)
    assert (result.returncode, after) == (2, b"ogrenciler")


def test_explain_adds_the_kind_and_the_reason():
    reason = "Here “-de” is a suffix, and is joined to its word."
    result = trmorph("spell", "--explain", stdin="Ev de yağ kalmamış.\n")
    assert result.out == f"<stdin>:1:1: Ev de → Evde [de] {reason}\n"
    result = trmorph("spell", "--explain", "--format", "json", stdin="Ev de yağ kalmamış.\n")
    assert json.loads(result.out).items() >= {"kind": "de", "reason": reason}.items()


def test_names_are_reported_only_when_asked_for():
    text = "Dün Zorbakent çok güzeldi.\n"
    assert trmorph("spell", stdin=text).returncode == 0
    assert trmorph("spell", "--names", stdin=text).out == "<stdin>:1:5: Zorbakent → ?\n"


def test_fix_changes_only_the_prose_of_markup(tmp_path):
    text = "# Bu _cok_ iyi\n\n    cok = 1\n\nBu [cok](cok) iyi.\n"
    fixed = "# Bu _çok_ iyi\n\n    cok = 1\n\nBu [çok](cok) iyi.\n"
    (tmp_path / "a.md").write_text(text, "utf-8")
    result = trmorph("spell", "--fix", "a.md", cwd=tmp_path)
    assert result.out == "a.md:1:7: cok → çok (fixed)\na.md:5:5: cok → çok (fixed)\n"
    assert (tmp_path / "a.md").read_text("utf-8") == fixed
    assert trmorph("spell", "--fix", "--markup", "markdown", stdin=text).out == fixed


def test_jobs_and_passages_change_nothing(tmp_path):
    # Each file has several passages, and the code of the last is longer than one.
    paragraph = "Ev de yağ\nkalmamış. " + "Bu sabah herkes erkenden okula gitti.\n" * 100 + "\n"
    texts = {
        "a.txt": paragraph * 40,
        "empty.txt": "",
        "b.md": paragraph.replace("\n", "\r\n") * 40,
        "c.txt": "```\n" + "ogrenciler geldi.\n\n" * 5000 + "```\nogrenciler\n",
    }
    for name, text in texts.items():
        (tmp_path / name).write_bytes(text.encode())
    expected = "".join(
        f"{name}:{102 * at + 1}:1: Ev de → Evde\n" for name in ("a.txt", "b.md") for at in range(40)
    )
    for jobs in (1, 2):
        result = trmorph("spell", "-j", jobs, "--limit", 1, *texts, "none.txt", cwd=tmp_path)
        assert result.out == expected + "c.txt:10003:1: ogrenciler → öğrenciler\n"
        assert result.err == "trmorph: none.txt: No such file or directory\n"
