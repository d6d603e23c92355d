"""What own lines can hold, and what they refuse. Expected values are closed forms, in N and mm."""

import math
import zipfile
from xml.etree import ElementTree

import pytest

import platetrace
import scratch
from calctrace import InputError

PLATE = {"b": "1.5 m", "t": "10 mm", "f_y": "355 MPa", "sigma_Ed": "50 MPa"}
PSI = 4.4482216152605 / 25.4**2


def run(lines, values=None, **case):
    return platetrace.plate(**PLATE, own=[{"lines": lines, "values": values or {}}], **case)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("b = 250*mm\nx = 2*b", 500),
        ("t = t - 1*mm\nx = b/t", 1500 / 9),
        ("q = 2*kN/(m**2)\nx = q*(3*m)**2", 18_000),
        ("x = t*(2 + 1/2)*kN/m", 25),
        ("x = -5*N/mm**2*t", -50),
        ("m = 2\nN = 3*kN\nx = 4*m*N", 24_000),
        ("x = 3*inch + 2*ft", 685.8),
        ("x = 4000*si.psi + 2*ksi + 144*psf", 6001 * PSI),
        ("x = 7.81 - 6.29*psi + 9.78*psi**2", 11.3),
        ("x = max(b - 2*m, 0.0, -0) + t", 10),
        ("x = ceil(2.1/0.3) + floor(0.3/0.1) + ceil(1.1*m/(100*mm))", 7 + 3 + 11),
        ("x = -7//2 + int(-3.5) + round(2.5) + round(1.26, 1)", -4 - 3 + 2 + 1.3),
        ("x = log(8, 2) + np.log2(4) + log(100, 10) + np.cbrt(27) + math.tau", 10 + math.tau),
        ("x = np.maximum(np.power(t, 2), np.square(b))/sum([b, t])", 1500**2 / 1510),
        ("x = (b +  # one\n     t) \\\n  + t", 1520),
        ("import numpy as np\nfrom math import pi\ny: float = 2; x = y  # ignore", 2),
        ("x = t.to(cm).magnitude + b.m_as('m')", 2.5),
        ("alpha = 30*deg\nx = pi/2 - alpha + atan(0) + 0.1*rad", math.pi / 3 + 0.1),
        ("alpha = 30*deg\nx = 90 - degrees(alpha)", 60),
        ("alpha = 30*deg\nx = b*alpha + t", 250 * math.pi + 10),
        ("x = 1 if t > b else 2 if t < 5*mm else 3", 3),
        ("if t < b:\n    if t > b:\n        x = 1\n    else:\n        x = 2\nelse:\n    x = 3", 2),
        ("if psi != 1 and 1/(psi - 1) > 0: x = 1\nelse: x = 2", 2),
        ("if not (t < b and (t > b or 0 < psi < 2)): x = 1\nelse: x = 2", 2),
        ("if b > 2*m: t = 20*mm\nelse: t = t\nx = 2*t", 20),
        ("thin = t < b\nif thin: x = 5\nelse: x = 6", 5),
    ],
)
def test_a_line_has_its_value_and_recomputes_from_its_print(lines, expected):
    sheet = run(lines)
    step = scratch.step(sheet, "own.x")
    assert step["value"] == pytest.approx(expected)
    known = vars(math) | {"round": round, "cm": 10}
    assert scratch.calculate(step["substitution"], **known) == pytest.approx(expected, rel=0.005)
    assert len(sheet.warnings) == 1 and scratch.twice_printed(sheet) == []


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("V = 0*kN\nx = V/V", r"line 2: own\.x.*V = 0 kN\. It divides by zero"),
        ("y = -4\nx = sqrt(y)**2", "root of a negative number"),
        ("x = abs((-8)**(1/3))", "root of a negative number"),
        ("x = asin(2)", "asin is not defined for 2"),
        ("x = min(1, 1e99**3*1e99)", "too large"),
        ("x = t**9**9", "no unit has such a power"),
        ("alpha = 30*deg\nx = 90 - alpha", r"angle own\.alpha meets the plain number 90"),
        ("a = 30*deg\nc = 2*a\nright = 90\nx = min(right, c)", r"angle own\.c meets .*own\.right"),
        ("a = radians(30)\nif a > 20: x = 1", "degrees or radians"),
        ("a = 30*deg\nx = 1 - a/90", "degrees or radians"),
        ("a = 30*deg\nx = sin(radians(a))", "an angle already"),
        ("a = 30.5*deg\nx = ceil(a)", "whole degrees or whole radians"),
        ("x = 4000*psi", "psi can be the unit or the sheet's psi = 1"),
        ("if b > 2*m: t = 20*mm\nx = 2*t", "line 2: t has no value here: the if of line 1"),
        ("t = 'thin'\nx = 2*t", "t is text"),
        ("x = t**2*N", "N has no value here"),
        ("L = 3*m\nm = 2", "A later line assigns it"),
        ("u = 3*mm\nx = 2*u.m", r"u\.m has no value"),
        ("x = 20*degC", "no mass, time or temperature"),
        ("x = 2*e", "write math.e"),
        ("from math import tau\nx = tau", "line 1: only a line"),
        ("exp = 2\nx = exp(1)", "exp is used as a function too"),
        ("x = ceil(b)", "ceil takes a plain number"),
        ("x = t.value", "name the unit"),
        ("x = psi or 2", "cannot hold"),
        ("x = b.to(kN)", "x comes out as mm, so it cannot be given in kN"),
        ("x = b.to('furlong')", "the unit furlong is unknown"),
        ("x = root(8, 0)", "second argument"),
        ("x = 1  # \u202e", "control character"),
        ("x = " + "-" * 1000 + "1", "line 1: more than 400 characters"),
        ("x = " + "-" * 390 + "1", "line 1: .*nested too deeply"),
        ("x = (\n" + "-\n" * 1000 + "1)", "nested too deeply"),
        ("x = (\n" + "-\n" * 9000 + "1)", "nested too deeply"),
        ("x = " + "(\n" * 300 + "1" + "\n)" * 300, "too many nested"),
        ("x = (t\n" + "+ t\n" * 600 + ")", "limit is 500 terms"),
        ("if " + " and ".join(["(t < b or b < t)"] * 12) + ": x = 1", "limit is 64 comparisons"),
        ("x = 1\n" * 4000, "limit of 20000 characters"),
    ],
    ids=lambda each: each[:30],
)
def test_a_line_that_has_no_value_or_two_readings_is_refused(lines, message):
    with pytest.raises(InputError, match=message):
        run(lines)


def test_a_typed_ratio_of_units_is_a_plain_number():
    assert run("x = 2*mm/m")["own.x"].m == pytest.approx(0.002)


@pytest.mark.slow
def test_the_deepest_formula_can_be_printed():
    sheet = run("x = " + "sqrt(" * 58 + "b/t" + ")" * 58)
    assert sheet["own.x"].m == pytest.approx(1) and "1500" in scratch.pdf_text(sheet)


def test_psi_is_the_unit_or_the_ratio_as_the_values_say_and_never_in_silence():
    assert run("x = 4000*psi", {"psi": "unit"})["own.x"].m_as("MPa") == pytest.approx(4000 * PSI)
    assert run("x = 4000*psi", {"psi": "psi"})["own.x"].m == 4000
    assert "psi is read as this sheet's ψ" in run("x = 50*psi").warnings[-1]


def test_a_skipped_branch_leaves_the_authors_value_and_not_the_sheets():
    lines = "if b > {}*m: t = 20*mm\nx = 2*t"
    skipped = platetrace.with_own(platetrace.plate(**PLATE), lines.format(2), {"t": "12 mm"})
    assert skipped["own.x"].m == 24 and "No branch that applies assigns t" in skipped.warnings[-1]
    assert run(lines.format(1), {"t": "12 mm"})["own.x"].m == 40


@pytest.mark.parametrize(("language", "own"), [("en", "own"), ("de", "eig")])
def test_a_shadowing_name_prints_apart_and_leaves_the_sheets_alone(language, own):
    sheet = run("y = b\nb = 250*mm\nvarepsilon = 2\nx = b/y*varepsilon/epsilon", language=language)
    assert f"x = (b_{own}/y)·ε_{own}/ε" in str(sheet)
    assert (sheet["b"].m, sheet["own.y"].m, sheet["own.b"].m) == (1500, 1500, 250)


def test_greek_names_print_as_letters():
    sheet = run("Lamb = 1\nvartheta_lamb = 2\nf_c_prime = 3\nx = Lamb*vartheta_lamb*f_c_prime")
    assert "x = Λ·ϑ_λ·f′_c" in str(sheet)


@pytest.mark.parametrize(
    ("line", "printed", "base"),
    [
        ('x = (f_y*t**2/4).to("kNm/m")', "= 8.875 kNm/m", 8875),
        ("x = (78.5*kN/m**3*t).to(kN/m**2)", "= 0.7850 kN/m²", 0.785e-3),
        ('x = (78.5*kN/m**3*t).to("kN/m²")', "= 0.7850 kN/m²", 0.785e-3),
        ('x = atan(t/t).to("degrees")', "= 45°", math.pi / 4),
        ('x = (t/b).to("mm/m")', "= 6.667 mm/m", 1 / 150),
    ],
)
def test_a_result_comes_in_the_unit_that_is_asked_for(line, printed, base):
    sheet = run(line)
    assert printed in str(sheet)
    assert sheet.record()["results"]["own.x"]["value"] == pytest.approx(base)


def test_a_comparison_is_a_verification_that_makes_no_verdict():
    sheet = run("t <= b/100  # Thin\nok = b < 1*m and t < b  # Narrow")
    text = " ".join(str(sheet).split())
    assert "t ≤ b/100: 10 mm ≤ 1500 mm/100 = 15 mm satisfied" in text
    assert "b < 1 m and t < b: 1500 mm ≥ 1 m NOT satisfied" in text
    assert sheet.warnings[:-1] == ["The author's own verification is NOT satisfied: Narrow."]
    assert "1 own verification NOT satisfied" in " ".join(str(sheet.summary()).split())[:150]
    assert (sheet.verdict, sheet["own.ok"].m) == ("pass", 0)


def test_only_the_words_of_the_branch_that_applies_are_printed():
    lines = (
        "if t > b:\n    ## Stocky\n    s = 'one'\n    ## Heavy\nelse:\n    ## Lean\n    s = 'two'"
    )
    text = str(run(lines))
    assert [each in text for each in ("Stocky", "Heavy", "s: one")] == [False] * 3
    assert "Lean" in text and "s: two" in text


def test_an_else_rests_on_the_conditions_before_it():
    sheet = run("if t > 20*mm or f_y > 400*MPa: k = 1\nelse: k = 2")
    assert {row["name"] for row in platetrace.why(sheet, "own.k").rows} == {"t", "f_y", "own.k"}


def test_a_load_table_follows_the_branches_and_the_rounding():
    sheet = run("ok = sigma_Ed < 60*MPa or t > b\nn = ceil(sigma_Ed/(20*MPa)) if t < b else 0")
    stresses = 10, 40, 41, 70, 90
    table = [{"sigma_Ed [MPa]": each} for each in stresses]
    rows = platetrace.batch(sheet, table, results=["own.ok", "own.n"]).rows
    found = {row["sigma_Ed [MPa]"]: (row["own.ok"], row["own.n"]) for row in rows}
    assert found == {each: (each < 60, math.ceil(each / 20)) for each in stresses}


def test_dotted_names_come_from_the_values_or_the_sheet():
    assert run("x = 2*section.h", {"section": {"h": "3 cm"}})["own.x"].m == 60
    girder = platetrace.with_own(scratch.EXAMPLES / "girder.toml", "x = 2*web.rho")
    assert girder["own.x"].m == 2 * girder["web.rho"].m


@pytest.mark.slow
def test_every_format_holds_them_and_an_emoji_blocks_none(tmp_path):
    lines = "## Kran 🏗️ <b>\nLänge_prime = 2*m  # 👨\u200d🔧 桥\nt < b and t < Länge_prime  # Gut ✅"
    sheet = run(lines, language="de")
    sheet.save(*(tmp_path / f"a.{each}" for each in ("pdf", "html", "docx", "tex", "md")))
    pdf = scratch.pdf_text(sheet)
    assert "Kran [U+1F3D7]" in pdf and "Gut [U+2705]" in pdf and "桥" in pdf
    word = ElementTree.fromstring(zipfile.ZipFile(tmp_path / "a.docx").read("word/document.xml"))
    for text in "".join(word.itertext()), scratch.html_text(sheet):
        assert "Eigener Nachweis: Gut ✅" in text and "Länge′" in text and "<b>" in text
    for ending in "tex", "md":
        assert r"\mathrm{und}" in (tmp_path / f"a.{ending}").read_text("utf-8")
    assert platetrace.verify(tmp_path / "a.pdf")
