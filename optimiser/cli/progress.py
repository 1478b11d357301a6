"""Progress with the time left, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

import click

QUIET_S = 1.0
"""A run that is over sooner shows no progress."""
LOG_EVERY_S = 10.0
"""How often progress is written where it cannot be redrawn, as in a log file."""


@contextmanager
def search_progress() -> Iterator[Callable[[int, int], None]]:
    """The callback for one search."""
    display = Display(redraw=sys.stderr.isatty(), unit="steps of the search")
    try:
        yield display.update
    finally:
        display.clear()


class Display:
    """A bar on a terminal, and now and then a line anywhere else."""

    def __init__(self, *, redraw: bool, unit: str = "cases") -> None:
        self._unit = unit
        self._redraw = redraw
        self._bar: Any = None
        self._logged_at = time.monotonic()
        self._started_at, self._done_at_start = time.monotonic(), 0
        self.done = 0

    def start(self, done: int, total: int) -> None:
        self._started_at, self._done_at_start, self.done = time.monotonic(), done, done
        if done:
            self.say(f"Resumed: {done:,} of {total:,} cases were finished by an earlier run.")

    def update(self, done: int, total: int) -> None:
        self.done, now = done, time.monotonic()
        left_s = (now - self._started_at) * (total - done) / max(done - self._done_at_start, 1)
        text = f"{done:,} of {total:,} {self._unit}, {timedelta(seconds=round(left_s))} left"
        if done == total:
            self.clear()
        elif self._redraw and now - self._started_at > QUIET_S:
            self._draw(done, total, text)
        elif not self._redraw and now - self._logged_at > LOG_EVERY_S:
            self._logged_at = now
            self.say(text)

    def warn(self, text: str) -> None:
        self.say(f"Warning: {text}")

    def say(self, text: str) -> None:
        self.clear()
        click.echo(text, err=True)

    def clear(self) -> None:
        if self._bar is not None:
            self._bar.stop()
            self._bar = None

    def _draw(self, done: int, total: int, text: str) -> None:
        if self._bar is None:
            from rich import console, progress

            self._bar = progress.Progress(
                progress.BarColumn(),
                progress.TextColumn("{task.description}"),
                console=console.Console(stderr=True),
                auto_refresh=False,
                transient=True,
                redirect_stdout=False,
            )
            self._bar.add_task(text, total=total)
            self._bar.start()
        self._bar.update(self._bar.task_ids[0], completed=done, description=text, refresh=True)
