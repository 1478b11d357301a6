"""A whole report on a check, a search or a panel list."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from checks.message import Message
from optimiser import __version__
from optimiser.output.report import design
from optimiser.output.report.model import (
    Block,
    Bullets,
    Heading,
    Listing,
    PageBreak,
    Paragraph,
    Table,
    Verdict,
)
from optimiser.output.report.terms import FACADE_SOURCES, OBJECTIVES, PROJECT, STATUSES, check_name
from optimiser.output.save import toml_text
from optimiser.results import CheckResult, OptimiseResult, Utilisation, summed_items
from optimiser.studies.schedule import Distinct, ScheduleResult

MOST_FRONT_ROWS = 60
MOST_LISTED_CHOICES = 8


def document(result: CheckResult | OptimiseResult | ScheduleResult) -> Iterator[Block]:
    if isinstance(result, ScheduleResult):
        return _panel_list(result)
    if isinstance(result, OptimiseResult):
        return _single(result.best or result.nearest_miss, result)
    return _single(result, None)


def _single(shown: CheckResult | None, search: OptimiseResult | None) -> Iterator[Block]:
    scenario = (shown or search).scenario  # type: ignore[union-attr]
    yield from _header(scenario.data, scenario.source)
    if search is not None and not search.passed:
        yield _none_passes(shown)
    if shown is not None:
        yield from design.overview(shown)
        yield PageBreak()
        yield from design.calculation(shown)
        yield from design.parts_list(shown.items)
    if search is not None:
        yield from _search(search)
    yield from design.notes([*(shown.notes if shown else ()), *(search.notes if search else ())])
    for name, part in shown.parts.items() if shown else ():
        yield Heading(Message("Wall {name}", name=name), 1)
        yield Paragraph(
            Message("Its loads are those of the building: its share of the wind, and all from above.")
        )
        yield from design.overview(part)
        yield from design.calculation(part)
    yield from _closing(scenario.data, design.steps_of(scenario).SOURCES)


def _none_passes(nearest_miss: CheckResult | None) -> Verdict:
    follows = Message("The nearest miss follows. It must not be built.") if nearest_miss else ""
    return Verdict("fail", Message("NO PASSING DESIGN"), follows)


def _header(tables: Mapping[str, Any], source: str) -> Iterator[Block]:
    yield Heading(str(tables.get("title") or Path(source).name), 0)
    project = {"approval": Message("none is named (project.approval)")} | {
        key: str(value) for key, value in tables.get("project", {}).items()
    }
    order = [*(key for key in PROJECT if key in project), *(key for key in project if key not in PROJECT)]
    yield Table((), [(PROJECT.get(key, key), project[key]) for key in order], wide=1)


def _closing(tables: Mapping[str, Any], sources: str) -> Iterator[Block]:
    yield Heading(Message("Program and scenario"))
    yield Paragraph(
        Message(
            "Calculated with panelfix {version}. Its tables are model-transcribed, and no engineer has reviewed the "
            "program. The scenario below reproduces this report.",
            version=__version__,
        )
    )
    yield from (Paragraph(sources), Listing(toml_text(tables)))


def _search(search: OptimiseResult) -> Iterator[Block]:
    yield Heading(Message("Search"))
    yield Paragraph(
        Message(
            "Objectives in order: {objectives}. The engine {engine} made {evaluations} evaluations among {size} "
            "designs, with the seed {seed}. {proof}",
            objectives=tuple(OBJECTIVES[name] for name in search.objectives),
            engine=search.engine,
            evaluations=search.evaluations,
            size=search.size,
            seed=search.seed,
            proof=Message("The result is proven.") if search.proven else Message("The result is not proven."),
        )
    )
    if search.space:
        yield Table(
            (Message("Design value"), Message("Choices")),
            [(key, _choices(values)) for key, values in search.space.items()],
            wide=1,
        )
    if len(search.front) > 1:
        front, counts = (
            search.front[:MOST_FRONT_ROWS],
            [n for n in OBJECTIVES if n in ("fixings", *search.objectives) and n != "utilisation"],
        )
        yield Heading(Message("The front: designs that no other beats in every objective"), 3)
        titles = [
            *(OBJECTIVES[name] for name in counts),
            Message("Utilisation"),
            Message("Governing check"),
            Message("Design values, as above"),
        ]
        rows = [
            [
                *(getattr(one, name) for name in counts),
                Utilisation(one.utilisation, 3),
                check_name(one.governing or ""),
                tuple(one.design[key] for key in search.space),
            ]
            for one in front
        ]
        yield Table(titles, rows, wide=len(titles) - 1)
        if (more := len(search.front) - len(front)) > 0:
            yield Paragraph(Message("The front has {count} more designs.", count=more))


def _choices(values: Sequence[Any]) -> Any:
    if len(values) <= MOST_LISTED_CHOICES or isinstance(values[0], str):
        return tuple(values)
    return Message("{count} values from {low} to {high}", count=len(values), low=values[0], high=values[-1])


def _panel_list(result: ScheduleResult) -> Iterator[Block]:
    distinct, totals = list(result.distinct()), result.totals
    yield from _header(result.common.data, result.common.source)
    detail = Message(
        "{pieces} panels pass, with {fixings} fixings; {failed} have no passing design.",
        pieces=totals.pieces,
        fixings=totals.fixings,
        failed=totals.failed_pieces,
    )
    yield Verdict(
        *(("pass", Message("ALL CHECKS PASS")) if result.passed else ("fail", Message("SOME PANELS FAIL"))),
        detail,
    )
    if (step := result.chosen) is not None:
        pairs = tuple(Message("{x} × {y}", x=x, y=y) for x, y in step.edges_mm)
        yield Paragraph(Message("Drilling patterns, as edge distances x × y in mm: {pairs}.", pairs=pairs))
    yield from design.parts_list(
        summed_items(
            item._replace(quantity=row.count * item.quantity, cost=item.cost and row.count * item.cost)
            for one in distinct
            if one.passed and one.design
            for row in one.rows
            for item in one.design.items
        )
    )
    yield Heading(Message("Designs"))
    titles = (
        Message("No."),
        Message("Marks"),
        Message("pieces"),
        Message("Size in mm"),
        Message("Fixings"),
        Message("Utilisation"),
        "",
    )
    yield Table(titles, [_summary_row(number, one) for number, one in enumerate(distinct, start=1)], wide=1)
    yield from (Heading(Message("The list {name}", name=result.panel_list.path.name)), Bullets(result.notes))
    for number, one in enumerate(distinct, start=1):
        yield Heading(Message("Design {number}", number=number), 1)
        yield Paragraph(Message("{name}: {note}", name=Message("Marks"), note=one.marks))
        if not one.passed:
            yield _none_passes(one.design)
        if one.design is not None:
            yield from (
                *design.overview(one.design),
                *design.calculation(one.design),
                *design.notes(one.design.notes),
            )
    yield PageBreak()
    yield from _closing(result.common.data, FACADE_SOURCES)


def _summary_row(number: int, one: Distinct) -> tuple[Any, ...]:
    panel, shown = one.rows[0].panel, one.design if one.passed else None
    return (
        number,
        one.marks,
        one.pieces,
        Message("{x} × {y}", x=panel.width_mm, y=panel.height_mm),
        shown and shown.fixings,
        shown and Utilisation(shown.utilisation),
        STATUSES["pass" if one.passed else "fail"],
    )
