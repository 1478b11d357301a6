"""`panelfix wind`."""

from pathlib import Path

import click

from optimiser.cli.common import files_argument, json_option
from optimiser.output.terminal import print_json, print_notes, print_table
from optimiser.output.wording import printable
from optimiser.studies.wind import wind


@click.command("wind")
@files_argument
@json_option
def command(files: tuple[Path, ...], as_json: bool) -> None:
    """Derive the characteristic wind loads on cladding from the [wind.site] table of each FILE."""
    for path, result in [(path, wind(path)) for path in files]:
        if as_json:
            print_json(result.to_dict())
            continue
        click.echo(f"{printable(str(path))}: peak pressure q_p = {result.peak_pressure_kpa:.3f} kPa\n")
        rows = [
            (name, area.suction_kpa, area.pressure_kpa, area.width_m) for name, area in result.areas.items()
        ]
        print_table(("area", "suction_kpa", "pressure_kpa", "width_m"), rows, total=len(rows))
        print_notes(result.notes)
