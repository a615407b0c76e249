"""A damaged or foreign table or model gives a clear error, also when its checksum is right."""

import random
import struct

import pytest
from helpers import ROOT

from trmorph_fst import Morphology, TrmorphError
from trmorph_fst.runtime.model import SHIPPED_MODEL
from trmorph_fst.storage.container import MODEL, TABLE, Container, write_container

FILES = {"table": (ROOT / "build/trmorph.table", TABLE), "model": (SHIPPED_MODEL, MODEL)}


def use(kind, path):
    morphology = Morphology(grammar=path.parent) if kind == "table" else Morphology(model=path)
    for token in morphology.tag("Kitapları 3'te zıplağa verdi.")[0]:
        morphology.generate(token.parse)


def rewritten(kind, folder, **changes):
    source, layout = FILES[kind]
    sections = {name: bytes(data) for name, data in Container(source, layout)._sections.items()}
    for name, change in changes.items():
        sections[name] = change(sections[name])
    write_container(folder / source.name, layout, sections)
    return folder / source.name


@pytest.mark.parametrize("kind", FILES)
@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: b"", "not a trmorph"),
        (lambda data: b"PK\3\4" + data[4:], "not a trmorph"),
        (lambda data: data[:8] + struct.pack("<I", 99) + data[12:], "has format 99"),
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: data[:-99] + bytes([data[-99] ^ 1]) + data[-98:], "damaged"),
    ],
)
def test_damage(tmp_path, kind, damage, message):
    path = tmp_path / FILES[kind][0].name
    path.write_bytes(damage(FILES[kind][0].read_bytes()))
    with pytest.raises(TrmorphError, match=message):
        use(kind, path)


@pytest.mark.parametrize(
    ("kind", "section", "change"),
    [
        ("table", "analyzer", lambda data: data[:-8] + bytes(8)),
        ("table", "analyzer", lambda data: data[:8] + b"\xff" * 8 + data[16:]),
        ("table", "generator", lambda data: random.Random(0).randbytes(4096)),
        ("table", "symbols", lambda data: b'["", "<end>"]'),
        ("table", "symbols", lambda data: b'{"a": 1}'),
        ("table", "letters", lambda data: b'["ab"]'),
        ("table", "shapes.tsv", lambda data: b"[[1, []]]"),
        ("model", "weights", lambda data: b""),
        ("model", "costs", lambda data: data[:-1]),
    ],
)
def test_nonsense_under_a_right_checksum(tmp_path, kind, section, change):
    with pytest.raises(TrmorphError, match="damaged"):
        use(kind, rewritten(kind, tmp_path, **{section: change}))


def test_a_machine_that_loops_without_reading_is_stopped(tmp_path):
    loop = struct.pack("<QQ", 2**64 - 1, 5 << 16 | 0x8000)
    with pytest.raises(TrmorphError, match="limit"):
        Morphology(grammar=rewritten("table", tmp_path, analyzer=lambda _: loop).parent).analyze(
            "ev"
        )
