"""Writing tagged sentences as CoNLL-U."""

from itertools import pairwise

from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.text.labelled import ConlluSentence
from trmorph_fst.text.tagger import Sentence

_LEMMA, _UPOS, _FEATS, _MISC = 2, 3, 5, 9
# MISC has no quoting; these follow the escapes of UD's SpacesAfter.
_ESCAPES = str.maketrans({"\\": "\\\\", "|": "\\p", "=": "\\e", " ": "\\s"})


def blank(sentence: Sentence, number: int) -> ConlluSentence:
    """The rows of a sentence that came from plain text."""
    joined = [one.end == following.start for one, following in pairwise(sentence)] + [False]
    rows = [
        [str(at + 1), token.text, *"_" * 7, "SpaceAfter=No" if joined[at] else "_"]
        for at, token in enumerate(sentence)
    ]
    return ConlluSentence(
        [f"# sent_id = {number}", f"# text = {' '.join(sentence.text.split())}"], rows
    )


def labelled(given: ConlluSentence, sentence: Sentence) -> str:
    """The rows with our labels. A split token gets them on its first part; the rest stay."""
    for rows, token in zip(given.tokens(), sentence, strict=True):
        _label(rows[min(1, len(rows) - 1)], token.parse)
    return "\n".join([*given.comments, *map("\t".join, given.rows)]) + "\n\n"


def _label(row: list[str], parse: Parse) -> None:
    row[_LEMMA], row[_UPOS] = parse.lemma or "_", parse.upos
    row[_FEATS] = "|".join(map("=".join, parse.feats.items())) or "_"
    kept = [item for item in row[_MISC].split("|") if item != "_" and not item.startswith("Parse=")]
    row[_MISC] = "|".join([*kept, f"Parse={str(parse).translate(_ESCAPES)}"])
