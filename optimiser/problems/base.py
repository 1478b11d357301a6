"""A scenario as a problem: its choices are the variables, and its checks the constraints."""

import json
import math
from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeAlias, TypeGuard, TypeVar

import numpy as np

from checks.arrays import Real
from checks.assessment import Assessment, Limit, violation, within
from checks.message import Message
from optimiser.errors import InputError
from optimiser.results import CheckResult
from optimiser.scenario.base import OBJECTIVES, Scenario
from optimiser.scenario.fields import Choices, one_of, shown
from optimiser.search.problem import Point, Points, Problem, Scores, Variable, stack

Design: TypeAlias = Mapping[str, Any]
"""Design values by dotted key: one value each, or arrays that broadcast."""

_Scenario = TypeVar("_Scenario", bound=Scenario)
_FIXINGS = Message("the number of fixings (search.max_fixings)")
_MORE_FIXINGS = Message("Raise search.max_fixings.")


class DesignProblem(Problem, Generic[_Scenario]):
    def __init__(self, scenario: _Scenario, objective: str | None = None) -> None:
        self.scenario = scenario
        self.space = self.choices()
        self.max_utilisation = scenario.search.max_utilisation
        self.objectives = self._objectives(objective)

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        return tuple(Variable(key, np.array(stated.values)) for key, stated in self.space.items())

    def choices(self) -> dict[str, Choices]:
        """Every design value, with what a search may choose for it."""
        return self.scenario.choices()

    @abstractmethod
    def assess(self, design: Design) -> Assessment:
        """Every check. The search and the verdict on one design both come from here."""

    @abstractmethod
    def counts(self, design: Design) -> dict[str, Real]:
        """ "fixings" and, where they exist, "profiles" and "cost"."""

    @abstractmethod
    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        """The result of one design, completed by its notes and parts list."""

    def preferences(self, design: Design) -> Sequence[Real]:  # noqa: ARG002
        """See `Scores.preferences`."""
        return ()

    def limits(self, design: Design) -> Sequence[Limit]:
        """The limits alone. Worth overriding where the checks are costly."""
        return self.assess(design).limits

    def remedy(self, check: str) -> Message | None:  # noqa: ARG002
        """What a user can change when this check cannot be met."""
        return None

    def default_objectives(self) -> tuple[str, ...]:
        return ("fixings", "utilisation")

    def digest(self) -> str:
        """Of all that is stated and bears on the result. Stored studies hold it, so it must never change."""
        import hashlib

        left_out = ("title", "project", "format", "sweep")
        stated = {key: value for key, value in self.scenario.data.items() if key not in left_out}
        text = json.dumps([stated, sorted(self.objectives)], sort_keys=True, default=str)
        alike = json.dumps(json.loads(text, parse_int=float))  # 900 and 900.0 are one number.
        return hashlib.sha256(alike.encode()).hexdigest()[:32]

    def design(self, points: Points | Point) -> dict[str, Any]:
        """The values at these positions. A variable without a choice stays one value, which is cheaper."""
        positions: Sequence[Any] = points
        return {
            variable.name: variable.values[position if len(variable.values) > 1 else 0]
            for variable, position in zip(self.variables, positions, strict=True)
        }

    def search_limits(self, counts: Mapping[str, Real]) -> list[Limit]:
        """What binds a search, but not `check`."""
        most = self.scenario.search.max_fixings
        return [] if most is None else [Limit(_FIXINGS, counts["fixings"], high=most, advice=_MORE_FIXINGS)]

    def evaluate(self, points: Points) -> Scores:
        design = self.design(points)
        found, counts = self.assess(design), self.counts(design)
        limits = [*found.limits, *self.search_limits(counts)]
        return Scores(counts, found.checks, violation(limits), self.preferences(design))

    def results(self, points: Sequence[Point]) -> list[CheckResult]:
        """The full verdict on each of these designs, calculated afresh."""
        if not points:
            return []
        count, design = len(points), self.design(stack(points))
        found = self.assess(design)
        groups = (design, self.counts(design), found.checks, found.values, found.workings, found.exists)
        rows = zip(*(_rows(group, count) for group in groups), breaches(found.limits, count), strict=True)
        return [self.describe(row[0], self._result(*row)) for row in rows]

    def _result(
        self,
        design: Design,
        counts: Mapping[str, float],
        checks: Mapping[str, float],
        values: Mapping[str, Any],
        workings: Mapping[str, Any],
        exists: Mapping[str, bool],
        breached: tuple[Message, ...],
    ) -> CheckResult:
        absent = {name for name, applies in exists.items() if not applies}

        def present(figures: Mapping[str, Any]) -> dict[str, Any]:
            return {
                name: value for name, value in figures.items() if name not in absent and math.isfinite(value)
            }

        # A check that is not a number must fail, never vanish.
        applied = {
            name: math.inf if math.isnan(value) else float(value)
            for name, value in checks.items()
            if name not in absent and not breached
        }
        governing = max(applied, key=applied.__getitem__, default=None)
        return CheckResult(
            status="not_covered" if governing is None else "pass" if within(applied[governing]) else "fail",
            utilisation=None if governing is None else applied[governing],
            governing=governing,
            fixings=round(counts["fixings"]),
            profiles=round(counts["profiles"]) if "profiles" in counts else None,
            cost=counts.get("cost"),
            design=design,
            checks=applied,
            values=present(values),
            method=self.method,
            notes=breached,
            workings=present(workings),
            scenario=self.scenario,
        )

    def _objectives(self, head: str | None) -> tuple[str, ...]:
        names = self.scenario.search.objectives or self.default_objectives()
        if head is not None:
            try:
                names = tuple(dict.fromkeys((one_of(OBJECTIVES)(head), *names)))
            except ValueError as error:
                raise InputError(f"objective = {shown(head)}: {error}") from None
        return names

    def refuse_missing_objectives(self) -> None:
        """Raises `InputError` for an objective that these designs do not have."""
        counts = self.counts(self.design((0,) * len(self.variables)))
        for name in self.objectives:
            if name != "utilisation" and name not in counts:
                cause = (
                    "needs a [prices] table" if name == "cost" else "does not apply to this kind of scenario"
                )
                raise InputError(f'{self.scenario.source}: the objective "{name}" {cause}')


def _rows(arrays: Mapping[str, Any], count: int) -> Iterator[dict[str, Any]]:
    """For each of `count` candidates, its own entry of every array, as plain Python values."""
    columns = [_entries(values, count) for values in arrays.values()]
    return (
        dict(zip(arrays, row, strict=True))
        for row in (zip(*columns, strict=True) if columns else [()] * count)
    )


def _entries(values: Any, count: int) -> list[Any]:
    plain = values.tolist() if isinstance(values, np.ndarray | np.generic) else values
    if not isinstance(values, np.ndarray) or not values.ndim:
        return [plain] * count
    return plain * count if len(plain) < count else plain


def breaches(limits: Sequence[Limit], count: int) -> list[tuple[Message, ...]]:
    """For each candidate, a note on each limit that it exceeds."""
    notes: list[tuple[Message, ...]] = [()] * count
    for limit in limits:
        if np.count_nonzero(excess := limit.excess()):
            for row in np.flatnonzero(np.broadcast_to(excess, count)):
                value, low, high = (
                    _entries(part, count)[row] for part in (limit.value, limit.low, limit.high)
                )
                notes[row] += (Message("Not covered: {breach}", breach=_breach(limit, value, low, high)),)
    return notes


def is_breach(note: str) -> TypeGuard[Message]:
    """Whether a note is one of `breaches`."""
    return isinstance(note, Message) and "breach" in note.values


def _breach(limit: Limit, value: float, low: float | None, high: float | None) -> Message:
    subject = limit.subject
    if limit.is_rule:
        return Message("{subject}.", subject=subject)
    if not math.isfinite(value):
        return Message("{subject} cannot be calculated.", subject=subject)
    # A value just beyond its limit must not read as the limit itself.
    short = float(f"{value:.4g}")
    beyond = (low is not None and short < low) or (high is not None and short > high)
    return Message(
        "{subject} is {value:.10g}, and must be {allowed}.",
        subject=subject,
        value=short if beyond else value,
        allowed=allowed_range(low, high),
    )


def allowed_range(low: float | None, high: float | None) -> Message:
    if low is None:
        return Message("at most {high:g}", high=high)
    if high is None:
        return Message("at least {low:g}", low=low)
    return (
        Message("exactly {low:g}", low=low)
        if low == high
        else Message("from {low:g} to {high:g}", low=low, high=high)
    )
