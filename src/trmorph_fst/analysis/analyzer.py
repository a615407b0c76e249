"""Analysis beyond the lexicon: shapes, the user's words, unknown names, guesses, loose typing."""

import re
from functools import cached_property, lru_cache

from trmorph_fst.analysis.shapes import FOREIGN, MAX_SHAPE_LENGTH, Shapes
from trmorph_fst.analysis.user_lexicon import UserLexicon
from trmorph_fst.base import letters
from trmorph_fst.errors import InputError
from trmorph_fst.kernel.lookup import Lookup
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.score import Scorer
from trmorph_fst.runtime.fields import labels_of
from trmorph_fst.runtime.table import Table
from trmorph_fst.spec.entries import Entry
from trmorph_fst.storage.table import CLASS, MAX_WORD_LENGTH, mark_symbol, symbol_kind

_APOSTROPHE = f"[{letters.APOSTROPHES}]"
_AT_APOSTROPHE = re.compile(rf"(.+)({_APOSTROPHE}[^\W\d_]+)", re.DOTALL)
_BEFORE_LETTERS = re.compile(r"(.*[\W\d])([^\W\d_]+)", re.DOTALL)
_NAME = re.compile(rf"[^\W_]+(?:(?:[-.&/+]|{_APOSTROPHE})[^\W_]+)*[.+!]?")
_SHAPES_KEPT = 4096


class Analyzer:
    def __init__(self, table: Table, scorer: Scorer, user: UserLexicon | None = None) -> None:
        self.table = table
        self.scorer = scorer
        self.user = user
        self.lookup = Lookup(self)
        # Punctuation and small numbers are a fifth of running text, and a few hundred types.
        self._unlisted = lru_cache(_SHAPES_KEPT)(self._find_unlisted)
        self._endings = lru_cache(_SHAPES_KEPT)(self._find_endings)

    @cached_property
    def shapes(self) -> Shapes:
        return Shapes(self.table)

    def analyze(self, word: str, guess: bool = False, tolerant: bool = False) -> list[Parse]:
        parses = self.lookup.analyze(word)
        if tolerant:
            # What the word says as it stands comes before what it may have been meant to say.
            loose = self.scorer.rank(self.tolerated(word))
            strict = set(map(str, parses))
            parses += [parse for parse in loose if str(parse) not in strict]
        return self.lookup.guesses(word) if guess and not parses else parses

    def tolerated(self, word: str) -> list[Parse]:
        word = letters.clean(word)
        # A keyboard without İ has I for it.
        typed = word.replace("I", "i")
        parses = self._listed(typed, tolerant=True)
        if word == letters.lower(word):
            # kitapı is no title that has lost both its capital and its apostrophe.
            parses = [p for p in parses if "Prop" not in p.tags or not p.lemma.islower()]
        if typed != word:
            parses = [self._moved(parse, word, parse._entry, 0) for parse in parses]
        for cut in (_AT_APOSTROPHE.fullmatch(word), _BEFORE_LETTERS.fullmatch(word)):
            for entry in self.shapes.entries(cut[1]) if cut else ():
                parses += self.attach(word, entry, tolerant=True)
        return parses

    def unspelled_guesses(self, word: str) -> list[Parse]:
        """Guesses for a word that the guesser cannot read as it stands: André, A4'e, xyz."""
        if (cleaned := letters.clean(word)) != word:
            return self.lookup.guesses(cleaned)
        if len(word) > MAX_WORD_LENGTH:
            return []
        cut = _AT_APOSTROPHE.fullmatch(word)
        parses = self._unknown_root(word, cut[1]) if cut else []
        return self.scorer.rank(parses or self._unknown_root(word, word))

    def without_lexicon(self, word: str) -> list[Parse]:
        """The parses that need no list of roots: shapes, or else guesses."""
        word = letters.clean(word)
        is_plain = word.isalpha() and not word.isupper()
        return self.scorer.rank([] if is_plain else self._shaped(word)) or self.lookup.guesses(word)

    def whole(self, word: str, word_class: str) -> Parse:
        """The guess that the word is a root of this class, with no suffix."""
        word = letters.clean(word)
        parses = self.attach(word, Entry(word, word_class, (), ""), guessed=True)
        if not parses:
            raise InputError(f"the grammar needs a class {word_class} that takes no suffix")
        return parses[0]

    def widen(self, word: str, parses: list[Parse]) -> list[Parse]:
        """Add the parses whose roots are not in the analyzer, and rank them all."""
        if len(word) > MAX_SHAPE_LENGTH:
            return []
        cleaned = letters.clean(word)
        if cleaned != word:
            return self.lookup.analyze(cleaned)
        if self.user:
            parses += self._users(word, tolerant=False)
        if parses and self.scorer.capitals(word) != 3:
            return self.scorer.rank(parses)
        if not parses:
            return list(self._unlisted(word))
        return self.scorer.rank(parses + self._shaped(word))

    def _find_unlisted(self, word: str) -> tuple[Parse, ...]:
        if word.islower() and word.isalpha():
            return ()
        return tuple(
            self.scorer.rank(self._shaped(word) or self._hyphenated(word) or self._quoted(word))
        )

    def _listed(self, word: str, tolerant: bool = False) -> list[Parse]:
        parses = self.table.walkers.find(self.table.machine("analyzer"), word, tolerant, None)
        return parses + self._users(word, tolerant)

    def _users(self, word: str, tolerant: bool) -> list[Parse]:
        if not self.user:
            return []
        parses = [
            self._moved(parse, word, entry.text, 0)
            for parse in self.table.walkers.find(
                self.table.machine("open analyzer"), word, tolerant, self.user.trie
            )
            for entry in self.user_entries(parse)
        ]
        for end in range(1, len(word) + 1) if self.user.unspelled else ():
            for entry in self.user.unspelled.get(letters.fold(word[:end]), ()):
                parses += self.attach(word, self.voiced(entry), tolerant=tolerant)
        return parses

    def user_entries(self, parse: Parse) -> list[Entry]:
        """The user's entries that a path of the open analyzer stands for."""
        assert self.user is not None
        labels = labels_of(parse)
        kinds = [symbol_kind(self.table.names[label]) for label in labels]
        return self.user.by_labels[tuple(labels[: kinds.index(CLASS) + 1])]

    def voiced(self, entry: Entry) -> Entry:
        """The entry with marks for its sound: by its figures if it ends in some."""
        figures = self.shapes.entries(entry.text[len(entry.text.rstrip("0123456789")) :])
        marks = [*(figures[0].marks if figures else ()), *entry.marks]
        return self.shapes.heard(entry.text, entry.word_class, marks)

    def _shaped(self, word: str) -> list[Parse]:
        heads = [word]
        if cut := _AT_APOSTROPHE.fullmatch(word) or _BEFORE_LETTERS.fullmatch(word):
            heads.append(cut[1])
        return [
            p for head in heads for e in self.shapes.entries(head) for p in self.attach(word, e)
        ]

    def _hyphenated(self, word: str) -> list[Parse]:
        """Hint-Avrupa, sosyo-ekonomik: known parts, of which the last takes the suffixes."""
        before, hyphen, last = word.rpartition("-")
        if len(word) > MAX_WORD_LENGTH or not (
            hyphen and all(map(self._listed, before.split("-")))
        ):
            return []
        shift = len(before) + 1
        return [
            self._moved(p, word, word[:shift] + p._entry_text(), shift) for p in self._listed(last)
        ]

    def _quoted(self, word: str) -> list[Parse]:
        """An unknown name shows where it ends by its apostrophe."""
        cut = _AT_APOSTROPHE.fullmatch(word)
        if not cut or len(word) > MAX_WORD_LENGTH or cut[1] == letters.lower(cut[1]):
            return []
        # A noun of the lexicon has had its chance, unless how it is said is not known.
        foreign = self.table.labels.get(mark_symbol(FOREIGN))
        head = letters.fold(cut[1])
        known = [p for p in self._listed(head) if p.pos == "Noun" and letters.fold(p.lemma) == head]
        if known and not any(foreign in labels_of(parse) for parse in known):
            return []
        return self._unknown_root(word, cut[1])

    def _unknown_root(self, word: str, head: str) -> list[Parse]:
        if not _NAME.fullmatch(head) or not any(map(str.isalpha, head)):
            return []
        word_class = "Unit" if head == letters.lower(head) else "Abbr"
        return self.attach(word, Entry(head, word_class, (FOREIGN,), ""), guessed=True)

    def attach(
        self, word: str, entry: Entry, tolerant: bool = False, guessed: bool = False
    ) -> list[Parse]:
        """The parses of a word that starts with `entry`, whose letters the machine is not given."""
        shift = len(entry.text)
        trails = self._endings(word[shift:], entry.word_class, entry.marks, tolerant)
        return [self.table.symbols.open_parse(word, t, entry.text, shift, guessed) for t in trails]

    def _find_endings(
        self, ending: str, word_class: str, marks: tuple[str, ...], tolerant: bool
    ) -> list[bytes]:
        rules = self.table.entry_rules
        choices = [marks]
        if FOREIGN in marks:
            # The sound that the spelling suggests, then every other.
            choices = [*([marks] if len(marks) > 1 else []), *rules.sounds()][
                : None if ending else 1
            ]
        trie: dict[int, int] = {}
        for chosen in choices:
            node = 0
            for label in self.table.entry_labels(Entry("", word_class, chosen, ""), "") or ():
                node = trie.setdefault(node << 16 | label, len(trie) + 1)
        machine = self.table.machine("open analyzer")
        found = {
            str(p): p._trail
            for p in reversed(self.table.walkers.find(machine, ending, tolerant, trie))
        }
        return list(found.values())

    def _moved(self, parse: Parse, word: str, entry: str | None, shift: int) -> Parse:
        return self.table.symbols.open_parse(word, parse._trail, entry, shift, parse.guessed)
