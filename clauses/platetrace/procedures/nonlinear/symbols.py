"""The symbols of a nonlinear analysis."""

from calctrace.base import ANY, LENGTH, NOT_NEGATIVE, NUMBER, STRESS, Range, Symbol, Text
from platetrace.codes.bmdv2023_19.symbols import A as OF_LETTER
from platetrace.codes.en1993_1_5.annex_c import finite_elements
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.standards import LETTER, SHELLS

EN = EUROCODE.with_symbols(
    *finite_elements.EN.of("f_u epsilon_u epsilon_max epsilon_limit gamma_M2 alpha_u alpha_1"),
    *(OF_LETTER[name] for name in ("w_B", "alpha_e", "sigma_Gk", "psi_Gk", "f_yk_St")),
    Symbol(
        "tau_Gk", STRESS, "Permanent shear stress", "Schubspannung aus ständigen Einwirkungen", ANY
    ),
    Symbol("E_t", STRESS, "Slope after yield", "Steigung nach dem Fließen", NOT_NEGATIVE),
    Symbol(
        "mesh",
        NUMBER,
        "Elements to a sub-panel's half-wave",
        "Elemente je Halbwelle eines Einzelfeldes",
        Range(2, 24),
        "n_FE",
    ),
    Symbol("elements", NUMBER, "Number of elements", "Anzahl der Elemente", shown="n_el"),
    Symbol(
        "residual_share",
        NUMBER,
        "Residual compression in the plate, over its yield strength",
        "Druckeigenspannung im Blech, bezogen auf die Streckgrenze",
        Range(0.05, 0.5),
        "k_res",
    ),
    Symbol(
        "alpha_cr",
        NUMBER,
        "Critical load factor of the shell model",
        "Verzweigungslastfaktor des Schalenmodells",
    ),
    Symbol("alpha_cr_R", NUMBER, "The same by Rayleigh-Ritz", "Derselbe nach Rayleigh-Ritz"),
    Symbol("r_cr", NUMBER, "Their ratio", "Ihr Verhältnis"),
    Symbol("phi_0", NUMBER, "Twist of an open stiffener", "Verdrehung einer offenen Steife"),
    Symbol("e_0B_geom", LENGTH, "Stress-free bow", "Spannungslose Werkstattform", ANY),
    Symbol("w_FE", LENGTH, "Bow under the permanent load", "Verformung unter ständiger Last", ANY),
    Symbol(
        "w_miss",
        LENGTH,
        "The model's bow less the measured one",
        "Verformung im Modell abzüglich des Messwertes",
        ANY,
        "Δw",
    ),
    Symbol(
        "e_0B",
        LENGTH,
        "Bow of the measured stiffener in the model",
        "Vorkrümmung der aufgemessenen Steife im Modell",
    ),
    Symbol(
        "alpha_max",
        NUMBER,
        "Greatest load factor reached",
        "Größter erreichter Lasterhöhungsfaktor",
    ),
    Symbol("alpha_min", NUMBER, "Least of all combinations", "Kleinster Wert aller Kombinationen"),
    Symbol("r_mesh", NUMBER, "Finer mesh over the first", "Feineres Netz im Verhältnis zum ersten"),
    Symbol(
        "alpha_low",
        NUMBER,
        "Lower bound of the load factor: NOT the capacity",
        "Untere Schranke des Lasterhöhungsfaktors: NICHT die Tragfähigkeit",
    ),
    Symbol(
        "eta_stage_1",
        NUMBER,
        "Governing utilisation by formulas",
        "Maßgebende Ausnutzung nach Formeln",
        shown="η_S1",
    ),
)
STAGE_2 = LETTER.with_symbols(EN)
CCX = SHELLS.with_symbols(EN)
FROM_DECK = Text("input file {name}.inp", "Eingabedatei {name}.inp")


def rounded(value: float) -> float:
    """Further digits depend on the machine, and mean nothing."""
    return float(f"{value:.4g}")
