"""4.4 from first step to last, for a plate that is part of a panel or a section."""

from calctrace.base import LENGTH, NUMBER, Range, Symbol, Text
from calctrace.equations.formula import related
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import below_yield, effective_width, interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol("b_cut", LENGTH, "Width up to where $ψ$ = −3", "Breite bis zu $ψ$ = −3", shown="b̄_cut"),
    Symbol("psi_cut", NUMBER, "Least stress ratio", "Kleinstes Spannungsverhältnis", Range(-3, 1)),
)

CUT_OFF = EN.equation("Table 4.1", "b_cut = 4*b_bar/(1 - psi)", interpreted=True)
LEAST_PSI = EN.equation("Table 4.1", "psi_cut = -3", interpreted=True)

_BEYOND_TABLE = Text(
    "Table 4.1 ends at $ψ$ = −3, so the plate is cut off there. Its compression zone stays the "
    "same.",
    "Tabelle 4.1 endet bei $ψ$ = −3; das Blech wird dort abgeschnitten. Seine Druckzone bleibt "
    "gleich.",
)
_SHORT = Text(
    "The plate is so short that it may buckle like a column.",
    "Das Blech ist so kurz, dass es sich knickstabähnlich verhalten kann.",
)


def effective_widths(sheet: Sheet, support: str) -> Value:
    """From b_bar, t and psi, at the stress that the scope holds or else at yield.

    Returns the final reduction factor.
    """
    factor = reduction(sheet, support)
    effective_width.widths(sheet, support, factor)
    return factor


def reduction(sheet: Sheet, support: str) -> Value:
    if related(sheet.value("psi"), "<", -3):
        sheet.note(_BEYOND_TABLE, LEAST_PSI.citation)
        sheet.alias(b_bar=sheet.derive(CUT_OFF), psi=sheet.derive(LEAST_PSI))
    effective_width.slenderness(sheet, support)
    if sheet.has("sigma_com_Ed_ser"):
        factor = below_yield.reduce_in_service(sheet, support)
    elif sheet.has("sigma_com_Ed"):
        factor = below_yield.reduce(sheet, support)
    else:
        factor = sheet.derive(effective_width.curve(support))
    if _is_short(sheet):
        sheet.note(_SHORT, EN.cite("4.4(6)"))
        # A sub-panel shares its number with a column, whose values have the same letters.
        local = sheet.reindexed("loc") if sheet.has_own("y_a") else sheet
        interaction.weigh_unstiffened(local)
        factor = local.derive(interaction.RHO_C)
    return factor


def _is_short(sheet: Sheet) -> bool:
    """Otherwise σ_cr,p is at least twice σ_cr,c, so that ξ = 1."""
    if not sheet.has("a"):
        return False
    aspect = sheet.value("a") / sheet.value("b_bar")
    return aspect < 1 or sheet.value("k_sigma") * aspect**2 < 2
