"""handcalcs both ways. Expected values are worked out in each test."""

import math
import re
import zipfile
from math import sqrt

import pint
import pytest
from handcalcs.decorator import handcalc
from handcalcs.handcalcs import LatexRenderer

import platetrace
import scratch
from calctrace import InputError, quantity

SHEET = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa", sigma_Ed="50 MPa")
CELL = """%%render
## Sag $5 <b> #x under "its" own weight
L = 3*m  # Span
q = 0.785*kN/m**2
I_p = b*t**3/12
EI = 210*GPa*I_p
w = 5*q*b*L**4/(384*EI)  # Sag
if w > L/10: k = 1
elif w > L/200: k = w/L
else: k = 0
"""
SAG = 5 * 0.785e-3 * 3000**4 / (384 * 210_000 * 1000 / 12)
MPa = quantity("1 MPa")


def rendered(source, **values):
    exec(source, values)
    return LatexRenderer(source, values, {"override": "", "precision": 2, "sci_not": None}).render()


def test_results_print_in_a_render_cell_with_short_and_reduced_units():
    latex = rendered("F = f_y*b*t\nr = F/(f_y*t**2)", **{name: SHEET[name] for name in SHEET})
    assert r"355.00\ \mathrm{MPa}" in latex and r"5325.00\ \mathrm{kN}" in latex
    assert "&= 150.00 " in latex
    assert f"{quantity('1 m') / quantity('10 mm'):.0fL}" == "100"


@pytest.mark.slow
def test_a_cell_stands_on_the_sheet_as_the_authors_own(tmp_path):
    sheet = platetrace.with_own(SHEET, CELL, title="Erection")
    assert sheet["own.w"].m_as("mm") == pytest.approx(SAG)
    assert sheet["own.k"].m == pytest.approx(SAG / 3000)
    assert sheet.utilisation == SHEET.utilisation and "own.w" not in SHEET
    assert any("author's own calculation" in each for each in sheet.warnings)
    sheet.save(*(tmp_path / f"own.{each}" for each in ("docx", "pdf", "tex", "md")))
    word = zipfile.ZipFile(tmp_path / "own.docx").read("word/document.xml").decode()
    for text in (
        str(sheet),
        scratch.html_text(sheet),
        scratch.pdf_text(sheet),
        re.sub("<.*?>", "", word),
    ):
        assert "Own calculation: Erection" in text and "47.31" in text and "Sag $5 " in text
    assert platetrace.verify(tmp_path / "own.pdf")
    assert sheet.record()["fingerprint"] != SHEET.record()["fingerprint"]
    assert "t" in {row["name"] for row in platetrace.why(sheet, "own.w").rows}
    for step in sheet.record()["steps"][-6:]:
        if step["kind"] == "equation":
            again = scratch.calculate(step["substitution"])
            assert again == pytest.approx(step["value"], rel=0.005)


@pytest.mark.slow
def test_a_cell_as_ipython_keeps_it_with_all_its_variables():
    kept = "get_ipython().run_cell_magic('render', '2', 'F = n*sigma*b_eff*t\\n')\n"
    stock = pint.UnitRegistry()
    values = {"n": 2, "sigma": 10 * stock("kN/cm**2"), "t": SHEET["t"], "unrelated": object()}
    sheet = platetrace.with_own(SHEET, kept, values)
    assert sheet["own.F"].m_as("N") == pytest.approx(2 * 100 * SHEET["b_eff"].m * 10)
    assert "own.t" not in sheet


@handcalc()
def weld(t, f_y, gamma=1.25):
    """Not printed."""
    ## Full strength
    lamb = sqrt(f_y / (235 * MPa))
    a_w = lamb * t * gamma / math.pi
    return a_w


def test_a_decorated_function_takes_its_arguments_from_the_sheet():
    sheet = platetrace.with_own(SHEET, weld)
    assert sheet["own.a_w"].m == pytest.approx(math.sqrt(355 / 235) * 12.5 / math.pi)
    assert (
        "λ = " in str(sheet) and "Full strength" in str(sheet) and "Not printed" not in str(sheet)
    )
    both = platetrace.with_own(sheet, "twice = 2*a_w*r", {"r": "rho"})
    assert both["own.twice"].m == pytest.approx(2 * sheet["own.a_w"].m * SHEET["rho"].m)


@handcalc()
def sags(span):
    deflection = span / 250
    limit = 2 * deflection
    return limit


def test_a_line_that_the_decorator_drops_stands_on_the_sheet():
    assert "250" not in sags(1000)[0]
    sheet = platetrace.with_own(SHEET, sags, {"span": "1 m"})
    assert sheet["own.limit"].m_as("mm") == 8 and "1 m/250" in str(sheet)


def test_a_name_assigned_twice_is_refused_since_handcalcs_misprints_it():
    assert "x &= 6" in rendered("x = 2\nx = 3*x")
    with pytest.raises(InputError, match="line 2: x already has a value"):
        platetrace.with_own(SHEET, "x = 2\nx = 3*x")


@pytest.mark.parametrize(
    ("lines", "values", "message"),
    [
        ("x = 1\nx += 1", {}, "x already has a value"),
        ("x = t + f_y", {}, "line 1: the units do not agree"),
        ("x = sqrt(f_y)", {}, "no unit is known"),
        ("x = N/(b*t)", {}, "N has no value here"),
        ("x = 2*beff", {}, "Did you mean b_eff"),
        ("x = 1/(t - t)", {}, "no real value"),
        ("if sqrt(-psi) > 0: x = 1", {}, "no real value"),
        ("if psi > 2: x = 1\ny = 2*x", {}, "line 2: x has no value"),
        ("if t > 5: x = 1", {}, "units do not agree"),
        ("for i in range(3): x = i", {}, "only a line such as"),
        ("x = open('f')", {}, "cannot hold"),
        ("x = 9**9**9**9", {}, "too large"),
        ("x = " + "-" * 390 + "1" * 500, {}, "more than 400 characters"),
        ("x = 2*pi", {"pi": 3}, "meaning of your own"),
        ("x = sqrt(2)", {"sqrt": abs}, "meaning of your own"),
        ("x = log(2)", {"log": math.log10}, "meaning of your own"),
        ("x = np.sqrt(2)", {"np": re}, "meaning of your own"),
        ("x = 2*mm", {"mm": 0.001}, "meaning of your own"),
        ("x = 2*y", {"y": [1, 2]}, "values.y"),
        ("x = 2*y", {"y": "web.rho"}, "no value of this sheet"),
        ("x = ", {}, "line 1: invalid syntax"),
        ("# nothing", {}, "holds no line"),
    ],
)
def test_a_bad_calculation_is_refused_with_its_reason(lines, values, message):
    with pytest.raises(InputError, match=message):
        platetrace.with_own(SHEET, lines, values)


def test_a_case_file_holds_one_too(tmp_path):
    case = (scratch.EXAMPLES / "plate.toml").read_text("utf-8")
    own = '[[own]]\nlines = """\nF = q*b\n"""\nvalues = { q = "2,5 kN/m" }\n'
    (tmp_path / "case.toml").write_text(case + own, "utf-8", newline="\r\n")
    assert platetrace.run(tmp_path / "case.toml")["own.F"].m_as("kN") == pytest.approx(3.75)
    rows = platetrace.batch(tmp_path / "case.toml", [{"b [m]": 2}], results=["own.F"]).rows
    assert rows[0]["own.F [kN]"] == pytest.approx(5)


def test_a_branch_says_what_holds_and_its_constant_is_a_step():
    sheet = platetrace.with_own(SHEET, "if t > 50*mm: k = 2\nelif t > 5*mm: k = 1")
    assert "10 mm ≤ 50 mm\n  The opposite holds" in str(sheet)
    assert {row["name"] for row in platetrace.why(sheet, "own.k").rows} == {"t", "own.k"}


def test_values_taken_from_the_sheet_follow_a_changed_input():
    sheet = platetrace.with_own(SHEET, "A = width*t", {"t": SHEET["t"], "width": SHEET["b"]})
    (row,) = platetrace.batch(sheet, [{"t [mm]": 20, "b [m]": 1}], results=["own.A"]).rows
    assert row["own.A [mm²]"] == 20_000
