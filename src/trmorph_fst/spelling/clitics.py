"""Whether de, ki and mi are words of their own or suffixes: ben de, bende.

Where both ways of writing are words, logistic regression chooses. It sees the same features
whichever was typed, so any edited text trains it. Changing a feature calls for a new model.
"""

from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.letters import APOSTROPHE, fold, upper
from trmorph_fst.kernel.counts import text_key
from trmorph_fst.spec.tags import PRONOUN
from trmorph_fst.spelling.model import SpellingModel
from trmorph_fst.spelling.readings import AFTER, BEFORE, WORDS_KEPT, Reading
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.spelling import WEIGHT_STEPS

# How many words on each side are read.
_BEHIND, _AHEAD = 2, 5
_LARGEST_MEASURE = 10.0
# A word that is this much commoner than its two parts is not looked at in its sentence.
_PLAIN_LEAD = 3 * NAT
_RAREST = 18 * NAT


class Ways(NamedTuple):
    """The two ways to write a word and what follows it."""

    kind: str
    host: str
    clitic: str  # as it is written apart
    joined: str | None  # None where that would be no word

    @property
    def apart(self) -> str:
        return f"{self.host} {self.clitic}"


class Clitics:
    def __init__(
        self, speller: Speller, readings: WordCache[Reading], model: SpellingModel
    ) -> None:
        self._speller, self._readings, self._model = speller, readings, model
        self.forms = speller.orthography.clitics
        self._endings = tuple(self.forms)
        self._lengths = sorted(set(map(len, self.forms)), reverse=True)
        self._is_correct = WordCache(speller.is_right, WORDS_KEPT)
        # By the text as it was typed: one word, or two with a space.
        self.ways = WordCache(self._find_ways, WORDS_KEPT)

    def may_be_joined(self, folded: str) -> bool:
        return folded.endswith(self._endings)

    def is_plainly_one_word(self, folded: str) -> bool:
        """Whether the counts alone leave no doubt of a right word that ends like a clitic."""
        model, size = self._model, self._ending_length(folded)
        host, clitic = folded[:-size].removesuffix("'"), folded[-size:]
        apart = min(model.cost(host), _RAREST) + model.cost(clitic) - model.affinity(host, clitic)
        return apart - min(model.cost(folded), _RAREST) > _PLAIN_LEAD

    def _ending_length(self, folded: str) -> int:
        for length in self._lengths:
            if len(folded) >= length and folded[-length:] in self.forms:
                return length
        return 0

    def _find_ways(self, typed: str) -> Ways | None:
        host, space, form = typed.partition(" ")
        if not space:
            size = self._ending_length(fold(typed))
            host, form = typed[:-size], typed[-size:]
        mark = host[-1:] if APOSTROPHE.match(host[-1:]) else ""
        host = host.removesuffix(mark)
        small = fold(form)
        if not host[-1:].isalnum() or small not in self.forms:
            return None
        may_be_name = not host[0].islower() and bool(space or mark)
        is_word = self._is_correct[host] and (
            len(host) > 1 or fold(host) in self._speller.slips.alone
        )
        if not (is_word or may_be_name):
            return None
        kind, forms = self.forms[small]
        # These differ from what was typed by a consonant at most: kitap da, kitapta.
        suffixes = [small, *(one for one in forms if one[1:] == small[1:])]
        # A bare root's letters do not tell its harmony, but a suffix on it does: saat de, saatsin.
        reading = self._readings[host]
        is_inflected = is_word and host[-1].islower() and reading.word != fold(reading.entry)
        clitic = self._speller.clitic_after(host, [*suffixes, *(forms if is_word else ())])
        if clitic not in suffixes or (space and is_word and not is_inflected):
            heard = [host] if is_inflected else self._speller.with_suffix(host)
            fitting = [self._speller.clitic_after(one, [*suffixes, *forms]) for one in heard]
            is_clear = len(set(fitting)) == 1 and self._speller.is_clitic(small)
            clitic = fitting[0] if is_clear else self._speller.clitic_after(host, suffixes)
        if form.isupper():
            clitic, suffixes = upper(clitic), list(map(upper, suffixes))
        if not space and self._is_correct[typed]:
            return Ways(kind, host, clitic, typed)
        marks = (
            [mark] if mark else [""] if host[0].islower() or APOSTROPHE.search(host) else ["'", ""]
        )
        joined = (host + mark + suffix for mark in marks for suffix in dict.fromkeys(suffixes))
        words = filter(self._is_correct.__getitem__, joined)
        return Ways(kind, host, clitic, min(words, key=self._cost_of, default=None))

    def _cost_of(self, word: str) -> int:
        return self._readings[word].cost

    def lead_apart(self, ways: Ways) -> int:
        """How much likelier the two words are than the one, without their sentence."""
        assert ways.joined is not None
        host, clitic, joined = map(
            self._readings.__getitem__, (ways.host, ways.clitic, ways.joined)
        )
        return joined.cost - host.cost - clitic.cost + self._model.affinity(host.word, clitic.word)

    def odds_apart(self, ways: Ways, words: list[str], start: int, stop: int) -> float:
        """The log of the odds that `words[start:stop]` are two words."""
        features, measures = self.evidence(ways, words, start, stop)
        slopes = self._model.clitic_slopes.get(ways.kind, ())
        odds = self._model.clitic_weights.weight(text_key(ways.kind), features) / WEIGHT_STEPS
        return odds + sum(slope * one for slope, one in zip(slopes, measures, strict=False))

    def evidence(
        self, ways: Ways, words: list[str], start: int, stop: int
    ) -> tuple[list[str], list[float]]:
        """The features of a place, and what the counts of words and pairs say of it."""
        assert ways.joined is not None
        read, affinity = self._readings.__getitem__, self._model.affinity
        host, clitic, joined = read(ways.host), read(ways.clitic), read(ways.joined)
        earlier, last = [BEFORE, BEFORE, *map(read, words[max(start - _BEHIND, 0) : start])][-2:]
        ahead = [*map(read, words[stop : stop + _AHEAD]), AFTER, AFTER]
        following, later = ahead[:2]
        measures = [
            max(min(gain / NAT, _LARGEST_MEASURE), -_LARGEST_MEASURE)
            for gain in (
                self.lead_apart(ways),
                affinity(last.word, host.word) - affinity(last.word, joined.word),
                affinity(clitic.word, following.word),
                affinity(joined.word, following.word),
                affinity(host.word, clitic.word),
                affinity(host.word, following.word),
            )
        ]
        # Okul da ev de: the clitic often comes twice.
        again = [
            ways.kind in (self.forms[word].kind for word in near if word in self.forms)
            for near in (words[max(start - _AHEAD, 0) : start], words[stop + 1 : stop + _AHEAD])
        ]
        role = host.role + ("^" if ways.host[0].isupper() else "")
        features = [
            "always",
            f"odds {round(measures[0])}",
            f"counted {self._model.cost(joined.word) < joined.cost + 2 * NAT} {role}",
            f"host {host.word}",
            f"entry {host.entry}",
            f"ending {host.ending}",
            f"endings {host.ending}|{joined.ending}",
            f"same entry {host.entry == joined.entry} {role}",
            f"last {last.word}",
            f"last ending {last.ending}",
            f"last role {last.role}|{role}",
            f"last host {last.role}|{host.word}",
            f"earlier {earlier.role}|{last.role}",
            f"next {following.word}",
            f"next entry {following.entry}",
            f"next ending {following.ending}",
            f"next role {role}|{following.role}",
            f"next word {role}|{following.word}",
            f"next host {host.word}|{following.role}",
            f"next pair {host.word}|{following.entry}",
            f"later {following.role}|{later.role}",
            f"later entry {later.entry}",
            f"around {last.role}|{following.role}",
            f"again {again} {role}",
            f"again next {again} {later.word in self.forms}",
            f"again last {again} {last.word in self.forms or earlier.word in self.forms}",
            f"capitals {ways.host[0].isupper()} {''.join(words[stop : stop + 1])[:1].isupper()}",
            f"stop {words[-1]}|{min(len(words) - stop, _AHEAD)}",
        ]
        for one in ahead[1:-2]:
            features += (f"ahead {one.entry}", f"ahead role {one.role}")
        # A subject agrees with its predicate: sen de gelirsin.
        subject = host.word if host.role.startswith(PRONOUN) else host.ending
        features += (f"agrees {subject}|{one.role}" for one in ahead[:-2])
        return features, measures

    def places(self, words: list[str]) -> Iterator[tuple[Ways, int, int]]:
        """Each place of a right sentence that could be written the other way, for training."""
        for at, word in enumerate(words):
            start = at - 1 if at and fold(word) in self.forms else at
            typed = " ".join(words[start : at + 1])
            ways = self.ways[typed] if self.may_be_joined(fold(word)) else None
            if ways and ways.joined and typed in (ways.apart, ways.joined):
                yield ways, start, at + 1
