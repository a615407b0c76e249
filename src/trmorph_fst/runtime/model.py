"""A trained model, opened."""

from array import array

from trmorph_fst.formats.container import MODEL, Container
from trmorph_fst.formats.sources import PACKAGE_DATA
from trmorph_fst.formats.textfile import FilePath
from trmorph_fst.runtime.kernel.score import Scorer

SHIPPED_MODEL = PACKAGE_DATA / "turkish.model"


class Model:
    def __init__(self, path: FilePath | None = None) -> None:
        if path is None and not SHIPPED_MODEL.exists():
            self.scorer = Scorer(array("h", [0]), array("I", [0]))
            return
        self.file = Container(SHIPPED_MODEL if path is None else path, MODEL)
        self.scorer = Scorer(self.file.numbers("weights", "h"), self.file.numbers("costs", "I"))
