"""grammar/context.tsv, in the form that the kernel reads."""

import zlib
from array import array

from trmorph_fst.kernel.choices import Reader
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.context import read_context_sets, role_bit
from trmorph_fst.spec.notation import tags_of, without_letters
from trmorph_fst.storage.table import ROOT_TAG, symbol_kind


def reader_of(table: Table) -> Reader:
    sets = read_context_sets(table.rows("context.tsv"))
    bits: dict[str, int] = {}
    for name, members in zip(sets._fields, sets, strict=True):
        for member in members:
            bits[member] = bits.get(member, 0) | role_bit(name)
    roles, classes = array("H", [0]) * len(table.names), array("I", [0]) * len(table.names)
    for label, name in enumerate(table.names):
        if symbol_kind(name) >= ROOT_TAG:
            roles[label] = bits.get(without_letters(name), 0)
            classes[label] = zlib.crc32(tags_of(name)[0].encode())
    return Reader(roles, classes)
