"""Common words that the dictionaries lack, and the roots of derived entries."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from evidence import Evidence
from store import Line
from zemberek import COMMON_WORD, syllables

from trmorph_fst import Morphology, Parse
from trmorph_fst.base.letters import fold
from trmorph_fst.morphology import engine_of
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec.notation import tags_of
from trmorph_fst.tagging.labelled import split_oflazer

_UNIVERSAL = {"NOUN": "Noun", "ADJ": "Adj", "ADV": "Adverb", "VERB": "Verb", "INTJ": "Interj"}
_WORD_FORMING = {"Ness", "Agt", "With", "Without", "Related", "Become", "Acquire", "Ly"}
_TRADE_OR_LACK = re.compile("(?:[cç](?=.$)|s(?=.z$))([ıiuü])z?$")
_PLAIN_CASES = ("Nom", "Dat", "Loc", "Abl")
_SOUND_MARKS = ("soft", "hard", "double", "drop", "front")


def _labels(evidence: Evidence) -> tuple[Counter[Line], Counter[Line]]:
    """How often each root and class is the right one: in Oflazer's scheme, and in UD's."""
    oflazer: Counter[Line] = Counter()
    universal: Counter[Line] = Counter()
    for token in evidence.tokens:
        if token.parse:
            root, tags = split_oflazer(token.parse)
            first = tags.partition("^")[0].split("+")
            if len(first) > 1 and first[1] in (*_UNIVERSAL.values(), "Dup") and "Prop" not in first:
                oflazer[Line(root, first[1])] += 1
        elif token.upos in _UNIVERSAL and token.form.islower() and "Proper=True" not in token.feats:
            lemma = fold(token.lemma)
            # Some treebanks give a derived word's class beside its root.
            is_noun = token.upos == "NOUN" and "VerbForm" not in token.feats
            if lemma == fold(token.form) or is_noun:
                universal[Line(lemma, _UNIVERSAL[token.upos])] += 1
    return oflazer, universal


def _headword(parse: Parse) -> str:
    """The entry that a parse starts from, even where its lemma is a longer one."""
    return fields_of(parse).headword(parse)


def _is_whole(parse: Parse, line: Line) -> bool:
    """Whether the parse makes the word a stem of the line's class, verbal nouns included."""
    is_verbal_noun = parse.tags[-4:] in ((kind, "A3sg", "Pnon", "Nom") for kind in ("Inf2", "Inf3"))
    return parse.pos == line.word_class and (parse.stem == line.text or is_verbal_noun)


def _derived_stems(parse: Parse, parser: Morphology) -> Iterator[Line]:
    """The stem after each word-forming suffix: sakinleş and sakinleştirici."""
    morphemes = [name for name, _ in fields_of(parse).pieces(parse)]
    for end, name in enumerate(morphemes, 1):
        if tags_of(name)[-1] in _WORD_FORMING:
            word_class, kind = tags_of(name)
            stem = engine_of(parser).analyzer.runtime.generator.stem(
                parse, morphemes[:end], word_class
            )
            # One class for each stem: sütçü and yıllık are nouns.
            if stem and (word_class, kind) != ("Adj", "Agt"):
                yield Line(stem, word_class)


def derived_words(evidence: Evidence, parser: Morphology) -> Iterator[Line]:
    """Derived stems in use. The dictionaries leave them out, but they are lemmas."""
    found: dict[str, Line] = {}
    for word in sorted(filter(COMMON_WORD.fullmatch, evidence.words)):
        parses = parser.analyze(word)
        # -CA makes an adverb, and the same letters are also read as an adjective and a case.
        parses = [parse for parse in parses if parse.tags[-1] == "Ly"] or parses
        if not parses or not all(_WORD_FORMING & {*parse.tags} for parse in parses):
            continue
        # The longest entry is the best guide, and it shows up essiz as a slip for eşsiz.
        longest = max(len(_headword(parse)) for parse in parser.analyze(word, tolerant=True))
        for parse in parses:
            if (
                len(_headword(parse)) == longest
                and _headword(parse).islower()
                and "Num" not in parse.tags
            ):
                for line in _derived_stems(parse, parser):
                    found.setdefault(line.key, line.noting(f"root={parse.root}"))
    yield from found.values()


def abstract_nouns(lines: Iterable[Line]) -> Iterator[Line]:
    """A trade or a lack in the lexicon has its noun there too: sütçülük, evsizlik."""
    for line in lines:
        if "root=" in line.notes and (found := _TRADE_OR_LACK.search(line.text)):
            text = f"{line.text}l{found[1]}k"
            if line.word_class == ("Adj" if line.text[-1] == "z" else "Noun"):
                yield Line(text, "Noun", line.notes[line.notes.index("root=") :].split()[0])


def verbal_nouns(evidence: Evidence, parser: Morphology) -> Iterator[Line]:
    """Verbal nouns that name a thing: any in -YHş (duruş), and in -mA if it is counted (arama)."""
    found: dict[str, Line] = {}
    for word in sorted(filter(COMMON_WORD.fullmatch, evidence.words)):
        parses = parser.analyze(word)
        for parse in parses:
            if parse.tags[:4] == ("Verb", "Pos", "Noun", "Inf3"):
                is_noun = all("Inf3" in other.tags for other in parses)
            else:
                is_counted = parse.tags[:6] == ("Verb", "Pos", "Noun", "Inf2", "A3pl", "Pnon")
                is_noun = is_counted and parse.tags[-1] in _PLAIN_CASES
            text = "".join(parse.segments[:2])
            if is_noun and not any(other.tags[0] == "Noun" for other in parser.analyze(text)):
                found.setdefault(text, Line(text, "Noun", f"root={parse.root}"))
    yield from found.values()


def from_treebanks(
    evidence: Evidence, parser: Morphology, known: dict[str, Line]
) -> Iterator[Line]:
    oflazer, universal = _labels(evidence)
    spelled = {fold(text): line for text, line in known.items() if text.islower()} | known
    for line in oflazer | universal:
        text = line.text
        if len(text) < 3 or not COMMON_WORD.fullmatch(text) or not syllables(text):
            continue
        is_used = evidence.lower_case[text] + (text in evidence.frequency)
        parses = parser.analyze(text)
        classes = {parse.pos for parse in parses if fold(_headword(parse)) == text}
        if line.word_class in classes:
            continue
        if classes - {"Verb"}:
            # Another class for a known word, which keeps its sound.
            if line.word_class != "Verb" and (
                oflazer[line] or (line.word_class != "Noun" and universal[line] > 3)
            ):
                twin = spelled.get(text, line)
                notes = [note for note in twin.notes.split() if note in _SOUND_MARKS]
                inflects = line.word_class in ("Noun", "Adj") and twin.word_class != "Verb"
                yield Line(twin.text, line.word_class, " ".join(notes) if inflects else "")
        elif parses:
            # A derived word that the labellers take as a whole.
            whole = any(_is_whole(parse, line) for parse in parses)
            fixed = line.word_class in ("Adverb", "Adj", "Interj") and (
                oflazer[line] or universal[line] > 5
            )
            if fixed or (whole and (line.word_class != "Verb" or oflazer[line])):
                yield line
        elif not parser.analyze(text, tolerant=True):
            is_verb = line.word_class == "Verb"
            is_vouched = oflazer[line] or (not is_verb and text in evidence.frequency)
            if is_vouched and (is_used > 1 or is_verb):
                yield line


def with_root(line: Line, parser: Morphology, evidence: Evidence) -> Line:
    """Note the root of an entry that the suffix tables also derive, from a word in use."""
    if line.word_class not in ("Noun", "Adj", "Adverb", "Verb") or "=" in line.notes:
        return line
    bases = [
        (-len(_headword(parse)), parse.root)
        for parse in parser.analyze(line.text)
        if parse.stem == line.text != _headword(parse)
        and (parse.pos == "Verb") == (line.word_class == "Verb")
        and "Dim" not in parse.tags
        and (_headword(parse) in evidence.words or parse.tags[0] == "Verb")
    ]
    return line.noting(f"root={min(bases)[1]}") if bases else line
