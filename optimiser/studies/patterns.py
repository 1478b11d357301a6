"""Few drilling patterns for a whole list. A pattern is a pair of edge distances.

A table of each panel's fewest fixings with each pattern feeds the MILP. Its cells come from the Merkblatt's
tables, which is quick. A verification can only raise one, so just the cells that a choice uses are solved in
full, and the choice is repeated until it rests on solved cells alone. That keeps it optimal. The cells of a
panel that rests on the plate model are estimates, so a list with such a panel has no proof.
"""

import itertools
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from checks.arrays import Array
from checks.assessment import utilisation, within
from optimiser.errors import InputError
from optimiser.problems.facade import FacadeProblem
from optimiser.scenario.base import assigned
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.lists.panels import panel_scenario
from optimiser.scenario.lists.reader import Panel
from optimiser.scenario.load import Draft
from optimiser.search.problem import Points, every_point
from optimiser.studies.panel_records import Record, panel_records
from optimiser.studies.pattern_choice import Choice, PatternChoice
from optimiser.studies.runner import Runner

EDGES = ("layout.edge_x_mm", "layout.edge_y_mm")
MOST_PATTERNS = 100
MOST_CELLS = 10**7
"""Distinct panels times pairs of edge distances."""
MOST_ROUNDS = 12
FURTHER_STEPS = 2
"""The curve goes on for so many patterns beyond those asked for, to show what they would save."""


class Step(NamedTuple):
    """The best choice of at most so many patterns."""

    patterns: int
    fixings: int
    unserved: int
    """Pieces that pass with some edge distances, but with none of those chosen."""
    edges_mm: tuple[tuple[float, float], ...]
    proven: bool


def refuse_unfit(scenario: FacadeScenario, *, most: int, panels: int) -> None:
    if type(most) is not int or not 1 <= most <= MOST_PATTERNS:
        raise InputError(f"patterns = {most!r}: must be a whole number from 1 to {MOST_PATTERNS}")
    choices = scenario.choices()
    if not all(key in choices for key in EDGES):
        raise InputError(
            f"{scenario.source}: patterns are pairs of edge distances; state {' and '.join(EDGES)}"
        )
    if (cells := panels * len(_pairs(scenario))) > MOST_CELLS:
        raise InputError(
            f"{scenario.source}: the distinct panels times the pairs of edge distances are {cells:,}, more than "
            f"the limit of {MOST_CELLS:,} for patterns; use coarser steps"
        )


class Patterns:
    """`free` holds each panel's record with any edge distances. A panel keeps to the method that it has there."""

    def __init__(
        self, common: Draft, free: Mapping[Panel, Record], pieces: Mapping[Panel, int], runner: Runner
    ) -> None:
        self._common, self._free, self._runner = common, free, runner
        self._panels = [panel for panel, record in free.items() if record["best"]]
        self._methods = [free[panel]["best"]["method"] for panel in self._panels]
        self._pieces = np.array([pieces[panel] for panel in self._panels], dtype=np.int64)
        self._first = panel_scenario(common, next(iter(free)))
        self._pairs = _pairs(self._first)
        cases = list(zip(self._panels, self._methods, strict=True))
        rows = runner.map(
            partial(_fewest_fixings, common), cases, total=len(cases), identity=["patterns", repr(common)]
        )
        self._fixings = np.array(list(rows), dtype=np.float32).reshape(len(cases), len(self._pairs))
        self._fixings[self._fixings == 0] = np.inf
        self._solved: dict[tuple[int, int], Record] = {}

    def curve(self, most: int) -> list[Step]:
        """From one pattern on. It ends early where more patterns would save nothing."""
        steps: list[Step] = []
        for count in range(1, most + FURTHER_STEPS + 1):
            choice = self._confirmed_choice(count)
            edges_mm = tuple(self._pairs[pattern] for pattern in choice.patterns)
            steps.append(Step(count, choice.fixings, choice.unserved, edges_mm, choice.proven))
            if len(choice.patterns) < count:
                break
        return steps

    def records(self, step: Step) -> dict[Panel, Record]:
        """Each panel with the best of the step's patterns."""
        chosen = [self._pairs.index(pair) for pair in step.edges_mm]
        self._solve(
            [(row, pattern) for row in range(len(self._panels)) for pattern in self._used(row, chosen)]
        )
        records = dict(self._free)
        for row, panel in enumerate(self._panels):
            solved = [self._solved.get((row, pattern), {}) for pattern in chosen]
            if passing := [record for record in solved if record.get("best")]:
                best = min(
                    passing, key=lambda record: (record["best"]["fixings"], record["best"]["utilisation"])
                )
                records[panel] = {**best, "proven": best["proven"] and step.proven}
            else:
                note = "No design passes with the chosen patterns, though one does with other edge distances."
                records[panel] = {**records[panel], "status": "infeasible", "best": None, "parts": []}
                records[panel] = {**records[panel], "notes": [note]}
        return records

    def _confirmed_choice(self, most: int) -> Choice:
        tried: set[int] = set()
        for _ in range(MOST_ROUNDS):
            choice = PatternChoice(self._fixings, self._pieces).best(most)
            tried.update(choice.patterns)
            if not self._corrects(choice.patterns):
                return choice._replace(proven=choice.proven and "plate" not in self._methods)
        while True:
            among_tried = np.where(np.isin(np.arange(len(self._pairs)), list(tried)), self._fixings, np.inf)
            choice = PatternChoice(among_tried, self._pieces).best(most)
            if not self._corrects(choice.patterns):
                return choice._replace(proven=False)

    def _corrects(self, chosen: Sequence[int]) -> bool:
        """Solve the cells that this choice uses, and say whether any was wrong."""
        if self._first.study is None:
            return False
        before = self._fixings[:, chosen]
        while open_cells := [
            (row, used[0])
            for row in range(len(self._panels))
            if (used := self._used(row, chosen))
            and not any((row, pattern) in self._solved for pattern in used)
        ]:
            self._solve(open_cells)
        return bool(np.any(before != self._fixings[:, chosen]))

    def _used(self, row: int, chosen: Sequence[int]) -> list[int]:
        """The chosen patterns with which the panel has its fewest fixings."""
        fewest = self._fixings[row, chosen].min(initial=np.inf)
        return [pattern for pattern in chosen if self._fixings[row, pattern] == fewest < np.inf]

    def _solve(self, cells: Sequence[tuple[int, int]]) -> None:
        def group(cell: tuple[int, int]) -> tuple[int, str]:
            return cell[1], self._methods[cell[0]]

        for (pattern, method), alike in itertools.groupby(
            sorted(set(cells) - self._solved.keys(), key=group), group
        ):
            values: dict[str, Any] = dict(zip(EDGES, self._pairs[pattern], strict=True))
            values |= {"method": method, "verify": method == "tables" and self._first.study is not None}
            common = Draft(assigned(self._common.data, values, self._common.source), self._common.source)
            rows = sorted(row for row, _ in alike)
            records = panel_records(common, [self._panels[row] for row in rows], self._runner)
            for row, record in zip(rows, records, strict=True):
                self._solved[row, pattern] = record
                self._fixings[row, pattern] = record["best"]["fixings"] if record["best"] else np.inf


def _pairs(scenario: FacadeScenario) -> list[tuple[float, float]]:
    in_x, in_y = (scenario.choices()[key].values for key in EDGES)
    return list(itertools.product(in_x, in_y))


def _fewest_fixings(common: Draft, case: tuple[Panel, str]) -> list[int]:
    """For each pair of edge distances; 0 where nothing passes."""
    scenario = panel_scenario(common, case[0])
    problem = FacadeProblem(scenario)
    places = [list(problem.space).index(key) for key in EDGES]
    fewest = np.full([len(problem.variables[place].values) for place in places], np.inf)

    def note(points: Points, passes: Array) -> None:
        fixings = np.where(passes, problem.counts(problem.design(points))["fixings"], np.inf)
        fixings, *edges = np.broadcast_arrays(fixings, *(points[place] for place in places))
        np.minimum.at(fewest, tuple(edges), fixings)

    if case[1] == "tables":
        for block in problem.blocks():
            scores = problem.evaluate(block.points)
            note(
                block.points,
                np.equal(scores.violation, 0) & within(scores.utilisation, problem.max_utilisation),
            )
    else:
        from optimiser.problems.plate import PlateProblem
        from optimiser.problems.plate_guess import Guesser

        guesser = Guesser(PlateProblem(scenario))
        for points in every_point(guesser.lengths):
            guess = guesser.guess(points)
            expected = utilisation(guesser.checks(guess, {}))
            note(points, np.equal(guess.violation, 0) & within(expected, problem.max_utilisation))
    return np.where(np.isfinite(fewest), fewest, 0).astype(int).ravel().tolist()
