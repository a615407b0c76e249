"""Spreading blocks of text over processes, with the results in order.

Results are many times the size of their input, and a pool that pickles them through pipes costs
a fifth of the work. Here each worker has two slots of shared memory: it fills one while the
other is written out.
"""

from __future__ import annotations

import argparse
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from trmorph_fst.cli.common import positive
from trmorph_fst.errors import TrmorphError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Work = Callable[[str], bytes]
MAX_JOBS = 64
_SLOT_BYTES = 1 << 22


def _count(text: str) -> int:
    if positive(text) > MAX_JOBS:
        raise argparse.ArgumentTypeError(f"at most {MAX_JOBS} jobs")
    return int(text)


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", type=_count, default=1, help="processes to use (default: 1)"
    )


def _serve(work: Work, connection: Connection, others_end: Connection, memory: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # With this closed, the parent's death ends the loop.
    others_end.close()
    slots = memoryview(memory).cast("B")
    with suppress(EOFError, OSError):
        while True:
            start, block = connection.recv()
            result = work(block)
            if len(result) <= _SLOT_BYTES:
                slots[start : start + len(result)] = result
            connection.send(len(result) if len(result) <= _SLOT_BYTES else result)


class _Worker:
    def __init__(self, work: Work) -> None:
        import multiprocessing

        memory = multiprocessing.RawArray("B", 2 * _SLOT_BYTES)
        self._slots = memoryview(memory).cast("B")
        self._start = 0
        self._connection, theirs = multiprocessing.Pipe()
        arguments = (work, theirs, self._connection, memory)
        self.process = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
        self.process.start()
        theirs.close()

    def give(self, block: str) -> _Worker:
        self._start = _SLOT_BYTES - self._start
        # A worker that has died is noticed when its result is due.
        with suppress(OSError):
            self._connection.send((self._start, block))
        return self

    def take(self) -> bytes | memoryview:
        try:
            result: bytes | int = self._connection.recv()
        except (EOFError, OSError):
            raise TrmorphError("a worker process ended before its work was done") from None
        return (
            self._slots[self._start : self._start + result] if isinstance(result, int) else result
        )


def ordered_map(work: Work, blocks: Iterable[str], jobs: int) -> Iterator[bytes | memoryview]:
    """The result for each block. Each is valid only until the next is asked for."""
    blocks = iter(blocks)
    first = list(islice(blocks, jobs if jobs > 1 else 0))
    if len(first) < 2:
        yield from map(work, chain(first, blocks))
        return
    workers = [_Worker(work) for _ in first]
    try:
        busy = deque(map(_Worker.give, workers, first))
        while busy:
            worker = busy.popleft()
            result = worker.take()
            if (block := next(blocks, None)) is not None:
                busy.append(worker.give(block))
            yield result
    finally:
        for worker in workers:
            worker.process.terminate()
            worker.process.join()
