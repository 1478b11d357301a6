"""The tables of [M], [E] and [W], each read on first use. `tables/facade/README.md` describes them."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from checks.tables import Grid, read_rows


class Material(NamedTuple):
    peak_moment_factor: float
    expansion_mm_m_k: float
    usual_modulus_low_mpa: float
    usual_modulus_high_mpa: float


@cache
def materials() -> Mapping[str, Material]:
    """f_M by [E] 6.3 and α_T by [M] 5.4, for HPL across the grain."""
    rows = read_rows("facade/materials.csv")
    return {row["material"]: Material(*(float(row[name]) for name in Material._fields)) for row in rows}


@cache
def table(name: str, key_count: int) -> Grid:
    """A file whose first columns are its keys."""
    rows = read_rows(f"facade/{name}.csv")
    header = list(rows[0])
    return Grid.from_rows(rows, header[:key_count], header[key_count:])


@cache
def four_fixings(name: str) -> Grid:
    """α_support and α_field as printed, then both again with the suspect cells replaced."""
    keys = ("edge_x_ratio", "aspect", "edge_y_ratio")
    columns = ("alpha_support", "alpha_field")
    cells = {
        tuple(float(row[key]) for key in keys): {
            prefix + column: float(row[column]) for prefix in ("", "safe_") for column in columns
        }
        for row in read_rows(f"facade/{name}.csv")
    }
    for row in read_rows("facade/suspect_cells.csv"):
        if row["file"] == f"{name}.csv":
            cells[tuple(float(row[key]) for key in keys)]["safe_" + row["column"]] = float(row["replacement"])
    # No overhang either way is neither printed nor covered. Its neighbour stands in, to complete the grid.
    for aspect in {key[1] for key in cells}:
        cells[0.0, aspect, 0.0] = cells[0.0, aspect, 0.05]
    rows = (dict(zip(keys, key, strict=True)) | values for key, values in cells.items())
    return Grid.from_rows(rows, keys, (*columns, *(f"safe_{column}" for column in columns)))


@cache
def support_factors() -> Grid:
    """Tables 16 and 17 side by side, by overhang ratio and spans. One span has no inner support: 0."""
    keys = ("overhang_ratio", "spans")
    inner = {(row[keys[0]], row[keys[1]]): row["factor"] for row in read_rows("facade/inner_support.csv")}
    rows = (
        {**row, "inner": inner[row[keys[0]], row[keys[1]]] if row["spans"] != "1" else "0"}
        for row in read_rows("facade/end_support.csv")
    )
    return Grid.from_rows(rows, keys, ("factor", "inner"))


@cache
def field_moments() -> Grid:
    """Tables 18 and 19. Choice: their first interval, from a ratio of 0.05, is extended linearly to 0."""
    printed = table("field_moment", 2)
    spans, ratios = printed.axes
    slope = (printed.cells[..., 1] - printed.cells[..., 0]) / (ratios[1] - ratios[0])
    cells, extended = printed.cells[..., [0, *range(len(ratios))]], ratios[[0, *range(len(ratios))]]
    cells[..., 0] -= slope * ratios[0]
    extended[0] = 0
    return Grid((spans, extended), cells)
