"""A whole building, from its site to its walls."""

import pytest
from pytest import approx

from optimiser import InputError, check, optimise
from tests.scenarios import changed, every_check, shipped
from tests.wall.walls import OSB, WALL


def box(storeys=1, **changes):
    """8 x 8 m with a flat roof, and a wall of 5 m in the middle of each side."""
    places = {"S": ("x", 1.5, 0), "N": ("x", 1.5, 8), "W": ("y", 0, 1.5), "E": ("y", 8, 1.5)}
    tables = {
        "kind": "building",
        "wind": {"site": {"zone": 1, "terrain": "inland"}},
        "building": {"length_x_m": 8, "length_y_m": 8},
        "roof": {"pitch_deg": 0},
        "build_up": {"osb": {"frame": WALL["frame"], "side": [OSB]}},
        "storey": [
            {
                "name": f"level {level}",
                "height_m": 4,
                "wall_height_mm": 2500,
                "wall": [
                    {
                        "name": f"{name}{level}",
                        "axis": axis,
                        "x_m": x,
                        "y_m": y,
                        "length_m": 5,
                        "build_up": "osb",
                        "loads": {"permanent_kn_m": 2},
                    }
                    for name, (axis, x, y) in places.items()
                ],
            }
            for level in range(1, storeys + 1)
        ],
    }
    return changed(tables, **changes)


def test_forces_are_handed_down_two_storeys():
    """H/D = 1, so (0.8 + 0.5) x 0.5 kPa on strips of 2 m and 4 m by 8 m, shared by two walls."""
    parts = check(box(2)).parts
    upper_kn, lower_kn = 0.65 * 16 / 2, 0.65 * 48 / 2
    assert (parts["S2"].values["wind_kn"], parts["S1"].values["wind_kn"]) == approx((upper_kn, lower_kn))
    assert parts["S1"].values["hold_down_kn"] == approx(
        1.5 * (upper_kn + lower_kn) * 4 / 5 - 0.9 * 4 * 0.3125
    )
    assert parts["S1"].scenario.loads.permanent_kn_m == approx(4 + parts["S2"].values["own_weight_kn_m"])


def test_the_wall_forces_of_every_storey_add_up_to_its_wind_load():
    best = optimise(shipped("house")).best
    for level, storey in enumerate(best.scenario.storey, start=1):
        for axis in "xy":
            forces = (best.parts[wall.name].values["wind_kn"] for wall in storey.wall if wall.axis == axis)
            assert sum(forces) == approx(best.values[f"storey.{level}.wind_{axis}_kn"])
    assert best.fixings == sum(part.fixings for part in best.parts.values())


def test_each_wall_gets_the_best_of_a_plain_loop_over_check():
    for part in optimise(shipped("house")).best.parts.values():
        assert part.fixings == min(result.fixings for result in every_check(part.scenario) if result.passed)


def test_the_roof_lifts_the_walls_that_carry_it():
    plain, roofed = (check(box(storey__1__wall__1__roof_width_m=width)).parts["S1"] for width in (0, 4))
    assert roofed.values["hold_down_kn"] - plain.values["hold_down_kn"] == approx(
        1.5 * 1.8 * 0.5 * 4 * 0.3125
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"storey__1__wall__4": None, "storey__1__wall__3": None}, "unstable"),
        ({"storey__1__wall__4": None}, "diaphragm"),
        ({"storey__1__wall__1__length_m": 2.5}, "eccentricity"),
    ],
)
def test_a_plan_that_breaks_a_rule_is_not_covered(changes, words):
    result = check(box(**changes))
    assert (result.status, result.utilisation) == ("not_covered", None)
    assert any(words in note for note in result.notes)
    assert not optimise(box(**changes)).passed


def test_one_failing_wall_fails_the_building():
    result = check(box(storey__1__wall__2__loads__permanent_kn_m=40))
    assert (result.status, result.governing.partition(":")[0], result.parts["S1"].status) == (
        "fail",
        "N1",
        "pass",
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"storey__1__wall__1__name": "N1"}, "two walls are named"),
        ({"storey__1__wall__1__x_m": 4}, "beyond the plan"),
        ({"storey__1__wall__1__y_m": 8}, "overlap"),
        ({"storey__1__wall__1__build_up": "obs"}, "must be one of"),
        ({"storey__1__wall__1__design": {"loads.wind_kn": 0}}, "no key of a build-up"),
        ({"building__plinth_m": 20, "roof__knee_wall_m": 2}, "at most 25 m"),
        ({"build_up__osb__side__1__spacing_mm": [50, 100]}, "panelfix optimise"),
    ],
)
def test_bad_input(changes, words):
    with pytest.raises(InputError, match=words):
        check(box(**changes))
