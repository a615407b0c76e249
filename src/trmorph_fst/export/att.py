"""The analyzer as AT&T text, which foma and HFST read."""

from collections.abc import Iterator

from trmorph_fst.kernel.packing import arc_input, arc_output, arc_target, is_last_arc
from trmorph_fst.runtime.loaded import Runtime
from trmorph_fst.storage.table import END, SPEECH


def att_lines(runtime: Runtime) -> Iterator[str]:
    """Parses are the upper side and words the lower, as foma's `flookup` expects.

    Each suffix is one symbol. Speech forms are left out.
    """
    table = runtime.table
    # Opening the machine checks its arcs.
    _ = runtime.machines.analyzer
    arcs = table.file.numbers("analyzer", "Q")
    names = ["@0@" if not name or name.startswith("<") else name for name in table.names]
    speech = table.labels[SPEECH]
    # States are numbered as they are reached, so that those behind speech forms get no number.
    numbers, order = {0: 0}, [0]
    for state, at in enumerate(order):
        while True:
            arc = arcs[at + 1]
            read, written, target = arc_input(arc), arc_output(arc), arc_target(arc)
            if read == END:
                yield f"{state}\n"
            elif read != speech:
                if target not in numbers:
                    numbers[target] = len(order)
                    order.append(target)
                yield f"{state}\t{numbers[target]}\t{names[written]}\t{names[read]}\n"
            if is_last_arc(arc):
                break
            at += 2
