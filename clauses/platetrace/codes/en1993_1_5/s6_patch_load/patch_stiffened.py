"""6.4(2), Note, and the German annex to it: a stiffened web under a transverse load."""

from calctrace.base.symbols import REDUCTION, Symbol
from calctrace.base.text import Text
from calctrace.base.units import FORCE, LENGTH, NUMBER
from calctrace.equations.equation import Rule
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.tables import table
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import STIFFENER
from platetrace.standards import GERMAN_ANNEX

EN = EUROCODE.with_symbols(
    *STIFFENER.of("y b_root"),
    Symbol(
        "b_1",
        LENGTH,
        "Clear depth of the loaded sub-panel",
        "Lichte Höhe des belasteten Einzelfeldes",
    ),
    Symbol(
        "gamma_s", NUMBER, "Relative stiffness of the stiffener", "Bezogene Steifigkeit der Steife"
    ),
    Symbol("F_cr", FORCE, "Elastic critical load", "Verzweigungslast"),
    Symbol(
        "lambda_F",
        NUMBER,
        "Slenderness under the load",
        "Schlankheitsgrad bei Querlast",
        shown="λ̄_F",
    ),
    Symbol(
        "chi_F",
        NUMBER,
        "Reduction factor for the transverse load",
        "Abminderungsfaktor bei Querlast",
        REDUCTION,
    ),
)
NA = GERMAN_ANNEX.with_symbols(
    EN,
    Symbol("k_F_1", NUMBER, "Buckling factor of the whole panel", "Beulwert des Gesamtfeldes"),
    Symbol(
        "k_F_2",
        NUMBER,
        "Buckling factor of the loaded sub-panel",
        "Beulwert des belasteten Einzelfeldes",
    ),
    Symbol(
        "F_cr_1", FORCE, "Critical load of the whole panel", "Verzweigungslast des Gesamtfeldes"
    ),
    Symbol(
        "F_cr_2",
        FORCE,
        "Critical load of the loaded sub-panel",
        "Verzweigungslast des belasteten Einzelfeldes",
    ),
    Symbol("phi_F", NUMBER, "Auxiliary value of the buckling curve", "Hilfswert der Beulkurve"),
)

_NOTE = "6.4(2), Note"
TO_OPEN = EN.equation(_NOTE, "b_1 = y - t_st/2")
TO_CLOSED = EN.equation(_NOTE, "b_1 = y - (b_root + t_st)/2")
_RANGE = Text("Range of Eq. (6.6)", "Geltungsbereich von Gl. (6.6)")
RANGE = (
    EN.condition(_NOTE, "b_1_fits_a", "0.05 <= b_1/a <= 0.3", _RANGE),
    EN.condition(_NOTE, "b_1_fits_h_w", "b_1/h_w <= 0.3", _RANGE),
)
GAMMA_S = EN.equation(
    _NOTE,
    "gamma_s = 10.9*(I_sl_1/(h_w*t_w**3))",
    number="6.7",
    at_most="13*(a/h_w)**3 + 210*(0.3 - b_1/a)",
)
K_F = EN.equation(
    _NOTE, "k_F = 6 + 2*(h_w/a)**2 + (5.44*(b_1/a) - 0.21)*sqrt(gamma_s)", number="6.6"
)

_NDP = "NDP to 6.4(2)"
GERMAN_F_CR = (
    NA.equation(_NDP, "k_F_1 = k_F", number="NA.4"),
    NA.equation(_NDP, "F_cr_1 = k_F_1*(pi**2*E/(12*(1 - nu**2)))*(t_w**3/h_w)", number="NA.2"),
    NA.equation(
        _NDP,
        "k_F_2 = (0.8*((s_s + 2*t_f)/a) + 0.6)*(a/b_1)**(0.6*((s_s + 2*t_f)/a) + 0.5)",
        number="NA.5",
    ),
    NA.equation(_NDP, "F_cr_2 = k_F_2*(pi**2*E/(12*(1 - nu**2)))*(t_w**3/b_1)", number="NA.3"),
    NA.equation(_NDP, "F_cr = F_cr_1*F_cr_2/(F_cr_1 + F_cr_2)", number="NA.1"),
)
GERMAN_M_2 = NA.equation(_NDP, "m_2 = 0")
GERMAN_CHI_F = (
    NA.equation(_NDP, "phi_F = 0.5*(1 + 0.21*(lambda_F - 0.80) + lambda_F)", number="NA.6"),
    Rule(
        NA.equation(_NDP, "chi_F = 1.0", number="NA.6", when="lambda_F <= 0.80"),
        NA.equation(
            _NDP,
            "chi_F = 1/(phi_F + sqrt(phi_F**2 - lambda_F))",
            number="NA.6",
            when="lambda_F > 0.80",
        ),
    ),
)


def loaded_subpanel(sheet: Sheet, nearest: Stiffener) -> None:
    own = nearest.sheet
    if nearest.is_closed:
        sheet.derive(TO_CLOSED, y=own.step("y"), t_st=own.step("t"), b_root=own.step("b_root"))
    else:
        sheet.derive(TO_OPEN, y=own.step("y"), t_st=own.step("t"))


def buckling_factor(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    """Only the stiffener next to the loaded flange counts."""
    plate = sheet.scope("patch", "F", b=sheet.step("h_w"), t=sheet.step("t_w"))
    columns = participating_plate.COLUMNS
    with table(plate, participating_plate.TITLE, participating_plate.ROW, *columns) as rows:
        (nearest,) = participating_plate.strips(plate, rows, stiffeners, stiffeners[:1])
    sheet.derive(GAMMA_S, K_F, I_sl_1=nearest.step("I_sl_1"))
