"""Lines that other tools have printed wrongly. Expected forms are written by rule, not copied."""

import unicodedata
from dataclasses import replace

import pytest

import scratch
from calctrace import Report
from calctrace.base.text import verbatim
from scratch import derive, html, html_text, pdf_text, run, source


def squeezed(text):
    """Only the characters in their order: the layout differs between formats."""
    return "".join(unicodedata.normalize("NFKC", text).split()).replace("⋅", "·")


def assert_printed(sheet, line, stacked=None):
    """`stacked` is what a two-dimensional format shows, where bars and roots replace brackets."""
    assert line in str(sheet)
    finished = sheet._finished
    in_full = Report(replace(finished, case=replace(finished.case, detail="full")))
    for text in (html_text(sheet), pdf_text(in_full)):
        assert squeezed(stacked or line) in squeezed(text)
    # A short sheet in print may save a line by a slash.
    assert any(squeezed(each) in squeezed(pdf_text(sheet)) for each in (line, stacked or line))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("written", "inputs", "line", "stacked"),
    [
        ("x = 1 - psi", {"psi": -2}, "1 − (−2) = 3", None),
        ("x = psi**2", {"psi": -2}, "(−2)² = 4", None),
        ("x = -psi**2", {"psi": -2}, "−(−2)² = −4", None),
        ("x = 9.78*psi", {"psi": -1}, "9.78·(−1) = −9.780", None),
        ("A = t**2", {"t": "10 mm"}, "(10 mm)² = 100 mm²", None),
        ("x = a*(b**2 + c)", {"a": 2, "b": 3, "c": 4}, "a·(b² + c) = 2·(3² + 4) = 26", None),
        ("x = a/(b*c)", {"a": 24, "b": 3, "c": 4}, "a/(b·c) = 24/(3·4) = 2", "24 3·4 = 2"),
        ("x = a - (b - c)", {"a": 2, "b": 3, "c": 4}, "a − (b − c) = 2 − (3 − 4) = 3", None),
        ("x = l/t", {"l": "1 m", "t": "10 mm"}, "1000 mm/(10 mm) = 100", "1000 mm 10 mm = 100"),
        ("F = f*A", {"f": "355 MPa", "A": "100 mm²"}, "355 MPa·100 mm² = 35.50 kN", None),
        ("t = sqrt(A)", {"A": "100 mm²"}, "√(100 mm²) = 10 mm", "100 mm² = 10 mm"),
        ("x = 0.70*a", {"a": 2}, "0.70·a = 0.70·2 = 1.400", None),
        ("x = 0.123456*a", {"a": 2}, "0.123456·2 = 0.2469", None),
        ("x = a/b", {"a": 1, "b": 10000}, "= 1.000·10⁻⁴", None),
        ("x = a - b - c", {"a": 0.3, "b": 0.1, "c": 0.2}, "0.3 − 0.1 − 0.2 = 0\n", None),
        ("x = -a*b", {"a": 0, "b": 2}, "(−0)·2 = 0\n", None),
        ("x = E*I", {"E": 2, "I": 3}, "E·I = 2·3 = 6", None),
        ("x = sin(phi)", {"phi": "30°"}, "sin(30°) = 0.5000", None),
    ],
)
def test_line(written, inputs, line, stacked):
    assert_printed(derive(written, inputs), line, stacked)


def test_a_fraction_bar_stands_for_the_brackets():
    markup = html(derive("x = a/(b*c)", {"a": 24, "b": 3, "c": 4}))
    assert "<mfrac><mrow><mn>24</mn></mrow><mrow><mn>3</mn><mo" in markup


def test_a_fourth_root_is_set_off_from_the_factor_before_it():
    sheet = derive("x = 4.33*root(a, 4)", {"a": 16})
    assert_printed(sheet, "4.33·∜(16) = 8.660", "4.33·")
    assert "·</mo><mroot><mrow><mn>16</mn></mrow><mn>4</mn></mroot>" in html(sheet)


def test_a_name_has_one_subscript_and_keeps_its_bar():
    sheet = derive("V_bw_Rd = F*lambda_p", {"F": "1 kN", "lambda_p": 2})
    assert_printed(sheet, "V_bw,Rd = F·λ̄_p", "Vbw,Rd")
    assert "<msub><mi>V</mi><mtext>bw,Rd</mtext></msub>" in html(sheet)
    assert '<msub><mover accent="true"><mi>λ</mi>' in html(sheet)


def test_german_separates_arguments_with_a_semicolon_and_marks_the_winner():
    sheet = derive("x = min(a, 1.0)", {"a": 0.5}, language="de")
    assert_printed(sheet, "min(0,5; 1,0)")
    assert_printed(sheet, "Maßgebend: a")
    assert '<mrow class="winner"><mn>0,5</mn></mrow>' in html(sheet)


def test_a_max_of_expressions_shows_each_value():
    assert_printed(derive("x = max(a + 1, 2*b)", {"a": 1, "b": 3}), "max(2, 6) = 6")


def test_the_last_branch_of_a_rule_shows_its_condition_in_numbers():
    doc = source()
    limit = "0.5 + sqrt(0.085 - 0.055*psi)"
    slenderness = doc.equation("1", "lambda_p = 2*a")
    rule = doc.rule("2", {f"lambda_p <= {limit}": "x = 1.0", f"lambda_p > {limit}": "x = 1/a"})
    sheet = run(lambda sheet: sheet.derive(slenderness, rule), {"a": 1.00001, "psi": 1})
    assert_printed(sheet, "2.000 > 0.5 + √(0.085 − 0.055·1) = 0.6732", "2.000 > 0.5")


def test_a_close_condition_gets_the_digits_that_decide_it():
    doc = source()
    first, rule = doc.equation("1", "b = 2*a"), doc.rule("2", {"b > 0.748": "x = b"})
    assert_printed(
        run(lambda sheet: sheet.derive(first, rule), {"a": 0.374002}), "0.748004 > 0.748"
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("a", "line", "value"), [(2.37, "1.370 > 1 → ξ = 1", 1), (0.9, "−0.1000 < 0 → ξ = 0", 0)]
)
def test_a_bound_that_bites_follows_the_raw_value(a, line, value):
    sheet = derive("xi = a - 1", {"a": a}, at_least=0, at_most=1)
    assert_printed(sheet, line)
    assert scratch.calculate(scratch.step(sheet, "xi")["substitution"]) == value


def test_a_bound_that_is_a_formula_shows_its_numbers():
    sheet = derive("x = a", {"a": 5, "b": 2}, at_most="2*b")
    assert_printed(sheet, "5 > 2·2 = 4 → x = 4")


@pytest.mark.slow
def test_a_narrow_failure_does_not_print_as_one():
    equation = source().equation("1", "eta = a/b")
    sheet = run(
        lambda sheet: sheet.verify(sheet.derive(equation), verbatim("Demo")),
        {"a": 10004, "b": 10000},
    )
    assert_printed(sheet, "η = 1.0004 > 1.0")
    assert_printed(sheet, "Utilisation 1.0004")
    assert sheet.verdict == "fail"


def test_a_difference_of_near_equal_values_gets_more_digits():
    doc = source()
    equations = [doc.equation("1", each) for each in ("b = a/3", "c = b + 0.00001", "x = c - b")]
    sheet = run(lambda sheet: sheet.derive(*equations), {"a": 1})
    assert_printed(sheet, "0.33334 − 0.33333 = 1.000·10⁻⁵")


TERM = "(sigma/(k*f/alpha))"
HALF = "(1 + psi)/(4*alpha) + (1 + xi)/(4*k)"
LONG = {
    "like (10.5)": f"x = {TERM}**2 + {TERM}**2 - {TERM}*{TERM} + 3*{TERM}**2",
    "like (10.6)": f"x = {HALF} + sqrt(({HALF})**2 + (1 - psi)/(2*alpha**2) + (1 - xi)/(2*k**2)"
    " + 1/alpha**2 + 1/k**2 + 1/psi**2)",
    "a long fraction": f"x = ({' + '.join(['alpha*k'] * 12)})/({' + '.join(['psi*xi'] * 12)})",
}


@pytest.mark.slow
@pytest.mark.parametrize("written", LONG.values(), ids=LONG)
def test_a_long_line_wraps_within_the_page(written):
    inputs = {"sigma": "123.456 MPa", "f": "355.123 MPa", "k": 0.654321, "alpha": 1.234567}
    sheet = derive(written, inputs | {"psi": -0.345678, "xi": -0.456789})
    assert max(map(len, str(sheet).splitlines())) <= 102
    assert html(sheet).count("<wbr>") >= 3
    starts = []
    for page in scratch.pdf(sheet).pages:
        page.extract_text(
            visitor_operand_before=lambda operator, _, cm, tm: (
                operator in (b"Tj", b"TJ") and starts.append(cm[4] + tm[4] * cm[0])
            )
        )
    right_margin = (210 - 13) / 25.4 * 72
    assert len(starts) > 100
    assert max(starts) < right_margin
