"""A facade panel by the Merkblatt's tables."""

import weakref
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from checks.assessment import Assessment, utilisation, within
from checks.facade.assess import assess
from checks.facade.inputs import Layout
from checks.facade.notes import elastic_table_notes, guard_note
from checks.message import Message
from optimiser.problems.base import Design
from optimiser.problems.panel import PanelProblem
from optimiser.problems.pruning import Pruning
from optimiser.results import CheckResult, Utilisation
from optimiser.search.problem import Block


class FacadeProblem(PanelProblem):
    method = "tables"

    def assess(self, design: Design) -> Assessment:
        return assess(self.facade, self.layout(design))

    def blocks(self) -> Iterator[Block]:
        yield from self._pruning.blocks() if self._pruning.applies else super().blocks()

    def exact_effort(self) -> float:
        return self._pruning.effort() if self._pruning.applies else super().exact_effort()

    @cached_property
    def _pruning(self) -> Pruning:
        """A cycle of references would keep the arrays of a long sweep's finished cases alive."""
        return Pruning(weakref.proxy(self))

    def method_notes(self, layout: Layout, result: CheckResult) -> Iterator[Message]:
        if result.status == "not_covered":
            return
        if (stiffness := result.values.get("equivalent_stiffness_mn_m2")) is not None:
            yield from elastic_table_notes(
                stiffness_mn_m2=stiffness, row_spacing_mm=result.values["spacing_y_mm"]
            )
        if self.facade.panel.thermal_bowing and self.scenario.study is None:
            yield Message("The tables leave out thermal bowing. Only the plate model allows for it.")
        # A guard never lowers a utilisation, so only these two verdicts can change with the rules.
        if result.passed != self.facade.guarded:
            other = assess(replace(self.facade, guarded=not self.facade.guarded), layout)
            if within(other_utilisation := float(utilisation(other.checks))) != result.passed:
                yield guard_note(guarded=self.facade.guarded, other=Utilisation(other_utilisation))
