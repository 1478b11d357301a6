"""From the floors to the walls, and the plan rules."""

import numpy as np
import pytest

from checks.loads.bracing import PlanWall, lines_along, share_floor, share_wind
from checks.loads.peak_pressure import peak_pressure
from checks.loads.plan_rules import plan_limits
from checks.loads.storey_wind import AXES, Envelope, building_wind


def along_x(y_m, length_m=2.5, x_m=0.0):
    return PlanWall(name=f"x{x_m}/{y_m}", axis="x", x_m=x_m, y_m=y_m, length_m=length_m)


def along_y(x_m, length_m=2.5, y_m=0.0):
    return PlanWall(name=f"y{x_m}/{y_m}", axis="y", x_m=x_m, y_m=y_m, length_m=length_m)


def share(walls, axis="x", breadth_m=10, line_load_kn_m=1.0, **more):
    return share_floor(lines_along(axis, walls), breadth_m=breadth_m, line_load_kn_m=line_load_kn_m, **more)


def wind(storeys):
    envelope = Envelope(plan_m={"x": 12, "y": 10}, storey_heights_m=(2.8,) * storeys, pitch_deg=30)
    return building_wind(envelope, peak_pressure(zone=2, terrain="inland", height_m=envelope.height_m))


def test_the_distribution_example_of_knauf_hb01():
    """w = 2.14 kN/m on spans of 3.78 and 2.56 m; printed to 0.01 kN."""
    outer = [along_x(0, 1.13), along_x(0, 1.40, x_m=2), along_x(0, 1.13, x_m=5)]
    first, second, _ = share([*outer, along_x(3.78), along_x(6.34)], breadth_m=6.34, line_load_kn_m=2.14)
    assert second.force_kn == pytest.approx(6.78, abs=0.005)
    assert first.share_kn(outer[1]) == pytest.approx(1.55, abs=0.005)


def test_an_overhang_goes_to_the_outermost_line():
    assert [line.force_kn for line in share([along_x(2), along_x(9)])] == pytest.approx([5.5, 4.5])


def test_a_line_above_loads_its_neighbours_by_the_lever_rule():
    lines = share([along_x(1), along_x(5), along_x(9)], from_above=[(2, 8.0), (10, 3.0)])
    assert [line.from_above_kn for line in lines] == pytest.approx([6, 2, 3])


def test_walls_a_few_centimetres_apart_form_one_line():
    assert [len(line) for line in lines_along("x", [along_x(0.04, x_m=4), along_x(0), along_x(0.2)])] == [
        2,
        1,
    ]


def test_a_wall_carries_its_shares_of_all_floors_above():
    across = wind(3).along["x"]
    walls = [along_x(0, 1.5), along_x(0, 3.0, x_m=5), along_x(4), along_x(10)]
    ground = share_wind("x", across, [walls] * 3)[0]
    expected_kn = sum(floor.line_load_kn_m * 2 * 1.5 / 4.5 for floor in across.floors)
    assert ground[0].share_kn(walls[0]) == pytest.approx(expected_kn)


@pytest.mark.parametrize("axis", AXES)
def test_the_wall_forces_of_every_storey_add_up_to_its_wind_load(axis):
    rng = np.random.default_rng(7)
    across = wind(4).along[axis]
    make = along_x if axis == "x" else along_y
    for _ in range(50):
        storeys = [
            [make(rng.integers(0, 21) / 2, rng.uniform(1, 4)) for _ in range(rng.integers(0, 7))]
            for _ in range(4)
        ]
        for index, lines in enumerate(share_wind(axis, across, storeys)):
            forces_kn = [line.share_kn(wall) for line in lines for wall in line.walls]
            assert len(forces_kn) == len(storeys[index])
            assert sum(forces_kn) == pytest.approx(across.shear_kn(index) if forces_kn else 0)


def broken(walls, diaphragm):
    lines = {axis: share(walls, axis) for axis in AXES}
    limits = plan_limits("ground", lines, breadths_m={"x": 10, "y": 10}, diaphragm=diaphragm)
    return " | ".join(limit.subject for limit in limits if limit.excess() > 0)


BOX = [along_x(0), along_x(10), along_y(0), along_y(10)]


def test_four_walls_or_three_with_a_diaphragm_brace_a_storey():
    three = [along_x(0), along_x(10), along_y(5)]
    assert not broken(BOX, diaphragm=False)
    assert not broken(three, diaphragm=True)
    assert "lines of walls along y" in broken(three, diaphragm=False)
    assert "lines of walls along y" in broken([*three, along_x(5)], diaphragm=False)


@pytest.mark.parametrize(
    "walls",
    [
        [],
        [along_x(0), along_x(5), along_x(10)],
        [along_x(5), along_x(5, x_m=7), along_y(5), along_y(5, y_m=7)],
        [along_x(5), along_x(5.03, x_m=7), along_y(5)],
    ],
    ids=["none", "parallel", "through one point", "nearly through one point"],
)
def test_unstable_plans_break_a_limit(walls):
    assert "movements in plan" in broken(walls, diaphragm=True)


def test_the_eccentricity_limit_is_a_tenth_of_the_breadth():
    assert not broken([along_x(0, 4), along_x(10, 6), *BOX[2:]], diaphragm=True)
    assert "eccentricity in m of the walls along x" in broken(
        [along_x(0, 3.99), along_x(10, 6), *BOX[2:]], True
    )
