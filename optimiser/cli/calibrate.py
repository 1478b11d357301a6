"""`panelfix calibrate`."""

import click

from checks.facade.calibration import TABLE_MOMENT_NM_M_KN, TEST_MOMENT_NM_M_KN
from optimiser.cli.common import json_option
from optimiser.output.terminal import columns, print_json
from optimiser.scenario.base import FORMAT
from optimiser.studies.calibrate import calibrate


@click.command("calibrate", context_settings={"show_default": True})
@click.option("--thickness-mm", type=float, required=True, help="The specimens' thickness d.")
@click.option("--strength-mpa", type=float, required=True, help="The mean bending strength.")
@click.option("--failure-load-kn", type=float, required=True, help="The mean failure load F_u.")
@click.option("--test-moment-nm-m-kn", default=TEST_MOMENT_NM_M_KN, help="m_E, for another test rig.")
@click.option("--table-moment-nm-m-kn", default=TABLE_MOMENT_NM_M_KN, help="m_G, for another test rig.")
@json_option
def command(as_json: bool, **tests: float) -> None:
    """Find a material's peak moment factor f_M from bending tests with one central fixing."""
    found = calibrate(**tests)
    if as_json:
        print_json({"format": FORMAT, **found._asdict()})
        return
    rows = [
        ("stress in the model at failure", f"{found.model_stress_mpa:.2f} MPa"),
        ("calibration factor f_kal", f"{found.calibration_factor:.3f}"),
        ("peak moment factor f_M", f"{found.peak_moment_factor:.3f}"),
    ]
    click.echo("\n".join(columns(rows, left=(0, 1))))
    click.echo("State f_M as panel.peak_moment_factor, rounded up.")
