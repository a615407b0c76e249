import os
import re
import shutil

import pytest
from helpers import NO_SHARED, ROOT, SHARED
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def archive():
    pynini = pytest.importorskip("pynini")
    path = ROOT / "build" / "trmorph.far"
    if not path.exists() and not os.environ.get("CI"):
        pytest.skip("the sdist has no archive; `trmorph build` makes it")
    return pynini.Far(str(path))


@pytest.fixture(scope="session")
def vocabulary():
    """Some four thousand real words, and some that are not."""
    if not SHARED.is_dir():
        pytest.skip(NO_SHARED)
    words = (SHARED / "data/text/vocabulary.txt").read_text("utf-8").split()
    return [word for word in words if re.fullmatch("[a-zçğıöşüâîû]+", word)][::20]


@pytest.fixture
def sources(tmp_path):
    """The real grammar with a lexicon of a few words, to edit and build."""
    pytest.importorskip("pynini")
    shutil.copytree(ROOT / "grammar", tmp_path / "grammar")
    (tmp_path / "lexicon").mkdir()
    (tmp_path / "lexicon/words.tsv").write_text(
        "ev\tNoun\nkitap\tNoun\ngel\tVerb\taorist-Hr\n", "utf-8"
    )
    return tmp_path
