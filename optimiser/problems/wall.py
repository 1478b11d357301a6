"""A timber-frame shear wall as a problem."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checks.arrays import Real
from checks.assessment import Assessment
from checks.message import Message
from checks.wall import quantities
from checks.wall.assess import assess
from checks.wall.catalogue import for_each
from checks.wall.inputs import BuildUp, Frame, Side
from checks.wall.notes import REMEDIES, wall_notes
from optimiser.problems.base import Design, DesignProblem
from optimiser.results import CheckResult, Item, summed_items
from optimiser.scenario.wall import WallScenario

DEFAULT_SILL_MM = 60.0
_OPTIONS = ("inner_spacing_mm", "sheathed", "cut_edges", "crown_along_grain", "countersunk", "predrilled")


class WallProblem(DesignProblem[WallScenario]):
    method = "ec5"

    def __init__(self, scenario: WallScenario, objective: str | None = None) -> None:
        self.wall, self.catalogue = scenario.inputs(), scenario.catalogue
        super().__init__(scenario, objective)

    def build_up(self, design: Design) -> BuildUp:
        sides = (self._side(design, number) for number in range(1, len(self.scenario.side) + 1))
        return BuildUp(frame=self._frame(_table(design, "frame.")), sides=tuple(sides))

    def _frame(self, stated: Design) -> Frame:
        timber, sill, head = (
            stated.get(key, stated["timber"]) for key in ("timber", "sill_timber", "head_timber")
        )
        return Frame(
            timber_name=timber,
            sill_name=sill,
            head_name=head,
            timber=self.catalogue.timbers(timber),
            sill=self.catalogue.timbers(sill),
            head=self.catalogue.timbers(head),
            stud_width_mm=stated["stud_width_mm"],
            end_stud_width_mm=stated.get("end_stud_width_mm", stated["stud_width_mm"]),
            stud_depth_mm=stated["stud_depth_mm"],
            stud_spacing_mm=stated["stud_spacing_mm"],
            stud_length_mm=stated.get("stud_length_mm", self.wall.geometry.height_mm),
            sill_thickness_mm=stated.get("sill_thickness_mm", DEFAULT_SILL_MM),
            sill_continuous=stated.get("sill_continuous", False),
            end_stud_holes_mm2=stated.get("end_stud_holes_mm2", 0.0),
        )

    def _side(self, design: Design, number: int) -> Side:
        stated, catalogue = _table(design, f"side.{number}."), self.catalogue
        if self.scenario.side[number - 1].same_as_first:
            stated = _table(design, "side.1.") | stated
        return Side(
            board_name=stated["board"],
            fastener_name=stated["fastener"],
            board=catalogue.boards(stated["board"], stated["thickness_mm"]),
            fastener=catalogue.fasteners(stated["fastener"]),
            suited=catalogue.suits(stated["board"], stated["fastener"]),
            ageing=catalogue.ageing(stated["board"], stated["service_class"]),
            timber_ageing=catalogue.ageing(np.array(None), stated["service_class"]),
            layers=stated.get("layers", 1),
            **{key: stated[key] for key in ("service_class", "thickness_mm", "spacing_mm", "penetration_mm")},
            **{key: stated[key] for key in _OPTIONS if key in stated},
        )

    def assess(self, design: Design) -> Assessment:
        return assess(self.wall, self.build_up(design))

    def counts(self, design: Design) -> dict[str, Real]:
        parts = list(self._parts(self.build_up(design)))
        counts = {"fixings": sum(quantity for key, _, quantity, _ in parts if key == "fastener")}
        if self.scenario.prices is not None:
            counts["cost"] = sum(cost for *_, cost in parts)
        return counts

    def _parts(self, build_up: BuildUp) -> Iterator[tuple[str, tuple[Any, ...], Real, Real]]:
        """The key of its price, its material, its quantity and its cost."""
        geometry, frame, prices = self.wall.geometry, build_up.frame, self.scenario.prices

        def part(key: str, quantity: Real, *material: Any) -> tuple[str, tuple[Any, ...], Real, Real]:
            # Only a board that does not exist can lack a price, and such a design is not covered.
            price = (
                for_each(lambda *one: prices.of(key, *one) or 0, *material, dtype=float) if prices else 0.0
            )
            return key, material, quantity, quantity * price

        for side in build_up.sides:
            yield part(
                "board_per_m2", quantities.board_m2(geometry, side), side.board_name, side.thickness_mm
            )
            yield part("fastener", quantities.fasteners(geometry, frame, side), side.fastener_name)
        yield part("timber_per_m3", quantities.timber_m3(geometry, frame), frame.timber_name)
        hold_downs = 2 * len(geometry.parts)
        yield "hold_down", (), hold_downs, hold_downs * (prices.hold_down if prices else 0.0)

    def preferences(self, design: Design) -> Sequence[Real]:
        build_up = self.build_up(design)
        boards_mm = sum(side.thickness_mm * side.layers * side.sheathed for side in build_up.sides)
        return quantities.timber_m3(self.wall.geometry, build_up.frame), boards_mm

    def remedy(self, check: str) -> Message | None:
        return REMEDIES.get(check.partition(".")[0])

    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        build_up = self.build_up(design)
        items = (
            _item(key, material)._replace(
                quantity=float(quantity), cost=None if result.cost is None else float(cost)
            )
            for key, material, quantity, cost in self._parts(build_up)
        )
        notes = (*result.notes, *wall_notes(self.wall, build_up, self.catalogue))
        return replace(result, notes=notes, items=summed_items(items))


def _table(design: Design, prefix: str) -> dict[str, Any]:
    return {key.removeprefix(prefix): value for key, value in design.items() if key.startswith(prefix)}


def _item(key: str, material: tuple[Any, ...]) -> Item:
    match key:
        case "board_per_m2":
            return Item(
                Message("Boards, {name}, {thickness:g} mm", name=material[0], thickness=material[1]), 0, "m²"
            )
        case "fastener":
            return Item(Message("Fasteners, {name}", name=material[0]), 0, "")
        case "timber_per_m3":
            return Item(Message("Timber, {name}", name=material[0]), 0, "m³")
    return Item(Message("Hold-downs"), 0, "")
