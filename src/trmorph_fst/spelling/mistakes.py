"""What `check` reports."""

from collections.abc import Sequence
from typing import NamedTuple


class Mistake(NamedTuple):
    """A mistake and its place: `text` is the checked text from `start` to `end`.

    `kind` names the sort of mistake, and `reason` explains it in a sentence. `suggestions` has the
    likeliest first, and `sure` says whether that one may be put in without a look.
    """

    text: str
    start: int
    end: int
    kind: str
    reason: str
    suggestions: list[str]
    sure: bool


def mistake_record(mistake: Mistake) -> dict[str, object]:
    """A mistake as a JSON object, with a key for each field."""
    return mistake._asdict()


SPELLING = "spelling"
LETTERS = "letters"
APOSTROPHE = "apostrophe"
CAPITAL = "capital"
SPACE = "space"
# These two are probably no mistakes, and are reported only on request. The kinds de, ki and mi are
# named by grammar/orthography.tsv.
NAME = "name"
FOREIGN = "foreign"

REASONS = {
    SPELLING: "This is not the standard spelling of any known word.",
    LETTERS: "The word lacks its Turkish letters, or has the wrong ones.",
    APOSTROPHE: "An apostrophe parts the inflection of a name or a number from it, and only that.",
    CAPITAL: "The word's capitals are wrong: a name begins with one, and no word has one inside.",
    SPACE: "These are separate words, and are written apart.",
    NAME: "This is probably a name that the lexicon lacks.",
    FOREIGN: "This is probably a word of another language.",
}
ONE_WORD_REASON = "This is one word, and is written without a space."
APART_REASON = "Here “{}” is a word of its own, and is written apart."
JOINED_REASON = "Here “-{}” is a suffix, and is joined to its word."
FORM_REASON = "After this word, the separate word is spelled “{}”."


class Verdict(NamedTuple):
    """A mistake without its place."""

    kind: str
    reason: str
    suggestions: list[str]
    is_sure: bool

    @classmethod
    def of(cls, kind: str, suggestions: Sequence[str] = (), is_sure: bool = False) -> "Verdict":
        return cls(kind, REASONS[kind], list(suggestions), is_sure)

    def unsure(self) -> "Verdict":
        return self._replace(is_sure=False)


# A verdict on the words from one place in a sentence up to another.
Finding = tuple[int, int, Verdict]
