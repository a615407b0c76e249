"""Labelled text: CoNLL-U files, and .parses files with Oflazer's notation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trmorph_fst.base.letters import fold
from trmorph_fst.base.textfile import FilePath, TextFile
from trmorph_fst.errors import InputError

_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_ROOT_AND_TAGS = re.compile(r"(.[^+]*)(\+.*)")


class Labelled(NamedTuple):
    """A written token. One that its treebank splits has the labels of its first part."""

    form: str
    lemma: str = ""
    upos: str = ""
    feats: str = ""
    parse: str = ""
    candidates: tuple[str, ...] = ()
    is_split: bool = False

    @property
    def is_word(self) -> bool:
        return (
            self.upos != "PUNCT" and "+Punc" not in self.parse and any(map(str.isalpha, self.form))
        )


class ConlluSentence(NamedTuple):
    comments: list[str]
    rows: list[list[str]]

    def tokens(self) -> Iterator[list[list[str]]]:
        """The rows of each written token: its own, then those of its parts if it is split."""
        group: list[list[str]] = []
        last = 0
        for row in self.rows:
            first, kind, end = _ID.findall(row[0])[0]
            if kind == ".":
                continue
            if int(first) > last and group:
                yield group
                group = []
            last = max(last, int(end or first))
            group.append(row)
        if group:
            yield group


def split_oflazer(parse: str) -> tuple[str, str]:
    """The folded root and the tags."""
    found = _ROOT_AND_TAGS.fullmatch(parse)
    return (fold(found[1]), found[2]) if found else (fold(parse), "")


def looks_like_conllu(lines: list[str]) -> bool:
    first = next((line for line in lines if line.strip() and not line.startswith("#")), "")
    return first.count("\t") == 9 and bool(_ID.fullmatch(first.partition("\t")[0]))


def read_conllu(lines: Iterator[str], name: str) -> Iterator[ConlluSentence]:
    sentence = ConlluSentence([], [])
    for number, line in enumerate(lines, 1):
        if not line.strip():
            if sentence.rows:
                yield sentence
                sentence = ConlluSentence([], [])
        elif line.startswith("#"):
            sentence.comments.append(line)
        else:
            row = line.strip().split("\t")
            if len(row) != 10 or not _ID.fullmatch(row[0]) or not all(row):
                problem = "expected a CoNLL-U row: a number, then nine more columns between tabs"
                raise InputError.at(name, number, problem)
            sentence.rows.append(row)
    if sentence.rows:
        yield sentence


def _conllu_tokens(sentence: ConlluSentence) -> list[Labelled]:
    tokens: list[Labelled] = []
    for group in sentence.tokens():
        form, (_, _, lemma, upos, _, feats, *_) = group[0][1], group[min(1, len(group) - 1)]
        # The Turkish Web Treebank gives each derivation a row of its own.
        if tokens and "Derivation=" in feats:
            whole = tokens[-1]
            tokens[-1] = whole._replace(
                form=whole.form + form, feats=f"{whole.feats}|{feats}", is_split=True
            )
        else:
            lemma, upos, feats = ("" if cell == "_" else cell for cell in (lemma, upos, feats))
            tokens.append(Labelled(form, lemma, upos, feats, is_split=len(group) > 1))
    return tokens


def _read_parses(lines: Iterator[str], name: str) -> Iterator[list[Labelled]]:
    sentence: list[Labelled] = []
    for number, line in enumerate(lines, 1):
        cells = line.split()
        if len(cells) == 1:
            raise InputError.at(name, number, "expected a word, its right parse, then other parses")
        if cells:
            lemma = split_oflazer(cells[1])[0]
            sentence.append(
                Labelled(
                    cells[0], lemma, parse=cells[1], candidates=tuple(dict.fromkeys(cells[1:]))
                )
            )
        elif sentence:
            yield sentence
            sentence = []
    if sentence:
        yield sentence


def read_labelled(path: FilePath, encoding: str | None = None) -> Iterator[list[Labelled]]:
    file = TextFile(path, encoding)
    if file.suffix == ".parses":
        yield from _read_parses(file.lines(), file.name)
    else:
        yield from map(_conllu_tokens, read_conllu(file.lines(), file.name))
