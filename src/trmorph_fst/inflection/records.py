"""Forms as JSON records. `--format json` and the server both give these."""

from trmorph_fst.inflection.paradigms import Cell, Paradigm


def cell_record(cell: Cell) -> dict[str, object]:
    return cell._asdict()


def paradigms_record(word: str, paradigms: list[Paradigm]) -> dict[str, object]:
    found = [{"lemma": one.lemma, "class": one.word_class, "forms": one.forms} for one in paradigms]
    return {"word": word, "paradigms": found}
