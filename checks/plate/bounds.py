"""What is certain without solving, for an array of symmetric layouts."""

import numpy as np

from checks.arrays import Real
from checks.facade import loads
from checks.facade.deformation import permitted_deflection_mm
from checks.facade.inputs import Facade
from checks.facade.resistance import interaction, tension_resistance_kn
from checks.facade.restraint import force_factor
from checks.plate.beam import Spacing
from checks.plate.verdict import utilisations


def known_figures(facade: Facade, *, x: Spacing, y: Spacing) -> dict[str, Real]:
    """The figures that the solved model has too, and the cantilevers' moments, below which it cannot fall."""
    to_nm_m = 1000 * loads.panel_load(facade).design_kpa
    longest_m = np.maximum(x.strip.span_m.max(axis=0), y.strip.span_m.max(axis=0))
    figures = {
        "shear_kn": loads.corner_shear_kn(facade, edge_x_mm=1000 * x.overhang_m) / facade.fixing.per_clip,
        "permitted_deflection_mm": permitted_deflection_mm(facade.panel, longest_m),
        "moment_line_x_nm_m": to_nm_m * x.overhang_m**2 / 2,
        "moment_line_y_nm_m": to_nm_m * y.overhang_m**2 / 2,
    }
    if facade.guarded:
        statics = loads.statics_moments_nm_m(facade, x=x.strip, y=y.strip)
        figures["moment_statics_x_nm_m"], figures["moment_statics_y_nm_m"] = statics
    return figures


def loses_one(facade: Facade, *, x: Spacing, y: Spacing) -> Real:
    return np.equal(x.lines * y.lines, 4) & (not facade.substructure.symmetric)


def total_load_kn(facade: Facade, *, x: Spacing, y: Spacing) -> Real:
    return loads.panel_load(facade).design_kpa * x.length_m * y.length_m


def lower_bounds(facade: Facade, *, x: Spacing, y: Spacing) -> dict[str, Real]:
    """For each of the panel's checks, a utilisation that the solved model cannot undercut.

    The fixings together carry the whole load, so at best each takes a share in proportion to its resistance.
    With one of four lost, two carry it all.
    """
    fixing = facade.fixing
    inner_columns, inner_rows = x.lines - 2, y.lines - 2
    counts = {1: 4 - 2 * loses_one(facade, x=x, y=y), 2: 2 * inner_columns, 3: 2 * inner_rows}
    counts[4] = inner_columns * inner_rows
    together_kn = sum(count * tension_resistance_kn(fixing, point) for point, count in counts.items())
    figures = known_figures(facade, x=x, y=y) | {"deflection_mm": 0.0, "rotation_deg": 0.0}
    shear_ratio = figures["shear_kn"] / fixing.shear_design_kn
    figures["interaction"] = interaction(fixing, tension_ratio=0.0, shear_ratio=shear_ratio)
    tension = total_load_kn(facade, x=x, y=y) * force_factor(fixing, 1.0) / together_kn
    return utilisations(facade, figures) | {"fixing.tension": tension}
