"""6.3.1.2: the buckling curves of columns."""

from calctrace.base import NUMBER, REDUCTION, Symbol
from platetrace.standards import EN_1993_1_1

EN = EN_1993_1_1.with_symbols(
    Symbol("lambda_bar", NUMBER, "Slenderness", "Schlankheitsgrad", shown="λ̄"),
    Symbol("alpha_imp", NUMBER, "Imperfection factor", "Imperfektionsbeiwert"),
    Symbol("Phi", NUMBER, "Auxiliary value of the buckling curve", "Hilfswert der Knicklinie"),
    Symbol("chi", NUMBER, "Reduction factor", "Abminderungsfaktor", REDUCTION),
)

PHI = EN.equation("6.3.1.2(1)", "Phi = 0.5*(1 + alpha_imp*(lambda_bar - 0.2) + lambda_bar**2)")
CHI = EN.equation(
    "6.3.1.2(1)", "chi = 1/(Phi + sqrt(Phi**2 - lambda_bar**2))", number="6.49", at_most="1.0"
)


def chi(slenderness: float, imperfection: float) -> float:
    """A point of the curve, for drawing it."""
    phi = PHI.evaluate(alpha_imp=imperfection, lambda_bar=slenderness)
    return CHI.evaluate(Phi=phi, lambda_bar=slenderness)
