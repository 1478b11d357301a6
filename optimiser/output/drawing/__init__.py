"""Drawings of a design. Each kind of scenario has a module here with `draw(result)`."""

import importlib

from optimiser.output.drawing.shapes import Drawing
from optimiser.results import CheckResult


def drawings(result: CheckResult) -> list[Drawing]:
    return importlib.import_module(f"optimiser.output.drawing.{result.scenario.kind}").draw(result)
