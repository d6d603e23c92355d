"""The allowable stress in a plate, which TGL 13503/01 leaves to TGL 13500/01."""

from dataclasses import replace

from calctrace.base import ANY, STRESS, Symbol, Text
from calctrace.sheets import Derived, Duty, Sheet, Value
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.plates import plate_symbols
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.symbols import ratio, stress

TGL = replace(plate_symbols.TGL, standard="TGL 13500/01").with_symbols(
    stress("sigma_eq", "Equivalent stress in service", "Vergleichsspannung aus Normlasten"),
    stress("sigma_eq_max", "The greater of the two edges", "Der größere Wert beider Ränder"),
    ratio(
        "eta_zul",
        "Greatest equivalent stress over the allowable stress",
        "Größte Vergleichsspannung, bezogen auf die zulässige Spannung",
    ),
)
_AT_EDGE = Symbol(
    "sigma_z", STRESS, "Longitudinal stress at the other edge", "Längsspannung am anderen Rand", ANY
)
_ACROSS = stress("sigma_y", "Transverse stress at the other edge", "Querspannung am anderen Rand")

# Beside the loaded length there is no σ_y, so it never relieves.
_BIAXIAL = "sigma_z**2 + max(0, sigma_y**2 - sigma_z*sigma_y)"
EQUIVALENT = {
    acting: TGL.equation("", f"sigma_eq = {written}", interpreted=True)
    for acting, written in {
        ("z",): "abs(sigma_z)",
        ("y",): "sigma_y",
        ("tau",): "sqrt(3)*abs(tau)",
        ("z", "y"): f"sqrt({_BIAXIAL})",
        ("z", "tau"): "sqrt(sigma_z**2 + 3*tau**2)",
        ("y", "tau"): "sqrt(sigma_y**2 + 3*tau**2)",
        ("z", "y", "tau"): f"sqrt({_BIAXIAL} + 3*tau**2)",
    }.items()
}
ALONG = TGL.equation("", "sigma_z = psi*sigma_z", interpreted=True)
ACROSS = TGL.equation("", "sigma_y = F_ratio*sigma_y", interpreted=True)
UTILISATION = TGL.equation("", "eta_zul = max(sigma_eq[i])/zul_sigma", interpreted=True)

TITLE = Text("Allowable stress at both edges", "Zulässige Spannung an beiden Rändern")
DUTY = Duty(TITLE, UTILISATION.citation, called_by=tuple(STRESSES.values()))
NOT_AT_HAND = Text(
    "TGL 13500/01 was not at hand, so $σ_F$/$ν_kr$ stands in for its allowable stress.",
    "TGL 13500/01 lag nicht vor; für deren zulässige Spannung steht daher $σ_F$/$ν_kr$.",
)


def acting(sheet: Sheet) -> tuple[str, ...]:
    """Tension too."""
    return tuple(name for name, each in STRESSES.items() if sheet.has(each) and sheet.value(each))


def verify(sheet: Sheet) -> Derived | None:
    """Leaves the greatest sigma_eq as sigma_eq_max. None if no stress acts."""
    if not (stresses := acting(sheet)):
        return None
    sheet.heading(TITLE)
    sheet.note(NOT_AT_HAND)
    material.allowable_stress(sheet)
    # The equivalent stress is convex in the stresses, which are linear, so an edge governs.
    psi, edges = sheet.value("psi") if "z" in stresses else 1, list[Value]()
    if psi >= -1 or "y" in stresses:
        edges.append(sheet.derive(EQUIVALENT[stresses]))
    if psi < -1 or (psi < 1 and "y" in stresses):
        other = sheet.scope("other_edge", "ψ")
        other.derive(ALONG, named=_AT_EDGE)
        other.alias(sigma_z=other.step("sigma_z"))
        if "y" in stresses:
            other.alias(sigma_y=other.derive(ACROSS, named=_ACROSS))
        edges.append(other.derive(EQUIVALENT[stresses]))
    sheet.alias(sigma_eq_max=max(edges, key=lambda each: each.value))
    utilisation = sheet.derive(UTILISATION, sigma_eq=edges)
    sheet.verify(utilisation, TITLE)
    return utilisation
