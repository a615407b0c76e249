"""The modules that the first release's pickles name, forwarding to their contents' new homes."""

import sys
from types import ModuleType

from trmorph_fst.kernel import shortcuts
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.runtime.loaded import restore_parse
from trmorph_fst.spec.entries import Entry
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Span

_MOVED: dict[str, dict[str, object]] = {
    "formats": {},
    "formats.entries": {"Entry": Entry},
    "runtime.kernel": {},
    "runtime.kernel.decode": {"Token": Token},
    "runtime.kernel.parse": {"Parse": Parse},
    "runtime.kernel.shortcuts": {"analyze": shortcuts.analyze, "lemma": shortcuts.lemma},
    "runtime.views": {"_restore": restore_parse},
    "text": {},
    "text.sentences": {"Span": Span},
    "text.tagger": {"Sentence": Sentence},
}


def install() -> None:
    for name, contents in _MOVED.items():
        module = ModuleType(f"trmorph_fst.{name}", __doc__)
        # A module with a path can stand as a package for the names below it.
        vars(module).update(contents, __path__=[])
        sys.modules[module.__name__] = module
