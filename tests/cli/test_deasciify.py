"""trmorph deasciify"""

import pytest
from helpers import trmorph


def test_arguments():
    assert trmorph("deasciify", "sik sik", "gorusuruz").out == "sık sık görüşürüz\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_only_letters_change_in_any_encoding(encoding):
    result = trmorph("deasciify", stdin="Dün  cok\r\n\r\n\tguzeldi".encode(encoding))
    assert result.out == "Dün  çok\r\n\r\n\tgüzeldi"


def test_each_file_is_read_by_its_markup(tmp_path):
    for name in ("a.html", "b.txt"):
        (tmp_path / name).write_text("<pre> bu cok iyi </pre> bu cok iyi\n")
    result = trmorph("deasciify", "-j", 2, "-i", "a.html", "-i", "b.txt", cwd=tmp_path)
    assert result.out.splitlines() == [
        "<pre> bu cok iyi </pre> bu çok iyi",
        "<pre> bu çok iyi </pre> bu çok iyi",
    ]
