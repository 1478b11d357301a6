"""From a TOML file to a scenario of its kind."""

import importlib
import os
import re
import tomllib
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from optimiser.errors import InputError
from optimiser.scenario.base import Scenario, assigned
from optimiser.scenario.fields import one_of, shown
from optimiser.scenario.text import decode, read_bytes

MOST_BYTES = 2**20
MOST_DEPTH = 12
KINDS = ("facade", "wall", "building")

Source: TypeAlias = Scenario | str | os.PathLike[str] | Mapping[str, Any]
"""A scenario, the path of its file, or its tables."""

_TYPING_SLIPS = (
    (r"=[^\"'\[#]*\d,\d", "a number has a decimal comma; write a decimal point, and no thousands mark"),
    (r"=[^\"'#]*[“”„‘’]", 'text needs straight quotes ("), not typographic ones'),
    (r"=\s*[+-]?[\d.]+\s*[A-Za-z°%]", "write the number alone; its unit is in the key's name"),
    (r"=\s*[+-]?\d+[ '’\u00a0\u202f.]\d{3}\b", "write the number without a thousands mark"),
    (r"=\s*[+-]?\.\d", "a number needs a digit before its decimal point"),
    (r"=\s*(True|False|TRUE|FALSE)\b", "write true or false in lower case"),
    (r"=\s*[^\W\d]", "text needs quotes around it"),
    (r"=\s*\"[^\"]*\\", "a backslash in text must be doubled, or the text put in single quotes"),
    (r"\u00a0", "the line holds a no-break space; replace it by a plain one"),
)


@dataclass(frozen=True)
class Draft:
    """A file's tables before validation. A sweep or a panel list may still fill in keys that it lacks."""

    data: Mapping[str, Any]
    source: str

    def without_sweep(self) -> "Draft":
        return Draft({name: table for name, table in self.data.items() if name != "sweep"}, self.source)

    def with_values(self, values: Mapping[str, Any]) -> Scenario:
        """The scenario with these dotted keys set. None removes a key."""
        data = assigned(self.data, values, self.source)
        stated = data.get("kind", "facade")
        try:
            kind = one_of(KINDS)(stated)
        except ValueError as error:
            raise InputError(f"{self.source}: kind = {shown(stated)}: {error}") from None
        # Only the kind in use is imported, which keeps the start quick.
        module = importlib.import_module(f"optimiser.scenario.{kind}")
        model: type[Scenario] = getattr(module, f"{kind.capitalize()}Scenario")
        return model.from_data(data, self.source)


def load(source: Source) -> Scenario:
    """Read and validate a scenario, from a TOML file or from its tables. Raises `InputError`."""
    return source if isinstance(source, Scenario) else draft(source).with_values({})


def draft(source: Source) -> Draft:
    if isinstance(source, Scenario):
        return Draft(source.data, source.source)
    if isinstance(source, Mapping):
        return Draft(deepcopy(dict(source)), "scenario")
    path = Path(source)
    data = read_bytes(path, most_bytes=MOST_BYTES)
    try:
        return Draft(_parsed(decode(data)[0]), str(path))
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None


def _parsed(text: str) -> dict[str, Any]:
    # Line ends of every system, and the end-of-file mark of old Windows tools.
    text = re.sub(r"\r+\n?", "\n", text).rstrip("\x1a")
    try:
        data = tomllib.loads(text)
        _refuse_depth(data, MOST_DEPTH)
    except tomllib.TOMLDecodeError as error:
        raise ValueError(_syntax_fault(text, str(error))) from None
    except RecursionError:
        raise ValueError(f"tables and lists are nested more than {MOST_DEPTH} deep") from None
    if not data:
        raise ValueError("the file is empty; `panelfix example` lists scenarios to start from")
    return data


def _refuse_depth(node: Any, room: int) -> None:
    if isinstance(node, dict | list):
        if not room:
            raise RecursionError
        for item in node.values() if isinstance(node, dict) else node:
            _refuse_depth(item, room - 1)


def _syntax_fault(text: str, reason: str) -> str:
    place = re.search(r" \(at line (\d+), column \d+\)", reason)
    if not place:
        return f"not valid TOML: {reason}"
    line = text.split("\n")[int(place[1]) - 1].strip()[:200]
    if reason.startswith(("Cannot overwrite", "Cannot declare", "Duplicate")):
        cause = "this key or table is stated twice"
    else:
        slips = (hint for pattern, hint in _TYPING_SLIPS if re.search(pattern, line))
        cause = next(slips, f"not valid TOML: {reason[: place.start()]}")
    return f"line {place[1]}, {shown(line)[1:].removesuffix(chr(34))}: {cause}"
