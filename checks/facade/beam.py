"""The strip beam: equal spans with an overhang at each end, under a unit load on its whole length.

Equilibrium makes its moments a floor for any plate on the same lines of support. The guards rest on it.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checks.arrays import Real, largest

_DECAY = math.sqrt(3) - 2
"""The root of 1 + 4·ρ + ρ² = 0: the factor by which an end moment fades from one support to the next."""


@dataclass(frozen=True, kw_only=True)
class Strip:
    """The fixing lines in one direction. Valid for one span or more and a positive span.

    The three-moment equation M[i-1] + 4·M[i] + M[i+1] = -s²/2, with M[0] = M[n] = -e²/2, has the solution
    M[i] = -s²/12 + (s²/12 - e²/2)·(ρ^i + ρ^(n-i))/(1 + ρ^n).
    The end's effect fades inwards, so every extreme lies within the first two spans.
    """

    spans: Real
    span_m: Real
    overhang_m: Real

    @classmethod
    def across(cls, *, length_mm: Real, lines: Real, edge_mm: Real) -> "Strip":
        """The strip of `lines` equally spaced lines, the outer ones `edge_mm` from the ends."""
        spans = lines - 1
        return cls(spans=spans, span_m=(length_mm - 2 * edge_mm) / (1000 * spans), overhang_m=edge_mm / 1000)

    @cached_property
    def overhang_ratio(self) -> Real:
        return np.divide(self.overhang_m, self.span_m)

    @cached_property
    def support_moments_m2(self) -> tuple[Real, Real, Real]:
        """At the first three supports, sagging positive. One span repeats its end."""
        clamped = self.span_m**2 / -12
        end = self.overhang_m**2 / -2
        far = np.power(_DECAY, self.spans)
        surplus = (end - clamped) / (1 + far)
        second = clamped + surplus * (_DECAY + far / _DECAY)
        third = clamped + surplus * (_DECAY**2 + far / _DECAY**2)
        return end, second, np.where(self.spans > 1, third, end)

    @cached_property
    def hogging_m2(self) -> Real:
        """m_hog: the largest hogging moment as a positive number, the cantilever's included."""
        end, second, _ = self.support_moments_m2
        return -np.minimum(end, second)

    @cached_property
    def sagging_m2(self) -> Real:
        """m_sag: the largest sagging moment, or 0 if there is none."""
        end, second, third = self.support_moments_m2
        return largest(0.0, self._peak_m2(end, second), self._peak_m2(second, third))

    @cached_property
    def moment_m2(self) -> Real:
        """The larger of m_sag and m_hog."""
        return np.maximum(self.sagging_m2, self.hogging_m2)

    @cached_property
    def reaction_m(self) -> Real:
        """r_max: the largest reaction."""
        end, second, third = self.support_moments_m2
        span = self.span_m
        outer = self.overhang_m + span / 2 + (second - end) / span
        # The three-moment equation turns s + (M[i-1] - 2·M[i] + M[i+1])/s into s/2 - 6·M[i]/s.
        inner = span / 2 - 6 * np.where(self.spans > 2, np.minimum(second, third), second) / span
        return np.where(self.spans > 1, np.maximum(outer, inner), outer)

    def _peak_m2(self, left: Real, right: Real) -> Real:
        """The highest moment in a span with these end moments."""
        span = self.span_m
        shear = span / 2 + (right - left) / span
        place = np.minimum(np.maximum(shear, 0.0), span)
        return left + place * (shear - place / 2)


def edge_from_ratio_mm(*, length_mm: Real, lines: Real, overhang_ratio: Real) -> Real:
    """The edge distance that is `overhang_ratio` times the span."""
    return overhang_ratio * length_mm / (lines - 1 + 2 * overhang_ratio)
