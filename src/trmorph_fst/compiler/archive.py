"""The .far archive, in the byte labels that Pynini compiles strings to by default."""

from collections.abc import Mapping
from pathlib import Path

import pynini

from trmorph_fst.base.output import replacing_path
from trmorph_fst.compiler import fsts


def _byte_symbols() -> pynini.SymbolTable:
    table = pynini.SymbolTable("bytes")
    table.add_symbol("<epsilon>", 0)
    for byte in range(1, 256):
        table.add_symbol(chr(byte) if 0x20 < byte < 0x7F else f"<0x{byte:02x}>", byte)
    return table


def _spelled_out(fst: pynini.Fst, spellings: list[bytes]) -> pynini.Fst:
    """Replace each arc by the bytes of its symbols. Arcs with one label and target share them."""
    never = pynini.Weight.zero(fst.weight_type())
    spelled = pynini.Fst()
    spelled.add_states(fst.num_states())
    spelled.set_start(fst.start())
    tails: dict[tuple[int, int, int], int] = {}
    for state in fst.states():
        if fst.final(state) != never:
            spelled.set_final(state, fst.final(state))
        for arc in fst.arcs(state):
            pairs = fsts.aligned(spellings[arc.ilabel], spellings[arc.olabel]) or [(0, 0)]
            target = arc.nextstate
            for pair in reversed(pairs[1:]):
                key = (*pair, target)
                if key not in tails:
                    tails[key] = spelled.add_state()
                    fsts.add_arc(spelled, tails[key], *pair, target)
                target = tails[key]
            spelled.add_arc(state, pynini.Arc(*pairs[0], arc.weight, target))
    return spelled


def write_archive(path: Path, transducers: Mapping[str, pynini.Fst], symbols: list[str]) -> None:
    spellings = [b"" if symbol.startswith("<") else symbol.encode() for symbol in symbols]
    table = _byte_symbols()
    with replacing_path(path) as temporary:
        try:
            with pynini.Far(str(temporary), "w") as archive:
                # The format wants its keys in order.
                for name in sorted(transducers):
                    fst = _spelled_out(transducers[name], spellings).arcsort("ilabel")
                    archive[name] = fst.set_input_symbols(table).set_output_symbols(table)
        except (pynini.FstIOError, pynini.FstOpError) as error:
            raise OSError(f"cannot write the archive: {error}") from None
