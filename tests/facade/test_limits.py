"""Each limit of the tables, on it and just beyond it."""

import pytest

from optimiser import check
from tests.scenarios import REVEAL, changed, panel

FOUR = {"layout__columns": 2, "layout__rows": 2}
CLIPS, RIVETS = {"fixing__mounting": "flush_clip"}, {"fixing__mounting": "face_fixed"}
RAILS = {"span_mm": 700, "inertia_mm4": 83000, "profiles": 2}
LEAST_INERTIA_MM4 = 0.1 * 1.2 / 3 * 0.724 * 1000 * 2000**3 / (48 * 70000)

LIMITS = [
    ({}, "layout__edge_x_mm", 15, 14.9, "edge distance in x"),
    ({}, "layout__edge_y_mm", 15, 14.9, "edge distance in y"),
    ({}, "limits__min_edge_mm", 100, 101, "approval"),
    ({}, "limits__max_edge_mm", 150, 149, "approval"),
    ({}, "limits__max_spacing_x_mm", 500, 499, "max_spacing_x_mm"),
    ({}, "limits__max_spacing_y_mm", 500, 499, "max_spacing_y_mm"),
    ({}, "panel__width_mm", 2000, 2001, "span in x"),
    ({}, "panel__width_mm", 800, 799, "span in x"),
    ({}, "panel__height_mm", 3000, 3001, "span in y"),
    ({"layout__edge_y_mm": 100}, "panel__height_mm", 1100, 1099, "span in y"),
    ({"panel__width_mm": 1350}, "layout__edge_x_mm", 175, 176, "overhang in x"),
    ({"panel__height_mm": 1850}, "layout__edge_y_mm", 175, 176, "overhang in y"),
    (FOUR, "layout__edge_x_mm", 360, 361, "over the width"),
    (FOUR, "layout__edge_y_mm", 540, 541, "over the height"),
    (FOUR | {"layout__edge_y_mm": 20}, "layout__edge_x_mm", 60, 59, "larger edge distance"),
    (
        FOUR | {"panel__width_mm": 200, "layout__edge_x_mm": 40},
        "panel__height_mm",
        4000,
        4001,
        "height over the width",
    ),
    (
        FOUR | {"panel__height_mm": 200, "layout__edge_y_mm": 40},
        "panel__width_mm",
        4000,
        4001,
        "height over the width",
    ),
    (CLIPS, "layout__edge_x_mm", 50, 49, "restraint table"),
    (RIVETS, "layout__edge_y_mm", 50, 49, "restraint table"),
    (CLIPS | FOUR, "panel__width_mm", 1100, 1101, "restraint table"),
    (RIVETS | FOUR, "panel__height_mm", 1200, 1201, "restraint table"),
    (RIVETS | {"panel__thickness_mm": 10}, "panel__elastic_modulus_mpa", 6000, 5999, "plate stiffness"),
    (
        {"substructure__span_mm": 2000},
        "substructure__inertia_mm4",
        LEAST_INERTIA_MM4,
        LEAST_INERTIA_MM4 - 1,
        "C_E",
    ),
    (RIVETS, "substructure__profiles", 3, 4, "one per column"),
    (CLIPS, "substructure__profiles", 3, 2, "without a profile"),
    (
        CLIPS | {"substructure": RAILS},
        "substructure__max_profile_spacing_mm",
        1000,
        999,
        "spacing of the profiles",
    ),
    ({"reveal": REVEAL}, "reveal__end_distance_mm", 899, 900, "angles"),
]


@pytest.mark.parametrize(("base", "key", "on", "beyond", "named"), LIMITS)
def test_a_limit_is_inclusive_and_named(base, key, on, beyond, named):
    assert check(changed(panel(**base), **{key: on})).status in ("pass", "fail")
    result = check(changed(panel(**base), **{key: beyond}))
    assert (result.status, result.utilisation, result.checks) == ("not_covered", None, {})
    assert any(note.startswith("Not covered") and named in note for note in result.notes)


@pytest.mark.parametrize("edge_mm", [600, 700])
def test_fixings_that_meet_or_change_sides_are_not_covered(edge_mm):
    assert check(panel(layout__edge_x_mm=edge_mm)).status == "not_covered"
