"""Writing tagged sentences as CoNLL-U."""

import unicodedata

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.tagging.labelled import ConlluSentence
from trmorph_fst.tagging.sentence import Sentence

_LEMMA, _UPOS, _FEATS, _MISC = 2, 3, 5, 9
# Composing a pile of combining marks takes quadratic time.
_LONGEST_COMPOSED = 10_000
# MISC has no quoting; these follow the escapes of UD's SpacesAfter.
_ESCAPES = str.maketrans({"\\": "\\\\", "|": "\\p", "=": "\\e", " ": "\\s"})


def blank(sentence: Sentence, number: int, next_start: int | None) -> ConlluSentence:
    """The rows of a sentence that came from plain text, with the next one at `next_start`."""
    starts = [*(token.start for token in sentence[1:]), next_start]
    joined = [token.end == start for token, start in zip(sentence, starts, strict=True)]
    rows = [
        [str(at + 1), token.text, *"_" * 7, "SpaceAfter=No" if joined[at] else "_"]
        for at, token in enumerate(sentence)
    ]
    # The comment must be what the forms and SpaceAfter spell, so it is made from them.
    text = "".join(token.text + " " * (not joined[at]) for at, token in enumerate(sentence))
    return ConlluSentence([f"# sent_id = {number}", f"# text = {text.rstrip()}"], rows)


def labelled(given: ConlluSentence, sentence: Sentence) -> str:
    """The rows with our labels. A split token gets them on its first part; the rest stay."""
    for rows, token in zip(given.tokens(), sentence, strict=True):
        _label(rows[min(1, len(rows) - 1)], token.parse)
    lines = [*given.comments, *map("\t".join, given.rows)]
    return "\n".join(map(_composed, lines)) + "\n\n"


def _composed(line: str) -> str:
    """The format asks for NFC, which also replaces signs such as that for ohm."""
    return unicodedata.normalize("NFC", line) if len(line) <= _LONGEST_COMPOSED else line


def _label(row: list[str], parse: Parse) -> None:
    row[_LEMMA], row[_UPOS] = parse.lemma or "_", parse.upos
    row[_FEATS] = "|".join(map("=".join, parse.feats.items())) or "_"
    kept = [item for item in row[_MISC].split("|") if item != "_" and not item.startswith("Parse=")]
    row[_MISC] = "|".join([*kept, f"Parse={str(parse).translate(_ESCAPES)}"])
