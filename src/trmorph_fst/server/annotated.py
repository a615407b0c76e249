"""LanguageTool's text with markup, and its offsets, which count UTF-16 code units."""

import re
from bisect import bisect_left, bisect_right
from itertools import accumulate
from typing import Self

from pydantic import BaseModel, Field, model_validator

# Each of these takes two units.
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def units(text: str) -> int:
    return len(text) + len(_ASTRAL.findall(text))


class Part(BaseModel):
    text: str | None = None
    markup: str | None = None
    interpreted: str = Field(default="", alias="interpretAs")

    @model_validator(mode="after")
    def _is_text_or_markup(self) -> Self:
        if (self.text is None) == (self.markup is None):
            raise ValueError("give either text or markup")
        return self


class Data(BaseModel):
    annotation: list[Part] | None = None
    text: str | None = None

    @model_validator(mode="after")
    def _has_one(self) -> Self:
        if (self.annotation is None) == (self.text is None):
            raise ValueError("give either annotation or text")
        return self


class AnnotatedText:
    """`text` is what is to be checked: the text parts, and what the markup is interpreted as."""

    def __init__(self, data: Data) -> None:
        parts = [Part(text=data.text)] if data.annotation is None else data.annotation
        read = [part.interpreted if part.text is None else part.text for part in parts]
        sent = [part.text or part.markup or "" for part in parts]
        self.text = "".join(read)
        self._is_markup = [part.text is None for part in parts]
        self._starts = list(accumulate(map(len, read), initial=0))
        self._sent_starts = list(accumulate(map(units, sent), initial=0))
        self._astral = [found.start() for found in _ASTRAL.finditer(self.text)]

    def place(self, start: int, end: int) -> tuple[int, int] | None:
        """The offset and the length, in what was sent, of a stretch of `text`.

        None if it starts or ends in markup, which a correction must not replace.
        """
        first = bisect_right(self._starts, start) - 1
        last = bisect_left(self._starts, end) - 1
        if self._is_markup[first] or self._is_markup[last]:
            return None
        offset = self._offset(first, start)
        return offset, self._offset(last, end) - offset

    def _offset(self, part: int, index: int) -> int:
        start = self._starts[part]
        doubles = bisect_left(self._astral, index) - bisect_left(self._astral, start)
        return self._sent_starts[part] + index - start + doubles
