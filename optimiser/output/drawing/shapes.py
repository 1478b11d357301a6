"""A drawing as plain shapes, which the page, the report and the DXF file each render.

Lengths are in millimetres at full size. The origin is the lower left corner, x runs right and y up.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Position: TypeAlias = tuple[float, float]
Layer: TypeAlias = Literal[
    "outline",
    "holes",
    "weight",
    "profiles",
    "reveal",
    "sheets",
    "studs",
    "fasteners",
    "walls",
    "axes",
    "text",
]


@dataclass(frozen=True)
class Path:
    layer: Layer
    points: tuple[Position, ...]
    closed: bool = False
    fill: str | None = None
    """A colour as "#rrggbb", in place of the layer's own."""


@dataclass(frozen=True)
class Hole:
    """A fixing. Its size is a symbol: the drill's diameter comes from the approval."""

    centre: Position
    carries_weight: bool = False


@dataclass(frozen=True)
class Dimension:
    """A chain of horizontal ("x") or vertical ("y") dimensions between neighbouring stations."""

    axis: Literal["x", "y"]
    stations: tuple[float, ...]
    edge: float
    """The other coordinate of the edge that is measured."""
    tier: int
    """Which line beside that edge: 1 and 2 lie above or right of it, -1 and -2 below or left."""


@dataclass(frozen=True)
class Label:
    at: Position
    text: str
    """A `Message` is translated; any other text is shown as it is."""
    anchor: Literal["start", "middle", "end"] = "middle"
    upright: bool = False
    """Turned to read from bottom to top."""


Shape: TypeAlias = Path | Hole | Dimension | Label


@dataclass(frozen=True)
class Drawing:
    shapes: tuple[Shape, ...]
    captions: tuple[str, ...] = ()
    """Lines below the drawing, such as the side that it is seen from."""


def rectangle(layer: Layer, x: float, y: float, width: float, height: float, fill: str | None = None) -> Path:
    corners = ((x, y), (x + width, y), (x + width, y + height), (x, y + height))
    return Path(layer, corners, closed=True, fill=fill)
