from contextlib import ExitStack
from importlib.util import find_spec

import pytest
from corpus.sites import serving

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
