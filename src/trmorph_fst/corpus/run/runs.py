"""The output folder of a run: who may write it, and whether it can be gone on from."""

import hashlib
import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import locket

from trmorph_fst.base.output import replacing
from trmorph_fst.errors import InputError
from trmorph_fst.version import __version__

FORMAT = 1

CRAWL_STATE = ".crawl.sqlite"
RUN_FILE = ".run.json"
WORK_FOLDER = ".work"
CORPUS_FOLDER = "corpus"


class NothingToDoError(InputError):
    """The run has nothing to go on from, so it leaves the folder free for a corrected command."""


def write_json(path: Path, value: object, indent: int | None = None) -> None:
    with replacing(path) as stream:
        text = json.dumps(value, ensure_ascii=False, indent=indent)
        stream.write(text.encode("utf-8", "replace") + b"\n")


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError:
        raise InputError(f"{path}: this is damaged; start again with --overwrite") from None


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """The system frees the lock when the process dies, so a kill leaves none behind."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: this is not a folder")
    folder.mkdir(parents=True, exist_ok=True)
    lock = locket.lock_file(folder / ".lock", timeout=0)
    try:
        lock.acquire()
    except locket.LockError:
        raise InputError(f"{folder}: another run is writing here") from None
    try:
        yield
    finally:
        lock.release()


def run_once(
    folder: Path,
    products: tuple[str, ...],
    recipe: object,
    overwrite: bool,
    job: Callable[[Path], None],
) -> Any:
    """Do the job, given a work folder, unless it is done; return its first product, a JSON file.

    `recipe` is all that the products depend on. Work left by a run of the same one is kept.
    """
    digest = hashlib.sha256(json.dumps([__version__, recipe]).encode()).hexdigest()
    stamp = {"format": FORMAT, "products": list(products), "recipe": digest}
    work = folder / WORK_FOLDER
    with locked(folder):
        if not (folder / RUN_FILE).exists():
            for name in (*products, WORK_FOLDER):
                if (folder / name).exists():
                    raise InputError(f"{folder / name}: this exists already; use another folder")
        elif json.dumps(products[0]).encode() not in (folder / RUN_FILE).read_bytes():
            raise InputError(f"{folder}: this holds the output of another command")
        elif overwrite or (work.is_dir() and not any(work.iterdir())):
            # An empty work folder is a run that never began, as when no scheduler answered.
            _remove([folder / name for name in (*products, WORK_FOLDER)])
        elif read_json(folder / RUN_FILE) != stamp:
            raise InputError(
                f"{folder}: this holds a run with other inputs, options or version; "
                "use another folder, or --overwrite"
            )
        if work.exists() or not all((folder / name).exists() for name in products):
            write_json(folder / RUN_FILE, stamp)
            work.mkdir(exist_ok=True)
            try:
                job(work.resolve())
            except NothingToDoError:
                _remove([folder / name for name in (*products, WORK_FOLDER, RUN_FILE)])
                raise
            # Killed workers leave their half-written files.
            _remove([path for name in products for path in (folder / name).glob(".*.tmp")])
            # Renamed first, since a half-removed work folder could not be gone on from.
            _remove([folder / ".spent"])
            work.rename(folder / ".spent")
        _remove([folder / ".spent"])
        return read_json(folder / products[0])


def check_finished(folder: Path) -> None:
    stamp = read_json(folder / RUN_FILE)
    if not isinstance(stamp, dict) or stamp.get("format") != FORMAT:
        raise InputError(f"{folder}: this is not in format {FORMAT}, which this release reads")
    if (folder / WORK_FOLDER).exists():
        raise InputError(f"{folder}: the run that writes this folder has not finished")


def _remove(paths: list[Path]) -> None:
    for path in paths:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
