import io
import logging
from contextlib import ExitStack, redirect_stderr, redirect_stdout
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
from corpus.sites import serving

from trmorph_fst.cli import main

LIBRARIES = ("distributed", "matplotlib", "pycld2", "resiliparse", "scrapy", "warcio")
MISSING = [name for name in LIBRARIES if find_spec(name) is None]


class Skipped(pytest.Module):
    def collect(self):
        pytest.skip(f"the corpus extra is not installed ({', '.join(MISSING)})")


def pytest_pycollect_makemodule(module_path, parent):
    return Skipped.from_parent(parent, path=module_path) if MISSING else None


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda pages: stack.enter_context(serving(pages))


@pytest.fixture(scope="module")
def run_job():
    """Run `trmorph corpus` here, on a worker thread: starting processes takes seconds each time.

    test_cluster.py and test_real_site.py run the jobs in processes.
    """
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        processes=False,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        memory_limit=None,
        silence_logs=logging.CRITICAL,
    ) as cluster:

        def run(*arguments):
            words = ["corpus", *map(str, arguments), "--scheduler", cluster.scheduler_address]
            with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
                status = main(words)
            return SimpleNamespace(returncode=status, out=out.getvalue(), err=err.getvalue())

        yield run
