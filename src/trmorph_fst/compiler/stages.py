"""The machines that show how a word is shaped: its lexical form, and each sound rule alone."""

from functools import reduce

import pynini

from trmorph_fst.compiler import fsts, lexical
from trmorph_fst.compiler.grammar import Grammar
from trmorph_fst.compiler.sounds import SoundRule
from trmorph_fst.spec.entries import Entry, EntryRules
from trmorph_fst.storage.table import IRREGULAR_LEXICAL, OPEN_LEXICAL, rule_section


def _whole_rule(rule: SoundRule) -> pynini.Fst:
    return fsts.minimal(reduce(pynini.compose, rule.steps))


def _is_irregular(entry: Entry, rules: EntryRules) -> bool:
    regular = rules.entry(entry.text, entry.word_class)
    differences = set(entry.marks).symmetric_difference(regular.marks)
    return entry.base != regular.base or any(rules.marks[m].kind != "label" for m in differences)


def stage_machines(
    grammar: Grammar, entries: list[Entry], open_network: pynini.Fst
) -> dict[str, pynini.Fst]:
    """Regular entries are left to the open network: they would add a fifth to the table."""
    irregular = [entry for entry in entries if _is_irregular(entry, grammar.entry_rules)]
    symbols = enumerate(grammar.alphabet.symbols)
    marks = [(label, 0) for label, symbol in symbols if symbol.startswith("<")]
    network = lexical.lexicon_network(grammar, irregular).relabel_pairs(ipairs=marks)
    rules = {rule_section(rule.name): _whole_rule(rule) for rule in grammar.sound_rules}
    return rules | {IRREGULAR_LEXICAL: fsts.minimal(network), OPEN_LEXICAL: open_network}
