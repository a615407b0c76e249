import pytest

from trmorph_fst.errors import InputError
from trmorph_fst.kernel.context import COUNTED, association_slot
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.storage.model import LEVEL_MASK
from trmorph_fst.tagging.roles import reader_of
from trmorph_fst.training.associations import count_associations, read_pairs
from trmorph_fst.training.data import Text

ENGINE = engine_of(default())
READER = reader_of(ENGINE.analyzer.table)


def count(lines, pairs=()):
    text = Text()
    for line in lines:
        text.add(line.split())
    return count_associations(text, iter(pairs), lambda w: ENGINE.lookup.choices(w, True), READER)


def level(table, first, second):
    words = [ENGINE.lookup.choices(word, True) for word in (first, second)]
    for word in words:
        READER.read(word)
    slot, check = association_slot(COUNTED["lexeme, lexeme"], *(w.likeliest.lexeme for w in words))
    found = table[slot % len(table)]
    return found & LEVEL_MASK if found & ~LEVEL_MASK == check else 0


def test_words_that_keep_company_are_tied():
    lines = ["kitap okudu"] * 50 + ["çorba içti"] * 50 + ["kitap içti"] * 3
    table = count(lines, [("çorba", "pişti", 20.0)])
    assert level(table, "kitaplar", "okuyor") > level(table, "kitaplar", "içiyor") > 0
    assert level(table, "çorba", "pişiyor") > level(table, "çorba", "okuyor") == 0


def test_no_text():
    assert not any(slot & LEVEL_MASK > 1 for slot in count([]))


def test_a_bad_pair_names_its_line(tmp_path):
    (tmp_path / "pairs.tsv").write_text("bir\tev\t-2\r\n\r\nbir ev\r\n")
    pairs = read_pairs(tmp_path / "pairs.tsv", {"bir": 0.01}, None)
    assert next(pairs) == ("bir", "ev", pytest.approx(2000))
    with pytest.raises(InputError, match=r"pairs\.tsv:3: expected two words"):
        next(pairs)
