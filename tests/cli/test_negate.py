import json

from helpers import trmorph


def test_arguments():
    assert trmorph("negate", "Hava", "güzeldi.").out == "Hava güzel değildi.\n"


def test_every_other_character_stays():
    text = "\ufeff Ali\u00a0geldi.\r\n\r\nC\u0327ocuk\u200b  koşmuyor!\rMerhaba" * 3000
    expected = text.replace("geldi", "gelmedi").replace("koşmuyor", "koşuyor")
    # The first is a byte-order mark, which is not part of the text.
    assert trmorph("negate", stdin=text).out == expected.removeprefix("\ufeff")


def test_files(tmp_path):
    (tmp_path / "in.txt").write_bytes("Çocuk ağlıyor.\r\n".encode("cp1254"))
    trmorph("negate", "-i", "in.txt", "-o", "out.txt", cwd=tmp_path)
    assert (tmp_path / "out.txt").read_bytes() == "Çocuk ağlamıyor.\r\n".encode()


def test_all():
    text = "Geldiğini duydum ama inanmadım. Eve gelir gelmez uyudu. Ne aradı ne sordu."
    expected = "Gelmediğini duymadım ama inandım. Eve gelir gelmez uyumadı. Hem aradı hem sordu.\n"
    assert trmorph("negate", "--all", text).out == expected


def test_all_leaves_before_doing_alone():
    assert trmorph("negate", "--all", "Gelmeden önce aradı.").out == "Gelmeden önce aramadı.\n"


def test_json_says_what_changed_where():
    result = trmorph("negate", "--format", "json", "Merhaba! Okudun mu?")
    first, second = map(json.loads, result.out.splitlines())
    assert (first["result"], first["changes"]) == ("Merhaba!", [])
    assert second == {
        "text": "Okudun mu?",
        "start": 9,
        "negative": False,
        "result": "Okumadın mı?",
        "reason": None,
        "changes": [
            {"start": 9, "end": 15, "old": "Okudun", "new": "Okumadın"},
            {"start": 16, "end": 18, "old": "mu", "new": "mı"},
        ],
    }


def test_json_says_why_a_sentence_is_left():
    result = trmorph("negate", "--format", "json", "Merhaba! Ya gel ya git. Geldi.")
    reasons = [json.loads(line)["reason"] for line in result.out.splitlines()]
    assert reasons == ["no-predicate", "alternatives", None]


def test_json_offsets_count_the_text_as_it_was_read():
    text = "C\u0327ocuk\u200b uyudu.\r\n\r\nHiç kimse gelmedi."
    for options in ([], ["--lines"]):
        lines = trmorph("negate", "--format", "json", *options, stdin=text).out.splitlines()
        changes = [change for line in lines for change in json.loads(line)["changes"]]
        found = [text[change["start"] : change["end"]] for change in changes]
        assert found == ["uyudu", "Hiç kimse", "gelmedi"]


def test_lines_with_no_stops():
    text = "ürün güzel\r\n\r\n kargo gelmedi \nMalzemeler\nGeldi. Gitti\n" * 3000
    expected = "ürün güzel değil\r\n\r\n kargo geldi \nMalzemeler\nGelmedi. Gitmedi\n" * 3000
    assert trmorph("negate", "--lines", stdin=text).out == expected


def test_a_missing_file(tmp_path):
    result = trmorph("negate", "-i", "none.txt", cwd=tmp_path)
    assert (result.returncode, result.err) == (1, "trmorph: none.txt: No such file or directory\n")
