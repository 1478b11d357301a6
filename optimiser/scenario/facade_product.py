"""The tables of a facade scenario that describe the product: `[panel]` and `[fixing]`."""

from typing import Annotated, Self

from pydantic import model_validator

from checks.facade import inputs
from checks.facade.tables import materials
from optimiser.scenario.base import Table
from optimiser.scenario.fields import Flag, Text, nearest, number, option, shown

Side = Annotated[float, number(20, 20_000, "mm")]
Modulus = Annotated[float, number(500, 500_000, "MPa")]
Strength = Annotated[float, number(0.2, 2000, "MPa")]
Force = Annotated[float, number(0.001, 75, "kN")]
Lever = Annotated[float, number(1, 1000, "mm")]


class Resisting(Table):
    """A table whose resistances are each a design value, or a characteristic one over `partial_factor`."""

    partial_factor: Annotated[float, number(1, 10)] | None = None

    @model_validator(mode="after")
    def _each_resistance_once(self) -> Self:
        stated = [key for key in sorted(self.model_fields_set) if "characteristic" in key]
        for key in stated:
            if (twin := key.replace("characteristic", "design")) in self.model_fields_set:
                raise ValueError(f"state {twin} or {key}, not both")
        if stated and self.partial_factor is None:
            raise ValueError(f"{stated[0]} needs a partial_factor")
        if self.partial_factor is not None and not stated:
            raise ValueError("partial_factor applies to characteristic resistances, and none is stated")
        return self

    def resistance(self, design_key: str) -> float | None:
        characteristic = getattr(self, design_key.replace("design", "characteristic"))
        return getattr(self, design_key) if characteristic is None else characteristic / self.partial_factor

    def required(self, design_key: str) -> float:
        value = self.resistance(design_key)
        if value is None:
            raise ValueError(
                f"{design_key} is missing; a resistance comes from the approval and has no default"
            )
        return value


class Panel(Resisting):
    material: Text
    width_mm: Side
    height_mm: Side
    thickness_mm: Annotated[float, number(1, 300, "mm")]
    elastic_modulus_mpa: Modulus
    unit_weight_kn_m3: Annotated[float, number(0.5, 120, "kN/m³")]
    bending_design_mpa: Strength | None = None
    bending_design_x_mpa: Strength | None = None
    bending_design_y_mpa: Strength | None = None
    bending_characteristic_mpa: Strength | None = None
    bending_characteristic_x_mpa: Strength | None = None
    bending_characteristic_y_mpa: Strength | None = None
    orientation: Annotated[str, option("wall", "soffit")] = "wall"
    peak_moment_factor: Annotated[float, number(0.05, 5)] | None = None
    expansion_mm_m_k: Annotated[float, number(0.0005, 0.4, "mm/(m·K)")] | None = None
    deflection_limit: Annotated[float, number(5, 10_000)] | None = None
    poisson: Annotated[float, number(0, 0.49)] = 0.2
    thermal_bowing: Flag = False

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._strengths_mpa()
        if self.material not in materials() and None in (self.peak_moment_factor, self.expansion_mm_m_k):
            meant = nearest(self.material, materials())
            raise ValueError(
                f"material = {shown(self.material)} is none of {', '.join(materials())}, so it needs "
                "peak_moment_factor and expansion_mm_m_k" + (f'. Did you mean "{meant}"?' if meant else "")
            )
        return self

    def _strengths_mpa(self) -> tuple[float, float]:
        by_direction = ("bending_design_x_mpa", "bending_design_y_mpa")
        if all(self.resistance(key) is None for key in by_direction):
            return (self.required("bending_design_mpa"),) * 2
        if self.resistance("bending_design_mpa") is not None:
            raise ValueError(f"state bending_design_mpa, or {' with '.join(by_direction)}, not both")
        return self.required(by_direction[0]), self.required(by_direction[1])

    def inputs(self) -> inputs.Panel:
        in_x_mpa, in_y_mpa = self._strengths_mpa()
        return inputs.Panel(
            material=self.material,
            width_mm=self.width_mm,
            height_mm=self.height_mm,
            thickness_mm=self.thickness_mm,
            elastic_modulus_mpa=self.elastic_modulus_mpa,
            unit_weight_kn_m3=self.unit_weight_kn_m3,
            bending_design_x_mpa=in_x_mpa,
            bending_design_y_mpa=in_y_mpa,
            peak_moment_factor=self.peak_moment_factor or materials()[self.material].peak_moment_factor,
            expansion_mm_m_k=self.expansion_mm_m_k or materials()[self.material].expansion_mm_m_k,
            soffit=self.orientation == "soffit",
            deflection_limit=self.deflection_limit,
            poisson=self.poisson,
            thermal_bowing=self.thermal_bowing,
        )


class Fixing(Resisting):
    mounting: Annotated[str, option("standoff", "flush_clip", "face_fixed")]
    tension_design_kn: Force | None = None
    tension_design_edge_kn: Force | None = None
    tension_design_corner_kn: Force | None = None
    shear_design_kn: Force | None = None
    tension_characteristic_kn: Force | None = None
    tension_characteristic_edge_kn: Force | None = None
    tension_characteristic_corner_kn: Force | None = None
    shear_characteristic_kn: Force | None = None
    interaction_limit: Annotated[float, number(0.1, 2)] | None = None
    interaction_exponent: Annotated[float, number(0.5, 10)] | None = None
    torsion_arm_mm: Lever | None = None
    torsion_lever_mm: Lever | None = None
    rotation_limit_deg: Annotated[float, number(0.001, 45)] = 2.0
    per_clip: Annotated[int, option(1, 2)] = 1
    clip_factor: Annotated[float, number(1, 20)] | None = None
    clip_spacing_mm: Annotated[float, number(5, 200, "mm")] | None = None
    """Between the two holes of a clip, side by side. Like the diameter, it serves the drawing alone."""
    hole_diameter_mm: Annotated[float, number(1, 50, "mm")] | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self.required("tension_design_kn"), self.required("shear_design_kn")
        if self.interaction_limit is not None and self.interaction_exponent is not None:
            raise ValueError("state interaction_limit or interaction_exponent, not both")
        if (self.torsion_arm_mm is None) != (self.torsion_lever_mm is None):
            raise ValueError("torsion_arm_mm and torsion_lever_mm must be stated together")
        if (self.per_clip == 2) != (self.clip_factor is not None):
            raise ValueError("per_clip = 2 and clip_factor must be stated together")
        if self.clip_spacing_mm is not None and self.per_clip != 2:
            raise ValueError("clip_spacing_mm needs per_clip = 2")
        if self.per_clip == 2 and self.mounting == "face_fixed":
            raise ValueError('per_clip = 2 needs a clip, and mounting = "face_fixed" has none')
        return self

    def inputs(self) -> inputs.Fixing:
        tension_kn = self.required("tension_design_kn")
        edge_kn = self.resistance("tension_design_edge_kn") or tension_kn
        return inputs.Fixing(
            mounting=self.mounting,
            tension_design_kn=tension_kn,
            tension_design_edge_kn=edge_kn,
            tension_design_corner_kn=self.resistance("tension_design_corner_kn") or edge_kn,
            shear_design_kn=self.required("shear_design_kn"),
            interaction_limit=self.interaction_limit or 1.0,
            interaction_exponent=self.interaction_exponent,
            torsion_ratio=(self.torsion_arm_mm or 0.0) / (self.torsion_lever_mm or 1.0),
            rotation_limit_deg=self.rotation_limit_deg,
            per_clip=self.per_clip,
            clip_factor=self.clip_factor,
        )
