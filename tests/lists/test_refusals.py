"""What is ambiguous or wrong is refused, with its place."""

import pytest

from optimiser.errors import InputError
from optimiser.scenario.lists import grid, reader, workbook
from optimiser.scenario.lists.reader import read_list
from tests.lists.saving import read_text, save_workbook

TOP = "mark;width;height;count;area\nN-01;900;600;1;A\n"

REFUSED = [
    ("", "the list is empty"),
    (";;\n\n", "the list is empty"),
    ("mark;width;height\n;;\nSumme;;\n", "no panel under the header in row 1"),
    ("N-01;900;600\n", "no header .* begins with 'N-01'"),
    ("List\nmark;width;count\nA;900;1\n", "row 2: the column height_mm .* is missing"),
    ("width;height\n900;600\n", "row 1: the column mark .* is missing"),
    (
        "mark;Width;Breite [cm];height\nA;900;90;600\n",
        r"column B \('Width'\) and column C .* both mean width_mm",
    ),
    ("mark;width;height;Qty;Anzahl\nA;900;600;1;2\n", "both mean count"),
    ("mark;Länge;Breite;Höhe\nA;900;600;20\n", "three sizes for two sides"),
    ("mark;width [in];height\nA;36;600\n", "column B .* has a unit other than mm, cm, m"),
    ("mark;width;height;Sog [kg/m²]\nA;900;600;8\n", "column D .* has a unit other than"),
    ("mark,width,height\nA,900,5,600\n", "row 2 has more cells than the header's 3"),
    (TOP + "N-02;900;600;2.000", r"row 3, column D \('count'\): '2.000' is ambiguous: .* 2 or 2000"),
    (TOP + "N-02;0,9;600", "row 3, column B .* reads as 0.9 mm, .* is its unit stated"),
    (TOP + "N-02;1.250;600.5", "row 3, column B .* reads as 1.25 mm"),
    (TOP + "N-02;900;", "row 3, column C .* empty"),
    (TOP + "N-02", "row 3, column B .* empty"),
    (TOP + "Attika;;;4", "row 3, column B .* empty"),
    (TOP + "N-02;900;600;1;D", "row 3, column E .* 'D' is no wind area"),
    (TOP + "N-02;900;600;1;A/B", "row 3, column E .* no wind area"),
    ("mark;width;height;area\nA;900;600;corner", "row 2, column D .* no wind area"),
    (TOP + "N-02;900 kg;600", "row 3, column B .* has a unit other than"),
    (TOP + 'N-02;900;600;1;"\nN-03;900;600;1;"\n', "row 3: .* runs on into the next rows"),
    (TOP + '"N-02;900;600\nN-03;900;600\n', "row 3: .* runs on into the next rows"),
    *[(f"{TOP}N-02;900;600;{n}", "row 3, column D .* a whole number from 1") for n in ["0", "-1", "1,5"]],
    *[(f"{TOP}N-02;{n};600", "row 3, column B .* must be from") for n in ["0", "-900", "1e99"]],
    *[
        (f"{TOP}N-02;{text};600", "row 3, column B .* (is not a number|has a unit other)")
        for text in [
            "nan",
            "inf",
            "9OO",
            "900-950",
            "900/950",
            "900 x 600",
            "9 00",
            "1.2.3",
            "1_000",
            "3' - 0\"",
        ]
    ],
]


@pytest.mark.parametrize(("text", "message"), REFUSED)
def test_refusal(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"list\.csv: .*{message}"):
        read_text(tmp_path, text)


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"\xd0\xcf\x11\xe0\xa1\xb1", "old .xls"), (b"PK\x03\x04junk", "damaged"), (bytes(range(256)), "text")],
)
def test_other_kinds_of_file(tmp_path, data, message):
    (tmp_path / "list.xlsx").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_list(tmp_path / "list.xlsx")


@pytest.mark.parametrize("name", ["missing.csv", "."])
def test_what_is_no_file(tmp_path, name):
    with pytest.raises(InputError, match="cannot be read"):
        read_list(tmp_path / name)


def test_the_limit_of_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(grid, "MAX_ROWS", 300)
    assert len(read_text(tmp_path, "mark,b,h\n" + "A,900,600\n" * 300).rows) == 300
    for rows in (301, 3000):
        with pytest.raises(InputError, match="more than the 300 rows"):
            read_text(tmp_path, "mark,b,h\n" + "A,900,600\n" * rows)


def test_the_limit_of_columns(tmp_path):
    text = "mark,b,h" + ",x" * (grid.MAX_COLUMNS - 3) + "{}\nA,900,600\n"
    assert len(read_text(tmp_path, text.format("," * 1000)).other_titles) == grid.MAX_COLUMNS - 3
    with pytest.raises(InputError, match="500 columns"):
        read_text(tmp_path, text.format(",x"))


def test_the_limit_of_rows_above_the_header(tmp_path):
    assert len(read_text(tmp_path, "title\n" * (grid.HEAD_ROWS - 1) + TOP).rows) == 1
    with pytest.raises(InputError, match="no header in the first 100 rows"):
        read_text(tmp_path, "title\n" * grid.HEAD_ROWS + TOP)


def test_the_limit_of_bytes(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "MAX_BYTES", len(TOP))
    assert len(read_text(tmp_path, TOP).rows) == 1
    with pytest.raises(InputError, match="larger than the limit"):
        read_text(tmp_path, TOP + "\n")


def test_the_limit_of_a_workbook_unpacked(tmp_path, monkeypatch):
    path = save_workbook(tmp_path, [["mark", "b", "h"], ["A", 900, 600]])
    monkeypatch.setattr(workbook, "MAX_UNPACKED_BYTES", path.stat().st_size)
    with pytest.raises(InputError, match="unpacks to more"):
        read_list(path)
