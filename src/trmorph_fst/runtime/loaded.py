"""A built grammar, ready to use."""

from functools import cache
from pathlib import Path

from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.parse import Parse, pack_path, with_headwords
from trmorph_fst.runtime.fields import Fields
from trmorph_fst.runtime.generator import Generator
from trmorph_fst.runtime.machines import Machines
from trmorph_fst.runtime.table import Table


class Runtime:
    def __init__(self, folder: FilePath | None = None) -> None:
        """`folder` is one that `trmorph build` wrote; without it, the shipped table is opened."""
        self.table = Table(folder)
        self.machines = Machines(self.table)
        self.symbols = self.machines.symbols
        self.generator = Generator(self.table, self.machines)
        self.fields = Fields(self.table, self.machines, self.generator, restore_parse)
        self.symbols.fields = self.fields


_runtime_at = cache(Runtime)


def restore_parse(
    folder: Path | None,
    names: list[str],
    ends: bytes,
    word: str,
    entry: str | None,
    prefix: int,
    guessed: bool,
    headwords: tuple[str, str] | None = None,
) -> Parse:
    """Unpickle a parse. Pickles name this function, so it keeps its name and its arguments."""
    runtime = _runtime_at(folder)
    labels = runtime.table.labels_of(names)
    if labels is None:
        raise InputError(f"the parse of {word} was made with another grammar")
    parse = runtime.symbols.open_parse(word, pack_path(labels, ends), entry, prefix, guessed)
    return with_headwords(parse, headwords)
