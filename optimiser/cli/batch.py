"""What the commands that solve many cases share: their options and the display of progress."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from typing import Any, TypeVar

import click

from optimiser.output.sheets import DIALECTS
from optimiser.studies.runner import MAX_JOBS, Progress, Runner

Command = TypeVar("Command", bound=Callable[..., Any])

QUIET_S = 1.0
"""A run that is over sooner shows no progress."""
LOG_EVERY_S = 10.0
"""How often progress is written where it cannot be redrawn, as in a log file."""

OPTIONS = (
    click.option(
        "--out", type=click.Path(path_type=Path), metavar="F.csv|F.xlsx", help="Write the results as a table."
    ),
    click.option(
        "--csv-dialect",
        type=click.Choice(list(DIALECTS)),
        default="standard",
        show_default=True,
        help="How --out F.csv is written. excel-de has the semicolons and decimal commas of German Excel.",
    ),
    click.option(
        "--plot", type=click.Path(path_type=Path), metavar="F.html", help="Write charts that open offline."
    ),
    click.option(
        "--jobs",
        type=click.IntRange(1, MAX_JOBS),
        metavar="N",
        help="Work in N processes. By default a short run uses one, and a long run every core.",
    ),
    click.option("--scheduler", metavar="ADDRESS", help="Work on this Dask scheduler, as tcp://HOST:PORT."),
)


def batch_options(command: Command) -> Command:
    """Adds the parameters `out`, `csv_dialect`, `plot`, `jobs` and `scheduler`."""
    for option in reversed(OPTIONS):
        command = option(command)
    return command


@contextmanager
def running(*, jobs: int | None, scheduler: str | None, as_json: bool = False) -> Iterator[Runner]:
    """A runner that reports on standard error. Write the output files inside the block."""
    lines_on_screen = as_json and sys.stdout.isatty()
    display = _Display(redraw=sys.stderr.isatty() and not lines_on_screen)
    try:
        with Runner(jobs=jobs, scheduler=scheduler, progress=display) as runner:
            yield runner
    except KeyboardInterrupt:
        if display.done and runner.resumable:
            display.say(f"Stopped after {display.done:,} cases. Run the same command again to carry on.")
        raise
    finally:
        display.clear()


class _Display(Progress):
    """A bar on a terminal, and now and then a line anywhere else."""

    def __init__(self, *, redraw: bool) -> None:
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
        left_s = (now - self._started_at) * (total - done) / (done - self._done_at_start)
        text = f"{done:,} of {total:,} cases, {timedelta(seconds=round(left_s))} left"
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
