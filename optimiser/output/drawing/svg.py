"""A drawing as SVG, scaled to a box. Text and symbols keep their size at every scale."""

import html
import itertools
from collections.abc import Callable, Iterator, Sequence

from optimiser.output.drawing.shapes import Dimension, Drawing, Hole, Label, Path, Position, Shape

FONT_PX = 11
TIER_PX = 30
INK = "#1f2937"
_STYLES = {
    "outline": f'fill="#f1f5f9" stroke="{INK}" stroke-width="1.4"',
    "reveal": f'fill="#f1f5f9" stroke="{INK}" stroke-width="1.2"',
    "profiles": 'fill="none" stroke="#94a3b8" stroke-dasharray="6 4"',
    "sheets": 'fill="none" stroke="#2563eb"',
    "studs": 'fill="#f5deb3" stroke="#a16207" stroke-width="0.6"',
    "fasteners": 'fill="none" stroke="#b91c1c" stroke-width="1.4" stroke-dasharray="1.5 3"',
}


def svg(
    drawing: Drawing, *, width_px: float = 380, height_px: float = 440, translate: Callable[[str], str] = str
) -> str:
    """The shapes fit the box; dimensions lie outside it. Captions are left to the caller."""
    corners = [corner for shape in drawing.shapes for corner in _corners(shape)]
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*corners, strict=True))
    scale = min(width_px / max(right - left, 1), height_px / max(high - low, 1))
    margins = {(axis, side): 24.0 for axis in "xy" for side in (False, True)}
    for shape in drawing.shapes:
        if isinstance(shape, Dimension):
            key = (shape.axis, shape.tier > 0)
            margins[key] = max(margins[key], abs(shape.tier) * TIER_PX + 20)

    def place(position: Position) -> Position:
        return margins["y", False] + (position[0] - left) * scale, margins["x", True] + (
            high - position[1]
        ) * scale

    width, height = place((right, low))
    width, height = width + margins["y", True], height + margins["x", False]
    body = "".join(part for shape in drawing.shapes for part in _rendered(shape, place, translate))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
        f'height="{height:.0f}" font-family="sans-serif" font-size="{FONT_PX}">{body}</svg>'
    )


def _corners(shape: Shape) -> Sequence[Position]:
    match shape:
        case Path():
            return shape.points
        case Hole():
            return [shape.centre]
        case Label():
            return [shape.at]
    return [_on(shape, station) for station in shape.stations]


def _on(dimension: Dimension, station: float) -> Position:
    return (station, dimension.edge) if dimension.axis == "x" else (dimension.edge, station)


def _rendered(
    shape: Shape, place: Callable[[Position], Position], translate: Callable[[str], str]
) -> Iterator[str]:
    match shape:
        case Path():
            points = " ".join(f"{x:.1f},{y:.1f}" for x, y in map(place, shape.points))
            style = _STYLES.get(shape.layer, f'fill="none" stroke="{INK}"')
            if shape.fill or not shape.closed:
                style = f'fill="{shape.fill or "none"}" {style.partition(" ")[2]}'
            yield f'<{"polygon" if shape.closed else "polyline"} points="{points}" {style}/>'
        case Hole():
            x, y = place(shape.centre)
            fill = INK if shape.carries_weight else "#fff"
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{fill}" stroke="{INK}" stroke-width="1.3"/>'
        case Label():
            yield _text(place(shape.at), translate(shape.text), anchor=shape.anchor, upright=shape.upright)
        case Dimension():
            yield from _dimension(shape, place)


def _text(at: Position, text: str, *, anchor: str = "middle", upright: bool = False) -> str:
    turn = " rotate(-90)" if upright else ""
    return (
        f'<text transform="translate({at[0]:.1f} {at[1]:.1f}){turn}" y="4" text-anchor="{anchor}" '
        f'fill="{INK}">{html.escape(text)}</text>'
    )


def _dimension(dimension: Dimension, place: Callable[[Position], Position]) -> Iterator[str]:
    horizontal = dimension.axis == "x"

    def at(station: float, aside_px: float = 0) -> Position:
        """On the dimension line, or this far to the side on which its figures stand."""
        x, y = place(_on(dimension, station))
        return (
            (x, y - dimension.tier * TIER_PX - aside_px)
            if horizontal
            else (x + dimension.tier * TIER_PX - aside_px, y)
        )

    strokes = [(at(dimension.stations[0]), at(dimension.stations[-1]))]
    strokes += [(at(station, -4), at(station, 4)) for station in dimension.stations]
    path = "".join(f"M{a[0]:.1f} {a[1]:.1f}L{b[0]:.1f} {b[1]:.1f}" for a, b in strokes)
    yield f'<path d="{path}" stroke="#64748b" fill="none"/>'

    # Equal neighbours share one figure. One too long for its span moves to the other side of the line.
    spans = itertools.pairwise(dimension.stations)
    for length, run in itertools.groupby(spans, key=lambda span: round(span[1] - span[0], 1)):
        starts, ends = zip(*run, strict=True)
        text = f"{length:g}" if len(starts) == 1 else f"{len(starts)} × {length:g}"
        room_px = sum(abs(b - a) for a, b in zip(at(starts[0]), at(ends[-1]), strict=True))
        aside_px = 9 if room_px > 0.6 * FONT_PX * len(text) else -11
        yield _text(at((starts[0] + ends[-1]) / 2, aside_px), text, upright=not horizontal)
