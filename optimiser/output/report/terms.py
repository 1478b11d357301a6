"""The names by which a report calls checks, options and the entries of `[project]`."""

from checks.message import Message

STATUSES = {"pass": Message("passes"), "fail": Message("fails"), "not_covered": Message("not covered")}
RULES = {"guarded": Message("guarded rules"), "printed": Message("printed rules")}
OBJECTIVES = {
    "fixings": Message("Fixings"),
    "profiles": Message("Vertical profiles"),
    "utilisation": Message("Utilisation"),
    "cost": Message("Cost"),
}
PROJECT = {
    "name": Message("Project"),
    "number": Message("Project number"),
    "client": Message("Client"),
    "address": Message("Address"),
    "author": Message("Prepared by"),
    "date": Message("Date"),
    "approval": Message("Approval"),
}
CHECKS = {
    "panel.bending": Message("Panel, bending"),
    "panel.deflection": Message("Panel, deflection"),
    "fixing.tension": Message("Fixing, tension"),
    "fixing.shear": Message("Fixing, shear"),
    "fixing.interaction": Message("Fixing, interaction"),
    "fixing.rotation": Message("Fixing, rotation"),
    "reveal.fixing": Message("Reveal, fixings"),
    "reveal.bending": Message("Reveal, bending"),
    "reveal.angle": Message("Reveal, angle"),
    "sheathing.fasteners": Message("Sheathing, fasteners"),
    "sheathing.board_strength": Message("Sheathing, board strength"),
    "sheathing.board_buckling": Message("Sheathing, shear buckling"),
    "sheathing.racking": Message("Sheathing, racking"),
    "end_stud.bearing": Message("End stud, bearing"),
    "end_stud.buckling": Message("End stud, buckling"),
    "end_stud.tension": Message("End stud, tension"),
    "inner_stud.bearing": Message("Inner stud, bearing"),
    "inner_stud.buckling": Message("Inner stud, buckling"),
    "hold_down.tension": Message("Hold-down, tension"),
    "deformation.instant": Message("Displacement, instantaneous"),
    "deformation.final": Message("Displacement, final"),
    "deformation.ultimate": Message("Displacement, ultimate"),
}
OPTIONS = {
    "porcelain": Message("porcelain stoneware"),
    "fibre_cement": Message("fibre cement"),
    "hpl": "HPL",
    "wall": Message("upright"),
    "soffit": Message("soffit"),
    "standoff": Message("stand-off mounting"),
    "flush_clip": Message("flush clip"),
    "face_fixed": Message("face-fixed"),
    "side": Message("side reveal"),
    "head": Message("head reveal"),
}
DURATIONS = {
    "permanent": Message("permanent"),
    "long": Message("long-term"),
    "medium": Message("medium-term"),
    "short": Message("short-term"),
    "wind": Message("wind"),
}
FACADE_SOURCES = Message(
    "Sources: [M] Merkblatt 17-1, Bemessung von hinterlüfteten Fassadenplatten, Teil 1 (18.09.2023); [E] its "
    "Erläuterungen; [W] Steifigkeit von Leibungswinkeln (31.03.2022). Tables are interpolated linearly. A guard is a "
    "safety rule that panelfix adds; our rule fills a gap of the sources."
)
WALL_SOURCES = Message(
    "Sources: clauses are those of DIN EN 1995-1-1, and NA is its German annex; [B] Knauf HB01.de (07/2022) with its "
    "supplement; [H] HTW, Beispiel 1. A guard is a safety rule that panelfix adds; our rule fills a gap of the sources."
)


def check_name(name: str) -> str:
    """A building's checks begin with the name of their wall."""
    wall, _, check = name.rpartition(": ")
    return Message("{name}: {note}", name=wall, note=CHECKS[check]) if wall else CHECKS[check]
