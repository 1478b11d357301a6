"""The kinds of value in a scenario. Each raises ValueError with what is allowed; `base` adds file and key."""

import difflib
import math
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import PlainValidator

MOST_RANGE_VALUES = 10**6
MOST_TEXT_CHARACTERS = 2000

_UNIT_SLIPS = {
    "mm": {"m": 1e3},
    "m": {"mm": 1e-3},
    "mm⁴": {"cm⁴": 1e4, "m⁴": 1e12},
    "kPa": {"Pa": 1e-3},
    "kN": {"N": 1e-3},
    "kN/m": {"N/m": 1e-3},
    "MPa": {"GPa": 1e3, "Pa": 1e-6},
    "kN/m³": {"kg/m³": 1e-2, "N/m³": 1e-3},
    "mm/(m·K)": {"1/K": 1e3, "10⁻⁶/K": 1e-3},
}


@dataclass(frozen=True)
class Bounds:
    """Plausibility bounds: wide enough for every real product, narrow enough to catch a wrong unit."""

    low: float
    high: float
    unit: str = ""
    whole: bool = False

    def __call__(self, value: Any) -> float:
        number = as_number(value)
        if not self.low <= number <= self.high:
            allowed = f"{self.low:.10g} to {self.high:.10g} {self.unit}".rstrip()
            raise ValueError(f"must be from {allowed}{self._slip(number)}")
        if self.whole and number != int(number):
            raise ValueError("must be a whole number")
        return int(number) if self.whole else number

    def _slip(self, number: float) -> str:
        for unit, factor in _UNIT_SLIPS.get(self.unit, {}).items():
            if self.low <= number * factor <= self.high:
                return f". If it is in {unit}, write {number * factor:.10g}"
        return ""


@dataclass(frozen=True)
class Choices:
    """A design value: one value, a list or an inclusive range."""

    values: tuple[Any, ...]
    """Without repeats: numbers in ascending order, names in the order stated."""
    fixed: bool
    """Stated as one value, as `check` needs it."""


def as_number(value: Any) -> float:
    if isinstance(value, str):
        if re.fullmatch(r"\s*[+-]?\d+,\d+\s*", value):
            raise ValueError("has a decimal comma; write a number with a decimal point and without quotes")
        raise ValueError("must be a number, without quotes or a unit")
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError("must be one number")
    if not -1e300 < value < 1e300:
        raise ValueError("must be a finite number")
    return value


def nearest(word: str, known: Collection[str]) -> str | None:
    """The known word that was most likely meant."""
    by_lower = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower(), by_lower, n=1)
    return by_lower[matches[0]] if matches else None


def one_of(allowed: Collection[Any]) -> Callable[[Any], Any]:
    """A validator for one of some names or numbers."""

    def validate(value: Any) -> Any:
        for option in allowed:
            if value == option and isinstance(value, bool) == isinstance(option, bool):
                return option
        meant = nearest(value, [str(option) for option in allowed]) if isinstance(value, str) else None
        hint = f'. Did you mean "{meant}"?' if meant in allowed else ""
        raise ValueError(f"must be one of {', '.join(map(shown, allowed))}{hint}")

    return validate


def shown(value: Any) -> str:
    """A value about as it was typed, cut to a line."""
    if isinstance(value, bool):
        text = str(value).lower()
    elif isinstance(value, str):
        text = '"' + "".join(c if c.isprintable() else ascii(c)[1:-1] for c in value[:80]) + '"'
    elif isinstance(value, dict):
        text = "{ " + ", ".join(f"{key} = {shown(item)}" for key, item in list(value.items())[:9]) + " }"
    elif isinstance(value, list | tuple):
        text = f"[{', '.join(map(shown, value[:30]))}]"
    elif isinstance(value, int) and abs(value) > 1e300:
        text = "a huge number"
    else:
        text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return text if len(text) <= 70 else text[:67] + "..."


def expand_range(table: dict[str, Any]) -> Sequence[float]:
    """The values of `{ min, max, step }`, both ends included."""
    if not {"min", "max"} <= table.keys() <= {"min", "max", "step"}:
        raise ValueError("a range has the keys min, max and, optionally, step")
    try:
        low, high, step = (as_number(table.get(key, 1)) for key in ("min", "max", "step"))
    except ValueError as error:
        raise ValueError(f"each of min, max and step {error}") from None
    if low > high:
        raise ValueError("the range is reversed: min must not exceed max")
    if step <= 0:
        raise ValueError("the step must be greater than 0")
    if "step" not in table and 0 < high - low < 1:
        raise ValueError("the range is shorter than the default step of 1; state its step")
    steps = (high - low) / step + 1e-9
    if steps >= MOST_RANGE_VALUES:
        raise ValueError(f"the range has more than the limit of {MOST_RANGE_VALUES:,} values")
    if isinstance(low, int) and isinstance(step, int):
        return range(low, math.floor(high) + 1, step)
    return [min(round(low + count * step, 12), high) for count in range(math.floor(steps) + 1)]


def choices_of(validate: Callable[[Any], Any]) -> PlainValidator:
    """For `Annotated[Choices, ...]`: one value, a list or a range, each value passing `validate`."""

    def parse(stated: Any) -> Choices:
        if not isinstance(stated, list | tuple | dict):
            return Choices((validate(stated),), fixed=True)
        values = expand_range(stated) if isinstance(stated, dict) else stated
        if not values:
            raise ValueError("the list is empty")
        try:
            if isinstance(values, range) and isinstance(validate, Bounds):
                validate(values[0]), validate(values[-1])
                return Choices(tuple(values), fixed=False)
            unique = tuple(dict.fromkeys(map(validate, values)))
        except ValueError as error:
            raise ValueError(f"each value {error}") from None
        return Choices(unique if isinstance(unique[0], str) else tuple(sorted(unique)), fixed=False)

    return PlainValidator(parse)


def number(low: float, high: float, unit: str = "", *, whole: bool = False) -> PlainValidator:
    """For `Annotated[float, ...]`: one finite number within plausible bounds."""
    return PlainValidator(Bounds(low, high, unit, whole))


def numbers(low: float, high: float, unit: str = "", *, whole: bool = False) -> PlainValidator:
    """For `Annotated[Choices, ...]`: a numeric design value."""
    return choices_of(Bounds(low, high, unit, whole))


def option(*allowed: Any) -> PlainValidator:
    """For `Annotated[str, ...]`: one of these, with a suggestion for a slip."""
    return PlainValidator(one_of(allowed))


def flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise ValueError("must be true or false, without quotes")
    return value


def name(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError("must be a name in quotes")
    return value


def _text(value: Any) -> str:
    """Dates and numbers count as text too, since TOML lets people write them without quotes."""
    if isinstance(value, list | tuple | dict):
        raise ValueError("must be text")
    if len(str(value)) > MOST_TEXT_CHARACTERS:
        raise ValueError(f"must be at most {MOST_TEXT_CHARACTERS} characters long")
    return str(value)


Flag = Annotated[bool, PlainValidator(flag)]
Text = Annotated[str, PlainValidator(_text)]
Price = Annotated[float, number(0, 1e9)]
