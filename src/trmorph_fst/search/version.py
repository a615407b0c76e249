"""The version of the terms, by which a program knows that its index is stale."""

import hashlib
import json
from array import array

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.runtime.model import Model
from trmorph_fst.version import __version__

# Raise this with any change to the code that makes terms. The first release counts as 1.
_METHOD = 2
_DIGITS = 16


def terms_version(analyzer: Analyzer, model: Model, arguments: object) -> str:
    """The same on every machine, and wherever the files lie."""
    entries = analyzer.user.entries if analyzer.user else []
    sources = analyzer.table.file.json("sources", str)
    digest = hashlib.sha256(json.dumps([__version__, sources, entries, arguments]).encode())
    digest.update(array("I", model.costs))
    digest.update(array("h", model.weights))
    return f"{_METHOD}-{digest.hexdigest()[:_DIGITS]}"
