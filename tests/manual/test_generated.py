"""The generated pages say what the program declares."""

import re
from html import unescape

import pytest

import calctrace
import platetrace
from platetrace.__main__ import app
from platetrace.manual.generated import checks, commands, inputs, python, symbols
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow
CHECKS = {each.name: each for each in PROGRAM.checks}


def rows(page):
    cells = (re.findall(r"<td.*?>(.*?)</td>", each) for each in re.findall("<tr>.*?</tr>", page))
    return [[unescape(re.sub("<.*?>", "", cell)) for cell in row] for row in cells if row]


def section(page, title):
    return page.partition(f"\n## {title}\n")[2].partition("\n## ")[0]


def by_key(text):
    return {key: rest for key, *rest in rows(text)}


# With its bare name, `nonlinear-panel` would be skipped without CalculiX, but its page needs none.
@pytest.mark.parametrize("name", CHECKS, ids="page of {}".format)
def test_a_checks_page_has_its_sketch_and_each_input_result_and_limit(name):
    check = CHECKS[name]
    page = checks.page(check)
    assert "<svg" in page and f'check = "{name}"' in section(page, "Example")
    assert {each.key for each in check.inputs} <= by_key(section(page, "Inputs")).keys()
    assert set(check.results) <= by_key(section(page, "Results")).keys()
    assert len(rows(section(page, "Verifications"))) == len(check.duties)
    assert section(page, "What it does not cover").count("\n- ") == len(check.not_covered)


def test_the_girders_page_has_signs_defaults_and_the_keys_of_lists():
    page = checks.page(CHECKS["girder"])
    assert "positive compresses the top flange" in section(page, "Axes and signs")
    keyed = by_key(section(page, "Inputs"))
    # EN 1993-1-1, 3.2.6; and its 6.1 beside the German annex.
    assert keyed["E"][2:] == ["MPa", "210000"]
    assert keyed["gamma_M1"][3].startswith("1 (recommended, ")
    assert "1.1 (DE-building)" in keyed["gamma_M1"][3]
    keys = page.partition("#### The keys of `stiffeners`")[2].partition("</table>")[0]
    assert {"shape", "y", "h", "t"} <= by_key(keys).keys()


def test_a_load_with_another_sign_in_a_list_is_named_with_that_list():
    signs = rows(inputs.signs(CHECKS["bridge"]))
    words = {key: own for keys, own in signs for key in keys.split(", ")}
    assert "either sign" in words["V_Ed"] and "with its sign" in words["stages.V_Ed"]
    assert "M_Ed" in words and "stages.M_Ed" not in words


def test_the_plates_page_has_its_examples_value():
    page = checks.page(CHECKS["plate"])
    b, t, psi = (float(re.search(rf'\n{key} = "?([-\d.]+)', page)[1]) for key in ("b", "t", "psi"))
    assert (b, t, psi) == (1500, 16, 1) and '\nf_y = "355 MPa"' in page
    # EN 1993-1-5, 4.4(2), computed here.
    slenderness = b / t / (28.4 * (235 / 355) ** 0.5 * 2)
    _, meaning, unit, value = by_key(section(page, "Results"))["b_eff"]
    assert (meaning, unit) == ("Effective width", "mm")
    assert float(value) == pytest.approx(b * (slenderness - 0.22) / slenderness**2, rel=1e-3)


def test_each_symbol_of_an_equation_is_listed():
    listed = rows(symbols.page())
    used = {it.name for each in PROGRAM.statements for _, _, it in each.places}
    assert used <= {each[1] for each in listed}
    assert ["fy", "f_y", "Yield strength", "Streckgrenze", "MPa"] in listed


def test_the_reference_has_each_export_and_what_it_returns():
    page = python.page().replace("<wbr>", "")
    for package in platetrace, calctrace:
        names = (f"{package.__name__}.{each}" for each in package.__all__)
        assert [each for each in names if not re.search(rf"[`>]{each}[`<]", page)] == []
    for name in "Answer", "Audit", "Batch", "Equation", "Part", "Solution", "Worksheet":
        assert f"### `{name}`" in page
    assert "verdict: Literal['pass', 'fail', 'none']" in page and " at 0x" not in page


def test_each_command_stands_with_its_flags():
    page = commands.page(app)
    assert len(re.findall("^## ", page, re.M)) == len(app.registered_commands)
    assert "platetrace run CASE [OPTIONS]" in page
    assert by_key(section(page, "new"))["--language LANGUAGE, -l"] == ["en or de.", "en"]
