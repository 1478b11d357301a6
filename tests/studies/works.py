"""Work for the runner's tests. It stands in a module of its own, so that worker processes can import it."""

import os
import time
from collections.abc import Callable

from optimiser.errors import InputError
from optimiser.studies.runner import Progress

MARKS: list[str] = []
"""Empty in a fresh interpreter, whereas a fork would inherit what a test has put in."""


def square(case: int) -> int:
    return case * case


def uneven(case: int) -> dict[str, float]:
    """Early cases take longest, so that batches finish out of order."""
    time.sleep(0.2 if case in (0, 3, 20) else 0.001)
    return {"case": case, "root": case**0.5, "pid": os.getpid()}


def slow(case: int) -> dict[str, int]:
    time.sleep(0.03)
    return {"case": case, "pid": os.getpid()}


def marks(_: int) -> list[str]:
    return MARKS


def refuse_seven(case: int) -> int:
    if case == 7:
        raise InputError("seven is refused")
    return case * case


def die_at_forty(case: int) -> int:
    if case == 40:
        time.sleep(0.3)
        os._exit(1)
    return case * case


def wait_until(condition: Callable[[], object], patience_s: float = 90) -> None:
    deadline = time.monotonic() + patience_s
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)


class Told(Progress):
    """Remembers what a run tells its user."""

    def __init__(self) -> None:
        self.resumed = 0
        self.updates: list[int] = []
        self.warnings: list[str] = []

    def start(self, done: int, _total: int) -> None:
        self.resumed = done

    def update(self, done: int, _total: int) -> None:
        self.updates.append(done)

    def warn(self, text: str) -> None:
        self.warnings.append(text)
