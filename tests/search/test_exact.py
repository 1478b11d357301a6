"""The exact engine against a plain loop over `check`, and each pruning rule against full enumeration."""

import random

import pytest

from benchmarks.panels import Unpruned, random_panel
from optimiser import load, optimise
from optimiser.problems.facade import FacadeProblem
from optimiser.problems.many_search import winners
from optimiser.search.problem import every_point
from optimiser.search.settings import Settings
from optimiser.studies.solve import solve
from tests.scenarios import REVEAL, SPACE, changed, every_check, panel, pareto


@pytest.mark.parametrize("seed", range(12))
def test_exact_equals_a_plain_loop_over_check(seed):
    tables = changed(random_panel(seed, elastic=seed % 2 == 0), layout=SPACE)
    every, found = list(every_check(tables)), optimise(tables, engine="exact")
    assert found.proven
    assert [(r.fixings, round(r.utilisation, 8)) for r in found.front] == pareto(every, found.objectives)
    if covered := [r for r in every if r.checks and (r.passed or not found.passed)]:
        expected = min(
            covered,
            key=lambda r: (
                r.fixings * r.passed,
                sorted((round(value, 8) for value in r.checks.values()), reverse=True),
                r.profiles,
                -r.values["edge_x_mm"],
                -r.values["edge_y_mm"],
            ),
        )
        assert (found.best or found.nearest_miss).design == expected.design


def varied_panel(seed):
    """With every kind of variable and objective in turn."""
    rng, tables = random.Random(seed), random_panel(seed, elastic=seed % 2 == 0)
    tables["layout"] |= {
        f"edge_{axis}_mm": {"min": 40, "max": 280, "step": rng.choice([20, 30])} for axis in "xy"
    }
    tables["prices"] = {"fixing": 4, "angle": 3, "profile_per_m": rng.choice([0, 11])}
    tables["search"] = {
        "objectives": rng.sample(["fixings", "utilisation", "profiles", "cost"], rng.randint(1, 3))
    }
    if seed % 4 == 0:
        tables["substructure"] |= {"profiles": [2, 3, 4], "max_profile_spacing_mm": 900}
    if seed % 5 == 0:
        ratios = {"min": 0.05, "max": 0.4, "step": 0.05}
        tables |= {
            "layout": {"overhang_ratio_x": ratios, "overhang_ratio_y": ratios},
            "limits": {"min_edge_mm": 45},
        }
    if seed % 7 == 0:
        tables["search"] |= {"max_fixings": 14, "max_utilisation": 0.8}
    return tables


def outcome(result):
    return [design and design.design for design in (result.best, result.nearest_miss, *result.front)]


@pytest.mark.parametrize("seed", range(45))
def test_pruning_loses_no_design_of_the_front_and_no_nearest_miss(seed):
    tables = varied_panel(seed)
    if seed % 3 == 0:
        angle = REVEAL["angle"] | {"thickness_mm": [4, 6, 8], "torque_nm": [4, 10]}
        tables["reveal"] = {
            "width_mm": 150,
            "angles": [2, 4, 6],
            "angle": angle,
            "position": ["side", "head"][seed % 2],
        }
        tables["reveal"] |= {"end_distance_mm": [60, 150, 400]} if seed % 9 == 0 else {}
    scenario = load(tables)
    full = solve(Unpruned(scenario), Settings(engine="exact"))
    assert full.evaluations == full.size
    assert outcome(optimise(scenario)) == outcome(full)
    assert outcome(optimise(scenario, front=False))[:2] == outcome(full)[:2]


@pytest.mark.parametrize("seed", range(25))
def test_many_panels_at_once_have_the_winners_of_full_enumeration(seed):
    rng, tables = random.Random(seed), varied_panel(seed)
    scenarios = [
        load(
            changed(
                tables,
                panel__width_mm=rng.randint(300, 2000),
                panel__height_mm=rng.randint(300, 3000),
                wind__suction_kpa=rng.uniform(0.3, 2.5),
            )
        )
        for _ in range(6)
    ]
    together = winners([FacadeProblem(scenario) for scenario in scenarios])
    alone = [solve(Unpruned(scenario), Settings(engine="exact")).best for scenario in scenarios]
    assert [best and best.design for best in together] == [best and best.design for best in alone]


def test_blocks_are_bounded_and_cover_the_space_once():
    sizes = [points[0].size * points[1].size * points[2].size for points in every_point([7, 30, 11], 100)]
    assert (max(sizes) <= 100, sum(sizes)) == (True, 7 * 30 * 11)


def test_the_objective_moves_to_the_head_and_the_front_keeps_its_order():
    fewest, lowest = optimise(panel(layout=SPACE)), optimise(panel(layout=SPACE), objective="utilisation")
    assert lowest.front == fewest.front
    assert (fewest.best, lowest.best) == (fewest.front[0], fewest.front[-1])


def test_with_nothing_passing_it_names_the_nearest_miss_the_limits_and_what_to_relax():
    result = optimise(panel(layout=SPACE, fixing__shear_design_kn=0.4))
    assert (result.status, result.best, result.front) == ("infeasible", None, ())
    assert result.nearest_miss.checks["fixing.shear"] == pytest.approx(1.35 * 0.648 / 2 / 0.4)
    assert all(any(words in note for note in result.notes) for words in ("nearest miss", "Relax", "shut out"))
