"""A wall scenario. `docs/walls.md` describes every key."""

import itertools
from collections.abc import Collection
from typing import Annotated, Any, Self

from pydantic import PlainValidator, model_validator

from checks.wall import geometry, inputs
from optimiser.scenario.base import Table
from optimiser.scenario.fields import (
    Bounds,
    Choices,
    Flag,
    choices_of,
    flag,
    name,
    number,
    numbers,
    one_of,
    option,
    shown,
)
from optimiser.scenario.wall_loads import Loads
from optimiser.scenario.wall_materials import TimberScenario

MOST_SHEETS = 200
MOST_OPENINGS = 50

Names = Annotated[Choices, choices_of(name)]
Flags = Annotated[Choices, choices_of(flag)]
Member = Annotated[Choices, numbers(20, 600, "mm")]
Spacing = Annotated[Choices, numbers(5, 1000, "mm")]
Height = Annotated[float, number(500, 10_000, "mm")]


def _sheets(stated: Any) -> tuple[float, ...]:
    if not isinstance(stated, list) or not 1 <= len(stated) <= MOST_SHEETS:
        raise ValueError(f"must be a list of 1 to {MOST_SHEETS} widths")
    return tuple(map(Bounds(10, 6000, "mm"), stated))


class Construction(Table):
    """The keys of `[wall]` that do not depend on its size."""

    sheet_width_mm: Annotated[float, number(100, 6000, "mm")] = 1250
    horizontal_joint_mm: Annotated[float, number(100, 10_000, "mm")] | None = None
    hold_down_design_kn: Annotated[float, number(0.1, 900, "kN")] | None = None
    hold_down_inset_mm: Annotated[float, number(0, 5000, "mm")] = 0
    hold_down_stiffness_kn_mm: Annotated[float, number(0.1, 900)] | None = None
    stiff_support: Flag = True
    edge_fastener_factor: Flag = False
    check_deformation: Flag = False
    sway_ratio: Annotated[float, number(20, 400)] = 70
    building_class: Annotated[int, option(1, 2, 3, 4, 5)] | None = None


class Wall(Construction):
    length_mm: Annotated[float, number(100, 50_000, "mm")]
    height_mm: Height
    lever_height_mm: Height | None = None
    sheet_widths_mm: Annotated[tuple[float, ...], PlainValidator(_sheets)] | None = None
    stands_on_wall: Flag = False

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if (self.lever_height_mm or self.height_mm) < self.height_mm:
            raise ValueError(f"lever_height_mm must be at least height_mm = {self.height_mm}")
        if (self.horizontal_joint_mm or 0) >= self.height_mm:
            raise ValueError(f"horizontal_joint_mm must be less than height_mm = {self.height_mm}")
        if self.sheet_widths_mm and abs(sum(self.sheet_widths_mm) - self.length_mm) > 0.5:
            raise ValueError(
                f"sheet_widths_mm add up to {sum(self.sheet_widths_mm):g}, not to length_mm = {self.length_mm}"
            )
        if self.length_mm > MOST_SHEETS * self.sheet_width_mm:
            raise ValueError(f"the wall has more than the limit of {MOST_SHEETS} sheets")
        return self


class Opening(Table):
    x_mm: Annotated[float, number(0, 50_000, "mm")]
    y_mm: Annotated[float, number(0, 10_000, "mm")] = 0
    width_mm: Annotated[float, number(10, 50_000, "mm")]
    height_mm: Annotated[float, number(10, 10_000, "mm")]
    round: Flag = False


class Frame(Table):
    timber: Names
    stud_width_mm: Member
    stud_depth_mm: Member
    stud_spacing_mm: Annotated[Choices, numbers(100, 2000, "mm")]
    end_stud_width_mm: Member | None = None
    stud_length_mm: Annotated[Choices, numbers(400, 10_000, "mm")] | None = None
    sill_timber: Names | None = None
    head_timber: Names | None = None
    sill_thickness_mm: Member | None = None
    sill_continuous: Flags | None = None
    end_stud_holes_mm2: Annotated[Choices, numbers(0, 100_000)] | None = None


class Side(Table):
    board: Names | None = None
    thickness_mm: Annotated[Choices, numbers(4, 60, "mm")] | None = None
    service_class: Annotated[Choices, choices_of(one_of((1, 2)))] | None = None
    fastener: Names | None = None
    spacing_mm: Spacing | None = None
    penetration_mm: Annotated[Choices, numbers(3, 300, "mm")] | None = None
    layers: Annotated[Choices, choices_of(one_of((1, 2)))] | None = None
    inner_spacing_mm: Spacing | None = None
    sheathed: Flags | None = None
    cut_edges: Flags | None = None
    crown_along_grain: Flags | None = None
    countersunk: Flags | None = None
    predrilled: Flags | None = None
    same_as_first: Flag = False

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.same_as_first:
            if own := sorted(self.model_fields_set - {"same_as_first", "service_class", "sheathed"}):
                raise ValueError(
                    f"with same_as_first, {own[0]} comes from the first side; remove one of the two"
                )
        elif missing := [key for key in list(type(self).model_fields)[:6] if getattr(self, key) is None]:
            raise ValueError(f"{missing[0]} is missing; it has no default")
        return self


class WallScenario(TimberScenario):
    wall: Wall
    frame: Frame
    side: list[Side]
    opening: list[Opening] = []
    loads: Loads

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        refuse_unknown_materials(self, self.frame, self.side)
        if len(self.opening) > MOST_OPENINGS:
            raise ValueError(f"the wall has more than the limit of {MOST_OPENINGS} openings")
        for count, one in enumerate(self.opening, start=1):
            if (
                one.x_mm + one.width_mm > self.wall.length_mm
                or one.y_mm + one.height_mm > self.wall.height_mm
            ):
                raise ValueError(
                    f"opening.{count} reaches beyond the wall; x_mm and y_mm are its lower left corner"
                )
        return self

    def inputs(self) -> inputs.Wall:
        """Everything but the design values, as the checks take it."""
        wall, widths = self.wall, self.wall.sheet_widths_mm
        return inputs.Wall(
            geometry=geometry.Geometry(
                length_mm=wall.length_mm,
                height_mm=wall.height_mm,
                lever_height_mm=wall.lever_height_mm or wall.height_mm,
                sheet_width_mm=max(widths) if widths else wall.sheet_width_mm,
                joints_mm=tuple(itertools.accumulate(widths)) if widths else None,
                horizontal_joint_mm=wall.horizontal_joint_mm,
                openings=tuple(geometry.Opening(**vars(one)) for one in self.opening),
            ),
            loads=self.loads.inputs(guarded=self.rules == "guarded"),
            guarded=self.rules == "guarded",
            hold_down=inputs.HoldDown(
                design_kn=wall.hold_down_design_kn,
                inset_mm=wall.hold_down_inset_mm,
                stiffness_kn_mm=wall.hold_down_stiffness_kn_mm,
            ),
            stiff_support=wall.stiff_support,
            stands_on_wall=wall.stands_on_wall,
            edge_fastener_factor=wall.edge_fastener_factor,
            check_deformation=wall.check_deformation,
            sway_ratio=wall.sway_ratio,
            building_class=wall.building_class,
        )


def refuse_unknown_materials(
    scenario: TimberScenario, frame: Frame, sides: list[Side], prefix: str = ""
) -> None:
    """Raises ValueError. Among several choices, a board need not come in every thickness."""
    catalogue, prices = scenario.catalogue, scenario.prices
    if not 1 <= len(sides) <= 2:
        raise ValueError(f"[[{prefix}side]] must be stated once or twice")
    if sides[0].same_as_first or sides[0].sheathed not in (None, Choices((True,), fixed=True)):
        raise ValueError(
            f"{prefix}side.1 is always sheathed; sheathed and same_as_first belong to the second side"
        )

    def known(key: str, stated: Choices | None, names: Collection[Any]) -> tuple[Any, ...]:
        for value in stated.values if stated else ():
            try:
                one_of(names)(value)
            except ValueError as error:
                raise ValueError(f"{prefix}{key} = {shown(value)}: {error}") from None
        return stated.values if stated else ()

    priced: list[tuple[str, str, Any]] = [("timber_per_m3", timber, 0) for timber in frame.timber.values]
    for key in ("timber", "sill_timber", "head_timber"):
        known(f"frame.{key}", getattr(frame, key), catalogue.timbers.names)
    for count, side in enumerate(sides, start=1):
        boards = known(f"side.{count}.board", side.board, catalogue.boards.names)
        priced += [
            ("fastener", each, 0)
            for each in known(f"side.{count}.fastener", side.fastener, catalogue.fasteners.names)
        ]
        made = [(board, thickness) for board, thickness in catalogue.boards.records if board in boards]
        thicknesses = known(
            f"side.{count}.thickness_mm", side.thickness_mm, dict.fromkeys(t for _, t in made)
        )
        priced += [
            ("board_per_m2", str(board), thickness) for board, thickness in made if thickness in thicknesses
        ]
    for key, material, thickness in priced if prices else ():
        if prices and prices.of(key, material, thickness) is None:
            raise ValueError(f"prices.{key} has no price for {shown(material)}")
