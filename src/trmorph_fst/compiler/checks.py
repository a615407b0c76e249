"""Refusing at the build what would otherwise fail only when some word first needs it."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from trmorph_fst.compiler.alphabet import Alphabet
from trmorph_fst.spec.aliases import Aliases
from trmorph_fst.spec.context import ContextSets, read_context_sets
from trmorph_fst.spec.counterparts import read_counterparts
from trmorph_fst.spec.endings import Endings, read_endings
from trmorph_fst.spec.entries import EntryRules
from trmorph_fst.spec.headings import read_headings
from trmorph_fst.spec.inflection import InflectionRules
from trmorph_fst.spec.lemmas import check_lemma_rules
from trmorph_fst.spec.orthography import Orthography
from trmorph_fst.spec.predicates import PredicateSets, read_predicate_sets
from trmorph_fst.spec.preferences import read_preferences
from trmorph_fst.spec.pronunciations import Pronunciations
from trmorph_fst.spec.rows import Row
from trmorph_fst.spec.search import SearchSets, read_search_sets
from trmorph_fst.spec.sets import check_set_names
from trmorph_fst.spec.slips import SlipRules
from trmorph_fst.spec.tokens import check_token_patterns
from trmorph_fst.spec.ud_words import read_class_features, read_suffix_words
from trmorph_fst.spec.universal import read_glossary, read_ud_rules
from trmorph_fst.spec.words import WordSets, read_word_sets

Check = Callable[[list[Row]], object]


def check_files(files: Mapping[str, list[Row]], alphabet: Alphabet, rules: EntryRules) -> None:
    """A file that an older grammar lacks is not checked: the runtime has its own copy."""
    checks: dict[str, Check] = {
        "aliases.tsv": lambda rows: Aliases(rows, rules.classes),
        "counterparts.tsv": read_counterparts,
        "context.tsv": _sets(ContextSets, read_context_sets),
        "endings.tsv": _sets(Endings, read_endings),
        "glossary.tsv": read_glossary,
        "headings.tsv": read_headings,
        "inflection.tsv": lambda _: InflectionRules(files.__getitem__).check(alphabet.symbols),
        "lemmas.tsv": lambda rows: check_lemma_rules(rows, read_glossary(files["glossary.tsv"])),
        "orthography.tsv": Orthography,
        "preferences.tsv": read_preferences,
        "predicates.tsv": _sets(PredicateSets, read_predicate_sets),
        "pronunciations.tsv": lambda rows: Pronunciations(rows, rules),
        "search.tsv": _sets(SearchSets, read_search_sets),
        "shapes.tsv": lambda rows: _check_shapes(rows, rules),
        "slips.tsv": lambda rows: SlipRules(rows, alphabet.letters),
        "tokens.tsv": check_token_patterns,
        "ud.tsv": read_ud_rules,
        "ud_classes.tsv": read_class_features,
        "ud_words.tsv": read_suffix_words,
        "words.tsv": _sets(WordSets, read_word_sets),
    }
    for name, check in checks.items():
        if name in files:
            check(files[name])


def _sets(kind: type[NamedTuple], read: Check) -> Check:
    def check(rows: list[Row]) -> None:
        check_set_names(kind, rows)
        read(rows)

    return check


def _check_shapes(rows: list[Row], rules: EntryRules) -> None:
    for row in rows:
        word_class, pattern, marks = row.columns("class, pattern, marks", 2)
        rules.read(row._replace(cells=["-", word_class, marks]))
        row.pattern(pattern)
