"""grammar/phrases.tsv: fixed phrases that people run together into one word."""

from collections.abc import Iterable
from typing import NamedTuple

from trmorph_fst.spec.rows import Row

_SPEECH, _NONSTANDARD, _STEM = "speech", "nonstandard", "stem="


class Phrase(NamedTuple):
    words: tuple[str, ...]
    # The lexicon row of the run-together word, with the file and line of the phrase.
    entry: Row

    @property
    def joined(self) -> str:
        """The run-together word, which is the lemma of its parses."""
        return "".join(self.words)


def read_phrases(rows: Iterable[Row]) -> list[Phrase]:
    return [_phrase(row) for row in rows]


def _phrase(row: Row) -> Phrase:
    text, word_class, marks = row.columns("phrase, class, marks", 2)
    words, notes = tuple(text.split()), marks.split()
    if len(words) < 2:
        raise row.error("a phrase has at least two words, with spaces between them")
    joined = "".join(words)
    if _NONSTANDARD not in notes:
        notes.append(_SPEECH)
    if not any(note.startswith(_STEM) for note in notes):
        notes.append(_STEM + joined)
    return Phrase(words, row._replace(cells=[joined, word_class, " ".join(notes)]))
