"""What every kind of scenario has, and how its faults become one clear message."""

import typing
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, PlainValidator, PrivateAttr, ValidationError

from optimiser.errors import InputError
from optimiser.scenario.fields import Choices, Text, expand_range, nearest, number, one_of, option, shown

FORMAT = 1
"""The version of scenario files, saved designs and JSON results."""
OBJECTIVES = ("fixings", "profiles", "utilisation", "cost")


class Table(BaseModel):
    """A TOML table. A validator that relates its keys raises ValueError and names them."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _format(value: Any) -> int:
    if value != FORMAT:
        raise ValueError(f"this panelfix reads format {FORMAT}; a later format needs a later panelfix")
    return FORMAT


def _objectives(value: Any) -> tuple[str, ...]:
    names = value if isinstance(value, list | tuple) else [value]
    if not names:
        raise ValueError(f"the list is empty; choose from {', '.join(OBJECTIVES)}")
    return tuple(dict.fromkeys(map(one_of(OBJECTIVES), names)))


def sweep_axes(table: Any, prefix: str = "") -> dict[str, tuple[Any, ...]]:
    """The values of each dotted key of `[sweep]`, in the order stated. The keys may be quoted or not."""
    if not isinstance(table, dict):
        raise ValueError("must be a table of dotted keys")
    axes: dict[str, tuple[Any, ...]] = {}
    for name, stated in table.items():
        key = prefix + name
        if isinstance(stated, dict) and stated and not stated.keys() & {"min", "max", "step"}:
            axes |= sweep_axes(stated, f"{key}.")
            continue
        try:
            values = expand_range(stated) if isinstance(stated, dict) else stated
        except ValueError as error:
            raise ValueError(f"{key} = {shown(stated)}: {error}") from None
        if isinstance(values, str) or not isinstance(values, typing.Sequence) or not values:
            raise ValueError(f"{key} = {shown(stated)}: must be a list of values or a range")
        axes[key] = tuple(values)
    return axes


class Search(Table):
    objectives: Annotated[tuple[str, ...], PlainValidator(_objectives)] | None = None
    max_utilisation: Annotated[float, number(0.001, 1)] = 1.0
    max_fixings: Annotated[int, number(1, 10**6, whole=True)] | None = None


class Scenario(Table):
    """A validated scenario. `optimiser.load` makes one."""

    format: Annotated[int, PlainValidator(_format)] = FORMAT
    kind: str = "facade"
    title: Text = ""
    project: dict[str, Text] = {}
    rules: Annotated[str, option("guarded", "printed")] = "guarded"
    search: Search = Search.model_construct()
    sweep: Annotated[dict[str, tuple[Any, ...]], PlainValidator(sweep_axes)] = {}

    _data: dict[str, Any] = PrivateAttr()
    _source: str = PrivateAttr()

    @classmethod
    def from_data(cls, data: dict[str, Any], source: str) -> Self:
        """Validate the tables of a file. Messages name `source` as that file."""
        scenario = validated(cls, data, source)
        scenario._data, scenario._source = data, source
        return scenario

    @property
    def data(self) -> Mapping[str, Any]:
        """The tables as they were stated, without defaults."""
        return self._data

    @property
    def source(self) -> str:
        return self._source

    @property
    def study(self) -> str | None:
        """The module of `optimiser.studies` that solves this scenario, if it is more than one problem."""
        return None

    def with_values(self, values: Mapping[str, Any]) -> Self:
        """A copy with these dotted keys set, validated anew. None removes a key."""
        return self.from_data(assigned(self._data, values, self._source), self._source)

    def fixed(self, design: Mapping[str, Any], method: str) -> Self:  # noqa: ARG002
        """The scenario of one design that was found by this method, as `check` takes it."""
        return self.with_values({**design, "sweep": None})

    def choices(self) -> dict[str, Choices]:
        """Every design value that is stated, by dotted key."""
        return dict(_choices(self, ""))


def _choices(table: BaseModel, prefix: str) -> Iterator[tuple[str, Choices]]:
    for name, value in vars(table).items():
        if value is None or type(value) in (int, float, str, bool):  # Most keys, and quick to tell.
            continue
        if isinstance(value, Choices):
            yield prefix + name, value
        elif isinstance(value, list | tuple | dict):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
                if isinstance(item, BaseModel):
                    yield from _choices(item, f"{prefix}{name}.{key}.")
        elif isinstance(value, BaseModel):
            yield from _choices(value, f"{prefix}{name}.")


def is_stated(data: Any, key: str) -> bool:
    """Whether the tables hold this dotted key."""
    for part in key.split("."):
        data = {str(n): item for n, item in enumerate(data, 1)} if isinstance(data, list) else data
        if not isinstance(data, Mapping) or part not in data:
            return False
        data = data[part]
    return True


def assigned(data: Mapping[str, Any], values: Mapping[str, Any], source: str) -> dict[str, Any]:
    """The tables with these dotted keys set. The original is left as it is.

    Repeated tables count from 1, as in `side.1.board`; `side.board` sets the key in each of them.
    """
    result = dict(data)
    for key, value in values.items():
        # NumPy's numbers become Python's.
        plain = value.tolist() if hasattr(value, "tolist") else value
        try:
            result = _assigned(result, key.split("."), plain)
        except LookupError:
            raise InputError(f"{source}: {key} is not a key of this scenario") from None
    return result


def _assigned(node: Any, path: list[str], value: Any) -> Any:
    if not path:
        return value
    head, *rest = path
    if isinstance(node, list):
        if not head.isdecimal():
            return [_assigned(item, path, value) for item in node]
        if not 1 <= int(head) <= len(node):
            raise LookupError(head)
        items = [_assigned(item, rest, value) if n == int(head) else item for n, item in enumerate(node, 1)]
        return [item for item in items if item is not None]
    if not isinstance(node, dict):
        raise LookupError(head)
    if value is None and head not in node:
        return node
    table = {**node, head: _assigned(node.get(head, {}), rest, value)}
    return {name: item for name, item in table.items() if item is not None}


_Model = typing.TypeVar("_Model", bound=BaseModel)


def validated(model: type[_Model], data: Any, source: str, prefix: str = "") -> _Model:
    """The model of these tables, or an InputError for their first fault. `prefix` is their own dotted key."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt key also leaves its namesake missing: name the cause.
        fault = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        raise InputError(f"{source}: {_explained(fault, model, prefix)}") from None


def _explained(fault: Mapping[str, Any], model: type[BaseModel], prefix: str) -> str:
    path = [str(part + 1) if isinstance(part, int) else part for part in fault["loc"]]
    key = ".".join([prefix, *path] if prefix else path)
    stated = fault["input"]
    match fault["type"]:
        case "extra_forbidden":
            return f"unknown key {shown(key)[1:-1]}{_suggestion(path, model)}"
        case "missing":
            return f"{key} is missing; it has no default"
        case "model_type" | "dict_type":
            return f"{key} = {shown(stated)}: must be a table, written [{key}]"
        case "list_type" | "tuple_type" if isinstance(stated, dict):
            return f"{key} must be a repeated table, written [[{key}]]"
        case "value_error":
            reason = str(fault["ctx"]["error"])
        case _:
            reason = fault["msg"]
    if not key:
        return reason
    if isinstance(stated, dict) and not stated.keys() & {"min", "max"}:
        return f"[{key}]: {reason}"
    return f"{key} = {shown(stated)}: {reason}"


def _suggestion(path: list[str], model: type[BaseModel]) -> str:
    *parents, name = path
    tables = dict(tables_of(model, ()))
    here: tuple[str, ...] = ()
    for part in parents:  # Positions and users' own names of tables are no keys.
        here = (*here, part) if (*here, part) in tables else here
    homes = [place for place, keys in tables.items() if name in keys]
    meant = nearest(name, tables[here])
    if homes and not (meant and len(homes) > 1):
        return f". It belongs in [{'.'.join(homes[0])}]" if homes[0] else ". It belongs above the first table"
    return f". Did you mean {meant}?" if meant else f". Allowed here: {', '.join(tables[here])}"


def tables_of(annotation: Any, place: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], list[str]]]:
    """The keys of every table within a type."""
    if typing.get_origin(annotation) is None and isinstance(annotation, type):
        if issubclass(annotation, BaseModel):
            yield place, list(annotation.model_fields)
            for name, field in annotation.model_fields.items():
                yield from tables_of(field.annotation, (*place, name))
    else:
        for argument in typing.get_args(annotation):
            yield from tables_of(argument, place)
