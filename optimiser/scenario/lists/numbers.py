"""Numbers as people type them: with either decimal mark, thousands marks and a unit."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from optimiser.errors import InputError
from optimiser.scenario.lists.grid import Cell, Number, quoted

BLANKS = frozenset({"", "-", "--", "---", "–", "—"})
MILLIMETRES = {"mm": Decimal(1), "cm": Decimal(10), "m": Decimal(1000)}
KILOPASCALS = {
    **dict.fromkeys(["kpa", "kn/m2", "kn/qm", "knm2"], Decimal(1)),
    **dict.fromkeys(["pa", "n/m2"], Decimal("0.001")),
}
PIECES = dict.fromkeys(["stk", "st", "stck", "stück", "pc", "pcs", "x", "×"], Decimal(1))


class Quantity(NamedTuple):
    """What a numeric column may hold."""

    unit: str
    factors: Mapping[str, Decimal]
    """From each accepted unit to `unit`."""
    low: float
    high: float
    whole: bool = False
    signed: bool = False
    """Whether a minus sign is a mere convention, as it is for suction."""

    def allows(self, value: float) -> bool:
        return self.low <= value <= self.high and (not self.whole or value.is_integer())

    def allowed(self) -> str:
        kind = "a whole number from" if self.whole else "from"
        return f"{kind} {self.low:,.10g} to {self.high:,.10g} {self.unit}".strip()


SIZE = Quantity("mm", MILLIMETRES, low=20, high=20_000)
QUANTITIES = {
    "count": Quantity("", PIECES, low=1, high=1_000_000, whole=True),
    "width_mm": SIZE,
    "height_mm": SIZE,
    "thickness_mm": Quantity("mm", MILLIMETRES, low=2, high=200),
    "suction_kpa": Quantity("kPa", KILOPASCALS, low=0.01, high=60, signed=True),
    "pressure_kpa": Quantity("kPa", KILOPASCALS, low=0, high=60),
}

NUMBER_AND_UNIT = re.compile(
    r"(?:~|≈|ca\.|')? ?(?P<sign>[-+−]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,'’ ]{0,30}[0-9])?)"
    r"(?P<exponent>e[-+]?[0-9]{1,2})? ?(?P<unit>[a-z×]\S{0,8})?"
)
SPELLINGS = {
    decimal: re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<mark>[{thousands}'’ ])[0-9]{{3}}(?:(?P=mark)[0-9]{{3}})*)"
        rf"(?:[{decimal}](?P<fraction>[0-9]+))?"
    )
    for decimal, thousands in (".,", ",.")
}


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and cell in BLANKS


def plain(text: str) -> str:
    """In lower case, with ordinary spaces, and m2 for m²."""
    return " ".join(unicodedata.normalize("NFKC", text).lower().replace("^", "").split())


def unit_name(text: str) -> str:
    return plain(text).replace(" ", "").rstrip(".")


def readings(cell: Cell) -> tuple[dict[str, Decimal], str]:
    """The cell's value under each decimal mark that its spelling permits, and its unit."""
    if isinstance(cell, Number):
        values = dict.fromkeys(SPELLINGS, Decimal(f"{cell.value:.15g}")) if math.isfinite(cell.value) else {}
        return values, unit_name(cell.unit)
    # A raised digit is a footnote or part of a unit, but it would become one more digit of the number.
    parts = None if re.search("[0-9][¹²³⁰-⁹]", cell) else NUMBER_AND_UNIT.fullmatch(plain(cell))
    if not parts:
        return {}, ""
    sign = "-" if parts["sign"] in ("-", "−") else ""
    values = {}
    for decimal_mark, spelling in SPELLINGS.items():
        if digits := spelling.fullmatch(parts["digits"]):
            whole = re.sub(r"\D", "", digits["whole"])
            values[decimal_mark] = Decimal(
                f"{sign}{whole}.{digits['fraction'] or 0}{parts['exponent'] or ''}"
            )
    return values, unit_name(parts["unit"] or "")


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that the cells prove: 0,8 proves the comma, and 1,200 proves nothing."""
    spelled = (readings(cell)[0] for cell in cells)
    return {mark for values in spelled if len(values) == 1 for mark in values}


class Reading(NamedTuple):
    value: float
    by_size: bool
    """Whether the spelling was ambiguous, and only the size of the value settled it."""


def read_number(cell: Cell, quantity: Quantity, *, unit: str, decimal_mark: str | None) -> Reading:
    """A cell in the quantity's unit. Its own unit goes before the column's `unit`."""
    spelled, own_unit = readings(cell)
    if not spelled:
        advice = "; open and save the workbook, so that it is calculated" if str(cell)[:1] == "=" else ""
        raise InputError(f"{quoted(cell)} is not a number{advice}")
    if own_unit and own_unit not in quantity.factors:
        raise InputError(f"{quoted(cell)} has a unit other than {', '.join(quantity.factors)}")
    if decimal_mark in spelled:
        spelled = {decimal_mark: spelled[decimal_mark]}

    factor = quantity.factors.get(own_unit or unit, 1)
    values = sorted({float((abs(v) if quantity.signed else v) * factor) for v in spelled.values()})
    possible = [value for value in values if quantity.allows(value)]
    if len(possible) > 1:
        raise InputError(
            f"{quoted(cell)} is ambiguous: it could mean {_either(possible, quantity)}; "
            "write it without a thousands mark, and not with three decimals"
        )
    if not possible:
        advice = "; is its unit stated, in the header or the cell?" if quantity.unit and values[0] > 0 else ""
        meaning = _either(values, quantity)
        raise InputError(f"{quoted(cell)} reads as {meaning}, but must be {quantity.allowed()}{advice}")
    return Reading(possible[0], by_size=len(values) > 1)


def _either(values: list[float], quantity: Quantity) -> str:
    return " or ".join(f"{value:.10g} {quantity.unit}".strip() for value in values)
