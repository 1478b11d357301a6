"""Where batches of cases are solved: in this process, or in local worker processes."""

import json
import os
import signal
import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from optimiser.errors import InputError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

BATCHES_PER_WORKER = 4
"""So many are sent ahead, so that no worker idles while the oldest batch is awaited."""
THREAD_SETTINGS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
CARRY_ON = "The finished cases are kept: run the same again to carry on."


class Solved(NamedTuple):
    results: list[str]
    """JSON text for the first cases of the batch, at least one."""
    seconds: float


@dataclass(frozen=True)
class Batch:
    work: Callable[[Sequence[Any]], Iterable[Any]]
    """Yields one result for each case."""
    cases: Sequence[Any]
    limit_s: float
    """This long after the first result, the remaining cases are handed back, to be shared out anew."""

    def solve(self) -> Solved:
        """Runs on one BLAS thread, so that sums are rounded alike wherever it runs."""
        from threadpoolctl import threadpool_limits

        with threadpool_limits(1):
            start = time.perf_counter()
            texts = (_as_json(result) for result in self.work(self.cases))
            results = [next(texts)]
            deadline = time.perf_counter() + self.limit_s
            # What is finished is kept. A case that raises does so again, at the head of the next batch.
            with suppress(Exception):
                for text in texts:
                    results.append(text)
                    if time.perf_counter() > deadline:
                        break
            return Solved(results, time.perf_counter() - start)


def _as_json(result: Any) -> str:
    return json.dumps(result, allow_nan=False, separators=(",", ":"))


class Executor(ABC):
    batch_s = 0.25
    """How long a batch should take: long against the cost of sending it, short against a user's patience."""

    @abstractmethod
    def window(self) -> int:
        """How many batches to have under way."""

    @abstractmethod
    def submit(self, batch: Batch) -> Callable[[], Solved]:
        """Start on the batch. The function returned waits for its results."""

    def close(self) -> None:  # noqa: B027
        """Drop all unfinished work at once."""


class ThisProcess(Executor):
    def window(self) -> int:
        return 1

    def submit(self, batch: Batch) -> Callable[[], Solved]:
        return batch.solve


class LocalProcesses(Executor):
    """Fresh interpreters on every system, never forks.

    loky spawns them without importing the user's script, which therefore needs no `__main__` guard.
    """

    def __init__(self, jobs: int) -> None:
        from multiprocessing import Pipe

        from loky import ProcessPoolExecutor
        from loky.backend import get_context

        self._jobs = jobs
        self._lifeline = Pipe(duplex=False)
        self._pool = ProcessPoolExecutor(
            max_workers=jobs,
            context=get_context("loky"),
            initializer=_serve_parent,
            initargs=(self._lifeline[0],),
            env=dict.fromkeys(THREAD_SETTINGS, "1"),
        )

    def window(self) -> int:
        return BATCHES_PER_WORKER * self._jobs

    def submit(self, batch: Batch) -> Callable[[], Solved]:
        future = _unless_broken(lambda: self._pool.submit(batch.solve))
        return lambda: _unless_broken(future.result)

    def close(self) -> None:
        self._pool.shutdown(kill_workers=True)
        for end in self._lifeline:
            end.close()


def usable_cores() -> int:
    """Within the limits of a container or a batch system."""
    from loky import cpu_count

    return cpu_count()


def _unless_broken(call: Callable[[], Any]) -> Any:
    from concurrent.futures import BrokenExecutor

    try:
        return call()
    except BrokenExecutor as error:
        raise InputError(
            f"a worker process ended unexpectedly. If memory ran out, use fewer jobs. {CARRY_ON}"
        ) from error


def _serve_parent(lifeline: "Connection") -> None:
    """Leave Ctrl-C to the parent process, and end when it ends, even if it is killed."""

    def end_with_parent() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
