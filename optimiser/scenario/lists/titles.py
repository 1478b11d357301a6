"""What a column's title means, in English or German."""

import re
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from optimiser.scenario.lists.numbers import KILOPASCALS, MILLIMETRES, plain, unit_name

NAMES = {
    "mark": [
        "mark, panel mark, marke, kennzeichen, kennzeichnung, markierung, pos, position, pos nr, pos no,"
        " positionsnummer, panel id, panel no, panel number, platten nr, plattennummer",
        "nr, nummer, no, number, id, item, item no, ref, reference",
        "type mark, typenmarkierung",
        "bezeichnung, name, label, designation, panel, platte, element",
        "lfd nr, type, typ, family and type, familie und typ",
    ],
    "count": [
        "count, quantity, qty, pieces, pcs, number of panels, anzahl, anz, stk, stck, stueck,"
        " stueckzahl, menge"
    ],
    "width_mm": ["width, breite", "w, b"],
    "height_mm": ["height, hoehe", "h"],
    "length": ["length, laenge", "l"],
    "thickness_mm": ["thickness, thk, dicke, staerke, materialstaerke, materialdicke", "t, d"],
    "suction_kpa": [
        "suction, wind suction, sog, windsog, soglast, windsoglast, wind, wind load, windlast, wk"
    ],
    "pressure_kpa": ["pressure, wind pressure, druck, winddruck"],
    "area": ["wind area, windbereich, sogbereich, wandbereich", "area, zone, bereich, wind zone, flaeche"],
}
"""For each meaning its titles, the more telling ones first. Spaces and punctuation do not count."""

UMLAUTS = str.maketrans({"ä": "a", "ö": "o", "ü": "u", "ß": "ss"})
BRACKETS = re.compile(r"(.*?)[(\[{](?:in )?(.*)[)\]}][ :*]*")
LAST_WORD_A_UNIT = re.compile(r"(.*?)(?:[ _,/-]+in)?[ _,/-]+(mm|cm|m|m2|qm|k?pa|kn_?m2|k?n/m2|in|inch|ft)\.?")
QUALIFIERS = re.compile("^(?:panel|platten|fertig|final|finished)|(?:fertig|final|finished)$")
SYMBOL = re.compile(r" [bhldtw]$")
INPUT_WORDS = re.compile(
    r"wind(?!ow)|sog|suc+tion|druck|pres+ure|thick|dicke|stärke|zone|bereich|anzahl|qty|kpa|n/m2|\bstk\b"
)
UNITS = {*MILLIMETRES, *KILOPASCALS}


class Title(NamedTuple):
    meaning: str
    rank: int
    """Among the titles of one meaning, the lowest wins."""
    unit: str


def _key(name: str) -> str:
    """Höhe, Hoehe and HOHE are one."""
    return re.sub(r"[\W_]", "", re.sub("([aou])e", r"\1", name.translate(UMLAUTS)))


MEANINGS = {
    _key(name): (meaning, rank)
    for meaning, ranks in NAMES.items()
    for rank, names in enumerate(ranks)
    for name in names.split(",")
}


@lru_cache(maxsize=1024)
def understand(title: str) -> Title | None:
    name, unit = plain(title[:100]), ""
    if parts := BRACKETS.fullmatch(name) or LAST_WORD_A_UNIT.fullmatch(name):
        name, unit = parts[1].strip(), unit_name(parts[2]).replace("_", "")
    for key in (_key(name), QUALIFIERS.sub("", _key(SYMBOL.sub("", name)))):
        if key in MEANINGS:
            return Title(*MEANINGS[key], unit)
        for glued in ("mm", "cm", "kpa"):
            if key.endswith(glued) and key.removesuffix(glued) in MEANINGS:
                return Title(*MEANINGS[key.removesuffix(glued)], glued)
    return None


def sounds_like_input(title: str) -> bool:
    """Whether a title that is not understood may still be meant for the design."""
    name = plain(title[:100])
    misspelt = get_close_matches(name, ["count", "quantity", "anzahl", "windsog"], cutoff=0.8)
    return bool(INPUT_WORDS.search(name) or misspelt)
