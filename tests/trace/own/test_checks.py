"""A user's equations, checks and worksheets. Expected values are worked out in each test."""

import math
import zipfile

import pytest
import sympy

import platetrace
import scratch
from calctrace import ANY, FORCE, LENGTH, NUMBER, STRESS, InputError, Source, Symbol, quantity, unit

TYPED = 'Rule $5 {x} <b> & \\y "ü" #1'
RULE = Source(TYPED).with_symbols(
    Symbol("b", LENGTH, TYPED),
    Symbol("t", LENGTH, "Thickness", "Dicke"),
    Symbol("f_y", STRESS, "Yield strength"),
    Symbol("N_Ed", FORCE, "Force", range=ANY),
    Symbol("q", unit("kN/m"), "Load"),
    Symbol("gamma", NUMBER, "Factor"),
    Symbol("eta", NUMBER, "Utilisation", shown="η̄_t"),
)
F_Y = RULE.rule("2(1)", {"t <= 40*mm": "f_y = 235*MPa", "t > 40*mm": "f_y = 215*MPa"})
ETA = RULE.equation("2(2)", "eta = gamma*(N_Ed + q*b)/(b*t*f_y)", number="1")
TIE = {"b": "100 mm", "t": "10 mm", "N_Ed": "100 kN", "q": "2 kN/cm"}


@platetrace.define_check(RULE, TYPED, list(TIE), defaults={"gamma": 1.1}, results=["f_y"])
def tie(sheet):
    sheet.note(TYPED)
    sheet.verify(sheet.derive(F_Y, ETA), TYPED)


def test_an_own_check_computes_with_units_and_says_whose_it_is():
    sheet = tie(**TIE)
    assert sheet.utilisation == pytest.approx(1.1 * 120_000 / 235_000)
    assert "q = 200 kN/m" in str(sheet) and "2(2), Eq. (1)" in str(sheet)
    assert sheet.warnings[0].startswith("The author chose")
    assert list(scratch.trace_faults(sheet.record())) == []
    assert "is negative" in tie(**TIE | {"N_Ed": "-900 kN"}).warnings[-1]
    with pytest.raises(InputError, match=r"t = .*wrong kind of unit"):
        tie(**TIE | {"t": "10 kN"})


@pytest.mark.slow
def test_it_gets_every_export_and_its_text_stays_text(tmp_path):
    sheet = tie(**TIE, language="de")
    endings = "pdf", "html", "docx", "tex", "md", "json", "txt", "ipynb"
    sheet.save(*(tmp_path / f"tie.{each}" for each in endings))
    for text in str(sheet), scratch.html_text(sheet), scratch.pdf_text(sheet):
        assert text.count(TYPED) >= 5
    assert b"Rule $5 {x} &lt;b&gt;" in zipfile.ZipFile(tmp_path / "tie.docx").read(
        "word/document.xml"
    )
    assert platetrace.verify(tmp_path / "tie.pdf", check=tie)
    assert platetrace.run(sheet.record()["case"], check=tie).record() == sheet.record()
    with pytest.raises(InputError, match="eigener Nachweis des Aufstellers"):
        platetrace.verify(tmp_path / "tie.json")


def test_it_can_be_questioned():
    sheet = tie(**TIE)
    assert {row["name"] for row in platetrace.why(sheet, "f_y").rows} == {"t", "f_y"}
    assert platetrace.solve(sheet, "t", step="1 mm").value.m == math.ceil(132_000 / 23_500)
    assert platetrace.batch(sheet, [{"N_Ed [kN]": 300}]).failing == [1]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("f_y = N_Ed/b", "N/mm meets MPa|MPa meets N/mm"),
        ("eta = sqrt(235/f_y)", "units do not agree"),
        ("eta = (b/t)^2", r"a power is written \*\*"),
        ("eta = b/", "invalid syntax"),
        ("eta = b/h", "no symbol is declared for h"),
        ("b/t", "expected a name, = and a formula"),
        ("eta = True", "cannot hold"),
    ],
)
def test_a_wrong_equation_is_refused_where_it_is_written(written, message):
    with pytest.raises(InputError, match=message):
        RULE.equation("1", written)


@pytest.mark.parametrize(
    ("symbol", "message"),
    [
        (Symbol("a b", LENGTH, ""), "Latin or Greek letters"),
        (Symbol("mm", LENGTH, ""), "is taken"),
        (Symbol("a", "mm", ""), "expected a unit"),
        (Symbol("a", LENGTH, "", ANY), "Write range="),
        (Symbol("a", LENGTH, "", shown='a")#panic('), "shown must be"),
    ],
)
def test_a_wrong_symbol_is_refused(symbol, message):
    with pytest.raises(InputError, match=message):
        RULE.with_symbols(symbol)


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (lambda sheet: sheet.derive(ETA), "f_y is not known at this point"),
        (lambda sheet: sheet.derive(F_Y, F_Y), "f_y is defined twice"),
        (lambda sheet: sheet.verify(sheet.derive(F_Y), "x"), "Verify a ratio"),
        (lambda sheet: sheet.derive("f_y = 1"), "is no equation"),
        (lambda sheet: sheet.verify("t", "x"), "t is not derived"),
    ],
)
def test_a_slip_in_the_steps_is_named(steps, message):
    with pytest.raises(InputError, match=message):
        platetrace.define_check(RULE, "T", list(TIE), defaults={"gamma": 1})(steps)(**TIE)


@pytest.mark.parametrize("name", ["exp", "asin", "acos", "atan", "sinh", "cosh", "tanh"])
def test_further_functions_and_a_constant_with_a_power_of_ten(name):
    pad = platetrace.worksheet(gamma=500)
    shown = pad.derive(RULE.equation("1", f"eta = {name}(1e-3*gamma)"))
    assert pad["eta"].m == pytest.approx(getattr(math, name)(0.5))
    assert "10⁻³" in repr(shown)


@pytest.mark.parametrize(
    ("typed", "base", "value"),
    [
        ("5 kN/m²", "MPa", 0.005),
        ("2 cm^4", "mm**4", 2e4),
        ("3 kN·m²", "N*mm**2", 3e9),
        ("1,5", "", 1.5),
    ],
)
def test_a_quantity_from_text(typed, base, value):
    assert quantity(typed).m_as(base) == pytest.approx(value)


def plate():
    pad = platetrace.worksheet(b="1.5 m", t="10 mm", f_y="355 MPa", psi=1)
    pad.derive("4.4(2): epsilon", "Table 4.1: k_sigma")
    return pad


@pytest.mark.slow
def test_a_worksheet_shows_each_clause_and_follows_a_changed_input():
    pad = plate()
    shown = pad.derive("4.4(2): lambda_p", b_bar="b")
    assert "28.4·0.8136" in repr(shown) and "Material factor" not in repr(shown)
    assert shown._repr_html_().count('class="step"') == 1
    for _ in range(2):
        pad.derive("4.2")
    pad.give(t="20 mm")
    slenderness = 75 / (28.4 * math.sqrt(235 / 355) * 2)
    assert pad["rho"].m == pytest.approx((slenderness - 0.22) / slenderness**2)
    assert "NOT satisfied" in repr(pad.verify("lambda_p", "Stocky", "0.673"))
    assert pad.sheet.verdict == "fail" and "Stocky" in scratch.pdf_text(pad.sheet)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("act", "message"),
    [
        (lambda pad: pad.derive("4.2"), r"rho needs lambda_p \(Plate slenderness\)"),
        (lambda pad: pad.derive("4.4(2): lambda_p", width="b"), "width is in none"),
        (lambda pad: pad.derive("4.4(2): lambda_p", b_bar="f_y"), "cannot stand for b_bar"),
        (lambda pad: pad.derive("lambda_p"), "Add the result's name"),
        (lambda pad: pad.give(psi=2), "must be at most 1"),
        (lambda pad: pad.give(k_sigma=4), "k_sigma is derived"),
        (lambda pad: pad.give(f_y=None), "epsilon needs f_y"),
    ],
)
def test_a_refused_call_leaves_the_worksheet_as_it_was(act, message):
    pad = plate()
    before = pad.sheet.record()
    with pytest.raises(InputError, match=message):
        act(pad)
    assert pad.sheet.record() == before


def test_the_same_letter_of_another_clause_is_not_taken_silently():
    pad = platetrace.worksheet(b_0="1 m", beta=0.8, psi=1)
    pad.derive("3.1")
    with pytest.raises(InputError, match="for shear lag"):
        pad.derive("Table 4.1: b_e1")
    pad.derive("Table 4.1: b_e1", b_eff="b_eff")
    assert pad["b_e1"].m == 400


@pytest.mark.slow
def test_an_equation_can_be_rearranged_and_differentiated():
    chi_c, xi, rho_c = sympy.symbols("chi_c xi rho_c")
    weighing = platetrace.equation("4.13")
    (solved,) = weighing.solved_for("rho")
    assert sympy.simplify(solved.rhs - (chi_c + (rho_c - chi_c) / (xi * (2 - xi)))) == 0
    assert weighing.sympy.rhs.diff(xi).subs(xi, 1) == 0
    winter = platetrace.equation("4.2").sympy.rhs
    assert winter.subs({"lambda_p": 2, "psi": 1}) == sympy.Rational(178, 400)
    assert winter.subs({"lambda_p": 0.5, "psi": 1}) == 1


def test_a_result_expands_to_its_inputs():
    sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
    whole = platetrace.expand(sheet, "b_eff").rhs
    assert {each.name for each in whole.free_symbols} == {"b", "t", "f_y", "psi"}
    slenderness = 100 / (28.4 * 2)
    other = whole.subs({"b": 1200, "t": 12, "f_y": 235, "psi": 1})
    assert float(other) == pytest.approx(1200 * (slenderness - 0.22) / slenderness**2)
    assert str(platetrace.expand(sheet, "b_eff", keep=["rho"]).rhs) == "b*rho"


@pytest.mark.slow
@pytest.mark.parametrize("name", ["shear", "patch-load", "tgl-column", "measured-stiffener"])
def test_an_expansion_keeps_the_value(name):
    record = (sheet := platetrace.run(scratch.EXAMPLES / f"{name}.toml")).record()
    target = record["governing"] or "eta_B"
    values = {
        sympy.Symbol(key): sympy.Float(each["value"]) for key, each in record["results"].items()
    }
    found = platetrace.expand(sheet, target).rhs.xreplace(values)
    assert float(found) == pytest.approx(record["results"][target]["value"], rel=1e-9)


ANGLES = Source("Own").with_symbols(
    Symbol("alpha", unit("deg"), "Slope"),
    Symbol("beta", unit("deg"), "Rest"),
    Symbol("ℓ", NUMBER, "Curly", range=ANY),
    Symbol("l", NUMBER, "Straight"),
    Symbol("k", NUMBER, "Factor"),
)


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("beta = 90 - alpha", "angle alpha meets the plain number 90"),
        ("beta = 30", "angle beta meets the plain number 30"),
        ("k = " + "-" * 1000 + "l", "nested too deeply"),
        ("k = " + "-" * 100_000 + "l", "nested too deeply"),
    ],
    ids=lambda each: each[:20],
)
def test_an_equation_with_two_readings_or_too_many_levels_is_refused(written, message):
    with pytest.raises(InputError, match=message):
        ANGLES.equation("1", written)


def test_a_curly_l_is_not_the_straight_one():
    assert ANGLES.equation("1", "k = ℓ - l").evaluate(**{"ℓ": 5, "l": 2}) == 3


def test_a_rule_joins_its_conditions_and_refuses_one_without_a_value():
    steep = "alpha > 45*deg and not 1 < sqrt(ℓ) < 2"
    rule = ANGLES.rule("1", {steep: "k = 1", "l > 0 or alpha > 0": "k = 2"})
    for alpha, curly, expected in (1.0, 9, 1), (1.0, 2, 2), (0.5, 9, 2), (0.5, -1, 2):
        values = {"alpha": alpha, "ℓ": curly, "l": 1}
        assert rule.evaluate(**values) == expected
        assert curly < 0 or rule.sympy.rhs.subs(values) == expected
    with pytest.raises(InputError, match="root of a negative number"):
        rule.evaluate(**{"alpha": 1.0, "ℓ": -1, "l": 1})
