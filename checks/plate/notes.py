"""What a reader must know about a design that the plate model has checked."""

from collections.abc import Iterator

import numpy as np

from checks.arrays import TOLERANCE
from checks.facade.inputs import Facade
from checks.facade.restraint import RESTRAINED_AXIS
from checks.message import Message
from checks.plate.assess import ends
from checks.plate.model import Lines
from checks.plate.prying import LEAST_TABLED_OVERHANG_M, is_tabled

RESTS_ON_PLATE = Message(
    "This result rests on the finite-element plate model, not on the Merkblatt's tables."
)


def plate_notes(facade: Facade, lines: Lines) -> Iterator[Message]:
    yield RESTS_ON_PLATE
    if axis := RESTRAINED_AXIS.get(facade.fixing.mounting):
        end = ends(lines.x if axis == "x" else lines.y)
        if not np.all(is_tabled(facade.panel, end)):
            yield Message(
                "The restraint factor f_E lies outside the Merkblatt's table. It comes from a prying model "
                "fitted to that table, which is an extension of the Merkblatt."
            )
        if np.min(end.overhang_m) < LEAST_TABLED_OVERHANG_M - TOLERANCE:
            yield Message(
                "With an overhang under 50 mm, f_E depends strongly on the assumed stiffness of the fixing: "
                "at 20 mm, one twice as stiff would add 50 %."
            )
    if facade.panel.deflection_limit is None:
        yield Message(
            "The deflection is held to span/50, which only stops the absurd. Approvals often ask for "
            "span/200: state panel.deflection_limit."
        )
