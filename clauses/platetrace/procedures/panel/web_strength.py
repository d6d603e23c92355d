"""The strength of a web whose flanges are known only by the weaker one."""

from calctrace.base import Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_1 import rolled_shear, strength
from platetrace.codes.en1993_1_5.s7_interaction.shear_interaction import WEB_IS_NEEDED
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.rolled import ROLLED

EN = strength.EN.with_symbols(*EUROCODE.of("M_f_Rd A_f1 A_f2"), ROLLED["r_root"])

FLANGES_SUFFICE = EUROCODE.condition(
    "7.1(1)", "web_carries_moment", "abs(M_Ed) >= M_f_Rd", WEB_IS_NEEDED, interpreted=True
)
N_V_RD = EN.equation(
    "6.2.10(3)",
    "N_V_Rd = ((A_f1 + A_f2)*f_yf + (1 - rho_V)*h_w*t_w*f_yw)/gamma_M0",
    interpreted=True,
)
M_V_RD = EN.equation(
    "6.2.8(3)", "M_V_Rd = M_f_Rd + (1 - rho_V)*(t_w*h_w**2/4)*f_yw/gamma_M0", interpreted=True
)
# The shear area of a rolled section reaches to the middle of its flanges, t_w + 2·r wide. Under
# an axial force all of it loses strength. The fillets are not counted.
ROLLED_N_V_RD = EN.equation(
    "6.2.10(3)",
    "N_V_Rd = (A_f1 + A_f2 + (1 - rho_V)*h_w*t_w - rho_V*(t_w + 2*r_root)*t_f)*f_yw/gamma_M0",
    interpreted=True,
)
ROLLED_M_V_RD = EN.equation(
    "6.2.10(3)",
    "M_V_Rd = M_f_Rd + ((1 - rho_V)*t_w*h_w**2 - rho_V*(t_w + 2*r_root)*t_f*(2*h_w + t_f))"
    "*f_yw/(4*gamma_M0)",
    interpreted=True,
)

_FLANGES_ALONE = Text(
    "The flanges alone carry the moment and the axial force.",
    "Die Gurte allein tragen Moment und Normalkraft.",
)
_WHOLE_SECTION = Text(
    "The web carries direct stress too, and 4.6 and 7.1 need the whole section. Use the check "
    "girder.",
    "Der Steg trägt auch Längsspannungen; 4.6 und 7.1 setzen den Gesamtquerschnitt voraus. Dafür "
    "dient die Berechnung girder.",
)
_NO_DIRECT_STRESS = Text(
    "M_Ed and N_Ed are not given, or zero. If either acts, give it with b_f and t_f.",
    "M_Ed und N_Ed sind nicht angegeben oder null. Wirkt eines, ist es mit b_f und t_f anzugeben.",
)
_NONE_ON_ROLLED = Text(
    "M_Ed and N_Ed are not given, or zero.", "M_Ed und N_Ed sind nicht angegeben oder null."
)


def of_rolled(section: Sheet) -> None:
    """Its plastic resistance, which needs no load."""
    section.heading(strength.HEADING)
    rolled_shear.shear_area(section)
    section.derive(rolled_shear.V_PL_RD)


def verify(
    sheet: Sheet, flanges_alone: Value | None, interaction: Duty, section: Sheet | None = None
) -> None:
    """`flanges_alone` is M_f,Rd after any axial force, if the flanges are given.

    A rolled `section` has been through `of_rolled`.
    """
    own = sheet.scope("strength", "pl")
    if section:
        own.alias(**section.of("V_pl_Rd"))
    else:
        sheet.heading(strength.HEADING)
        own.derive(strength.V_PL_RD)
    own.verify(own.derive(strength.IN_SHEAR), strength.SHEAR.title)
    duties = strength.TOGETHER, interaction
    if not any(sheet.has(name) and sheet.value(name) for name in ("M_Ed", "N_Ed")):
        for duty in duties:
            sheet.waive(duty, _NONE_ON_ROLLED if section else _NO_DIRECT_STRESS)
    elif not flanges_alone:
        for duty in duties:
            sheet.leave_out(duty, "b_f", "t_f")
    elif section and sheet.has("N_Ed") and sheet.value("N_Ed"):
        own.alias(**section.of("r_root"))
        _together(own, ROLLED_M_V_RD, ROLLED_N_V_RD)
        if own.is_needed(
            interaction, FLANGES_SUFFICE, instead=_FLANGES_ALONE, M_f_Rd=flanges_alone
        ):
            sheet.leave_out(interaction, why=_WHOLE_SECTION)
    elif own.is_needed(
        strength.TOGETHER, FLANGES_SUFFICE, instead=_FLANGES_ALONE, M_f_Rd=flanges_alone
    ):
        _together(own, M_V_RD, N_V_RD)
        sheet.leave_out(interaction, why=_WHOLE_SECTION)
    else:
        sheet.waive(interaction, _FLANGES_ALONE)


def _together(own: Sheet, moment: Equation, force: Equation) -> None:
    loss = own.derive(strength.RHO)
    shares: list[Value] = [own.derive(moment, strength.OF_MOMENT)]
    if own.has("N_Ed") and own.value("N_Ed"):
        shares.append(own.derive(force, strength.OF_FORCE))
    strength.verify_together(own, shares, bool(loss.value))
