"""Which sentences are worth labelling."""

import gzip
import heapq
import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from trmorph_fst import Parse, Sentence, Token, tag
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import score_of
from trmorph_fst.storage.model import MARGIN

SOURCES = {
    "tatoeba": "tatoeba.txt.gz",
    "commonvoice": "common-voice.txt.gz",
    "parliament": "parliament.txt.gz",
    "wikipedia": "wikipedia-school.txt.gz",
}
_TEST_SEED, _TEST_SIZE = 20261222, 300
_WIKIPEDIA_HELD_OUT_EVERY = 10
_LENGTHS = range(4, 19)
_LINES_TAGGED = 25_000
_CLEAN = re.compile(r"[A-ZÇĞİÖŞÜ][\w ,'’]+[.?!]")
# Readings that news text starves, and pairs of endings that look alike.
_HARD_TAGS = frozenset({"While", "Imp", "Opt", "A1sg", "Pass", "Pron", "Adverb", "P2sg", "Acc"})
# A long sentence holds more doubts, but costs more to label.
_LENGTH_OFFSET = 4


def _lines(folder: Path, source: str) -> list[str]:
    with gzip.open(folder / SOURCES[source], "rt", encoding="utf-8") as file:
        return [line.strip() for line in file]


def held_out(folder: Path) -> list[str]:
    distinct = list(dict.fromkeys(filter(None, _lines(folder, "tatoeba"))))
    return random.Random(_TEST_SEED).sample(distinct, _TEST_SIZE)


def _content(text: str) -> frozenset[str]:
    return frozenset(word[:5] for word in re.findall(r"\w+", fold(text)))


def _near_keys(text: str) -> set[frozenset[str]]:
    """Tatoeba holds many translations of one sentence, which differ by a word or an ending."""
    words = _content(text)
    return {words} | {words - {word} for word in words if len(words) > 2}


def pool(folder: Path, source: str, wanted: re.Pattern[str]) -> Iterator[Sentence]:
    """The source's plain sentences, tagged, without those held out and their near copies."""
    barred = {key for text in held_out(folder) for key in _near_keys(text)}
    lines = _lines(folder, source)
    if source == "wikipedia":
        del lines[_WIKIPEDIA_HELD_OUT_EVERY - 1 :: _WIKIPEDIA_HELD_OUT_EVERY]
    lines = list(filter(wanted.search, dict.fromkeys(lines)))
    for line in random.Random(0).sample(lines, min(len(lines), _LINES_TAGGED)):
        for sentence in tag(line):
            is_plain = len(sentence) in _LENGTHS and _CLEAN.fullmatch(sentence.text)
            if (
                is_plain
                and wanted.search(sentence.text)
                and barred.isdisjoint(_near_keys(sentence.text))
                and not any(token.parse.guessed and token.text.islower() for token in sentence)
            ):
                yield sentence


def _is_twin(one: Parse, other: Parse) -> bool:
    """A listed word and its derivation are settled by convention, but for the passive."""
    return (
        one.stem == other.stem and one.lemma != other.lemma and "Pass" not in one.tags + other.tags
    )


def doubt(token: Token) -> float:
    """How much a label for this token may teach."""
    best = token.parses[0]
    rivals = [
        parse for parse in token.parses if parse != token.parse and not _is_twin(parse, token.parse)
    ]
    if not rivals:
        return 0.0
    rival = rivals[0]
    closeness = max(0.0, 1 - abs(score_of(token.parse) - score_of(rival)) / MARGIN)
    is_hard = not _HARD_TAGS.isdisjoint(set(rival.tags) ^ set(token.parse.tags))
    weight = 2 if fold(rival.lemma) != fold(token.lemma) else 1
    return weight * (closeness + (token.parse != best) + is_hard / 2)


def pick(sentences: Iterable[Sentence], done: Iterable[list[str]], count: int) -> list[Sentence]:
    """The most doubtful sentences. A form counts for less each time that it is taken."""
    seen: Counter[str] = Counter()
    taken: set[frozenset[str]] = set()

    def take(forms: list[str]) -> None:
        seen.update(map(fold, forms))
        taken.update(_near_keys(" ".join(forms)))

    def worth(doubts: list[tuple[str, float]]) -> float:
        total = sum(value / (1 + seen[form]) ** 0.5 for form, value in doubts)
        return total / (len(doubts) + _LENGTH_OFFSET)

    for forms in done:
        take(forms)
    scored = [(s, [(fold(token.text), doubt(token)) for token in s]) for s in sentences]
    heap = sorted((-worth(doubts), index) for index, (_, doubts) in enumerate(scored))
    picked: list[Sentence] = []
    while heap and len(picked) < count:
        stale, index = heapq.heappop(heap)
        sentence, doubts = scored[index]
        if (fresh := -worth(doubts)) > stale:
            heapq.heappush(heap, (fresh, index))
        elif taken.isdisjoint(_near_keys(sentence.text)):
            picked.append(sentence)
            take([token.text for token in sentence])
    return picked
