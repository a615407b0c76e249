"""Running the tasks of each stage on Dask, and remembering which have finished.

A task reads and writes files in the work folder, and returns a small JSON value. Dask holds no
data, so a lost worker costs only the task that it was running.
"""

import asyncio
import logging
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from tqdm import tqdm

from trmorph_fst.corpus.options import RunOptions
from trmorph_fst.corpus.run.runs import read_json, write_json
from trmorph_fst.errors import InputError, TrmorphError
from trmorph_fst.version import __version__

_LOOPBACK = "127.0.0.1"
_CONNECT_SECONDS = 5
_TASKS_IN_FLIGHT = 10_000
_LOCAL_SETTINGS = {
    # Dask serves HTTP even without a dashboard; this leaves it nothing to serve.
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
}


class Tasks:
    def __init__(self, client: Any, folder: Path, tell: Callable[[str], None]) -> None:
        self.folder = folder
        self._client = client
        self._tell = tell

    def run(
        self, stage: str, function: Callable[..., Any], jobs: Sequence[tuple[Any, ...]]
    ) -> Iterator[Any]:
        """Call `function` with each job that has not finished, then give all results in order."""
        (self.folder / stage).mkdir(exist_ok=True)
        marks = [self.folder / stage / f"{number}.done" for number in range(len(jobs))]
        waiting = [(mark, job) for mark, job in zip(marks, jobs, strict=True) if not mark.exists()]
        done = len(jobs) - len(waiting)
        if done:
            self._tell(f"{stage}: going on from {done:,} of {len(jobs):,} finished tasks")
        with tqdm(desc=stage, initial=done, total=len(jobs), disable=None, leave=False) as bar:
            for _ in self._finished(stage, function, waiting):
                bar.update()
        return map(read_json, marks)

    def _finished(
        self, stage: str, function: Callable[..., Any], waiting: list[tuple[Path, Any]]
    ) -> Iterator[None]:
        from distributed import KilledWorker, as_completed
        from distributed.client import FutureCancelledError

        # Partial keeps Dask from reading a job's own lists and tuples as a task graph.
        futures = (
            self._client.submit(
                partial(_perform, __version__, mark, function, job),
                key=f"{stage}-{os.urandom(8).hex()}",
            )
            for mark, job in waiting
        )
        running = as_completed(islice(futures, _TASKS_IN_FLIGHT), loop=self._client.loop)
        for future in running:
            try:
                future.result()
            except KilledWorker:
                raise TrmorphError(
                    f"{stage}: one task has ended several workers; if they ran out of memory, "
                    "try a smaller --shard-size"
                ) from None
            except FutureCancelledError:
                raise TrmorphError(
                    "the scheduler is gone; run the command again to go on"
                ) from None
            running.update(islice(futures, 1))
            yield


def _perform(version: str, mark: Path, function: Callable[..., Any], job: tuple[Any, ...]) -> None:
    if version != __version__:
        raise TrmorphError(f"a worker has trmorph {__version__}, not {version}")
    if not mark.parent.is_dir():
        raise InputError(f"{mark.parent}: a worker cannot see this; all must share the folder")
    # Dask runs a task again if the worker that finished it is lost.
    if not mark.exists():
        write_json(mark, function(*job))


@contextmanager
def open_tasks(folder: Path, options: RunOptions, tell: Callable[[str], None]) -> Iterator[Tasks]:
    from distributed import Client

    # What matters comes back as an error; Dask would log it too, with a traceback.
    for name in ("distributed", "distributed.client"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    with ExitStack() as stack:
        if options.scheduler:
            _check_scheduler(options.scheduler)
        cluster = options.scheduler or stack.enter_context(_local_cluster(options.workers))
        client = stack.enter_context(Client(cluster, set_as_default=False))
        if not client.nthreads():
            tell("waiting for workers")
        yield Tasks(client, folder, tell)


def _check_scheduler(address: str) -> None:
    """A Client that fails to start hangs for a while, then prints a traceback as it is freed."""
    from distributed import Security, rpc

    async def ask() -> None:
        security = Security().get_connection_args("client")
        async with rpc(address, timeout=_CONNECT_SECONDS, connection_args=security) as scheduler:
            await scheduler.identity()

    try:
        asyncio.run(ask())
    except (OSError, ValueError, TypeError, RuntimeError):
        raise InputError(f"{address}: no Dask scheduler answers here") from None


@contextmanager
def _local_cluster(workers: int | None) -> Iterator[Any]:
    import dask
    from dask.system import CPU_COUNT
    from distributed import LocalCluster

    with dask.config.set(_LOCAL_SETTINGS):
        # The workers inherit this, and so leave Ctrl-C to the command.
        on_interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            cluster = LocalCluster(
                n_workers=workers or CPU_COUNT,
                threads_per_worker=1,
                host=_LOOPBACK,
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": f"{_LOOPBACK}:0"},
                # Dask can spill none of a task's memory, so its limit could only stall a worker.
                memory_limit=None,
                silence_logs=logging.CRITICAL,
            )
        finally:
            signal.signal(signal.SIGINT, on_interrupt)
        with cluster:
            yield cluster
