"""Running the tasks of each stage on Dask, and remembering which have finished.

A task reads and writes files in the work folder, and returns a small JSON value. Dask holds no
data, so a lost worker costs only the task that it was running.
"""

import logging
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from tqdm import tqdm

from trmorph_fst import __version__
from trmorph_fst.corpus.options import RunOptions
from trmorph_fst.corpus.runs import read_json, write_json
from trmorph_fst.errors import InputError, TrmorphError

_LOOPBACK = "127.0.0.1"
_CONNECT_SECONDS = 10
_TASKS_IN_FLIGHT = 10_000
_LOCAL_SETTINGS = {
    # Dask serves HTTP even without a dashboard; this leaves it nothing to serve.
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
    # Dask's default hands memory back to the system so eagerly that text work slows down.
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": 64 << 20,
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
                raise TrmorphError("the scheduler is gone; the same command goes on") from None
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
    import dask
    from dask.system import CPU_COUNT
    from distributed import Client, LocalCluster

    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    with ExitStack() as stack:
        if options.scheduler:
            try:
                client = Client(options.scheduler, timeout=_CONNECT_SECONDS, set_as_default=False)
            except (OSError, ValueError, TypeError):
                raise InputError(f"{options.scheduler}: no Dask scheduler answers here") from None
            stack.enter_context(client)
            if not client.nthreads():
                tell(f"{options.scheduler}: waiting for workers")
        else:
            stack.enter_context(dask.config.set(_LOCAL_SETTINGS))
            cluster = LocalCluster(
                n_workers=options.workers or CPU_COUNT,
                threads_per_worker=1,
                host=_LOOPBACK,
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": f"{_LOOPBACK}:0"},
                # Dask can spill none of a task's memory, so its limit could only stall a worker.
                memory_limit=None,
                silence_logs=logging.CRITICAL,
            )
            client = stack.enter_context(Client(stack.enter_context(cluster)))
        yield Tasks(client, folder, tell)
