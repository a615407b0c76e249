"""The spelling model's tables and its file."""

import random
import subprocess
import sys

import pytest

from trmorph_fst import TrmorphError
from trmorph_fst.kernel.counts import Counts, text_key
from trmorph_fst.spelling.model import SHIPPED_MODEL, UNLISTED, SpellingModel, shipped_model
from trmorph_fst.storage.model import COST_STEP
from trmorph_fst.storage.spelling import table_sections


def test_a_table_gives_back_its_values_and_few_others():
    rng = random.Random(1)
    values = {text_key(f"ev{number}"): rng.randrange(256) for number in range(20_000)}
    sections = table_sections("t", values).values()
    table = Counts(
        *(memoryview(data).cast(code) for data, code in zip(sections, "IHB", strict=True))
    )
    assert sum(table.cost(key, -1) != value * COST_STEP for key, value in values.items()) < 10
    assert sum(table.cost(text_key(f"su{number}"), -1) >= 0 for number in range(20_000)) < 10


def test_the_shipped_tables_mean_what_they_say():
    model = shipped_model()
    assert model.cost("bir") < model.cost("kitap") < model.cost("zxqwv") == UNLISTED
    assert model.affinity("sık", "sık") > 0 > model.affinity("ve", "ve")
    assert model.letters.letters_cost("gözlükçü") < model.foreign_letters.letters_cost("gözlükçü")
    assert model.letters.letters_cost("through") > model.foreign_letters.letters_cost("through")
    assert (model.is_often_stripped("sekilde"), model.is_often_stripped("oldu")) == (True, False)


@pytest.mark.parametrize(("at", "problem"), [(8, "has format 2"), (5000, "damaged")])
def test_a_later_or_a_damaged_file_is_refused(tmp_path, at, problem):
    data = bytearray(SHIPPED_MODEL.read_bytes())
    data[at] ^= 3
    (tmp_path / "spelling.model").write_bytes(data)
    with pytest.raises(TrmorphError, match=problem):
        SpellingModel(tmp_path / "spelling.model")


def test_it_is_small_and_is_opened_only_when_needed():
    assert SHIPPED_MODEL.stat().st_size <= 8_000_000
    script = (
        "import sys, trmorph_fst as tr\n"
        "from trmorph_fst.spelling.model import shipped_model\n"
        "tr.tag('Geldi.'), tr.is_correct('geldi')\n"
        "print(shipped_model.cache_info().currsize)\n"
        "tr.check('Geldi.')\n"
        "print(shipped_model.cache_info().currsize, 'markdown_it' in sys.modules)"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.stdout.split() == ["0", "1", "False"], result.stderr
