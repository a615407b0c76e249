import sqlite3
import subprocess
import sys

import apsw
import pytest

from trmorph_fst import SearchAnalyzer, TrmorphError
from trmorph_fst.integrations.sqlite import register

TEXTS = [
    "😀 Çocukların kitapları İstanbul'daki kütüphanede.",
    "Kitabı çocuğa verdi.",
    "Kırmızı et ve çam fıstığı",
    "",
    None,
]


def database(path=":memory:", analyzer=None):
    db = apsw.Connection(str(path))
    register(db, analyzer)
    db.execute("CREATE VIRTUAL TABLE pages USING fts5(text, tokenize = 'trmorph')")
    db.executemany("INSERT INTO pages VALUES (?)", [(text,) for text in TEXTS])
    return db


def found(db, query):
    return [row for (row,) in db.execute("SELECT rowid FROM pages(?) ORDER BY rowid", (query,))]


@pytest.mark.parametrize(
    ("query", "rows"),
    [
        ("kitap", [1, 2]),
        ("COCUKLAR ve KITAP", [1, 2]),
        ('"çocuk kitabı"', [1]),
        ('"kitap çocuk"', [2]),
        ('"Istanbul\'un"', [1]),
        ("kitap NOT istanbul", [2]),
        ("NEAR(çocuk kütüphane, 2)", [1]),
        ("NEAR(çocuk kütüphane, 1)", []),
        ("etler", [3]),
        ("kita*", [1, 2]),
        ("kitaplar*", [1, 2]),
        ("KÜTÜP*", [1]),
        ("ve*", [2]),
        ("ve", []),
        ("cam", []),
    ],
)
def test_queries(query, rows):
    assert found(database(), query) == rows


def test_highlight():
    query = "SELECT highlight(pages, 0, '[', ']') FROM pages('\"çocuk kitabı\" istanbul')"
    assert database().execute(query).get == "😀 [Çocukların kitapları] [İstanbul'daki] kütüphanede."


def test_a_stored_index_is_opened_and_changed(tmp_path):
    database(tmp_path / "pages.db", SearchAnalyzer(ascii=True)).close()
    db = apsw.Connection(str(tmp_path / "pages.db"))
    register(db, SearchAnalyzer(ascii=True))
    db.execute("DELETE FROM pages WHERE rowid = 1")
    db.execute("INSERT INTO pages(pages, rank) VALUES ('integrity-check', 1)")
    assert (found(db, "kitap"), found(db, "cam"), found(db, "fıs*")) == ([2], [3], [3])
    db.close()


def test_mistakes_are_explained():
    with pytest.raises(TypeError, match="apsw"):
        register(sqlite3.connect(":memory:"))
    with pytest.raises(TrmorphError, match="no arguments"):
        database().execute("CREATE VIRTUAL TABLE t USING fts5(text, tokenize = 'trmorph ascii')")
    code = "import sys; sys.modules['apsw'] = None; import trmorph_fst.integrations.sqlite"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "pip install 'trmorph-fst[sqlite]'" in run.stderr
