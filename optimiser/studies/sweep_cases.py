"""The cases of a `[sweep]` table: the product of its keys' values."""

import itertools
import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self, TypeAlias

from optimiser.errors import InputError
from optimiser.scenario.base import sweep_axes
from optimiser.scenario.fields import shown
from optimiser.scenario.load import Draft, Source, draft

MOST_CASES = 10**6
MOST_TRIED = 200
"""Before the work, so many values of a key are validated, each with up to so many values of the others."""

Case: TypeAlias = dict[str, Any]
"""A value for each swept key."""


@dataclass(frozen=True)
class Cases:
    common: Draft
    """The scenario without its `[sweep]`. It may lack the keys that are swept."""
    axes: Mapping[str, Sequence[Any]]

    @classmethod
    def read(cls, source: Source) -> Self:
        """Raises `InputError` for too many cases, and for a value that makes no valid scenario."""
        file = draft(source)
        try:
            axes = sweep_axes(file.data.get("sweep", {}))
            _refuse_bad_axes(axes)
        except ValueError as error:
            raise InputError(f"{file.source}: [sweep]: {error}") from None
        cases = cls(file.without_sweep(), axes)
        for key, values in axes.items():
            for value in _worth_trying(values):
                cases._refuse_unless_valid_somewhere(key, value)
            _refuse_unwritable(file.source, key, values)
        return cases

    def __iter__(self) -> Iterator[Case]:
        """The last key changes fastest."""
        return product(self.axes)

    def __len__(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def _refuse_unless_valid_somewhere(self, key: str, value: Any) -> None:
        """A board that comes in only one of the swept thicknesses is no fault, but a negative width is."""
        faults = []
        for case in itertools.islice(product({**self.axes, key: [value]}), MOST_TRIED):
            try:
                self.common.with_values(case)
            except InputError as fault:
                faults.append(fault)
            else:
                return
        raise faults[0]


def product(axes: Mapping[str, Sequence[Any]]) -> Iterator[Case]:
    return (dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values()))


def as_cell(value: Any) -> Any:
    """A list or a table as its JSON text."""
    return json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value


def case_text(case: Mapping[str, Any]) -> str:
    return ", ".join(f"{key} = {shown(value)}" for key, value in case.items())


def _refuse_bad_axes(axes: Mapping[str, Sequence[Any]]) -> None:
    if (count := math.prod(map(len, axes.values()))) > MOST_CASES:
        raise ValueError(f"it has {count:,} cases, more than the limit of {MOST_CASES:,}; split it")
    for key in axes:
        if key.partition(".")[0] == "sweep":
            raise ValueError(f"{key} cannot be swept")


def _worth_trying(values: Sequence[Any]) -> Sequence[Any]:
    """Of a long row of numbers, the first and the extremes stand for all."""
    if len(values) > MOST_TRIED and all(isinstance(value, int | float) for value in values):
        return [*values[:MOST_TRIED], min(values), max(values)]
    return values


def _refuse_unwritable(source: str, key: str, values: Sequence[Any]) -> None:
    """Every value is to stand in JSON and in a table."""
    try:
        json.dumps(values, allow_nan=False)
    except (TypeError, ValueError):
        raise InputError(
            f"{source}: [sweep]: {key} = {shown(values)}: each value must be a finite number or text in quotes"
        ) from None
