"""Finding the input files, and cutting their documents into shards."""

import math
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from trmorph_fst.corpus.options import MAX_SHARD_SIZE, ReadOptions
from trmorph_fst.corpus.read.documents import TOO_LARGE, UNREADABLE, Document, write_shard
from trmorph_fst.corpus.run import runs
from trmorph_fst.corpus.run.tasks import Tasks
from trmorph_fst.errors import InputError

MIN_SHARD_SIZE = 500_000

_SHARDS_WANTED = 64
# What a document costs in memory besides its text, so that empty ones fill a shard too.
_DOCUMENT_SIZE = 200


class InputFile(NamedTuple):
    path: str
    name: str  # as the user would write it
    is_named: bool
    size: int
    modified: int


class Shard(NamedTuple):
    path: Path
    characters: int
    lines: int


def find_files(inputs: list[str], output: Path) -> list[InputFile]:
    """In the order given, and within a folder by name. A file given twice is read once."""
    files: dict[str, InputFile] = {}
    for given in map(Path, inputs):
        if not (given.is_dir() or given.is_file()):
            problem = "not a file or a folder" if given.exists() else "no such file or folder"
            raise InputError(f"{given}: {problem}")
        if given.resolve().is_relative_to(output.resolve()):
            raise InputError(f"{given}: this is in the output folder; write to another")
        for path in _walk(given, output.resolve()) if given.is_dir() else [given]:
            # A broken link is listed too, and so is accounted for.
            status = path.stat() if path.exists() else path.lstat()
            name = path.as_posix().encode("utf-8", "surrogateescape").decode("utf-8", "replace")
            where = os.path.join(os.path.realpath(path.parent), path.name)
            file = InputFile(where, name, path == given, status.st_size, status.st_mtime_ns)
            files.setdefault(where, file)
    if not files:
        raise InputError(f"{inputs[0]}: there are no files here")
    return list(files.values())


def _walk(folder: Path, output: Path) -> Iterator[Path]:
    if (folder / runs.CRAWL_STATE).exists():
        yield from sorted(folder.glob("*.warc.gz"))
    elif (folder / runs.RUN_FILE).exists():
        # Of what `clean` and `stats` wrote, only the corpus is text.
        runs.check_finished(folder)
        yield from sorted((folder / runs.CORPUS_FOLDER).glob("part-*"))
    else:
        for path in sorted(folder.iterdir(), key=lambda path: path.name):
            if path.name.startswith("."):
                continue
            if not path.is_dir():
                # Opening a pipe would wait for ever.
                if path.is_file() or not path.exists():
                    yield path
            elif not path.is_symlink() and path.resolve() != output:
                yield from _walk(path, output)


def make_shards(
    files: list[InputFile], options: ReadOptions, tasks: Tasks, tell: Callable[[str], None]
) -> list[Shard]:
    """The cut depends on the input alone, so that any number of workers gives the same output."""
    wanted = math.ceil(sum(file.size for file in files) / _SHARDS_WANTED)
    size = options.shard_size or min(max(wanted, MIN_SHARD_SIZE), MAX_SHARD_SIZE)
    groups: list[list[InputFile]] = []
    room = 0
    for file in files:
        if file.size + _DOCUMENT_SIZE > room:
            groups.append([])
            room = size
        groups[-1].append(file)
        room -= file.size + _DOCUMENT_SIZE
    jobs = [(group, options, size, tasks.folder, number) for number, group in enumerate(groups)]
    results = list(tasks.run("read", _read_group, jobs))
    _report_problems(results, files[0].name, tell)
    return [Shard(tasks.folder / name, *sizes) for r in results for name, *sizes in r["shards"]]


def _report_problems(results: list[Any], name: str, tell: Callable[[str], None]) -> None:
    first = next((result["first_bad"] for result in results if result["first_bad"]), "")
    if not any(result["good"] for result in results):
        raise runs.NothingToDoError(first or f"{name}: there are no documents of text here")
    if bad := sum(result["bad"] for result in results):
        tell(f"{first}; skipped" + f", with {bad - 1:,} more that cannot be read" * (bad > 1))


def _read_group(
    files: list[InputFile], options: ReadOptions, size: int, folder: Path, number: int
) -> dict[str, Any]:
    result: dict[str, Any] = {"shards": [], "good": 0, "bad": 0, "first_bad": ""}
    for index, batch in enumerate(_batches(files, options, size)):
        name = f"read/{number}-{index}.jsonl"
        write_shard(folder / name, batch)
        texts = [document.text for document in batch if not document.dropped]
        lines = sum(text.count("\n") + 1 for text in texts)
        result["shards"].append([name, sum(map(len, texts)), lines])
        result["good"] += len(texts)
        for document in batch:
            if document.dropped in (UNREADABLE, TOO_LARGE):
                result["bad"] += 1
                result["first_bad"] = result["first_bad"] or f"{document.source}: {document.detail}"
    return result


def _batches(files: list[InputFile], options: ReadOptions, size: int) -> Iterator[list[Document]]:
    # Imported here, since only workers need the HTML and WARC libraries.
    from trmorph_fst.corpus.read.readers import read_file

    batch: list[Document] = []
    filled = 0
    for file in files:
        for document in read_file(Path(file.path), file.name, file.is_named, options):
            batch.append(document)
            filled += len(document.text) + _DOCUMENT_SIZE
            if filled >= size:
                yield batch
                batch, filled = [], 0
    if batch:
        yield batch
