"""What the tests share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"

NO_SHARED = "the outside data sets (../shared) are not beside this checkout"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason=NO_SHARED)


def cases(*kinds):
    """The rows of ../shared/cases.tsv of these kinds, as (kind, input, expected) parameters."""
    if not SHARED.is_dir():
        return [pytest.param(None, None, None, marks=needs_shared)]
    rows = [line.split("\t") for line in (SHARED / "cases.tsv").read_text("utf-8").splitlines()]
    return [pytest.param(*row, id=f"{row[0]}-{row[1]}") for row in rows if row[0] in kinds]


def trmorph(*arguments, stdin=b"", cwd=None, **environment):
    """Run the command. The result has .returncode, and .out and .err as text."""
    result = subprocess.run(
        [sys.executable, "-m", "trmorph_fst", *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        cwd=cwd,
        env=os.environ | environment,
        timeout=300,
    )
    result.out, result.err = result.stdout.decode("utf-8", "replace"), result.stderr.decode()
    return result
