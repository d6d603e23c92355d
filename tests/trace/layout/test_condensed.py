"""The standard level, on a program with no steel in it."""

import re

import pytest

import platetrace
import scratch
from calctrace import Source, Symbol
from calctrace.base.symbols import REDUCTION
from calctrace.base.text import verbatim
from calctrace.base.units import NUMBER
from scratch import run

DOC = scratch.source().with_symbols(Symbol("rho", NUMBER, "Share", "Anteil", REDUCTION))
STEPS = [
    DOC.equation("1", each)
    for each in ("b = 2*a", "c = b + 1", "d = c*b", "k = d - a", "rho = 1/c")
]


def parts(sheet):
    sheet.heading(verbatim("Parts"))
    for number, name in enumerate(("x", "y", "psi", "xi"), 1):
        sheet.heading(verbatim(f"Part {number}"), 2)
        sheet.scope(f"part_{number}", str(number), a=sheet.step(name)).derive(*STEPS)


def test_the_worst_part_is_worked_and_like_rows_are_one():
    text = str(run(parts, {"x": 1, "y": 3, "psi": 2, "xi": 1}))
    assert "b_2 = 2·y = 2·3 = 6" in text and text.count("= 2·") == 2
    assert re.search(r"\n1, 4 +2 +3 +6 +5 +0\.3333\n", text)
    assert "Part 2" in text and "Part 3" not in text


def test_parts_that_are_all_alike_need_no_table():
    text = str(run(parts, dict.fromkeys(("x", "y", "psi", "xi"), 1)))
    assert "subscript 2, 3 and 4: the same as 1" in text


def test_an_overridden_value_is_worked_and_keeps_its_row_apart():
    inputs = {"x": 1, "y": 3, "psi": 2, "xi": 1}
    text = str(run(parts, inputs, override={"part_4.k": 9}))
    assert "Overridden by the case: k_4 = 9" in text
    assert re.search(r"\n4 +2 +3 +6 +overridden 9 ", text)


def test_a_difference_of_near_values_gets_their_digits():
    near = DOC.equation("1", "b = a + 1/7"), DOC.equation("1", "c = b - a")

    def calculate(sheet):
        sheet.heading(verbatim("Near"))
        for name in "xy":
            sheet.scope(name, name, a=sheet.step(name)).derive(*near)

    text = str(run(calculate, {"x": 1, "y": 1000})).replace("\u00a0", " ")
    assert "b_y = 1000.143 [1];  c_y = 0.1429 [2]" in text


def nested(sheet):
    for side in "top", "bot":
        sheet.heading(verbatim(f"Flange {side}"))
        own = sheet.scope(side, side, a=sheet.step("x")).scope("panel", "p,V")
        own.derive(*STEPS[:2])
    sheet.heading(verbatim("Both"))
    sheet.derive(STEPS[2], c=sheet.result("top.panel.c"), b=sheet.result("bot.panel.c"))


@pytest.mark.parametrize(("language", "top", "bottom"), [("en", "top", "bot"), ("de", "o", "u")])
def test_a_subscript_leaves_out_what_every_heading_above_it_says(language, top, bottom):
    text = str(run(nested, {"x": 1}, language=language, detail="full"))
    assert text.count("  b = 2·x") == 1
    assert f"d = c_{top},p,V·c_{bottom},p,V" in text


def test_an_authors_own_subscript_is_not_translated():
    own = {"lines": "M_top = 2*q_in", "values": {"q_in": 3}}
    text = str(platetrace.plate(b="1 m", t="9 mm", f_y="355 MPa", language="de", own=own))
    assert "M_top = 2·q_in" in text


def test_an_authors_own_check_keeps_an_input_called_detail():
    doc = Source("Doc").with_symbols(Symbol("detail", NUMBER, "Category"), Symbol("x", NUMBER, "X"))
    half = doc.equation("1", "x = detail/2")
    check = platetrace.define_check(doc, "Fatigue", ["detail"])(lambda sheet: sheet.derive(half))
    assert check(detail=80)["x"] == 40
