"""`panelfix schedule`."""

from pathlib import Path

import click

from optimiser.cli.batch import batch_options, refuse_bad_outputs, running
from optimiser.cli.common import PATH, json_option
from optimiser.cli.documents import Documents, document_options
from optimiser.output.schedule import plot_schedule, print_schedule, summary, write_schedule
from optimiser.output.terminal import print_json
from optimiser.output.wording import printable
from optimiser.scenario.lists.reader import read_list
from optimiser.studies.schedule import solve_list


@click.command("schedule")
@click.argument("file", type=PATH)
@click.argument("panels", metavar="LIST", type=PATH)
@click.option("--patterns", type=int, metavar="K", help="Use at most K pairs of edge distances in all.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook that holds the list.")
@batch_options
@document_options
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    file: Path,
    panels: Path,
    patterns: int | None,
    sheet: str | None,
    out: Path | None,
    csv_dialect: str,
    plot: Path | None,
    jobs: int | None,
    scheduler: str | None,
    report: Path | None,
    dxf: Path | None,
    lang: str,
    as_json: bool,
) -> None:
    """Optimise each row of the CSV or XLSX panel LIST, with FILE as the scenario that they share."""
    documents = Documents(report, dxf, lang)
    refuse_bad_outputs([file, panels], *documents.targets(folder_allowed=True), out=out, plot=plot)
    panel_list = read_list(panels, sheet)
    documents.refuse_oversize(len({row.panel for row in panel_list.rows}))
    with running(jobs=jobs, scheduler=scheduler) as runner:
        result = solve_list(file, panel_list, runner, patterns=patterns)
        if out:
            write_schedule(result, out, csv_dialect)
        if plot:
            plot_schedule(result, plot)
        documents.write(result, drawable=result.totals.pieces > 0)
    click.echo(printable(" ".join([f"{panels}:", *result.notes])), err=True)
    if as_json:
        for record in result.records():
            print_json(record)
        click.echo("\n".join(summary(result)), err=True)
    else:
        print_schedule(result)
    ctx.exit(0 if result.passed else 1)
