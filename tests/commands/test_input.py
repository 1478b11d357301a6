"""Scenario files as people save and mistype them."""

import codecs
import math

import pytest
import tomli_w

from tests.scenarios import PANEL, REVEAL, SPACE, json_lines, panel, run, written

TEXT = tomli_w.dumps({"title": "Südfassade – Höhe 3 m", **PANEL})


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "cp1252"),
    ],
)
def test_every_way_that_notepad_saves(tmp_path, mark, encoding, line_end):
    path = tmp_path / "saved.toml"
    path.write_bytes(mark + TEXT.replace("\n", line_end).encode(encoding))
    assert json_lines("check", path) == json_lines("check", written(tmp_path, PANEL))
    assert "Südfassade – Höhe 3 m" in run("check", path).stdout


def refusal(path, *options):
    result = run("optimise", path, *options)
    assert (result.exit_code, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert path.name in result.stderr
    return result.stderr


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"panel__widht_mm": 900}, "Did you mean width_mm?"),
        ({"panel__suction_kpa": 1}, "belongs in [wind]"),
        ({"panel__width_mm": 0.9}, "If it is in m, write 900"),
        ({"wind__suction_kpa": 800}, "If it is in Pa, write 0.8"),
        ({"fixing__tension_design_kn": 1560}, "If it is in N, write 1.56"),
        ({"panel__elastic_modulus_mpa": 70}, "If it is in GPa, write 70000"),
        ({"panel__thickness_mm": math.nan}, "finite"),
        ({"panel__height_mm": math.inf}, "finite"),
        ({"panel__thickness_mm": 0}, "panel.thickness_mm = 0"),
        ({"panel__thickness_mm": True}, "one number"),
        ({"fixing__shear_design_kn": -1}, "fixing.shear_design_kn = -1"),
        ({"fixing__shear_design_kn": None}, "no default"),
        ({"wind__suction_kpa": "0,8"}, "decimal comma"),
        ({"layout__rows": {"min": 5, "max": 2}}, "reversed"),
        ({"layout__rows": 2.5}, "whole number"),
        ({"layout__rows": []}, "empty"),
        ({"layout__edge_x_mm": None}, "approval"),
        ({"layout__edge_x_mm": {"min": 50, "max": 150, "step": 1e-4}}, "limit of 1,000,000"),
        ({"panel__material": "porcelaine"}, 'Did you mean "porcelain"?'),
        ({"fixing__interaction_limit": 1.2, "fixing__interaction_exponent": 1.5}, "not both"),
        ({"reveal": REVEAL | {"angle": REVEAL["angle"] | {"torque_nm": 6}}}, "one of 4, 10"),
        ({"search__objectives": ["cost"]}, "[prices]"),
        ({"search__max_utilisation": 1.1}, "search.max_utilisation"),
        ({"format": 2}, "later panelfix"),
        ({"kind": "roof"}, "facade"),
    ],
)
def test_a_fault_gets_one_message_and_no_output(tmp_path, changes, words):
    assert words in refusal(written(tmp_path, panel(**changes)), "--save", tmp_path / "best.toml")
    assert not (tmp_path / "best.toml").exists()


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("suction_kpa = 1,2", "decimal comma"),
        ("suction_kpa = 1.2 kPa", "number alone"),
        ("suction_kpa = 1.0\nsuction_kpa = 2.0", "stated twice"),
        ("suction_kpa = “1”", "straight quotes"),
        ("suction_kpa = " + "[" * 5000, "nested"),
    ],
)
def test_a_typing_slip_is_named(tmp_path, typed, words):
    path = tmp_path / "typed.toml"
    path.write_text(TEXT.replace("suction_kpa = 1.0", typed), encoding="utf-8")
    assert words in refusal(path)


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"", "empty"), (b"PK\x03\x04\x00\x81\x00\x00\xdc", "not text"), (None, "cannot be read")],
)
def test_what_is_no_scenario(tmp_path, content, words):
    if content is not None:
        (tmp_path / "other.toml").write_bytes(content)
    assert words in refusal(tmp_path / "other.toml")


def test_the_limit_of_size_is_inclusive(tmp_path):
    path = tmp_path / "long.toml"
    path.write_bytes(TEXT.encode().ljust(2**20))
    assert run("check", path).exit_code == 0
    path.write_bytes(TEXT.encode().ljust(2**20 + 1))
    assert "limit of 1 MB" in refusal(path)


def test_check_points_to_optimise_for_a_range(tmp_path):
    result = run("check", written(tmp_path, panel(layout=SPACE)))
    assert (result.exit_code, "panelfix optimise" in result.stderr) == (2, True)
