"""A paradigm laid out as a grammar book has it, by grammar/headings.tsv."""

from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.inflection.paradigms import Paradigm
from trmorph_fst.spec.headings import PLACES, read_headings
from trmorph_fst.spec.tags import NAME, PROPER


class FormTable(NamedTuple):
    title: str
    columns: list[str]
    # Each row's name, and the forms in each of its columns.
    rows: list[tuple[str, list[list[str]]]]


class Layout:
    def __init__(self, analyzer: Analyzer) -> None:
        self._headings = read_headings(analyzer.table.rows("headings.tsv"))
        self._glossary = analyzer.runtime.fields.glossary

    def class_name(self, paradigm: Paradigm, language: str) -> str:
        tag = PROPER if paradigm.word_class == NAME else paradigm.word_class
        return self._glossary[tag].meaning_in(language)

    def tables(self, paradigm: Paradigm, language: str) -> list[FormTable]:
        cells: dict[str, dict[tuple[str, str], list[str]]] = {}
        for tags, forms in paradigm.forms.items():
            title, row, column = self._place(tags.split(";"), language)
            # The converbs come last, and the infinitive belongs with them.
            cells[title] = cells.pop(title, {}) | {(row, column): forms}
        return [_table(title, own) for title, own in cells.items()]

    def _place(self, tags: list[str], language: str) -> list[str]:
        """The names of a form's table, row and column."""
        names, unnamed = [], set(tags)
        fitting = [heading for heading in self._headings if heading.tags.issubset(tags)]
        for place in PLACES:
            heading = next((heading for heading in fitting if heading.place == place), None)
            names.append(heading.names[language] if heading else "")
            unnamed -= heading.tags if heading else set()
        # A grammar may have forms for which there is no heading. They must not hide others.
        names[0] = " ".join([names[0], *(tag for tag in tags if tag in unnamed)]).strip()
        return names


def _table(title: str, cells: dict[tuple[str, str], list[str]]) -> FormTable:
    rows, columns = (list(dict.fromkeys(names)) for names in zip(*cells, strict=True))
    grid = [(row, [cells.get((row, column), []) for column in columns]) for row in rows]
    return FormTable(title, columns, grid)
