"""The `[loads]` of a wall."""

from typing import Annotated, Any, Self

from pydantic import PlainValidator, model_validator

from checks.loads.combinations import (
    DURATIONS,
    IMPOSED_CATEGORIES,
    PERMANENT,
    WIND,
    partition_allowance_kpa,
    snow_action,
)
from checks.wall import inputs
from optimiser.scenario.base import Table
from optimiser.scenario.fields import (
    Bounds,
    Flag,
    number,
    one_of,
    option,
)

Force = Annotated[float, number(0, 900, "kN")]
LineLoad = Annotated[float, number(0, 400, "kN/m")]


def _by_category(bounds: Bounds) -> PlainValidator:
    def parse(stated: Any) -> dict[str, float]:
        if not isinstance(stated, dict):
            raise ValueError("must be a table by category, such as { A = 2.5 }")
        return {one_of(IMPOSED_CATEGORIES)(category): bounds(load) for category, load in stated.items()}

    return PlainValidator(parse)


class PointLoads(Table):
    permanent_kn: Force = 0
    imposed_kn: Annotated[dict[str, float], _by_category(Bounds(0, 900, "kN"))] = {}
    snow_kn: Force = 0
    wind_kn: Force = 0

    def by_action(self, snow: str) -> dict[str, float]:
        return _present(
            {PERMANENT: self.permanent_kn, **self.imposed_kn, snow: self.snow_kn, WIND: self.wind_kn}
        )


class Floor(Table):
    """An imposed load by area."""

    category: Annotated[str, option(*IMPOSED_CATEGORIES)]
    imposed_kpa: Annotated[float, number(0, 50, "kPa")]
    width_m: Annotated[float, number(0.05, 20, "m")]
    partition_kn_m: Annotated[float, number(0, 5, "kN/m")] = 0


class VerticalLoads(Table):
    """Characteristic, at the head of the wall."""

    permanent_kn_m: LineLoad = 0
    imposed_kn_m: Annotated[dict[str, float], _by_category(Bounds(0, 400, "kN/m"))] = {}
    floor: Floor | None = None
    snow_kn_m: LineLoad = 0
    stabilising_kn_m: LineLoad | None = None
    wind_across_kpa: Annotated[float, number(0, 20, "kPa")] | None = None
    end_stud: PointLoads = PointLoads.model_construct()
    inner_stud: PointLoads = PointLoads.model_construct()

    @model_validator(mode="after")
    def _holds_down_no_more_than_it_weighs(self) -> Self:
        if (
            "permanent_kn_m" in self.model_fields_set
            and (self.stabilising_kn_m or 0) > self.permanent_kn_m + 1e-9
        ):
            raise ValueError(f"stabilising_kn_m must not exceed permanent_kn_m = {self.permanent_kn_m}")
        return self

    @property
    def all_imposed_kn_m(self) -> dict[str, float]:
        if (floor := self.floor) is None:
            return self.imposed_kn_m
        allowance_kpa = partition_allowance_kpa(
            partition_kn_m=floor.partition_kn_m, imposed_kpa=floor.imposed_kpa
        )
        floor_kn_m = (floor.imposed_kpa + allowance_kpa) * floor.width_m
        return self.imposed_kn_m | {floor.category: self.imposed_kn_m.get(floor.category, 0) + floor_kn_m}

    @property
    def holding_kn_m(self) -> float:
        return self.permanent_kn_m if self.stabilising_kn_m is None else self.stabilising_kn_m


class Loads(VerticalLoads):
    wind_kn: Force
    line_load_design_kn_m: LineLoad = 0
    line_load_duration: Annotated[str, option(*DURATIONS[:-1])] | None = None
    wind_down_kn_m: LineLoad = 0
    wind_uplift_kn_m: LineLoad = 0
    overturning_kn: Force = 0
    altitude_m: Annotated[float, number(-10, 3000)] = 0
    loaded_inner_studs: Annotated[int, number(1, 500, whole=True)] = 1
    own_weight_included: Flag = False

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        by_action = self.model_fields_set & {
            "permanent_kn_m",
            "imposed_kn_m",
            "floor",
            "snow_kn_m",
            "end_stud",
            "inner_stud",
        }
        if self.line_load_design_kn_m and by_action:
            raise ValueError(
                f"state line_load_design_kn_m or loads by action such as {min(by_action)}, not both"
            )
        if self.line_load_duration and not self.line_load_design_kn_m:
            raise ValueError("line_load_duration belongs to line_load_design_kn_m, which is not stated")
        return self

    def inputs(self, *, guarded: bool) -> inputs.Loads:
        """A design line load of unknown duration is permanent. The printed tables take it with k_mod = 1."""
        snow = snow_action(self.altitude_m)
        line = {
            PERMANENT: self.permanent_kn_m,
            **self.all_imposed_kn_m,
            snow: self.snow_kn_m,
            WIND: self.wind_down_kn_m,
        }
        unknown = WIND if self.line_load_design_kn_m and not guarded else PERMANENT
        return inputs.Loads(
            wind_kn=self.wind_kn,
            line_kn_m=_present(line),
            design_line_kn_m=self.line_load_design_kn_m,
            end_stud_kn=self.end_stud.by_action(snow),
            inner_stud_kn=self.inner_stud.by_action(snow),
            loaded_inner_studs=self.loaded_inner_studs,
            overturning_kn=self.overturning_kn,
            uplift_kn_m=self.wind_uplift_kn_m,
            stabilising_kn_m=self.holding_kn_m,
            wind_across_kpa=self.wind_across_kpa,
            permanent_duration=self.line_load_duration or unknown,
            add_own_weight=not self.own_weight_included,
        )


def _present(loads: dict[str, float]) -> dict[str, float]:
    return {action: load for action, load in loads.items() if load}
