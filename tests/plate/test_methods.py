"""The plate model as users meet it: `method`, its limits, its searches."""

import random

import numpy as np
import pytest
from pytest import approx

from benchmarks.panels import random_panel
from checks.plate import mesh
from checks.tables import read_rows
from optimiser import check, load, optimise, save
from optimiser.problems.plate import PlateProblem
from optimiser.studies.plate_map import plate_map
from tests.scenarios import REVEAL, changed, every_check, panel, pareto, shipped

SOFT = {"substructure": {"span_mm": 1400, "inertia_mm4": 40000}}
SMALL_SPACE = {"columns": [2, 3], "rows": [2, 3, 4], "edge_x_mm": [80, 200], "edge_y_mm": [90, 220]}


def plate(**changes):
    return check(panel(method="plate", **changes))


def test_the_reactions_add_up_to_the_load_and_free_lines_equal_their_grid():
    grid, free = plate(), plate(layout={"x_mm": [100, 600, 1100], "y_mm": [150, 650, 1150, 1650]})
    assert sum(grid.values["reactions_kn"]) == approx(1.5 * 1.2 * 1.8)
    assert (free.checks, free.fixings, free.method) == (approx(grid.checks), 12, "plate")


def test_unsymmetric_lines_obey_the_lever_rule():
    result = plate(layout={"x_mm": [100, 900], "y_mm": [300, 1300]}, substructure__symmetric=True)
    reactions = np.reshape(result.values["reactions_kn"], (2, 2))
    assert (reactions[:, 1].sum(), reactions[1].sum()) == approx((3.24 * 500 / 800, 3.24 * 600 / 1000))
    assert result.values["shear_kn"] == approx(1.35 * 0.648 * 500 / 800)


def test_the_model_gives_the_four_fixing_tables():
    """On a square of 1 m, where the tables' mesh and our patch are alike. They print three decimals."""
    rows = [
        r
        for r in read_rows("facade/four_point.csv")
        if r["aspect"] in ("1", "1.0", "1.00") and r["edge_x_ratio"] == r["edge_y_ratio"]
    ]
    assert len(rows) == 6
    for row in rows[:5]:  # The tables' audit lists the last cell, at 0.30, as too high.
        edge_mm = 1000 * float(row["edge_x_ratio"])
        layout = {"columns": 2, "rows": 2, "edge_x_mm": edge_mm, "edge_y_mm": edge_mm}
        found = plate(
            layout=layout, panel__width_mm=1000, panel__height_mm=1000, substructure__symmetric=True
        ).values
        assert found["moment_support_nm_m"] / (1500 * 1.15) == approx(float(row["alpha_support"]), rel=0.05)
        assert float(row["alpha_field"]) < 0.03 or found["moment_field_nm_m"] / 1500 == approx(
            float(row["alpha_field"]), rel=0.02
        )


@pytest.mark.parametrize(
    ("base", "key", "on", "beyond", "named"),
    [
        ({}, "panel__thickness_mm", 100, 101, "over the thickness"),
        ({"panel__width_mm": 1400}, "layout__edge_x_mm", 300, 301, "overhang in x"),
        ({"fixing__mounting": "flush_clip"}, "panel__width_mm", 2600, 2601, "flush mounting"),
        ({}, "layout__edge_y_mm", 15, 14, "edge distance"),
    ],
)
def test_a_limit_is_inclusive_and_named(base, key, on, beyond, named):
    assert plate(**base, **{key: on}).status != "not_covered"
    result = plate(**base, **{key: beyond})
    assert result.status == "not_covered"
    assert any(named in note for note in result.notes)


def test_a_model_past_its_size_is_refused_before_meshing(monkeypatch):
    monkeypatch.delattr(mesh, "Mesh")
    size = {"panel__width_mm": 6000, "panel__height_mm": 6000, "layout__columns": 23, "layout__rows": 22}
    result = plate(**size)
    assert result.status == "not_covered"
    assert any("size of the plate model" in note for note in result.notes)


@pytest.mark.parametrize(
    "changes", [SOFT, {"reveal": REVEAL}, {"panel__thermal_bowing": True}, {"panel__orientation": "soffit"}]
)
def test_each_further_action_raises_the_largest_force(changes):
    assert plate(**changes).values["tension_max_kn"] > plate().values["tension_max_kn"]


def test_auto_shows_both_figures_and_turns_to_the_model_beyond_the_tables():
    verified = check(panel(method="auto"))
    assert (verified.method, verified.checks) == ("tables", check(panel()).checks)
    assert verified.plate.checks == {name: approx(plate().checks[name]) for name in verified.plate.checks}
    beyond = check(panel(method="auto", layout__columns=2))
    assert (beyond.method, beyond.checks) == ("plate", plate(layout__columns=2).checks)
    assert all(
        any(words in note for note in beyond.notes) for words in ("Beyond the tables", "not on the Merkblatt")
    )


def overrated():
    """Soft profiles and close rows, where the elastic tables are known to be too low."""
    layout = {"columns": 2, "rows": [6, 7], "edge_x_mm": [60, 100], "edge_y_mm": [50, 90]}
    size = {"panel__width_mm": 700, "panel__height_mm": 2000, "panel__bending_design_mpa": 6.8}
    return panel(layout=layout, substructure={"span_mm": 1200, "inertia_mm4": 83000}, **size)


def test_a_design_that_the_model_rejects_never_wins():
    by_tables = optimise(overrated()).best
    rechecked = check(changed(overrated(), method="auto", **by_tables.design))
    assert (rechecked.status, rechecked.plate.utilisation > 1) == ("fail", True)
    found = optimise(changed(overrated(), method="auto"))
    assert all(design.plate is None or design.plate.utilisation <= 1 for design in found.front)
    assert any("passed over" in note for note in found.notes)


@pytest.mark.parametrize("method", ["auto", "plate"])
@pytest.mark.parametrize("seed", range(4))
def test_exact_equals_a_plain_loop_over_check(method, seed):
    tables = changed(random_panel(seed, elastic=seed % 2 == 1), method=method, layout=SMALL_SPACE)
    found = optimise(tables, engine="exact")
    every = every_check(changed(tables, method=found.best.method, verify=True) if found.best else tables)
    assert found.proven
    assert [(r.fixings, round(r.utilisation, 8)) for r in found.front] == pareto(every, found.objectives)


@pytest.mark.parametrize("seed", range(12))
def test_no_solve_undercuts_its_bounds(seed):
    rng = random.Random(seed)
    tables = changed(
        random_panel(seed, elastic=seed % 2 == 1), method="plate", layout__end_span_ratio_y=[0.7, 1.2]
    )
    problem = PlateProblem(load(tables | ({"reveal": REVEAL} if seed % 3 == 0 else {})))
    solved = 0
    while solved < 5:
        point = tuple(rng.randrange(min(len(variable.values), 25)) for variable in problem.variables)
        if found := problem.solved(point).checks:
            solved += 1
            bounds = problem.bounds(tuple(map(np.array, point))).checks
            assert all(bounds[name] <= value + 1e-9 for name, value in found.items())


@pytest.mark.parametrize("name", ["hpl-riveted-6", "hpl-riveted-8", "plank"])
def test_products_outside_the_tables_get_a_layout_that_saves_and_checks(name, tmp_path):
    found = optimise(shipped(name), front=False)
    assert (found.best.method, found.proven) == ("plate", False)
    save(found.best, tmp_path / "best.toml")
    assert check(tmp_path / "best.toml").to_dict() == found.best.to_dict()


@pytest.mark.parametrize("engine", ["scipy", "optuna"])
def test_unequal_spacings_do_at_least_as_well_as_equal_ones(engine):
    layout = {
        "columns": 2,
        "rows": [4, 5],
        "edge_x_mm": 100,
        "edge_y_mm": {"min": 50, "max": 120, "step": 10},
    }
    tables = panel(method="plate", layout=layout, panel__width_mm=600)
    unequal = changed(tables, layout__end_span_ratio_y={"min": 0.7, "max": 1.1, "step": 0.05})
    found = optimise(unequal, engine=engine, trials=30, front=False)
    assert not found.proven
    assert found.best.utilisation < optimise(tables).best.utilisation
    lines = found.best.values["y_mm"]
    assert lines == approx([1800 - line for line in reversed(lines)])


def test_the_maps_show_the_figures_of_the_verdict():
    result = plate()
    found = plate_map(result)
    assert np.abs(found.deflection_mm).max() == approx(result.values["deflection_mm"], abs=1e-4)
    assert max(fixing["force_kn"] for fixing in found.fixings) == result.values["tension_max_kn"]
    assert plate_map(check(panel())) is None
