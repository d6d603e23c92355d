"""7.1(1), (3) and (4): plastic moments, with effective flanges and the whole web."""

from calctrace.base import ANY, AREA, FORCE, LENGTH, MOMENT, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import NEAR, Sheet, Value
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_flange import Flanges
from platetrace.sections.symbols import SECTION
from platetrace.standards import EN_1993_1_1

_SYMBOLS = (
    *SECTION.of("n_w h_s h e_f t_1 t_e"),
    EUROCODE["z_gr"],
    Symbol("A_ft", AREA, "Effective area of the tension flange", "Effektive Fläche des Zuggurtes"),
    Symbol(
        "d_c",
        LENGTH,
        "From the web out to the compression flange's centroid",
        "Abstand des Druckgurtschwerpunktes vom Steg, nach außen",
        ANY,
    ),
    Symbol(
        "d_t",
        LENGTH,
        "From the web out to the tension flange's centroid",
        "Abstand des Zuggurtschwerpunktes vom Steg, nach außen",
        ANY,
    ),
    Symbol(
        "F_c", FORCE, "Plastic force of the compression flange", "Plastische Kraft des Druckgurtes"
    ),
    Symbol("F_t", FORCE, "Plastic force of the tension flange", "Plastische Kraft des Zuggurtes"),
    Symbol("N_c", FORCE, "Force in the compression flange", "Kraft im Druckgurt", ANY),
    Symbol("N_t", FORCE, "Force in the tension flange", "Kraft im Zuggurt", ANY),
    Symbol(
        "z_0",
        LENGTH,
        "From the web's compressed edge to the axial force",
        "Abstand der Normalkraft vom gedrückten Stegrand",
        ANY,
    ),
    Symbol(
        "M_N_Rd",
        MOMENT,
        "Plastic moment resistance under the axial force",
        "Plastische Momentenbeanspruchbarkeit bei Normalkraft",
        NOT_NEGATIVE,
    ),
)
EN = EUROCODE.with_symbols(shear_flanges.EN["h_f"], *_SYMBOLS)
EN_1_1 = EN_1993_1_1.with_symbols(*EUROCODE.of("A_fc F_w alpha_pl M_pl_Rd"), *_SYMBOLS)


def _equation(written: str) -> Equation:
    return EN.equation("7.1(1)", written, interpreted=True)


def _with_force(written: str) -> Equation:
    return EN_1_1.equation("6.2.9.1", written, interpreted=True)


LEVERS = {False: _equation("d_c = t/2"), True: _equation("d_c = t/2 - e_f")}
LEVER_TO_RIVETS = _equation("d_c = t_e - t/2 - e_f")
H_F = EN.equation("7.1(3)", "h_f = d_c + h_w + d_t", interpreted=True)
FORCES = (
    _equation("F_c = A_fc*f_yf/gamma_M0"),
    _equation("F_t = A_ft*f_yf/gamma_M0"),
    _equation("F_w = n_w*h_s*t_w*f_yw/gamma_M0"),
)
_ABOUT_THE_AXIS = (
    "N_c*(d_c + alpha_pl*h_w) + N_t*(d_t + (1 - alpha_pl)*h_w)"
    " + F_w*h_w*(alpha_pl**2 + (1 - alpha_pl)**2)/2"
)
IN_BENDING = (
    EN.equation(
        "7.1(1)", "alpha_pl = (F_t + F_w - F_c)/(2*F_w)", at_least=0, at_most=1, interpreted=True
    ),
    _equation("N_c = min(F_c, F_t + F_w)"),
    _equation("N_t = min(F_t, F_c + F_w)"),
    _equation(f"M_pl_Rd = {_ABOUT_THE_AXIS}"),
)
UNDER_FORCE = (
    EN_1_1.equation(
        "6.2.9.1",
        "alpha_pl = (F_t + F_w - F_c + N_Ed)/(2*F_w)",
        at_least=0,
        at_most=1,
        interpreted=True,
    ),
    _with_force("N_c = min(F_c, F_t + F_w + N_Ed)"),
    _with_force("N_t = min(F_t, F_c + F_w - N_Ed)"),
)
TO_FORCE = {"top": _with_force("z_0 = z_gr - t_1"), "bottom": _with_force("z_0 = h - z_gr - t_1")}
M_N_RD = EN_1_1.equation(
    "6.2.9.1",
    f"M_N_Rd = {_ABOUT_THE_AXIS} + N_Ed*(z_0 - alpha_pl*h_w)",
    at_least=0,
    at_most="M_pl_Rd",
    interpreted=True,
)

FLANGES = Text("Flanges alone", "Gurte allein")
WHOLE = Text("Flanges and web", "Gurte und Steg")
UNDER_AXIAL_FORCE = Text("Under the axial force", "Bei Normalkraft")
_WEAKER = Text(
    "The weaker flange counts: {first} = {area} ≤ {second} = {other}.",
    "Maßgebend ist der schwächere Gurt: {first} = {area} ≤ {second} = {other}.",
)
_LESS_FORCE = Text(
    "The weaker flange counts: {first}·{f_y} ≤ {second}·{other}.",
    "Maßgebend ist der schwächere Gurt: {first}·{f_y} ≤ {second}·{other}.",
)
_OTHER_FLANGE = Text(
    "The flanges have nearly the same area, and the smaller gives $V_bf,Rd$. With the other one "
    "{outcome}.",
    "Die Gurte sind fast flächengleich; der kleinere bestimmt $V_bf,Rd$. Mit dem anderen "
    "{outcome}.",
)
MODEL = Text(
    "Each flange acts at its centroid. The web's stiffeners are not counted.",
    "Jeder Gurt wirkt in seinem Schwerpunkt. Die Längssteifen des Steges werden nicht angesetzt.",
)


def levers(sheet: Sheet, flanges: Flanges) -> None:
    for each, name in zip(flanges, ("d_c", "d_t"), strict=True):
        if each.flange.is_riveted:
            sheet.derive(LEVER_TO_RIVETS, named=EN[name], **each.sheet.of("t", "t_e", "e_f"))
            continue
        is_stiffened = each.sheet.has_own("e_f")
        bound = each.sheet.of("t", "e_f") if is_stiffened else each.sheet.of("t")
        sheet.derive(LEVERS[is_stiffened], named=EN[name], **bound)


def of_flanges(sheet: Sheet, flanges: Flanges) -> tuple[Value, Sheet]:
    """M_f,Rd after any axial force, and the scope of the weaker flange."""
    sheet.heading(FLANGES, 2)
    sheet.note(MODEL)
    levers(sheet, flanges)
    weaker, stronger = by_strength(flanges)
    sheet.alias(A_f1=weaker.step("A_f"), A_f2=stronger.step("A_f"))
    first, second = weaker.step("A_f"), stronger.step("A_f")
    f_y, other_f_y = weaker.step("f_y_pl"), stronger.step("f_y_pl")
    if f_y.value == other_f_y.value:
        sheet.note(
            _WEAKER(first=first.label, area=first.amount, second=second.label, other=second.amount)
        )
    else:
        sheet.note(
            _LESS_FORCE(
                first=first.label, f_y=f_y.label, second=second.label, other=other_f_y.label
            )
        )
    sheet.derive(H_F, shear_flanges.M_F_RD, f_yf=f_y)
    least = other_f_y if other_f_y.value < f_y.value else f_y
    return shear_flanges.under_axial_force(sheet, least), for_shear(sheet, flanges)


def by_strength(flanges: Flanges) -> list[Sheet]:
    scopes = (each.sheet for each in flanges)
    return sorted(scopes, key=lambda own: (_force(own), own.value("t")))


def for_shear(sheet: Sheet, flanges: Flanges) -> Sheet:
    """5.4(1): the scope of the weaker flange."""
    weaker, stronger = by_strength(flanges)
    is_near = _force(stronger) <= (1 + NEAR) * _force(weaker)
    are_rivals = is_near and weaker.value("t") != stronger.value("t")
    return stronger if are_rivals and sheet.crosses(_OTHER_FLANGE, EN.cite("5.4(1)")) else weaker


def _force(flange: Sheet) -> float:
    return flange.value("A_f") * flange.value("f_y_pl")


def of_section(sheet: Sheet, flanges: Flanges) -> tuple[Value, Value]:
    """M_pl,Rd and the compressed share of the web, both after any axial force."""
    sheet.heading(WHOLE, 2)
    compressed, stretched = (each.sheet for each in flanges)
    sheet.derive(FORCES[0], A_fc=compressed.step("A_f"), f_yf=compressed.step("f_y_pl"))
    sheet.derive(FORCES[1], A_ft=stretched.step("A_f"), f_yf=stretched.step("f_y_pl"))
    sheet.derive(FORCES[2], *IN_BENDING)
    if not sheet.value("N_Ed"):
        return sheet.step("M_pl_Rd"), sheet.step("alpha_pl")
    sheet.heading(UNDER_AXIAL_FORCE, 2)
    own = sheet.scope("plastic", "N")
    own.derive(*UNDER_FORCE, TO_FORCE[flanges[0].flange.side], t_1=flanges[0].flange.to_web)
    resistance = sheet.derive(M_N_RD, named=None, **own.of("N_c", "N_t", "alpha_pl", "z_0"))
    return resistance, own.step("alpha_pl")
