"""Results as text. Plain columns do here, since importing rich would take as long as the check itself."""

import itertools
import json
import shutil
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import click

from checks.assessment import within
from optimiser.output.wording import (
    METHODS,
    STATUSES,
    design_text,
    front_table,
    printable,
    search_text,
    value_text,
)
from optimiser.results import CheckResult, OptimiseResult, utilisation_text

BAR_WIDTH = 20
MOST_FRONT_ROWS = 40
MOST_TABLE_ROWS = 250
_HEADLINES = ("suction_kpa", "pressure_kpa", "capacity", "racking_design_kn", "hold_down_kn", "storey.")
_COLOURS = {"pass": "green", "fail": "red", "not_covered": "yellow"}


def print_json(data: Mapping[str, Any]) -> None:
    """One line, in ASCII, so that it survives any console."""
    click.echo(json.dumps(data, allow_nan=False))


def print_check(result: CheckResult) -> None:
    click.echo("\n".join([_title(result), *_design(result), *_notes(result.notes)]))


def print_search(result: OptimiseResult) -> None:
    shown = result.best or result.nearest_miss
    lines = [_title(result)]
    if result.best is None:
        lines.append(click.style("NO PASSING DESIGN", fg="red", bold=True))
        lines += _bullets(result.notes)
    if shown is not None:
        lines += _design(shown) if result.best else ["", "Nearest miss", *_design(shown)]
        lines += _notes([*shown.notes, *(result.notes if result.best else ())])
    if len(result.front) > 1:
        lines += ["", "What further fixings buy" if "fixings" in result.objectives else "The front"]
        lines += _front(result)
    click.echo("\n".join([*lines, "", search_text(result)]))


def print_table(titles: Sequence[str], rows: Iterable[Sequence[Any]], *, total: int) -> None:
    """The first rows of a table with `total` of them. Text aligns to the left, and numbers to the right."""
    first = list(itertools.islice(rows, MOST_TABLE_ROWS))
    left = {place for row in first for place, cell in enumerate(row) if isinstance(cell, str)}
    forms = [utilisation_text if title.endswith("utilisation") else value_text for title in titles]
    texts = [[form(cell) for form, cell in zip(forms, row, strict=True)] for row in first]
    click.echo("\n".join(columns([[title.removeprefix("layout.") for title in titles], *texts], left=left)))
    if total > len(first):
        click.echo(f"  ... and {total - len(first):,} more, which --out and --json give")


def print_notes(notes: Sequence[str]) -> None:
    click.echo("\n".join(_notes(notes)))


def columns(rows: Sequence[Sequence[str]], *, left: Iterable[int] = (0,)) -> Iterator[str]:
    """Aligned and indented. The columns not in `left` align to the right."""
    widths, left = [max(map(len, column)) for column in zip(*rows, strict=True)], set(left)
    for row in rows:
        cells = (
            c.ljust(w) if n in left else c.rjust(w) for n, (c, w) in enumerate(zip(row, widths, strict=True))
        )
        yield printable("  " + "  ".join(cells)).rstrip()


def _title(result: CheckResult | OptimiseResult) -> str:
    scenario = result.scenario
    title = f"{scenario.title} ({scenario.source})" if scenario.title else scenario.source
    return click.style(printable(title), bold=True)


def _design(result: CheckResult) -> Iterator[str]:
    verdict = click.style(STATUSES[result.status].upper(), fg=_COLOURS[result.status], bold=True)
    yield f"{verdict}: {printable(design_text(result))}"
    yield f"Method: {METHODS.get(result.method, result.method)}; {result.scenario.rules} rules"
    yield ""
    if result.parts:
        yield from _parts(result)
    else:
        facts = list(columns([(key, value_text(value)) for key, value in result.design.items()], left=(0, 1)))
        sketch = _sketch(result) if "edge_x_mm" in result.values and result.status != "not_covered" else [""]
        for picture, fact in itertools.zip_longest(sketch, facts, fillvalue=""):
            yield (picture.ljust(len(sketch[0])) + fact).rstrip()
        yield from ["", *_checks(result)] if result.checks else []
    headline = [
        (name, value_text(value)) for name, value in result.values.items() if name.startswith(_HEADLINES)
    ]
    if headline:
        yield ""
        yield from columns(headline)


def _parts(result: CheckResult) -> Iterator[str]:
    """A line for each, with the design values that were open to choice."""
    rows: list[Sequence[str]] = [
        ("wall", "", "utilisation", "governing", "wind_kn", "hold_down_kn", "fixings", "chosen")
    ]
    for name, part in result.parts.items():
        chosen = (key for key, stated in part.scenario.choices().items() if not stated.fixed)
        verdict = (STATUSES[part.status], utilisation_text(part.utilisation), part.governing or "")
        forces = (value_text(part.values.get(key)) for key in ("wind_kn", "hold_down_kn"))
        design = ", ".join(f"{key} = {value_text(part.design[key])}" for key in chosen)
        rows.append((name, *verdict, *forces, str(part.fixings), design))
    return columns(rows, left=(0, 1, 3, 7))


def _checks(result: CheckResult) -> Iterator[str]:
    plate = result.plate.checks if result.plate else {}
    rows = [("check", "utilisation", "plate model" if plate else "", "")]
    for name, value in result.checks.items():
        filled = round(min(value, 1) * BAR_WIDTH)
        marks = ["#" * filled + "." * (BAR_WIDTH - filled)]
        marks += ["governs"] * (name == result.governing)
        marks += ["FAILS"] * (not within(max(value, plate.get(name, 0))))
        second = utilisation_text(plate[name]) if name in plate else ""
        rows.append((name, utilisation_text(value), second, " ".join(marks)))
    return columns(rows, left=(0, 3))


def _sketch(result: CheckResult) -> list[str]:
    """The panel in characters, which are about twice as high as wide."""
    from optimiser.output.drawing.facade import fixing_lines_mm

    panel = result.scenario.data["panel"]
    scale = min(36 / panel["width_mm"], 22 / panel["height_mm"])
    cells = []
    for axis, length_mm, per_mm in (("x", panel["width_mm"], scale), ("y", panel["height_mm"], scale / 2)):
        lines = fixing_lines_mm(result.scenario, result.design, result.values, axis)
        count = max(round(length_mm * per_mm), 2 * len(lines) - 1 if axis == "x" else len(lines))
        taken = {min(int(line / length_mm * count), count - 1) for line in lines}
        if len(taken) < len(lines):
            taken = {round(number * (count - 1) / (len(lines) - 1)) for number in range(len(lines))}
        cells.append([cell in taken for cell in range(count)])
    in_x, in_y = cells
    rim = "  +" + "-" * len(in_x) + "+ "
    rows = ["  |" + "".join("o" if x and y else " " for x in in_x) + "| " for y in reversed(in_y)]
    return [rim, *rows, rim]


def _front(result: OptimiseResult) -> Iterator[str]:
    table = front_table(result.front, result)
    yield from columns(table[: MOST_FRONT_ROWS + 1], left=(0, table[0].index("governing")))
    if (more := len(result.front) - MOST_FRONT_ROWS) > 0:
        yield f"  ... and {more} more, which --json and --plot show"


def _notes(notes: Sequence[str]) -> list[str]:
    return ["", "Notes", *_bullets(notes)] if notes else []


def _bullets(notes: Iterable[str]) -> list[str]:
    width = min(max(shutil.get_terminal_size((110, 0)).columns, 40), 110)
    wrap = textwrap.TextWrapper(
        width, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False
    )
    return [wrap.fill(printable(note)) for note in dict.fromkeys(notes)]
