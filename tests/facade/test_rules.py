"""The rules that no worked example shows, by calculations of their own, and properties of all."""

import random

import pytest
from pytest import approx

from benchmarks.panels import random_panel
from optimiser import check, optimise
from tests.scenarios import REVEAL, changed, panel

WEIGHT_KN = 1.2 * 1.8 * 0.3


def values(**changes):
    result = check(panel(**changes))
    return {**result.values, **result.checks, "fixings": result.fixings}


def test_a_soffit_carries_its_weight_with_the_wind_and_has_no_shear():
    wall, soffit = values(), values(panel__orientation="soffit")
    assert soffit["tension_4_kn"] / wall["tension_4_kn"] == approx((1.5 + 1.35 * 0.3) / 1.5)
    assert (wall["shear_kn"], soffit["shear_kn"]) == approx((1.35 * WEIGHT_KN / 2, 0))
    assert values(panel__orientation="soffit", wind__pressure_kpa=2)["wind_design_kpa"] == approx(3 - 0.3)


def test_rail_torsion_pulls_on_the_corner_alone():
    plain, twisted = values(), values(fixing__torsion_arm_mm=20, fixing__torsion_lever_mm=50)
    assert twisted["tension_1_kn"] - plain["tension_1_kn"] == approx(0.4 * 1.35 * WEIGHT_KN / 2)
    assert (twisted["tension_3_kn"], twisted["panel.bending"]) == (
        plain["tension_3_kn"],
        plain["panel.bending"],
    )


def test_two_fixings_on_a_clip():
    one, two = values(), values(fixing__per_clip=2, fixing__clip_factor=1.4)
    assert (two["tension_4_kn"], two["shear_kn"]) == approx((0.7 * one["tension_4_kn"], one["shear_kn"] / 2))
    assert (two["fixings"], two["panel.bending"]) == (24, one["panel.bending"])


def test_both_interactions():
    found = values()
    n, v = found["tension_1_kn"] / 1.56, found["shear_kn"] / 1.39
    assert found["fixing.interaction"] == approx(n + v)
    assert values(fixing__interaction_limit=1.2)["fixing.interaction"] == approx((n + v) / 1.2)
    assert values(fixing__interaction_exponent=1.5)["fixing.interaction"] == approx(
        (n**1.5 + v**1.5) ** (2 / 3)
    )


def test_resistances_by_position():
    edge = values(fixing__tension_design_edge_kn=0.5)
    assert edge["fixing.tension"] == approx(max(edge[f"tension_{point}_kn"] for point in (1, 2, 3)) / 0.5)
    corner = values(fixing__tension_design_corner_kn=0.2)
    assert corner["fixing.tension"] == approx(corner["tension_1_kn"] / 0.2)


def test_a_characteristic_resistance_is_divided_by_its_partial_factor():
    stated = {
        "panel__bending_design_mpa": None,
        "panel__bending_characteristic_mpa": 44.44,
        "panel__partial_factor": 2,
    }
    assert values(**stated) == approx(values())


def test_a_head_reveal_is_a_side_reveal_turned_with_its_weight_overhead():
    head = values(reveal=REVEAL | {"position": "head"})
    assert head["shear_kn"] == approx(1.35 * (WEIGHT_KN + 0.25 * 1.2 * 0.3) / 2)
    assert head["tension_2_kn"] - values()["tension_2_kn"] == approx((1.5 + 1.35 * 0.3) * 0.25**2 / 2)
    assert head["tension_3_kn"] == values()["tension_3_kn"]


def test_swapping_the_axes_swaps_the_points():
    upright = values()
    turned = {"panel__width_mm": 1800, "panel__height_mm": 1200}
    lying = values(layout={"columns": 4, "rows": 3, "edge_x_mm": 150, "edge_y_mm": 100}, **turned)
    assert (lying["tension_2_kn"], lying["tension_3_kn"]) == approx(
        (upright["tension_3_kn"], upright["tension_2_kn"])
    )


def test_an_overhang_ratio_is_an_edge_distance():
    ratios = {"columns": 3, "rows": 4, "overhang_ratio_x": 0.2, "overhang_ratio_y": 0.3}
    assert values(layout=ratios, limits__min_edge_mm=50) == approx(values())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fixing__mounting": "flush_clip"}, "No rail torsion"),
        ({"panel__elastic_modulus_mpa": 80000}, "outside the usual range"),
        ({"reveal": REVEAL | {"width_mm": 301}}, "wider than 0.3 m"),
        (
            {"reveal": REVEAL | {"angle": REVEAL["angle"] | {"thickness_mm": 4}}},
            "outside the published examples",
        ),
        ({"reveal": REVEAL, "layout__edge_x_mm": 60}, "only 20 mm from"),
        ({"substructure": {"span_mm": 1600, "inertia_mm4": 83000}}, "far too low"),
        (
            {
                "substructure": {
                    "span_mm": 700,
                    "inertia_mm4": 83000,
                    "profiles": 2,
                    "max_profile_spacing_mm": 1000,
                }
            },
            "rails are",
        ),
    ],
)
def test_a_note_appears_only_where_it_applies(changes, words):
    assert any(words in note for note in check(panel(**changes)).notes)
    assert not any(words in note for note in check(panel(reveal=REVEAL)).notes)


def covered_designs(seed):
    """Those of a random panel's front, at a wind so low that every grid passes."""
    rng = random.Random(seed)
    tables = random_panel(seed, elastic=seed % 2 == 1)
    if seed % 3 == 0:
        tables["reveal"] = REVEAL | {"position": rng.choice(["side", "head"]), "angles": rng.randint(2, 6)}
    tables["layout"] |= {f"edge_{axis}_mm": sorted(rng.sample(range(50, 250), 3)) for axis in "xy"}
    front = optimise(
        changed(tables, wind__suction_kpa=0.05, fixing__shear_design_kn=20, panel__bending_design_mpa=500)
    ).front
    return [changed(tables, **result.design) for result in front[:5]]


@pytest.mark.parametrize("seed", range(30))
def test_guarded_is_never_below_printed_and_more_wind_never_helps(seed):
    for design in covered_designs(seed):
        guarded, printed = check(design), check(changed(design, rules="printed"))
        windier = check(changed(design, wind__suction_kpa=1.3 * design["wind"]["suction_kpa"]))
        assert printed.checks
        assert all(guarded.checks[name] >= value - 1e-12 for name, value in printed.checks.items())
        assert all(windier.checks[name] >= value - 1e-12 for name, value in guarded.checks.items())
