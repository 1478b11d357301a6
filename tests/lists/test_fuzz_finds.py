"""What fuzzing the reader has found: slips by which a panel or its wind was lost without a refusal."""

import pytest

from optimiser.errors import InputError
from optimiser.scenario.lists.reader import read_list
from tests.lists.saving import read_text, save_workbook, summary, told
from tests.lists.test_saved_forms import CLEAN, GERMAN
from tests.lists.test_workbooks import HEADER, rewrite_sheet

TOP = "mark;width;height\nN-01;900;600\n"


@pytest.mark.parametrize(
    "row", ['"007;900;600"', "007,900,600", "007\t900\t600", '"007"\t"900"\t"600"', ";;;007;900;600"]
)
def test_a_panel_out_of_its_columns_is_no_remark(tmp_path, row):
    with pytest.raises(InputError, match=r"row 3 .* looks like a panel"):
        read_text(tmp_path, f"{TOP}{row}\nN-02;900;700\n")


@pytest.mark.parametrize("remark", ["Fugen 8, 10, 12 mm", "Stand 21.12.2026", "Achse 1,2"])
def test_a_remark_with_numbers_is_still_a_remark(tmp_path, remark):
    assert summary(read_text(tmp_path, f"{TOP}{remark}\n")) == [("N-01", 1, 900, 600)]


def test_a_lost_line_end_does_not_put_the_first_panel_into_the_header(tmp_path):
    with pytest.raises(InputError, match=r"row 1, column E .* runs on into a row"):
        read_text(tmp_path, TOP.replace("\n", ";", 1) + "N-02;900;700\n")


def test_numbers_may_be_titles(tmp_path):
    assert read_text(tmp_path, "mark;width;height;1;2\nA;900;600;x;\n").other_titles == ("1", "2")


@pytest.mark.parametrize("title", ["sucton_kpa", "suction_kp", "presure_kpa", "thicknes_mm"])
def test_a_misspelt_column_of_ours_is_refused(tmp_path, title):
    with pytest.raises(InputError, match=f"row 1, column D .*{title}.* did you mean"):
        read_text(tmp_path, f"mark;width;height;{title}\nA;900;600;3\n")


@pytest.mark.parametrize("title", ["cont", "Anzhl", "Last [kN/m²]", "q_kpa"])
def test_a_doubtful_column_is_pointed_out(tmp_path, title):
    assert f"NOT used for the design: '{title}'" in told(
        read_text(tmp_path, f"mark;b;h;{title}\nA;900;600;3")
    )


@pytest.mark.parametrize("number", [b"999999999", b"2", b"1"])
def test_a_misnumbered_row_of_a_workbook_is_not_skipped(tmp_path, number):
    path = save_workbook(tmp_path, [HEADER, ["A", 900, 1], ["B", 900, 1]])
    rewrite_sheet(path, b'<row r="3"', b'<row r="%s"' % number)
    with pytest.raises(InputError, match="out of order"):
        read_list(path)


@pytest.mark.parametrize("text", [CLEAN, GERMAN], ids=["clean", "german"])
def test_no_single_slip_of_the_finger_loses_a_panel(tmp_path, text):
    slips = {
        text[:place] + typed + text[place + overwritten :]
        for place in range(len(text))
        for overwritten in (0, 1)
        for typed in ("", '"', ";", ",", "\n")
    }
    for slip in slips:
        try:
            panels = read_text(tmp_path, slip)
        except InputError:
            continue
        assert len(panels.rows) == 2, slip
