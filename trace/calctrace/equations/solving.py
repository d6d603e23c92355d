"""Solves a condition for its unknown, so that the root is not a second formula to keep right."""

import sympy

from calctrace.equations.equation import Equation


def as_quadratic(equation: Equation, unknown: str) -> tuple[str, str]:
    """p and q, as formulas, such that the right side is 1 where x² − 2·p·x + q = 0."""
    numerator, _ = (equation.formula.sympy - 1).as_numer_denom()
    square, linear, constant = sympy.Poly(numerator, sympy.Symbol(unknown)).all_coeffs()
    return str(sympy.expand(-linear / (2 * square))), str(sympy.expand(constant / square))
