"""How sheets and openings divide a wall, and which of its parts brace."""

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checks.arrays import TOLERANCE

SMALL_OPENING_MM = 200.0
_SLIVER_MM = 0.5
"""Less than this is rounding, not a sheet."""


@dataclass(frozen=True, kw_only=True)
class Opening:
    x_mm: float
    y_mm: float
    width_mm: float
    height_mm: float
    round: bool = False


class Span(NamedTuple):
    """A stretch along x or y."""

    start_mm: float
    end_mm: float

    @property
    def size_mm(self) -> float:
        return self.end_mm - self.start_mm


@dataclass(frozen=True, kw_only=True)
class Column:
    """One width of sheet between two studs: a whole sheet, or the pieces around a joint or an opening."""

    span: Span
    pieces: tuple[Span, ...]
    braces: bool


@dataclass(frozen=True, kw_only=True)
class Part:
    """An undisturbed stretch with sheets that brace: a wall of its own, held down at both ends."""

    span: Span
    sheet_widths_mm: tuple[float, ...]

    @property
    def length_mm(self) -> float:
        """b. Sheets that do not brace give no lever arm either."""
        return sum(self.sheet_widths_mm)


@dataclass(frozen=True, kw_only=True)
class Geometry:
    length_mm: float
    height_mm: float
    lever_height_mm: float
    """h_l, from the underside of the sill to the load."""
    sheet_width_mm: float
    """Of an uncut sheet."""
    joints_mm: tuple[float, ...] | None = None
    """The x of every sheet joint. Without them, each stretch between openings is sheeted from its left end."""
    horizontal_joint_mm: float | None = None
    openings: tuple[Opening, ...] = ()

    @cached_property
    def large_openings(self) -> tuple[Opening, ...]:
        """Those that cannot be ignored (NA to 9.2.4.2): over 200 mm, round, or too much of the wall together."""
        small = [
            one
            for one in self.openings
            if max(one.width_mm, one.height_mm) <= SMALL_OPENING_MM and not one.round
        ]
        if len(small) > 1 and (
            sum(one.width_mm for one in small) > self.length_mm / 10 + TOLERANCE
            or sum(one.height_mm for one in small) > self.height_mm / 10 + TOLERANCE
        ):
            return self.openings
        return tuple(one for one in self.openings if one not in small)

    @cached_property
    def stretches(self) -> tuple[tuple[Column, ...], ...]:
        """The columns from left to right, grouped between the edges of the large openings."""
        edges = (x for one in self.large_openings for x in (one.x_mm, one.x_mm + one.width_mm))
        return tuple(tuple(self._columns(span)) for span in _cut(Span(0.0, self.length_mm), edges))

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return tuple(itertools.chain(*self.stretches))

    @cached_property
    def piece_sizes_mm(self) -> Counter[tuple[float, float]]:
        """How many pieces of sheet there are of each width and height."""
        return Counter(
            (column.span.size_mm, piece.size_mm) for column in self.columns for piece in column.pieces
        )

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(
            Part(span=Span(columns[0].span.start_mm, columns[-1].span.end_mm), sheet_widths_mm=widths)
            for columns in self.stretches
            if (widths := tuple(column.span.size_mm for column in columns if column.braces))
        )

    @cached_property
    def sheet_widths_mm(self) -> tuple[float, ...]:
        """b_i of every sheet that braces."""
        return tuple(width for part in self.parts for width in part.sheet_widths_mm)

    @property
    def bracing_length_mm(self) -> float:
        return sum(self.sheet_widths_mm)

    @property
    def shortest_part_mm(self) -> float:
        return min((part.length_mm for part in self.parts), default=0.0)

    @cached_property
    def widest_gap_mm(self) -> float:
        """The longest stretch outside the parts. The end stud beside it carries half of its vertical load."""
        ends = [0.0, *(x for part in self.parts for x in part.span), self.length_mm]
        return max(right - left for left, right in zip(ends[::2], ends[1::2], strict=True))

    def _columns(self, stretch: Span) -> Iterator[Column]:
        middle = sum(stretch) / 2
        holes = [
            Span(one.y_mm, one.y_mm + one.height_mm)
            for one in self.large_openings
            if one.x_mm < middle < one.x_mm + one.width_mm
        ]
        levels = [self.horizontal_joint_mm or 0.0, *itertools.chain(*holes)]
        pieces = tuple(
            piece
            for piece in _cut(Span(0.0, self.height_mm), levels)
            if not any(low < sum(piece) / 2 < high for low, high in holes)
        )
        joints = self.joints_mm
        if joints is None:
            sheets = math.ceil(stretch.size_mm / self.sheet_width_mm)
            joints = tuple(stretch.start_mm + n * self.sheet_width_mm for n in range(sheets))
        for span in _cut(stretch, joints):
            # 9.2.4.2(2) covers sheets of at least h/4.
            wide = span.size_mm >= self.height_mm / 4 - TOLERANCE
            yield Column(span=span, pieces=pieces, braces=wide and not holes)


def _cut(span: Span, places: Iterable[float]) -> Iterator[Span]:
    start = span.start_mm
    for place in sorted(places):
        if start + _SLIVER_MM < place < span.end_mm - _SLIVER_MM:
            yield Span(start, place)
            start = place
    yield Span(start, span.end_mm)
