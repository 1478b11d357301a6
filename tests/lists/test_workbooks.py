"""Lists in XLSX."""

import datetime
import zipfile

import pytest

from optimiser.errors import InputError
from optimiser.scenario.lists.reader import read_list
from tests.lists.saving import save_workbook, summary, told

HEADER = ["Pos.", "Breite", "Höhe [m]", "Sog"]


def rewrite_sheet(path, old, new):
    """What Excel or another program would have stored, and openpyxl cannot."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data.replace(old, new))


def test_numbers_text_title_and_totals(tmp_path):
    rows = [
        ["Liste"],
        [],
        HEADER,
        ["007", 900, 1.234, 0.8],
        [12, "1.200,5", "0,6"],
        ["Summe", None, None, "=1+1"],
    ]
    panels = read_list(save_workbook(tmp_path, rows))
    assert summary(panels) == [("007", 1, 900, 1234, 0.8), ("12", 1, 1200.5, 600)]
    assert [row.number for row in panels.rows] == [4, 5]


@pytest.mark.parametrize(
    ("value", "number_format", "mark"),
    [
        (7, "000", "007"),
        (1.1, "0.00", "1.10"),
        (1.25, "0", "1.25"),
        (datetime.date(2025, 2, 1), "d-m", "2025-02-01"),
    ],
)
def test_a_mark_is_read_as_shown(tmp_path, value, number_format, mark):
    def edit(sheet):
        sheet["A2"].number_format = number_format

    assert read_list(save_workbook(tmp_path, [HEADER, [value, 900, 1]], edit)).rows[0].mark == mark


@pytest.mark.parametrize(
    "number_format", ['0 "cm"', '#,##0.0\\ "cm"', '0" cm"', "0\\ \\c\\m", 'General" cm"']
)
def test_a_unit_in_the_number_format_counts(tmp_path, number_format):
    def edit(sheet):
        sheet["B2"].number_format = number_format

    assert summary(read_list(save_workbook(tmp_path, [HEADER, ["A", 90, 1]], edit))) == [("A", 1, 900, 1000)]


def test_merged_cells_hold_for_all_their_rows(tmp_path):
    def edit(sheet):
        for cells in ("A1:A2", "B1:C1", "D1:D2", "D3:D4"):
            sheet.merge_cells(cells)

    rows = [
        ["Pos", "Maße [cm]", None, "Sog"],
        [None, "B", "H"],
        ["A", 90, 60, 2.5],
        ["B", 90, 70],
        ["C", 90, 80],
    ]
    assert summary(read_list(save_workbook(tmp_path, rows, edit))) == [
        ("A", 1, 900, 600, 2.5),
        ("B", 1, 900, 700, 2.5),
        ("C", 1, 900, 800),
    ]


def test_a_formula_counts_by_its_saved_result_and_is_refused_without_one(tmp_path):
    path = save_workbook(tmp_path, [HEADER, ["A", 900, 1, "=2*0.9"]])
    with pytest.raises(InputError, match=r"row 2, column D .* open and save the workbook"):
        read_list(path)
    rewrite_sheet(path, b"</f><v />", b"</f><v>1.8</v>")
    assert summary(read_list(path)) == [("A", 1, 900, 1000, 1.8)]


def test_a_formula_that_gives_empty_text_is_a_blank(tmp_path):
    path = save_workbook(tmp_path, [HEADER, ["A", 900, 1, '=""']])
    rewrite_sheet(path, b'<c r="D2">', b'<c r="D2" t="str">')
    assert summary(read_list(path)) == [("A", 1, 900, 1000)]


@pytest.mark.parametrize("value", ["#REF!", True, datetime.date(2025, 2, 1)])
def test_a_cell_that_is_no_number_is_refused(tmp_path, value):
    with pytest.raises(InputError, match=r"row 2, column D .* not a number"):
        read_list(save_workbook(tmp_path, [HEADER, ["A", 900, 1, value]]))


def test_a_wrongly_stated_size_loses_no_rows(tmp_path):
    path = save_workbook(tmp_path, [HEADER, ["A", 900, 1], ["B", 900, 1]])
    rewrite_sheet(path, b'ref="A1:D3"', b'ref="A1:D2"')
    assert len(read_list(path).rows) == 2


def test_carried_numbers_stay_numbers(tmp_path):
    path = save_workbook(tmp_path, [["mark", "b", "h", "Fläche", "Code"], ["A", 900, 600, 0.54, "012"]])
    assert read_list(path).rows[0].others == (0.54, "012")


def add_sheet(title, rows):
    def edit(sheet):
        added = sheet.parent.create_sheet(title)
        for row in rows:
            added.append(row)

    return edit


def test_the_list_is_found_behind_a_cover_sheet(tmp_path):
    panels = read_list(
        save_workbook(tmp_path, [["Projekt", "Haus 1"]], add_sheet("Nord", [HEADER, ["A", 900, 1]]))
    )
    assert len(panels.rows) == 1
    assert 'the sheet "Nord", and not: Sheet' in told(panels)


def test_of_two_lists_the_user_must_choose(tmp_path):
    path = save_workbook(tmp_path, [HEADER, ["A", 900, 1]], add_sheet("Süd", [HEADER, ["S", 900, 1]]))
    with pytest.raises(InputError, match="'Sheet', 'Süd' each hold a list; choose one with --sheet"):
        read_list(path)
    assert read_list(path, sheet="süd").rows[0].mark == "S"
    with pytest.raises(InputError, match="no sheet 'West'"):
        read_list(path, sheet="West")
