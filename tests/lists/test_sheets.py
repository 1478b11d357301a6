"""The CSV and workbook writer."""

import csv
import math

import numpy as np
import openpyxl
import pytest

from optimiser.errors import InputError
from optimiser.output.sheets import Column, Sheet, write_sheets

COLUMNS = [Column("mark"), Column("width_mm"), Column("utilisation", decimals=2)]
FORMULAS = ["=1+1", "+49 30", "-A1", "@SUM(A1)"]


def panels(*rows):
    return [Sheet("Panels", COLUMNS, iter(rows))]


def test_a_workbook_has_numbers_as_numbers_under_a_frozen_header(tmp_path):
    path = tmp_path / "out.xlsx"
    write_sheets(path, panels(["007", 900, np.float64(0.73456)], ["Süd", -1.5, None]))
    sheet = openpyxl.load_workbook(path)["Panels"]
    assert list(sheet.values) == [
        ("mark", "width_mm", "utilisation"),
        ("007", 900, 0.73456),
        ("Süd", -1.5, None),
    ]
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet["C2"].number_format) == ("A2", "A1:C3", "0.00")


@pytest.mark.parametrize("text", [*FORMULAS, "#N/A"])
def test_text_stays_text_in_a_workbook(tmp_path, text):
    write_sheets(tmp_path / "out.xlsx", [Sheet("Panels", [Column(text)], [[text]])])
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s")] * 2


@pytest.mark.parametrize("text", FORMULAS)
def test_text_stays_text_in_csv_and_negative_numbers_stay_numbers(tmp_path, text):
    write_sheets(tmp_path / "out.csv", [Sheet("Panels", [Column(text), Column("n")], [[text, -2]])])
    rows = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    assert rows == [[f"'{text}", "n"], [f"'{text}", "-2"]]


def test_a_control_character_does_not_spoil_a_workbook(tmp_path):
    write_sheets(tmp_path / "out.xlsx", panels(["a\x07b", 1, 1]))
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"].value == "a\ufffdb"


@pytest.mark.parametrize(
    ("dialect", "expected"),
    [
        ("standard", "mark,width_mm,utilisation\r\nSüd 1.2,900,0.75\r\nb;c,,\r\n"),
        ("excel-de", '\ufeffmark;width_mm;utilisation\r\nSüd 1.2;900;0,75\r\n"b;c";;\r\n'),
    ],
)
def test_csv_dialects(tmp_path, dialect, expected):
    write_sheets(tmp_path / "out.CSV", panels(["Süd 1.2", 900.0, 0.75], ["b;c", None, math.nan]), dialect)
    assert (tmp_path / "out.CSV").read_bytes() == expected.encode()


def test_a_later_sheet_can_sum_up_an_earlier_one(tmp_path):
    seen = []

    def sheets():
        yield Sheet("Rows", [Column("n")], (seen.append(n) or [n] for n in (1, 2, 3)))
        yield Sheet("Total", [Column("n")], [[sum(seen)]])

    write_sheets(tmp_path / "out.xlsx", sheets())
    assert openpyxl.load_workbook(tmp_path / "out.xlsx")["Total"]["A2"].value == 6


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_interruption_leaves_the_earlier_file(tmp_path, name):
    def rows():
        yield ["a", 1, 1]
        raise KeyboardInterrupt

    (tmp_path / name).write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        write_sheets(tmp_path / name, [Sheet("Panels", COLUMNS, rows())])
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "earlier"}


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        write_sheets(tmp_path / "out.xls", panels())
