"""A facade panel with its fixings, and its reveal folded out beside it."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from checks.message import Message
from optimiser.output.drawing.shapes import Dimension, Drawing, Hole, Label, Path, Position, Shape, rectangle
from optimiser.results import CheckResult
from optimiser.scenario.base import Scenario
from optimiser.scenario.facade import FacadeScenario

Figures: TypeAlias = Mapping[str, Any]
"""A result's `design` or `values`."""

REVEAL_GAP_MM = 60.0
"""Between the panel and its reveal, on paper only."""


class Drilling(NamedTuple):
    """A hole, from the lower left corner of its part as seen from outside. A reveal is folded out."""

    part: Literal["panel", "reveal"]
    x_mm: float
    y_mm: float
    role: Literal["wind", "wind and weight", "angle"]
    point: int | None = None
    """1 a corner, 2 in the top or bottom row, 3 in an outer column, 4 interior."""


def fixing_lines_mm(scenario: Scenario, design: Figures, values: Figures, axis: str) -> list[float]:
    """Where the columns ("x") or rows ("y") lie, from the lower left corner."""
    if stated := values.get(f"{axis}_mm"):
        return list(stated)
    panel = _facade(scenario).panel
    length_mm, key = (panel.width_mm, "layout.columns") if axis == "x" else (panel.height_mm, "layout.rows")
    return _spread(length_mm, values[f"edge_{axis}_mm"], design[key])


def holes(scenario: Scenario, design: Figures, values: Figures) -> Iterator[Drilling]:
    """The panel's fixings row by row from the lower left, then those of the angles."""
    panel, reveal = _facade(scenario).panel, _facade(scenario).reveal
    xs, ys = (fixing_lines_mm(scenario, design, values, axis) for axis in "xy")
    pair_mm = _facade(scenario).fixing.clip_spacing_mm
    for y, x in itertools.product(ys, xs):
        point = 1 + (x not in (xs[0], xs[-1])) + 2 * (y not in (ys[0], ys[-1]))
        carries = panel.orientation == "wall" and y == ys[-1] and point == 1
        for aside_mm in (0,) if pair_mm is None else (-pair_mm / 2, pair_mm / 2):
            yield Drilling("panel", x + aside_mm, y, "wind and weight" if carries else "wind", point)
    if reveal is not None:
        b1_mm = design["reveal.angle.b1_mm"]
        for at in _angle_stations(scenario, design):
            if reveal.position == "head":
                yield Drilling("panel", at, b1_mm, "angle")
                yield Drilling("reveal", at, reveal.width_mm - b1_mm, "angle")
            else:
                yield Drilling("panel", panel.width_mm - b1_mm, at, "angle")
                yield Drilling("reveal", b1_mm, at, "angle")


def draw(result: CheckResult) -> list[Drawing]:
    scenario, given = _facade(result.scenario), (result.scenario, result.design, result.values)
    width, height, reveal = scenario.panel.width_mm, scenario.panel.height_mm, scenario.reveal
    xs, ys = fixing_lines_mm(*given, "x"), fixing_lines_mm(*given, "y")
    shapes: list[Shape] = [rectangle("outline", 0, 0, width, height)]
    profiles = xs if result.profiles == len(xs) else np.linspace(xs[0], xs[-1], result.profiles or 0).tolist()
    shapes += [Path("profiles", ((x, 0), (x, height))) for x in profiles]
    shapes += [
        Dimension("x", (0, *xs, width), height, 1),
        Dimension("x", (0, width), height, 2),
        Dimension("y", (0, *ys, height), 0, -1),
        Dimension("y", (0, height), 0, -2),
    ]
    if scenario.panel.orientation == "wall":
        captions = [
            Message("Seen from outside. Dimensions in mm."),
            Message("The marked fixings carry the weight."),
        ]
    else:
        captions = [Message("Seen from below. Dimensions in mm.")]
    if scenario.fixing.clip_spacing_mm is not None:
        captions.append(Message("The dimensions are to the middle of each clip."))
    elif scenario.fixing.per_clip > 1:
        captions.append(Message("Each circle is the middle of a clip with two fixings."))
    corners = {"panel": (0.0, 0.0)}
    if reveal is not None:
        head = reveal.position == "head"
        corners["reveal"] = (0, -REVEAL_GAP_MM - reveal.width_mm) if head else (width + REVEAL_GAP_MM, 0)
        shapes += _reveal(result, reveal.width_mm, head=head)
        captions.append(Message("The reveal is folded out. The angles' holes lie b1 from the joint."))
    for hole in holes(*given):
        left, bottom = corners[hole.part]
        shapes.append(
            Hole(
                (left + hole.x_mm, bottom + hole.y_mm), hole.role == "wind and weight", str(hole.point or "")
            )
        )
    return [Drawing(tuple(shapes), tuple(captions), scenario.fixing.hole_diameter_mm)]


def _reveal(result: CheckResult, depth_mm: float, *, head: bool) -> Iterator[Shape]:
    panel, b1_mm = _facade(result.scenario).panel, result.design["reveal.angle.b1_mm"]
    length_mm = panel.width_mm if head else panel.height_mm
    stations = _angle_stations(result.scenario, result.design)

    def at(along: float, outwards: float) -> Position:
        """From the joint: down for a head reveal, right for a side reveal."""
        return (along, -outwards) if head else (panel.width_mm + outwards, along)

    near, far = REVEAL_GAP_MM, REVEAL_GAP_MM + depth_mm
    yield Path("reveal", (at(0, near), at(length_mm, near), at(length_mm, far), at(0, far)), closed=True)
    across = tuple(sorted(at(0, outwards)[head] for outwards in (near, near + b1_mm, far)))
    on_panel = tuple(sorted(at(0, outwards)[head] for outwards in (-b1_mm, 0)))
    if head:
        yield Dimension("x", (0, *stations, length_mm), -far, -1)
        yield from (Dimension("y", across, length_mm, 1), Dimension("y", on_panel, length_mm, 2))
    else:
        yield Dimension("y", (0, *stations, length_mm), panel.width_mm + far, 1)
        yield from (Dimension("x", across, 0, -1), Dimension("x", on_panel, 0, -2))
    yield Label(at((stations[0] + stations[1]) / 2, (near + far) / 2), Message("Reveal"), upright=not head)


def _angle_stations(scenario: Scenario, design: Figures) -> list[float]:
    panel, reveal = _facade(scenario).panel, _facade(scenario).reveal
    length_mm = panel.width_mm if reveal and reveal.position == "head" else panel.height_mm
    return _spread(length_mm, design["reveal.end_distance_mm"], design["reveal.angles"])


def _spread(length_mm: float, edge_mm: float, count: int) -> list[float]:
    return np.linspace(edge_mm, length_mm - edge_mm, count).tolist()


def _facade(scenario: Scenario) -> FacadeScenario:
    assert isinstance(scenario, FacadeScenario)
    return scenario
