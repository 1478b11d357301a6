"""From blocks to plain text in one language, and from that to HTML or PDF. Neither adds a word or a number."""

import json
import re
from collections.abc import Iterable
from importlib import resources
from typing import Any, TypeAlias

from checks.message import Message
from optimiser import __version__
from optimiser.output.drawing.svg import svg
from optimiser.output.language import Language
from optimiser.output.page import template
from optimiser.output.report import model
from optimiser.output.report.worksheet import SYMBOL
from optimiser.results import Utilisation

Runs: TypeAlias = list[str]
"""Text and subscripts in turn."""

FONT = "Libertinus Serif, Georgia, serif"


def written_out(blocks: Iterable[model.Block], say: Language) -> dict[str, Any]:
    written = [{"kind": type(block).__name__.lower(), **_block(block, say)} for block in blocks]
    footer = say(Message("panelfix {version}. To be checked by an engineer.", version=__version__))
    return {"lang": say.code, "title": written[0]["text"], "footer": footer, "blocks": written}


def _block(block: model.Block, say: Language) -> dict[str, Any]:
    match block:
        case model.Heading():
            return {"text": say(block.text), "level": block.level}
        case model.Paragraph():
            return {"text": say(block.text)}
        case model.Verdict():
            return {"status": block.status, "text": say(block.text), "detail": say(block.detail)}
        case model.Bullets():
            return {"lines": [say(item) for item in block.items]}
        case model.Table():
            titles, *rows = ([_cell(cell, say) for cell in row] for row in (block.titles, *block.rows))
            numeric = [any(map(_is_number, column)) for column in zip(*block.rows, strict=True)]
            return {
                "titles": titles,
                "rows": rows,
                "wide": block.wide,
                "numeric": numeric or [False] * len(titles),
            }
        case model.Figure():
            picture = svg(block.drawing, width_px=470, height_px=block.height_px, say=say, font=FONT)
            return {"svg": picture, "caption": " ".join(map(say, block.drawing.captions))}
        case model.Steps():
            return {"rows": [step_text(step, say) for step in block.rows]}
        case model.Listing():
            return {"text": "\n".join(map(say, block.text.split("\n")))}
    return {}


def _is_number(cell: Any) -> bool:
    return isinstance(cell, int | float | Utilisation) or (
        isinstance(cell, Message) and cell.template == "{amount:.2f}"
    )


def _cell(cell: Any, say: Language) -> Runs:
    return _runs(say.decimals(cell.text)) if isinstance(cell, model.Formula) else [say(cell)]


def _runs(formula: str) -> Runs:
    return re.split(r"_([A-Za-z0-9Α-ω,]+)", formula)


def step_text(step: model.Step, say: Language) -> dict[str, Any]:
    """`formula` and `numbers` are the same expression, in symbols and with the numbers put in."""

    def put_in(symbol: re.Match[str]) -> str:
        number = say.number(step.inputs[symbol[0]])
        return f"({number})" if number.startswith("−") else number

    formula = say.decimals(step.formula).replace("-", "−")
    numbers = SYMBOL.sub(put_in, formula)
    if step.is_look_up:
        formula, numbers = (say(Message("at {keys}", keys=keys)) for keys in (formula, numbers))
    elif formula:
        formula, numbers = f"= {formula}", f"= {numbers}"
    return {
        "label": say(step.label),
        "formula": _runs(f"{step.symbol} {formula}"),
        "numbers": numbers,
        "value": f"{say(step.value)} {step.unit}".strip(),
        "source": say(step.source),
        "strong": isinstance(step.value, Utilisation),
    }


def as_html(text: dict[str, Any]) -> bytes:
    return template("report.html").render(text).encode("utf-8", errors="replace")


def as_pdf(text: dict[str, Any]) -> bytes:
    """Users' text reaches typst as data, never as markup. Only its own fonts are used, so every machine agrees."""
    import typst

    source = resources.files("optimiser.output").joinpath("pages/report.typ").read_bytes()
    return typst.compile(source, ignore_system_fonts=True, sys_inputs={"report": json.dumps(text)})
