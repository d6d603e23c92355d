"""9.2.1(1) to (7): a transverse stiffener as a rigid support for panels in compression."""

from calctrace.base import (
    ANY,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NOT_NEGATIVE,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    Symbol,
    Text,
)
from calctrace.equations.equation import Equation
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_section
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES, EUROCODE


def _utilisation(name: str, en: str, de: str) -> Symbol:
    return Symbol(name, NUMBER, en, de, NOT_NEGATIVE)


EN = EUROCODE.with_symbols(
    B_BETWEEN_FLANGES,
    *transverse_section.EN.of("e_max e_web e_tip"),
    Symbol(
        "N_Ed",
        FORCE,
        "Greatest compressive force in the adjacent panels",
        "Größte Druckkraft in den Nachbarfeldern",
        resistance.COMPRESSION,
    ),
    Symbol(
        "sigma_Ed",
        STRESS,
        "Greatest compression in those panels",
        "Größte Druckspannung in diesen Feldern",
        resistance.COMPRESSION,
    ),
    Symbol(
        "A_c_eff",
        AREA,
        "Effective compression area of one of them",
        "Wirksame Druckfläche eines dieser Felder",
    ),
    Symbol(
        "N_m",
        FORCE,
        "Compressive force that deviates",
        "Druckkraft für die Abtriebskräfte",
        NOT_NEGATIVE,
    ),
    Symbol(
        "r_cr", NUMBER, "Share of column-like behaviour", "Anteil des knickstabähnlichen Verhaltens"
    ),
    Symbol(
        "sigma_m",
        STRESS,
        "Deviation load per unit of deflection",
        "Abtriebslast je Einheit der Auslenkung",
        NOT_NEGATIVE,
    ),
    Symbol("w_0", LENGTH, "Initial bow", "Vorkrümmung"),
    Symbol("u", NUMBER, "Factor for the limit on stress", "Faktor für die Spannungsbegrenzung"),
    Symbol(
        "I_st_min",
        SECOND_MOMENT,
        "Least second moment under direct stress",
        "Mindestträgheitsmoment bei Längsspannungen",
        NOT_NEGATIVE,
    ),
    Symbol(
        "w_el",
        LENGTH,
        "Greatest further deflection allowed",
        "Größte zulässige zusätzliche Auslenkung",
    ),
    Symbol("q", LINE_LOAD, "Equivalent transverse load", "Ersatzquerlast", NOT_NEGATIVE),
    Symbol(
        "Delta_N_st",
        FORCE,
        "Axial force that stands for the deviation",
        "Normalkraft für die Abtriebskräfte",
        NOT_NEGATIVE,
        "ΔN_st",
    ),
    Symbol("N_sum", FORCE, "Both forces together", "Beide Kräfte zusammen", NOT_NEGATIVE, "ΣN_st"),
    Symbol("N_cr_st", FORCE, "Euler load of the stiffener", "Eulerlast der Steife"),
    Symbol("w", LENGTH, "Further deflection", "Zusätzliche Auslenkung", NOT_NEGATIVE),
    Symbol(
        "w_c",
        LENGTH,
        "The same without the eccentricity",
        "Auslenkung ohne die Exzentrizität",
        NOT_NEGATIVE,
    ),
    Symbol("M_st", MOMENT, "Moment in the stiffener", "Moment in der Steife", NOT_NEGATIVE),
    Symbol(
        "sigma_st", STRESS, "Greatest stress in the stiffener", "Größte Spannung in der Steife", ANY
    ),
    Symbol(
        "sigma_web",
        STRESS,
        "Stress at the plate's outer face",
        "Spannung an der Blechaußenseite",
        ANY,
    ),
    Symbol("sigma_tip", STRESS, "Stress at the stiffener's tip", "Spannung am Steifenrand", ANY),
    Symbol("sigma_foot", STRESS, "Stress at the stiffener's foot", "Spannung am Steifenfuß", ANY),
    _utilisation("eta_plate", "Utilisation of the plate", "Ausnutzung des Bleches"),
    _utilisation("eta_I", "Utilisation of the second moment", "Ausnutzung des Trägheitsmomentes"),
    _utilisation(
        "eta_E", "Force over the Euler load", "Kraft, bezogen auf die ideale Verzweigungslast"
    ),
    _utilisation("eta_w", "Utilisation of the deflection", "Ausnutzung der Auslenkung"),
    _utilisation("eta_sigma", "Utilisation of the stress", "Ausnutzung der Spannung"),
)


def _second_order(written: str) -> Equation:
    return EN.equation("9.2.1(4) and (6)", written, interpreted=True)


W_0 = EN.equation("9.2.1(2)", "w_0 = min(a_1, a_2, b)/300")
LEAST_FORCE = EN.equation("9.2.1(5)", "N_m = max(N_Ed, sigma_Ed*A_c_eff/2)")
RATIO = EN.equation("9.2.1(5)", "r_cr = sigma_cr_c/sigma_cr_p")
SAFE_RATIO = EN.equation("9.2.1(5)", "r_cr = 1.0", interpreted=True)
SIGMA_M = EN.equation("9.2.1(5)", "sigma_m = r_cr*(N_Ed/b)*(1/a_1 + 1/a_2)")
NO_DEVIATION = EN.equation("9.2.1(5)", "sigma_m = 0")
U = EN.equation("9.2.1(5)", "u = pi**2*E*e_max/(300*b*f_y/gamma_M1)", at_least="1.0")
I_ST_MIN = EN.equation(
    "9.2.1(5)", "I_st_min = (sigma_m/E)*(b/pi)**4*(1 + w_0*(300/b)*u)", number="9.1"
)
ETA_I = EN.equation("9.2.1(5)", "eta_I = I_st_min/I_st")
W_EL = EN.equation("9.2.1(4)", "w_el = b/300")
FIRST_ORDER = (
    EN.equation("9.2.1(7)", "q = (pi/4)*sigma_m*(w_0 + w_el)", number="9.2"),
    EN.equation("9.2.1(7)", "w = 5*q*b**4/(384*E*I_st)", interpreted=True),
    EN.equation("9.2.1(7)", "M_st = q*b**2/8", interpreted=True),
    EN.equation("9.2.1(7)", "sigma_st = M_st*e_max/I_st", interpreted=True),
)
FORCES = (
    EN.equation("9.2.1(6)", "Delta_N_st = sigma_m*b**2/pi**2"),
    EN.equation("9.2.1(6)", "N_sum = N_st + Delta_N_st"),
    _second_order("N_cr_st = pi**2*E*I_st/b**2"),
    _second_order("eta_E = N_sum/N_cr_st"),
)
CENTRIC_DEFLECTION = _second_order("w = w_0*N_sum/(N_cr_st - N_sum)")
CENTRIC = (
    CENTRIC_DEFLECTION,
    _second_order("M_st = N_sum*(w_0 + w)"),
    _second_order("sigma_st = N_st/A_st + M_st*e_max/I_st"),
)
# The eccentric moment is uniform; 4/π of it is its share in the sine wave.
ECCENTRIC = (
    _second_order("w = (N_sum*w_0 + (4/pi)*N_st*e_2)/(N_cr_st - N_sum)"),
    _second_order("M_st = N_sum*(w_0 + w) + N_st*e_2"),
    _second_order("sigma_web = N_st/A_st + M_st*e_web/I_st"),
    _second_order(
        "sigma_tip = max(M_st*e_tip/I_st - N_st/A_st, N_st/A_st + N_sum*(w_0 + w_c)*e_tip/I_st)"
    ),
)
GREATER = _second_order("sigma_st = max(sigma_web, sigma_tip)")
AT_THE_FOOT = _second_order("sigma_foot = N_st/A_st + M_st*(e_web - t)/I_st")
ETA_W = EN.equation("9.2.1(4)", "eta_w = w/w_el")
ETA_SIGMA = EN.equation("9.2.1(4)", "eta_sigma = sigma_st/(f_y/gamma_M1)")

_HEADING = Text("Rigid support under direct stress", "Starre Lagerung bei Längsspannungen")
_STIFFNESS = Text("Stiffness under direct stress", "Steifigkeit bei Längsspannungen")
_STABLE = Text("Stiffener below its Euler load", "Steife unterhalb ihrer Eulerlast")
_DEFLECTION = Text("Deflection of the stiffener", "Auslenkung der Steife")
_STRESS = Text("Stress in the stiffener", "Spannung in der Steife")
_PLATE_STRESS = Text("Stress in the plate", "Spannung im Blech")
DUTY = Duty(
    _HEADING,
    EN.cite("9.2.1"),
    needs=("N_Ed",),
    also=(_STIFFNESS, _STABLE, _DEFLECTION, _STRESS, _PLATE_STRESS),
)
_LEAST_FORCE = Text(
    "$N_Ed$ must be at least the greatest compression times half the effective area in "
    "compression, also in pure bending. That is checked if sigma_Ed and A_c_eff are given.",
    "$N_Ed$ muss mindestens die größte Druckspannung mal der halben wirksamen Druckfläche sein, "
    "auch bei reiner Biegung. Mit sigma_Ed und A_c_eff wird das geprüft.",
)
_NO_RATIO = Text(
    "The critical stresses are not given, so their ratio is taken as 1, on the safe side.",
    "Ohne Angabe der kritischen Spannungen gilt ihr Verhältnis auf der sicheren Seite als 1.",
)
_FIBRES = Text(
    "An axial force acts in the plate's plane. The tip is verified in tension, and in compression "
    "for a bow that lies the other way.",
    "Eine Normalkraft wirkt in der Blechebene. Der Steifenrand wird auf Zug nachgewiesen und, bei "
    "umgekehrter Vorkrümmung, auf Druck.",
)


def verify(sheet: Sheet, axial_force: Value | None) -> None:
    sheet.heading(_HEADING)
    sheet.derive(W_0)
    deviation(sheet)
    if axial_force:
        second_order(sheet.view(N_st=axial_force))
    elif sheet.option("method") == "9.1":
        sheet.verify(sheet.derive(U, I_ST_MIN, ETA_I), _STIFFNESS)
    else:
        sheet.derive(W_EL, *FIRST_ORDER)
        _limits(sheet)


def second_order(sheet: Sheet, own_strength: Value | None = None) -> None:
    """From w_0, sigma_m and N_st. The stiffener may have its `own_strength`."""
    stability = sheet.derive(*FORCES)
    if stability.value >= 1:
        sheet.verify(stability, _STABLE, relation="<")
        return
    if not transverse_section.is_one_sided(sheet):
        sheet.derive(*CENTRIC)
    else:
        sheet.note(_FIBRES)
        sheet.derive(CENTRIC_DEFLECTION, named=EN["w_c"])
        sheet.derive(*ECCENTRIC)
        if own_strength:
            plate = sheet.derive(ETA_SIGMA, named=EN["eta_plate"], sigma_st=sheet.step("sigma_web"))
            sheet.verify(plate, _PLATE_STRESS)
        inner = sheet.derive(AT_THE_FOOT) if own_strength else sheet.step("sigma_web")
        sheet.derive(GREATER, sigma_web=inner)
    sheet.derive(W_EL)
    strengths = [sheet.step("f_y"), *filter(None, [own_strength])]
    _limits(sheet.view(f_y=min(strengths, key=lambda each: each.value)))


def deviation(sheet: Sheet) -> None:
    if not sheet.has("N_Ed"):
        sheet.derive(NO_DEVIATION)
        return
    force = sheet.derive(LEAST_FORCE) if sheet.has("sigma_Ed") else sheet.step("N_Ed")
    if not sheet.has("sigma_Ed"):
        sheet.warn(_LEAST_FORCE, LEAST_FORCE.citation)
    if not sheet.has("sigma_cr_p"):
        sheet.note(_NO_RATIO)
    sheet.derive(RATIO if sheet.has("sigma_cr_p") else SAFE_RATIO, SIGMA_M, N_Ed=force)


def _limits(sheet: Sheet) -> None:
    sheet.verify(sheet.derive(ETA_W), _DEFLECTION)
    sheet.verify(sheet.derive(ETA_SIGMA), _STRESS)
