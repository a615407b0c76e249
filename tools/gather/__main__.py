"""Gather lexicon entries from the public sources: python tools/gather DATA_FOLDER

The files in lexicon/ are the truth, and this only adds to them. lexicon/gathered.txt lists every
word and class that has been offered, so an entry that you change or delete stays that way.
It needs Pynini, zeyrek (for Zemberek's dictionaries) and wordfreq.
"""

import shutil
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import common
import names
import zemberek
from evidence import Evidence
from store import Line, Store

from trmorph_fst import Morphology
from trmorph_fst.compiler.build import build

ROOT = Path(__file__).resolve().parents[2]


def _parser_with(store: Store, more: Iterable[Line], folder: Path) -> Morphology:
    """A parser of the common words alone, to judge further entries by."""
    shutil.copytree(ROOT / "grammar", folder / "grammar")
    (folder / "lexicon").mkdir()
    lines = {line for line in (*store.lines, *more) if line.word_class not in ("Name", "Abbr")}
    (folder / "lexicon" / "all.tsv").write_text("".join(map(str, sorted(lines))), "utf-8")
    build(folder, folder)
    return Morphology(grammar=folder)


def main(data: Path) -> None:
    store = Store(ROOT / "lexicon")
    evidence = Evidence(data)
    listed = store.unseen(zemberek.common_lines())
    with tempfile.TemporaryDirectory() as scratch:
        parser = _parser_with(store, listed, Path(scratch))
        known = {line.text: line for line in (*store.lines, *listed)}
        listed += store.unseen(common.from_treebanks(evidence, parser, known), listed)
        listed += store.unseen(common.derived_words(evidence, parser), listed)
        listed += store.unseen(common.verbal_nouns(evidence, parser), listed)
        added = [common.with_root(line, parser, evidence) for line in listed]
        added += store.unseen(common.abstract_nouns([*store.lines, *added]), added)
        added += store.unseen(names.lines(evidence, parser))
    store.add(added)
    print(f"{len(added):,} entries added")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
