"""4.3(4) for the second axis, from the section that is effective under uniform compression."""

from calctrace.base import ANY, AREA, LENGTH, MODULUS, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import INDEX, Girder
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("s s_top s_bottom b_top b_bottom A_f"),
    Symbol(
        "A_N", AREA, "Effective area under uniform compression", "Effektive Fläche bei reinem Druck"
    ),
    Symbol(
        "A_in_p",
        AREA,
        "Effective plate between the webs' centre lines",
        "Wirksames Blech zwischen den Stegachsen",
    ),
    Symbol(
        "W_z_eff",
        MODULUS,
        "Effective section modulus about the upright axis",
        "Effektives Widerstandsmoment um die lotrechte Achse",
    ),
    Symbol(
        "e_z_N",
        LENGTH,
        "Sideways shift of the centroid",
        "Seitliche Verschiebung der Schwerelinie",
        ANY,
    ),
)


def _equation(written: str) -> Equation:
    return EN.equation("4.3(4)", written, interpreted=True)


I_FLANGE = _equation("I_z = A_f**3/(12*t**2)")
PLAIN_PLATE = _equation("A_in_p = 2*A_in")
STIFFENED_PLATE = _equation("A_in_p = 2*A_in - rho_c*A_sl_eff")
BOX_FLANGE = _equation("I_z = A_in_p*s**2/12 + 2*A_out*((A_out/t)**2/12 + (s/2 + A_out/(2*t))**2)")
BOX_WEBS = _equation("I_z = (A_N - sum(A_f[i]))*(s_top**2 + s_top*s_bottom + s_bottom**2)/12")
W_Z = _equation("W_z_eff = sum(I_z[i])/(max(b_top, b_bottom)/2)")
NO_SHIFT = _equation("e_z_N = 0")
USED = (
    _equation("sigma_M_z = abs(M_z_Ed)/W_z_eff"),
    _equation("eta_z = sigma_M_z/(f_yf/gamma_M0)"),
)

_HEADING = Text("Bending about the upright axis", "Biegung um die lotrechte Achse")
_SAFE_SIDE = Text(
    "On the safe side, every plate is reduced as under uniform compression, on both sides of the "
    "axis.",
    "Auf der sicheren Seite ist jedes Blech wie bei reinem Druck abgemindert, beiderseits der "
    "Achse.",
)


def modulus(sheet: Sheet, girder: Girder, compressed: Section) -> None:
    """Leaves W_z_eff, sigma_M_z and eta_z, and the parts `weak_axis` with their I_z."""
    sheet.heading(_HEADING)
    sheet.note(_SAFE_SIDE)
    axis = sheet.scope("weak_axis", "")
    sheet.parts["weak_axis"] = scopes = []
    for each in compressed.flanges:
        own = axis.scope(each.flange.side, INDEX[each.flange.side], **each.sheet.own)
        scopes.append(own)
        if not girder.is_box:
            own.derive(I_FLANGE)
        elif each.panel and each.panel.columns:
            own.derive(STIFFENED_PLATE, BOX_FLANGE, A_sl_eff=each.panel.sheet.step("A_sl_eff"))
        else:
            own.derive(PLAIN_PLATE, BOX_FLANGE)
    if girder.is_box:
        webs = axis.scope("webs", "w", A_N=compressed.total.step("A"))
        webs.alias(**{f"s_{side}": each.sheet.step("s") for side, each in girder.flanges.items()})
        webs.derive(BOX_WEBS, A_f=[each.sheet.step("A_f") for each in compressed.flanges])
        scopes.append(webs)
    sheet.derive(W_Z, NO_SHIFT, I_z=[each.step("I_z") for each in scopes])
    sheet.derive(*USED, f_yf=sheet.step("f_y_min"))
