"""What a check and a search return, and their JSON."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checks.assessment import within
from optimiser.scenario.base import FORMAT, Scenario


class Item(NamedTuple):
    """A line of the parts list."""

    name: str
    quantity: float
    unit: str
    """Empty for pieces."""
    cost: float | None = None
    """Of the whole line, where there are prices."""


def summed_items(items: Iterable[Item]) -> tuple[Item, ...]:
    """One line for each name, and none for what is not needed."""
    sums: dict[str, Item] = {}
    for item in items:
        if (before := sums.get(item.name)) is not None:
            cost = None if item.cost is None else item.cost + (before.cost or 0)
            item = item._replace(quantity=item.quantity + before.quantity, cost=cost)
        sums[item.name] = item
    return tuple(item for item in sums.values() if item.quantity)


@dataclass(frozen=True, kw_only=True)
class Verification:
    """The plate model's second opinion on a design of the tables."""

    utilisation: float
    checks: Mapping[str, float]
    values: Mapping[str, Any]
    workings: Mapping[str, Any] = field(default_factory=dict, repr=False)


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    """The verdict on one design."""

    status: Literal["pass", "fail", "not_covered"]
    utilisation: float | None
    """The highest check. None where the design is not covered; infinite where nothing resists a load."""
    governing: str | None
    fixings: int
    profiles: int | None = None
    cost: float | None = None
    design: Mapping[str, Any]
    """Every design value under its dotted key."""
    checks: Mapping[str, float]
    values: Mapping[str, Any]
    method: str
    notes: tuple[str, ...] = ()
    plate: Verification | None = None
    parts: Mapping[str, "CheckResult"] = field(default_factory=dict)
    """A building's walls, by name."""
    items: tuple[Item, ...] = ()
    """The parts list."""
    workings: Mapping[str, Any] = field(default_factory=dict, repr=False)
    """Intermediate figures for the report. Their names may change between releases."""
    scenario: Scenario = field(repr=False, compare=False)
    """As it was given, so it may hold choices. `design` says which were taken."""

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        always = ("status", "utilisation", "governing", "fixings", "profiles", "design", "checks", "values")
        data = {"format": FORMAT} | {name: getattr(self, name) for name in (*always, "method", "notes")}
        if self.cost is not None:
            data["cost"] = self.cost
        if self.plate is not None:
            data["plate"] = {name: getattr(self.plate, name) for name in ("utilisation", "checks", "values")}
        if self.parts:
            data["parts"] = self.parts
        return plain(data)


@dataclass(frozen=True, kw_only=True)
class OptimiseResult:
    """The outcome of a search."""

    best: CheckResult | None
    front: tuple[CheckResult, ...]
    """The passing designs that no other beats in every objective."""
    nearest_miss: CheckResult | None
    """With no passing design: the covered one of lowest utilisation."""
    engine: str
    proven: bool
    """Whether no design of the space can be better."""
    evaluations: int
    objectives: tuple[str, ...]
    size: int
    """The number of designs in the space."""
    space: Mapping[str, tuple[Any, ...]] = field(default_factory=dict, repr=False)
    """The values of each design value that has more than one."""
    seed: int = 0
    notes: tuple[str, ...] = ()
    scenario: Scenario = field(repr=False, compare=False)

    @property
    def passed(self) -> bool:
        return self.best is not None

    @property
    def status(self) -> Literal["pass", "infeasible"]:
        return "pass" if self.passed else "infeasible"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        names = ("status", "best", "front", "nearest_miss", "engine", "proven", "evaluations", "notes")
        return plain({"format": FORMAT} | {name: getattr(self, name) for name in names})


def plain(value: Any) -> Any:
    """As JSON's own types. A number that is not finite becomes None."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or type(value) is int:
        return value
    if isinstance(value, str):
        return str(value)
    if isinstance(value, dict | Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, CheckResult):
        return value.to_dict()
    return plain(value.tolist()) if hasattr(value, "tolist") else value


def utilisation_text(utilisation: float | None, decimals: int = 2) -> str:
    """Rounded to the nearest, except that a failing figure never reads as 1."""
    if utilisation is None or not math.isfinite(utilisation):
        return "-" if utilisation is None else "∞"
    if not within(utilisation):
        utilisation = max(utilisation, 1 + 10**-decimals)
    return f"{utilisation:.{decimals}f}"


@dataclass(frozen=True)
class Utilisation:
    """A utilisation among the values of a `Message`. A report writes it with its own decimal mark."""

    value: float | None
    decimals: int = 2

    def __format__(self, _: str) -> str:
        return utilisation_text(self.value, self.decimals)
