"""The analyzer as AT&T text, which foma and HFST read."""

from collections.abc import Iterator

from trmorph_fst.runtime.table import Table
from trmorph_fst.storage.table import END, LAST_ARC, SPEECH


def att_lines(table: Table) -> Iterator[str]:
    """Parses are the upper side and words the lower, as foma's `flookup` expects.

    Each suffix is one symbol. Speech forms are left out.
    """
    table.machine("analyzer")
    arcs = table.file.numbers("analyzer", "Q")
    names = ["@0@" if not name or name.startswith("<") else name for name in table.names]
    speech = table.labels[SPEECH]
    # States are numbered as they are reached, so that those behind speech forms get no number.
    numbers, order = {0: 0}, [0]
    for state, at in enumerate(order):
        while True:
            arc = arcs[at + 1]
            read, written, target = arc & LAST_ARC - 1, arc >> 16 & 0xFFFF, arc >> 32
            if read == END:
                yield f"{state}\n"
            elif read != speech:
                if target not in numbers:
                    numbers[target] = len(order)
                    order.append(target)
                yield f"{state}\t{numbers[target]}\t{names[written]}\t{names[read]}\n"
            if arc & LAST_ARC:
                break
            at += 2
