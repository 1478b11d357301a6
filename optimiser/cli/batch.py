"""What the commands that solve many cases share: their options and the display of progress."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click

from optimiser.cli.progress import Display
from optimiser.output.files import PAGE_SUFFIXES, refuse_bad_targets, refuse_other_suffixes
from optimiser.output.sheets import DIALECTS, SUFFIXES
from optimiser.studies.runner import MAX_JOBS, Progress, Runner

Command = TypeVar("Command", bound=Callable[..., Any])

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


def refuse_bad_outputs(
    inputs: Sequence[Path], *others: Path | None, out: Path | None, plot: Path | None
) -> None:
    refuse_other_suffixes({"--out": (out, SUFFIXES), "--plot": (plot, PAGE_SUFFIXES)})
    refuse_bad_targets([out, plot, *others], inputs)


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


class _Display(Display, Progress):
    """The display, as the runner takes it."""
