"""17.1: a stiffened panel, as a plate or as a row of columns."""

from calctrace.base import InputError, Text
from calctrace.sheets import NEAR, Duty, Sheet, Value, distinct
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.plates import (
    bent_stiffeners,
    column_method,
    plate,
    plate_curves,
    stiffened_layout,
    stiffener_rules,
    stiffener_strength,
    strength,
    struts,
)
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import ratio, stress
from platetrace.numerics import eigenvalue
from platetrace.sections.stiffeners import Stiffener

TGL = stiffened_layout.TGL.with_symbols(
    strength.TGL["sigma_eq"],
    *(stiffener_strength.TGL[name] for name in ("M_S", "A_S", "z")),
    stress(
        "sigma_M",
        "Order of the bending stress in the stiffeners",
        "Größenordnung der Biegespannung in den Steifen",
    ),
    ratio(
        "utilisation_subpanels",
        "Greatest utilisation of a sub-panel",
        "Größte Ausnutzung eines Einzelfeldes",
        "η_loc",
    ),
)

IS_SHORT = TGL.condition(
    "17.1.3",
    "is_short",
    "alpha <= 0.9",
    Text(
        "Is the panel so short that it acts as a row of columns?",
        "Ist das Feld so kurz, dass das Knickstabverfahren gilt?",
    ),
)
SLIGHT = TGL.equation("17.1.2", "r_z = sigma_z/(0.02*sigma_eq)", interpreted=True)
# Their modulus depends on r_z, so it cannot serve here.
OF_MOMENT = TGL.equation("17.1.5", "sigma_M = M_S/min(A_S[i]*z[i])", interpreted=True)
WORST_SUBPANEL = TGL.equation("17.1", "utilisation_subpanels = max(utilisation[i])")

_SUBPANELS = Text("Sub-panels", "Einzelfelder")
_GOVERNING = Text("Governing", "Maßgebend")
_WHOLE = Text("The whole panel", "Gesamtfeld")
_METHOD = Text("Method", "Verfahren")
_AS_COLUMNS = Text("The whole panel, by the column method", "Gesamtfeld, Knickstabverfahren")
_MANY = Text(
    "{count} stiffeners are in compression, which is more than 3, and $ψ$ = {psi} {sign} 0.",
    "{count} Längssteifen sind gedrückt, also mehr als 3, und $ψ$ = {psi} {sign} 0.",
)
_ASKED = Text(
    "The case asks for the column method, which is allowed.",
    "Gewählt ist das Knickstabverfahren, was zulässig ist.",
)
_NO_RESERVE = Text(
    "The post-critical reserve holds in the sub-panels only: for the whole panel, 17.1 refers to "
    "16.1 and 16.2 alone.",
    "Überkritisches Beulen gilt nur in den Einzelfeldern: Für das Gesamtfeld verweist 17.1 allein "
    "auf 16.1 und 16.2.",
)
_NEAR_SHORT = jumps.at_limit("For the choice of method, $α$", "Für die Wahl des Verfahrens: $α$")
_NEAR_BENDING = jumps.at_limit("For the choice of method, $ψ$", "Für die Wahl des Verfahrens: $ψ$")
_SLIGHT = jumps.at_onset("$σ_z$", "$σ_z$")
_NO_STRESS = Text("No stress can buckle the panel.", "Keine Spannung kann das Feld beulen.")
_WHY = {
    "17.1.2": Text(
        "At most three stiffeners are in compression, so the panel is verified as a plate as a "
        "rule.",
        "Höchstens drei Längssteifen sind gedrückt; im Regelfall wird das Feld als Platte "
        "nachgewiesen.",
    ),
    "17.1.3": Text("The column method applies.", "Es gilt das Knickstabverfahren."),
    "17.1.4": Text("Either method may be used.", "Beide Verfahren sind zulässig."),
}
_STRESSES = tuple(STRESSES.values())
OF_SUBPANELS = Duty(_SUBPANELS, WORST_SUBPANEL.citation, called_by=_STRESSES)
OF_WHOLE = Duty(_WHOLE, TGL.cite("17.1"), called_by=_STRESSES, also=(_AS_COLUMNS,))
DUTIES = strength.DUTY, OF_SUBPANELS, OF_WHOLE, stiffener_strength.DUTY, *stiffener_rules.DUTIES


def verify(sheet: Sheet, stiffeners: list[Stiffener], given: list[str]) -> list[Sheet]:
    """After plate_curves.thickness. Returns the scopes of the whole panel and its sub-panels."""
    strength.verify(sheet)
    needs_strength = stiffener_strength.is_needed(sheet)
    if not any(sheet.value(STRESSES[name]) for name in given):
        sheet.waive(OF_SUBPANELS, _NO_STRESS)
    if not (given or needs_strength):
        sheet.waive(OF_WHOLE, _NO_STRESS)
        stiffener_rules.waive(sheet)
        return [sheet]
    share = _slight_compression(sheet, stiffeners) if "z" in given else None
    sheet.heading(_SUBPANELS)
    parts = stiffened_layout.lay_out(sheet, stiffeners, given)
    has_buckle = stiffened_layout.classify(sheet, parts)
    is_at_support = len(stiffeners) > 2 and "tau" in given and sheet.is_on("inner_support")
    found = [
        stiffened_layout.verify_subpanel(sheet, each, given, is_at_support, share) for each in parts
    ]
    if utilisations := distinct(filter(None, found)):
        sheet.heading(_GOVERNING, 2)
        sheet.verify(sheet.derive(WORST_SUBPANEL, utilisation=utilisations), _SUBPANELS)
    every = struts.with_plates(sheet, stiffeners, parts, given)
    if needs_strength:
        stiffener_strength.verify(sheet, every)
    if given or sheet.has("M_S"):
        whole, as_columns = _whole_panel(sheet, every, given, share)
    if not sheet.has_own("utilisation"):
        sheet.waive(OF_WHOLE, _NO_STRESS)
    if "z" in given:
        stiffener_rules.verify(whole, every, as_columns, share, has_buckle)
    else:
        stiffener_rules.waive(sheet, with_welds=not sheet.has("a_w"))
    if sheet.has("a_w"):
        stiffener_rules.welds(sheet, every)
    return [sheet, *(each.sheet for each in parts)]


def _slight_compression(sheet: Sheet, stiffeners: list[Stiffener]) -> Value | None:
    """The share with which the panel counts as compressed, if other loads dwarf σ_z."""
    loads = [sheet.step("sigma_eq_max")] if strength.acting(sheet) else []
    if sheet.has("M_S") and sheet.value("M_S"):
        areas, heights = ([each.sheet.step(name) for each in stiffeners] for name in "Az")
        loads.append(sheet.derive(OF_MOMENT, A_S=areas, z=heights))
    if not loads:
        return None
    return jumps.onset(sheet, SLIGHT, _SLIGHT, sigma_eq=max(loads, key=lambda each: each.value))


def _whole_panel(
    sheet: Sheet, every: list[Strut], given: list[str], share: Value | None
) -> tuple[plate.Field, bool]:
    sheet.heading(_WHOLE)
    if given:
        if sheet.is_on("post_critical"):
            sheet.note(_NO_RESERVE, TGL.cite("17.1.2"))
        eigenvalue.describe_design_model(sheet)
    field = plate.Field(sheet, Factors(sheet, *struts.model(sheet, every)), given, 2)
    compressed = sum(each.is_compressed for each in every)
    as_columns = bool(compressed) and _needs_columns(sheet, compressed)
    is_bent = bent_stiffeners.is_called_for(sheet, every)
    # Bent columns in compression give the panel its results, and the straight ones stand aside.
    is_aside = is_bent and bool(compressed)
    is_deferred = as_columns or is_aside
    for name in given:
        if name != "z" or not is_deferred:
            field.alone(name)
    if is_deferred:
        ideal = field.ideal("z")
        if sheet.has("sigma_F_S"):
            plate_curves.critical(sheet, "z", TGL["sigma_zkr"], ideal, sheet.step("sigma_F"), False)
    straight = field.within("straight", "0") if is_aside else field
    if as_columns:
        straight.take_columns(
            column_method.utilisation(sheet, straight.sheet, every, field.factors)
        )
    elif is_deferred:
        straight.resist("z", ideal)
    straight.together(as_columns, share)
    utilisation = straight.utilisation(bent_stiffeners.BEFORE if is_bent and not is_aside else None)
    if is_bent:
        utilisation = bent_stiffeners.verify(field, every, utilisation, share)
    if utilisation:
        sheet.verify(utilisation, _AS_COLUMNS if as_columns else _WHOLE)
    return field, as_columns or is_bent


def _needs_columns(sheet: Sheet, compressed: int) -> bool:
    """For straight stiffeners without a moment."""
    sheet.heading(_METHOD, 2)
    if compressed <= 3:
        clause = "17.1.2"
    else:
        psi = sheet.step("psi")
        sheet.note(_MANY(count=compressed, psi=psi.amount, sign="≥" if psi.value >= 0 else "<"))
        is_crossed = abs(psi.value) <= NEAR and sheet.crosses(_NEAR_BENDING, IS_SHORT.citation)
        is_pressed = (psi.value >= 0) != is_crossed
        clause = "17.1.3" if is_pressed and jumps.decide(sheet, IS_SHORT, _NEAR_SHORT) else "17.1.4"
    sheet.note(_WHY[clause], TGL.cite(clause))
    must = clause == "17.1.3"
    # The other side of a jump is to give a value.
    if must and sheet.option("method") == "plate" and not sheet.is_other_side:
        raise InputError(
            f'method = "plate": TGL 13503/01, {clause} asks for the column method here.'
        )
    is_asked = sheet.option("method") == "column"
    if is_asked and not must:
        sheet.note(_ASKED, TGL.cite(clause))
    return is_asked or must
