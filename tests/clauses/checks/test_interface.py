"""What programs may rely on, and what holds for every equation."""

import inspect
import re

import pytest
import sympy

import platetrace
from calctrace.equations.dimensions import check_dimensions
from platetrace.program import PROGRAM


def test_every_equation_is_dimensionally_right_and_sympys():
    equations = platetrace.equations()
    assert len(equations) > 150
    for equation in equations:
        check_dimensions(equation)
        assert isinstance(equation.sympy, sympy.Rel | sympy.And), equation
        assert equation.number is None or re.fullmatch(r"(\w+\.)?\d+[a-z]?", equation.number)


def test_an_equation_is_found_by_its_standard_and_number():
    (found,) = (
        e for e in platetrace.equations() if (e.standard, e.number) == ("EN 1993-1-5", "4.13")
    )
    rho, chi_c, xi = sympy.symbols("rho chi_c xi")
    assert sympy.expand(found.sympy.rhs - (rho - (rho - chi_c) * (1 - xi) ** 2)) == 0


def test_a_result_is_a_pint_quantity():
    sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
    assert sheet["b_eff"].m_as("m") == pytest.approx(1.5 * 0.28721, rel=1e-4)
    assert platetrace.plate(b=sheet["b_eff"], t=sheet["t"], f_y=sheet["f_y"])["t"] == sheet["t"]
    with pytest.raises(KeyError, match="Did you mean b_eff"):
        sheet["beff"]


@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda check: check.name)
def test_a_check_is_a_function_with_its_inputs_and_help(check):
    name = check.name.replace("-", "_")
    function = getattr(platetrace, name)
    assert name in platetrace.__all__
    for declared in check.inputs:
        assert declared.key in inspect.signature(function).parameters
        assert f"\n{declared.key}\n" in function.__doc__
    with pytest.raises(platetrace.InputError, match="missing"):
        function()
