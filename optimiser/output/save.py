"""A design as a scenario of its own, for `check`."""

import os
import re
from collections.abc import Mapping
from typing import Any

from optimiser.output.files import write_text
from optimiser.results import CheckResult, plain
from optimiser.scenario.base import FORMAT


def save(result: CheckResult, path: str | os.PathLike[str]) -> None:
    """Write a design as a scenario for which `check` gives the same result."""
    tables = {"format": FORMAT, **result.scenario.fixed(result.design, result.method).data}
    write_text(path, "# One design, saved by panelfix. `panelfix check` verifies it.\n" + toml_text(tables))


def toml_text(tables: Mapping[str, Any]) -> str:
    import tomli_w

    # A list on one line. tomli-w escapes every line break within text, so those left are its own.
    text = tomli_w.dumps(_stated(plain(tables)))
    return re.sub(r"= \[\n((?: {4}[^{\[ ].*,\n)+)\]", lambda found: f"= [{_one_line(found[1])}]", text)


def _one_line(items: str) -> str:
    return " ".join(item.strip() for item in items.split("\n")).removesuffix(", ")


def _stated(node: Any) -> Any:
    """Tables given through the API may hold None for a key that is left out, which TOML cannot."""
    if isinstance(node, dict):
        return {key: _stated(value) for key, value in node.items() if value is not None}
    return list(map(_stated, node)) if isinstance(node, list) else node
