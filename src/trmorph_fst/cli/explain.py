"""What `--explain` prints: a parse piece by piece, with the meaning of each."""

from trmorph_fst.cli.common import aligned_columns
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec.notation import tags_of
from trmorph_fst.spec.tags import VERB


def explanation(word: str, parse: Parse) -> str:
    fields = fields_of(parse)
    rows: list[list[str]] = []
    for morpheme, piece in fields.pieces(parse):
        tags = tags_of(morpheme)
        meaning = fields.glossary[tags[-1]].meaning
        if morpheme[0] == "-" and len(tags) == 1:
            meaning = 'the copula, "to be"' if tags == [VERB] else f"used as: {meaning}"
        rows.append(
            [piece or "·", "+".join(tags), meaning if rows else f"{parse.lemma}: {meaning}"]
        )
    return f"{word}: {parse}{' (guessed)' * parse.guessed}\n{aligned_columns(rows, '  ')}\n"
