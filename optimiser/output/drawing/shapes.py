"""A drawing as plain shapes, which the page, the report and the DXF file each render.

Lengths are in millimetres at full size. The origin is the lower left corner, x runs right and y up.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

Position: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]
"""Left, bottom, right and top."""
Layer: TypeAlias = Literal["outline", "weight", "profiles", "reveal", "sheets", "studs", "fasteners", "walls"]


@dataclass(frozen=True)
class Path:
    layer: Layer
    points: tuple[Position, ...]
    closed: bool = False
    fill: str | None = None
    """A colour as "#rrggbb", in place of the layer's own."""


@dataclass(frozen=True)
class Hole:
    """A fixing."""

    centre: Position
    carries_weight: bool = False
    label: str = ""
    """Shown beside it, such as the number of its point."""


@dataclass(frozen=True)
class Dimension:
    """A chain of horizontal ("x") or vertical ("y") dimensions between neighbouring stations."""

    axis: Literal["x", "y"]
    stations: tuple[float, ...]
    edge: float
    """The other coordinate of the edge that is measured."""
    tier: int
    """Which line beside that edge: 1 and 2 lie above or right of it, -1 and -2 below or left."""

    def on(self, station: float) -> Position:
        return (station, self.edge) if self.axis == "x" else (self.edge, station)


@dataclass(frozen=True)
class Label:
    at: Position
    text: str
    """A `Message` is translated; any other text is shown as it is."""
    upright: bool = False
    """Turned to read from bottom to top."""


@dataclass(frozen=True)
class Shading:
    fill: str
    boxes: tuple[Box, ...]


Shape: TypeAlias = Path | Hole | Dimension | Label | Shading


@dataclass(frozen=True)
class Drawing:
    shapes: tuple[Shape, ...]
    captions: tuple[str, ...] = ()
    """Lines below the drawing, such as the side that it is seen from."""
    hole_diameter_mm: float | None = None
    axes: bool = True


def rectangle(layer: Layer, x: float, y: float, width: float, height: float, fill: str | None = None) -> Path:
    corners = ((x, y), (x + width, y), (x + width, y + height), (x, y + height))
    return Path(layer, corners, closed=True, fill=fill)


def extent(drawing: Drawing) -> Box:
    xs, ys = zip(*(corner for shape in drawing.shapes for corner in _corners(shape)), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _corners(shape: Shape) -> Sequence[Position]:
    match shape:
        case Path():
            return shape.points
        case Hole():
            return [shape.centre]
        case Label():
            return [shape.at]
        case Shading():
            return [corner for box in shape.boxes for corner in (box[:2], box[2:])]
    return [shape.on(station) for station in shape.stations]
