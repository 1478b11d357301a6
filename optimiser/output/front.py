"""The front page: the trade-off, and each of its designs drawn with its checks."""

import html
import os
from pathlib import Path
from typing import Any

import numpy as np

from checks.assessment import within
from optimiser.output.drawing import drawings
from optimiser.output.drawing.svg import svg
from optimiser.output.files import write_text
from optimiser.output.page import rendered
from optimiser.output.wording import METHODS, STATUSES, design_text, front_table, search_text, value_text
from optimiser.results import CheckResult, OptimiseResult, plain, utilisation_text
from optimiser.scenario.base import OBJECTIVES
from optimiser.studies.edge_map import edge_map
from optimiser.studies.plate_map import plate_map

MOST_MAPS = 40
"""The best design and this many more get their maps, which keeps the page of a long front small."""
MOST_SOLVED_EDGE_MAPS = 4
"""As many, for the map over the edge distances where each of its cells takes a solve."""


def plot_front(result: OptimiseResult, path: str | os.PathLike[str]) -> None:
    """Write the front as a page that opens offline. With no passing design it shows the nearest miss."""
    designs = result.front or tuple(filter(None, [result.nearest_miss]))
    first = designs.index(result.best) if result.best in designs else 0
    objectives = [name for name in OBJECTIVES if designs and getattr(designs[0], name) is not None]
    data = {
        "first": first,
        "objectives": objectives,
        "across": next((name for name in result.objectives if name != "utilisation"), "fixings"),
        "up": "utilisation",
        "designs": [
            {"objectives": {name: getattr(design, name) for name in objectives}}
            | {"hover": html.escape(design_text(design), quote=False)}
            | _maps(design, 0 if number == first else number)
            for number, design in enumerate(designs)
        ],
    }
    lead = [f"Best: {design_text(result.best)}."] if result.best else []
    page = rendered(
        "front.html",
        title=result.scenario.title or Path(result.scenario.source).name,
        intro=[*lead, *result.notes, search_text(result)],
        heading="The trade-off" if result.best else "The nearest miss",
        table=front_table(designs, result),
        designs=[_card(design) for design in designs],
        data=plain(data),
    )
    write_text(path, page)


def _card(design: CheckResult) -> dict[str, Any]:
    plate = design.plate.checks if design.plate else {}
    checks = {name: (value, name == design.governing) for name, value in design.checks.items()}
    return {
        "status": design.status,
        "verdict": STATUSES[design.status].upper(),
        "summary": design_text(design),
        "method": f"{METHODS.get(design.method, design.method)}; {design.scenario.rules} rules",
        "drawings": [{"svg": svg(drawing), "captions": drawing.captions} for drawing in drawings(design)],
        "verified": bool(plate),
        "checks": [
            {
                "name": name,
                "governs": governs,
                "own": _bar(value),
                "plate": name in plate and _bar(plate[name]),
            }
            for name, (value, governs) in checks.items()
        ],
        "choices": [(key, value_text(value)) for key, value in design.design.items()],
        "notes": list(dict.fromkeys(design.notes)),
    }


def _bar(utilisation: float) -> dict[str, Any]:
    percent = round(100 * min(utilisation, 1), 1)
    return {"text": utilisation_text(utilisation), "percent": percent, "fails": not within(utilisation)}


def _maps(design: CheckResult, rank: int) -> dict[str, Any]:
    maps = {}
    if rank < MOST_MAPS and (solved := plate_map(design)) is not None:
        maps["plate"] = solved._asdict()
    if rank < (MOST_SOLVED_EDGE_MAPS if design.method == "plate" else MOST_MAPS) and (
        found := edge_map(design)
    ):
        passes = found.covered & within(found.utilisation)
        maps["edges"] = {
            "x_key": found.keys[0].removeprefix("layout."),
            "y_key": found.keys[1].removeprefix("layout."),
            "x": found.axes[0],
            "y": found.axes[1],
            "at": [design.design[key] for key in found.keys],
            "utilisation": np.where(passes, found.utilisation, np.nan).round(3),
            "lowest": found.utilisation.min(where=passes, initial=0.9),
            "status": np.where(passes, "pass", np.where(found.covered, "fail", "not_covered")),
            "hint": f"For the selected design with all else held, by {METHODS[design.method]}.",
        }
    return maps
