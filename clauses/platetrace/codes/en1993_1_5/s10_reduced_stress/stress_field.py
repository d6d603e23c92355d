"""Section 10: the formulas that take σ_x, σ_z and τ together."""

from itertools import combinations

from calctrace.base import NOT_NEGATIVE, NUMBER, REDUCTION, STRESS, Range, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Derived, Given, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE


def _factor(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, NUMBER, en, de, shown=shown)


def _utilisation(number: str) -> Symbol:
    meaning = f"Utilisation by Eq. ({number})", f"Ausnutzung nach Gl. ({number})"
    return Symbol(
        f"utilisation_{number.replace('.', '_')}", NUMBER, *meaning, NOT_NEGATIVE, f"η_{number}"
    )


PSI_F = Symbol(
    "psi_F",
    NUMBER,
    "Least $σ_z$ on the edges, over the greatest",
    "Kleinstes $σ_z$ der Ränder, bezogen auf das größte",
    Range(0, 1),
)
# For a case whose input sigma_x_2, at the other end, has taken the usual name.
_SIGMA_X_II = Symbol(
    "sigma_x_II",
    STRESS,
    "Longitudinal stress at the other edge",
    "Längsspannung am anderen Rand",
    NOT_NEGATIVE,
    "σ_x,II",
)
EN = EUROCODE.with_symbols(
    _factor("alpha_cr_x", "The same for $σ_x$ alone", "Verzweigungslastfaktor für $σ_x$ allein"),
    _factor("alpha_cr_z", "The same for $σ_z$ alone", "Verzweigungslastfaktor für $σ_z$ allein"),
    _factor("alpha_cr_tau", "The same for $τ$ alone", "Verzweigungslastfaktor für $τ$ allein"),
    Symbol(
        "rho_x",
        NUMBER,
        "Reduction factor, longitudinal",
        "Abminderungsfaktor in Längsrichtung",
        REDUCTION,
    ),
    Symbol(
        "rho_z",
        NUMBER,
        "Reduction factor, transverse",
        "Abminderungsfaktor in Querrichtung",
        REDUCTION,
    ),
    _factor(
        "rho",
        "Least reduction factor of the stresses that act",
        "Kleinster Abminderungsfaktor der wirkenden Spannungen",
    ),
    _factor(
        "rho_LT",
        "Reduction factor with lateral-torsional buckling",
        "Abminderungsfaktor mit Biegedrillknicken",
    ),
    Symbol(
        "V", NUMBER, "Factor for biaxial compression", "Faktor für zweiachsigen Druck", REDUCTION
    ),
)


def _squares(x: str, z: str, tau: str, cross: str = "") -> str:
    return f"sqrt(({x})**2 + ({z})**2 - {cross}({x})*({z}) + 3*({tau})**2)"


def _together(acting: tuple[str, ...]) -> Equation:
    """(10.6) without the terms of a stress that does not act, whose α_cr is infinite."""
    direct = [
        (f"alpha_cr_{each}", "psi" if each == "x" else "psi_z") for each in acting if each != "tau"
    ]
    mean = " + ".join(f"(1 + {psi})/(4*{alpha})" for alpha, psi in direct)
    under_root = [f"({mean})**2"] * bool(direct) + [
        f"(1 - {psi})/(2*{alpha}**2)" for alpha, psi in direct
    ]
    under_root += ["1/alpha_cr_tau**2"] * ("tau" in acting)
    return EN.equation(
        "10(6)", f"alpha_cr = 1/({mean} + sqrt({' + '.join(under_root)}))", number="10.6"
    )


ALPHA_ULT = EN.equation(
    "10(4)", f"alpha_ult_k = 1/{_squares('sigma_x/f_y', 'sigma_z/f_y', 'tau/f_y')}", number="10.3"
)
ALPHA_CR_OF = {
    "x": EN.equation("10(6)", "alpha_cr_x = sigma_cr_x/sigma_x"),
    "z": EN.equation("10(6)", "alpha_cr_z = sigma_cr_z/sigma_z"),
    "tau": EN.equation("10(6)", "alpha_cr_tau = tau_cr/abs(tau)"),
}
ALPHA_CR = {
    acting: _together(acting) for count in (2, 3) for acting in combinations(ALPHA_CR_OF, count)
}
ALPHA_CR_OF_ONE = EN.equation("10(3)", "alpha_cr = alpha_cr_x")
LAMBDA_P = EN.equation("10(3)", "lambda_p = sqrt(alpha_ult_k/alpha_cr)", number="10.2")
NO_REDUCTION = EN.equation("10(5)", "rho = 1.0", interpreted=True)
LEAST = EN.equation("10(5) a)", "rho = min(rho[i])")
WITH_LATERAL_BUCKLING = EN.equation("B.2(2)", "rho_LT = min(rho, chi_LT)")
V = EN.rule(
    "10(5) b)",
    {"min(sigma_x, sigma_z) > 0": "V = rho_x*rho_z", "min(sigma_x, sigma_z) <= 0": "V = 1"},
    interpreted=True,
)
BY_10_1 = EN.equation("10(2)", "utilisation_10_1 = gamma_M1/(rho*alpha_ult_k)", number="10.1")
BY_10_4 = EN.equation(
    "10(5) a)",
    "utilisation_10_4 = "
    + _squares(*(f"{each}/(f_y/gamma_M1)" for each in ("sigma_x", "sigma_z", "tau")))
    + "/rho",
    number="10.4",
)
BY_10_5 = EN.equation(
    "10(5) b)",
    "utilisation_10_5 = "
    + _squares(
        "sigma_x/(rho_x*f_y/gamma_M1)",
        "sigma_z/(rho_z*f_y/gamma_M1)",
        "tau/(chi_w*f_y/gamma_M1)",
        "V*",
    ),
    number="10.5",
)
OTHER_EDGE = {
    "sigma_x": EN.equation("10(4)", "sigma_x_2 = psi*sigma_x", at_least=0, interpreted=True),
    "sigma_z": EN.equation("10(4)", "sigma_z_2 = psi_z*sigma_z", at_least=0, interpreted=True),
}

V_IS_ADDED = Text(
    "In addition to the 2010 text, biaxial compression has the factor $V$. This is on the safe "
    "side.",
    "Ergänzend zu DIN EN 1993-1-5:2010-12 erhält zweiachsiger Druck den Faktor $V$. Das liegt auf "
    "der "
    "sicheren Seite.",
)
_OTHER_CORNER = Text(
    "Under biaxial compression, a corner with less compression is the critical point here.",
    "Bei zweiachsigem Druck ist hier eine Ecke mit geringerem Druck der kritische Punkt.",
)
_BESIDE_THE_LOAD = Text(
    "Each formula is tried under the load and beside it, where $σ_z$ no longer relieves $σ_x$. The "
    "worse point is shown.",
    "Jede Formel wird unter der Last und neben ihr ausgewertet, wo $σ_z$ nicht mehr entlastet. "
    "Gezeigt ist der ungünstigere Punkt.",
)
_UNDER_THE_LOAD = Text("Under the load, and then beside it:", "Unter der Last, dann neben ihr:")


def at_critical_point(sheet: Sheet, equation: Equation) -> Derived:
    """Derives it where it is least favourable: a lesser σ_x can be worse beside a great σ_z."""
    known = {each.name: sheet.value(each.name) for each in equation.variables}
    if min(known["sigma_x"], known["sigma_z"]) <= 0:
        return sheet.derive(equation)
    across = sheet.step("psi_F" if sheet.has("psi_F") else "psi_z")
    known |= {"psi": sheet.value("psi"), "psi_z": across.value}
    corners = {"": known} | {
        name: known | {name: other.evaluate(**known)} for name, other in OTHER_EDGE.items()
    }
    worst = min if equation is ALPHA_ULT else max
    name = worst(corners, key=lambda each: equation.evaluate(**corners[each]))
    if not name:
        return sheet.derive(equation)
    other = OTHER_EDGE[name]
    symbol = _SIGMA_X_II if isinstance(sheet.own.get(other.name), Given) else other.result
    if not sheet.has_own(symbol.name):
        is_beside = name == "sigma_z" and sheet.has("psi_F")
        sheet.note(_BESIDE_THE_LOAD if is_beside else _OTHER_CORNER)
        sheet.derive(other, named=symbol, **({"psi_z": across} if name == "sigma_z" else {}))
    if equation is BY_10_5 and name == "sigma_z" and sheet.has_own("psi_F"):
        sheet.note(_UNDER_THE_LOAD)
        sheet.scope("under_load", "F").derive(equation)
    return sheet.derive(equation, named=None, **{name: sheet.step(symbol.name)})
