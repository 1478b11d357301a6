"""What every method returns for an array of candidates."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real, largest
from checks.message import Message

FAR_OUTSIDE = 1e6
"""The excess of a value that is not a number. Finite, so that a search can still rank it."""


class Limit(NamedTuple):
    """An inclusive bound of a method's range. A design beyond it neither passes nor fails."""

    subject: Message
    """What is bounded and by which rule, with its unit, such as "the tables' row spacing H1 in m"."""
    value: Real
    low: Real | None = None
    high: Real | None = None
    applies: Mask = True
    advice: Message | None = None
    """What a user can change when this limit shuts out candidates."""
    is_rule: bool = False
    """Whether it has no figure, so that `subject` tells the whole breach."""

    def excess(self) -> Real:
        """How far beyond the limit, as a share of it, and 0 within it: a search follows this downhill."""
        beyond: Real = 0.0
        if self.low is not None:
            beyond = np.maximum(beyond, (self.low - TOLERANCE - self.value) / _scale(self.low))
        if self.high is not None:
            beyond = np.maximum(beyond, (self.value - (self.high + TOLERANCE)) / _scale(self.high))
        beyond = np.fmin(beyond, FAR_OUTSIDE)
        return beyond if self.applies is True else beyond * self.applies


def _scale(bound: Any) -> Real:
    return abs(bound) + 0.01


def rule(breach: Message, holds: Mask, applies: Mask = True, advice: Message | None = None) -> Limit:
    """A limit that is kept or broken, with nothing in between."""
    return Limit(breach, 1.0 * holds, low=1, applies=applies, advice=advice, is_rule=True)


def violation(limits: Iterable[Limit]) -> Real:
    """The summed excess over all limits: 0 exactly where a candidate is covered."""
    return sum(sorted((limit.excess() for limit in limits), key=np.size), start=0.0)


def utilisation(checks: Mapping[str, Real]) -> Real:
    """The highest check. One that is not a number counts as infinite, so it can never pass."""
    return np.fmin(largest(0.0, *sorted(checks.values(), key=np.size)), math.inf)


def within(utilisation: Real, most: float = 1.0) -> Mask:
    """Whether a utilisation passes. One that is not a number does not."""
    return utilisation <= most + TOLERANCE


@dataclass(frozen=True)
class Assessment:
    """Named arrays that broadcast against the candidates."""

    checks: Mapping[str, Real]
    """Action over resistance, by check id. 0 for a candidate to which the check does not apply."""
    values: Mapping[str, Real]
    """The figures that results publish, with units in their names."""
    limits: Sequence[Limit]
    workings: Mapping[str, Real] = field(default_factory=dict)
    """Every further intermediate figure, for the report. They are arrays that the checks needed anyway."""
    exists: Mapping[str, Mask] = field(default_factory=dict)
    """For a check, value or working that only some candidates have: which ones."""


def merged(parts: Iterable[Assessment]) -> Assessment:
    """Several groups of checks on the same candidates as one."""
    checks: dict[str, Real] = {}
    values: dict[str, Real] = {}
    limits: list[Limit] = []
    workings: dict[str, Real] = {}
    exists: dict[str, Mask] = {}
    for part in parts:
        checks |= part.checks
        values |= part.values
        limits += part.limits
        workings |= part.workings
        exists |= part.exists
    return Assessment(checks, values, limits, workings, exists)
