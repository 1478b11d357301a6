"""The plate model's moments and deflections over a whole panel, for pictures."""

from typing import NamedTuple

import numpy as np

from checks.arrays import Array
from checks.facade.loads import panel_load
from checks.plate.assess import fixings
from checks.plate.model import model_of, plate_stiffness_knm
from checks.plate.response import Analysis, combine, principal, respond
from optimiser.problems.plate_lines import plate_problem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario


class PlateMap(NamedTuple):
    """Of the intact panel, in the case with the highest reaction. Each map has a row for each y."""

    x_mm: Array
    y_mm: Array
    moment_nm_m: Array
    """The larger principal moment under the design load, sagging positive, without f_M and f_E."""
    deflection_mm: Array
    """Under the characteristic load."""
    fixings: list[dict[str, float]]
    """`x_mm`, `y_mm` and the design force `force_kn`, the worst of all cases and with every factor."""


def plate_map(result: CheckResult) -> PlateMap | None:
    """None for a design that the plate model has not solved."""
    if result.plate is None and (result.method != "plate" or result.status == "not_covered"):
        return None
    assert isinstance(result.scenario, FacadeScenario)
    problem = plate_problem(result.scenario)
    facade, lines = problem.facade, problem.lines(result.design)
    model, load = model_of(facade, lines), panel_load(facade)
    analysis, whole = Analysis(model), slice(None)
    design, service = analysis.combinations(model.design), analysis.combinations(model.service)
    state, case = max(
        ((state, case) for state in analysis.states() if state.intact for case in range(len(design))),
        key=lambda pair: combine(design, pair[0].reactions)[pair[1]].max(),
    )

    bending = combine(design, state.bending)[case]
    sagging, hogging = analysis.sampled_moments(bending, whole, whole)
    # The moment at a point is infinite, so the map ends at the highest mean over a fixing's patch.
    _, on_patches = principal(
        *analysis.plate.moments(bending, analysis.x.patch_means, analysis.y.patch_means)
    )
    moment_m2 = np.where(sagging >= hogging, sagging, -np.minimum(hogging, on_patches.max()))
    shape = combine(service, state.bending + analysis.free_shapes)[case]
    deflection_m4 = analysis.deflections(shape, whole, whole)
    per_stiffness = load.characteristic_kpa / plate_stiffness_knm(facade.panel)
    forces_kn = fixings(facade, lines, respond(model)).tensions_kn
    if model.reveal_edges == ("left",):  # Drawings show a side reveal on the right.
        moment_m2, deflection_m4, forces_kn = moment_m2[:, ::-1], deflection_m4[:, ::-1], forces_kn[:, ::-1]
    return PlateMap(
        x_mm=np.round(1000 * analysis.x.samples, 1),
        y_mm=np.round(1000 * analysis.y.samples, 1),
        moment_nm_m=np.round(1000 * load.design_kpa * moment_m2, 2),
        deflection_mm=np.round(1000 * per_stiffness * deflection_m4, 4),
        fixings=[
            {"x_mm": 1000 * x_m, "y_mm": 1000 * y_m, "force_kn": float(forces_kn[row, column])}
            for row, y_m in enumerate(lines.y.lines_m)
            for column, x_m in enumerate(lines.x.lines_m)
        ],
    )
