"""Values from the user's Python. Running the same cell there gives the expected ones."""

import builtins
import math
from types import SimpleNamespace

import forallpeople as si
import numpy as np
import pint
import pytest

import platetrace
from calctrace import InputError

si.environment("structural")
STOCK = pint.UnitRegistry()
SHEET = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
CELL = """
b = 12*inch
f_c_prime = 4000*psi
L = spans[1]*m
M = (w*L**2/8
     + 2*kN*L/4)
W = b*section.h**2/6
eta = M/W/f_c_prime
n = ceil(L/loads["spacing"])
"""


def namespace(units):
    known = {name: getattr(units, name) for name in ("inch", "psi", "m", "kN")}
    return known | {
        "ceil": math.ceil,
        "spans": np.array([3, 5]),
        "w": 4 * units.kN / units.m,
        "section": SimpleNamespace(h=0.4 * units.m),
        "loads": {"spacing": 1.2 * units.m},
    }


@pytest.mark.parametrize("units", [si, STOCK], ids=["forallpeople", "pint"])
def test_a_cell_gives_what_it_gave_in_python_and_can_be_saved(units, tmp_path):
    exec(CELL, values := namespace(units))
    sheet = platetrace.with_own(SHEET, CELL, values)
    assert sheet["own.eta"].m == pytest.approx(float(values["eta"]))
    assert sheet["own.M"].m_as("kNm") == pytest.approx(float(values["M"] / (units.kN * units.m)))
    assert sheet["own.n"].m == values["n"] and "h_section" in str(sheet)
    sheet.save(tmp_path / "a.json")
    assert platetrace.verify(tmp_path / "a.json")


def test_forallpeoples_top_level_units_count_in_a_namespace(monkeypatch):
    monkeypatch.setattr(builtins, "psi", si.psi, raising=False)
    sheet = platetrace.with_own(SHEET, "f = 4000*psi", {"__builtins__": builtins})
    assert sheet["own.f"].m_as("Pa") == pytest.approx((4000 * si.psi).value)


def test_a_check_takes_forallpeoples_quantities():
    sheet = platetrace.plate(b=1.5 * si.m, t=10 * si.mm, f_y=355 * si.MPa)
    assert platetrace.run(sheet.record()["case"])["b_eff"] == SHEET["b_eff"]


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (STOCK("3 kg*m/s**2"), "N", 3),
        (STOCK("5 percent"), "", 0.05),
        (STOCK("2 mN/um"), "N/mm", 2),
        (STOCK("100 grade"), "deg", 90),
        (25 * si.kN / si.m**3, "kN/m**3", 25),
        (True, "", 1),
    ],
)
def test_a_value_in_any_unit_of_force_and_length(value, unit, expected):
    sheet = platetrace.with_own(SHEET, "x = y", {"y": value})
    assert sheet["own.y"].m_as(unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lines", "values", "message"),
    [
        ("x = y", {"y": 3 * si.kg}, "no mass, time or temperature"),
        ("x = y", {"y": STOCK.Quantity(20, "degC")}, "values.y"),
        ("x = y", {"y": np.ones(2) * STOCK.psi}, "a single value"),
        ("x = y.value", {"y": 3 * si.m}, "a bare number hides its unit"),
        ("x = web.rho", {"web": SimpleNamespace()}, r"web\.rho has no value"),
        ("t = t - 1*mm", {"t": "12 mm"}, "t already has a value"),
    ],
)
def test_a_value_that_a_sheet_cannot_follow_is_refused(lines, values, message):
    with pytest.raises(InputError, match=message):
        platetrace.with_own(SHEET, lines, values)


def test_a_second_cell_follows_the_first_and_not_its_copy_in_python():
    first = platetrace.with_own(SHEET, "A = b*t")
    both = platetrace.with_own(first, "x = 2*A", {"A": 1.5 * si.m * 10 * si.mm})
    (row,) = platetrace.batch(both, [{"t [mm]": 20}], results=["own.x"]).rows
    assert row["own.x [mm²]"] == 60_000


def test_an_argument_is_not_taken_from_a_global_of_its_name():
    def area(b, si):
        A = b * si
        return A

    with pytest.raises(InputError, match="si has no value here"):
        platetrace.with_own(SHEET, area)
