"""Each way in which people save a list gives the same rows as a clean file."""

import pytest

from tests.lists.saving import read_text, summary, told

CLEAN = "mark,count,width_mm,height_mm,suction_kpa\n007,4,900,2420,0.8\nSüd-1,1,1200.5,600,1.25\n"
GERMAN = (
    "Pos.;Stk.;Breite [mm];Höhe [mm];Windsog [kN/m²]\r\n007;4;900;2.420;0,8\r\nSüd-1;1;1.200,5;600;1,25\r\n"
)
EXPECTED = [("007", 4, 900, 2420, 0.8), ("Süd-1", 1, 1200.5, 600, 1.25)]
HEADER, BODY = CLEAN.split("\n", 1)

FORMS = {
    "clean": CLEAN,
    "german": GERMAN,
    "no last line end": CLEAN.rstrip(),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "doubled carriage returns": CLEAN.replace("\n", "\r\r\n"),
    "end-of-file mark": CLEAN + "\x1a",
    "semicolons and decimal points": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": GERMAN.replace(";", "\t"),
    "sep line": "sep=;\r\n" + GERMAN,
    "quoted sep line": '"sep=|"\n' + CLEAN.replace(",", "|"),
    "all quoted": "".join('"' + line.replace(";", '","') + '"\n' for line in GERMAN.splitlines()),
    "spaces": CLEAN.replace(",", " , ").replace("900", "\u00a0900"),
    "trailing delimiters": CLEAN.replace("\n", ",,\n"),
    "spaces as thousands marks": GERMAN.replace("2.420", "2\u202f420").replace("1.200", "1 200"),
    "swiss thousands marks": CLEAN.replace("2420", "2'420").replace("1200", "1’200"),
    "english thousands marks": CLEAN.replace("2420", '"2,420"').replace("1200.5", '"1,200.5"'),
    "rounded numbers": CLEAN.replace("900", "~ 900"),
    "exponents": CLEAN.replace("2420", "2.42E+03"),
    "suction with its sign": CLEAN.replace("0.8", "-0.8").replace("1.25", "−1.25"),
    "revit": f"Column1,Column2,Column3\nPanel Schedule,,,,,,,,\n{HEADER}\n,,,,\n{BODY}Grand total: 5,,,,\n",
    "title with other delimiters": "Plattenliste, Haus 1, Nord, Süd, Ost, West\n\n" + GERMAN,
    "building's size in the title": "Breite;24;Höhe;18\n" + GERMAN,
    "empty rows": "\n\n" + CLEAN.replace("\n", "\n\n , ,\n"),
    "totals": GERMAN + "Summe;5;;;\n",
    "totals under a size": GERMAN + ";5;Gesamt:;;\n",
    "totals without a label": GERMAN + ";5;;;\n",
    "totals of the sizes too": GERMAN + "Gesamt;5;2.100,5;3.020;2,05\n",
    "sums without a label": GERMAN + ";5;2.100,5;3.020;2,05\n",
    "groups": f"{HEADER}\nLevel 1\n" + BODY.replace("\nS", "\nLevel 1: 4,4\n\nLevel 2\nS"),
    "header on every page": CLEAN.replace("\nS", f"\n{HEADER}\nS"),
    "upper case": HEADER.upper() + "\n" + BODY,
    "another order": "Height,Wind suction (kPa),Width,Qty,Mark\n2420,.8,900,4,007\n600,1.25,1200.5,1,Süd-1",
    "no umlauts": GERMAN.replace("Höhe", "HOEHE"),
    "decomposed umlauts": GERMAN.replace("Höhe", "Ho\u0308he"),
    "line break in a title": GERMAN.replace("Breite [mm]", '"Breite\r\nin mm"'),
    "symbols": GERMAN.replace("Breite [mm];Höhe [mm]", "Plattenbreite b [mm];H"),
    "cutting list": GERMAN.replace(
        "Pos.;Stk.;Breite [mm];Höhe [mm]", "Nr.;Anz.;Breite - fertig;Länge - fertig"
    ),
    "length and height": GERMAN.replace("Breite", "Länge"),
    "cm and m": "Nr;Anzahl;Breite (cm);Höhe in m;Sog Pa\n007;4;90;2,420;800\nSüd-1;1;120,05;0,6;1250",
    "units in cells": "mark;count;width;height;wind\n"
    "007;4 Stk.;0,9 m;242cm;800 N/m²\nSüd-1;1x;1200,5 mm;600;1,25",
    "a cell's unit wins": CLEAN.replace("900", "90 cm"),
    "row of units": "Pos;Anzahl;Breite;Höhe;Sog\n;Stk.;[cm];m;kN/m²\n"
    "007;4;90;2,42;0,8\nSüd-1;1;120,05;0,6;1,25",
    "unit in the title": "Alle Maße in cm\nPos;Anzahl;B;H;Sog\n007;4;90;242;0,8\nSüd-1;1;120,05;60;1,25",
    "header of three rows": "Mark,Count,Panel,,Suction\n,,Size [cm],,\n,,Width,Height,\n"
    "007,4,90,242,0.8\nSüd-1,1,120.05,60,1.25",
}


@pytest.mark.parametrize("text", FORMS.values(), ids=FORMS)
def test_form(tmp_path, text):
    assert summary(read_text(tmp_path, text)) == EXPECTED


@pytest.mark.parametrize("text", [CLEAN, GERMAN, "sep=;\r\n" + GERMAN], ids=["clean", "german", "sep"])
@pytest.mark.parametrize(
    ("encoding", "bom", "name"),
    [
        ("utf-8", "", "UTF-8"),
        ("utf-8", "\ufeff", "UTF-8"),
        ("utf-16-le", "", "UTF-16"),
        ("utf-16-le", "\ufeff", "UTF-16"),
        ("utf-16-be", "", "UTF-16"),
        ("utf-16-be", "\ufeff", "UTF-16"),
        ("cp1252", "", "Windows-1252"),
    ],
)
def test_encoding(tmp_path, text, encoding, bom, name):
    panels = read_text(tmp_path, bom + text, encoding)
    assert summary(panels) == EXPECTED
    assert name in panels.notes[0]


def test_it_says_how_the_file_was_read_and_names_every_row_passed_over(tmp_path):
    notes = told(read_text(tmp_path, f"Plattenliste\n\n{GERMAN}Summe;5\n"))
    for part in ["semicolons", "row 3", "height_mm = 'Höhe [mm]'", "decimal commas", "1 ('Plattenliste')"]:
        assert part in notes
    assert "totals: 6 ('Summe')" in notes


def test_other_columns_are_carried_through(tmp_path):
    panels = read_text(
        tmp_path,
        "Type Mark,Mark,Width,Height,Material,Material,Head,Note,\n"
        'T1,A,900,600,HPL,--,3\' - 0","drill, cut,\nthen polish",x\nT1,A,900,600',
    )
    assert panels.other_titles == ("Type Mark", "Material", "Material", "Head", "Note", "column I")
    assert [row.others for row in panels.rows] == [
        ("T1", "HPL", "--", "3' - 0\"", "drill, cut,\nthen polish", "x"),
        ("T1", "", "", "", "", ""),
    ]
    assert summary(panels) == [("A", 1, 900, 600)] * 2


@pytest.mark.parametrize(
    ("title", "cell"),
    [("area", "0.54"), ("Area", "0.54 m²"), ("Fläche", "1"), ("Fläche [m²]", ""), ("Zone", "North")],
)
def test_a_surface_is_not_taken_for_a_wind_area(tmp_path, title, cell):
    panels = read_text(tmp_path, f"mark,width,height,{title},Bereich\nA,900,600,{cell},b\n")
    assert (summary(panels), panels.rows[0].others) == ([("A", 1, 900, 600, "B")], (cell,))


def test_blank_cells_leave_the_scenario_and_say_so(tmp_path):
    panels = read_text(
        tmp_path, "mark,width,height,count,thickness,area\nA,900,600,2,10,Zone A\n,900,700,,--,\n"
    )
    assert summary(panels) == [("A", 2, 900, 600, 10, "A"), ("", 1, 900, 700)]
    assert "'thickness' is empty in 1 of the rows, first in row 3" in told(panels)


def test_an_unused_column_that_sounds_like_input_is_pointed_out(tmp_path):
    panels = read_text(tmp_path, "mark,width,height,Windsog Bemessung,Window\nA,900,600,2,W1\n")
    assert "NOT used for the design: 'Windsog Bemessung'." in told(panels)


@pytest.mark.parametrize("mark", ["Total", "Summe 2", "Total-1", "#3", "=A1", "1.10", "NA", "1e3"])
def test_a_panel_stays_a_panel_whatever_its_mark(tmp_path, mark):
    panels = read_text(tmp_path, f"mark,width,height\nA,900,600\nB,900,600\n{mark},500,700\n")
    assert summary(panels)[-1] == (mark, 1, 500, 700)


@pytest.mark.parametrize(
    ("title", "cell"), [("width_mm", "1.250"), ("width_mm", "1,250"), ("width_m", "1,250")]
)
def test_three_decimals_are_settled_where_one_reading_alone_is_possible(tmp_path, title, cell):
    panels = read_text(tmp_path, f"mark;{title};height\nA;{cell};600\n")
    assert summary(panels) == [("A", 1, 1250, 600)]
    assert f"'{cell}' was read as 1250" in told(panels)


@pytest.mark.parametrize(("height", "count"), [("600,5", 2000), ("600.5", 2)])
def test_other_cells_prove_the_decimal_mark(tmp_path, height, count):
    assert read_text(tmp_path, f"mark;width;height;count\nA;900;{height};2.000\n").rows[0].count == count
