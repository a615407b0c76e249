"""The build, from the grammar and the lexicon to the archive and the table."""

from collections.abc import Callable
from pathlib import Path

import pynini

from trmorph_fst.base.output import check_writable
from trmorph_fst.compiler import fsts, lexical
from trmorph_fst.compiler.alphabet import Alphabet
from trmorph_fst.compiler.archive import write_archive
from trmorph_fst.compiler.flatten import flatten
from trmorph_fst.compiler.grammar import Grammar
from trmorph_fst.compiler.polarity import polarity_rewrite, word_rewrite
from trmorph_fst.compiler.sounds import apply_rules, erase_silent
from trmorph_fst.compiler.stages import stage_machines
from trmorph_fst.compiler.weighted import Costs, weighted_analyzer
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.tags import RARE, VARIANT
from trmorph_fst.storage.container import TABLE, json_section, write_container
from trmorph_fst.storage.fingerprint import fingerprint
from trmorph_fst.storage.table import (
    ARCHIVE_FILE,
    SOUND_RULES,
    SPEECH,
    TABLE_FILE,
    mark_symbol,
    rule_section,
)

STEPS = 7
_VARIANT = f"{{{VARIANT}}}"


def _written(network: pynini.Fst, grammar: Grammar) -> pynini.Fst:
    """Parses to words, with the marks of speech forms and variant spellings still on them."""
    surface = apply_rules(network, grammar.sound_rules)
    return fsts.minimal(surface @ erase_silent(grammar.alphabet, keep=(SPEECH, _VARIANT)))


def _generator(written: pynini.Fst, alphabet: Alphabet) -> pynini.Fst:
    """Parses to their standard spelling alone."""
    standard = fsts.each((label, label) for label in alphabet.labels(alphabet.letters))
    return fsts.minimal(written @ standard)


def _analyzer(written: pynini.Fst, alphabet: Alphabet, *, speech: bool, omit: bool) -> pynini.Fst:
    """The inverse, also for variant spellings; with `omit`, for missing circumflexes too."""
    label = alphabet.label
    pairs = [(label(s), label(s)) for s in alphabet.letters + [SPEECH] * speech]
    pairs += [(label(full), label(plain)) for full, plain in alphabet.optional.items() if omit]
    return fsts.minimal((written @ fsts.each([*pairs, (label(_VARIANT), 0)])).invert())


def _without_labels(generator: pynini.Fst, alphabet: Alphabet, keep: str = "") -> pynini.Fst:
    """A parse string does not show the marks that a parse remembers, so do not ask for them."""
    symbols = enumerate(alphabet.symbols)
    hidden = [(label, 0) for label, symbol in symbols if symbol[:1] == "<" and symbol != keep]
    return fsts.minimal(generator.copy().relabel_pairs(ipairs=hidden))


def _facts(grammar: Grammar, entries: list[Entry]) -> dict[str, object]:
    alphabet = grammar.alphabet

    def key(entry: Entry) -> str:
        return f"{entry.text} {grammar.suffixes.root_tag(entry.word_class)}"

    facts: dict[str, object] = {
        name: [[row.line, row.cells] for row in rows] for name, rows in grammar.files.items()
    }
    return facts | {
        "symbols": alphabet.symbols,
        "letters": alphabet.letters,
        "same": alphabet.same,
        "optional": alphabet.optional,
        "ascii": alphabet.ascii,
        SOUND_RULES: [[rule.name, rule.says, rule.turkish] for rule in grammar.sound_rules],
        "classes": grammar.suffixes.classes,
        "roots": {key(e): e.root for e in entries if e.root},
        "lemmas": {key(e): e.lemma for e in entries if e.lemma},
        "abbreviations": sorted({entry.text for entry in entries if entry.text.endswith(".")}),
    }


def build(
    sources: Path, output: Path, report: Callable[[str], object] = str, costs: Costs | None = None
) -> None:
    """Compile `sources`/grammar and `sources`/lexicon into `output`, reporting STEPS steps.

    Given `costs`, the archive gets a weighted analyzer too.
    """
    report("reading")
    grammar = Grammar(sources / "grammar")
    alphabet = grammar.alphabet
    polarity = grammar.polarity
    entries = grammar.read_lexicon(sources / "lexicon")

    output.mkdir(parents=True, exist_ok=True)
    for name in (ARCHIVE_FILE, TABLE_FILE):
        check_writable(output / name)

    report("lexicon")
    network = lexical.lexicon_network(grammar, entries)

    report("sound rules")
    written = _written(network, grammar)
    # The table's generator tells a rare entry from its twin; the archive's takes plain parses.
    by_entry = _without_labels(_generator(written, alphabet), alphabet, keep=mark_symbol(RARE))
    generator = _without_labels(by_entry, alphabet)

    report("open roots")
    open_network = lexical.open_network(grammar)
    open_roots = _written(open_network, grammar)
    guesses = _written(lexical.guess_network(grammar), grammar)
    machines = {
        "analyzer": _analyzer(written, alphabet, speech=True, omit=True),
        "generator": by_entry,
        "open analyzer": _analyzer(open_roots, alphabet, speech=True, omit=True),
        "open generator": _generator(open_roots, alphabet),
        "guesser": _analyzer(guesses, alphabet, speech=False, omit=False),
    }
    machines |= stage_machines(grammar, entries, open_network)

    report("negation")
    analyzer = _analyzer(written, alphabet, speech=False, omit=True)
    rewriters = {
        name: word_rewrite(
            analyzer, polarity_rewrite(polarity, alphabet, to_negative=way), generator, alphabet
        )
        for name, way in (("negator", True), ("affirmer", False))
    }

    report("archive")
    archived = rewriters | {
        "analyzer": analyzer,
        "generator": generator,
        "lexicon": network,
        "erase-silent": erase_silent(alphabet),
    }
    if costs:
        archived["weighted-analyzer"] = weighted_analyzer(
            analyzer, network, alphabet.symbols, costs
        )
    for rule in grammar.sound_rules:
        archived[rule.name] = machines[rule_section(rule.name)]
    write_archive(output / ARCHIVE_FILE, archived, alphabet.symbols)

    report("table")
    sections = {name: flatten(machine) for name, machine in machines.items()}
    facts = _facts(grammar, entries) | {"sources": fingerprint(sources)}
    sections |= {name: json_section(value) for name, value in facts.items()}
    write_container(output / TABLE_FILE, TABLE, sections)
