"""Any input gives a result or a clear refusal, and whatever passes also passes `check` once it is saved."""

import json
import math
import os

from hypothesis import given, settings
from hypothesis import strategies as st

from optimiser.scenario.base import assigned
from tests.building.test_house import box
from tests.documents.results import LOADS, PAIR, SITE, SWAYING
from tests.scenarios import REVEAL, SPACE, panel, run, written
from tests.wall.walls import OSB, SIDE, wall

EXAMPLES = int(os.environ.get("PANELFIX_EXAMPLES", 120))
"""Raise it for a longer run."""
PROFILES = {"span_mm": 900, "inertia_mm4": 83000, "profiles": [2, 3], "max_profile_spacing_mm": 1200}
BASES = [
    panel(
        layout=SPACE, method="auto", prices={"fixing": 1}, search={"max_utilisation": 0.9, "max_fixings": 30}
    ),
    panel(layout=SPACE, reveal=REVEAL | {"end_distance_mm": 100}, substructure=PROFILES, wind=SITE),
    panel(
        method="auto",
        reveal=REVEAL | {"position": "head"},
        substructure=PROFILES,
        panel__deflection_limit=200,
    ),
    panel(
        method="plate", fixing__mounting="flush_clip", panel__thermal_bowing=True, panel__poisson=0.3, **PAIR
    ),
    panel(method="plate", layout={"x_mm": [100, 900], "y_mm": [200, 800, 1500]}, panel__orientation="soffit"),
    panel(
        method="auto",
        layout={"overhang_ratio_x": [0.1, 0.3], "overhang_ratio_y": 0.2, "rows": 4},
        limits__min_edge_mm=30,
    ),
    wall(side=[SIDE | {"spacing_mm": [50, 75]}, OSB | {"sheathed": [True, False]}], loads=LOADS, **SWAYING),
    wall(
        opening=[{"x_mm": 1300, "y_mm": 900, "width_mm": 400, "height_mm": 900}],
        wall__horizontal_joint_mm=2000,
        prices={"fastener": 1},
    ),
    box(2, roof={"pitch_deg": 30, "overhang_m": 0.5}, storey__2__wall__1__roof_width_m=3),
]
ODD = [
    0,
    -1,
    1,
    2,
    1e-9,
    1e9,
    1e308,
    math.nan,
    math.inf,
    True,
    "",
    "1,5",
    "gypsum",
    "x",
    [],
    [1, 2],
    [[1]],
    {},
    {"min": 1, "max": 3},
    None,
]
FACTORS = [0.01, 0.1, 0.3, 0.5, 0.8, 1.25, 2, 3, 10, 30]


def leaves(node, key=""):
    if isinstance(node, dict) or (isinstance(node, list) and isinstance(node[0], dict)):
        for name, item in node.items() if isinstance(node, dict) else enumerate(node, start=1):
            yield from leaves(item, f"{key}.{name}".lstrip("."))
    else:
        yield key, node


@st.composite
def scenarios(draw):
    """Mostly other sizes, which reach the checks; now and then nonsense, which must not."""
    tables = draw(st.sampled_from(BASES))
    changes = {}
    for key, value in draw(st.lists(st.sampled_from(list(leaves(tables))), min_size=1, max_size=4)):
        if type(value) in (int, float) and draw(st.integers(0, 7)):
            changes[key] = type(value)(value * draw(st.sampled_from(FACTORS)))
        else:
            changes[key] = draw(st.sampled_from(ODD))
    return assigned(tables, changes, "test")


def strict_lines(result):
    def refuse(constant):
        raise AssertionError(constant)

    if result.exit_code == 2:
        assert (result.stdout, result.stderr.startswith("Error: "), result.stderr.count("\n")) == (
            "",
            True,
            1,
        )
    assert result.exit_code in (0, 1, 2)
    return [json.loads(line, parse_constant=refuse) for line in result.stdout.splitlines()]


@settings(max_examples=EXAMPLES)
@given(scenarios())
def test_any_scenario(tmp_path_factory, tables):
    folder = tmp_path_factory.mktemp("any")
    path, saved = written(folder, tables), folder / "best.toml"
    documents = ("--report", folder / "r.html", "--dxf", folder / "d.dxf", "--lang", "de")
    searched = run("optimise", path, "--json", "--save", saved, *documents)
    for found in strict_lines(searched):
        assert (found["status"] == "pass") == (searched.exit_code == 0) == saved.exists()
        if found["best"]:
            (checked,) = strict_lines(run("check", saved, "--json"))
            assert (checked["status"], checked["fixings"]) == ("pass", found["best"]["fixings"])
    assert run("check", path, *documents).exit_code in (0, 1, 2)


SIZES = st.one_of(
    st.integers(20, 6000).map(str),
    st.sampled_from(["1,2 m", "90 cm", "1.200", "", "0", "-5", "abc", "1e99", "nan"]),
)
ROWS = st.tuples(
    st.text(max_size=6),
    st.sampled_from(["1", "3", "", "0", "2,5"]),
    SIZES,
    SIZES,
    st.sampled_from(["", "1,5", "60", "900"]),
)


@settings(max_examples=EXAMPLES // 2)
@given(st.lists(ROWS, max_size=4), st.sampled_from(["utf-8", "utf-16", "cp1252"]))
def test_any_list(tmp_path_factory, rows, encoding):
    folder = tmp_path_factory.mktemp("any")
    lines = ["Pos;Anzahl;Breite;Höhe;suction_kpa", *(";".join(row) for row in rows)]
    (folder / "list.csv").write_bytes("\n".join(lines).encode(encoding, errors="replace"))
    result = run(
        "schedule", written(folder, BASES[0]), folder / "list.csv", "--json", "--out", folder / "out.xlsx"
    )
    found = strict_lines(result)
    assert (folder / "out.xlsx").exists() == bool(found) == (result.exit_code < 2)
    assert all(row["best"]["utilisation"] <= 0.9 + 1e-9 for row in found if row["status"] == "pass")
