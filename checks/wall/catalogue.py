"""The shipped materials and a user's own, looked up for arrays of names."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from functools import cache
from typing import Any, Generic, NamedTuple, Self, TypeAlias, TypeVar

import numpy as np

from checks.arrays import Array, Mask, Real
from checks.tables import read_rows
from checks.wall.materials import Ageing, Board, Fastener, Timber


class Value(NamedTuple):
    value: Any
    mark: str
    """Where it comes from: "stated", "fitted", "recalled", or "own" for a user's."""


Record: TypeAlias = Mapping[str, Value]
"""One material, by property."""
Own: TypeAlias = Mapping[str, Mapping[str, Any]]
"""A user's properties, by the name of the material."""
Names: TypeAlias = str | Array

_Material = TypeVar("_Material", Ageing, Board, Fastener, Timber)


class Shelf(Generic[_Material]):
    """Materials of one kind, by key. A key that it lacks gives NaN for every property."""

    def __init__(self, kind: type[_Material], records: Mapping[tuple[Any, ...], Record]) -> None:
        self.records = records
        self._kind: type[_Material] = kind
        self._properties = [field.name for field in fields(kind)]
        self._rows = {key: row for row, key in enumerate(records)}
        self._cells = np.array(
            [
                [record[name].value if name in record else math.nan for record in (*records.values(), {})]
                for name in self._properties
            ]
        )

    def __call__(self, *key: Names | Real) -> _Material:
        rows = for_each(lambda *one: self._rows.get(one, -1), *key, dtype=np.intp)
        return self._kind(**dict(zip(self._properties, self._cells[:, rows], strict=True)))

    @property
    def names(self) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(name for name, *_ in self.records))


def for_each(find: Callable[..., Any], *keys: Names | Real, dtype: type) -> Array:
    """A look-up by plain values, for keys that broadcast."""
    return np.asarray(np.frompyfunc(find, len(keys), 1)(*keys), dtype=dtype)


@dataclass(frozen=True, kw_only=True)
class Catalogue:
    boards: Shelf[Board]
    """By name and thickness."""
    timbers: Shelf[Timber]
    fasteners: Shelf[Fastener]
    ageing: Shelf[Ageing]
    """By the name of a board, or None for the timbers, and the service class."""
    pairs: frozenset[tuple[str, str]]
    """The boards and fasteners that go together."""

    @classmethod
    def with_own(cls, *, boards: Own, timbers: Own, fasteners: Own) -> Self:
        """A user's properties add to, or replace, those of a shipped material of the same name."""
        board_records = _boards(boards)
        fastener_records = {
            name: {**shipped("fastener_types")[record["type"].value][None], **record}
            for name, record in _merged("fasteners", fasteners).items()
        }
        families: dict[str | None, str] = {None: "timber"}
        families |= {name: record["family"].value for (name, _), record in board_records.items()}
        pairs = {(board, name) for name, r in fastener_records.items() for board in _listed(r, "boards")}
        pairs |= {
            (name, other) for (name, _), r in board_records.items() for other in _listed(r, "fasteners")
        }
        return cls(
            boards=Shelf(Board, dict(board_records.items())),
            timbers=Shelf(Timber, {(name,): record for name, record in _merged("timbers", timbers).items()}),
            fasteners=Shelf(Fastener, {(name,): record for name, record in fastener_records.items()}),
            ageing=Shelf(
                Ageing,
                {
                    (name, service_class): record
                    for name, family in families.items()
                    for service_class, record in shipped("ageing")[family].items()
                },
            ),
            pairs=frozenset(pairs),
        )

    @staticmethod
    @cache
    def as_shipped() -> "Catalogue":
        return Catalogue.with_own(boards={}, timbers={}, fasteners={})

    def suits(self, board: Names, fastener: Names) -> Mask:
        return for_each(lambda *pair: pair in self.pairs, board, fastener, dtype=bool)


@cache
def shipped(table: str) -> Mapping[str, Mapping[float | None, Record]]:
    """A table by name, then by thickness or service class. None holds what is common to all of those."""
    materials: dict[str, dict[float | None, dict[str, Value]]] = {}
    for row in read_rows(f"wall/{table}.csv"):
        variant = row.get("thickness_mm") or row.get("service_class")
        record = materials.setdefault(row["name"], {}).setdefault(float(variant) if variant else None, {})
        record[row["property"]] = Value(_parsed(row["property"], row["value"]), row["mark"])
    return materials


def _parsed(name: str, text: str) -> Any:
    if name == "boards":
        return tuple(text.split())
    return text if name in ("family", "type") else float(text)


def _listed(record: Record, name: str) -> tuple[str, ...]:
    return record[name].value if name in record else ()


def _marked(properties: Mapping[str, Any]) -> dict[str, Value]:
    return {name: Value(value, "own") for name, value in properties.items()}


def _merged(table: str, own: Own) -> dict[str, Record]:
    known = {name: variants[None] for name, variants in shipped(table).items()}
    return {name: {**known.get(name, {}), **_marked(own.get(name, {}))} for name in {**known, **own}}


def _boards(own: Own) -> dict[tuple[str, float], Record]:
    """A user's `thickness_mm` says for which thicknesses the properties hold; without it, for all."""
    records: dict[tuple[str, float], dict[str, Value]] = {}
    for name in {**shipped("boards"), **own}:
        variants = shipped("boards").get(name, {None: {}})
        properties = dict(own.get(name, {}))
        known = [thickness for thickness in variants if thickness is not None]
        changed = properties.pop("thickness_mm", known)
        for thickness in sorted({*known, *changed}):
            record = records[name, thickness] = _marked(
                {"thickness_mm": thickness, "thinnest_mm": min(*known, *changed, thickness), "most_layers": 1}
            )
            record |= {**variants[None], **variants.get(thickness, {})}
            if thickness in changed:
                record |= _marked(properties)
                if "tension_mpa" in properties:
                    record.pop("tension_intercept_mpa", None)
                    record.pop("tension_slope_mpa_deg", None)
    return dict(records)
