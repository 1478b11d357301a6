"""A design as a scenario of its own, for `check`."""

import os

from optimiser.output.files import write_text
from optimiser.results import CheckResult
from optimiser.scenario.base import FORMAT


def save(result: CheckResult, path: str | os.PathLike[str]) -> None:
    """Write a design as a scenario for which `check` gives the same result."""
    write_text(path, scenario_text(result))


def scenario_text(result: CheckResult) -> str:
    import tomli_w

    tables = {"format": FORMAT, **result.scenario.fixed(result.design, result.method).data}
    return "# One design, saved by panelfix. `panelfix check` verifies it.\n" + tomli_w.dumps(tables)
