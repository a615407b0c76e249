"""A negated sentence as the record that `--format json` and the server write."""

from trmorph_fst.negation.edits import Turn, edited
from trmorph_fst.tagging.records import Record
from trmorph_fst.tagging.sentence import Sentence


def negation_record(sentence: Sentence, turn: Turn) -> Record:
    text, offset, edits = sentence.text, sentence[0].start, turn.edits
    changes = [
        {"start": start, "end": end, "old": text[start - offset : end - offset], "new": new}
        for start, end, new in edits
    ]
    return {
        "text": text,
        "start": offset,
        "negative": turn.was_negative,
        "result": edited(text, edits, offset),
        "changes": changes,
        "reason": turn.reason,
    }
