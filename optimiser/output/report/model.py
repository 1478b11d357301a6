"""The blocks of a report, before they are put into a language. Text is a `Message`, or the user's own."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

from optimiser.output.drawing.shapes import Drawing


class Heading(NamedTuple):
    text: str
    level: int = 2
    """Level 1 begins a new page, and 0 a new report."""


class Paragraph(NamedTuple):
    text: str


class Verdict(NamedTuple):
    status: Literal["pass", "fail", "not_covered"]
    text: str
    detail: str


class Bullets(NamedTuple):
    items: Sequence[str]


class Formula(NamedTuple):
    """In a table: symbols, whose part after an underscore is a subscript."""

    text: str


class Table(NamedTuple):
    titles: Sequence[Any]
    rows: Sequence[Sequence[Any]]
    wide: int = 0
    """The column that takes the room left over."""


class Figure(NamedTuple):
    drawing: Drawing
    height_px: float = 330


class Step(NamedTuple):
    """One line of the calculation. Its value comes from the calculation, never from the formula shown."""

    label: str
    symbol: str
    formula: str
    """An expression in symbols; or for a look-up its keys, parted by semicolons; or nothing."""
    inputs: dict[str, float]
    value: Any
    unit: str
    source: str
    is_look_up: bool = False


class Steps(NamedTuple):
    rows: list[Step]


class Listing(NamedTuple):
    """A scenario file."""

    text: str


class PageBreak(NamedTuple):
    pass


Block: TypeAlias = Heading | Paragraph | Verdict | Bullets | Table | Figure | Steps | Listing | PageBreak
