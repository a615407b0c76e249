"""Check the marks of frequent roots against their forms: python tools/proofread.py DATA_FOLDER

Each root is tried with one mark turned: soft, front, drop, double or the aorist vowel. A word of
wordfreq or of the texts that only the turned entry explains speaks against the lexicon, and one
that only the real entry explains speaks for it. The list is for a person to decide, since the
texts hold misspellings too. It needs a current build, and wordfreq.
"""

import re
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from trmorph_fst import Morphology
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.kernel.parse import entry_of
from trmorph_fst.morphology import engine_of
from trmorph_fst.spec.entries import Entry
from trmorph_fst.spec.rows import read_rows
from trmorph_fst.tagging.labelled import read_labelled

LEXICON = Path(__file__).resolve().parents[1] / "lexicon"
ROOTS = 5000
_WORD = re.compile("[a-zçğıöşüâîû]+")
# Ends the lemma of a turned entry, to tell its parses from the real entry's.
_TURNED = "-x"
# The weight of words without any parse, as a share of the weight for the entry, that is listed.
_DOUBT = 0.1


class Turn(NamedTuple):
    mark: str
    opposite: str
    classes: tuple[str, ...]
    shape: str

    def marks(self, entry: Entry) -> list[str]:
        kept = [mark for mark in entry.marks if mark not in (self.mark, self.opposite)]
        if self.mark in ("drop", "double"):
            kept = [mark for mark in kept if mark not in ("drop", "double")]
        return [*kept, self.opposite if self.mark in entry.marks else self.mark]


TURNS = (
    Turn("soft", "hard", ("Noun", "Adj", "Verb"), "[pçtkg]$"),
    Turn("front", "", ("Noun", "Adj"), "[aouâû][^aeıioöuüâîû]+$"),
    Turn("drop", "", ("Noun", "Adj"), "[aeıioöuüâîû][^aeıioöuüâîû][ıiuü][^aeıioöuüâîû]$"),
    Turn("double", "", ("Noun", "Adj"), "[aeıioöuü][bcçdfhklmnprsştvyz]$"),
    Turn("aorist-Ar", "aorist-Hr", ("Verb",), "[^aeıioöuü]$"),
)


class Doubt(NamedTuple):
    entry: str
    change: str
    weight_for: float
    weight_against: float
    witnesses: list[str]


def attested(data: Path) -> Counter[str]:
    """Lower-case words, weighed by their count in the texts plus their wordfreq per million."""
    import wordfreq

    words = Counter({w: f * 1e6 for w, f in wordfreq.get_frequency_dict("tr").items()})
    for line in TextFile(data / "text" / "wikipedia-sentences.txt").lines():
        words.update(line.split())
    for path in sorted((data / "train").iterdir()):
        words.update(token.form for sentence in read_labelled(path) for token in sentence)
    return Counter({word: weight for word, weight in words.items() if _WORD.fullmatch(word)})


def frequent_entries(words: Mapping[str, float], parser: Morphology) -> list[Entry]:
    """The nouns, adjectives and verbs of the ROOTS most frequent spellings."""
    rules = engine_of(parser).analyzer.table.entry_rules
    entries = [
        entry
        for name in ("nouns", "adjectives", "verbs")
        for entry in map(rules.read, read_rows(LEXICON / f"{name}.tsv"))
        if entry.base == entry.text
        and not entry.root
        and not any(mark == "variant" or mark.startswith("like-") for mark in entry.marks)
    ]
    weights: Counter[str] = Counter()
    for word, weight in words.items():
        lemmas = set(map(entry_of, parser.analyze(word)))
        weights.update(dict.fromkeys(lemmas, weight / max(len(lemmas), 1)))
    texts = sorted({entry.text for entry in entries}, key=lambda text: (-weights[text], text))
    frequent = set(texts[:ROOTS])
    return [entry for entry in entries if entry.text in frequent]


def _parser_with(turn: Turn, entries: list[Entry]) -> Morphology:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "turned.tsv"
        rows = (
            f"{e.text}{_TURNED}\t{e.word_class}\tstem={e.text} {' '.join(turn.marks(e))}\n"
            for e in entries
        )
        path.write_text("".join(rows), "utf-8")
        return Morphology(user_lexicon=path)


def doubts(turn: Turn, entries: list[Entry], words: Mapping[str, float]) -> Iterator[Doubt]:
    chosen = [e for e in entries if e.word_class in turn.classes and re.search(turn.shape, e.text)]
    parser = _parser_with(turn, chosen)
    support: Counter[str] = Counter()
    unparsed: dict[str, Counter[str]] = defaultdict(Counter)
    otherwise: dict[str, Counter[str]] = defaultdict(Counter)
    for word, weight in words.items():
        lemmas = set(map(entry_of, parser.analyze(word)))
        turned = {lemma.removesuffix(_TURNED) for lemma in lemmas if lemma.endswith(_TURNED)}
        real = {lemma for lemma in lemmas if not lemma.endswith(_TURNED)}
        support.update(dict.fromkeys(real - turned, weight))
        for lemma in turned - real:
            (otherwise if real else unparsed)[lemma][word] = weight
    for text, entry in {entry.text: entry for entry in chosen}.items():
        against = unparsed[text]
        # With no form in its favour, even words that have another parse count against it.
        if not support[text] and len(otherwise[text]) > 2:
            against = against + otherwise[text]
        if against.total() > max(1, _DOUBT * support[text]):
            change = f"{'-' if turn.mark in entry.marks else '+'}{turn.mark}"
            witnesses = [word for word, _ in against.most_common(4)]
            yield Doubt(text, change, support[text], against.total(), witnesses)


def twins(entries: list[Entry]) -> Iterator[Doubt]:
    """An adjective that sounds unlike every noun of its spelling, which hides the fault."""
    sounds: dict[tuple[str, str], set[tuple[str, ...]]] = defaultdict(set)
    for entry in entries:
        marks = tuple(turn.mark for turn in TURNS if turn.mark in entry.marks)
        sounds[entry.text, entry.word_class].add(marks)
    for (text, word_class), marks in sounds.items():
        nouns = sounds.get((text, "Noun"))
        if word_class == "Adj" and nouns and not marks & nouns:
            yield Doubt(text, "twin", 0, 0, [f"Adj={min(marks)}", f"Noun={min(nouns)}"])


def main(data: Path) -> None:
    words = attested(data)
    entries = frequent_entries(words, Morphology())
    print("entry\tchange\tfor\tagainst\twitnesses")
    found = [doubt for turn in TURNS for doubt in doubts(turn, entries, words)]
    for entry, change, weight_for, against, witnesses in (*found, *twins(entries)):
        print(f"{entry}\t{change}\t{weight_for:.0f}\t{against:.0f}\t{' '.join(witnesses)}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
