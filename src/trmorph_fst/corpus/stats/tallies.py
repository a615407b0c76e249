"""Frequency tables too large for one process, and the summaries of their buckets, which add up."""

import json
import zlib
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable
from heapq import nsmallest
from itertools import accumulate
from typing import Any

TOP = 1000

_POINTS_A_DECADE = 10


class Tally(dict[str, list[int]]):
    """For each item, how often it occurs and after how many words it first does."""

    def add(self, item: str, count: int, first: int) -> None:
        known = self.get(item)
        if known is None:
            self[item] = [count, first]
        else:
            known[0] += count
            known[1] = min(known[1], first)

    def add_part(self, part: bytes, offset: int = 0) -> None:
        for item, (count, first) in json.loads(part).items():
            self.add(item, count, first + offset)

    def parts(self, buckets: int, key: Callable[[str], str] = str) -> list[bytes]:
        """Items with the same key go to the same bucket, in any process."""
        tables: list[dict[str, list[int]]] = [{} for _ in range(buckets)]
        for item, value in self.items():
            tables[zlib.crc32(key(item).encode()) % buckets][item] = value
        return [json.dumps(table, ensure_ascii=False).encode() for table in tables]

    def summary(self, sizes: list[int]) -> dict[str, Any]:
        """What `Distribution.add` takes. `sizes` are the corpus sizes at which to sample growth."""
        return {
            "spectrum": list(Counter(count for count, _ in self.values()).items()),
            "new": list(Counter(bisect_right(sizes, first) for _, first in self.values()).items()),
            "top": _commonest((item, count) for item, (count, _) in self.items()),
        }


def _commonest(rows: Iterable[tuple[str, int]]) -> list[tuple[str, int]]:
    return nsmallest(TOP, rows, key=lambda row: (-row[1], row[0]))


def scale(end: int) -> list[int]:
    """Whole numbers from 1 to `end`, evenly spread on a log axis, with every power of ten."""
    steps = range(len(str(end)) * _POINTS_A_DECADE)
    points = {round(10 ** (step / _POINTS_A_DECADE)) for step in steps} | {end}
    return sorted(point for point in points if 0 < point <= end)


class Distribution:
    """The exact shape of a whole table, from the summaries of its buckets."""

    def __init__(self) -> None:
        self._spectrum: Counter[int] = Counter()  # how many items have each frequency
        self._new: Counter[int] = Counter()
        self.top: list[tuple[str, int]] = []

    def add(self, summary: dict[str, Any]) -> None:
        self._spectrum.update(dict(summary["spectrum"]))
        self._new.update(dict(summary["new"]))
        self.top = _commonest([*self.top, *map(tuple, summary["top"])])

    @property
    def distinct(self) -> int:
        return self._spectrum.total()

    def growth(self, sizes: list[int]) -> list[int]:
        return list(accumulate(self._new[index] for index in range(len(sizes))))

    def ranks(self, words: int) -> list[dict[str, float]]:
        """For a spread of ranks: the frequency there, and the share of words covered up to it."""
        rows: list[dict[str, float]] = []
        wanted = scale(self.distinct)
        rank = covered = 0
        for count, items in sorted(self._spectrum.items(), reverse=True):
            for at in wanted[len(rows) : bisect_right(wanted, rank + items)]:
                share = percent(covered + (at - rank) * count, words)
                rows.append({"rank": at, "frequency": count, "covered_percent": share})
            rank += items
            covered += items * count
        return rows


def percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 3) if whole else 0.0
