"""The one cache for answers that are kept by word."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

Answer = TypeVar("Answer")

_LONGEST_KEPT = 100


class WordCache(dict[str, Answer]):
    """`cache[word]` is `find(word)`, at the speed of a dict and in bounded memory."""

    def __init__(self, find: Callable[[str], Answer], limit: int) -> None:
        super().__init__()
        self._find = find
        self._limit = limit

    def __missing__(self, word: str) -> Answer:
        answer = self._find(word)
        if len(self) >= self._limit:
            # The words met first are the common ones, so the latest make room. Another thread
            # may be emptying it too.
            with suppress(KeyError):
                for _ in range(self._limit // 8 + 1):
                    self.popitem()
        if len(word) <= _LONGEST_KEPT:
            self[word] = answer
        return answer
