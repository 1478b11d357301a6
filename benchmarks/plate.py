"""The plate model's speed and memory, and the fixings that it saves."""

import random
import statistics
import tempfile
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from benchmarks.measuring import Row, best_time_s, panelfix, saved
from benchmarks.panels import random_panel, shipped
from benchmarks.plate_reference import ReferencePlate
from checks.plate.mesh import Side, mesh
from checks.plate.response import Model, respond
from optimiser import check, load, optimise


def measure() -> Iterator[Row]:
    yield _one_solve()
    yield from _searches()
    yield _savings("panels of 0.5-1.8 × 0.6-3 m", _standoff)
    yield _savings("slabs of 1.2-1.8 × 2-3.6 m", _slab)
    yield _memory()


def _afresh(work: Any) -> None:
    respond.cache_clear()
    mesh.cache_clear()
    work()


def _one_solve() -> Row:
    x, y = Side(1.2, (0.15, 0.6, 1.05)), Side(2.4, (0.2, 0.7, 1.2, 1.7, 2.2))
    ours = best_time_s(partial(_afresh, partial(respond, Model(x, y, 0.2))))
    theirs = best_time_s(lambda: ReferencePlate(mesh(x), mesh(y), 0.2).solve(), 2)
    measured = f"{theirs / ours:.0f} times ({1000 * ours:.1f} ms)"
    work = f"one solve of 1.2 × 2.4 m on 15 fixings, {x.unknowns * y.unknowns:,} unknowns"
    return Row(
        work, "scikit-fem's `ElementQuadBFS`, same mesh", "10 times faster", measured, theirs / ours >= 10
    )


def _standoff(seed: int) -> dict[str, Any]:
    return random_panel(seed, mounting="standoff")


def _in_solves(tables: Mapping[str, Any]) -> float:
    """A solve is the check of the search's own winner or nearest miss, with nothing recalled."""
    scenario = load(tables)
    found = optimise(scenario)
    shown = found.best or found.nearest_miss
    assert shown is not None
    solve_s = best_time_s(partial(_afresh, partial(check, scenario.fixed(shown.design, "plate"))))
    return best_time_s(partial(_afresh, partial(optimise, scenario)), 2) / solve_s


def _searches() -> Iterator[Row]:
    for work, change in (("", {}), (", where nothing passes", {"wind": {"suction_kpa": 40}})):
        solves = [_in_solves(_standoff(seed) | {"method": "plate"} | change) for seed in range(20)]
        measured = f"median {statistics.median(solves):.0f}, at most {max(solves):.0f}"
        yield Row(
            f"a plate search with its front{work}, 20 panels",
            "one solve",
            "at most 100",
            measured,
            max(solves) <= 100,
        )


def _slab(seed: int) -> dict[str, Any]:
    """The largest formats on sale. A small panel needs four or six fixings by either method."""
    tables, rng = _standoff(seed), random.Random(-seed)
    tables["panel"] |= {"width_mm": 10 * rng.randint(120, 180), "height_mm": 10 * rng.randint(200, 360)}
    return tables


def _savings(name: str, panel: Callable[[int], dict[str, Any]]) -> Row:
    totals = {"tables": 0, "plate": 0}
    for seed in range(20):
        found = {method: optimise(panel(seed) | {"method": method}, front=False).best for method in totals}
        if all(found.values()):
            totals = {method: totals[method] + best.fixings for method, best in found.items() if best}
    saving = 100 * (1 - totals["plate"] / totals["tables"])
    measured = f"{saving:.0f} % ({totals['plate']} for {totals['tables']})"
    return Row(
        f"fixings of 20 stand-off {name} by the plate model",
        "the guarded tables",
        "17 % fewer",
        measured,
        saving >= 17,
    )


def _memory() -> Row:
    tables = shipped("porcelain", method="plate", substructure={"span_mm": 1000, "inertia_mm4": 83000})
    tables["panel"] |= {"width_mm": 3000, "height_mm": 6000}
    tables["layout"] = {"x_mm": [90 + 310 * n for n in range(10)], "y_mm": [100 + 300 * n for n in range(20)]}
    with tempfile.TemporaryDirectory() as folder:
        run = panelfix("check", saved(folder, "large.toml", tables))
    work = "3 × 6 m on 200 fixings, without symmetry, on elastic profiles"
    return Row(work, "", "under 1 GB", f"{run.megabytes:.0f} MB, {run.seconds:.1f} s", run.megabytes < 1024)
