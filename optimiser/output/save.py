"""A design as a scenario of its own, for `check`."""

import os
from typing import Any

from optimiser.output.files import write_text
from optimiser.results import CheckResult
from optimiser.scenario.base import FORMAT, assigned


def save(result: CheckResult, path: str | os.PathLike[str]) -> None:
    """Write a design as a scenario for which `check` gives the same result."""
    write_text(path, scenario_text(result))


def scenario_text(result: CheckResult) -> str:
    import tomli_w

    return "# One design, saved by panelfix. `panelfix check` verifies it.\n" + tomli_w.dumps(
        fixed_tables(result)
    )


def fixed_tables(result: CheckResult) -> dict[str, Any]:
    """The scenario's tables with the design's values, and with the method that gave the verdict."""
    scenario = result.scenario
    values = {**result.design, "sweep": None, "format": None}
    if "method" in type(scenario).model_fields:
        verified = result.method == "tables" and scenario.study is not None
        values |= {"method": result.method, "verify": verified or None}
    return {"format": FORMAT} | assigned(scenario.data, values, scenario.source)
