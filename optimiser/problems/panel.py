"""A facade panel as a problem: what the tables and the plate model share."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checks.arrays import TOLERANCE, Real
from checks.facade.assess import count_fixings
from checks.facade.beam import edge_from_ratio_mm
from checks.facade.inputs import Angles, Layout
from checks.facade.notes import REMEDIES, general_notes
from checks.message import Message
from optimiser.problems.base import Design, DesignProblem
from optimiser.results import CheckResult, Item
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.fields import Choices

DEFAULT_LEAST_SPACING_MM = 150
DEFAULT_MOST_LINES = 30
LINES = {"x": "layout.columns", "y": "layout.rows"}

_GEOMETRY = ("edge_x_mm", "edge_y_mm", "spacing_x_mm", "spacing_y_mm")
_FIXINGS, _ANGLES, _PROFILES = Message("Fixings"), Message("Angles"), Message("Vertical profiles")


class PanelProblem(DesignProblem[FacadeScenario]):
    def __init__(self, scenario: FacadeScenario, objective: str | None = None) -> None:
        self.facade = scenario.facade()
        super().__init__(scenario, objective)

    def choices(self) -> dict[str, Choices]:
        stated = self.scenario.choices()
        lines = {key: stated.get(key) or self._default_lines(axis, stated) for axis, key in LINES.items()}
        return lines | {key: stated[key] for key in sorted(stated, key=lambda key: key.startswith("sub"))}

    def _default_lines(self, axis: str, stated: dict[str, Choices]) -> Choices:
        """From 2 to as many as leave the least default spacing at the smallest overhang."""
        room = self.length_mm(axis) / DEFAULT_LEAST_SPACING_MM
        if edges := stated.get(f"layout.edge_{axis}_mm"):
            room -= 2 * edges.values[0] / DEFAULT_LEAST_SPACING_MM
        else:
            room -= 2 * stated[f"layout.overhang_ratio_{axis}"].values[0]
        most = min(max(math.floor(room + TOLERANCE) + 1, 2), DEFAULT_MOST_LINES)
        return Choices(tuple(range(2, most + 1)), fixed=False)

    def default_objectives(self) -> tuple[str, ...]:
        profiles = self.space.get("substructure.profiles")
        searched = profiles is not None and not profiles.fixed
        return ("fixings", "profiles", "utilisation") if searched else ("fixings", "utilisation")

    def length_mm(self, axis: str) -> Real:
        return self.facade.panel.width_mm if axis == "x" else self.facade.panel.height_mm

    def edge_mm(self, design: Design, axis: str) -> Real:
        ratio = design.get(f"layout.overhang_ratio_{axis}")
        if ratio is None:
            return design[f"layout.edge_{axis}_mm"]
        return edge_from_ratio_mm(
            length_mm=self.length_mm(axis), lines=design[LINES[axis]], overhang_ratio=ratio
        )

    def profiles(self, design: Design) -> Real:
        return design["substructure.profiles" if "substructure.profiles" in design else "layout.columns"]

    def angles(self, design: Design) -> Angles | None:
        """Unless their end distance is stated, the outer angles lie level with the outer fixings."""
        if self.facade.reveal is None:
            return None
        end_mm = design.get("reveal.end_distance_mm")
        return Angles(
            count=design["reveal.angles"],
            end_distance_mm=self.edge_mm(design, self.reveal_axis) if end_mm is None else end_mm,
            thickness_mm=design["reveal.angle.thickness_mm"],
            width_mm=design["reveal.angle.width_mm"],
            b1_mm=design["reveal.angle.b1_mm"],
            b2_mm=design["reveal.angle.b2_mm"],
            torque_nm=design["reveal.angle.torque_nm"],
        )

    @property
    def reveal_axis(self) -> str:
        """The direction in which the reveal runs."""
        return "x" if self.facade.reveal is not None and self.facade.reveal.head else "y"

    def layout(self, design: Design) -> Layout:
        return Layout(
            columns=design["layout.columns"],
            rows=design["layout.rows"],
            edge_x_mm=self.edge_mm(design, "x"),
            edge_y_mm=self.edge_mm(design, "y"),
            profiles=self.profiles(design),
            angles=self.angles(design),
        )

    def counts(self, design: Design) -> dict[str, Real]:
        columns, rows, angles = (
            design["layout.columns"],
            design["layout.rows"],
            design.get("reveal.angles", 0),
        )
        counts = {
            "fixings": count_fixings(self.facade, columns=columns, rows=rows, angles=angles),
            "profiles": self.profiles(design),
        }
        if self.scenario.prices is not None:
            counts["cost"] = sum(
                cost for *_, cost in self._parts(counts["fixings"], angles, counts["profiles"])
            )
        return counts

    def _parts(self, fixings: Real, angles: Real, profiles: Real) -> list[tuple[Message, Real, str, Real]]:
        """Name, quantity, unit and cost."""
        prices, metres = self.scenario.prices, profiles * self.facade.panel.height_mm / 1000
        fixing, angle, per_m = (prices.fixing, prices.angle, prices.profile_per_m) if prices else (0, 0, 0)
        return [
            (_FIXINGS, fixings, "", fixings * float(fixing)),
            (_ANGLES, angles, "", angles * float(angle)),
            (_PROFILES, metres, "m", metres * float(per_m)),
        ]

    def preferences(self, design: Design) -> Sequence[Real]:
        return self.profiles(design), -self.edge_mm(design, "x"), -self.edge_mm(design, "y")

    def remedy(self, check: str) -> Message | None:
        return REMEDIES.get(check)

    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        layout, site = self.layout(design), self.scenario.wind.site
        derived = {"substructure.profiles": layout.profiles}
        if layout.angles is not None:
            derived["reveal.end_distance_mm"] = layout.angles.end_distance_mm
        notes = [*result.notes, *self.method_notes(layout, result), *general_notes(self.facade, layout)]
        values, workings = dict(result.values), dict(result.workings)
        if result.status == "not_covered":
            # Beyond its limits the method's figures mean nothing.
            values, workings = {name: values[name] for name in _GEOMETRY if name in values}, {}
        if site is not None:
            load = site.load()
            notes += load.notes
            values |= {"suction_kpa": load.suction_kpa, "pressure_kpa": load.pressure_kpa}
            workings |= load.workings
        parts = self._parts(result.fixings, design.get("reveal.angles", 0), layout.profiles)
        items = tuple(
            Item(name, float(quantity), unit, None if result.cost is None else float(cost))
            for name, quantity, unit, cost in parts
            if quantity
        )
        design = {**design, **derived}
        return replace(
            result, design=design, notes=tuple(notes), values=values, workings=workings, items=items
        )

    def method_notes(self, layout: Layout, result: CheckResult) -> Iterator[Message]:  # noqa: ARG002
        return iter(())
