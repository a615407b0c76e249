"""How common words and pairs of words are, from counts of edited text and from the web's lists."""

import lzma
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import wordfreq

from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.counts import pair_key, text_key
from trmorph_fst.spelling.model import END, START
from trmorph_fst.storage.model import COST_STEP, NAT
from trmorph_fst.storage.spelling import ZERO

Shares = dict[str, float]

_WEB_WEIGHT, _WORDFREQ_WEIGHT, _EDITED_WEIGHT = 0.45, 0.2, 0.35
_DISCOUNT = 0.75
# The share of a word's uses on the web that lack its Turkish letters.
_STRIPPED_SHARE = 0.03
# A word is listed as stripped when the one with Turkish letters is this many times as common.
_STRIPPED_RATIO = 20
# How many uses of a word in edited text weigh as much as the web's pairs, or as having none.
_WEB_PAIRS_WORTH, _NO_PAIRS_WORTH = 1500, 4
_MOST_EDITED_SHARE = 0.5
_PAIRS_KEPT = 1_350_000
# For each language, how many of its words are listed, and its share of foreign text.
_LANGUAGES = {"en": (60_000, 0.7)} | dict.fromkeys(("de", "fr", "es", "it", "nl"), (8000, 0.06))


def steps(nats: float) -> int:
    return round(nats * NAT / COST_STEP)


def cost_table(shares: Shares) -> dict[int, int]:
    return {text_key(word): steps(-math.log(share)) for word, share in shares.items()}


def foreign_shares() -> Shares:
    shares: Shares = defaultdict(float)
    for language, (count, weight) in _LANGUAGES.items():
        listed = wordfreq.get_frequency_dict(language)
        for word in list(filter(str.isalpha, listed))[:count]:
            shares[word] += weight * listed[word]
    return shares


def _rows(path: Path) -> Iterator[list[str]]:
    with lzma.open(path, "rt", encoding="utf-8") as stream:
        yield from (line.rstrip("\n").split("\t") for line in stream)


def _share_at(rank: int) -> float:
    """Zipf's law with a steeper tail, fitted to the edited text.

    The list is in order of frequency, but its own figures are smoothed for use under the pairs.
    """
    return 0.14 / (rank + 10) / (1 + rank / 40_000) ** 0.7


class Web:
    """Zemberek's language model."""

    def __init__(self, data: Path) -> None:
        self.shares: Shares = defaultdict(float)
        backoffs: Shares = {}
        for rank, (word, _, backoff) in enumerate(_rows(data / "text/unigrams.tsv.xz")):
            self.shares[fold(word)] += _share_at(rank)
            backoffs[word] = 10 ** float(backoff)
        self.followers: dict[str, Shares] = defaultdict(dict)
        # Only words that are their own folded form: hâlâ would replace the pairs of hala.
        plain = {word: word for word in backoffs if word == fold(word)}
        for first, second, chance in _rows(data / "text/bigrams.tsv.xz"):
            if first in plain and second in plain:
                self.followers[first][plain[second]] = 10 ** float(chance)
        self.backoffs = {word: backoffs[word] for word in self.followers}


class Frequencies:
    def __init__(self, web: Web, sentences: list[list[str]], ascii_table: dict[int, str]) -> None:
        self._web = web
        self._counts: Counter[str] = Counter()
        self._followers: dict[str, Counter[str]] = defaultdict(Counter)
        folded = {word: fold(word) for word in {word for words in sentences for word in words}}
        for words in sentences:
            row = [START, *map(folded.__getitem__, words), END]
            self._counts.update(row)
            for first, second in pairwise(row):
                self._followers[first][second] += 1
        self._ascii = ascii_table
        self.shares = self._mixed_shares()

    def _mixed_shares(self) -> Shares:
        typed: Shares = defaultdict(float)
        for word, share in self._web.shares.items():
            typed[word] += _WEB_WEIGHT * share
        for word, share in wordfreq.get_frequency_dict("tr").items():
            typed[fold(word)] += _WORDFREQ_WEIGHT * share
        shares: Shares = defaultdict(float, typed)
        for word, fuller in self._fuller_shares(typed).items():
            shares[word] = max(
                typed[word] - _STRIPPED_SHARE * fuller, _STRIPPED_SHARE * typed[word]
            )
        total = self._counts.total()
        for word, count in self._counts.items():
            if count > 1 or word in shares or word.isalpha():
                shares[word] += _EDITED_WEIGHT * (count - _DISCOUNT) / total
        return dict(shares)

    def _fuller_shares(self, shares: Shares) -> Shares:
        """For a word, the share of the commonest one that differs by more Turkish letters."""
        groups = defaultdict(list)
        for word in shares:
            groups[word.translate(self._ascii)].append(word)
        fuller: Shares = {}
        for bare, words in groups.items():
            for word in words if words[1:] else ():
                for other in words:
                    letters = zip(word, other, bare, strict=True)
                    if other != word and all(own in (full, plain) for own, full, plain in letters):
                        fuller[word] = max(fuller.get(word, 0), shares[other])
        return fuller

    def stripped(self) -> Iterator[str]:
        for word, fuller in self._fuller_shares(self.shares).items():
            if fuller > _STRIPPED_RATIO * self.shares[word]:
                yield word

    def pair_table(self) -> dict[int, int]:
        """The pairs that change the likelihood of text most, and each first word's backoff."""
        keys = {word: text_key(word) for word in self.shares}
        table, scored = {}, []
        for first in sorted(keys.keys() & (self._followers.keys() | self._web.followers.keys())):
            backoff, ratios = self._ratios(first)
            if back := steps(math.log(backoff)):
                table[keys[first]] = ZERO + back
            for second, ratio in ratios.items():
                joint = self.shares[first] * self.shares[second] * max(ratio, backoff)
                worth = joint * abs(math.log(ratio / backoff))
                scored.append((worth, pair_key(keys[first], keys[second]), steps(math.log(ratio))))
        scored.sort(reverse=True)
        return table | {key: ZERO + value for _, key, value in scored[:_PAIRS_KEPT]}

    def _ratios(self, first: str) -> tuple[float, Shares]:
        """How many times as likely each word is after this one: the unlisted, and the listed."""
        web, counted = self._web, self._followers.get(first, Counter())
        uses = counted.total()
        worth = _WEB_PAIRS_WORTH if first in web.followers else _NO_PAIRS_WORTH
        edited = min(uses / (uses + worth), _MOST_EDITED_SHARE)
        rest = 1 - edited * (1 - _DISCOUNT * len(counted) / uses) if uses else 1
        backoff = rest * web.backoffs.get(first, 1)
        ratios = {
            second: rest * chance / web.shares[second]
            for second, chance in web.followers.get(first, {}).items()
        }
        for second, count in counted.items():
            if second in self.shares:
                own = edited * (count - _DISCOUNT) / uses / self.shares[second]
                ratios[second] = ratios.get(second, backoff) + own
        return backoff, ratios
