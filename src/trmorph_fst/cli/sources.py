"""The sentences of an input file, which may be plain text, CoNLL-U or JSON Lines."""

import argparse
from collections.abc import Iterator
from itertools import accumulate
from typing import Literal

from trmorph_fst.base import json_lines
from trmorph_fst.base.textfile import BYTE_ORDER_MARK, TextFile
from trmorph_fst.cli import common
from trmorph_fst.errors import InputError
from trmorph_fst.tagging.labelled import ConlluSentence, looks_like_conllu, read_conllu
from trmorph_fst.tagging.splitter import Split, Splitter

Format = Literal["text", "conllu", "json"]

# Where our own JSON Lines have their text.
_TEXT_FIELDS = ("text", "word")
_FORM = 1


def format_of(file: TextFile) -> Format:
    head = file.head()
    if file.suffix == ".conllu" or looks_like_conllu(head.split("\n")):
        return "conllu"
    if file.suffix in json_lines.SUFFIXES or json_lines.looks_like_json_lines(head):
        return "json"
    return "text"


def sentences(
    file: TextFile, splitter: Splitter, args: argparse.Namespace
) -> Iterator[tuple[Split, ConlluSentence | None]]:
    """Each sentence, with its rows if it has any."""
    kind = format_of(file)
    if kind == "conllu":
        yield from conllu_sentences(file, args)
    elif kind == "json":
        for text in json_texts(file):
            yield from ((split, None) for split in splitter.split(text))
    else:
        for _, split in splitter.stream(common.with_progress(file.prose(), args)):
            if split:
                yield split, None


def conllu_sentences(
    file: TextFile, args: argparse.Namespace
) -> Iterator[tuple[Split, ConlluSentence]]:
    """The rows stay byte for byte as they are. Only the words to be tagged are cleaned."""
    raw = common.with_progress(file.raw_lines(), args)
    lines = (line.removeprefix(BYTE_ORDER_MARK).rstrip("\r\n") for line in raw)
    for given in read_conllu(lines, file.name):
        forms = "\t".join(rows[0][_FORM] for rows in given.tokens())
        # A sentence of empty nodes alone has no words.
        words = file.cleaned(forms).split("\t") if forms else []
        starts = list(accumulate((len(word) + 1 for word in words), initial=0))
        yield Split(" ".join(words), words, starts[:-1]), given


def json_texts(file: TextFile) -> Iterator[str]:
    """The text of each line; it is empty where the line is."""
    for line in json_lines.read_json_lines(file):
        name = next((name for name in _TEXT_FIELDS if name in (line.fields or ())), None)
        if line.fields and name is None:
            problem = (
                f"this JSON object has no field text, only {', '.join(line.fields)[:200]}; "
                "`trmorph stem --column NAME` reads another"
            )
            raise InputError.at(file.name, line.number, problem)
        yield file.cleaned((name and json_lines.text_of(line, name, file)) or "")
