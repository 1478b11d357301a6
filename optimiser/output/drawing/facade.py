"""A facade panel with its fixings, and its reveal folded out beside it."""

from collections.abc import Iterator, Sequence

import numpy as np

from checks.message import Message
from optimiser.output.drawing.shapes import Dimension, Drawing, Hole, Label, Path, Position, Shape, rectangle
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario

REVEAL_GAP_MM = 60.0
"""Between the panel and its reveal, on paper only."""


def fixing_lines_mm(result: CheckResult, axis: str) -> list[float]:
    """Where the columns ("x") or rows ("y") lie, from the lower left corner."""
    if stated := result.values.get(f"{axis}_mm") or result.design.get(f"layout.{axis}_mm"):
        return list(stated)
    panel = _scenario(result).panel
    length_mm, key = (panel.width_mm, "layout.columns") if axis == "x" else (panel.height_mm, "layout.rows")
    return _spread(length_mm, result.values[f"edge_{axis}_mm"], result.design[key])


def draw(result: CheckResult) -> list[Drawing]:
    scenario = _scenario(result)
    width, height = scenario.panel.width_mm, scenario.panel.height_mm
    xs, ys = fixing_lines_mm(result, "x"), fixing_lines_mm(result, "y")
    upright = scenario.panel.orientation == "wall"
    shapes: list[Shape] = [rectangle("outline", 0, 0, width, height)]
    profiles = xs if result.profiles == len(xs) else np.linspace(xs[0], xs[-1], result.profiles or 0).tolist()
    shapes += [Path("profiles", ((x, 0), (x, height))) for x in profiles]
    shapes += [Hole((x, y), upright and y == ys[-1] and x in (xs[0], xs[-1])) for y in ys for x in xs]
    shapes += [
        Dimension("x", (0, *xs, width), height, 1),
        Dimension("x", (0, width), height, 2),
        Dimension("y", (0, *ys, height), 0, -1),
        Dimension("y", (0, height), 0, -2),
    ]
    captions = [Message("Seen from outside. Dimensions in mm.")]
    if upright:
        captions.append(Message("The filled fixings carry the weight."))
    if scenario.fixing.per_clip > 1:
        captions.append(Message("Each mark is a clip with two fixings."))
    if scenario.reveal is not None:
        shapes += _reveal(result, scenario.reveal.width_mm, head=scenario.reveal.position == "head")
        captions.append(Message("The reveal is folded out. The angles' holes lie b1 from the joint."))
    return [Drawing(tuple(shapes), tuple(captions))]


def _reveal(result: CheckResult, depth_mm: float, *, head: bool) -> Iterator[Shape]:
    panel, design = _scenario(result).panel, result.design
    length_mm, b1_mm = panel.width_mm if head else panel.height_mm, design["reveal.angle.b1_mm"]
    stations = _spread(length_mm, design["reveal.end_distance_mm"], design["reveal.angles"])

    def at(along: float, outwards: float) -> Position:
        """From the joint: down for a head reveal, right for a side reveal."""
        return (along, -outwards) if head else (panel.width_mm + outwards, along)

    near, far = REVEAL_GAP_MM, REVEAL_GAP_MM + depth_mm
    yield Path("reveal", (at(0, near), at(length_mm, near), at(length_mm, far), at(0, far)), closed=True)
    for station in stations:
        yield from (Hole(at(station, -b1_mm)), Hole(at(station, near + b1_mm)))
    across: Sequence[float] = sorted(at(0, outwards)[head] for outwards in (near, near + b1_mm, far))
    if head:
        yield Dimension("x", (0, *stations, length_mm), -far, -1)
        yield Dimension("y", tuple(across), length_mm, 1)
    else:
        yield Dimension("y", (0, *stations, length_mm), panel.width_mm + far, 1)
        yield Dimension("x", tuple(across), 0, -1)
    yield Label(at((stations[0] + stations[1]) / 2, (near + far) / 2), Message("Reveal"), upright=not head)


def _spread(length_mm: float, edge_mm: float, count: int) -> list[float]:
    return np.linspace(edge_mm, length_mm - edge_mm, count).tolist()


def _scenario(result: CheckResult) -> FacadeScenario:
    assert isinstance(result.scenario, FacadeScenario)
    return result.scenario
