"""trmorph tag"""

import argparse
import re
from collections.abc import Iterator
from itertools import chain, pairwise

from trmorph_fst.cli import common
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.tagging import conllu
from trmorph_fst.tagging.labelled import ConlluSentence, looks_like_conllu, read_conllu
from trmorph_fst.tagging.sentence import Sentence

_Tagged = Iterator[tuple[Sentence, ConlluSentence | None]]
_CONTENT = re.compile(r"^[^#\s]", re.MULTILINE)
_HEAD_CHARACTERS = 1 << 16


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    parser.add_argument("-o", "--output", metavar="FILE", help="write here, not to standard output")
    parser.add_argument(
        "--format",
        choices=("text", "json", "conllu"),
        help="(default: text, or conllu when the input is CoNLL-U)",
    )
    common.add_morphology(parser)


def _tag_text(morphology: Morphology, blocks: Iterator[str]) -> _Tagged:
    for _, split in engine_of(morphology).splitter.stream(blocks):
        if split:
            yield engine_of(morphology).tagger.tag(split), None


def _tag_conllu(morphology: Morphology, blocks: Iterator[str], name: str) -> _Tagged:
    lines = (line for block in blocks for line in block.removesuffix("\n").split("\n"))
    for given in read_conllu(lines, name):
        yield morphology.tag_tokens(rows[0][1] for rows in given.tokens()), given


def _with_rows(tagged: _Tagged) -> Iterator[tuple[Sentence, ConlluSentence]]:
    """SpaceAfter on a sentence's last token depends on where the next sentence starts."""
    pairs = pairwise(chain(tagged, [None]))
    for number, (this, following) in enumerate(pairs, 1):
        assert this is not None
        sentence, given = this
        next_start = following[0][0].start if following else None
        yield sentence, given or conllu.blank(sentence, number, next_start)


def _head(blocks: Iterator[str]) -> str:
    """Enough blocks to tell the format by: a pipe may bring the first comments alone."""
    head = ""
    for block in blocks:
        head += block
        if _CONTENT.search(block) or len(head) > _HEAD_CHARACTERS:
            break
    return head


def _json(sentence: Sentence) -> str:
    tokens = [
        {"text": t.text, "start": t.start, "end": t.end, **common.parse_fields(t.parse)}
        for t in sentence
    ]
    return common.json_line({"text": sentence.text, "tokens": tokens})


def _table(sentence: Sentence) -> str:
    return (
        common.aligned_columns([[t.text, t.lemma, t.upos, str(t.parse)] for t in sentence]) + "\n"
    )


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    file = common.open_input(args)
    blocks = common.with_progress(file.blocks(), args)
    first = _head(blocks)
    is_conllu = file.name.lower().endswith(".conllu") or looks_like_conllu(first.split("\n"))
    blocks = chain([first], blocks)
    tagged = (
        _tag_conllu(morphology, blocks, file.name) if is_conllu else _tag_text(morphology, blocks)
    )
    style = args.format or ("conllu" if is_conllu else "text")
    with common.open_output(args) as write:
        if style == "conllu":
            for sentence, rows in _with_rows(tagged):
                write(conllu.labelled(rows, sentence))
        else:
            for sentence, _ in tagged:
                write(_json(sentence) if style == "json" else _table(sentence))
