"""Solving batches of cases on a Dask cluster."""

import re
import time
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import partial
from typing import Any

from optimiser.errors import InputError
from optimiser.studies.executors import BATCHES_PER_WORKER, CARRY_ON, Batch, Executor, Solved
from optimiser.studies.journal import program_digest

CONNECT_TIMEOUT_S = 10.0
RECOUNT_S = 5.0
"""How often the workers are counted, since they may join and leave."""


class Cluster(Executor):
    """Dask gives the batches of a lost worker to another, so only a lost scheduler ends the run."""

    batch_s = 1.0

    def __init__(self, address: str, warn: Callable[[str], None]) -> None:
        self._address, self._warn = address, warn
        self._client = _connect(address)
        self._threads: int | None = None
        self._recount_at = 0.0

    def window(self) -> int:
        if time.monotonic() >= self._recount_at:
            with self._plain_errors():
                threads = sum(self._client.nthreads().values())
            if threads == 0 and self._threads != 0:
                self._warn(f"the scheduler has no workers; waiting for `dask worker {self._address}`")
            self._threads, self._recount_at = threads, time.monotonic() + RECOUNT_S
        return BATCHES_PER_WORKER * (self._threads or 1)

    def submit(self, batch: Batch) -> Callable[[], Solved]:
        # Bound, since Dask searches arguments for its keys. A key of our own spares it hashing the task.
        task = partial(_solve_if_same_program, program_digest(), batch)
        with self._plain_errors():
            return partial(self._wait, self._client.submit(task, key=f"panelfix-{uuid.uuid4().hex}"))

    def close(self) -> None:
        self._client.close()

    def _wait(self, future: Any) -> Solved:
        while True:
            with self._plain_errors():
                try:
                    return future.result(timeout=RECOUNT_S)
                except TimeoutError:
                    self.window()

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        from distributed import KilledWorker

        try:
            yield
        except InputError:
            raise
        except KilledWorker as error:
            raise InputError(
                f"scheduler {self._address}: several workers died on the same cases. Check that they have "
                f"enough memory and the same panelfix. {CARRY_ON}"
            ) from error
        except Exception as error:
            if isinstance(error, CancelledError | OSError) or self._client.status != "running":
                raise InputError(f"scheduler {self._address}: the connection was lost. {CARRY_ON}") from error
            if isinstance(error, ImportError) or isinstance(error.__cause__, ImportError):
                raise InputError(
                    f"scheduler {self._address}: {error.__cause__ or error}. Install the same panelfix for "
                    "the scheduler and every worker."
                ) from error
            raise


def _connect(address: str) -> Any:
    parts = re.fullmatch(r"((tcp|tls)://)?([\w.-]+|\[[0-9A-Fa-f:]+\]):(?P<port>[0-9]{1,5})", address)
    if not parts or not 0 < int(parts["port"]) < 2**16:
        raise InputError(
            f"scheduler {address!r}: give host and port as `dask scheduler` prints them, tcp://HOST:PORT"
        )
    try:
        from distributed import Client
    except ImportError:
        raise InputError('a scheduler needs Dask: pip install "panelfix[cluster]"') from None
    try:
        return Client(address, timeout=CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, TypeError) as error:  # Dask raises TypeError for tls:// without certificates.
        raise InputError(
            f"scheduler {address}: cannot connect ({error}). Is `dask scheduler` running?"
        ) from error


def _solve_if_same_program(digest: str, batch: Batch) -> Solved:
    """Checked with every batch, since a worker may join at any time."""
    if digest != program_digest():
        raise InputError("a Dask worker runs another version of panelfix. Install the same and restart it.")
    return batch.solve()
