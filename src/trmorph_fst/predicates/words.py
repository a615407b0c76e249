"""The words of a sentence, each with the punctuation before it and the readings open to it."""

from collections.abc import Callable, Sequence
from functools import cached_property

from trmorph_fst.base import letters
from trmorph_fst.base.cache import WordCache
from trmorph_fst.base.characters import CLOSERS, STOPS
from trmorph_fst.kernel.parse import own_entry_of
from trmorph_fst.kernel.token import Token
from trmorph_fst.predicates.readings import Choice, ClauseGrammar, Reading, Role, clause_grammar_of
from trmorph_fst.spec import tags

COLON, SEMICOLON, QUESTION_MARK, EXCLAMATION_MARK = ":;?!"
BRACKETS = "(["
_ELLIPSES = ("..", "…")
_PAUSES = frozenset(",;:-–—") | STOPS
_FORMS_KEPT = 50_000
# A title has a capital on each word, but for short ones such as ve, ile and için.
_LONGEST_SMALL_WORD = 4


def _find_form(text: str) -> str:
    """Empty for punctuation."""
    is_word = text.isalpha() or any(map(str.isalnum, text))
    return letters.fold(letters.clean(text)) if is_word else ""


form_of = WordCache(_find_form, _FORMS_KEPT).__getitem__


class Word:
    """Its readings are worked out on use: most sentences need only their last word's."""

    __slots__ = ("_choices", "at", "form", "is_quoted", "pause", "token", "wording")

    def __init__(self, token: Token, form: str, pause: str, is_quoted: bool, wording: "Wording"):
        self.at = len(wording.words)  # its place among the sentence's words
        self.token = token
        self.form = form  # in lower case, without circumflexes
        self.pause = pause  # the comma, dash or stop before it
        self.is_quoted = is_quoted
        self.wording = wording
        self._choices: list[Choice] | None = None

    @property
    def reading(self) -> Reading:
        """That of the tagger's choice, unless a capital shows the word to be a name."""
        return (self._choices or self.choices)[0].reading

    @property
    def choice(self) -> Choice:
        return (self._choices or self.choices)[0]

    @property
    def choices(self) -> list[Choice]:
        """The tagger's choice first."""
        if self._choices is None:
            found = self.wording.grammar.choices(self.token)
            self._choices = (self.has_inner_capital and self._as_name(found)) or found
        return self._choices

    def first(self, test: Callable[[Reading], object]) -> Choice | None:
        for choice in self._choices or self.choices:
            if test(choice.reading):
                return choice
        return None

    def as_role(self, role: Role) -> Choice | None:
        """The word in this role, whatever the tagger took it for."""
        for choice in self._choices or self.choices:
            if choice.reading.role is role:
                return choice
        return None

    def as_particle(self) -> Choice | None:
        """The word as mI. Outside a question, müdür is a director."""
        choice = self.as_role(Role.PARTICLE)
        if choice is None or not self.first(lambda one: one.case == tags.NOMINATIVE):
            return choice
        is_bare = self.form in self.wording.grammar.sets.question_particles
        is_asked = QUESTION_MARK in self.wording.ending and self.at > 0
        is_meant = is_asked and (
            self.reading.role is Role.PARTICLE or self is self.wording.words[-1]
        )
        return choice if is_bare or is_meant or self.reading.is_of_speaker else None

    @property
    def has_inner_capital(self) -> bool:
        """Whether it has a capital that its place does not account for."""
        if self.at == 0 or self.is_quoted:
            return False
        text = self.token.text
        return text[0].isupper() and not text.isupper() and self.pause in ("", ",")

    def _as_name(self, choices: list[Choice]) -> list[Choice]:
        """The readings that a capital leaves it: Yılmaz and Güler are no verbs in a sentence."""
        listed = [one for one in choices if own_entry_of(one.parse) is None]
        names = [one for one in listed if one.reading.is_name]
        bare = [one for one in names if one.reading.is_bare_noun]
        before = self.wording.words[self.at - 1].token
        follows_name = tags.PROPER in before.parse.tags
        # In a title, "Bakan İstifa Etti", a capital shows nothing.
        is_titled = self.wording.is_title or (before.text[0].isupper() and self.at > 1)
        if is_titled and not follows_name and choices[0].reading.is_tensed:
            return []
        if bare:
            return bare
        if self.wording.is_title:
            return []
        return names or [one for one in choices if not one.reading.is_verb]


class Wording:
    """A sentence's words, without what is in brackets, and the marks that end it."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        self.grammar: ClauseGrammar = clause_grammar_of(tokens[0].parse)
        self.words: list[Word] = []
        self.has_quotation = False
        self.has_colon = False  # or a semicolon
        self.ending = ""
        self._read(tokens, with_brackets=False)
        if not self.words:
            self._read(tokens, with_brackets=True)
        self.forms = [word.form for word in self.words]
        # Whether it ends as a sentence does, and not as a heading or an item of a list.
        self.is_closed = not STOPS.isdisjoint(self.ending) and COLON not in self.ending

    @property
    def trails_off(self) -> bool:
        return any(map(self.ending.__contains__, _ELLIPSES))

    @cached_property
    def is_title(self) -> bool:
        """Whether its words have capitals, all but a few short ones: Bakan İstifa Etti."""
        small = [word.form for word in self.words if word.token.text[0].islower()]
        is_short = all(len(form) <= _LONGEST_SMALL_WORD for form in small)
        is_list = any(word.pause == "," for word in self.words) and bool(small)
        return (
            "." not in self.ending
            and is_short
            and not is_list
            and 2 * len(small) < len(self.words) - 1
        )

    def release(self) -> None:
        """Its words point back to it. Dropping them spares the garbage collector the cycle."""
        self.words.clear()

    def _read(self, tokens: Sequence[Token], with_brackets: bool) -> None:
        pause, closed_at, is_bracket = "", -1, False
        last: dict[str, int] = {}
        for at, token in enumerate(tokens):
            text = token.text
            is_inside = at <= closed_at
            if is_inside and is_bracket and not with_brackets:
                continue
            if form := form_of(text):
                # What touches a closing quotation mark is a suffix, not a word: "güzel"di.
                if at == 0 or at != closed_at + 1 or tokens[at - 1].end < token.start:
                    self.words.append(Word(token, form, pause, is_inside and not is_bracket, self))
                pause = ""
            elif text in CLOSERS and not is_inside:
                last = last or {one.text: place for place, one in enumerate(tokens)}
                closers = CLOSERS[text]
                if any(last.get(closer, at) > at for closer in closers):
                    places = range(at + 1, len(tokens))
                    closed_at = next(i for i in places if tokens[i].text in set(closers))
                    is_bracket = text in BRACKETS
                    self.has_quotation |= not is_bracket
                elif text in BRACKETS and self.words:
                    closed_at, is_bracket = len(tokens), True
            elif text[:1] in _PAUSES:
                pause += text
                self.has_colon |= COLON in text or SEMICOLON in text
        self.ending = pause
