"""The build backend: setuptools, after compiling the table if the source has no fresh one."""

import sys
from pathlib import Path

from setuptools import build_meta
from setuptools.build_meta import (  # noqa: F401
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "src"))

from trmorph_fst.errors import TrmorphError  # noqa: E402
from trmorph_fst.storage.container import TABLE, Container  # noqa: E402
from trmorph_fst.storage.fingerprint import fingerprint  # noqa: E402
from trmorph_fst.storage.table import TABLE_FILE  # noqa: E402


def _is_fresh():
    try:
        table = Container(ROOT / "build" / TABLE_FILE, TABLE)
        return table.json("sources", str) == fingerprint(ROOT)
    except TrmorphError:
        return False


def _requirements(config_settings=None):
    return [] if _is_fresh() else ["pynini>=2.1.6"]


def _after_table(hook, weighted=False):
    def run(*arguments, **options):
        if not _is_fresh():
            from trmorph_fst.compiler.build import build
            from trmorph_fst.runtime.costs import ArcCosts

            build(ROOT, ROOT / "build", costs=ArcCosts() if weighted else None)
        return hook(*arguments, **options)

    return run


get_requires_for_build_wheel = _requirements
get_requires_for_build_sdist = _requirements
get_requires_for_build_editable = _requirements
build_wheel = _after_table(build_meta.build_wheel)
build_sdist = _after_table(build_meta.build_sdist)
# Only a checkout keeps its archive.
build_editable = _after_table(build_meta.build_editable, weighted=True)
