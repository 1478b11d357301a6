"""The strip beam on unequal spans, and the spacing of a symmetric layout."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Self

import numpy as np

from checks.arrays import Array, Real
from checks.facade.beam import Strip
from checks.plate.mesh import Side


@dataclass(frozen=True, kw_only=True)
class UnequalStrip(Strip):
    """`span_m` holds successive spans along its first axis, and `moments_m2` the moments on their supports."""

    span_m: Array
    moments_m2: Array

    @classmethod
    def along(cls, side: Side) -> Self:
        """Any fixing lines, by the three-moment equations."""
        spans, overhangs = np.array(side.spans_m), np.array(side.overhangs_m)
        system, loads = np.eye(len(spans) + 1), np.empty(len(spans) + 1)
        loads[[0, -1]] = overhangs**2 / -2
        for support, (before, after) in enumerate(pairwise(spans), start=1):
            system[support, support - 1 : support + 2] = before, 2 * (before + after), after
            loads[support] = (before**3 + after**3) / -4
        moments = np.linalg.solve(system, loads)
        return cls(spans=len(spans), span_m=spans, overhang_m=overhangs.max(), moments_m2=moments)

    @cached_property
    def hogging_m2(self) -> Real:
        return -self.moments_m2.min(axis=0)

    @cached_property
    def sagging_m2(self) -> Real:
        return np.max(self._peak_m2(self.moments_m2[:-1], self.moments_m2[1:]), axis=0, initial=0)


@dataclass(frozen=True, kw_only=True)
class Spacing:
    """Symmetric fixing lines in one direction, for an array of candidates.

    The end spans are `end_span_ratio` times the inner ones. With fewer than four lines all spans are equal.
    """

    length_m: float
    lines: Real
    overhang_m: Real
    end_span_ratio: Real = 1.0

    @cached_property
    def _ratio(self) -> Real:
        return np.where(self.lines > 3, self.end_span_ratio, 1.0)

    @cached_property
    def inner_span_m(self) -> Real:
        return (self.length_m - 2 * self.overhang_m) / (self.lines - 3 + 2 * self._ratio)

    @cached_property
    def end(self) -> Strip:
        """The end span with its overhang."""
        return Strip(spans=self.lines - 1, span_m=self._ratio * self.inner_span_m, overhang_m=self.overhang_m)

    @cached_property
    def strip(self) -> UnequalStrip:
        """The first two spans as a beam. One span repeats itself.

        Between the end spans the moments fade as on equal spans, so that M2 + s²/12 = q·(M1 + s²/12).
        With that, the three-moment equation at the first inner support gives M1.
        """
        end, inner, first = self.end.span_m, self.inner_span_m, self.overhang_m**2 / -2
        unit = Strip(spans=np.maximum(self.lines - 3, 1), span_m=1.0, overhang_m=0.0)
        fade, clamped = 1 + 12 * unit.support_moments_m2[1], inner**2 / -12
        load = (end**3 + inner**3) / -4 - end * first - inner * clamped * (1 - fade)
        second = load / (2 * (end + inner) + inner * fade)
        second = np.where(self.lines > 3, second, self.end.support_moments_m2[1])
        third = np.where(self.lines > 3, clamped + fade * (second - clamped), first)
        return UnequalStrip(
            spans=self.lines - 1,
            span_m=np.array(np.broadcast_arrays(end, inner)),
            overhang_m=self.overhang_m,
            moments_m2=np.array(np.broadcast_arrays(first, second, third)),
        )

    def side(self) -> Side:
        """The fixing lines of a single candidate."""
        first, end, inner = float(self.overhang_m), float(self.end.span_m), float(self.inner_span_m)
        between = (first + end + step * inner for step in range(int(self.lines) - 2))
        return Side(self.length_m, (first, *between, self.length_m - first))
