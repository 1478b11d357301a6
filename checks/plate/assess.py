"""Every check of one facade panel in the plate model."""

import math
from typing import NamedTuple

import numpy as np

from checks.arrays import Array, Real
from checks.assessment import Assessment, merged, violation
from checks.facade import loads
from checks.facade.beam import Strip
from checks.facade.deformation import permitted_deflection_mm
from checks.facade.inputs import Facade
from checks.facade.resistance import interaction, tension_resistance_kn
from checks.facade.restraint import RESTRAINED_AXIS, force_factor
from checks.facade.reveal import assess_reveal
from checks.plate.beam import UnequalStrip
from checks.plate.coverage import layout_limits
from checks.plate.mesh import Side
from checks.plate.model import Lines, model_of, plate_stiffness_knm
from checks.plate.prying import restraint
from checks.plate.response import Response, respond
from checks.plate.verdict import POINTS, utilisations


class Fixings(NamedTuple):
    """Each array has an entry for every point, by row from the bottom and column from the left."""

    points: Array
    restraints: Array
    tensions_kn: Array
    """The largest pull or push on one fixing, with all factors and additions."""
    shears_kn: Array
    """The shear that acts together with that force."""


def assess(facade: Facade, lines: Lines) -> Assessment:
    """The checks of [M] 11. A layout that is not covered is not solved, and has none."""
    limits = layout_limits(facade, x=lines.x, y=lines.y, profiles=lines.profiles)
    parts = [Assessment({}, {}, limits)]
    if violation(limits) == 0:
        parts.append(_panel(facade, lines, respond(model_of(facade, lines))))
        if facade.reveal is not None and lines.angles is not None:
            with np.errstate(all="ignore"):  # Angles that have changed sides exceed a limit, which says so.
                parts.append(assess_reveal(facade, facade.reveal, lines.angles))
    return merged(parts)


def ends(side: Side) -> Strip:
    """Both ends of a side, each with its own span and overhang."""
    spans_m = np.array([side.spans_m[0], side.spans_m[-1]])
    return Strip(spans=len(side.spans_m), span_m=spans_m, overhang_m=np.array(side.overhangs_m))


def corner_shears_kn(facade: Facade, x: Side) -> Array:
    """V on the left and the right top corner, by the lever rule. A side reveal counts on the near side."""
    left, right = x.overhangs_m
    weight_kn = loads.panel_weight_kn(facade)
    if facade.reveal is not None:
        weight_kn = weight_kn + loads.reveal_weight_kn(facade, facade.reveal)
    shifted = 0.0 if facade.panel.soffit else (left - right) / 2 / sum(x.spans_m)
    centred_kn = loads.corner_shear_kn(facade, edge_x_mm=1000 * (left + right) / 2)
    return centred_kn + loads.WEIGHT_FACTOR * weight_kn * np.array([shifted, -shifted])


def fixings(facade: Facade, lines: Lines, response: Response) -> Fixings:
    """f_E acts on the outer lines of the restrained direction, and the weight on the two top corners.

    As with the tables, the fixings along a reveal take that shear too, and torsion comes after all factors.
    """
    fixing, shape = facade.fixing, response.forces_m2.shape
    points, restraints, shears_kn = np.ones(shape, dtype=int), np.ones(shape), np.zeros(shape)
    points[:, 1:-1] += 1
    points[1:-1] += 2
    if axis := RESTRAINED_AXIS.get(fixing.mounting):
        across, side = (restraints, lines.x) if axis == "x" else (restraints.T, lines.y)
        across[:, [0, -1]] = restraint(facade.panel, ends(side))

    corners_kn = corner_shears_kn(facade, lines.x)
    shears_kn[-1, [0, -1]] = corners_kn
    tensions_kn = loads.panel_load(facade).design_kpa * response.forces_m2 * force_factor(fixing, restraints)
    tensions_kn += loads.torsion_pull_kn(fixing, shears_kn)
    if facade.reveal is not None and facade.reveal.head:
        shears_kn[0] = corners_kn.max()
    elif facade.reveal is not None:
        shears_kn[:, [0, -1]] = corners_kn
    return Fixings(points, restraints, tensions_kn, shears_kn / fixing.per_clip)


def _panel(facade: Facade, lines: Lines, response: Response) -> Assessment:
    panel, load = facade.panel, loads.panel_load(facade)
    at = fixings(facade, lines, response)
    values: dict[str, Real] = {
        "wind_design_kpa": load.design_kpa,
        "restraint_factor": at.restraints.max(),
        "tension_max_kn": at.tensions_kn.max(),
        "shear_kn": at.shears_kn.max(),
    }
    by_point = {point: at.points == point for point in POINTS if point in at.points}
    values |= {f"tension_{point}_kn": at.tensions_kn[here].max() for point, here in by_point.items()}

    to_nm_m = 1000 * load.design_kpa
    peaks = to_nm_m * panel.peak_moment_factor * at.restraints * response.support_moments_m2
    moments = {f"support_{point}": max(peaks[here].max(), 0.0) for point, here in by_point.items()}
    on_lines = {"line_x": to_nm_m * response.line_moment_x_m2, "line_y": to_nm_m * response.line_moment_y_m2}
    moments |= on_lines | {"support": np.max([peaks.max(), *on_lines.values()])}
    moments["field"] = to_nm_m * response.field_moment_m2
    if facade.guarded:
        x, y = UnequalStrip.along(lines.x), UnequalStrip.along(lines.y)
        moments["statics_x"], moments["statics_y"] = loads.statics_moments_nm_m(facade, x=x, y=y)
    values |= {f"moment_{name}_nm_m": moment for name, moment in moments.items()}

    per_stiffness = load.characteristic_kpa / plate_stiffness_knm(panel)
    values["deflection_mm"] = 1000 * per_stiffness * response.deflection_m4
    if facade.fixing.mounting == "standoff":
        values["rotation_deg"] = math.degrees(per_stiffness * response.slope_m3)

    workings = {
        "wind_characteristic_kpa": load.characteristic_kpa,
        "panel_weight_kn": loads.panel_weight_kn(facade),
        "plate_stiffness_knm": plate_stiffness_knm(panel),
        "unknowns": lines.x.unknowns * lines.y.unknowns,
        "permitted_deflection_mm": permitted_deflection_mm(panel, max(lines.x.spans_m + lines.y.spans_m)),
    }
    workings |= _interaction(facade, at)
    return Assessment(utilisations(facade, values | workings), values, [], workings)


def _interaction(facade: Facade, at: Fixings) -> dict[str, Real]:
    """The worst of the top corners and the other fixings that carry weight, with its figures."""
    fixing = facade.fixing
    counts = at.shears_kn > 0
    counts[-1, [0, -1]] = True
    resistances_kn = np.array([tension_resistance_kn(fixing, point) for point in POINTS])[
        at.points[counts] - 1
    ]
    tensions_kn, shears_kn = at.tensions_kn[counts], at.shears_kn[counts]
    ratios = np.asarray(
        interaction(
            fixing, tension_ratio=tensions_kn / resistances_kn, shear_ratio=shears_kn / fixing.shear_design_kn
        )
    )
    worst = ratios.argmax()
    return {
        "interaction": ratios[worst],
        "interaction_tension_kn": tensions_kn[worst],
        "interaction_resistance_kn": resistances_kn[worst],
        "interaction_shear_kn": shears_kn[worst],
    }
