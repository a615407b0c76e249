"""Names and abbreviations, cleaned of what would let wrong words parse."""

import re
from collections import Counter
from collections.abc import Container, Iterator

import wordfreq
import zemberek
from evidence import Evidence
from store import Line

from trmorph_fst import Morphology
from trmorph_fst.base.letters import capitalize, fold, lower, upper
from trmorph_fst.morphology import engine_of
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.pronunciations import Pronunciations

_NAME = re.compile(r"[A-ZÇĞİÖŞÜ][a-zçğıöşüâîûé]+")
_ABBREVIATION = re.compile(r"[A-ZÇĞİÖŞÜ]{2,8}")
_INFLECTION = re.compile(r"l[ae]r.*|n?[dt][ae](n|ki)?|n[ıiuü]n|y[aeıiuü]|s[ıiuü](n.*)?|[dt][ıiuü]r")
_SHORTEST_NAME = 3
_STRETCHED = re.compile(r"(.)\1\1")
# From this Zipf frequency on, a word is more likely English than a name that we lack.
_COMMON_IN_ENGLISH = 3.0
# Fewer suffixes than this may all be slips.
_ENDINGS_NEEDED = 3
_SLIPS = {
    "a": "e",
    "e": "a",
    "ı": "iu",
    "i": "ıü",
    "u": "üı",
    "ü": "ui",
    "p": "b",
    "ç": "c",
    "t": "d",
    "k": "ğ",
    "d": "t",
}


def _is_junk(word: str, parser: Morphology) -> bool:
    """An inflected or misspelt common word, or two run together."""
    if _STRETCHED.search(word) or not zemberek.syllables(word):
        return True
    if parser.analyze(word, tolerant=True):
        return True
    if any(word.startswith(first) and parser.analyze(word[3:]) for first in ("her", "hiç", "bir")):
        return True
    slips = (
        word[:at] + other + word[at + 1 :]
        for at in range(3, len(word))
        for other in _SLIPS.get(word[at], "")
    )
    return any(len(parse.segments) > 1 for slip in slips for parse in parser.analyze(slip))


def _is_inflected(text: str, names: Container[str]) -> bool:
    """A name with a suffix and no apostrophe: Türklere, Afrikada."""
    cuts = range(_SHORTEST_NAME, len(text))
    return any(text[:at] in names and _INFLECTION.fullmatch(text[at:]) for at in cuts)


def _sound(line: Line, evidence: Evidence, parser: Morphology) -> Line:
    """Add marks that explain the suffixes seen after the apostrophe, if its spelling does not."""
    endings = evidence.endings.get(lower(line.text))
    if not endings or endings.total() < _ENDINGS_NEEDED or "say=" in line.notes:
        return line
    analyzer = engine_of(parser).analyzer

    def explained(marks: tuple[str, ...]) -> int:
        entry = Entry("", "Abbr", marks, "")
        return sum(
            count
            for ending, count in endings.items()
            if analyzer.open_roots.attach(f"'{ending}", entry)
        )

    usual = analyzer.shapes.pronounced(line.text, line.word_class, []).marks[:2]
    # Of equally good sounds, the one nearest to the spelling.
    best = max(
        analyzer.table.entry_rules.sounds(), key=lambda m: (explained(m), len({*m} & {*usual}))
    )
    if explained(best) > 2 * explained(usual):
        return line.noting(*(mark for mark in best if mark not in usual))
    return line


def _labelled_names(evidence: Evidence) -> Counter[str]:
    names: Counter[str] = Counter()
    for token in evidence.tokens:
        is_name = token.upos == "PROPN" or "Proper=True" in token.feats or "+Prop" in token.parse
        head = re.split("['’]", token.form)[0]
        if is_name and fold(head) == fold(token.lemma):
            names[head] += 1
    return names


def _names(evidence: Evidence, parser: Morphology) -> Iterator[Line]:
    labelled = _labelled_names(evidence)
    items = {
        item.text: item
        for name in ("proper-from-corpus", "locations-tr")
        for item in zemberek.read(name)
    }
    trusted = {
        item.text: item for name in ("person-names", "proper") for item in zemberek.read(name)
    }
    people = {item.text for item in zemberek.read("person-names")}
    table = engine_of(parser).analyzer.table
    said = Pronunciations(table.rows("pronunciations.tsv"), table.entry_rules)
    turkish = {item.text for item in zemberek.read("locations-tr")} | set(trusted)
    items |= trusted
    languages = {i.text for i in zemberek.read("proper") if i.classes[0] in ("Adj", "Adv")}
    # Türk, Rus: what the news files take for adjectives and the dictionaries for names.
    adjectives = {
        t.lemma for t in evidence.tokens if t.parse.endswith("+Adj") and t.form in trusted
    }
    adjectives = {word for word in adjectives if not parser.analyze(word)}
    for text in {*items, *labelled, *evidence.capitalised}:
        if not _NAME.fullmatch(text):
            continue
        word, item = lower(text), items.get(text)
        parses = parser.analyze(word)
        quoted = sum(evidence.endings.get(word, {}).values())
        seen = evidence.capitalised[text] + labelled[text]
        if parses:
            # A capitalised common word needs no entry, unless people are called by it.
            keep = text in people and quoted + labelled[text] > 0
        elif text in trusted:
            keep = len(text) > 2
        elif wordfreq.zipf_frequency(text, "en") >= _COMMON_IN_ENGLISH or _is_inflected(
            text, items
        ):
            keep = False
        elif _is_junk(word, parser):
            keep = (
                len(text) > 2 and bool(item) and quoted + seen > 1 and not evidence.lower_case[word]
            )
        else:
            keep = seen + quoted > 1 or (len(text) > 3 and not evidence.lower_case[word])
        if not keep:
            continue
        line = Line(text, "Name")
        is_language = text in languages
        if item and item.say:
            line = line.noting(f"say={item.say}")
        elif text in languages or word in adjectives:
            pass
        elif text not in turkish and said.is_foreign(text):
            line = line.noting("foreign")
        if item and "NounConsInsert_n" in item.attributes:
            line = line.noting("possessed")
        elif word in adjectives or (item and "NoQuote" in item.attributes) or is_language:
            line = line.noting("unquoted" if text.endswith(("ca", "ce", "ça", "çe")) else "common")
            if word in adjectives or is_language:
                yield Line(text, "Adj")
        yield _sound(line, evidence, parser)


def _abbreviations(evidence: Evidence, parser: Morphology) -> Iterator[Line]:
    items = {upper(item.text): item for item in zemberek.read("abbreviations")}
    for text in {*items, *(word for word, count in evidence.capitalised.items() if count > 1)}:
        word, item = lower(text), items.get(text)
        as_name = evidence.capitalised[capitalize(word)] > evidence.capitalised[text]
        if (
            not _ABBREVIATION.fullmatch(text)
            or as_name
            or (parser.analyze(text)[:1] and not evidence.endings.get(word))
        ):
            continue
        if evidence.capitalised[text] or not parser.analyze(word, tolerant=True):
            # Many are read in English, or letter by letter where they look like a word.
            line = Line(text, "Abbr", f"say={item.say}" if item and item.say.isalpha() else "")
            yield _sound(
                line if evidence.endings.get(word) else line.noting("foreign"), evidence, parser
            )


def lines(evidence: Evidence, parser: Morphology) -> Iterator[Line]:
    yield from _names(evidence, parser)
    yield from _abbreviations(evidence, parser)
