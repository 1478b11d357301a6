"""The plate model's moments as a drawing, in bands of colour."""

import itertools

import numpy as np

from checks.message import Message
from optimiser.output.drawing.shapes import Box, Drawing, Hole, Label, Shading, Shape, rectangle
from optimiser.studies.plate_map import PlateMap

COLOURS = ("#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#fddbc7", "#f4a582", "#d6604d", "#b2182b")
MOST_LABELLED_FIXINGS = 40


def moment_map(found: PlateMap) -> Drawing:
    width, height = float(found.x_mm[-1]), float(found.y_mm[-1])
    top = float(np.abs(found.moment_nm_m).max())
    levels = np.linspace(-top, top, len(COLOURS) + 1)
    xs, ys = ([0, *((at[1:] + at[:-1]) / 2).tolist(), at[-1]] for at in (found.x_mm, found.y_mm))
    boxes: list[list[Box]] = [[] for _ in COLOURS]
    for row, bands in enumerate(np.digitize(found.moment_nm_m, levels[1:-1])):
        for band, run in itertools.groupby(range(len(bands)), key=bands.__getitem__):
            columns = list(run)
            boxes[band].append((xs[columns[0]], ys[row], xs[columns[-1] + 1], ys[row + 1]))

    unit = max(width / 470, height / 270)
    left, step = width + 36 * unit, 18 * unit
    for band, each in enumerate(boxes):
        each.append((left, band * step, left + 12 * unit, (band + 1) * step))
    shapes: list[Shape] = [Shading(colour, tuple(each)) for colour, each in zip(COLOURS, boxes, strict=True)]
    shapes += [
        Label((left + 30 * unit, number * step), Message("{amount:.0f}", amount=level + 0.0))
        for number, level in enumerate(levels)
    ]
    shapes.append(rectangle("walls", 0, 0, width, height))
    labelled = len(found.fixings) <= MOST_LABELLED_FIXINGS
    shapes += [
        Hole(
            (one["x_mm"], one["y_mm"]),
            label=Message("{amount:.2f}", amount=one["force_kn"]) if labelled else "",
        )
        for one in found.fixings
    ]
    caption = Message(
        "Principal moment of the intact panel in Nm/m, sagging positive, before f_M and f_E. At each fixing its "
        "design force in kN."
    )
    return Drawing(tuple(shapes), (caption,), axes=False)
