"""The one place that turns a user's bytes into lines of text."""

import codecs
import io
import re
import sys
import warnings
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain
from os import PathLike
from pathlib import PurePath
from typing import BinaryIO

from trmorph_fst.base import mojibake, packed
from trmorph_fst.base.letters import composed
from trmorph_fst.errors import InputError, InputWarning, LimitError

FilePath = str | PathLike[str]

MAX_LINE_LENGTH = 10_000_000
LEGACY_ENCODING = mojibake.TURKISH_ENCODING
BYTE_ORDER_MARK = "\ufeff"

_CHUNK = 1 << 16
_HEAD_CHARACTERS = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_UTF8_TURKISH = re.compile(b"|".join(letter.encode() for letter in "çğıöşüâÇĞİÖŞÜ’"))
# Codecs such as UTF-7 can give lone surrogates, which no output could hold.
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\ud800-\udfff]")
_PLAIN_SPACES = (("\r\n", "\n"), ("\r", "\n"), ("\u00a0", " "), ("\u2007", " "), ("\u202f", " "))
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_WHOLE_LINE_OF_CONTENT = re.compile(r"(?:^|[\r\n])[^#\s][^\r\n]*+[\r\n]")
_GAP = re.compile('[ \r\n\t,;"]')
_SHOWN = 40
_SOFT_BREAK = re.compile(r"\u00ad *+\n")


def marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # UTF-16 without a mark: the high byte of Turkish letters is 0 or 1, of punctuation 0x20.
    for high, low, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        highs = start[high::2]
        odd = max(len(highs.translate(None, b"\0\1\x20")), start[low::2].count(0))
        if 0 in highs and odd * 10 <= len(highs):
            return encoding
    return None


def _unmarked_encoding(data: bytes, final: bool) -> str:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data, final)
    except UnicodeDecodeError:
        # Turkish letters in UTF-8 beside bad bytes are damaged UTF-8, to be reported as such.
        return "utf-8" if _UTF8_TURKISH.search(data) else LEGACY_ENCODING
    return "utf-8"


class TextFile:
    """A file, or standard input, in UTF-8, UTF-16, UTF-32 or Windows-1254, read as a stream.

    It may be packed with gzip. Mojibake is mended, with one warning, unless `encoding` is given.
    """

    def __init__(self, source: FilePath | BinaryIO | None, encoding: str | None = None) -> None:
        if source in (None, "-") and sys.stdin is None:
            raise InputError("standard input is closed")
        self._source = sys.stdin.buffer if source in (None, "-") else source
        named = isinstance(self._source, str | PathLike)
        self.name = str(source) if named else str(getattr(self._source, "name", "<input>"))
        # Of the content: .csv for words.CSV.gz.
        self.suffix = PurePath(self.name.lower().removesuffix(".gz")).suffix
        # Known only once a letter outside ASCII has been read.
        self.encoding = encoding and _checked_encoding(encoding)
        # Known once reading has begun.
        self.is_compressed = False
        self._may_mend = not encoding
        self._has_warned = False
        self._read_ahead: Iterator[str] | None = None

    def head(self) -> str:
        """The start, to tell the format by: through the first line that is not a # comment.

        The methods below still give all of the text.
        """
        texts, head = self._texts(), ""
        for text in texts:
            head += text
            if len(head) > _HEAD_CHARACTERS or _WHOLE_LINE_OF_CONTENT.search(composed(head)):
                break
        self._read_ahead = chain([head], texts)
        return _plain_spaces(head.removeprefix(BYTE_ORDER_MARK))

    def lines(self) -> Iterator[str]:
        """Cleaned lines, without their ends."""
        for block in self.blocks():
            yield from block.removesuffix("\n").split("\n")

    def blocks(self) -> Iterator[str]:
        """Runs of whole lines: composed, with no invisible letters, each ended by a newline."""
        for block in self.raw_blocks():
            yield self.cleaned(block)

    def prose(self) -> Iterator[str]:
        """Running text, cleaned as `blocks` does it, in pieces that may end at any space.

        A soft hyphen stays at a line's end, where it shows that the word goes on.
        """
        for piece in self._runs(" "):
            parts = _SOFT_BREAK.split(_plain_spaces(self.mended(piece)))
            yield "\u00ad\n".join(map(composed, parts))

    def mended_blocks(self) -> Iterator[str]:
        """Runs of whole lines with nothing changed but mojibake."""
        return map(self.mended, self.raw_blocks())

    def raw_lines(self) -> Iterator[str]:
        """Lines just as they are, with their ends, and a byte-order mark if there is one."""
        for block in self.raw_blocks():
            yield from _LINE.findall(block)

    def raw_blocks(self) -> Iterator[str]:
        """Runs of whole lines just as they are, with a byte-order mark if there is one."""
        return self._runs("\n")

    def cleaned(self, text: str) -> str:
        """A raw part of this file, as `blocks` would give it."""
        return composed(_plain_spaces(self.mended(text)))

    def mended(self, text: str) -> str:
        """A raw part of this file, without its mojibake."""
        mended = mojibake.mend(text) if self._may_mend else text
        if not self._has_warned and mended != text:
            self._has_warned = True
            pairs = zip(_GAP.split(text), _GAP.split(mended), strict=True)
            old, new = next(pair for pair in pairs if pair[0] != pair[1])
            warnings.warn(
                f"{self.name}: mended letters that were saved in the wrong encoding, such as "
                f"{old[:_SHOWN]!r} for {new[:_SHOWN]!r}; to keep them as they are, give --encoding",
                InputWarning,
                stacklevel=2,
            )
        return mended

    def _runs(self, also_after: str) -> Iterator[str]:
        """The text in runs that end with a line, or else with the character given."""
        pending: list[str] = []
        length, line = 0, 1
        for text in self._texts():
            if found := _CONTROL.search(text):
                line += text.count("\n", 0, found.start())
                raise InputError.at(self.name, line, "this is a binary file, not text")
            # A final CR may be half of a CRLF.
            cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
            length += len(text.partition("\n")[0].partition("\r")[0])
            if length > MAX_LINE_LENGTH:
                raise LimitError(
                    f"{self.name}:{line}: the line is longer than {MAX_LINE_LENGTH:,} characters"
                )
            if cut := cut or text.rfind(also_after) + 1:
                yield "".join([*pending, text[:cut]])
                pending, length = [], len(text) - cut
                line += text.count("\n")
            pending.append(text[cut:])
        if rest := "".join(pending):
            yield rest

    def _texts(self) -> Iterator[str]:
        texts, self._read_ahead = self._read_ahead or self._decoded(), None
        return texts

    def _decoded(self) -> Iterator[str]:
        decoder = None
        line = 1
        for index, (data, final) in enumerate(self._chunks()):
            if index == 0 and (kind := packed.document_kind(data, self.suffix)):
                raise InputError(f"{self.name}: this is {kind}")
            if index == 0 and self.encoding in (None, "utf-16", "utf-32"):
                self.encoding = marked_encoding(data) or self.encoding
            if self.encoding is None and not data.isascii():
                self.encoding = _unmarked_encoding(data, final)
            if decoder is None and self.encoding:
                decoder = codecs.getincrementaldecoder(self.encoding)()
            try:
                text = decoder.decode(data, final) if decoder else data.decode("ascii")
            except UnicodeError as error:
                good = data[: getattr(error, "start", 0)]
                problem = f"this is not {self.encoding} text; save it as UTF-8, or use --encoding"
                if b"\0" in data and not str(self.encoding).startswith(("utf-16", "utf-32")):
                    problem = "this is a binary file, not text"
                raise InputError.at(self.name, line + good.count(b"\n"), problem) from None
            line += text.count("\n")
            yield text

    def _chunks(self) -> Iterator[tuple[bytes, bool]]:
        """Each run of bytes, and whether it is known to be the last."""
        chunks = self._unpacked()
        for data in chunks:
            # An undecided encoding cannot be told from half a letter.
            more = None
            if self.encoding is None and data[-1] > 0x7F:
                data += (more := next(chunks, b""))
            yield data, more == b""
        yield b"", True

    def _unpacked(self) -> Iterator[bytes]:
        try:
            with ExitStack() as stack:
                stream = self._source
                if isinstance(stream, str | PathLike):
                    stream = stack.enter_context(open(stream, "rb"))
                assert stream is not None
                # read1 returns what a pipe has, so that a line typed is answered at once.
                read = stream.read1 if isinstance(stream, io.BufferedIOBase) else stream.read
                if first := read(_CHUNK):
                    chunks = chain([first], iter(partial(read, _CHUNK), b""))
                    self.is_compressed = first.startswith(packed.GZIP_START)
                    yield from packed.gunzipped(chunks, _CHUNK) if self.is_compressed else chunks
        except OSError as error:
            raise InputError(f"{self.name}: {error.strerror or error}") from None
        except zlib.error:
            raise InputError(f"{self.name}: this gzip file is damaged or cut short") from None


def _plain_spaces(text: str) -> str:
    for old, new in _PLAIN_SPACES:
        text = text.replace(old, new)
    return text


def _checked_encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding: {name}") from None
    canonical = codecs.lookup(name).name
    return "utf-8" if canonical == "utf-8-sig" else canonical
