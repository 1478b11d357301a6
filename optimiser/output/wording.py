"""The phrases that the terminal, the front page and the report share."""

from collections.abc import Sequence
from typing import Any

from checks.message import Message
from optimiser.results import CheckResult, OptimiseResult, utilisation_text

STATUSES = {"pass": "pass", "fail": "fail", "not_covered": "not covered"}
METHODS = {
    "tables": Message("the Merkblatt's tables"),
    "plate": Message("the plate model, not the Merkblatt's tables"),
    "ec5": Message("method A of DIN EN 1995-1-1 with its German annex"),
}
_DERIVED = ("substructure.profiles",)


def printable(text: str) -> str:
    """Users' text without the control characters that would steer a terminal or break a line."""
    return "".join(character if character.isprintable() else " " for character in text)


def design_text(result: CheckResult) -> str:
    parts = [f"{result.fixings} fixings"]
    if result.profiles is not None:
        parts.append(f"{result.profiles} profiles")
    if result.cost is not None:
        parts.append(f"cost {result.cost:.2f}")
    if result.utilisation is not None:
        parts.append(f"utilisation {utilisation_text(result.utilisation)} ({result.governing})")
    if result.plate is not None:
        parts.append(f"{utilisation_text(result.plate.utilisation)} in the plate model")
    return ", ".join(parts)


def search_text(result: OptimiseResult) -> str:
    proof = "The result is proven" if result.proven else "The result is not proven"
    return f"{proof}: engine {result.engine}, {result.evaluations:,} evaluations for {result.size:,} designs."


def value_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.{2 if abs(value) >= 10 else 3}f}".rstrip("0").rstrip(".")
    if isinstance(value, list | tuple):
        return ", ".join(map(value_text, value))
    if isinstance(value, bool):
        return str(value).lower()
    return "-" if value is None else str(value)


def front_table(designs: Sequence[CheckResult], search: OptimiseResult) -> list[list[str]]:
    """A header and a row for each design, with the design values in which they differ."""
    counts = [name for name in ("fixings", "profiles", "cost") if name in ("fixings", *search.objectives)]
    keys = [
        key
        for key in dict.fromkeys(key for result in designs for key in result.design)
        if key not in _DERIVED
        and any(result.design.get(key) != designs[0].design.get(key) for result in designs)
    ]
    header = ["", *counts, "utilisation", "governing"]
    rows = [[*header, *(key.removeprefix("layout.").removeprefix("reveal.") for key in keys)]]
    for result in designs:
        row = [
            "best" if result is search.best else "",
            *(value_text(getattr(result, name)) for name in counts),
        ]
        row += [utilisation_text(result.utilisation, 3), result.governing or ""]
        rows.append(row + [value_text(result.design.get(key)) for key in keys])
    return rows
