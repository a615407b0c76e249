"""Negation by composition: analyzer ∘ polarity rewrite ∘ generator."""

import pynini

from trmorph_fst.compiler import fsts
from trmorph_fst.compiler.alphabet import Alphabet
from trmorph_fst.spec.polarity import PolarityRules
from trmorph_fst.storage.table import LETTER, ROOT_TAG, symbol_kind


def polarity_rewrite(rules: PolarityRules, alphabet: Alphabet, *, to_negative: bool) -> pynini.Fst:
    """Parses to the parses of the other polarity, some of which the generator will refuse."""
    before, turned, after = range(3)
    fst = fsts.started()
    fst.add_states(2)
    fst.set_final(after)
    for label, symbol in enumerate(alphabet.symbols[1:], 1):
        kind = symbol_kind(symbol)
        # The generator does not ask for the marks that a parse remembers.
        fsts.add_arc(fst, before, label, 0 if LETTER < kind < ROOT_TAG else label, before)
        if kind >= ROOT_TAG and symbol not in rules.polar:
            fsts.add_arc(fst, after, label, label, after)
    for name, source, target in (("turn", before, turned), ("then", turned, after)):
        for change in rules.changes(name, to_negative=to_negative):
            fsts.add_path(fst, source, fsts.aligned(*map(alphabet.labels, change)), target)
    fsts.add_arc(fst, turned, 0, 0, after)
    return fsts.minimal(fst)


def word_rewrite(
    analyzer: pynini.Fst, rewrite: pynini.Fst, generator: pynini.Fst, alphabet: Alphabet
) -> pynini.Fst:
    """Words to the words of the other polarity. One written without circumflexes stays so."""
    turned = fsts.minimal(fsts.minimal(analyzer @ rewrite) @ generator)
    letters, optional = alphabet.labels(alphabet.letters), alphabet.labels(alphabet.optional)
    plain_letters = alphabet.labels(alphabet.optional.get(s, s) for s in alphabet.letters)
    plain = fsts.any_of(sorted(set(plain_letters))).closure()
    marked = plain + fsts.any_of(optional) + fsts.any_of(letters).closure()
    unmark = fsts.each(zip(letters, plain_letters, strict=True))
    return fsts.minimal((plain.optimize() @ turned @ unmark) | (marked.optimize() @ turned))
