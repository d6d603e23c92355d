"""4.3(4) for the second axis, from the section that is effective under uniform compression."""

from calctrace.base import ANY, AREA, LENGTH, MODULUS, SECOND_MOMENT, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_flange import EffectiveFlange
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import INDEX, Girder
from platetrace.sections.symbols import SECTION, STIFFENER

EN = EUROCODE.with_symbols(
    *SECTION.of("s s_top s_bottom b_top b_bottom A_f"),
    STIFFENER["y"],
    Symbol("A_out_p", AREA, "Effective plate of a wing", "Wirksames Blech eines Kragarms"),
    Symbol("I_z_p", SECOND_MOMENT, "Share of the flange's plate", "Anteil des Gurtbleches"),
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
WING_PLATE = _equation("A_out_p = A_out - rho_c*A_sl_eff")
OF_WING_PLATES = _equation("I_z_p = 2*A_out_p**3/(3*t**2)")
WITH_RIBS = {
    False: _equation("I_z = I_z_p + 2*rho_c*sum(A_eff[i]*y[i]**2)"),
    True: _equation("I_z = I_z_p + 2*rho_c*sum(A_eff[i]*(y[i] - s/2)**2)"),
}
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
        if girder.is_box and each.panel and each.panel.columns:
            own.derive(STIFFENED_PLATE, named=None, **each.panel.sheet.of("rho_c", "A_sl_eff"))
        elif girder.is_box:
            own.derive(PLAIN_PLATE)
        if each.wings:
            _with_wings(own, each, girder.is_box)
        else:
            own.derive(BOX_FLANGE if girder.is_box else I_FLANGE)
    if girder.is_box:
        webs = axis.scope("webs", "w", A_N=compressed.total.step("A"))
        webs.alias(**{f"s_{side}": each.sheet.step("s") for side, each in girder.flanges.items()})
        webs.derive(BOX_WEBS, A_f=[each.sheet.step("A_f") for each in compressed.flanges])
        scopes.append(webs)
    sheet.derive(W_Z, NO_SHIFT, I_z=[each.step("I_z") for each in scopes])
    sheet.derive(*USED, f_yf=sheet.step("f_y_min"))


def _with_wings(own: Sheet, flange: EffectiveFlange, is_box: bool) -> None:
    """What is left of a wing's plate is taken at the web, and its ribs where they are."""
    lesser = min(flange.wings, key=lambda each: each.sheet.value("A_out"))
    wing = lesser.sheet
    if not lesser.panel:
        own.alias(A_out=wing.step("A_out"))
        own.derive(BOX_FLANGE if is_box else I_FLANGE)
        return
    plate = own.derive(WING_PLATE, named=None, **wing.of("A_out", "rho_c", "A_sl_eff"))
    if is_box:
        own.derive(BOX_FLANGE, named=EN["I_z_p"], A_out=plate)
    else:
        own.derive(OF_WING_PLATES)
    places = {each.number: each.sheet.step("y") for each in lesser.wing.stiffeners}
    own.derive(
        WITH_RIBS[is_box],
        rho_c=wing.step("rho_c"),
        A_eff=[each.sheet.step("A_eff") for each in lesser.counted],
        y=[places[each.number] for each in lesser.counted],
    )
