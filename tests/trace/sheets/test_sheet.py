"""What a sheet records. Expected values are closed forms."""

import math

import pytest

import scratch
from calctrace import InputError
from calctrace.base.symbols import Symbol
from calctrace.base.text import verbatim
from calctrace.base.units import NUMBER
from calctrace.sheets.tables import iterate, table
from scratch import derive, run, source, step

DOC = source()
DOUBLE = DOC.equation("1", "b = 2*a")
NEXT = DOC.equation("2", "c = b + 1")
TITLE = verbatim("Title")


def chain(sheet):
    sheet.derive(DOUBLE, NEXT)


def test_an_override_flows_on_and_is_visible():
    sheet = run(chain, {"a": 1}, override={"b": 7})
    assert sheet["c"] == 8
    assert (step(sheet, "b")["kind"], step(sheet, "b")["computed"]) == ("override", 2)
    assert "b = 2·a = 2·1 = 2\n  Overridden by the case: b = 7" in str(sheet)
    assert "b is overridden" in sheet.warnings[0]


@pytest.mark.parametrize(
    ("override", "words"),
    [
        ({"bb": 1}, "override.bb: never used.*Did you mean b"),
        ({"a": 1}, r"override.a: this is an input.*\[input\]"),
        ({"b": "3 mm"}, "override.b.*wrong kind of unit"),
        ({"b": math.nan}, "override.b.*finite"),
        ({"b": [1]}, "override.b.*expected a plain number"),
    ],
)
def test_a_bad_override_is_refused(override, words):
    with pytest.raises(InputError, match=words):
        run(chain, {"a": 1}, override=override)


def test_an_input_that_nothing_uses_is_named():
    assert "input d was given, but nothing" in run(chain, {"a": 1, "d": 2}).warnings[0]


@pytest.mark.parametrize("written", ["x = sqrt(a)", "x = a**0.5", "x = 1/(a + 1)", "x = log(a)"])
def test_no_nan_or_complex_number_reaches_a_sheet(written):
    with pytest.raises(InputError, match="x: Doc, 1 has no real value for a = -1"):
        derive(written, {"a": -1})


def test_outside_every_branch_the_clause_is_named():
    rule = DOC.rule("Table 9", {"a < 0": "x = 1", "0 <= a <= 1": "x = 2"})
    with pytest.raises(InputError, match=r"a = 1\.5: outside the range of Doc, Table 9"):
        run(lambda sheet: sheet.derive(rule), {"a": 1.5})


def test_float_noise_does_not_choose_a_branch():
    rule = DOC.rule("1", {"a + b <= c": "x = 1", "a + b > c": "x = 2"})
    assert run(lambda sheet: sheet.derive(rule), {"a": 0.1, "b": 0.2, "c": 0.3})["x"] == 1


def test_a_condition_that_fails_is_shown_as_its_opposite():
    within = DOC.condition("1", "within", "0 < a <= 1", TITLE)
    sheet = run(lambda sheet: sheet.decide(within, verbatim("Yes"), verbatim("No")), {"a": 3})
    assert "a > 1:  3 > 1  No" in str(sheet)
    assert step(sheet, "within")["value"] is False


def test_the_greatest_utilisation_governs_and_a_limit_scales_it():
    def calculate(sheet):
        sheet.verify(sheet.derive(DOUBLE), verbatim("First"))
        sheet.verify(sheet.derive(NEXT), verbatim("Second"), limit="1.4")

    record = run(calculate, {"a": 0.1}).record()
    assert (record["verdict"], record["governing"]) == ("pass", "c")
    assert record["utilisation"] == pytest.approx(1.2 / 1.4)


def test_a_symbol_of_another_clause_is_not_picked_up_by_its_name():
    other = DOC.with_symbols(Symbol("a", NUMBER, "Something else", "Etwas anderes"))
    with pytest.raises(NameError, match="means something else"):
        run(lambda sheet: sheet.derive(other.equation("1", "x = a")), {"a": 1})


def test_a_value_of_another_dimension_cannot_stand_in():
    with pytest.raises(NameError, match="t cannot stand for a"):
        run(lambda sheet: sheet.derive(DOUBLE, a=sheet.step("t")), {"t": "1 mm"})


def parts(sheet):
    with table(sheet, TITLE, verbatim("Part"), "a", "b") as rows:
        for number, name in enumerate("xyk", 1):
            rows.add(sheet.scope(f"part_{number}", str(number), a=sheet.step(name))).derive(DOUBLE)
        rows.total("b", DOC.equation("3", "d = sum(b[i])"))


def test_a_table_shows_its_formula_once_and_records_every_cell():
    sheet = run(parts, {"x": 1, "y": 2, "k": 3}, detail="full")
    assert "b_1 = 2·x = 2·1 = 2" in str(sheet)
    assert "b_2" not in str(sheet)
    assert "d = 12" in str(sheet)
    assert step(sheet, "d")["formula"] == "part_1.b + part_2.b + part_3.b"
    assert not list(scratch.trace_faults(sheet.record()))


def test_an_overridden_cell_stands_in_full():
    sheet = run(parts, {"x": 1, "y": 2, "k": 3}, override={"part_2": {"b": 10}})
    assert sheet["d"] == 18
    assert "Overridden by the case: b_2 = 10" in str(sheet)


def iterated(written):
    improve = DOC.equation("1", written)

    def calculate(sheet):
        def one_pass(this, previous):
            this.derive(improve, y=previous.step("x") if previous else sheet.step("a"))

        last = iterate(sheet, TITLE, one_pass, "x", watch="x")
        sheet.derive(DOUBLE, a=last.step("x"))

    return run(calculate, {"a": 2})


def test_an_iteration_lists_its_passes():
    sheet = iterated("x = (y + a/y)/2")
    assert sheet["b"].magnitude == pytest.approx(2 * math.sqrt(2))
    assert sheet["pass_1.x"] == 1.5
    assert "in pass 4" in str(sheet)


def test_an_iteration_that_does_not_settle_is_refused():
    with pytest.raises(InputError, match="x does not converge"):
        iterated("x = -y")


def twins(sheet):
    for number, name in enumerate("xyk", 1):
        sheet.heading(verbatim(f"Part {number}"))
        sheet.scope(f"part_{number}", str(number), a=sheet.step(name)).derive(DOUBLE, NEXT)


def test_a_repeated_section_is_derived_once_in_print():
    text = str(run(twins, {"x": 1, "y": 2, "k": 1}, detail="full"))
    assert "b_2 = 2·y" in text
    assert "as in 2 give: b_3 = 2;  c_3 = 3" in text


def test_an_override_does_not_spread_to_a_twin():
    sheet = run(twins, {"x": 1, "y": 2, "k": 1}, override={"part_1.b": 5}, detail="full")
    assert (sheet["part_1.c"], sheet["part_3.c"]) == (6, 3)
    assert "b_3 = 2·k" in str(sheet)


def test_an_override_names_the_computed_value_and_its_reason():
    equation = scratch.source().equation("1", "sigma = F/A")
    inputs = {"F": "10 kN", "A": "100 mm²"}
    override = {"sigma": {"value": "90 MPa", "reason": "measured <b>"}}
    sheet = scratch.run(lambda sheet: sheet.derive(equation), inputs, override=override)
    (warning,) = sheet.warnings
    assert all(each in warning for each in ("90\u00a0MPa", "100\u00a0MPa", "Reason: measured <b>"))
    assert sheet.record()["case"]["override"] == override
    assert "with overridden values" in scratch.html_text(sheet)
    assert "measured <b>" in scratch.pdf_text(sheet)


def test_a_draft_leaves_no_trace_and_a_numerical_value_is_marked():
    equation = scratch.source().equation("1", "y = 2*x")

    def calculate(sheet):
        tried = sheet.draft().derive(equation)
        method = verbatim("by trial")
        sheet.found(scratch.SYMBOLS["k"], tried.value, method, equation.citation, [sheet.step("x")])

    sheet = scratch.run(calculate, {"x": 3})
    assert list(sheet) == ["x", "k"]
    assert (scratch.step(sheet, "k")["kind"], sheet["k"].m) == ("numerical", 6)
    assert "numerical: by trial" in str(sheet)


@pytest.mark.parametrize(
    ("x", "options", "verdict", "governing"),
    [
        (1.0, {}, "pass", "y"),
        (1.0, {"relation": "<"}, "fail", "y"),
        (0.9, {"is_proportion": True}, "pass", "k"),
        (1.1, {"is_proportion": True}, "fail", "y"),
    ],
)
def test_what_governs(x, options, verdict, governing):
    first, second = (scratch.source().equation("1", each) for each in ("y = x", "k = 0.5"))

    def calculate(sheet):
        sheet.verify(sheet.derive(first), verbatim("First"), **options)
        sheet.verify(sheet.derive(second), verbatim("Second"))

    record = scratch.run(calculate, {"x": x}).record()
    assert (record["verdict"], record["governing"]) == (verdict, governing)
