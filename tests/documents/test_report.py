"""The report: its formulas, its languages and its files."""

import ast
import html
import importlib.util
import math
import os
import re
import shutil
import string
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import checks
import optimiser
from checks.message import Message
from optimiser.output.language import Language, catalogue
from optimiser.output.report.document import document
from optimiser.output.report.model import Steps
from optimiser.output.report.render import step_text, written_out
from optimiser.results import Utilisation
from tests.documents.results import NAMES, result
from tests.scenarios import SPACE, panel, published, run, written

HOSTILE = '<img src=x onerror="alert(1)"> #panic("x") *a_b* $x$ {{ 7*7 }} \\u{41} @ref'
CALCULATOR = {"max": max, "min": min, "abs": abs, "exp": math.exp, "sqrt": math.sqrt, "π": math.pi}
CALCULATOR["tan"] = lambda degrees: math.tan(math.radians(degrees))


def keyed_in(text):
    """What a pocket calculator makes of the text as it is shown."""
    for shown, python in {
        ",": ".",
        ";": ",",
        "·": "*",
        "−": "-",
        "^": "**",
        "²": "**2",
        "³": "**3",
        "√": "sqrt",
    }.items():
        text = text.replace(shown, python)
    return eval(text, {"__builtins__": {}}, CALCULATOR)


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("name", NAMES)
def test_every_formula_as_shown_gives_its_result(name, lang):
    """Within 0.5 %, since the numbers put in have four digits; a utilisation has three decimals."""
    blocks = list(document(result(name)))
    steps = [step for block in blocks if isinstance(block, Steps) for step in block.rows]
    assert len(steps) > 20 or "no" in name
    for step in steps:
        if step.formula and not step.is_look_up:
            shown = step_text(step, Language(lang))
            value = keyed_in(shown["value"].split()[0])
            rounding = (
                0.001
                if shown["strong"]
                else 2e-4 * max(map(abs, step.inputs.values())) * ("−" in step.formula)
            )
            assert keyed_in(shown["numbers"][2:]) == pytest.approx(
                value, rel=0.005, abs=min(rounding, 0.002) + 1e-12
            ), shown
    assert written_out(blocks, Language(lang))["blocks"][-1]["kind"] == "listing"


@pytest.mark.parametrize("name", [name for name in NAMES if "no" not in name and name != "house"])
def test_every_check_of_the_verdict_is_a_step(name):
    design = getattr(result(name), "best", result(name))
    shown = [
        step.value.value
        for block in document(design)
        if isinstance(block, Steps)
        for step in block.rows
        if isinstance(step.value, Utilisation)
    ]
    assert sorted(shown) == sorted(
        [*design.checks.values(), *(design.plate.checks.values() if design.plate else ())]
    )


def templates():
    for package in (checks, optimiser):
        for path in Path(package.__file__).parent.rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Message", "M"):
                    yield node.args[0].value


def test_every_message_has_its_translation_with_the_same_values():
    def fields(template):
        return sorted({(name, spec) for _, name, spec, _ in string.Formatter().parse(template) if name})

    worded = {
        template for template in templates() if re.search("[A-Za-z]{2}", re.sub("{.*?}|kN", "", template))
    }
    assert worded == set(catalogue("de"))
    assert all(fields(english) == fields(german) for english, german in catalogue("de").items())


@pytest.mark.parametrize("name", NAMES)
def test_no_english_and_no_decimal_point_is_left_in_german(name):
    for block in written_out(list(document(result(name))), Language("de"))["blocks"][2:]:
        text = str({key: value for key, value in block.items() if key not in ("svg", "kind")}.values())
        assert block["kind"] == "listing" or not re.search(r"\b(the|and|is|not|with)\b", text), text
        for row in block["rows"] if block["kind"] == "steps" else ():
            assert not re.search(r"\d\.\d", row["numbers"] + row["value"] + "".join(row["formula"]))


def test_a_utilisation_above_one_never_reads_as_one():
    say = Language("de")
    assert [say(Utilisation(value)) for value in (0.9999, 1.0001)] == ["1,00", "1,01"]
    assert say(Message("{value} {unit}", value=Utilisation(1.0001, 3), unit="")).strip() == "1,001"


def test_the_scenario_in_the_report_reproduces_it(tmp_path):
    optimiser.write_report(result("reveal"), tmp_path / "first.html")
    first = (tmp_path / "first.html").read_text(encoding="utf-8")
    tables = tomllib.loads(html.unescape(re.search("<pre>(.*)</pre>", first, re.DOTALL)[1]))
    optimiser.write_report(optimiser.optimise(tables), tmp_path / "second.html")
    assert (tmp_path / "second.html").read_text(encoding="utf-8") == first


def test_the_page_in_a_browser(page, tmp_path):
    tables = published(
        "porcelain-6",
        title=HOSTILE,
        project={"approval": "Z-00.0-000", HOSTILE: HOSTILE},
        rules="guarded",
        method="auto",
    )
    assert run("check", written(tmp_path, tables), "--report", tmp_path / "r.html").exit_code == 0
    page.goto((tmp_path / "r.html").as_uri())
    assert (page.inner_text("h1"), page.locator("img").count(), page.locator("figure svg").count()) == (
        HOSTILE,
        0,
        2,
    )
    text = page.inner_text("body")
    assert all(
        words in text
        for words in ("ALL CHECKS PASS", "Z-00.0-000", "default", "Guards", "Parts list", "tab. 16")
    )
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def pdf_text(path):
    if shutil.which("pdftotext") is None and not os.environ.get("CI"):
        pytest.skip("no pdftotext on the PATH")
    return subprocess.run(
        ["pdftotext", "-layout", path, "-"], capture_output=True, check=True, text=True
    ).stdout


def test_the_pdf_has_the_verdict_on_its_first_page_and_keeps_text_as_text(tmp_path):
    path = written(tmp_path, published("porcelain-6", project={"name": HOSTILE}))
    run("check", path, "--report", tmp_path / "r.pdf", "--lang", "de")
    first = pdf_text(tmp_path / "r.pdf").split("\f")[0]
    assert all(
        words in first for words in (HOSTILE, "ALLE NACHWEISE ERFÜLLT", "Maßgebender Nachweis", "2420")
    )


@pytest.mark.parametrize("name", ["house", "wall, swaying", "nothing covered"])
def test_each_kind_of_result_makes_a_pdf(tmp_path, name):
    optimiser.write_report(result(name), tmp_path / "r.pdf")
    assert "Program and scenario" in pdf_text(tmp_path / "r.pdf")


def test_a_list_has_a_summary_and_a_section_for_each_distinct_design(tmp_path):
    (tmp_path / "l.csv").write_text(
        "mark,count,width_mm,height_mm\nA,2,900,900\nB,1,900,1800\nC,3,900,900\nD,1,9000,9000\n"
    )
    path = written(tmp_path, panel(layout=SPACE))
    assert (
        run("schedule", path, tmp_path / "l.csv", "--report", tmp_path / "r.html", "--lang", "de").exit_code
        == 1
    )
    text = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert re.findall("<h1>Ausführung (.)", text) == ["1", "2", "3"]
    assert all(
        words in text for words in ("6 Platten erfüllen", "Positionen: A; C", "KEINE ZULÄSSIGE", "Stück")
    )


def test_the_same_input_gives_the_same_bytes(tmp_path):
    path = written(tmp_path, published("porcelain-6", method="auto"))
    for seed in "12":
        for outputs in (["--report", f"{seed}.pdf", "--dxf", f"{seed}.dxf"], ["--report", f"{seed}.html"]):
            command = [sys.executable, "-m", "optimiser", "check", path, *outputs]
            subprocess.run(
                command,
                cwd=tmp_path,
                env=os.environ | {"PYTHONHASHSEED": seed},
                check=True,
                capture_output=True,
            )
    assert all(
        (tmp_path / f"1.{end}").read_bytes() == (tmp_path / f"2.{end}").read_bytes()
        for end in ("pdf", "dxf", "html")
    )


def test_without_typst_there_is_a_hint(tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    refused = run("check", written(tmp_path, panel()), "--report", tmp_path / "r.pdf")
    assert (refused.exit_code, "panelfix[pdf]" in refused.stderr) == (2, True)
