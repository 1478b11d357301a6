"""A wall in elevation, with its studs, sheets and lines of fasteners."""

import itertools
from collections.abc import Iterator

import numpy as np

from checks.message import Message
from checks.wall.detailing import widest_inner_spacing_mm
from checks.wall.geometry import Column, Geometry, Span
from checks.wall.inputs import Frame, Side
from checks.wall.quantities import steps
from optimiser.output.drawing.shapes import Dimension, Drawing, Path, Shape, rectangle
from optimiser.problems.wall import WallProblem
from optimiser.results import CheckResult
from optimiser.scenario.wall import WallScenario

NOT_BRACING = "#d1d5db"


def draw(result: CheckResult) -> list[Drawing]:
    """Both sides have the same sheets, so one drawing serves them."""
    assert isinstance(result.scenario, WallScenario)
    problem = WallProblem(result.scenario)
    geometry, build_up = problem.wall.geometry, problem.build_up(result.design)
    length, height, frame = geometry.length_mm, geometry.height_mm, build_up.frame
    shapes: list[Shape] = [rectangle("outline", 0, 0, length, height)]
    shapes += [
        rectangle(
            "sheets", column.span.start_mm, piece.start_mm, column.span.size_mm, piece.size_mm, NOT_BRACING
        )
        for column in geometry.columns
        for piece in column.pieces
        if not column.braces
    ]
    shapes += _frame(geometry, frame)
    shapes += [
        rectangle("outline", one.x_mm, one.y_mm, one.width_mm, one.height_mm, "#ffffff")
        for one in geometry.openings
    ]
    for column in geometry.columns:
        shapes += _sheets(column, frame)
    inset_mm, mark = problem.wall.hold_down.inset_mm / 2, max(length, height) / 100
    shapes += [
        Path("weight", ((x, 0), (x - mark, -2 * mark), (x + mark, -2 * mark)), closed=True, fill="#1f2937")
        for part in geometry.parts
        for x in (part.span.start_mm + inset_mm, part.span.end_mm - inset_mm)
    ]
    joints = (0, *(column.span.end_mm for column in geometry.columns))
    shapes += [Dimension("x", joints, height, 1), Dimension("x", (0, length), height, 2)]
    shapes += [
        Dimension("x", (*(x for column in geometry.columns for x in _studs(column, frame)), length), 0, -1)
    ]
    shapes += [Dimension("y", tuple(sorted({0, geometry.horizontal_joint_mm or 0, height})), 0, -1)]
    captions = [
        Message(
            "Seen from side 1. Dimensions in mm: sheets above, studs below. The marks are the hold-downs."
        )
    ]
    captions += [
        _caption(side, number) for number, side in enumerate(build_up.sides, start=1) if side.sheathed
    ]
    if not all(column.braces for column in geometry.columns):
        captions.append(Message("Grey sheets do not brace."))
    return [Drawing(tuple(shapes), tuple(captions))]


def _studs(column: Column, frame: Frame) -> list[float]:
    """The stud at the column's left edge, and those within it."""
    bays = np.arange(int(steps(column.span.size_mm, frame.stud_spacing_mm)))
    return (column.span.start_mm + frame.stud_spacing_mm * bays).tolist()


def _frame(geometry: Geometry, frame: Frame) -> Iterator[Path]:
    length, height = geometry.length_mm, geometry.height_mm
    plate, width, end = (
        float(frame.sill_thickness_mm),
        float(frame.stud_width_mm),
        float(frame.end_stud_width_mm),
    )
    starts = {0.0, *(part.span.start_mm for part in geometry.parts)}
    ends = {length, *(part.span.end_mm for part in geometry.parts)}
    joints = {column.span.start_mm for column in geometry.columns if column.braces} - starts - ends
    places = (
        [(x, end) for x in starts] + [(x - end, end) for x in ends] + [(x - width / 2, width) for x in joints]
    )
    yield from (rectangle("studs", x, plate, size, height - 2 * plate) for x, size in sorted(places))
    for column in geometry.columns:
        # Above and below an opening the studs stop with the sheets.
        pieces = [Span(0, height)] if column.braces else column.pieces
        for x, piece in itertools.product(
            sorted(set(_studs(column, frame)) - starts - ends - joints), pieces
        ):
            low, high = max(piece.start_mm, plate), min(piece.end_mm, height - plate)
            yield rectangle("studs", x - width / 2, low, width, high - low)
    yield from (rectangle("studs", 0, y, length, plate) for y in (0, height - plate))
    if geometry.horizontal_joint_mm:
        yield rectangle("studs", 0, geometry.horizontal_joint_mm - width / 2, length, width)


def _sheets(column: Column, frame: Frame) -> Iterator[Path]:
    left, width, inset = column.span.start_mm, column.span.size_mm, float(frame.stud_width_mm) / 4
    for piece in column.pieces:
        yield rectangle("sheets", left, piece.start_mm, width, piece.size_mm)
        if min(width, piece.size_mm) > 2 * inset:
            yield rectangle(
                "fasteners",
                left + inset,
                piece.start_mm + inset,
                width - 2 * inset,
                piece.size_mm - 2 * inset,
            )
        for x in _studs(column, frame)[1:]:
            yield Path("fasteners", ((x, piece.start_mm + inset), (x, piece.end_mm - inset)))


def _caption(side: Side, number: int) -> Message:
    return Message(
        "Side {side}: {layers} × {thickness:g} mm {board}, {fastener} at {spacing:g} mm, on inner studs {inner:g} mm.",
        side=number,
        layers=side.layers,
        thickness=side.thickness_mm,
        board=side.board_name,
        fastener=side.fastener_name,
        spacing=side.spacing_mm,
        inner=float(side.inner_spacing_mm or widest_inner_spacing_mm(side)),
    )
