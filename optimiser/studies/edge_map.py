"""How a facade design fares over its two edge distances, with all else held."""

from typing import NamedTuple

import numpy as np

from checks.arrays import Array
from checks.assessment import utilisation, violation
from optimiser.problems.panel import PanelProblem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.studies.solve import problem_of

MOST_STEPS = {"tables": 61, "plate": 9}
"""Along each axis. A cell of the plate model costs a solve."""


class EdgeMap(NamedTuple):
    keys: tuple[str, str]
    """The design values along x and y: edge distances, or overhang ratios."""
    axes: tuple[Array, Array]
    utilisation: Array
    """A row for each y."""
    covered: Array


def edge_map(result: CheckResult) -> EdgeMap | None:
    """By the method of the result. None for a design that has no edge distances to choose."""
    scenario = result.scenario
    if not isinstance(scenario, FacadeScenario) or scenario.layout.x_mm is not None:
        return None
    problem = problem_of(scenario, method=result.method)
    assert isinstance(problem, PanelProblem)
    design = {key: result.design[key] for key in problem.space}
    key_x, key_y = (
        edge if (edge := f"layout.edge_{axis}_mm") in design else f"layout.overhang_ratio_{axis}"
        for axis in "xy"
    )
    in_x, in_y = (
        _steps(problem.space[key].values, design[key], MOST_STEPS[result.method]) for key in (key_x, key_y)
    )
    shape = (len(in_y), len(in_x))
    if problem.costly:
        cells = [problem.assess(design | {key_x: x, key_y: y}) for y in in_y for x in in_x]
    else:
        cells = [problem.assess(design | dict(zip((key_x, key_y), np.meshgrid(in_x, in_y), strict=True)))]
    used = np.reshape([utilisation(cell.checks) for cell in cells], shape)
    covered = np.reshape([np.equal(violation(cell.limits), 0) for cell in cells], shape)
    return EdgeMap((key_x, key_y), (in_x, in_y), used, covered)


def _steps(choices: tuple[float, ...], chosen: float, most: int) -> Array:
    """The choices, thinned out. A value without a choice is varied by half either way."""
    if len(choices) == 1:
        return np.unique(np.round(chosen * np.linspace(0.5, 1.5, min(most, 21)), 3))
    return np.union1d(np.array(choices)[np.linspace(0, len(choices) - 1, most).round().astype(int)], [chosen])
