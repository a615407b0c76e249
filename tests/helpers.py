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
if os.environ.get("CI") and not SHARED.is_dir():
    raise FileNotFoundError(f"{NO_SHARED}, and no test may be skipped for that in CI")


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
