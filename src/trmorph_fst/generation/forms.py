"""`generate`: finding which entry a parse string speaks of."""

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import with_spelling_of
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.parse import Parse, entry_of, has_mark
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.notation import split_parse, tags_of
from trmorph_fst.spec.rows import nearest
from trmorph_fst.spec.tags import NONSTANDARD, POSSESSED, PROPER_SYMBOL, UNIT

_SHOWN = 80


def generate(analyzer: Analyzer, parse: Parse | str) -> list[str]:
    fields = analyzer.runtime.fields
    if isinstance(parse, Parse):
        return _own_word_first(analyzer, parse, standard_forms(analyzer, parse))
    parts = split_parse(letters.clean(parse).strip())
    if parts is None:
        raise InputError(f"{parse[:_SHOWN]!r} is not a parse like kitap[Noun]+[A3pl]+[Pnon]+[Loc]")
    root, morphemes = parts
    for tag in (tag for morpheme in morphemes for tag in tags_of(morpheme)):
        if tag not in fields.glossary:
            raise InputError(f"unknown tag {tag[:_SHOWN]}{nearest(tag, fields.glossary)}")
    return forms(analyzer, root, morphemes)


def standard_forms(analyzer: Analyzer, parse: Parse) -> list[str]:
    """The standard spellings of a parse, by its own entry."""
    morphemes = list(analyzer.runtime.fields.chain(parse).morphemes)
    # In a user's lexicon, the standard spelling of another one is in a row of its own.
    return analyzer.runtime.generator.like(parse, morphemes) or forms(
        analyzer, entry_of(parse), morphemes
    )


def _own_word_first(analyzer: Analyzer, parse: Parse, words: list[str]) -> list[str]:
    """Where the grammar allows several spellings, or a circumflex is optional, keep the word's."""
    own = letters.lower(parse.word)
    for word in words:
        if letters.fold(word) == letters.fold(own) and len(word) == len(own):
            pairs = zip(word, own, strict=True)
            typed = "".join(b if a == letters.lower(a) and a.isalpha() else a for a, b in pairs)
            return list(dict.fromkeys([typed, *words]))
    # A variant that only analysis knows: dışarda.
    if parse.word == own and not has_mark(parse, NONSTANDARD) and parse in analyzer.analyze(own):
        return [own, *words]
    return words


def forms(analyzer: Analyzer, root: str, morphemes: list[str]) -> list[str]:
    """The words for a root of the lexicon, of the user, or of a known shape, or for any name."""
    generator = analyzer.runtime.generator
    words = generator.listed(root, morphemes)
    for entry in analyzer.user.by_text.get(root, ()) if analyzer.user else ():
        words += entry_forms(analyzer, entry, morphemes)
    for entry in analyzer.shapes.entries(root) if not words else ():
        words += generator.open(entry, morphemes, spelled=False)
    before, hyphen, last = root.rpartition("-")
    if not words and before:
        words = [before + hyphen + word for word in generator.listed(last, morphemes)]
    is_name = PROPER_SYMBOL in morphemes and root != letters.lower(root)
    if not words and (is_name or root[-1:].isdigit()):
        words = name_forms(analyzer, root, morphemes)
    return list(dict.fromkeys(words))


def entry_forms(analyzer: Analyzer, entry: Entry, morphemes: list[str]) -> list[str]:
    """The words for a user's entry, which may have letters outside the alphabet."""
    generator = analyzer.runtime.generator
    return generator.open(entry, morphemes) or generator.open(
        analyzer.open_roots.pronounced(entry), morphemes, spelled=False
    )


def name_forms(analyzer: Analyzer, name: str, morphemes: list[str]) -> list[str]:
    """The words for a name or a code that has no entry."""
    generator = analyzer.runtime.generator
    entry = analyzer.name_entries.regular(name)
    if PROPER_SYMBOL not in morphemes:
        code = entry._replace(word_class=UNIT)
        return generator.open(code, morphemes, spelled=False) if name[0].isalpha() else []
    words = generator.open(entry, morphemes, spelled=False)
    if POSSESSED in entry.marks or not any("'" in word for word in words):
        return words
    # A common noun keeps its harmony as a name: Saat'e.
    as_noun = generator.listed(letters.lower(name), morphemes)
    return [with_spelling_of(name, word) for word in as_noun if "'" in word] or words
