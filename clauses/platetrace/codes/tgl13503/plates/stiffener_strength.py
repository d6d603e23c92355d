"""The allowable stress in stiffeners that are bent, or of a weaker steel."""

from calctrace.base import ANY, MOMENT, NOT_NEGATIVE, STRESS, InputError, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value, table
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import second_order
from platetrace.codes.tgl13503.plates import stiffened_layout, strength, struts
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import ratio, stress
from platetrace.sections.stiffeners import STIFFENER_ROW
from platetrace.sections.symbols import STIFFENER

TGL = second_order.TGL.with_symbols(
    struts.TGL,
    STIFFENER["h"],
    strength.TGL["sigma_eq"],
    Symbol(
        "M_S",
        MOMENT,
        "Moment in each stiffener from loads on the plate",
        "Planmäßiges Biegemoment jeder Längssteife",
        NOT_NEGATIVE,
    ),
    Symbol(
        "sigma_F_S",
        STRESS,
        "Yield strength of the stiffeners, if lower",
        "Streckgrenze der Steifen, wenn geringer",
    ),
    stress(
        "zul_sigma_S",
        "Allowable stress of the stiffeners",
        "Zulässige Spannung der Steifen",
        "σ_zul,S",
    ),
    Symbol(
        "sigma_N",
        STRESS,
        "Longitudinal stress at the stiffener",
        "Längsspannung an der Steife",
        ANY,
    ),
    stress("sigma_Q", "Transverse stress at the stiffener", "Querspannung an der Steife"),
    stress("sigma_S", "Greatest stress in the stiffener", "Größte Spannung in der Steife"),
    stress("sigma_bp", "Bending stress in its plate", "Biegespannung im mitwirkenden Blech"),
    ratio(
        "eta_zul_S",
        "Greatest stress at a stiffener over the allowable stress",
        "Größte Spannung an einer Steife, bezogen auf die zulässige Spannung",
    ),
)
_STRENGTH = strength.TGL.with_symbols(TGL)

MODULUS = TGL.equation("9.1", "W = I_sl_1/max(e_2 + t/2, h + t/2 - e_2)", interpreted=True)
ALONG, UNSTRESSED, ACROSS, AXIAL, BENT, IN_PLATE, OF_STIFFENERS, WITH_PLATE = (
    _STRENGTH.equation("", each, interpreted=True)
    for each in (
        "sigma_N = psi_y*sigma_z",
        "sigma_N = 0",
        "sigma_Q = (1 - (1 - F_ratio)*y/b)*sigma_y",
        "sigma_S = abs(sigma_N)",
        "sigma_S = abs(sigma_N) + sigma_bc",
        "sigma_bp = M_S*(e_2 + t/2)/I_sl_1",
        "eta_zul_S = max(sigma_S[i])/zul_sigma_S",
        "eta_zul_S = max(max(sigma_S[i])/zul_sigma_S, max(sigma_eq[i])/zul_sigma)",
    )
)
# The moment may have either sign.
_ACROSS = "max(0, sigma_Q**2 - (sigma_N - sigma_bp)*sigma_Q)"
_TERMS: dict[tuple[str, ...], str] = {
    ("y",): _ACROSS,
    ("tau",): "3*tau**2",
    ("y", "tau"): f"{_ACROSS} + 3*tau**2",
}
EQUIVALENT = {
    mix: _STRENGTH.equation(
        "", f"sigma_eq = sqrt((abs(sigma_N) + sigma_bp)**2 + {terms})", interpreted=True
    )
    for mix, terms in _TERMS.items()
}

_TITLE = Text("Allowable stress at the stiffeners", "Zulässige Spannung an den Steifen")
DUTY = Duty(_TITLE, OF_STIFFENERS.citation, called_by=("sigma_z", "M_S"))
_AS_THE_PLATE = Text(
    "They are not bent and no weaker than the plate, whose edges have more stress.",
    "Sie sind nicht gebogen und nicht weniger fest als das Blech, dessen Ränder höher beansprucht "
    "sind.",
)


def is_weaker(sheet: Sheet) -> bool:
    return sheet.has("sigma_F_S") and sheet.value("sigma_F_S") < sheet.value("sigma_F")


def yield_strength(sheet: Sheet) -> Value:
    return sheet.step("sigma_F_S" if is_weaker(sheet) else "sigma_F")


def allowable_stress(sheet: Sheet) -> Value:
    """Of the stiffeners. `sheet` is that of the panel."""
    allowable = material.allowable_stress(sheet)
    if not is_weaker(sheet):
        return allowable
    if not sheet.has("zul_sigma_S"):
        sheet.derive(material.ALLOWABLE, named=TGL["zul_sigma_S"], sigma_F=sheet.step("sigma_F_S"))
    return sheet.step("zul_sigma_S")


def modulus(strut: Strut) -> Value:
    own, profile = strut.sheet, strut.stiffener.sheet
    if not profile.has_own("h"):
        raise InputError(f"{profile.prefix}h: missing. Section 9 needs the stiffener's modulus.")
    return own.step("W") if own.has_own("W") else own.derive(MODULUS, h=profile.step("h"))


def is_needed(sheet: Sheet) -> bool:
    """If not, the plate's edges stand for the stiffeners."""
    if sheet.has("M_S") or ("z" in strength.acting(sheet) and is_weaker(sheet)):
        return True
    sheet.waive(DUTY, _AS_THE_PLATE)
    return False


def verify(sheet: Sheet, every: list[Strut]) -> None:
    """To first order, also in tension. With M_S it leaves each one's sigma_bc."""
    sheet.heading(_TITLE)
    if not sheet.has("eta_zul"):
        sheet.note(strength.NOT_AT_HAND)
    allowable, acting = allowable_stress(sheet), strength.acting(sheet)
    others = tuple(name for name in acting if name != "z") if sheet.has("M_S") else ()
    names = "sigma_N", "W", "sigma_bc", "sigma_S", "sigma_Q", "sigma_bp", "sigma_eq"
    with table(sheet, _TITLE, STIFFENER_ROW, *names) as rows:
        for each in every:
            own = rows.add(each.sheet)
            if "z" in acting and not own.has_own("psi_y"):
                own.derive(stiffened_layout.STRESS_AT)
            own.derive(ALONG if "z" in acting else UNSTRESSED)
            if sheet.has("M_S"):
                own.derive(second_order.BENDING, M=sheet.step("M_S"), W=modulus(each))
            own.derive(BENT if sheet.has("M_S") else AXIAL)
            if others:
                own.derive(*[ACROSS] * ("y" in others), IN_PLATE, EQUIVALENT[others])
    found = {
        name: [each.sheet.step(name) for each in every]
        for name in ("sigma_S", "sigma_eq")[: 1 + bool(others)]
    }
    equation = WITH_PLATE if others else OF_STIFFENERS
    sheet.verify(sheet.derive(equation, named=None, zul_sigma_S=allowable, **found), _TITLE)
