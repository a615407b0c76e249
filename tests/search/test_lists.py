import io

import pytest

from trmorph_fst import SearchAnalyzer, TrmorphError
from trmorph_fst.errors import InputWarning

LIST = "# Ürünler\r\nÇiçek\r\n\r\n  ışık \r\n"
TEXT = "çiçekler ve ışıklar ürünler"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_a_list_may_be_a_path_an_open_file_or_lines(tmp_path, encoding):
    path = tmp_path / "words.txt"
    path.write_bytes(LIST.encode(encoding))
    with path.open(encoding=encoding) as text, path.open("rb") as binary:
        for source in (path, str(path), text, binary, LIST.splitlines(keepends=True)):
            assert SearchAnalyzer(stop_words=source)(TEXT) == ["ve", "ürün"]


def test_words_to_keep_are_read_the_same_way():
    keep = io.StringIO("\ufeffçiçekler\nve\n")
    assert SearchAnalyzer(keep=keep)(TEXT) == ["çiçekler", "ve", "ışık", "ürün"]


def test_what_is_no_list_is_refused(tmp_path):
    with pytest.raises(TypeError, match="there is no file 've'"):
        SearchAnalyzer(stop_words="ve")
    with pytest.raises(TrmorphError, match="absent"):
        SearchAnalyzer(keep=tmp_path / "absent")


def test_several_words_on_a_line_are_reported(tmp_path):
    (tmp_path / "words.txt").write_text("ve\nile, ama\n")
    with pytest.warns(InputWarning, match=r"words\.txt:2: 'ile, ama' is not one word"):
        SearchAnalyzer(tmp_path / "words.txt")
