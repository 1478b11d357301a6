"""Drawings as DXF, in millimetres, for a workshop."""

import io
import itertools
import os
import re
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path as FilePath
from typing import Any

from checks.message import Message
from optimiser.errors import InputError
from optimiser.output.drawing import drawings
from optimiser.output.drawing.shapes import Dimension, Drawing, Hole, Label, Path, Position, Shape, extent
from optimiser.output.files import write_text
from optimiser.output.holes import hole_sheet
from optimiser.output.language import Language
from optimiser.output.sheets import write_sheets
from optimiser.results import CheckResult, OptimiseResult
from optimiser.studies.schedule import ScheduleResult

LAYERS = {
    "OUTLINE": 7,
    "HOLES": 1,
    "WEIGHT": 6,
    "DIMENSIONS": 3,
    "TEXT": 7,
    "PROFILES": 8,
    "REVEAL": 7,
    "SHEETS": 5,
    "STUDS": 30,
    "FASTENERS": 1,
    "WALLS": 7,
}
"""With their colours."""
SYMBOL_DIAMETER_MM = 10.0
TEXTS_PER_SIDE = 60
"""The height of text is the longer side of a drawing over this."""
CAPTION_CHARACTERS = 70

Labelled = tuple[str, Drawing]


def write_dxf(
    result: CheckResult | OptimiseResult | ScheduleResult | Sequence[CheckResult | OptimiseResult],
    path: str | os.PathLike[str],
    *,
    lang: str = "en",
) -> None:
    """Write every drawing into one file, the first with its lower left corner at the origin. Raises `InputError`.

    For a panel list, `path` may also be a folder. It then gets a file for each distinct panel, and holes.csv.
    """
    say, target = Language(lang), FilePath(path)
    if not isinstance(result, ScheduleResult):
        designs = (
            one.best if isinstance(one, OptimiseResult) else one
            for one in (result if isinstance(result, Sequence) else [result])
        )
        found = [
            each
            for one in designs
            if one
            for each in _labelled(one, one.scenario.title or FilePath(one.scenario.source).name)
        ]
    elif target.suffix.lower() == ".dxf":
        found = [labelled for _, labelled in _panels(result)]
    else:
        target.mkdir(exist_ok=True)
        for name, labelled in _panels(result):
            write_text(target / f"{name}.dxf", _dxf([labelled], say))
        write_sheets(target / "holes.csv", [hole_sheet(result)])
        return
    if not found:
        raise InputError(f"{path}: there is nothing to draw, since no design passes")
    write_text(path, _dxf(found, say))


def _labelled(design: CheckResult, title: str) -> list[Labelled]:
    if not design.passed:
        title = Message("DO NOT BUILD, the design does not pass: {title}", title=title)
    return [(title, drawing) for drawing in drawings(design)]


def _panels(result: ScheduleResult) -> Iterator[tuple[str, Labelled]]:
    """Each distinct panel that passes, with a file name that no mark can steer. It is numbered as in the report."""
    for number, one in enumerate(result.distinct(), start=1):
        if one.passed and one.design is not None:
            title = Message(
                "Design {number}, {pieces} pieces: {marks}", number=number, pieces=one.pieces, marks=one.marks
            )
            yield (
                f"{number:03}-{re.sub(r'[^A-Za-z0-9-]+', '_', one.marks[0])[:40]}",
                _labelled(one.design, title)[0],
            )


def _dxf(found: Sequence[Labelled], say: Language) -> str:
    import ezdxf
    from ezdxf import zoom

    # ezdxf's only switch against dates and random ids, without which the same input gives other bytes.
    options = ezdxf.options  # type: ignore[attr-defined]
    was_fixed, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        document = ezdxf.new("R2010", setup=["linetypes"], units=4)  # type: ignore[attr-defined]
        document.styles.get("Standard").dxf.font = "arial.ttf"
        for name, colour in LAYERS.items():
            document.layers.add(
                name, color=colour, linetype="DASHED" if name in ("PROFILES", "FASTENERS") else "Continuous"
            )
        document.header["$LTSCALE"] = 20
        origin_mm, boxes = 0.0, []
        for title, drawing in found:
            sheet = _Sheet(document.modelspace(), drawing, origin_mm, say)
            boxes += sheet.draw(title)
            origin_mm = 1000 * (boxes[-1][0] // 1000 + 2)
        xs, ys = zip(*boxes, strict=True)
        zoom.window(document.modelspace(), (min(xs), min(ys)), (max(xs), max(ys)))
        for kind in sorted(
            document.entitydb.dxf_types_in_use()
        ):  # Left alone, they come in the order of a set.
            document.classes.add_class(kind)
        text = io.StringIO()
        document.write(text)
        return text.getvalue()
    finally:
        options.write_fixed_meta_data_for_testing = was_fixed


class _Sheet:
    """One drawing, moved along x by `origin_mm`."""

    def __init__(self, space: Any, drawing: Drawing, origin_mm: float, say: Language) -> None:
        self.space, self.drawing, self.origin_mm, self.say = space, drawing, origin_mm, say
        self.left, self.bottom, self.right, self.top = extent(drawing)
        self.text_mm = max(self.right - self.left, self.top - self.bottom) / TEXTS_PER_SIDE

    def draw(self, title: str) -> list[Position]:
        """Returns the lower left and the upper right corner of all that was drawn."""
        holes = [shape for shape in self.drawing.shapes if isinstance(shape, Hole)]
        for shape in self.drawing.shapes:
            self._shape(shape)
        for number, hole in enumerate(holes, start=1):
            side = -1 if hole.label else 1  # An angle's hole may lie right beside a fixing.
            self._text(
                str(number),
                (hole.centre[0] + self.text_mm, hole.centre[1] - side * self.text_mm),
                "LEFT",
                scale=0.7,
            )

        notes = [title, *self.drawing.captions, Message("The origin is the lower left corner.")]
        if holes and self.drawing.hole_diameter_mm is None:
            notes.append(Message("The circles are symbols. Take the diameter and depth from the approval."))
        lines = [line for note in notes for line in textwrap.wrap(self.say(note), CAPTION_CHARACTERS)]
        rows: list[Sequence[str]] = [(Message("Hole"), "x", "y")] * bool(holes)
        rows += [
            (str(n), *(self.say.decimals(f"{at:.1f}") for at in hole.centre))
            for n, hole in enumerate(holes, start=1)
        ]
        levels = itertools.count(self.bottom - 9 * self.text_mm, -1.7 * self.text_mm)
        for line in lines:
            self._text(line, (self.left, next(levels)), "LEFT")
        for row, level in zip(rows, levels, strict=False):
            for place, cell in enumerate(row):
                self._text(cell, (self.left + (4 + 8 * place) * self.text_mm, level), "RIGHT")
        right = max(self.right + 8 * self.text_mm, self.left + 0.75 * CAPTION_CHARACTERS * self.text_mm)
        return [
            self._at((self.left - 8 * self.text_mm, next(levels))),
            self._at((right, self.top + 8 * self.text_mm)),
        ]

    def _at(self, position: Position) -> Position:
        return self.origin_mm + position[0], position[1]

    def _shape(self, shape: Shape) -> None:
        match shape:
            case Path():
                line = self.space.add_lwpolyline(
                    map(self._at, shape.points), close=shape.closed, dxfattribs={"layer": shape.layer.upper()}
                )
                if shape.fill and shape.layer == "walls":
                    line.rgb = tuple(bytes.fromhex(shape.fill[1:]))
            case Hole():
                (x, y), radius = (
                    self._at(shape.centre),
                    (self.drawing.hole_diameter_mm or SYMBOL_DIAMETER_MM) / 2,
                )
                self.space.add_circle((x, y), radius, dxfattribs={"layer": "HOLES"})
                if shape.carries_weight:
                    reach = radius + self.text_mm / 2
                    corners = [(x - reach, y), (x, y - reach), (x + reach, y), (x, y + reach)]
                    self.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "WEIGHT"})
            case Label():
                self._text(shape.text, shape.at, "CENTER", turned=shape.upright)
            case Dimension():
                self._dimension(shape)

    def _dimension(self, chain: Dimension) -> None:
        size = 0.8 * self.text_mm
        style = {
            "dimtxt": size,
            "dimtsz": size / 3,
            "dimgap": size / 4,
            "dimexo": size / 2,
            "dimexe": size / 3,
        }
        style |= {
            "dimlfac": 1,
            "dimdec": 1,
            "dimzin": 8,
            "dimtad": 1,
            "dimdsep": ord(self.say.decimals("0.0")[1]),
        }
        order = 1 if chain.axis == "x" else -1
        for start, end in itertools.pairwise(chain.stations):
            base, first, second = (
                self._at((at, across) if order == 1 else (across, at))
                for at, across in (
                    (start, chain.edge + 3 * chain.tier * self.text_mm),
                    (start, chain.edge),
                    (end, chain.edge),
                )
            )
            if abs(end - start) > 1e-6:
                attributes = {"layer": "DIMENSIONS"}
                self.space.add_linear_dim(
                    base,
                    first,
                    second,
                    angle=0 if order == 1 else 90,
                    dimstyle="Standard",
                    override=style,
                    dxfattribs=attributes,
                ).render()

    def _text(self, text: str, at: Position, align: str, *, scale: float = 1, turned: bool = False) -> None:
        from ezdxf.enums import TextEntityAlignment

        # CAD programs read these sequences as codes.
        plain = self.say(text).replace("^", "^ ").replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+")
        plain = plain.replace("%", "%%%") if "%%" in plain else plain
        entity = self.space.add_text(
            plain, height=scale * self.text_mm, rotation=90 * turned, dxfattribs={"layer": "TEXT"}
        )
        entity.set_placement(self._at(at), align=TextEntityAlignment[f"MIDDLE_{align}"])
