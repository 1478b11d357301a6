"""What `check` and `optimise` share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import click

from optimiser.output.terminal import print_json
from optimiser.results import CheckResult, OptimiseResult
from optimiser.scenario.base import Scenario
from optimiser.scenario.load import load

_Result = TypeVar("_Result", CheckResult, OptimiseResult)

PATH = click.Path(path_type=Path, readable=False)
files_argument = click.argument("files", metavar="FILE...", nargs=-1, required=True, type=PATH)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, one line per result.")


def load_all(files: Sequence[Path]) -> list[Scenario]:
    """Every file is read before any work, so that bad input leaves no half-finished output."""
    scenarios = [load(path) for path in files]
    for scenario in scenarios:
        if scenario.sweep:
            click.echo(f"{scenario.source}: [sweep] is ignored here; `panelfix sweep` runs it.", err=True)
    return scenarios


def show(results: Sequence[_Result], as_text: Callable[[_Result], None], *, as_json: bool) -> None:
    for number, result in enumerate(results):
        if as_json:
            print_json(result.to_dict())
        else:
            click.echo("\n" if number else "", nl=False)
            as_text(result)
