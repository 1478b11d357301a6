"""`panelfix formats`."""

from pathlib import Path

import click

from optimiser.cli.batch import batch_options, refuse_bad_outputs, running
from optimiser.cli.common import PATH, json_option
from optimiser.output.formats import plot_formats, print_formats, refuse_oversize_plot, write_formats
from optimiser.output.terminal import print_json
from optimiser.scenario.base import FORMAT
from optimiser.studies.formats import ProductRange


@click.command("formats")
@click.argument("file", type=PATH)
@batch_options
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    file: Path,
    out: Path | None,
    csv_dialect: str,
    plot: Path | None,
    jobs: int | None,
    scheduler: str | None,
    as_json: bool,
) -> None:
    """Give the load-span table and largest formats for the sizes, thicknesses and winds of [sweep] in FILE."""
    refuse_bad_outputs([file], out=out, plot=plot)
    products = ProductRange.read(file)
    if plot:
        refuse_oversize_plot(products)
    with running(jobs=jobs, scheduler=scheduler) as runner:
        tables = products.tables(runner)
        if out:
            write_formats(products, tables, out, csv_dialect)
        if plot:
            plot_formats(products, tables["load_spans"], plot)
    if as_json:
        for name, rows in tables.items():
            for row in rows:
                print_json({"format": FORMAT, "table": name, **row})
    else:
        print_formats(products, tables)
    ctx.exit(0 if all(row["status"] == "pass" for row in tables["load_spans"]) else 1)
