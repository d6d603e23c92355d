from dataclasses import replace

import pytest
import sympy

from calctrace import InputError
from calctrace.base.text import verbatim
from calctrace.equations.dimensions import DimensionError, check_dimensions
from scratch import source


def test_an_equation_is_a_sympy_equation_with_its_bounds():
    equation = source().equation("1", "xi = a/b - 1", at_least=0, at_most=1)
    a, b, xi = sympy.symbols("a b xi")
    assert isinstance(equation.sympy, sympy.Eq)
    assert equation.sympy.lhs == xi
    assert equation.sympy.rhs.subs({a: 3, b: 2}) == sympy.Rational(1, 2)
    assert equation.sympy.rhs.subs({a: 9, b: 2}) == 1


@pytest.mark.slow
def test_it_can_be_solved_and_differentiated():
    equation = source().equation("1", "F = f*t**2").sympy
    force, f, t = sympy.symbols("F f t")
    assert sympy.solve(equation, f) == [force / t**2]
    assert equation.rhs.diff(t) == 2 * f * t


def test_a_constant_with_a_unit_is_in_newtons_and_millimetres():
    assert source().equation("1", "F = 2.5*kN").evaluate() == 2500


def test_a_condition_is_a_sympy_relation():
    condition = source().condition("1", "range", "0 < psi <= 1", verbatim("Range"))
    assert [bool(condition.sympy.subs("psi", each)) for each in (0, 1)] == [False, True]


def test_a_citation_speaks_both_languages():
    citation = source().equation("Table 4.1, Note 2", "x = 1", number="4.2").citation
    assert citation.text.plain("en") == "Doc, Table 4.1, Note 2, Eq. (4.2)"
    assert citation.text.plain("de") == "Doc, Tabelle 4.1, Anmerkung 2, Gl. (4.2)"


def test_an_undeclared_symbol_is_refused_at_once():
    with pytest.raises(InputError, match="omega"):
        source().equation("1", "x = omega")


@pytest.mark.parametrize("written", ["x = omega", "omega = 1", "x = a.real", "x"])
def test_a_deferred_equation_is_refused_by_the_test_of_its_units(written):
    equation = replace(source(), is_deferred=True).equation("1", written)
    with pytest.raises(InputError, match=f"^{written}: "):
        check_dimensions(equation)


@pytest.mark.parametrize("written", ["x = a.real", "x = open(a)", "x = a if b else c", "x = 'a'"])
def test_only_arithmetic_is_a_formula(written):
    with pytest.raises(InputError, match="a formula cannot hold"):
        source().equation("1", written)


@pytest.mark.parametrize(
    ("written", "options"),
    [
        ("t = l + a", {}),
        ("x = sqrt(235/f)", {}),
        ("F = f*t", {}),
        ("x = a**t", {}),
        ("x = log(t)", {}),
        ("t = min(l, A)", {}),
        ("t = l", {"at_most": 1}),
        ("t = l", {"when": "l > 40"}),
        ("t = sum(A[i])", {}),
    ],
)
def test_wrong_dimensions_are_found(written, options):
    with pytest.raises(DimensionError):
        check_dimensions(source().equation("1", written, **options))


@pytest.mark.parametrize(
    "written", ["x = sqrt(235*MPa/f)", "t = root(A**2, 4)", "t = max(0, l)", "t = (A*t)**(1/3)"]
)
def test_right_dimensions_are_accepted(written):
    assert check_dimensions(source().equation("1", written)) is None
