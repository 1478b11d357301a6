"""A plan of each storey, with its walls coloured by utilisation and their hold-down forces."""

from collections.abc import Iterator

from checks.message import Message
from optimiser.output.drawing.shapes import Dimension, Drawing, Label, Shape, rectangle
from optimiser.results import CheckResult, Utilisation
from optimiser.scenario.building import BuildingScenario, PlacedWall

_COLOURS = ((0.6, "#2563eb"), (0.85, "#16a34a"), (float("inf"), "#f59e0b"))
_FAILS, _NOT_COVERED = "#dc2626", "#9ca3af"


def draw(result: CheckResult) -> list[Drawing]:
    scenario = result.scenario
    assert isinstance(scenario, BuildingScenario)
    size = width, depth = 1000 * scenario.building.length_x_m, 1000 * scenario.building.length_y_m
    plans = []
    for storey in scenario.storey:
        shapes: list[Shape] = [rectangle("outline", 0, 0, width, depth)]
        shapes += [shape for wall in storey.wall for shape in _wall(wall, result.parts[wall.name], size)]
        shapes += [Dimension("x", (0, width), 0, -1), Dimension("y", (0, depth), 0, -1)]
        captions = (
            Message("Plan of {storey}, seen from above. Dimensions in mm.", storey=storey.name),
            Message("Each wall has its utilisation and its hold-down force."),
            Message(
                "Blue is up to 0.6, green up to 0.85, amber up to 1; red fails, and grey is not covered."
            ),
        )
        plans.append(Drawing(tuple(shapes), captions))
    return plans


def _colour(part: CheckResult) -> str:
    if part.utilisation is None:
        return _NOT_COVERED
    return next(colour for most, colour in _COLOURS if part.utilisation <= most) if part.passed else _FAILS


def _wall(wall: PlacedWall, part: CheckResult, size_mm: tuple[float, float]) -> Iterator[Shape]:
    """Its thickness is a symbol. Its two lines of text stand on the side of the plan's middle."""
    unit, upright = max(size_mm) / 100, wall.axis == "y"
    along, across, length = 1000 * wall.plan.start_m, 1000 * wall.plan.offset_m, 1000 * wall.length_m
    box = (across - unit, along, 2 * unit, length) if upright else (along, across - unit, length, 2 * unit)
    yield rectangle("walls", *box, _colour(part))
    figures = Message(
        "{utilisation}; {force:.1f} kN",
        utilisation=Utilisation(part.utilisation),
        force=part.values.get("hold_down_kn", 0.0),
    )
    inwards = 1 if across < size_mm[not upright] / 2 else -1
    lines = [wall.name, figures] if (inwards > 0) == upright else [figures, wall.name]
    for distance, text in zip((3.2, 6.4), lines, strict=True):
        at = (along + length / 2, across + inwards * distance * unit)
        yield Label((at[1], at[0]) if upright else at, text, upright=upright)
