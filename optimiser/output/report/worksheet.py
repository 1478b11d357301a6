"""A calculation written out line by line, from the figures that gave the verdict.

Formulas are written as they are shown. Arguments are parted by semicolons, so that a comma can serve in
subscripts and as a decimal mark. A test evaluates every line with its numbers, and compares it with its value.
"""

import re
from collections.abc import Mapping
from typing import Any

from checks.message import Message
from optimiser.output.report.model import Block, Formula, Heading, Step, Steps, Table
from optimiser.output.report.terms import CHECKS
from optimiser.results import CheckResult, Utilisation
from optimiser.scenario.base import is_stated

SYMBOL = re.compile(r"(?<![A-Za-z])(?!(?:max|min|exp|abs|tan)\(|π)[A-Za-zΑ-ω]+(?:_[A-Za-z0-9Α-ω,]+)?")

GUARD, CHOICE = Message("guard"), Message("our rule")


def tables(numbers: str) -> Message:
    return Message("[M] tab. {numbers}", numbers=numbers)


class Worksheet:
    def __init__(self, result: CheckResult) -> None:
        self.result, self._choices = result, result.scenario.choices()
        self.figures: Mapping[str, Any] = {**result.workings, **result.values, **result.checks}
        self.symbols: dict[str, float] = {}
        self.inputs: list[tuple[Any, ...]] = []
        self.blocks: list[Block] = []

    def given(
        self, label: str, symbol: str, value: Any, unit: str = "", key: str = "", origin: str = ""
    ) -> None:
        """An input. It is marked as a default if its key is not in the scenario, and as chosen if it was searched."""
        if symbol:
            self.symbols[symbol] = float(value)
        if key and not origin:
            stated = self._choices.get(key)
            if stated.fixed if stated else is_stated(self.result.scenario.data, key):
                origin = Message("stated")
            else:
                origin = (
                    Message("chosen")
                    if stated or key in ("layout.columns", "layout.rows")
                    else Message("default")
                )
        self.inputs.append(
            (label, Formula(symbol), Message("{value} {unit}", value=value, unit=unit), origin)
        )

    def input_table(self) -> Table:
        return Table(
            (Message("Quantity"), Message("Symbol"), Message("Value"), Message("Origin")), self.inputs
        )

    def heading(self, text: str) -> None:
        self.blocks.append(Heading(text, 3))

    def step(self, label: str, equation: str, value: str | float, unit: str = "", source: str = "") -> None:
        """`equation` is "symbol = formula", or the symbol alone. `value` names a figure, or is one."""
        self._add(label, equation, self._value(value), unit, source)

    def look_up(self, label: str, equation: str, value: str | float, unit: str, source: str) -> None:
        """`equation` is "symbol = key; key"."""
        self._add(label, equation, self._value(value), unit, source, is_look_up=True)

    def check(self, name: str, formula: str, source: str) -> None:
        """Nothing is shown for a check that the result does not have."""
        if name in self.figures:
            utilisation = Utilisation(self.figures[name], decimals=3)
            self._add(CHECKS[name], f"η = {formula}", utilisation, "", source)

    def _value(self, value: str | float) -> float:
        return float(self.figures[value] if isinstance(value, str) else value)

    def _add(
        self, label: str, equation: str, value: Any, unit: str, source: str, *, is_look_up: bool = False
    ) -> None:
        symbol, _, formula = equation.partition(" = ")
        inputs = {name: self.symbols[name] for name in SYMBOL.findall(formula)}
        if not self.blocks or not isinstance(self.blocks[-1], Steps):
            self.blocks.append(Steps([]))
        assert isinstance(self.blocks[-1], Steps)
        self.blocks[-1].rows.append(Step(label, symbol, formula, inputs, value, unit, source, is_look_up))
        if isinstance(value, float):
            self.symbols[symbol] = value


def largest(*terms: str) -> str:
    return terms[0] if len(terms) == 1 else f"max({'; '.join(terms)})"
