"""`panelfix check`."""

from pathlib import Path

import click

from optimiser.cli.common import files_argument, json_option, load_all, show
from optimiser.cli.documents import Documents, document_options
from optimiser.output.files import refuse_bad_targets
from optimiser.output.terminal import print_check
from optimiser.studies.optimise import check


@click.command("check")
@files_argument
@document_options
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    files: tuple[Path, ...],
    report: Path | None,
    dxf: Path | None,
    lang: str,
    as_json: bool,
) -> None:
    """Verify the one design that each FILE states."""
    documents = Documents(report, dxf, lang)
    documents.refuse_oversize(len(files))
    refuse_bad_targets(documents.targets(), files)
    results = [check(scenario) for scenario in load_all(files)]
    documents.write(results, drawable=True)
    show(results, print_check, as_json=as_json)
    ctx.exit(0 if all(result.passed for result in results) else 1)
