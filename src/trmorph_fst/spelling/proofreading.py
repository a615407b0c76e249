"""Finding the mistakes of a text, a sentence at a time."""

import re
from collections.abc import Iterator
from functools import cached_property, partial

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.capitals import with_typed_capitals
from trmorph_fst.base.characters import APOSTROPHES, STOPS
from trmorph_fst.base.letters import APOSTROPHE, INVISIBLE, clean, fold, lower
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.clitics import Clitics
from trmorph_fst.spelling.deasciifier import Deasciifier
from trmorph_fst.spelling.languages import foreign_places, foreignness
from trmorph_fst.spelling.mistakes import REASONS, Mistake
from trmorph_fst.spelling.model import END, START
from trmorph_fst.spelling.readings import WORDS_KEPT, reading_cache
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.spelling.surroundings import is_part_of_word, stands_in_code
from trmorph_fst.spelling.verdicts import Judge, Place, Verdict
from trmorph_fst.storage.model import NAT
from trmorph_fst.storage.table import MAX_WORD_LENGTH
from trmorph_fst.tagging.splitter import Split, Splitter

# Why a word calls for a look at its sentence. Most words have none of these.
_WRONG = 1
_CLITIC = 2
_ENDS_LIKE_CLITIC = 4
_FIRST_PART = 8
_OFTEN_STRIPPED = 16
_SUFFIX = 32

# The log of the odds against what was typed, from which de, ki or mi is reported, and is sure.
_REPORTED_APART, _REPORTED_JOINED, _SURE_ODDS = 0.0, 2.5, 7.0
# Whoever writes kitapta or kitap da has chosen a consonant too, and so seldom means the other.
_OTHER_CONSONANT_ODDS = 2.0
# Two that are written apart in a row bear each other out: okul da ev de.
_PAIRED_ODDS = 3.0
# What it costs to take a right word for one typed without its letters, by whether others were.
_LONE_LETTERS_COST, _MORE_LETTERS_COST = 3 * NAT, 1 * NAT
_SURE_LETTERS_COST = 5 * NAT
# How much better the next word must suit the second of two words, for them to be left apart.
_PHRASE_LEAD = 2 * NAT

# A name that is short or rare may begin another by chance.
_SHORT_NAME, _KNOWN_NAME_COST = 3, 13 * NAT

_ONE_SPACE = re.compile(f"[{APOSTROPHES}]?[ \u00a0]")
_BEFORE_ENDING = "-" + APOSTROPHES
_BEFORE_CAPITAL = STOPS | frozenset('"“«‘([:-–—*•>#')

# A verdict on the words from one place in a sentence up to another.
Finding = tuple[int, int, Verdict]


class Proofreader:
    def __init__(self, analyzer: Analyzer, splitter: Splitter, speller: Speller) -> None:
        self._analyzer, self._splitter = analyzer, splitter
        self.speller, self.model, self.orthography = speller, speller.model, speller.orthography
        self.judge = Judge(speller)
        self.readings = reading_cache(analyzer, self.model)
        self.clitics = Clitics(speller, self.readings, self.model)
        self.foreignness = WordCache(self._find_foreignness, WORDS_KEPT)
        self.signs = WordCache(self._find_signs, WORDS_KEPT)

    @cached_property
    def deasciifier(self) -> Deasciifier:
        return Deasciifier(self._analyzer, self._splitter, self.speller)

    def check(self, text: str, names: bool = False, limit: int = 5) -> Iterator[Mistake]:
        """`names` asks for likely names and foreign words too."""
        signs_of = self.signs.__getitem__
        for split in self._splitter.split(text):
            if any(signs := list(map(signs_of, split.words))):
                yield from _Sentence(self, text, split, signs).mistakes(names, limit)

    def _find_foreignness(self, word: str) -> int:
        cost = self.model.cost(fold(word))
        # A word that only lacks its Turkish letters is Turkish.
        if word[:1].islower() and len(word) <= MAX_WORD_LENGTH and self.signs[word] & _WRONG:
            restored = self.speller.search(word).with_letters_restored()
            cost = min([cost, *(one.cost + _LONE_LETTERS_COST for one in restored)])
        return foreignness(self.model, word, cost)

    def _is_users(self, word: str) -> bool:
        return bool(self._analyzer.user and self._analyzer.units.listed.of_user(word))

    def _find_signs(self, token: str) -> int:
        word = clean(token)
        if not (word.isalpha() or _has_letters_of_its_own(word)):
            return 0
        folded = fold(word)
        signs = 0 if self.speller.is_correct(word) else _WRONG
        if self.clitics.may_be_joined(folded):
            if folded in self.clitics.forms:
                signs |= _CLITIC
            elif signs or not (self.clitics.is_plainly_one_word(folded) or self._is_users(word)):
                signs |= _ENDS_LIKE_CLITIC
        if folded in self.orthography.first_parts:
            signs |= _FIRST_PART
        if word in self.orthography.suffixes:
            signs |= _SUFFIX
        if self.model.is_often_stripped(folded):
            signs |= _OFTEN_STRIPPED
        return signs


class _Sentence:
    """The reading of one sentence."""

    def __init__(self, reader: Proofreader, text: str, split: Split, signs: list[int]) -> None:
        self._reader, self._text, self._signs = reader, text, signs
        self._tokens, self._starts = split.words, split.starts
        is_clean = clean(split.text) == split.text
        self._words = split.words if is_clean else list(map(clean, split.words))
        self._notable = [at for at, sign in enumerate(signs) if sign]
        # The words as they are read for context: with their letters, if they were typed without.
        self._read = self._words

    def mistakes(self, names: bool, limit: int) -> Iterator[Mistake]:
        unknown: list[int] = []
        wrong: list[int] = []
        for at in self._notable:
            if self._signs[at] & _WRONG and not self._is_part_of_word(at):
                (unknown if self._is_name(at) else wrong).append(at)
        foreign = self._foreign if wrong else set()
        native = [at for at in wrong if at not in foreign]
        found = [*self._letters(native), *self._spaces(set(native))]
        found += ((at, at + 1, self._misspelling(at)) for at in native)
        found = [finding for finding in found if finding[0] not in self._foreign]
        if names:
            found += ((at, at + 1, _plain(mistakes.FOREIGN, [])) for at in wrong if at in foreign)
            found += ((at, at + 1, _plain(mistakes.NAME, [])) for at in unknown)
        done = 0
        # Of findings that share a word, the one that starts first stands, or the one found first.
        for first, stop, verdict in sorted(found, key=lambda finding: finding[0]):
            if first < done:
                continue
            done = stop
            if names or verdict.kind != mistakes.FOREIGN:
                start, end = self._starts[first], self._span(stop - 1)[1]
                kind, reason, suggestions, is_sure = verdict
                typed = self._text[start:end]
                is_sure &= self._foreign.isdisjoint((first - 1, stop))
                # A word that is broken at a line's end would lose the break.
                is_sure &= not (stands_in_code(self._text, start, end) or typed.splitlines()[1:])
                yield Mistake(typed, start, end, kind, reason, suggestions[:limit], is_sure)

    @cached_property
    def _foreign(self) -> set[int]:
        if not any(sign & _WRONG for sign in self._signs):
            return set()
        return foreign_places(list(map(self._reader.foreignness.__getitem__, self._words)))

    def _span(self, at: int) -> tuple[int, int]:
        # An invisible character at the word's end is not the word's.
        return self._starts[at], self._starts[at] + len(self._tokens[at].rstrip(INVISIBLE))

    def _is_part_of_word(self, at: int) -> bool:
        start, end = self._span(at)
        # A suffix that is spoken of, or that follows a stray space: -ler, Duran 'ın.
        is_marked = start > 0 and self._text[start - 1] in _BEFORE_ENDING
        is_ending = is_marked and self._reader.judge.is_ending(self._words[at])
        return is_ending or is_part_of_word(self._text, start, end)

    def _place(self, at: int) -> Place:
        words = self._read
        before = words[at - 1] if at else START
        after = words[at + 1] if at + 1 < len(words) else END
        is_beside_capital = after[:1].isupper() or (
            not self._is_initial(at - 1) and before[:1].isupper()
        )
        return Place(fold(before), fold(after), self._is_initial(at), is_beside_capital)

    def _is_initial(self, at: int) -> bool:
        return at <= 0 or (at <= 2 and _BEFORE_CAPITAL.issuperset(self._words[:at]))

    def _is_name(self, at: int) -> bool:
        word = self._words[at]
        if word[0].islower() or not self._reader.judge.is_name(word, self._place(at)):
            return False
        # A known name with de or mi after it is no unknown one: Kemalde. Granada is known abroad.
        reader = self._reader
        ways = reader.clitics.ways[word] if self._signs[at] & _ENDS_LIKE_CLITIC else None
        if ways is None or word != ways.host + ways.clitic or len(ways.host) <= _SHORT_NAME:
            return True
        host_cost = reader.model.cost(fold(ways.host))
        return host_cost > min(reader.model.foreign_cost(word.lower()), _KNOWN_NAME_COST)

    def _letters(self, wrong: list[int]) -> Iterator[Finding]:
        """Right words that stand for others with Turkish letters: sik sik, for sık sık."""
        reader, words = self._reader, self._words
        stripped = sum(reader.judge.lacks_letters(words[at]) for at in wrong)
        if not (stripped or any(self._signs[at] & _OFTEN_STRIPPED for at in self._notable)):
            return
        restored = partial(reader.deasciifier.restored, words, self._foreign)
        self._read = restored(_MORE_LETTERS_COST if stripped else _LONE_LETTERS_COST)
        surely: list[str] = []
        for at, (word, meant) in enumerate(zip(words, self._read, strict=True)):
            if meant == word or self._signs[at] & _WRONG or reader.signs[meant] & _WRONG:
                continue
            is_name = word[0].isupper() and not self._is_initial(at)
            if (stripped > 1 or not is_name) and not self._is_part_of_word(at):
                # Only among words that lack their letters, by a writer who never typed these.
                is_sure = stripped > 0 and word[0].islower()
                if is_sure := is_sure and set(meant).difference(word).isdisjoint("".join(words)):
                    surely = surely or restored(_SURE_LETTERS_COST)
                    is_sure = surely[at] == meant
                yield at, at + 1, _plain(mistakes.LETTERS, [meant], is_sure)

    def _misspelling(self, at: int) -> Verdict:
        reader, word = self._reader, self._words[at]
        verdict = reader.judge.verdict(word, self._place(at))
        ways = reader.clitics.ways[word] if self._signs[at] & _ENDS_LIKE_CLITIC else None
        if not (ways and ways.joined and verdict.suggestions[:1] in ([ways.apart], [ways.joined])):
            return verdict
        # kitapda may be kitap da or kitapta, and the sentence tells which.
        odds = reader.clitics.odds_apart(ways, self._read, at, at + 1)
        both = [ways.apart, ways.joined] if odds > 0 else [ways.joined, ways.apart]
        is_sure = verdict.is_sure and verdict.suggestions[0] == both[0]
        suggestions = list(dict.fromkeys([*both, *verdict.suggestions]))
        return Verdict(*reader.judge.describe(word, both[0]), suggestions, is_sure)

    def _spaces(self, wrong: set[int]) -> Iterator[Finding]:
        """Right words that should be joined or parted."""
        for at in self._notable:
            sign = self._signs[at]
            if (sign & _SUFFIX or at in wrong) and (verdict := self._loose_ending(at)):
                yield at - 1, at + 1, verdict
            elif sign & _CLITIC and (verdict := self._written_apart(at)):
                yield at - 1 - (self._words[at - 1] in APOSTROPHES), at + 1, verdict
            elif sign & (_ENDS_LIKE_CLITIC | _WRONG) == _ENDS_LIKE_CLITIC:
                if verdict := self._written_joined(at):
                    yield at, at + 1, verdict
            elif sign & _FIRST_PART and (verdict := self._one_word(at)):
                yield at, at + 2, verdict

    def _follows_closely(self, at: int, first: int) -> bool:
        """Whether one space lies between two words, and nothing else but an apostrophe."""
        if first < 0 or at >= len(self._words):
            return False
        return bool(_ONE_SPACE.fullmatch(self._text, self._span(first)[1], self._starts[at]))

    def _written_joined(self, at: int) -> Verdict | None:
        clitics, word = self._reader.clitics, self._read[at]
        ways = clitics.ways[word]
        if not (ways and ways.joined):
            return None
        odds = clitics.odds_apart(ways, self._read, at, at + 1)
        if not word.endswith(ways.clitic):
            odds -= _OTHER_CONSONANT_ODDS
        if odds < _REPORTED_APART or self._is_part_of_word(at):
            return None
        reason = mistakes.APART_REASON.format(lower(ways.clitic))
        return Verdict(ways.kind, reason, [ways.apart], self._is_sure(odds, at))

    def _written_apart(self, at: int) -> Verdict | None:
        clitics, words = self._reader.clitics, self._read
        first = at - 1 - (at > 0 and words[at - 1] in APOSTROPHES)
        if not self._follows_closely(at, first):
            return None
        form = words[at]
        ways = clitics.ways[f"{''.join(words[first:at])} {form}"]
        if not ways or (form[0].isupper() and not (form.isupper() and ways.host.isupper())):
            return None
        if self._is_part_of_word(first):
            return None
        # gidip te and geliyor mi have the wrong form, but ta ki has another word.
        after = fold(self._place(at).after)
        is_misformed = form != ways.clitic and not (
            form[0] != ways.clitic[0] and self._reader.model.affinity(form, after) > _PHRASE_LEAD
        )
        if ways.joined:
            odds = -clitics.odds_apart(ways, words, first, at + 1)
            if is_misformed or first < at - 1:
                odds += _OTHER_CONSONANT_ODDS + _REPORTED_JOINED
            elif not ways.joined.endswith(form):
                odds -= _OTHER_CONSONANT_ODDS
            if not clitics.forms.keys().isdisjoint(
                words[first - 1 : first] + words[at + 2 : at + 3]
            ):
                odds -= _PAIRED_ODDS
            if odds >= _REPORTED_JOINED:
                reason = mistakes.JOINED_REASON.format(lower(ways.joined[-len(form) :]))
                return Verdict(ways.kind, reason, [ways.joined], self._is_sure(odds, first))
        if not is_misformed:
            return None
        reason = mistakes.FORM_REASON.format(lower(ways.clitic))
        return Verdict(ways.kind, reason, [ways.apart], False)

    def _is_sure(self, odds: float, at: int) -> bool:
        return odds >= _SURE_ODDS and (self._words[at][0].islower() or self._is_initial(at))

    def _one_word(self, at: int) -> Verdict | None:
        if not self._follows_closely(at + 1, at):
            return None
        first, second, after = [*self._read[at : at + 3], END][:3]
        joined = self._reader.orthography.as_one_word(fold(f"{first} {second}"))
        if joined is None:
            return None
        # In bir çok uluslu şirket, çok belongs with what follows.
        affinity = self._reader.model.affinity
        if affinity(fold(second), fold(after)) > affinity(joined, fold(after)) + _PHRASE_LEAD:
            return None
        suggestions = [with_typed_capitals(joined, first)]
        return Verdict(mistakes.SPACE, mistakes.ONE_WORD_REASON, suggestions, False)

    def _loose_ending(self, at: int) -> Verdict | None:
        """What is no word, but the end of the word before: ev deki, Ankara nın."""
        word = self._words[at]
        reader = self._reader
        if word in reader.clitics.forms or not self._follows_closely(at, at - 1):
            return None
        host = self._words[at - 1]
        if not reader.judge.is_ending(word):
            return None
        # Any word that starts a sentence could be a name, but seldom is.
        is_name = not host.islower() and not (
            self._is_initial(at - 1) and not reader.signs[lower(host)] & _WRONG
        )
        for joined in (f"{host}'{word}", host + word) if is_name else (host + word,):
            if host[-1:].isalnum() and not reader.signs[joined] & _WRONG:
                reason = mistakes.JOINED_REASON.format(word)
                return Verdict(mistakes.SPACE, reason, [joined], False)
        return None


def _has_letters_of_its_own(word: str) -> bool:
    """Whether a token has letters, other than the ending of a sign: $'lık."""
    return any(map(str.isalpha, word)) and any(map(str.isalnum, APOSTROPHE.split(word)[0]))


def _plain(kind: str, suggestions: list[str], is_sure: bool = False) -> Verdict:
    return Verdict(kind, REASONS[kind], suggestions, is_sure)
