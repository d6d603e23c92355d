"""6.2.6, 6.2.8 and 6.2.10: the plastic strength of a cross-section under N, M and V together."""

from calctrace.base import ANY, AREA, FORCE, MOMENT, NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Duty, Sheet, Value
from platetrace.standards import EN_1993_1_1, TO_BE_CONFIRMED


def _share(name: str, en: str, de: str, shown: str) -> Symbol:
    return Symbol(name, NUMBER, en, de, NOT_NEGATIVE, shown)


def _moment(name: str, en: str, de: str) -> Symbol:
    return Symbol(name, MOMENT, en, de)


EN = EN_1993_1_1.with_symbols(
    Symbol("A", AREA, "Area", "Fläche"),
    Symbol("V_pl_Rd", FORCE, "Plastic shear resistance", "Plastische Querkraftbeanspruchbarkeit"),
    _share("eta_V_pl", "Shear over the plastic resistance", "Plastische Schubausnutzung", "η_V"),
    Symbol(
        "rho_V",
        NUMBER,
        "Share of the yield strength that the shear takes",
        "Vom Schub beanspruchter Anteil der Streckgrenze",
        Range(0, 1),
    ),
    Symbol(
        "F_V",
        FORCE,
        "Plastic force that the shear leaves",
        "Neben dem Schub verbleibende plastische Kraft",
        NOT_NEGATIVE,
    ),
    Symbol(
        "N_V_Rd",
        FORCE,
        "Plastic axial resistance beside the shear",
        "Plastische Normalkraftbeanspruchbarkeit bei Querkraft",
    ),
    _moment(
        "M_V_Rd",
        "Plastic moment resistance beside the shear",
        "Plastische Momentenbeanspruchbarkeit bei Querkraft",
    ),
    Symbol(
        "M_pl_Ed",
        MOMENT,
        "Moment about the plastic centroid",
        "Moment um den plastischen Schwerpunkt",
        ANY,
    ),
    _share("eta_N_V", "Share of the axial force", "Anteil der Normalkraft", "η_N"),
    _share("eta_M_V", "Share of the moment", "Anteil des Biegemomentes", "η_M"),
    _share(
        "eta_NMV",
        "Utilisation of the cross-section's strength",
        "Ausnutzung der Querschnittstragfähigkeit",
        "η_NMV",
    ),
)


def _linear(written: str) -> Equation:
    return EN.equation("6.2.1(7)", written, number="6.2")


V_PL_RD = EN.equation(
    "6.2.6(2) and (3)", "V_pl_Rd = eta*h_w*t_w*f_yw/(sqrt(3)*gamma_M0)", number="6.18"
)
IN_SHEAR = EN.equation("6.2.6(1)", "eta_V_pl = abs(V_Ed)/V_pl_Rd", number="6.17")
GREATEST = EN.equation("6.2.6(1)", "eta_V_pl = max(eta_V_pl[i])", interpreted=True)
HIGH_SHEAR = EN.condition(
    "6.2.8(2) and 6.2.10(2)",
    "shear_reduces_strength",
    "eta_V_pl > 0.5",
    Text("Does the shear reduce the strength?", "Mindert der Schub die Tragfähigkeit ab?"),
)
RHO = EN.equation(
    "6.2.8(3) and 6.2.10(3)",
    "rho_V = max(0, 2*eta_V_pl - 1)**2",
    at_most=1,
    case=TO_BE_CONFIRMED,
)
REDUCED_FORCE = EN.equation("6.2.10(3)", "F_V = (1 - rho_V)*A*f_y/gamma_M0", interpreted=True)
WHOLE_FORCE = EN.equation("6.2.10(3)", "F_V = A*f_y/gamma_M0", interpreted=True)
N_V_RD = EN.equation("6.2.10(3)", "N_V_Rd = sum(F_V[i])", interpreted=True)
OF_FORCE = _linear("eta_N_V = abs(N_Ed)/N_V_Rd")
OF_MOMENT = _linear("eta_M_V = abs(M_Ed)/M_V_Rd")
SUM = _linear("eta_NMV = sum(eta_NMV[i])")

SHEAR = Duty(
    Text("Yield in shear", "Fließen unter Schub"), EN.cite("6.2.6"), called_by=("V_Ed", "T_Ed")
)
TOGETHER = Duty(
    Text(
        "Strength under axial force, bending and shear",
        "Querschnittstragfähigkeit bei Normalkraft, Biegung und Querkraft",
    ),
    EN.cite("6.2.8 and 6.2.10"),
    called_by=("V_Ed", "T_Ed", "N_Ed", "M_Ed"),
)
HEADING = Text("Strength of the cross-section", "Querschnittstragfähigkeit")
_RECALLED = Text(
    "To be confirmed: shear lowers the yield strength to (1 − $ρ_V$)·$f_y$, with $ρ_V$ = "
    "(2·$V_Ed$/$V_pl,Rd$ − 1)². Compare this with the standard, whose text was not at hand when "
    "the program was written.",
    "Zu bestätigen: Der Schub mindert die Streckgrenze auf (1 − $ρ_V$)·$f_y$ ab, mit $ρ_V$ = "
    "(2·$V_Ed$/$V_pl,Rd$ − 1)². Bitte mit der Norm vergleichen; ihr Text lag bei der "
    "Programmierung nicht vor.",
)


def verify_together(sheet: Sheet, shares: list[Value], is_reduced: bool = True) -> None:
    total = sheet.derive(SUM, eta_NMV=shares)
    sheet.verify(total, TOGETHER.title)
    if is_reduced:
        sheet.caution(total, _RECALLED, RHO.citation)
