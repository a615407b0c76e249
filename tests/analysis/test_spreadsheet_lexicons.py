import pytest
from helpers import trmorph

from trmorph_fst import Morphology, TrmorphError
from trmorph_fst.analysis import user_lexicon
from trmorph_fst.errors import InputWarning
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.entries import EntryRules

PLAIN = "zurnat\tNoun\tfront\nvörtle\tVerb\nblorp\tAdj\nZorbalı\tName\n"


@pytest.fixture
def save(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "words.csv").write_text(text, encoding)
        return tmp_path / "words.csv"

    return save


@pytest.fixture
def read(save):
    table = engine_of(default()).analyzer.table
    return lambda *saved: user_lexicon.read_user_lexicon(save(*saved), table)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        "zurnat,noun,front\nvörtlemek,verb\nblorp,adjective\nZorbalı,proper noun\n",
        "zurnat\tNOUN\tfront\nVÖRTLEMEK\tVERB\nblorp\tADJ\nZorbalı\tPROPN\n",
        "zurnat Noun front\nvörtle- Verb\nblorp adj\nZorbalı\n",
        "Sözcük;Sözcük türü;İşaretler\nzurnat;İSİM;front\nVörtlemek;fiil;\nblorp;sifat;\n"
        "Zorbalı;özel isim;\n",
        "Our words;;\n;;\nWord;Part of speech;Özellik\nzurnat;n.;front\nvörtlemek;;\n"
        "Word;Part of speech;Özellik\nblorp;Adj;\nZorbalı;;\n",
        "Entry,Class,Notes\nzurnat,Noun,front\nvörtle,Verb,\nblorp,Adj,\nZorbalı,Name,\n",
        ',Meaning,POS,Word,Marks\n0,"a horn; loud,\n""very""",Noun,zurnat,front\n'
        "1,time,Verb,vörtle,\n2,,Adj,blorp,\n3,hard,,Zorbalı,\n4,to do,,,\n",
        "Kelime\tTür\tAnlam\tMarks\nzurnat\tisim\tsoft\tfront\nvörtle\tfiil\tbir iş\n"
        "blorp\tsıfat\nZorbalı\n",
    ],
)
def test_a_spreadsheet_means_what_the_plain_file_does(read, text):
    assert read(text, "cp1254") == read(text, "utf-16") == read(PLAIN)


@pytest.mark.parametrize(
    "text", ["zıplak;Noun;bir tür top\nblorp;;\n", "zıplak\tbir tür top\nblorp\t12\n"]
)
def test_notes_without_a_header_are_reported_once(read, text):
    with pytest.warns(InputWarning, match=":1: 'bir tür top' is no class or mark") as warned:
        assert read(text) == read("zıplak\nblorp\n")
    assert len(warned) == 1


@pytest.mark.parametrize(
    "text, message",
    [
        ("zıplak\tNuon\n", ":1: unknown class Nuon"),
        ("zıplak\tisim\nblorp\tgüzel\n", ":2: unknown class güzel"),
        ("zıplak\thard\n", ":1: unknown class hard"),
        ("zıplak\tNoun\tfront hrad\n", ":1: unknown mark hrad"),
        ("zıplak\tName\tsey=x\n", ":1: unknown setting sey"),
        ("Word;POS;Özellik\nev;Noun;soft\nzıplak;Noun;sofft\n", ":3: unknown mark sofft"),
        ("Word;POS\n;Noun\n", ":2: the cell under Word is empty"),
        ('Word;Notes\nev;"open\nzıplak;x\n', ":2: a quotation mark opens a cell"),
        ("Noun;zıplak\n", ":1: the class comes before the entry"),
        ("bu " * 11, ":1: an entry has at most 10 words"),
    ],
)
def test_a_slip_is_not_taken_for_a_note(read, text, message):
    with pytest.raises(TrmorphError, match=message):
        read(text)


def test_a_row_that_only_resembles_a_header_or_a_verb(read):
    entries = read("Not\tName\nkelime\tisim\nzırmak\nzıplamak\tNoun\n")
    assert [(entry.text, entry.word_class) for entry in entries] == [
        ("Not", "Name"),
        ("kelime", "Noun"),
        ("zırmak", "Noun"),
        ("zıplamak", "Noun"),
    ]


def known(morphology, word):
    return [parse.lemma for parse in morphology.analyze(word) if not parse.guessed][:1]


def test_a_verb_with_its_infinitive(save):
    ours = Morphology(save("vörtlemek\tVerb\n"))
    assert known(ours, "vörtledi") == known(ours, "vörtlemek") == ["vörtle"]
    assert ours.analyze("vörtlemekti")[0].lemma == "vörtle" and not ours.analyze("vörtlemekiyor")


def test_entries_of_several_words(save, read):
    text = "Zorbakent Zımbır;Name\nZurnova Gölü;Name\nblorp etmek;fiil\n"
    assert [entry.text for entry in read(text)] == ["Zorbakent", "Zımbır", "Zurnova", "blorp"]
    ours = Morphology(save(text))
    assert known(ours, "Zımbır'a") == ["Zımbır"] and known(ours, "Gölü'ne")
    assert not known(ours, "Gölü'ye") and not known(ours, "Zımbır'e")


def test_a_name_whose_spelling_does_not_tell_its_sound(save):
    ours = Morphology(save("iPhone\nzPhone\nZurnova\nXiaoqui\tName\tsay=şavki\n"))
    assert known(ours, "iPhone'u") == ["iPhone"] and known(ours, "zPhone'da") == ["zPhone"]
    assert ours.is_correct("zPhone'u") and not known(default(), "zPhone'u")
    assert not ours.analyze("Zurnova'yu") and not ours.analyze("Xiaoqui'yu")


def test_too_many_entries_are_refused_before_any_is_read(read, monkeypatch):
    monkeypatch.setattr(user_lexicon, "MAX_USER_ENTRIES", 2)
    assert len(read("Word;POS\n# ours\nzıplak;\n;\nblorp;\n")) == 2
    monkeypatch.setattr(EntryRules, "read", None)
    with pytest.raises(TrmorphError, match=":3: a lexicon has at most 2 entries"):
        read("zıplak\nblorp\nzurnat\n")


def test_the_command_says_what_it_passed_over(save):
    result = trmorph("stem", "--lexicon", save("zurnat;isim;bir çalgı\n"), "zurnatlar")
    assert result.out == "zurnatlar\tzurnat\n" and "are taken for notes" in result.err
