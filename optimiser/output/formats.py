"""A product range's tables, as makers print them, and its chart."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from optimiser.output import charts
from optimiser.output.page import write_page
from optimiser.output.sheets import Column, Sheet, column, write_sheets
from optimiser.output.terminal import print_notes, print_table
from optimiser.studies.formats import ProductRange
from optimiser.studies.formats_panel import Row

_SHEETS = {"load_spans": "Load spans", "capacities": "Capacities", "largest": "Largest formats"}
_LEGEND = "Load-span table: the largest spacings, horizontal × vertical in mm, and (columns × rows)"


def write_formats(
    products: ProductRange, tables: Mapping[str, Sequence[Row]], path: Path, dialect: str
) -> None:
    """CSV holds the load spans alone, one row for each format and wind step."""

    def sheet(name: str) -> Sheet:
        names = products.columns[name]
        return Sheet(
            _SHEETS[name], list(map(column, names)), ([row.get(n) for n in names] for row in tables[name])
        )

    titles, rows = _as_printed(products, tables["load_spans"])
    printed = Sheet("Catalogue", [Column(title, width=18) for title in titles], rows)
    notes = Sheet(
        "Notes", [Column("note", width=100)], [[note] for note in (f"Catalogue. {_LEGEND}.", *products.notes)]
    )
    write_sheets(path, [*map(sheet, _SHEETS), printed, notes], dialect)


def print_formats(products: ProductRange, tables: Mapping[str, Sequence[Row]]) -> None:
    click.echo(_LEGEND)
    titles, rows = _as_printed(products, tables["load_spans"])
    print_table(titles, rows, total=len(tables["load_spans"]) // len(products.winds_kpa))
    print_notes([*products.notes, "--out F.xlsx adds each grid's highest suction and the largest formats."])


def plot_formats(products: ProductRange, load_spans: Sequence[Row], path: Path) -> None:
    """Fixings per m² over width and height, for each variant and wind step."""
    keys = [*products.variant_columns, "suction_kpa"]
    facets: dict[tuple[Any, ...], dict[tuple[float, float], float | None]] = {}
    for row in load_spans:
        cells = facets.setdefault(tuple(row[key] for key in keys), {})
        cells[row["width_mm"], row["height_mm"]] = row.get("fixings_per_m2")
    maps = [
        charts.Facet(
            charts.case_title(dict(zip(keys, case, strict=True))),
            [[cells[width, height] for width in products.widths_mm] for height in products.heights_mm],
        )
        for case, cells in facets.items()
    ]
    figure = charts.heat_maps(
        "fixings per m²", ("width_mm", products.widths_mm), ("height_mm", products.heights_mm), maps
    )
    title = products.first.title or Path(products.first.source).name
    write_page(
        path,
        title=title,
        figures=[figure],
        intro=["The lightest cells are the economical formats.", *products.notes],
    )


def refuse_oversize_plot(products: ProductRange) -> None:
    facets = products.variant_count * len(products.winds_kpa)
    charts.refuse_oversize(facets=facets, cells=facets * len(products.widths_mm) * len(products.heights_mm))


def _as_printed(products: ProductRange, load_spans: Sequence[Row]) -> tuple[list[str], Iterator[list[Any]]]:
    """A line for each format, and a column for each wind step."""
    keys = [*products.variant_columns, "width_mm", "height_mm"]

    def cell(row: Row) -> str:
        if row["status"] != "pass":
            return "none"
        return f"{row['spacing_x_mm']} × {row['spacing_y_mm']} ({row['columns']} × {row['rows']})"

    formats = itertools.groupby(load_spans, key=lambda row: [row[key] for key in keys])
    titles = [*keys, *(f"{wind:g} kPa" for wind in products.winds_kpa)]
    return titles, ([*named, *map(cell, rows)] for named, rows in formats)
