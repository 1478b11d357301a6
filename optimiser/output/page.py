"""Pages of charts that open offline: one file, with Plotly inside."""

import json
import os
from collections.abc import Sequence
from importlib import resources
from typing import Any

from optimiser import __version__
from optimiser.output.files import write_text

CHART_CONFIG = {"showSendToCloud": False, "displaylogo": False, "responsive": True}


def write_page(
    path: str | os.PathLike[str], *, title: str, figures: Sequence[Any], intro: Sequence[str] = ()
) -> None:
    """Plotly figures, one below the other. `title` and `intro` are shown as plain text."""
    data = [json.loads(figure.to_json()) for figure in figures]
    write_text(path, rendered("charts.html", title=title, intro=intro, data=data))


def rendered(name: str, **context: Any) -> str:
    """A page with Plotly inside."""
    from plotly.offline import get_plotlyjs

    return template(name).render(plotly=get_plotlyjs(), config=CHART_CONFIG, version=__version__, **context)


def template(name: str) -> Any:
    """One of the `pages` folder. Whatever it is given is escaped."""
    import jinja2

    folder = resources.files("optimiser.output").joinpath("pages")
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: folder.joinpath(name).read_text(encoding="utf-8")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.policies["json.dumps_kwargs"] = {"allow_nan": False, "separators": (",", ":")}
    return environment.get_template(name)
