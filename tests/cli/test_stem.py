import csv
import gzip
import io
import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import TrmorphError
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.cli import main
from trmorph_fst.cli.columns import with_columns

ROWS = [
    ["no", "Yorum", "not"],
    ["007", "Kitapları okudum; çok güzeldi.", "=1+1"],
    ["2", "", 'a "b"'],
    ["3", "Bu satır,\nışıkları gördü", ""],
    ["4", "-5 derecede", "x"],
]
LEMMAS = ["Yorum_lemma", "kitap oku çok güzel", "", "bu satır ışık gör", "'-5 derece"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run the command in this process, on the files given by name."""
    monkeypatch.chdir(tmp_path)

    def run(arguments, files=None, status=0):
        for name, data in (files or {}).items():
            (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        inputs = [option for name in files or () for option in ("-i", name)]
        assert main([*arguments.split(), *inputs, "-o", "out"]) == status
        out = (tmp_path / "out").read_bytes().decode() if status == 0 else ""
        return out, capsys.readouterr().err

    return run


def sheet(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_a_column_is_added_and_all_else_is_kept(run, separator, encoding):
    data = sheet(ROWS, delimiter=separator).encode(encoding)
    out, err = run("stem --level lemma --column Yorum", {"a.csv": data})
    assert out.startswith("\ufeff") == (encoding != "utf-8") and not err
    expected = [[*row, lemma] for row, lemma in zip(ROWS, LEMMAS, strict=True)]
    assert out.removeprefix("\ufeff") == sheet(expected, delimiter=separator)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ('x,"a\nb",t\n1,2,evler\n', 'x,"a\nb",t,t_stem\n1,2,evler,ev\n'),
        ("sep=;\na;t\n1,5;evler\n", "sep=;\na;t;t_stem\n1,5;evler;ev\n"),
        ("Rapor\n\na,T \n1,evler", "Rapor\n\na,T ,t_stem\n1,evler,ev\n"),
        ("t,a\nevler\n\n,\nevde,1,,\n", "t,a,t_stem\nevler,,ev\n\n,,\nevde,1,ev\n"),
        ("t\nevler, yollar\nevde\n", 't,t_stem\n"evler, yollar",ev yol\nevde,ev\n'),
        (
            'a\tt\n1\t"Evler\n2\t"Gel" dedi\n',
            'a\tt\tt_stem\n1\t"Evler\tev\n2\t"Gel" dedi\tgel de\n',
        ),
        ('"a","t"\r"1","@ali"\r', '"a","t",t_stem\r"1","@ali",\'@ali\r'),
    ],
    ids=["wrapped", "declared", "title", "ragged", "one column", "stray quotes", "formula"],
)
def test_sheets_as_people_save_them(run, given, expected):
    assert run("stem --column t", {"a.csv": given})[0] == expected


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("a;b\n1;2\n", "a.csv: there is no column t; the header has a, b"),
        ("a,b\nt,2\n", "a.csv: there is no column t; the header has a, b"),
        ("", "a.csv: there is no column t"),
        ("t,t\n1,2\n", "a.csv:1: 2 columns are named t"),
        ("t,t_stem\n1,2\n", "a.csv:1: there is a column t_stem already"),
        ('a,t\n1,"x\ny"\n2,ev, yol\n', "a.csv:4: the row has 3 cells and the header 2"),
        ('a,t\n1,"ev, yol\n2,ev\n', "a.csv:2: a quotation mark opens a cell"),
        ('{"t": "ev"}\n[1]\n', "a.csv:2: expected JSON Lines"),
        ('{"t": ["ev"]}\n', "a.csv:1: the field t does not hold text"),
        ('{"u": "ev"}\n', "a.csv: no line has a field t; the last has u"),
    ],
)
def test_a_bad_table_is_refused(run, tmp_path, given, message):
    assert message in run("stem --column t", {"a.csv": given}, status=1)[1]
    assert not (tmp_path / "out").exists()


def test_a_field_is_added_to_json_lines(run):
    given = '{"n": 1.10, "t": "evler"}\n\n{"t": null}\n{}\n{"t": "\\u0131\\u015f\\u0131klar"}'
    assert run("stem --column t", {"a.gz": gzip.compress(given.encode())})[0].split("\n") == [
        '{"n": 1.10, "t": "evler", "t_stem": "ev"}',
        "",
        '{"t": null, "t_stem": null}',
        '{"t_stem": null}',
        '{"t": "\\u0131\\u015f\\u0131klar", "t_stem": "ışık"}',
        "",
    ]


def test_mojibake_in_a_cell_is_read_right_and_kept(run):
    out, err = run("stem --column t", {"a.csv": "t\nýþýklar\nÄ±ÅŸÄ±klar\n"})
    assert out == "t,t_stem\nýþýklar,ışık\nÄ±ÅŸÄ±klar,ışık\n"
    assert err.startswith("trmorph: a.csv: mended") and err.count("\n") == 1


def test_several_tables_and_columns(run):
    files = {"a.csv": "t,u\nevler,yolda\n", "b.csv": "t,u\nevde,kuşlar"}
    out, _ = run("stem --column t --column u", files)
    assert out == "t,u,t_stem,u_stem\nevler,yolda,ev,yol\nevde,kuşlar,ev,kuş\n"
    assert "differ" in run("stem --column t", files | {"c.csv": "u,t\n"}, status=1)[1]


def test_a_line_for_a_line(run):
    out, _ = run("stem --lines", {"a": "Evler yandı. Geldik!\n\n...\nkitap-\nlar"})
    assert out == "ev yan gel\n\n\nkitap\nlar\n"


def test_a_frequency_list(run):
    assert run("stem --count", {"a": "Yollar, evler.", "b": "Evde."})[0] == "ev\t2\nyol\t1\n"
    out, _ = run("stem --count --column t --format json", {"a": "t,u\nevler,yol\nevde,yol\n"})
    assert json.loads(out) == {"stem": "ev", "count": 2}


@pytest.mark.parametrize("style", ["conllu", "json"])
def test_what_tag_writes_is_not_read_as_prose(run, style):
    text = {"a": "Kitap-\nları okudum. Evdeydik."}
    tagged, _ = run(f"tag --format {style}", text)
    expected = "Kitapları\tkitap\nokudum\toku\nEvdeydik\tev\n"
    assert run("stem", {"b": tagged})[0] == run("stem", text)[0] == expected


def test_json_lines_without_text_need_a_column(run):
    assert "--column" in run("stem", {"a": '{"yorum": "evler"}'}, status=1)[1]


@pytest.mark.parametrize("command", ["analyze", "tag", "stem", "negate"])
def test_every_input_is_read(run, command):
    files = {"a": "geldi\n", "b": "okudu\n"}
    alone = [run(command, {name: text})[0] for name, text in files.items()]
    assert run(command, files)[0] == "".join(alone)


def test_a_file_given_as_text_gets_a_hint(run, tmp_path):
    assert run("tag text.txt")[1] == ""
    (tmp_path / "text.txt").write_text("ev")
    assert "use -i text.txt" in run("tag text.txt")[1]


def test_tag_explains(run):
    out, _ = run("tag --explain Okumadım.")
    assert out == "# Okumadım.\n\n" + run("analyze --explain Okumadım")[0]


CELLS = st.text('aş ,;\t"\n=', max_size=6)


def copied(text):
    """The table with a copy of its column t."""
    return "".join(with_columns([TextFile(io.BytesIO(text.encode()))], {"t": "copy"}, str))


@given(st.lists(st.tuples(CELLS, CELLS)), st.sampled_from(",;\t"))
def test_any_table_comes_back_whole(rows, separator):
    rows = [("a", "t"), *rows]
    out = copied(sheet(rows, delimiter=separator))
    read = list(csv.reader(io.StringIO(out, newline=""), delimiter=separator))
    assert [tuple(row[:2]) for row in read] == rows
    assert all(len(row) == 3 and not row[2].startswith("=") for row in read)


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*'t,;\t"\n\r {}:', "sep=", '{"t":', "\ufeff"])).map("".join))
def test_any_text_is_read_or_refused(text):
    with suppress(TrmorphError):
        assert "copy" in copied(text) or not text.strip()


@pytest.mark.parametrize("option", ["", "--correct"])
def test_broken_words_are_joined(run, option):
    out, _ = run(f"stem {option}", {"a": "Kitap\u00ad\r\nları anne-\r\nbabaya ver."})
    assert out == "Kitapları\tkitap\nanne-babaya\tanne-baba\nver\tver\n"
