"""Scenarios and helpers that many tests share."""

import itertools
import json
import tomllib
from pathlib import Path

import tomli_w
from click.testing import CliRunner

import optimiser
from benchmarks import panels
from optimiser.cli import main
from optimiser.scenario.base import assigned

EXAMPLES = Path(__file__).parent / "data" / "examples"

PANEL = {
    "method": "tables",
    "panel": {
        "material": "porcelain",
        "width_mm": 1200,
        "height_mm": 1800,
        "thickness_mm": 12,
        "elastic_modulus_mpa": 70000,
        "unit_weight_kn_m3": 25,
        "bending_design_mpa": 22.22,
    },
    "wind": {"suction_kpa": 1.0},
    "fixing": {"mounting": "standoff", "tension_design_kn": 1.56, "shear_design_kn": 1.39},
    "layout": {"columns": 3, "rows": 4, "edge_x_mm": 100, "edge_y_mm": 150},
}
"""Spans of 0.5 m both ways, with overhangs of 0.2 and 0.3 spans: nodes of the tables."""

REVEAL = {
    "width_mm": 250,
    "angles": 4,
    "angle": {"thickness_mm": 6, "width_mm": 50, "b1_mm": 40, "b2_mm": 40, "torque_nm": 4},
}
SPACE = {"columns": [2, 3, 4], "rows": [2, 3, 4, 5], "edge_x_mm": [60, 120, 180], "edge_y_mm": [60, 130, 200]}


def changed(tables, **changes):
    """`panel__width_mm=900` sets that dotted key, and None removes one."""
    return assigned(tables, {key.replace("__", "."): value for key, value in changes.items()}, "test")


def panel(**changes):
    return changed(PANEL, **changes)


def published(name, **changes):
    return changed(tomllib.loads((EXAMPLES / f"{name}.toml").read_text()), **changes)


def shipped(name, **changes):
    return changed(panels.shipped(name), **changes)


def written(folder, tables, name="scenario.toml"):
    path = folder / name
    path.write_text(tomli_w.dumps(tables), encoding="utf-8")
    return path


def run(*arguments):
    """The command line in this process. A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def json_lines(*arguments):
    return [json.loads(line) for line in run(*arguments, "--json").stdout.splitlines()]


def every_check(tables):
    """The plain loop: `check` on each design of the space."""
    scenario = optimiser.load(tables)
    choices = {key: stated.values for key, stated in scenario.choices().items()}
    for values in itertools.product(*choices.values()):
        yield optimiser.check(scenario.with_values(dict(zip(choices, values, strict=True))))


def pareto(results, objectives):
    """The points of the passing results that no other beats, rounded for comparison."""
    points = {tuple(round(getattr(r, name), 8) for name in objectives) for r in results if r.passed}
    return sorted(
        p
        for p in points
        if not any(q != p and all(map(float.__le__, map(float, q), map(float, p))) for q in points)
    )
