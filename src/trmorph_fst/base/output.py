"""Writing a file so that a failure leaves the old one whole."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from trmorph_fst.base.textfile import FilePath
from trmorph_fst.errors import InputError


def _beside(target: Path) -> tuple[Path, Path]:
    """A temporary name, and the real file that it is to replace."""
    target = Path(os.path.realpath(target))
    # A rename would go through, since it asks only the folder.
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "the file is read-only")
    return target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp"), target


def check_writable(path: FilePath) -> None:
    """Refuse, before long work, a path that `replacing` would refuse after it."""
    target = Path(path)
    try:
        if target.is_dir():
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if target.is_file() or not target.exists():
            temporary, _ = _beside(target)
            temporary.touch()
            temporary.unlink()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from None


@contextmanager
def replacing_path(path: FilePath) -> Iterator[Path]:
    """Give a temporary name that takes the place of `path` if the block ends well."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():
            # A device or a pipe cannot be renamed over, and a folder will say what it is.
            yield target
            return
        temporary, target = _beside(target)
        try:
            yield temporary
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from None


@contextmanager
def replacing(path: FilePath) -> Iterator[BinaryIO]:
    """Give a binary stream whose content takes the place of `path` if the block ends well."""
    with replacing_path(path) as temporary, temporary.open("wb") as stream:
        yield stream
