import tarfile

import pytest
from released.samples import STORED


@pytest.fixture(scope="session")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    with tarfile.open(STORED) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder


@pytest.fixture(autouse=True)
def _in_stored_folder(stored, monkeypatch):
    """The paths in the pickles and pipelines are relative to it."""
    monkeypatch.chdir(stored)
