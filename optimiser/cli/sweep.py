"""`panelfix sweep`."""

import tempfile
from pathlib import Path

import click

from optimiser.cli.batch import batch_options, refuse_bad_outputs, running
from optimiser.cli.common import PATH, json_option
from optimiser.output.sweep import SweepTable, refuse_oversize_plot
from optimiser.output.terminal import print_json
from optimiser.scenario.base import OBJECTIVES
from optimiser.studies.sweep import records, row_of, sweep_cases


@click.command("sweep")
@click.argument("file", type=PATH)
@click.option("--objective", type=click.Choice(OBJECTIVES), help="Put this objective first.")
@batch_options
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    file: Path,
    objective: str | None,
    out: Path | None,
    csv_dialect: str,
    plot: Path | None,
    jobs: int | None,
    scheduler: str | None,
    as_json: bool,
) -> None:
    """Optimise each case of the [sweep] table in FILE."""
    refuse_bad_outputs([file], out=out, plot=plot)
    cases = sweep_cases(file)
    if plot:
        refuse_oversize_plot(cases)
    with tempfile.TemporaryFile("w+", encoding="ascii") as spool:
        table = SweepTable(cases, spool)
        with running(jobs=jobs, scheduler=scheduler, as_json=as_json) as runner:
            for record in records(cases, runner, objective):
                table.add(row_of(record))
                if as_json:
                    print_json(record)
            if out:
                table.write(out, csv_dialect)
            if plot:
                table.plot(plot)
        if not as_json:
            table.show()
            click.echo(f"\n{table.summary()}")
    ctx.exit(0 if table.passing == len(cases) else 1)
