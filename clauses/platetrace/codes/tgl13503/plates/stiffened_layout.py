"""17.1 and 17.2.1: the sub-panels of a stiffened panel, with their effective widths."""

from itertools import pairwise

from calctrace.base import ANY, LENGTH, NUMBER, Symbol, Text
from calctrace.sheets import Derived, Sheet, Value, table
from platetrace.codes.tgl13503.members.column_curves import shifted
from platetrace.codes.tgl13503.plates import plate, plate_curves, proportions
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.symbols import CURVES
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import SECTION, STIFFENER

TGL = plate.TGL.with_symbols(
    *STIFFENER.of("y b_root"),
    *SECTION.of("y_a y_b"),
    Symbol(
        "b_min", LENGTH, "Width of the narrowest sub-panel", "Breite des schmalsten Einzelfeldes"
    ),
    Symbol("b_c", LENGTH, "Its compressed width", "Seine gedrückte Breite"),
    Symbol(
        "n_loc",
        NUMBER,
        "Factor of the sub-panels' buckling curve",
        "Faktor der Beulspannungslinie der Einzelfelder",
    ),
    Symbol(
        "b_r",
        LENGTH,
        "Effective width under a slight $σ_z$",
        "Mitwirkende Breite bei geringem $σ_z$",
        shown="b_m,r",
    ),
    Symbol("b_side", LENGTH, "Width of a sub-panel", "Breite eines Einzelfeldes"),
    Symbol(
        "psi_y",
        NUMBER,
        "Stress at the stiffener, over $σ_z$",
        "Spannung an der Steife, bezogen auf $σ_z$",
        ANY,
        "ψ",
    ),
    Symbol(
        "psi_a",
        NUMBER,
        "Stress at its start, over $σ_z$",
        "Spannung am Anfang, bezogen auf $σ_z$",
        ANY,
    ),
    Symbol(
        "psi_b", NUMBER, "Stress at its end, over $σ_z$", "Spannung am Ende, bezogen auf $σ_z$", ANY
    ),
    Symbol(
        "r_a", NUMBER, "Share of the transverse load at its start", "Anteil der Querlast am Anfang"
    ),
)
_OWN_WIDTH = Symbol("b", LENGTH, "Width of the sub-panel", "Breite des Einzelfeldes")

WEB_AT = {sign: TGL.equation("17.1", f"y_a = y {sign} b_root/2", interpreted=True) for sign in "-+"}
WIDTH = TGL.equation("17.1", "b = y_b - y_a", interpreted=True)
STRESS_AT = TGL.equation("16.1.3", "psi_y = 1 - (1 - psi)*y/b", interpreted=True)
OWN_STRESS = TGL.equation("16.1.3", "sigma_z = psi_a*sigma_z", interpreted=True)
OWN_RATIO = TGL.equation("16.1.3", "psi = psi_b/psi_a")
_LEFT = "1 - (1 - F_ratio)*{}/b"
LOAD_AT_START = TGL.equation("16.2.3, Figure 11", f"r_a = {_LEFT.format('y_a')}", interpreted=True)
OWN_LOAD = TGL.equation("16.2.3, Figure 11", "sigma_y = r_a*sigma_y", interpreted=True)
OWN_SHARE = TGL.equation(
    "16.2.3, Figure 11", f"F_ratio = ({_LEFT.format('y_b')})/r_a", interpreted=True
)
AT_SUPPORT = TGL.equation("17.1.1", "tau = 1.3*tau")
APPROXIMATE = TGL.equation("17.2.1", "b_m = min(30*t, b)")
COMPRESSED_WIDTH = TGL.equation("17.2.1", "b_c = b/(1 - psi)", interpreted=True)
# It runs from Eq. (26) at ψ = 0 to the approximation where nothing is compressed.
PARTLY_COMPRESSED = TGL.equation(
    "17.2.1", "b_m = phi_B*b_c + min(30*t, b)*(1 - b_c/b)", interpreted=True
)
SLIGHTLY_COMPRESSED = TGL.equation(
    "17.2.1", "b_r = r_z*b_m + (1 - r_z)*min(30*t, b)", interpreted=True
)
NARROWEST = TGL.equation("Table 6", "b_min = min(b_side[i])", interpreted=True)

_LAYOUT = Text("Widths and stresses", "Breiten und Spannungen")
_WIDTHS = Text(
    "Sub-panels, between the centre lines of the stiffeners' webs",
    "Einzelfelder, zwischen den Achsen der Steifenstege",
)
_CURVES = Text("Buckling curves", "Beulspannungslinien")
_FOR_BOTH = Text(
    "This curve holds for the sub-panels and for the whole panel.",
    "Diese Linie gilt für die Einzelfelder und für das Gesamtfeld.",
)
_ONE_LOWER = Text(
    "The stiffeners' welds lie at the edges of the sub-panels, but in the middle part of the whole "
    "panel. So that takes {curve}.",
    "Die Nähte der Steifen liegen am Rand der Einzelfelder, aber im mittleren Bereich des "
    "Gesamtfeldes. Für dieses gilt daher {curve}.",
)


def lay_out(sheet: Sheet, stiffeners: list[Stiffener], given: list[str]) -> list[SubPanel]:
    sheet.heading(_LAYOUT, 2)
    parts, whole = subpanels.between(sheet, stiffeners), sheet.step("b")
    with table(sheet, _WIDTHS, subpanels.SUBPANEL, "y_a", "y_b", "b", "psi_a", "psi_b") as rows:
        for part in parts:
            rows.add(part.sheet)
        parts[0].sheet.derive(subpanels.FIRST_EDGE)
        parts[-1].sheet.derive(subpanels.LAST_EDGE)
        for before, after in pairwise(parts):
            assert before.after
            line = before.after.sheet.step("y")
            if before.after.is_closed:
                side = "+" if before.is_enclosed else "-"
                line = after.sheet.derive(
                    WEB_AT[side], named=None, **before.after.sheet.of("y", "b_root")
                )
            before.sheet.alias(y_b=line)
            after.sheet.alias(y_a=line)
        for own in rows.scopes:
            own.alias(b=own.derive(WIDTH, named=_OWN_WIDTH))
            for end in "ab" if "z" in given and sheet.value("psi") != 1 else "":
                own.derive(STRESS_AT, named=TGL[f"psi_{end}"], y=own.step(f"y_{end}"), b=whole)
    return parts


def classify(sheet: Sheet, parts: list[SubPanel]) -> bool:
    """Table 6. Leaves n for the panel and each sub-panel. Returns whether w_0 has lowered it."""
    sheet.heading(_CURVES, 2)
    width = sheet.step("b")
    if sheet.has("welds") and sheet.has("w_0"):
        width = sheet.derive(NARROWEST, b_side=[each.sheet.step("b") for each in parts])
    curve = plate_curves.curve_of(sheet, width)
    welds = str(sheet.option("welds")) if sheet.has("welds") else ""
    is_lowered = curve != plate_curves.BY_WELDS.get(welds, curve)
    if welds != "edge":
        sheet.derive(plate_curves.FACTOR[curve])
        sheet.note(_FOR_BOTH)
        return is_lowered
    factor = sheet.derive(plate_curves.FACTOR[curve], named=TGL["n_loc"])
    for each in parts:
        each.sheet.alias(n=factor)
    lower = shifted(curve, 1)
    sheet.note(_ONE_LOWER(curve=CURVES[lower]), NARROWEST.citation)
    sheet.derive(plate_curves.FACTOR[lower])
    return is_lowered


def verify_subpanel(
    panel: Sheet, part: SubPanel, given: list[str], is_at_support: bool, share: Value | None
) -> Derived | None:
    """By section 16. Leaves its b_m. `share` is that of a slight σ_z."""
    own, stresses = part.sheet, list(given)
    own.heading(part.title, 2)
    if own.has_own("psi_a") and own.value("psi_a") <= 0:
        stresses.remove("z")
    elif own.has_own("psi_a"):
        own.derive(OWN_STRESS, OWN_RATIO)
    if "y" in given and panel.value("F_ratio") != 1:
        own.derive(LOAD_AT_START, OWN_LOAD, OWN_SHARE, b=panel.step("b"))
    if "tau" in given and is_at_support:
        own.derive(AT_SUPPORT)
    utilisation = plate.Field(own, Factors(own), stresses, 0).by_section_16() if stresses else None
    if "z" in stresses:
        proportions.check(own, "both-held")
    if "z" not in stresses or own.option("effective_plate") != "16.3.1":
        own.derive(APPROXIMATE)
        return utilisation
    if own.value("psi") < 0:
        own.derive(COMPRESSED_WIDTH, PARTLY_COMPRESSED, phi_B=own.step("phi_B_z"))
    else:
        own.derive(plate_curves.B_M, phi_B=own.step("phi_B_z"))
    if share:
        own.alias(b_m=own.derive(SLIGHTLY_COMPRESSED, r_z=share))
    return utilisation
