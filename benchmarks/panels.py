"""Seeded random panels across the three materials, for benchmarks, audits and property tests."""

import random
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from optimiser import example, load
from optimiser.problems.facade import FacadeProblem
from optimiser.scenario.facade import FacadeScenario
from optimiser.search.problem import Block, Problem

MATERIALS = {
    # thicknesses, modulus, unit weight, design strength
    "porcelain": ((10, 12, 14), (50_000, 70_000), 25, (18, 26)),
    "fibre_cement": ((8, 10, 12), (12_000, 15_000), 18, (8, 14)),
    "hpl": ((10, 13), (9_000, 11_000), 14.5, (25, 40)),
}
MOUNTINGS = ("standoff", "flush_clip", "face_fixed")
FULL_SPACE = {
    "columns": {"min": 2, "max": 8},
    "rows": {"min": 2, "max": 8},
    "edge_x_mm": {"min": 50, "max": 300, "step": 5},
    "edge_y_mm": {"min": 50, "max": 300, "step": 5},
}
"""127,449 layouts."""


def shipped(name: str, **tables: Any) -> dict[str, Any]:
    """A shipped scenario, with these of its top-level keys replaced."""
    return tomllib.loads(example(name)) | tables


def facade(tables: Mapping[str, Any]) -> FacadeScenario:
    scenario = load(tables)
    assert isinstance(scenario, FacadeScenario)
    return scenario


def random_panel(seed: int, *, mounting: str | None = None, elastic: bool = False) -> dict[str, Any]:
    """The tables of a scenario, by the Merkblatt's tables alone."""
    rng = random.Random(seed)
    material = rng.choice(list(MATERIALS))
    thicknesses, moduli, weight, strengths = MATERIALS[material]
    tables: dict[str, Any] = {
        "method": "tables",
        "panel": {
            "material": material,
            "width_mm": 10 * rng.randint(50, 180),
            "height_mm": 10 * rng.randint(60, 300),
            "thickness_mm": rng.choice(thicknesses),
            "elastic_modulus_mpa": 1000 * round(rng.uniform(*moduli) / 1000),
            "unit_weight_kn_m3": weight,
            "bending_design_mpa": round(rng.uniform(*strengths), 1),
        },
        "wind": {"suction_kpa": round(rng.uniform(0.5, 2.2), 2)},
        "fixing": {
            "mounting": mounting or rng.choice(MOUNTINGS),
            "tension_design_kn": round(rng.uniform(0.7, 1.8), 2),
            "shear_design_kn": round(rng.uniform(1.2, 2.2), 2),
        },
        "layout": dict(FULL_SPACE),
    }
    if elastic:
        span_mm, inertia_mm4 = 100 * rng.randint(6, 14), 1000 * rng.randint(30, 300)
        tables["substructure"] = {"span_mm": span_mm, "inertia_mm4": inertia_mm4}
    return tables


class Unpruned(FacadeProblem):
    """The same checks on every layout of the space: full enumeration."""

    def blocks(self) -> Iterator[Block]:
        return Problem.blocks(self)

    def exact_effort(self) -> float:
        return self.size
