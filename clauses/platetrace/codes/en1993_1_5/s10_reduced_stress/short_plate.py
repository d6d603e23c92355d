"""10(6): the buckling factor of a hinged plate of any length. Table 4.1 is for long ones."""

from calctrace.base import InputError
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, K_SIGMA
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.model import Model
from platetrace.standards import EN_1993_1_5 as EN

UNIFORM = EN.equation("10(6)", "k_sigma = (a/b + b/a)**2", when="a < b", interpreted=True)


def buckling_factor(sheet: Sheet) -> None:
    """From a, b and psi. A short plate buckles in one half-wave, at a higher factor."""
    a, b, psi = (sheet.value(name) for name in ("a", "b", "psi"))
    of_long_plate = K_SIGMA[INTERNAL].evaluate(psi=psi)
    if a >= _half_wave(psi) * b:
        sheet.derive(K_SIGMA[INTERNAL])
    elif psi < 1 and (found := _solved(sheet)) > max(of_long_plate, UNIFORM.evaluate(a=a, b=b)):
        uses = list(sheet.of("a", "b", "psi").values())
        sheet.found(EN["k_sigma"], found, eigenvalue.CONVERGED, eigenvalue.CITATION, uses)
    else:
        sheet.derive(UNIFORM if UNIFORM.evaluate(a=a, b=b) > of_long_plate else K_SIGMA[INTERNAL])


def _half_wave(psi: float) -> float:
    """Of a long plate, over its width: 1 down to ψ = 0, and 2/3 in pure bending."""
    return min(1, 1 + psi / 3) if psi > -1 else 4 / (3 * (1 - psi))


def _solved(sheet: Sheet) -> float:
    """0 beyond the solver's reach, where the factor for uniform compression is a lower bound."""
    model = Model(sheet.value("a") / sheet.value("b"), sigma_x=(1.0, sheet.value("psi")))
    try:
        return eigenvalue.least(model, "k_sigma", "", without_local=False)
    except InputError:
        return 0.0
