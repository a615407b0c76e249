"""Writing a file so that a failure leaves the old one whole."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from trmorph_fst.errors import InputError
from trmorph_fst.formats.textfile import FilePath


@contextmanager
def replacing_path(path: FilePath) -> Iterator[Path]:
    """Give a temporary name that takes the place of `path` if the block ends well."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():
            # A device or a pipe cannot be renamed over, and a folder will say what it is.
            yield target
            return
        target = target.resolve()
        temporary = target.with_name(f".{target.name}.{os.urandom(4).hex()}.tmp")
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
