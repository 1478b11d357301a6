"""Each guard where it acts and where it does not. The expected values are closed forms of beams and statics."""

import math

import numpy as np
import pytest
from pytest import approx

from checks.facade.beam import Strip
from checks.plate.beam import UnequalStrip
from checks.plate.mesh import Side
from optimiser import check
from tests.scenarios import REVEAL, panel

FOUR = {"layout__columns": 2, "layout__rows": 2}
W = 1.5


def both(**changes):
    """The values and checks under the printed rules, and under the guarded ones."""
    results = (check(panel(rules=rules, **changes)) for rules in ("printed", "guarded"))
    return [{**result.values, **result.checks, **result.workings} for result in results]


@pytest.mark.parametrize(
    ("spans", "sagging", "hogging", "reaction"),
    [(1, 1 / 8, 0, 0.5), (2, 9 / 128, 1 / 8, 1.25), (3, 0.08, 0.1, 1.1)],
)
def test_the_strip_beam_has_the_textbook_coefficients(spans, sagging, hogging, reaction):
    strip = Strip(spans=spans, span_m=1.0, overhang_m=0.0)
    assert (strip.sagging_m2, strip.hogging_m2, strip.reaction_m) == approx((sagging, hogging, reaction))


@pytest.mark.parametrize("spans", [1, 2, 3, 4, 5, 9])
@pytest.mark.parametrize("overhang_m", [0.02, 0.3, 0.41, 0.7])
def test_the_strip_beam_solves_the_three_moment_equations(spans, overhang_m):
    strip = Strip(spans=spans, span_m=1.0, overhang_m=overhang_m)
    solved = UnequalStrip.along(Side(spans + 2 * overhang_m, tuple(overhang_m + np.arange(spans + 1))))
    assert (strip.sagging_m2, strip.hogging_m2) == approx((solved.sagging_m2, solved.hogging_m2))


@pytest.mark.parametrize(("symmetric", "share"), [(False, 0.5), (True, 0.25)])
def test_two_fixings_carry_all_when_one_is_lost(symmetric, share):
    printed, guarded = both(substructure__symmetric=symmetric, **FOUR)
    assert (printed["tension_1_kn"], guarded["tension_1_kn"]) == approx((0.25 * W * 2.16, share * W * 2.16))


@pytest.mark.parametrize(
    ("edge_x_mm", "edge_y_mm", "as_printed", "replaced"), [(100, 50, 0.094, 0.115), (100, 100, None, None)]
)
def test_a_suspect_cell_is_replaced_and_its_neighbour_is_not(edge_x_mm, edge_y_mm, as_printed, replaced):
    square = {"panel__width_mm": 1000, "panel__height_mm": 1000, "substructure__symmetric": True}
    printed, guarded = both(layout__edge_x_mm=edge_x_mm, layout__edge_y_mm=edge_y_mm, **square, **FOUR)
    if replaced is None:
        assert guarded["alpha_field"] == approx(printed["alpha_field"])
    else:
        assert (printed["alpha_field"], guarded["alpha_field"]) == approx((as_printed, replaced), abs=0.0011)


@pytest.mark.parametrize(("rows", "factor"), [(4, 1.1), (3, 1.15)])
def test_only_the_corner_force_is_raised(rows, factor):
    printed, guarded = both(layout__rows=rows)
    assert guarded["tension_1_kn"] == approx(factor * printed["tension_1_kn"])
    assert [guarded[f"tension_{point}_kn"] for point in (2, 3, 4)] == [
        printed[f"tension_{p}_kn"] for p in (2, 3, 4)
    ]


def test_the_floor_under_a_support_moment():
    """Two spans of 0.9 m along the edge and one of 0.3 m across: the tables' worst case."""
    size = {
        "panel__width_mm": 1900,
        "panel__height_mm": 400,
        "layout__edge_x_mm": 50,
        "layout__edge_y_mm": 50,
    }
    printed, guarded = both(layout__rows=2, **size)
    alpha, hogging_m2 = 0.0028 * math.exp(4.9 - 0.049 * 50) + 0.36, 0.9**2 / 8 - 0.05**2 / 4
    floor = 1150 * (W * hogging_m2 + (alpha - 0.12) * printed["tension_2_kn"])
    assert printed["moment_support_2_nm_m"] == approx(1150 * alpha * printed["tension_2_kn"])
    assert guarded["moment_support_2_nm_m"] == approx(floor)
    assert floor > printed["moment_support_2_nm_m"]
    printed, guarded = both()
    assert guarded["moment_support_4_nm_m"] == printed["moment_support_4_nm_m"]


def test_the_floor_under_a_field_moment():
    printed, guarded = both(panel__width_mm=1000, layout__columns=2, layout__edge_x_mm=50)
    floor = 1000 * W * (1.05 * (0.9**2 / 8 - 0.05**2 / 2) + 0.03 * 0.5**2)
    assert printed["moment_field_x_nm_m"] < floor == approx(guarded["moment_field_x_nm_m"])
    printed, guarded = both(
        panel__height_mm=2500, layout__edge_y_mm=50, panel__width_mm=700, layout__edge_x_mm=50
    )
    assert guarded["moment_field_y_nm_m"] == printed["moment_field_y_nm_m"]


def test_no_peak_factor_takes_a_moment_below_the_cantilever():
    size = {
        "panel__width_mm": 1000,
        "panel__height_mm": 1000,
        "layout__edge_x_mm": 300,
        "layout__edge_y_mm": 300,
    }
    size |= {"substructure__symmetric": True, **FOUR}
    cantilever = 6 * (1000 * W * 0.3**2 / 2) / (12**2 * 22.22)
    printed, guarded = both(panel__peak_moment_factor=0.3, **size)
    assert printed["panel.bending"] < cantilever == approx(guarded["panel.bending"])
    printed, guarded = both(**size)
    assert guarded["panel.bending"] == printed["panel.bending"] > cantilever


def test_elastic_support_moments_take_the_larger_factor():
    printed, guarded = both(substructure={"span_mm": 1200, "inertia_mm4": 83000})
    assert printed["elastic_support"] == printed["elastic_inner"]
    assert guarded["elastic_support"] == guarded["elastic_vertical"] > guarded["elastic_inner"]
    assert guarded["tension_4_kn"] == printed["tension_4_kn"]


def test_deflection_is_a_guard_unless_its_limit_is_stated():
    printed, guarded = both()
    assert "panel.deflection" not in printed
    assert guarded["panel.deflection"] == approx(guarded["deflection_mm"] / (500 / 50))
    printed, guarded = both(panel__deflection_limit=200)
    assert (
        printed["panel.deflection"] == guarded["panel.deflection"] == approx(printed["deflection_mm"] / 2.5)
    )


def test_a_reveal_brings_its_whole_weight():
    printed, guarded = both(reveal=REVEAL)
    panel_kn, reveal_kn = 2.16 * 0.3, 0.25 * 1.8 * 0.3
    assert printed["shear_kn"] == approx(1.35 * (panel_kn / 2 + reveal_kn * 1.2 / 2))
    assert guarded["shear_kn"] - printed["shear_kn"] == approx(1.35 * reveal_kn / 2)


@pytest.mark.parametrize(
    ("angles", "printed_m", "guarded_m"), [(2, 0.9, 0.9), (3, 0.75, 1.25 * 0.75 - 1.5 * 0.15**2 / 0.75)]
)
def test_an_angle_takes_the_reaction_of_a_continuous_beam(angles, printed_m, guarded_m):
    printed, guarded = both(reveal=REVEAL | {"angles": angles})
    assert (printed["angle_share_m"], guarded["angle_share_m"]) == approx((printed_m, guarded_m))


@pytest.mark.parametrize(
    ("angle", "printed_mm", "guarded_mm"),
    [
        ({"thickness_mm": 4}, (40, 40, 50), (24.4, 20, 40)),
        ({"thickness_mm": 8}, (40, 40, 50), (40, 40, 50)),
        ({"thickness_mm": 4, "lever_factor_b1": 8}, (32, 40, 50), (32, 20, 40)),
    ],
)
def test_only_part_of_a_thin_leg_acts(angle, printed_mm, guarded_mm):
    found = both(reveal=REVEAL | {"angle": REVEAL["angle"] | angle})
    acting = [tuple(each[f"acting_{name}_mm"] for name in ("b1", "b2", "width")) for each in found]
    assert acting == [approx(printed_mm), approx(guarded_mm)]


def test_a_reveal_bends_at_least_as_a_beam():
    printed, guarded = both(reveal=REVEAL | {"angles": 2, "width_mm": 60})
    assert (
        printed["moment_reveal_nm_m"]
        < 1000 * W * (1.5**2 / 8 - 0.15**2 / 2)
        == approx(guarded["moment_reveal_nm_m"])
    )
    _, guarded = both(reveal=REVEAL)
    assert guarded["moment_reveal_nm_m"] == approx(1150 * guarded["reveal_alpha"] * guarded["angle_pull_kn"])


def test_a_guard_that_changes_the_verdict_says_so():
    weak = {
        "fixing__tension_design_kn": 1.4,
        "fixing__interaction_limit": 2,
        "panel__thickness_mm": 20,
        **FOUR,
    }
    printed, guarded = (check(panel(rules=rules, **weak)) for rules in ("printed", "guarded"))
    assert (printed.status, guarded.status) == ("pass", "fail")
    assert all(any("A guard changes the verdict" in note for note in r.notes) for r in (printed, guarded))
    assert not any("A guard" in note for note in check(panel()).notes)
