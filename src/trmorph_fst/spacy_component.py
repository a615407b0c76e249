"""Forwards the pickled pipelines of the first release to integrations/spacy.py."""

from trmorph_fst.integrations.spacy import TrmorphComponent, make_trmorph

__all__ = ["TrmorphComponent", "make_trmorph"]
