"""Guards, detailing, openings and the search, by calculations of their own."""

import json

import pytest
from pytest import approx

from optimiser import InputError, check, optimise
from tests.scenarios import every_check, pareto, run, written
from tests.wall.walls import OSB, SIDE, wall

SCREWED = SIDE | {"fastener": "screw_xtn_3.9", "spacing_mm": 100}
STIFF = {"wall__hold_down_stiffness_kn_mm": 10}


def capacity(name, **changes):
    return check(wall(**changes)).values[f"capacity_{name}_kn"]


def guarded_over_printed(name, **changes):
    return capacity(name, **changes) / capacity(name, rules="printed", **changes)


def test_where_the_two_rules_differ():
    assert guarded_over_printed("fasteners") == approx(1250 / 1300)
    assert guarded_over_printed("fasteners", wall__height_mm=2500) == approx(1)
    assert guarded_over_printed("board_buckling", side__1__thickness_mm=12.5) == approx(565 / 625)
    assert 1.3 < 1 / guarded_over_printed("fasteners", side=[SCREWED], wall__height_mm=2500) < 1.63
    on_a_joist, on_a_slab = (check(wall(frame__sill_continuous=held)).checks for held in (False, True))
    assert on_a_joist["end_stud.bearing"] == approx(1.25 * on_a_slab["end_stud.bearing"])


def test_a_lasting_load_can_make_an_inner_stud_govern():
    heavy = {"loads": {"wind_kn": 1, "permanent_kn_m": 25, "own_weight_included": True}}
    result = check(wall(**heavy))
    assert result.checks["inner_stud.bearing"] == approx(
        1.35 * 25 * 625 / (1.2 * 0.6 * 2.5 / 1.3 * 120 * 120)
    )
    assert (result.status, result.governing.partition(".")[0]) == ("fail", "inner_stud")


def test_the_hold_down():
    loads = {"wind_kn": 8, "permanent_kn_m": 4}
    free, held = (check(wall(loads=loads, wall__hold_down_design_kn=limit)) for limit in (None, 10))
    assert free.values["hold_down_kn"] == approx(12 * 2.6 / 2.5 - 0.9 * 4 * 0.3125)
    assert (free.status, held.status, held.governing) == ("pass", "fail", "hold_down.tension")
    assert [any("unchecked" in note for note in result.notes) for result in (free, held)] == [True, False]
    inset = check(wall(loads=loads, wall__hold_down_inset_mm=100))
    assert inset.values["hold_down_kn"] == approx(12 * 2.6 / 2.4 - 0.9 * 4 * 0.3125)


@pytest.mark.parametrize(
    ("second", "factor"),
    [
        (SIDE | {"service_class": 2}, 1),
        (SIDE | {"spacing_mm": 60}, 0.75),
        (SIDE | {"spacing_mm": 75}, 0.5),
        (SIDE | {"board": "gypsum"}, 0.5),
    ],
)
def test_an_unequal_second_side_counts_in_part(second, factor):
    first, other = capacity("fasteners"), capacity("fasteners", side=[second])
    assert capacity("fasteners", side=[SIDE, second]) == approx(first + factor * other)


def test_a_tied_side_is_a_copy_and_an_unsheathed_one_is_none():
    tied = {"same_as_first": True}
    assert check(wall(side=[SIDE, tied])).checks == check(wall(side=[SIDE, SIDE])).checks
    bare = check(wall(side=[SIDE, OSB | {"sheathed": False, "fastener": "staple_1.8"}]))
    assert (bare.checks, bare.fixings) == (approx(check(wall()).checks), check(wall()).fixings)


def test_fasteners_are_counted_round_each_sheet_and_along_its_inner_stud():
    assert check(wall()).fixings == 2 * (2 * (25 + 52) + (33 - 1))


@pytest.mark.parametrize(
    ("changes", "bracing_mm"),
    [
        ({"wall__length_mm": 3149}, 2500),
        ({"wall__length_mm": 3150}, 3150),
        ({"opening": [{"x_mm": 300, "y_mm": 900, "width_mm": 200, "height_mm": 200}]}, 2500),
        ({"opening": [{"x_mm": 300, "y_mm": 900, "width_mm": 201, "height_mm": 200}]}, 1999),
        ({"opening": [{"x_mm": 300, "y_mm": 900, "width_mm": 100, "height_mm": 100, "round": True}]}, 2100),
        ({"opening": [{"x_mm": x, "y_mm": 900, "width_mm": 125, "height_mm": 125} for x in (0, 2375)]}, 2500),
        ({"opening": [{"x_mm": x, "y_mm": 900, "width_mm": 130, "height_mm": 125} for x in (0, 2370)]}, 2240),
    ],
)
def test_narrow_sheets_and_openings_count_for_nothing(changes, bracing_mm):
    printed = {"rules": "printed"}
    assert capacity("fasteners", **printed, **changes) == approx(
        capacity("fasteners", **printed) * bracing_mm / 2500
    )


def test_a_horizontal_joint_costs_a_sixth_unless_the_deformation_is_checked():
    jointed = {"wall__horizontal_joint_mm": 2000, "side": [OSB]}
    assert capacity("fasteners", **jointed) == approx(5 / 6 * capacity("fasteners", side=[OSB]))
    assert capacity("fasteners", wall__check_deformation=True, **STIFF, **jointed) == capacity(
        "fasteners", side=[OSB]
    )


@pytest.mark.parametrize("wind_kn", [0, 5])
@pytest.mark.parametrize("changes", [{"wall__length_mm": 600}, {"wall__sheet_width_mm": 600}])
def test_a_wall_with_no_capacity_fails(tmp_path, changes, wind_kn):
    result = run("check", written(tmp_path, wall(loads__wind_kn=wind_kn, **changes)), "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["status"], found["values"]["capacity_kn"]) == (1, "fail", 0)
    assert optimise(wall(side__1__spacing_mm=[50, 75], **changes)).nearest_miss.status == "fail"


@pytest.mark.parametrize(
    ("base", "key", "on", "beyond", "named"),
    [
        ({}, "side__1__spacing_mm", 80, 81, "sheet edges"),
        ({}, "side__1__spacing_mm", 22.95, 22.9, "sheet edges"),
        ({"side__1__crown_along_grain": True}, "side__1__spacing_mm", 30.6, 30.5, "sheet edges"),
        ({"side": [SCREWED]}, "side__1__spacing_mm", 78, 77, "sheet edges"),
        ({"side": [SCREWED]}, "side__1__spacing_mm", 150, 151, "sheet edges"),
        ({"side": [OSB]}, "side__1__inner_spacing_mm", 200, 201, "inner studs"),
        ({}, "side__1__penetration_mm", 21.42, 21.4, "penetration"),
        ({}, "frame__stud_width_mm", 50.6, 50.5, "sheet joint"),
        ({"side__1__cut_edges": True}, "frame__stud_width_mm", 60.6, 60.5, "sheet joint"),
        ({"side": [SCREWED], "frame__timber": "LVL_R"}, "frame__stud_width_mm", 74.6, 74.5, "sheet joint"),
        ({"side__1__countersunk": True}, "side__1__thickness_mm", 15, 12.5, "countersunk"),
        ({}, "frame__stud_spacing_mm", 625, 626, "stud bays"),
        ({}, "side__1__fastener", "staple_1.8", "nail_2.7", "not meant for"),
        ({"side__1__board": "diamant_sx"}, "wall__height_mm", 2400, 2399, "known strength"),
        ({"side": [OSB]}, "wall__length_mm", 867, 866, "hold_down_stiffness_kn_mm"),
        ({"wall__check_deformation": True, **STIFF}, "side__1__board", "diamant_x", "gypsum", "mean_density"),
    ],
)
def test_a_breach_is_not_covered_names_its_rule_and_still_gives_the_capacities(base, key, on, beyond, named):
    assert check(wall(**base, **{key: on})).status != "not_covered"
    result = check(wall(**base, **{key: beyond}))
    assert (result.status, result.values["capacity_fasteners_kn"] > 0) == ("not_covered", True)
    assert any(note.startswith("Not covered") and named in note for note in result.notes)


def test_a_slender_wall_sways_and_is_checked_for_it():
    result = check(wall(side=[OSB], wall__length_mm=800, loads__own_weight_included=True, **STIFF))
    assert result.values["racking_design_kn"] == approx(12 + 10 * 0.8 / 70)
    assert {"deformation.instant", "deformation.final", "deformation.ultimate"} <= result.checks.keys()


def test_thin_boards_do_not_hold_a_stud_in_the_plane():
    depths = [
        check(wall(side=[OSB | {"thickness_mm": t}])).workings["inner.buckling_depth_mm"] for t in (15, 12)
    ]
    assert depths == [120, 60]


def test_wind_across_the_wall_bends_its_studs():
    loads = {"wind_kn": 8, "own_weight_included": True, "wind_across_kpa": 1}
    moment_nmm = 1.5 * 0.625 * 2600**2 / 8
    assert check(wall(loads=loads)).checks["inner_stud.buckling"] == approx(
        moment_nmm / (60 * 120**2 / 6) / (24 / 1.3)
    )


def test_a_result_names_the_fitted_and_recalled_values_it_rests_on():
    notes = " ".join(check(wall(side=[SIDE | {"board": "diamant_sx"}], frame__timber="LVL_R")).notes)
    assert all(
        words in notes
        for words in ("diamant_sx.shear_mpa = 4.3", "LVL_R.compression_mpa = 40", "Fire and earthquake")
    )
    assert not any("fitted" in note or "recalled" in note for note in check(wall()).notes)


def test_own_materials():
    board = {
        "family": "gypsum",
        "thickness_mm": 15,
        "fasteners": ["staple_1.53"],
        "shear_mpa": 3,
        "tension_mpa": 2,
    }
    board |= {"embedment_factor": 45, "embedment_diameter_exponent": -0.65, "embedment_thickness_exponent": 0}
    own = {"side__1__board": "mine", "boards__mine": board | {"unit_weight_kn_m3": 11}}
    assert capacity("fasteners", **own) == capacity("fasteners")
    assert capacity("board_strength", **own) == approx(0.33 * 0.95 * 2 / 1.3 * 15 * 2.5)
    with pytest.raises(InputError, match="unit_weight_kn_m3 is missing"):
        check(wall(side__1__board="mine", boards__mine=board))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"side__1__board": "diamant"}, "Did you mean"),
        ({"side__1__thickness_mm": 14}, "12.5, 15, 18"),
        ({"side__1__penetration_mm": None}, "penetration_mm is missing"),
        ({"side": [SIDE] * 3}, "once or twice"),
        ({"side": SIDE}, r"\[\[side\]\]"),
        ({"wall__length_mm": 2.5}, "If it is in m"),
        ({"loads__wind_kn": 8000}, "If it is in N"),
        ({"loads__permanent_kn_m": 3}, "not both"),
        ({"prices__fastener": {"nail_2.7": 1}}, "no price"),
        ({"opening": [{"x_mm": 2000, "width_mm": 900, "height_mm": 2000}]}, "beyond the wall"),
    ],
)
def test_bad_input(changes, words):
    with pytest.raises(InputError, match=words):
        check(wall(**changes))


@pytest.mark.parametrize("objectives", [["fixings", "utilisation"], ["cost", "utilisation"]])
@pytest.mark.parametrize("extra", [{}, {"wall__check_deformation": True, **STIFF}])
def test_the_search_equals_a_plain_loop_over_check(objectives, extra):
    first = SIDE | {
        "board": ["gypsum", "diamant_x"],
        "layers": [1, 2],
        "fastener": ["staple_1.8", "screw_xtn_3.9"],
        "spacing_mm": [40, 80],
    }
    sides = [first, OSB | {"sheathed": [True, False], "spacing_mm": [50, 150]}]
    prices = {"fastener": 0.05, "board_per_m2": {"gypsum": 4, "diamant_x": 9, "osb": 8}, "timber_per_m3": 500}
    tables = wall(
        side=sides, frame__stud_width_mm=[60, 100], prices=prices, search__objectives=objectives, **extra
    )
    found = optimise(tables)
    assert found.proven
    points = sorted(tuple(round(getattr(design, name), 8) for name in objectives) for design in found.front)
    assert points == pareto(every_check(tables), objectives)
