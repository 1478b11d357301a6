"""`panelfix optimise`."""

from pathlib import Path
from typing import Any

import click

from optimiser.cli.common import PATH, files_argument, json_option, load_all, show
from optimiser.cli.documents import Documents, document_options
from optimiser.cli.progress import search_progress
from optimiser.errors import InputError
from optimiser.output.files import PAGE_SUFFIXES, refuse_bad_targets, refuse_other_suffixes
from optimiser.output.save import save
from optimiser.output.terminal import print_search
from optimiser.scenario.base import OBJECTIVES
from optimiser.search.settings import ENGINES, MOST_SEED, MOST_TRIALS
from optimiser.studies.optimise import optimise


@click.command("optimise")
@files_argument
@click.option("--objective", type=click.Choice(OBJECTIVES), help="Put this objective first.")
@click.option("--engine", type=click.Choice(ENGINES), default="auto", help="auto enumerates where it can.")
@click.option("--seed", type=click.IntRange(0, MOST_SEED), default=0, help="For the sampling engines.")
@click.option("--trials", type=click.IntRange(1, MOST_TRIALS), help="The number of Optuna's trials.")
@click.option("--study", type=PATH, metavar="FILE", help="Keep Optuna's trials here, and resume from them.")
@click.option("--plot", type=PATH, metavar="F.html", help="Write the front as a page that opens offline.")
@click.option("--save", "saved", type=PATH, metavar="F.toml", help="Write the winner, for `check`.")
@document_options
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    /,
    files: tuple[Path, ...],
    plot: Path | None,
    saved: Path | None,
    report: Path | None,
    dxf: Path | None,
    lang: str,
    as_json: bool,
    **search: Any,
) -> None:
    """Search each FILE for the passing design with the fewest fixings, and show what more would buy."""
    if len(files) > 1 and (plot or saved or search["study"]):
        raise InputError(
            f"--plot, --save and --study each belong to one scenario, and {len(files)} are given"
        )
    refuse_other_suffixes({"--plot": (plot, PAGE_SUFFIXES), "--save": (saved, (".toml",))})
    documents = Documents(report, dxf, lang)
    documents.refuse_oversize(len(files))
    refuse_bad_targets([plot, saved, search["study"], *documents.targets()], files)
    results = []
    for scenario in load_all(files):
        with search_progress() as progress:
            results.append(optimise(scenario, progress=progress, **search))

    if plot:
        from optimiser.output.front import plot_front

        plot_front(results[0], plot)
    if saved and results[0].best:
        save(results[0].best, saved)
    elif saved:
        click.echo(f"{saved} is not written, since no design passes.", err=True)
    documents.write(results, drawable=any(result.passed for result in results))
    show(results, print_search, as_json=as_json)
    ctx.exit(0 if all(result.passed for result in results) else 1)
