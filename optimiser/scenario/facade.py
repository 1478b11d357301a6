"""A facade scenario. `docs/scenario.md` describes every key."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import PlainValidator, model_validator

from checks.facade import inputs
from optimiser.scenario.base import Scenario, Table
from optimiser.scenario.facade_product import Fixing, Modulus, Panel, Strength
from optimiser.scenario.fields import (
    Bounds,
    Choices,
    Flag,
    Price,
    choices_of,
    number,
    numbers,
    one_of,
    option,
)
from optimiser.scenario.site import Site

MOST_LINES = 200
UNEQUAL_KEYS = {"x_mm", "end_span_ratio_x", "end_span_ratio_y"}
"""The keys of `[layout]` that allow unequal spacings, which only the plate model covers."""

Count = Annotated[Choices, numbers(2, MOST_LINES, whole=True)]
Edge = Annotated[Choices, numbers(1, 10_000, "mm")]
Ratio = Annotated[Choices, numbers(0, 5)]
SpanRatio = Annotated[Choices, numbers(0.2, 5)]
Leg = Annotated[Choices, numbers(5, 500, "mm")]
Spacing = Annotated[float, number(20, 20_000, "mm")]
LeverFactor = Annotated[float, number(0.5, 1000)]


def _lines(stated: Any) -> tuple[float, ...]:
    if not isinstance(stated, list | tuple) or not 2 <= len(stated) <= MOST_LINES:
        raise ValueError(f"must be a list of 2 to {MOST_LINES} fixing lines")
    try:
        lines = tuple(sorted(map(Bounds(1, 20_000, "mm"), stated)))
    except ValueError as error:
        raise ValueError(f"each value {error}") from None
    if len(set(lines)) < len(lines):
        raise ValueError("a line is stated twice")
    return lines


Lines = Annotated[tuple[float, ...], PlainValidator(_lines)]


class Wind(Table):
    suction_kpa: Annotated[float, number(0.001, 60, "kPa")] | None = None
    pressure_kpa: Annotated[float, number(0, 60, "kPa")] | None = None
    site: Site | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.site is None and self.suction_kpa is None:
            raise ValueError("suction_kpa is missing; state it, or a [wind.site] table")
        if self.site is not None and (self.suction_kpa, self.pressure_kpa) != (None, None):
            raise ValueError("state suction_kpa and pressure_kpa, or [wind.site], not both")
        return self

    def inputs(self) -> inputs.Wind:
        if self.suction_kpa is not None:
            pressure_kpa = self.suction_kpa if self.pressure_kpa is None else self.pressure_kpa
            return inputs.Wind(suction_kpa=self.suction_kpa, pressure_kpa=pressure_kpa)
        assert self.site is not None
        load = self.site.load()
        return inputs.Wind(suction_kpa=load.suction_kpa, pressure_kpa=load.pressure_kpa)


class Substructure(Table):
    symmetric: Flag = False
    span_mm: Spacing | None = None
    inertia_mm4: Annotated[float, number(100, 1e12, "mm⁴")] | None = None
    elastic_modulus_mpa: Modulus = 70_000
    profiles: Count | None = None
    max_profile_spacing_mm: Spacing | None = None

    @model_validator(mode="after")
    def _whole_profile(self) -> Self:
        if (self.span_mm is None) != (self.inertia_mm4 is None):
            raise ValueError("span_mm and inertia_mm4 must be stated together")
        return self

    def inputs(self) -> inputs.Substructure:
        profile = None
        if self.span_mm is not None and self.inertia_mm4 is not None:
            profile = inputs.Profile(
                span_mm=self.span_mm,
                inertia_mm4=self.inertia_mm4,
                elastic_modulus_mpa=self.elastic_modulus_mpa,
            )
        return inputs.Substructure(
            symmetric=self.symmetric, profile=profile, max_profile_spacing_mm=self.max_profile_spacing_mm
        )


class Layout(Table):
    columns: Count | None = None
    rows: Count | None = None
    edge_x_mm: Edge | None = None
    edge_y_mm: Edge | None = None
    overhang_ratio_x: Ratio | None = None
    overhang_ratio_y: Ratio | None = None
    end_span_ratio_x: SpanRatio | None = None
    end_span_ratio_y: SpanRatio | None = None
    x_mm: Lines | None = None
    y_mm: Lines | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        stated = self.model_fields_set
        if stated & {"x_mm", "y_mm"}:
            if stated != {"x_mm", "y_mm"}:
                raise ValueError("x_mm and y_mm must be stated together, and with no other key of this table")
            return self
        for axis in "xy":
            edge, ratio = f"edge_{axis}_mm", f"overhang_ratio_{axis}"
            if edge in stated and ratio in stated:
                raise ValueError(f"state {edge} or {ratio}, not both")
            if edge not in stated and ratio not in stated:
                raise ValueError(
                    f"{edge} is missing; edge distances come from the approval and have no default"
                )
        return self


class Angle(Table):
    thickness_mm: Annotated[Choices, numbers(0.5, 40, "mm")]
    width_mm: Leg
    b1_mm: Leg
    b2_mm: Leg
    torque_nm: Annotated[Choices, choices_of(one_of((4, 10)))]
    elastic_modulus_mpa: Modulus = 70_000
    strength_design_mpa: Strength = 136
    lever_factor_b1: LeverFactor | None = None
    lever_factor_b2: LeverFactor | None = None
    lever_factor_width: LeverFactor | None = None


class Reveal(Table):
    width_mm: Annotated[float, number(10, 3000, "mm")]
    position: Annotated[str, option("side", "head")] = "side"
    offset: Flag = False
    angles: Count
    end_distance_mm: Edge | None = None
    angle: Angle

    def inputs(self) -> inputs.Reveal:
        return inputs.Reveal(
            width_mm=self.width_mm,
            head=self.position == "head",
            offset=self.offset,
            angle_modulus_mpa=self.angle.elastic_modulus_mpa,
            angle_strength_design_mpa=self.angle.strength_design_mpa,
            lever_factor_b1=self.angle.lever_factor_b1,
            lever_factor_b2=self.angle.lever_factor_b2,
            lever_factor_width=self.angle.lever_factor_width,
        )


class Limits(Table):
    min_edge_mm: Annotated[float, number(1, 10_000, "mm")] | None = None
    max_edge_mm: Annotated[float, number(1, 10_000, "mm")] | None = None
    max_spacing_x_mm: Spacing | None = None
    max_spacing_y_mm: Spacing | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.min_edge_mm and self.max_edge_mm and self.min_edge_mm > self.max_edge_mm:
            raise ValueError(
                f"min_edge_mm = {self.min_edge_mm} must not exceed max_edge_mm = {self.max_edge_mm}"
            )
        return self


class Prices(Table):
    fixing: Price = 0
    angle: Price = 0
    profile_per_m: Price = 0


class FacadeScenario(Scenario):
    method: Annotated[str, option("auto", "tables", "plate")] = "auto"
    verify: Flag = False
    panel: Panel
    wind: Wind
    fixing: Fixing
    substructure: Substructure = Substructure.model_construct()
    layout: Layout
    reveal: Reveal | None = None
    limits: Limits = Limits.model_construct()
    prices: Prices | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        stated = self.layout.model_fields_set
        if self.reveal is not None and self.panel.orientation == "soffit":
            raise ValueError('[reveal] cannot go with panel.orientation = "soffit": a soffit has no reveal')
        if self.limits.min_edge_mm is None and (ratios := stated & {"overhang_ratio_x", "overhang_ratio_y"}):
            raise ValueError(
                f"layout.{min(ratios)} needs limits.min_edge_mm, the approval's least edge distance"
            )
        if self.method == "tables" and (free := stated & UNEQUAL_KEYS):
            raise ValueError(f'layout.{min(free)} needs the plate model, so method must be "plate" or "auto"')
        for key, side in (("x_mm", "width_mm"), ("y_mm", "height_mm")):
            lines, length_mm = getattr(self.layout, key), getattr(self.panel, side)
            if lines and lines[-1] >= length_mm:
                raise ValueError(
                    f"layout.{key} holds {lines[-1]}: must be less than panel.{side} = {length_mm}"
                )
        return self

    @property
    def study(self) -> str | None:
        return "verified" if self.method != "tables" or self.verify else None

    @property
    def needs_plate(self) -> bool:
        """Whether the tables play no part."""
        return self.method == "plate" or bool(self.layout.model_fields_set & UNEQUAL_KEYS)

    def fixed(self, design: Mapping[str, Any], method: str) -> Self:
        verified = method == "tables" and self.study is not None
        return super().fixed({**design, "method": method, "verify": verified or None}, method)

    def facade(self) -> inputs.Facade:
        """Everything but the design values, as the checks take it."""
        return inputs.Facade(
            panel=self.panel.inputs(),
            wind=self.wind.inputs(),
            fixing=self.fixing.inputs(),
            substructure=self.substructure.inputs(),
            approval=inputs.Approval(**vars(self.limits)),
            reveal=self.reveal.inputs() if self.reveal else None,
            guarded=self.rules == "guarded",
        )
