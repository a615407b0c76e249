"""Where a request's work runs, so that a long one does not stall the rest."""

from collections.abc import Callable

from anyio import CapacityLimiter, to_thread
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

# A cost is counted in characters to tag, of which a core does some hundred in a millisecond.
_AT_ONCE = 300
_SHORT = 50_000
# Proofreading a character, or correcting a word, costs so many times more.
PROOFREADING = 10
# Threads share one interpreter, so more of them would only slow each other and the event loop.
_SHORT_THREADS = 4
_LONG_THREADS = 2
MAX_WAITING_SHORT = 1000
MAX_WAITING_LONG = 32


class Lanes:
    """The least work is done at once. Short and long work wait for separate threads."""

    def __init__(self) -> None:
        self._short = _Lane(_SHORT_THREADS, MAX_WAITING_SHORT)
        self._long = _Lane(_LONG_THREADS, MAX_WAITING_LONG)

    async def run(self, request: Request, cost: int, work: Callable[[], Response]) -> Response:
        if cost <= _AT_ONCE:
            return work()
        return await (self._short if cost <= _SHORT else self._long).run(request, work)


class _Lane:
    def __init__(self, threads: int, most_waiting: int) -> None:
        self._threads = CapacityLimiter(threads)
        self._places = threads + most_waiting

    async def run(self, request: Request, work: Callable[[], Response]) -> Response:
        if not self._places:
            raise HTTPException(503, "the server is busy; try again", {"Retry-After": "5"})
        self._places -= 1
        try:
            async with self._threads:
                # The page and editors give up a request as soon as the text changes.
                if await request.is_disconnected():
                    raise HTTPException(408, "the client did not wait")
                return await to_thread.run_sync(work, abandon_on_cancel=True)
        finally:
            self._places += 1
