"""Random formulas keep their value in print. Python's own arithmetic gives the expected one."""

import math
import re
import xml.etree.ElementTree as ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import scratch
from calctrace.exports.pdf import compile_typst
from calctrace.maths.lines import Lines, digits_of
from calctrace.maths.mathml import MathML
from calctrace.maths.plain import Plain
from calctrace.maths.printer import unbreakable_runs, unbroken
from calctrace.maths.typst import Typst


def _combined(inner):
    binary = st.tuples(inner, st.sampled_from("+-*/"), inner)
    return st.one_of(
        binary.map(lambda parts: "({}){}({})".format(*parts)),
        binary.map(lambda parts: "{} {} {}".format(*parts)),
        st.tuples(inner, st.sampled_from(["2", "3", "-1"])).map(lambda p: "({})**{}".format(*p)),
        inner.map("-({})".format),
        inner.map("sqrt(abs({}) + 1)".format),
        inner.map("root(({})**2 + 1, 4)".format),
        st.tuples(st.sampled_from(["min", "max"]), inner, inner).map(
            lambda parts: "{}({}, {})".format(*parts)
        ),
    )


FORMULAS = st.recursive(st.sampled_from(["a", "b", "c", "2", "0.70"]), _combined, max_leaves=10)
VALUES = st.sampled_from([-3.0, -0.00012345, 0.5, 1.0001, 7.0, 123456789.0, -2.718281828])
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def read_plain(text):
    text = re.sub(
        r"([\d.]+)·10([⁰¹²³⁴-⁹⁻]+)", lambda m: f"{m[1]}*10**({m[2].translate(RAISED)})", text
    )
    text = re.sub(r"[⁰¹²³⁴-⁹]+", lambda m: "**" + m[0].translate(RAISED), text)
    for shown, meant in {"−": "-", "·": "*", "^": "**", "√": "sqrt", "∜": "fourth"}.items():
        text = text.replace(shown, meant)
    return scratch.calculate(text, fourth=lambda x: x**0.25)


def read_mathml(node):
    """As a reader sees it: only bars, roots and brackets group; an mrow is invisible."""
    parts = [read_mathml(child) for child in node]
    if node.tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if node.tag == "msup":
        return f"{parts[0]}**({parts[1]})"
    if node.tag in ("msqrt", "mroot"):
        return f"sqrt({''.join(parts)})" if node.tag == "msqrt" else "root({}, {})".format(*parts)
    if parts[:1] == ["|"]:
        return f"abs({''.join(parts[1:-1])})"
    return "".join(parts) or node.text.replace("−", "-").replace("·", "*")


def substituted(notation, step):
    lines = Lines(notation)
    amounts = lines.amounts(step.equation, step.operands, digits_of(step))
    return lines.walk(step.equation.right, amounts)


def derived(formula, values):
    sheet = scratch.derive(f"x = {formula}", values)
    return sheet, sheet._finished.ledger.values["x"]


@pytest.mark.slow
@settings(max_examples=250)
@given(FORMULAS, VALUES, VALUES, VALUES)
def test_the_printed_form_keeps_the_value(formula, a, b, c):
    values = {"a": a, "b": b, "c": c}
    try:
        expected = scratch.calculate(formula, **values)
        nudged = scratch.calculate(formula, a=a * (1 + 1e-13), b=b * (1 - 2e-13), c=c * (1 + 3e-13))
    except (ZeroDivisionError, OverflowError):
        assume(False)
    # Where floats themselves cancel out, there is no value to keep.
    assume(1e-30 < abs(expected) < 1e60 and math.isclose(expected, nudged, rel_tol=1e-7))
    sheet, step = derived(formula, values)
    assert step.value == pytest.approx(expected, rel=1e-6)
    entry = scratch.step(sheet, "x")
    mathml = unbroken(substituted(MathML("en"), step)).markup
    assume(not re.search(r'stretchy="false">\|', mathml))
    readings = (
        scratch.calculate(entry["formula"], **values),
        scratch.calculate(entry["substitution"]),
        read_plain(unbroken(substituted(Plain("en"), step)).markup),
        scratch.calculate(read_mathml(ElementTree.fromstring(f"<math>{mathml}</math>"))),
    )
    assert readings == pytest.approx([expected] * 4, rel=0.005)


def test_typst_sets_every_construction():
    formulas = [
        "min(a, -b, max(a/b, c))",
        "abs(a - b)/abs(c)",
        "(a/b)/(b/c) - -a",
        "a**(b/c)*root(a, 3)*log(a)",
        f"sqrt({'+'.join(['a*b'] * 30)}) + max({','.join(['a/c'] * 30)})",
        f"abs({'+'.join(['a*b'] * 30)})**2",
    ]
    steps = [derived(each, {"a": 1.5e7, "b": 2.5, "c": -1e-5 + 3})[1] for each in formulas]
    runs = [run for step in steps for run in unbreakable_runs(substituted(Typst("de"), step))]
    source = "#set document(date: auto)\n" + " ".join(f"$display({run})$" for run in runs)
    assert compile_typst(source).startswith(b"%PDF")
