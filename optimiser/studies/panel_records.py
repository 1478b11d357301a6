"""The best design of each of many panels, as the JSON that the runner keeps."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any, TypeAlias

from checks.assessment import within
from optimiser.problems.facade import FacadeProblem
from optimiser.problems.many_search import winners
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.lists.panels import panel_scenario
from optimiser.scenario.lists.reader import Panel
from optimiser.scenario.load import Draft
from optimiser.studies.optimise import optimise
from optimiser.studies.runner import Runner

Record: TypeAlias = Mapping[str, Any]
"""`status`, `best`, `nearest_miss`, `proven`, `notes`, the panel's `inputs` and the `parts` of one piece."""


def panel_records(common: Draft, panels: Sequence[Panel], runner: Runner) -> Iterator[Record]:
    identity = ["schedule", repr(common)]
    return runner.map_batches(partial(_solve, common), panels, total=len(panels), identity=identity)


def _solve(common: Draft, panels: Sequence[Panel]) -> Iterator[Record]:
    """Most panels are settled together. The rest get the search of `optimise`, which gives the same winners."""
    scenarios = [panel_scenario(common, panel) for panel in panels]
    together: list[CheckResult | None] = [None] * len(scenarios)
    if not scenarios[0].needs_plate:
        problems = [FacadeProblem(scenario) for scenario in scenarios]
        problems[0].refuse_missing_objectives()
        together = winners(problems)
    for scenario, best in zip(scenarios, together, strict=True):
        if best is not None and (confirmed := _confirmed(scenario, best)) is not None:
            yield _record(scenario, confirmed, None, proven=True, notes=())
        else:
            found = optimise(scenario, front=False)
            yield _record(scenario, found.best, found.nearest_miss, proven=found.proven, notes=found.notes)


def _confirmed(scenario: FacadeScenario, best: CheckResult) -> CheckResult | None:
    if scenario.study is None:
        return best
    from optimiser.problems.plate_verification import Verifier

    best = Verifier(scenario).verified(best)
    return (
        best
        if best.plate is None or within(best.plate.utilisation, scenario.search.max_utilisation)
        else None
    )


def _record(
    scenario: FacadeScenario,
    best: CheckResult | None,
    miss: CheckResult | None,
    *,
    proven: bool,
    notes: Sequence[str],
) -> Record:
    return {
        "status": "pass" if best else "infeasible",
        "best": best and best.to_dict(),
        "nearest_miss": miss and miss.to_dict(),
        "proven": proven,
        "notes": notes,
        "inputs": {"thickness_mm": scenario.panel.thickness_mm, **vars(scenario.wind.inputs())},
        "parts": best.items if best else (),
    }
