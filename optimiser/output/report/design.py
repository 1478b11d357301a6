"""The sections on one design: its verdict, inputs, calculation, guards, parts and notes."""

import importlib
import math
from collections.abc import Iterator, Mapping, Sequence
from types import ModuleType

from checks.assessment import within
from checks.message import Message
from optimiser.output.drawing import drawings
from optimiser.output.report.model import Block, Bullets, Figure, Heading, Paragraph, Table, Verdict
from optimiser.output.report.terms import RULES, STATUSES, check_name
from optimiser.output.report.worksheet import Worksheet
from optimiser.output.wording import METHODS
from optimiser.problems.base import is_breach
from optimiser.results import CheckResult, Item, Utilisation
from optimiser.scenario.base import Scenario
from optimiser.studies.optimise import check


def steps_of(scenario: Scenario) -> ModuleType:
    return importlib.import_module(f"optimiser.output.report.steps.{scenario.kind}")


def overview(result: CheckResult) -> Iterator[Block]:
    """The verdict, the drawing and every check."""
    yield verdict(result)
    method = Message(
        "Method: {method}; {rules}.", method=METHODS[result.method], rules=RULES[result.scenario.rules]
    )
    yield Paragraph(method)
    if result.status == "not_covered":
        yield Bullets([note for note in result.notes if is_breach(note)])
    yield from (Figure(drawing) for drawing in drawings(result))
    if result.parts:
        yield _part_table(result.parts)
    elif result.checks:
        plate = result.plate.checks if result.plate else {}
        titles = [Message("Check"), Message("Utilisation"), *[Message("Plate model")] * bool(plate), ""]
        rows = [
            [
                check_name(name),
                Utilisation(value),
                *[Utilisation(plate[name]) if name in plate else None] * bool(plate),
                STATUSES["pass" if within(max(value, plate.get(name, 0))) else "fail"],
            ]
            for name, value in result.checks.items()
        ]
        yield Table(titles, rows)


def verdict(result: CheckResult) -> Verdict:
    if result.governing is None:
        detail = Message("The design lies outside the method's limits, so it neither passes nor fails.")
        return Verdict(result.status, Message("NOT COVERED"), detail)
    detail = Message(
        "{fixings} fixings. Governing check: {check}, with a utilisation of {utilisation}.",
        fixings=result.fixings,
        check=check_name(result.governing),
        utilisation=Utilisation(result.utilisation),
    )
    if result.plate is not None:
        second = Message(
            "In the plate model it is {utilisation}.", utilisation=Utilisation(result.plate.utilisation)
        )
        detail = Message("{first} {second}", first=detail, second=second)
    return Verdict(
        result.status, Message("ALL CHECKS PASS") if result.passed else Message("THE DESIGN FAILS"), detail
    )


def _part_table(parts: Mapping[str, CheckResult]) -> Table:
    titles = (
        Message("Wall"),
        Message("Governing check"),
        Message("Utilisation"),
        Message("Hold-down force in kN"),
        "",
    )
    rows = [
        (
            name,
            part.governing and check_name(part.governing),
            Utilisation(part.utilisation),
            part.values.get("hold_down_kn"),
            STATUSES[part.status],
        )
        for name, part in parts.items()
    ]
    return Table(titles, rows, wide=1)


def calculation(result: CheckResult) -> Iterator[Block]:
    steps, sheet = steps_of(result.scenario), Worksheet(result)
    steps.write(sheet)
    yield from (Heading(Message("Inputs")), sheet.input_table())
    if sheet.blocks:
        yield from (Heading(Message("Calculation")), *sheet.blocks)
    if steps.GUARDS and result.checks:
        yield from _guards(result, steps.GUARDS)


def _guards(result: CheckResult, guarded_figures: Mapping[str, tuple[str, str]]) -> Iterator[Block]:
    """The same design under the other rules, beside this one."""
    ours = result.scenario.rules
    other = "printed" if ours == "guarded" else "guarded"
    by_rules = {
        ours: result,
        other: check(
            result.scenario.fixed(result.design, result.method).with_values({"rules": other, "verify": None})
        ),
    }
    printed, guarded = (
        {**r.workings, **r.values, **r.checks} for r in (by_rules["printed"], by_rules["guarded"])
    )

    def row(label: str, name: str, unit: str) -> list[object]:
        before, after = printed.get(name), guarded[name]
        change = (
            Message("{percent:+.1f} %", percent=100 * (after / before - 1))
            if before and math.isfinite(before)
            else None
        )
        shown = (
            [Utilisation(before), Utilisation(after)]
            if name in result.checks or name in by_rules[other].checks
            else [before or "–", after]
        )
        return [label, *shown, unit, change]

    acted = [
        row(label, name, unit)
        for name, (label, unit) in guarded_figures.items()
        if name in guarded and not math.isclose(guarded[name], printed.get(name, 0), rel_tol=1e-9)
    ]
    checks = [row(check_name(name), name, "") for name in by_rules["guarded"].checks]
    yield Heading(Message("Guards"))
    yield Paragraph(
        Message(
            "The verdict rests on the {rules}. The table gives each figure that a guard changes, then every check.",
            rules=RULES[ours],
        )
    )
    yield Table(
        (Message("Quantity"), RULES["printed"], RULES["guarded"], "", Message("Change")), [*acted, *checks]
    )


def parts_list(items: Sequence[Item]) -> Iterator[Block]:
    costs = [item.cost for item in items if item.cost is not None]
    rows: list[list[object]] = [
        [item.name, item.quantity, item.unit or Message("pieces"), *[_money(item.cost or 0)] * bool(costs)]
        for item in items
    ]
    rows += [[Message("Total"), None, None, _money(sum(costs))]] * bool(costs)
    yield Heading(Message("Parts list"))
    yield Table([Message("Item"), Message("Amount"), Message("Unit"), *[Message("Cost")] * bool(costs)], rows)


def _money(amount: float) -> Message:
    return Message("{amount:.2f}", amount=amount)


def notes(lines: Sequence[str]) -> Iterator[Block]:
    yield from (Heading(Message("Notes, and what was not checked")), Bullets(list(dict.fromkeys(lines))))
