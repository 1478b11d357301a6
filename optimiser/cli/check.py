"""`panelfix check`."""

from pathlib import Path

import click

from optimiser.cli.common import files_argument, json_option, load_all, show
from optimiser.output.terminal import print_check
from optimiser.studies.optimise import check


@click.command("check")
@files_argument
@json_option
@click.pass_context
def command(ctx: click.Context, files: tuple[Path, ...], as_json: bool) -> None:
    """Verify the one design that each FILE states."""
    results = [check(scenario) for scenario in load_all(files)]
    show(results, print_check, as_json=as_json)
    ctx.exit(0 if all(result.passed for result in results) else 1)
