"""An ordered, streaming, resumable map over many cases, for every study that has them."""

import json
import logging
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import Any, Self, TypeAlias, TypeVar

from optimiser.errors import InputError
from optimiser.studies.executors import Batch, Executor, LocalProcesses, Solved, ThisProcess, usable_cores
from optimiser.studies.journal import Journal

Case = TypeVar("Case")
BatchWork: TypeAlias = Callable[[Sequence[Case]], Iterable[Any]]

MAX_JOBS = 256
MAX_BATCH = 250
"""The most cases in one batch, which bounds the memory of a run."""
WORTH_WORKERS_S = 4.0
"""Workers take about a second to start. Unasked, they are started only for more work than this."""
WARM_UP_S = 3.0
"""Up to this much of the first case is put down to imports, and says nothing of the others."""


class Progress:
    """What a run tells its user. This one shows only warnings."""

    def start(self, done: int, total: int) -> None:
        """Called once for each map, with the number of cases that an earlier run had finished."""

    def update(self, done: int, total: int) -> None:
        """Called after each batch."""

    def warn(self, text: str) -> None:
        logging.getLogger("panelfix").warning(text)


class Runner:
    """Use as a context manager, around the writing of the results too.

    Leaving it normally deletes the journals. After an exception or a kill they stay, for a rerun.
    Without `jobs` and `scheduler`, work starts in this process and moves to all cores if it proves long.
    """

    def __init__(
        self, *, jobs: int | None = None, scheduler: str | None = None, progress: Progress | None = None
    ) -> None:
        if jobs is not None and scheduler is not None:
            raise InputError("give either jobs or a scheduler, not both")
        if jobs is not None and (type(jobs) is not int or not 1 <= jobs <= MAX_JOBS):
            raise InputError(f"jobs = {jobs!r}: must be a whole number from 1 to {MAX_JOBS}")
        self._jobs, self._scheduler = jobs, scheduler
        self._progress = progress or Progress()
        self._executor: Executor = ThisProcess()
        self._journals: list[Journal] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error_type: type[BaseException] | None, *_: object) -> None:
        self._executor.close()
        if error_type is None:
            for journal in self._journals:
                journal.remove()

    @property
    def resumable(self) -> bool:
        return all(journal.writable for journal in self._journals)

    def map(
        self, work: Callable[[Case], Any], cases: Iterable[Case], *, total: int, identity: Any
    ) -> Iterator[Any]:
        """`work(case)` for each of the `total` cases, in their order, as it reads back from JSON.

        `work` and the cases must pickle, and a case's `repr` must show all of it. `identity` is JSON data
        that names the study and holds all else on which the results depend, such as the whole scenario.
        """
        return self.map_batches(partial(map, work), cases, total=total, identity=identity)

    def map_batches(
        self, work: BatchWork[Case], cases: Iterable[Case], *, total: int, identity: Any
    ) -> Iterator[Any]:
        """As `map`, for work that is given several cases at once and yields one result for each.

        A case's result must not depend on the others in its batch.
        """
        journal = Journal([identity, total], self._progress.warn)
        self._journals.append(journal)
        remaining = iter(cases)
        unmatched: list[Case] = []
        yield from map(json.loads, journal.replay(remaining, unmatched))
        self._progress.start(journal.count, total)
        for batch, results in self._solve(work, chain(unmatched, remaining), total - journal.count):
            journal.add(batch, results)
            self._progress.update(journal.count, total)
            yield from map(json.loads, results)

    def _solve(
        self, work: BatchWork[Case], cases: Iterator[Case], left: int
    ) -> Iterator[tuple[Sequence[Case], list[str]]]:
        """Each batch with its results, in order, with only a few batches under way."""

        def send(batch: Sequence[Case]) -> tuple[Sequence[Case], Callable[[], Solved]]:
            return batch, self._executor.submit(Batch(work, batch, limit_s=3 * self._executor.batch_s))

        pace = _Pace()
        under_way: deque[tuple[Sequence[Case], Callable[[], Solved]]] = deque()
        size = 1
        while True:
            self._start_workers(left, pace)
            while len(under_way) < self._executor.window() and (fresh := list(islice(cases, size))):
                under_way.append(send(fresh))
            if not under_way:
                return
            batch, wait = under_way.popleft()
            solved = wait()
            done = len(solved.results)
            left -= done
            pace.add(solved)
            size = _batch_size(solved, self._executor.batch_s)
            handed_back = [send(batch[start : start + size]) for start in range(done, len(batch), size)]
            under_way.extendleft(reversed(handed_back))
            yield batch[:done], solved.results

    def _start_workers(self, left: int, pace: "_Pace") -> None:
        if left < 1 or not isinstance(self._executor, ThisProcess):
            return
        if self._scheduler is not None:
            from optimiser.studies.cluster import Cluster

            self._executor = Cluster(self._scheduler, self._progress.warn)
            return
        if self._jobs is None and pace.seconds_for(left) > WORTH_WORKERS_S:
            self._jobs = min(usable_cores(), MAX_JOBS, round(pace.seconds_for(left)))
        if (jobs := min(self._jobs or 1, left)) > 1:
            self._executor = LocalProcesses(jobs)


class _Pace:
    """How long the cases take, once enough of them have been timed."""

    def __init__(self) -> None:
        self._cases, self._seconds = 0, 0.0

    def add(self, solved: Solved) -> None:
        self._seconds += solved.seconds if self._cases else max(0.0, solved.seconds - WARM_UP_S)
        self._cases += len(solved.results)

    def seconds_for(self, cases: int) -> float:
        return cases * self._seconds / self._cases if self._seconds > Executor.batch_s else 0.0


def _batch_size(last: Solved, aim_s: float) -> int:
    """As many cases as fill the time aimed at, growing by steps in case the last were unusually quick."""
    count = len(last.results)
    fitting = int(count * aim_s / max(last.seconds, 1e-6))
    return max(1, min(fitting, 8 * count, MAX_BATCH))
