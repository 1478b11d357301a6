"""A drawing as SVG, scaled to a box. Text and symbols keep their size at every scale."""

import html
import itertools
from collections.abc import Callable, Iterator

from optimiser.output.drawing.shapes import (
    Dimension,
    Drawing,
    Hole,
    Label,
    Path,
    Position,
    Shading,
    Shape,
    extent,
)
from optimiser.output.language import Language

ENGLISH = Language("en")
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
    drawing: Drawing,
    *,
    width_px: float = 380,
    height_px: float = 440,
    say: Language = ENGLISH,
    font: str = "sans-serif",
) -> str:
    """The shapes fit the box; dimensions lie outside it. Captions are left to the caller."""
    left, low, right, high = extent(drawing)
    scale = min(width_px / max(right - left, 1), height_px / max(high - low, 1))
    margins = {(axis, side): 26.0 for axis in "xy" for side in (False, True)}
    for shape in drawing.shapes:
        if isinstance(shape, Dimension):
            key = (shape.axis, shape.tier > 0)
            margins[key] = max(margins[key], abs(shape.tier) * TIER_PX + 20)
    left_px, top_px = margins["y", False] + 14 * drawing.axes, margins["x", True]

    def place(position: Position) -> Position:
        return left_px + (position[0] - left) * scale, top_px + (high - position[1]) * scale

    width, height = place((right, low))
    width, height = width + margins["y", True], height + margins["x", False] + 14 * drawing.axes
    body = [part for shape in drawing.shapes for part in _rendered(shape, place, say)]
    if drawing.axes:
        corner = f"M8 {height - 8:.0f}"
        arrows = (
            f'<path d="{corner}h22l-5 -3m5 3l-5 3{corner}v-22l-3 5m3 -5l3 5" stroke="{INK}" fill="none"/>'
        )
        body += [arrows, _text((37, height - 9), "x"), _text((8, height - 39), "y")]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
        f'height="{height:.0f}" font-family="{font}" font-size="{FONT_PX}">{"".join(body)}</svg>'
    )


def _rendered(shape: Shape, place: Callable[[Position], Position], say: Language) -> Iterator[str]:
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
            if label := say(shape.label):
                yield _text((x - 8, y + 8) if len(label) == 1 else (x, y - 10), label)
        case Label():
            yield _text(place(shape.at), say(shape.text), upright=shape.upright)
        case Dimension():
            yield from _dimension(shape, place, say)
        case Shading():
            corners = ((*place(box[:2]), *place(box[2:])) for box in shape.boxes)
            path = "".join(
                f"M{x:.1f} {y:.1f}H{far_x:.1f}V{far_y:.1f}H{x:.1f}z" for x, y, far_x, far_y in corners
            )
            yield f'<path d="{path}" fill="{shape.fill}" stroke="{shape.fill}" stroke-width="0.4"/>'


def _text(at: Position, text: str, *, upright: bool = False) -> str:
    turn = " rotate(-90)" if upright else ""
    return (
        f'<text transform="translate({at[0]:.1f} {at[1]:.1f}){turn}" y="4" text-anchor="middle" '
        f'fill="{INK}">{html.escape(text)}</text>'
    )


def _dimension(dimension: Dimension, place: Callable[[Position], Position], say: Language) -> Iterator[str]:
    horizontal = dimension.axis == "x"

    def at(station: float, aside_px: float = 0) -> Position:
        """On the dimension line, or this far to the side on which its figures stand."""
        x, y = place(dimension.on(station))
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
        yield _text(at((starts[0] + ends[-1]) / 2, aside_px), say.decimals(text), upright=not horizontal)
