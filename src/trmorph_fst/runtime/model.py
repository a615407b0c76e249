"""A trained model, opened."""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from trmorph_fst.base.sources import PACKAGE_DATA
from trmorph_fst.base.textfile import FilePath
from trmorph_fst.storage.container import MODEL, Container, write_container

SHIPPED_MODEL = PACKAGE_DATA / "turkish.model"
_CODES = {
    "costs": "I",
    "weights": "h",
    "context": "h",
    "guess_context": "h",
    "associations": "H",
    "classes": "h",
    "templates": "H",
}


class Model(NamedTuple):
    """The arrays that storage/model.py describes."""

    costs: Sequence[int]
    weights: Sequence[int]
    context: Sequence[int]
    guess_context: Sequence[int]
    associations: Sequence[int]
    classes: Sequence[int]
    templates: Sequence[int]

    @classmethod
    def open(cls, path: FilePath | None = None) -> "Model":
        file = Container(SHIPPED_MODEL if path is None else path, MODEL)
        return cls(*(file.numbers(name, code) for name, code in _CODES.items()))

    def copied(self) -> "Model":
        """The same in memory, so that its file can be replaced: Windows refuses a mapped one."""
        return Model(*(array(code, getattr(self, name)) for name, code in _CODES.items()))

    def save(self, path: FilePath) -> None:
        sections = {
            name: array(code, getattr(self, name)).tobytes() for name, code in _CODES.items()
        }
        write_container(path, MODEL, sections)
