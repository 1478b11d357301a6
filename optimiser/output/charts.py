"""The charts of sweeps, product ranges and drilling patterns, as Plotly figures."""

import html
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from optimiser.errors import InputError
from optimiser.output.wording import value_text

MOST_FACETS = 120
MOST_CELLS = 100_000
FACETS_ACROSS = 3
MOST_LABELLED_CELLS = 200
BLUE, RED, AMBER = "#2563eb", "#dc2626", "#f59e0b"
NO_DESIGN = "no passing design"


class Facet(NamedTuple):
    title: str
    cells: Sequence[Sequence[float | None]]
    """A row for each y. None where no design passes."""


def refuse_oversize(*, facets: int, cells: int) -> None:
    if facets > MOST_FACETS or cells > MOST_CELLS:
        raise InputError(
            f"--plot would need {facets:,} charts with {cells:,} cells, more than the limit of {MOST_FACETS} and "
            f"{MOST_CELLS:,}; sweep fewer values, or use --out alone"
        )


def text(value: Any) -> str:
    """Plotly reads its labels as markup."""
    return html.escape(value_text(value), quote=False)


def case_title(case: Mapping[str, Any]) -> str:
    return "<br>".join(f"{text(key)} = {text(value)}" for key, value in case.items())


def line_chart(measure: str, key: str, steps: Sequence[Any], values: Sequence[float | None]) -> Any:
    from plotly import graph_objects as go

    numeric = all(isinstance(step, int | float) and not isinstance(step, bool) for step in steps)
    pairs = list(zip(steps if numeric else map(text, steps), values, strict=True))
    x, y = zip(*(sorted(pairs, key=lambda pair: pair[0]) if numeric else pairs), strict=True)
    figure = go.Figure(go.Scatter(x=x, y=y, mode="lines+markers", name=measure, line_color=BLUE))
    if failed := [step for step, value in pairs if value is None]:
        marker = {"symbol": "x", "color": RED, "size": 9}
        figure.add_scatter(x=failed, y=[0] * len(failed), mode="markers", name=NO_DESIGN, marker=marker)
    figure.update_xaxes(title=text(key), type="linear" if numeric else "category")
    figure.update_yaxes(title=measure, rangemode="tozero")
    return figure.update_layout(template="plotly_white", title=measure, height=380)


def heat_maps(
    measure: str, x: tuple[str, Sequence[Any]], y: tuple[str, Sequence[Any]], facets: Sequence[Facet]
) -> Any:
    """All facets share one scale. `x` and `y` are each a name with its values."""
    from plotly.subplots import make_subplots

    across = min(len(facets), FACETS_ACROSS)
    down = math.ceil(len(facets) / across)
    gap_px = 90 + 18 * facets[0].title.count("<br>") + 18
    height_px = down * ((420 if len(facets) == 1 else 220) + gap_px)
    figure = make_subplots(
        rows=down,
        cols=across,
        subplot_titles=[facet.title for facet in facets],
        vertical_spacing=gap_px / height_px,
        horizontal_spacing=0.08,
    )
    labelled = len(x[1]) * len(y[1]) <= MOST_LABELLED_CELLS / across
    for number, facet in enumerate(facets):
        figure.add_heatmap(
            x=list(map(text, x[1])),
            y=list(map(text, y[1])),
            z=facet.cells,
            text=[
                ["" if cell is None else f"{cell:.3g}" if cell < 100 else f"{cell:.0f}" for cell in row]
                for row in facet.cells
            ],
            texttemplate="%{text}" if labelled else None,
            hovertemplate=f"{text(x[0])} = %{{x}}<br>{text(y[0])} = %{{y}}<br>{measure}: %{{text}}<extra></extra>",
            hoverongaps=False,
            coloraxis="coloraxis",
            xgap=labelled * 1,
            ygap=labelled * 1,
            row=number // across + 1,
            col=number % across + 1,
        )
    figure.update_xaxes(title=text(x[0]), type="category", showgrid=False)
    figure.update_yaxes(type="category", showgrid=False).update_yaxes(title=text(y[0]), col=1)
    figure.update_annotations(font_size=12)
    bar = {"thickness": 14, "lenmode": "pixels", "len": 240, "y": 1, "yanchor": "top"}
    return figure.update_layout(
        template="plotly_white",
        title={"text": f"{measure} (grey: {NO_DESIGN})", "y": 1, "yanchor": "top", "pad": {"t": 12}},
        height=height_px + 80,
        margin={"t": gap_px - 10},
        plot_bgcolor="#d1d5db",
        coloraxis={"colorscale": "YlGnBu", "colorbar": bar},
    )


def pattern_chart(steps: Sequence[tuple[int, int, int]], *, chosen: int, free_fixings: int) -> Any:
    """`steps` holds the patterns, the total of fixings and the pieces left without a design."""
    from plotly import graph_objects as go

    patterns, totals, unserved = zip(*steps, strict=True)
    colours = [RED if left else AMBER if count == chosen else BLUE for count, _, left in steps]
    labels = [
        f"{total:,}" + f"<br>without {left} pieces" * bool(left)
        for total, left in zip(totals, unserved, strict=True)
    ]
    points = {"marker": {"color": colours, "size": 12}, "line_color": BLUE, "cliponaxis": False}
    figure = go.Figure(
        go.Scatter(
            x=patterns, y=totals, text=labels, mode="lines+markers+text", textposition="top right", **points
        )
    )
    figure.add_hline(
        y=free_fixings,
        line_dash="dot",
        annotation_text=f"every panel with its own pattern: {free_fixings:,}",
        annotation_position="bottom left",
    )
    figure.update_xaxes(title="drilling patterns", dtick=1).update_yaxes(title="fixings in all")
    return figure.update_layout(
        template="plotly_white", title="Fixings against drilling patterns", height=420
    )


def bar_chart(title: str, *, across: str, up: str, heights: Mapping[str, float]) -> Any:
    from plotly import graph_objects as go

    bars = go.Bar(
        x=list(map(text, heights)), y=list(heights.values()), marker_color=BLUE, texttemplate="%{y}"
    )
    figure = go.Figure(bars).update_xaxes(title=across, type="category").update_yaxes(title=up)
    return figure.update_layout(template="plotly_white", title=title, height=380)
