import pytest

from trmorph_fst import TrmorphError
from trmorph_fst.storage.container import Container, Format, write_container

FIRST = Format("sample", b"TRMSAMPL", "make it again")
SECOND = FIRST._replace(migrations=(lambda sections: {"renamed": sections["name"]},))
THIRD = FIRST._replace(
    migrations=(*SECOND.migrations, lambda sections: sections | {"added": memoryview(b"new")})
)


@pytest.mark.parametrize(("written", "name"), [(FIRST, "name"), (SECOND, "renamed")])
def test_an_old_file_goes_through_each_later_migration_and_stays_as_it_is(tmp_path, written, name):
    write_container(tmp_path / "file", written, {name: b"old"})
    before = (tmp_path / "file").read_bytes()
    file = Container(tmp_path / "file", THIRD)
    assert (bytes(file.section("renamed")), bytes(file.section("added"))) == (b"old", b"new")
    assert not file.has("name")
    assert (tmp_path / "file").read_bytes() == before


def test_a_newer_file_asks_for_an_upgrade(tmp_path):
    write_container(tmp_path / "file", THIRD, {"name": b"old"})
    with pytest.raises(TrmorphError, match=r"has format 3.*up to 2; upgrade"):
        Container(tmp_path / "file", SECOND)


def test_a_file_that_cannot_be_migrated_is_damaged(tmp_path):
    write_container(tmp_path / "file", FIRST, {"other": b"old"})
    with pytest.raises(TrmorphError, match="damaged"):
        Container(tmp_path / "file", SECOND)
