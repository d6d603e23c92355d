"""The algebra that spares a start the import of sympy, against sympy."""

import subprocess
import sys
from dataclasses import replace

import pytest
import sympy

import scratch
from calctrace.equations.equation import Sides
from calctrace.equations.parsing import parse
from calctrace.equations.solving import as_quadratic
from platetrace.codes.bmdv2023_19.resistance import AS_DESIGNED


def condition(right):
    return replace(AS_DESIGNED.put_back, read=lambda: Sides(parse(right)))


@pytest.mark.parametrize(
    "right",
    ["x/(f*a) + (x*e/(f*i))*y*(1/(1 - x/n))", "x*x/(a*a) - 0.3*x/b + 3", "-x*(x - a - b)/c"],
)
def test_the_coefficients_are_those_of_sympy(right):
    numerator, _ = (condition(right).formula.sympy - 1).as_numer_denom()
    square, linear, constant = sympy.Poly(numerator, sympy.Symbol("x")).all_coeffs()
    p, q = map(sympy.sympify, as_quadratic(condition(right), "x"))
    assert sympy.expand(p + linear / (2 * square)) == sympy.expand(q - constant / square) == 0


@pytest.mark.parametrize("right", ["x/a", "x*x*x + x", "(a + b)*x*x + x", "sqrt(x)"])
def test_what_is_no_plain_quadratic_is_refused(right):
    with pytest.raises(ValueError, match=r"no plain quadratic|can be solved"):
        as_quadratic(condition(right), "x")


@pytest.mark.slow
def test_a_run_does_not_import_sympy(tmp_path):
    words = "run", scratch.EXAMPLES / "plate.toml", "-o", tmp_path / "a.pdf"
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "platetrace", *words],
        capture_output=True,
        text=True,
    )
    assert (tmp_path / "a.pdf").exists()
    assert " pint\n" in done.stderr
    assert " sympy\n" not in done.stderr
