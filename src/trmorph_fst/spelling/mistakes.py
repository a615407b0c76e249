"""What `check` reports."""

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
