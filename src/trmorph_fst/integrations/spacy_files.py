"""The user's lexicon, grammar and model, as the spaCy component holds, saves and loads them.

A saved component is a folder with copies of the files, and with `cfg`: the settings that they were
saved under. A setting that differs from `cfg` on loading is an override, and wins over the copy.
"""

import json
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import srsly
from spacy.util import load_config

from trmorph_fst.base.output import replacing, replacing_path
from trmorph_fst.errors import InputError, TrmorphError
from trmorph_fst.morphology import Morphology
from trmorph_fst.storage.table import TABLE_FILE

# The default of each setting: whatever was saved, or else nothing. None refuses a saved copy too.
UNSET = ""

_LEXICON, _GRAMMAR, _MODEL = "user_lexicon", "grammar", "model"
_COPIES = {_LEXICON: "lexicon.tsv", _GRAMMAR: "grammar", _MODEL: "trmorph.model"}
_SETTINGS_FILE = "cfg"


class UserFiles:
    def __init__(self, user_lexicon: str | None, grammar: str | None, model: str | None) -> None:
        given = {_LEXICON: user_lexicon, _GRAMMAR: grammar, _MODEL: model}
        self._settings = {name: path and str(path) for name, path in given.items()}
        self._paths = {name: Path(path).absolute() for name, path in given.items() if path}
        # The lexicon is held in memory. The other two are large, and are mapped from their files.
        self._lexicon: bytes | None = None
        # A missing file is no error yet: a saved pipeline brings its own copy.
        if _LEXICON in self._paths and self._paths[_LEXICON].is_file():
            self._read_lexicon()

    def _read_lexicon(self) -> bytes | None:
        if self._lexicon is None and (path := self._paths.get(_LEXICON)):
            try:
                self._lexicon = path.read_bytes()
            except OSError as error:
                raise InputError(f"{path}: {error.strerror}") from None
        return self._lexicon

    def open(self) -> Morphology:
        grammar, model = self._paths.get(_GRAMMAR), self._paths.get(_MODEL)
        lexicon = self._read_lexicon()
        if lexicon is None:
            return Morphology(None, grammar, model)
        name = self._settings[_LEXICON] or _COPIES[_LEXICON]
        with TemporaryDirectory() as folder:
            copy = Path(folder, Path(name).name)
            copy.write_bytes(lexicon)
            try:
                return Morphology(copy, grammar, model)
            except TrmorphError as error:
                raise type(error)(str(error).replace(str(copy), name)) from None

    def save(self, folder: Path, exclude: set[str]) -> None:
        lexicon = None if _LEXICON in exclude else self._read_lexicon()
        folder.mkdir(parents=True, exist_ok=True)
        for name in _COPIES:
            target = _file_of(name, folder / _COPIES[name])
            if name == _LEXICON and lexicon is not None:
                with replacing(target) as stream:
                    stream.write(lexicon)
            elif name in self._paths and name not in exclude:
                _copy(_file_of(name, self._paths[name]), target)
            else:
                # An earlier pipeline's copy would be taken for this one's.
                target.unlink(missing_ok=True)
        with replacing(folder / _SETTINGS_FILE) as stream:
            stream.write(json.dumps(self._settings).encode())

    def load(self, folder: Path, exclude: set[str]) -> None:
        for name in self._not_overridden(self._saved_settings(folder), exclude):
            copy = (folder / _COPIES[name]).absolute()
            if _file_of(name, copy).is_file():
                self._paths[name] = copy
                if name == _LEXICON:
                    self._lexicon = copy.read_bytes()

    def _saved_settings(self, folder: Path) -> Any:
        path, pipeline = folder / _SETTINGS_FILE, folder.parent / "config.cfg"
        if path.is_file():
            try:
                return dict(json.loads(path.read_bytes()))
            except (ValueError, TypeError):
                raise InputError(f"{path}: this is damaged; save the pipeline again") from None
        # Version 0.1.0 wrote no settings of its own.
        if pipeline.is_file():
            components = load_config(pipeline, interpolate=True)["components"]
            return components.get(folder.name, self._settings)
        return self._settings

    def _not_overridden(self, saved: Any, exclude: set[str]) -> list[str]:
        return [
            name
            for name, setting in self._settings.items()
            if name not in exclude and setting is not None and setting in (UNSET, saved.get(name))
        ]

    def to_bytes(self, exclude: set[str]) -> bytes:
        """The lexicon itself, and the places of the grammar and the model."""
        saved: dict[str, object] = {name: str(path) for name, path in self._paths.items()}
        saved[_LEXICON] = None if _LEXICON in exclude else self._read_lexicon()
        saved = {name: value for name, value in saved.items() if name not in exclude}
        data: bytes = srsly.msgpack_dumps({_SETTINGS_FILE: self._settings, **saved})
        return data

    def from_bytes(self, data: bytes, exclude: set[str]) -> None:
        saved = srsly.msgpack_loads(data)
        for name in self._not_overridden(saved[_SETTINGS_FILE], exclude):
            if saved.get(name) is None:
                continue
            if name == _LEXICON:
                self._lexicon = saved[name]
            # On another machine, a relative path in the config may still be right.
            elif name not in self._paths or Path(saved[name]).exists():
                self._paths[name] = Path(saved[name])


def _file_of(name: str, path: Path) -> Path:
    """Of a built grammar's folder, only the table is needed."""
    return path / TABLE_FILE if name == _GRAMMAR else path


def _copy(source: Path, target: Path) -> None:
    if not source.is_file():
        raise InputError(f"{source}: there is no such file")
    if not (target.exists() and target.samefile(source)):
        target.parent.mkdir(exist_ok=True)
        # Renamed into place, since a running pipeline may have the old file mapped.
        with replacing_path(target) as temporary:
            shutil.copyfile(source, temporary)
