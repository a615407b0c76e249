import pickle

import pytest

from trmorph_fst import Morphology, SearchAnalyzer, TrmorphError, analyze

WORDS = """\
# ours
zıplak
vörtle\tVerb
zurnat\tNoun\tfront
blorp\tAdj
Zorbakent
Xiaoqui\tName\tsay=şavki
ZQF
ZORVOD-19\tAbbr
zıplakyağı\tNoun\tcompound stem=zıplakyağ
"""


@pytest.fixture(params=["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def ours(tmp_path, request):
    (tmp_path / "words.tsv").write_bytes(WORDS.replace("\n", "\r\n\r\n").encode(request.param))
    return Morphology(user_lexicon=tmp_path / "words.tsv")


def test_entries_inflect_by_their_marks(ours):
    for word, lemma, wrong in [
        ("zıplağımızdan", "zıplak", "zıplakımızdan"),
        ("vörtlüyordu", "vörtle", "vörtleyordu"),
        ("zurnati", "zurnat", "zurnatı"),
        ("blorplaştı", "blorp", "blorpleşti"),
        ("Zorbakent'e", "Zorbakent", "Zorbakent'a"),
        ("Xiaoqui'ye", "Xiaoqui", "Xiaoqui'e"),
        ("ZQF'ye", "ZQF", "ZQF'ya"),
        ("ZORVOD-19'dan", "ZORVOD-19", "zorvod-19'den"),
        ("zıplakyağları", "zıplakyağı", "zıplakyağılar"),
    ]:
        assert all(parse.guessed for parse in analyze(word))
        parse = ours.analyze(word)[0]
        assert (parse.lemma, parse.guessed) == (lemma, False)
        assert word in ours.generate(parse) and word in ours.generate(str(parse))
        assert ours.analyze(wrong) == []


def test_entries_work_in_every_layer(ours):
    ours = pickle.loads(pickle.dumps(ours))
    assert ours.stem("zıplakçılara") == "zıplakçı"
    assert ours.analyze("ziplagi", tolerant=True)[0].lemma == "zıplak"
    assert [token.lemma for token in ours.tag("Zurnati vörtledim")[0]] == ["zurnat", "vörtle"]
    assert SearchAnalyzer(morphology=ours)("zurnatlerin") == ["zurnat"]


def test_a_word_already_known_gives_no_second_parse(tmp_path):
    (tmp_path / "words.tsv").write_text("kitap\n")
    assert Morphology(user_lexicon=tmp_path / "words.tsv").analyze("kitabı") == analyze("kitabı")


def test_a_bad_entry_is_named(tmp_path):
    (tmp_path / "words.tsv").write_text("ev\n\nmasa\tNoun\tsofft\n")
    with pytest.raises(TrmorphError, match=r"words\.tsv:3: unknown mark sofft"):
        Morphology(user_lexicon=tmp_path / "words.tsv")
