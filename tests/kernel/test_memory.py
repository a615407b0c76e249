"""Parses and tokens are hidden from the garbage collector, which must not keep a grammar alive."""

import gc
import weakref

import pytest
from helpers import ROOT

from trmorph_fst import Morphology, tag
from trmorph_fst.kernel.parse import COMPILED
from trmorph_fst.morphology import engine_of
from trmorph_fst.predicates.readings import clause_grammar

TEXT = "Çocuklar 3'te Zorbakent'e gitmedi. Kitapı farklı buldum."


@pytest.mark.skipif(not COMPILED, reason="the kernel is interpreted")
def test_the_collector_does_not_walk_parses_or_tokens():
    token = tag(TEXT)[0][0]
    assert not gc.is_tracked(token) and not gc.is_tracked(token.parse)


def test_a_grammar_is_freed_with_its_last_user():
    morphology = Morphology(grammar=ROOT / "build")
    for job in ("lemma", "negate_text", "check", "deasciify", "search_terms"):
        assert getattr(morphology, job)(TEXT)
    assert morphology.paradigm("ev") and morphology.lemmas(TEXT.split())
    assert all(token.parse.stem for token in morphology.tag(TEXT)[0])
    table = weakref.ref(engine_of(morphology).analyzer.table)
    del morphology
    clause_grammar.cache_clear()
    # The first round frees the parses, and the second what they held.
    gc.collect()
    gc.collect()
    assert table() is None
