"""Writing a shard of the finished corpus, and its part of the ledger."""

import json
from collections.abc import Iterator
from pathlib import Path

from trmorph_fst.base.output import replacing
from trmorph_fst.corpus.options import CleanOptions
from trmorph_fst.corpus.read import xces
from trmorph_fst.corpus.read.documents import Document
from trmorph_fst.corpus.run.runs import CORPUS_FOLDER
from trmorph_fst.morphology import Morphology

LEDGER_FOLDER = "ledger"
KEPT = "kept"


def write_part(
    folder: Path,
    shard: int,
    documents: list[Document],
    options: CleanOptions,
    morphology: Morphology,
) -> None:
    named = {f"d{shard}-{number}": document for number, document in enumerate(documents)}
    _write(folder / LEDGER_FOLDER / f"part-{shard:05}.jsonl", _ledger(named))
    kept = {name: document for name, document in named.items() if not document.dropped}
    if kept:
        suffix, pieces = ("xml", _xces) if options.format == "xces" else ("jsonl", _json_lines)
        path = folder / CORPUS_FOLDER / f"part-{shard:05}.{suffix}"
        _write(path, pieces(kept, morphology, options.tag))


def _write(path: Path, pieces: Iterator[str]) -> None:
    with replacing(path) as stream:
        stream.writelines(piece.encode("utf-8", "replace") for piece in pieces)


def _row(fields: dict[str, object]) -> str:
    return json.dumps(fields, ensure_ascii=False) + "\n"


def _ledger(documents: dict[str, Document]) -> Iterator[str]:
    for name, document in documents.items():
        yield _row(
            {
                "id": name,
                "url": document.url or document.source,
                "source": document.source,
                "outcome": document.dropped or KEPT,
                "detail": document.detail,
                "lines_dropped": document.lines,
            }
        )


def _xces(documents: dict[str, Document], morphology: Morphology, tag: bool) -> Iterator[str]:
    yield xces.HEAD
    for name, document in documents.items():
        yield from xces.document(
            name, document.url or document.source, document.text, morphology, tag
        )
    yield xces.TAIL


def _json_lines(documents: dict[str, Document], morphology: Morphology, tag: bool) -> Iterator[str]:
    for name, document in documents.items():
        row = _row({"id": name, "url": document.url or document.source, "text": document.text})
        if not tag:
            yield row
            continue
        # A sentence at a time, since the tokens of a long document are many times its size.
        yield row.removesuffix("}\n") + ', "sentences": ['
        for number, sentence in enumerate(_tagged(document.text, morphology)):
            yield ", " * (number > 0) + json.dumps(sentence, ensure_ascii=False)
        yield "]}\n"


def _tagged(text: str, morphology: Morphology) -> Iterator[list[dict[str, object]]]:
    offset = 0
    for line in text.split("\n"):
        for sentence in morphology.tag(line):
            yield [
                {
                    "text": token.text,
                    "start": offset + token.start,
                    "end": offset + token.end,
                    "lemma": token.lemma,
                    "upos": token.upos,
                    "parse": str(token.parse),
                }
                for token in sentence
            ]
        offset += len(line) + 1
