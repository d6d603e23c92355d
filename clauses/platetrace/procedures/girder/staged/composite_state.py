"""4.4(3), Note: the stresses of all stages so far, added up on one effective web."""

from collections.abc import Callable

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Duty, Sheet, Value, table
from platetrace.codes.en1993_1_5.s4_direct_stress import hybrid, resistance
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder import built_up_flange, effective_section, section_values
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.effective_flange import Flanges
from platetrace.procedures.girder.effective_section import Section, State
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.sections.girder import FLANGE, SIDES, Fibre, Girder, Side, other

EN = STAGED.with_symbols(
    Symbol("z_w", LENGTH, "Place of the web's edge", "Lage des Stegrandes"),
    Symbol("eta_i", NUMBER, "Utilisation of the fibre", "Ausnutzung der Faser", NOT_NEGATIVE, "η"),
)


def _equation(clause: str, written: str) -> Equation:
    return EN.equation(clause, written, interpreted=True)


ETA_1 = _equation("4.6(1)", "eta_1 = max(abs(sigma_top), abs(sigma_bottom))/(f_y/gamma_M0)")
OF_FIBRE = _equation("4.6(1)", "eta_i = abs(sigma_i)/(f_y/gamma_M0)")
WORST = _equation("4.6(1)", "eta_1 = max(eta_i[i])")
LOWER_EDGE = _equation("4.6(1)", "z_w = t_1 + h_w")
W_EFF = _equation("4.3(4) and (5)", "W_eff = I/max(abs(z - z_top), z_bottom - z)")

_HEADING = Text("Effective section under all stages", "Effektiver Querschnitt unter allen Anteilen")
_METHOD = Text(
    "The stages' stresses on the effective flanges and the gross web give one $ψ$, and so one "
    "effective web for all stages.",
    "Die Spannungen aller Anteile an den effektiven Gurten mit dem Bruttosteg ergeben ein $ψ$ und "
    "damit einen wirksamen Steg für alle Anteile.",
)
_NOT_HELD = Text(
    "The slab is narrower than the top flange, so it is not taken to keep that from buckling.",
    "Die Platte ist schmaler als der Obergurt; dessen Beulen gilt daher nicht als verhindert.",
)
_STUDS = Duty(
    Text(
        "Buckling of the top flange between its studs", "Beulen des Obergurtes zwischen den Dübeln"
    ),
    materials.EN.cite(""),
)
_CLOSE_ENOUGH = Text(
    "Without them it would lose area, so they must stand close enough over its whole width.",
    "Ohne sie wäre er nicht voll wirksam; sie müssen über seine ganze Breite eng genug stehen.",
)
# The share that a flange keeps on its own, above which the studs hardly matter.
_STOCKY = 0.98
_FIRST = Text("Stresses with the gross web", "Spannungen mit dem Bruttosteg")
_ON_GROSS = Text("Stresses on the gross section", "Spannungen am Bruttoquerschnitt")
_FINAL = Text("Stresses on the effective section", "Spannungen am effektiven Querschnitt")
_VERIFICATION = Text("Verification of direct stress", "Nachweis der Längsspannungen")
_FIBRES = Text("The fibres that can yield first", "Die Fasern, die zuerst fließen können")
_ELASTIC_WEB = Text(
    "Once the slab is hard, the web of a hybrid girder is kept elastic.",
    "Nach dem Erhärten der Platte bleibt der Steg eines Hybridträgers rechnerisch elastisch.",
)
_NO_CONCRETE = Text("No stage acts on the concrete.", "Kein Anteil wirkt auf den Beton.")
_NO_BARS = Text("The slab has no reinforcement.", "Die Platte hat keine Bewehrung.")
_AT_YIELD = Text("{flange} at yield", "{flange} bei Erreichen der Streckgrenze")


def verify(
    girder: Girder,
    gross: Sheet,
    stages: list[Stage],
    draw: Callable[[Sheet, Section, list[Sheet]], None] | None = None,
) -> DirectStress:
    """The girder's sheet has the sums of the forces."""
    sheet = girder.sheet.view()
    sheet.heading(_HEADING)
    sheet.note(_METHOD, EN.cite("4.4(3), Note"))
    compressed = _compressed(sheet, girder, gross, stages)
    if holds_top(sheet, girder, "top" in compressed):
        compressed.discard("top")
    state = State(sheet, girder, "top", "steel")
    flanges = state.flanges("top" in compressed, "bottom" in compressed, sheet.has("L_e"))
    count = sheet.step("n_w")
    whole = gross if _are_whole(flanges) else state.with_gross_web(flanges, count, count)
    sheet.heading(_FIRST, 2)
    before = sheet.scope("gross_web", "I")
    stresses.by_stage(before, whole, stages, _FIRST)
    first: Side = "top" if before.value("sigma_top") >= before.value("sigma_bottom") else "bottom"
    panel = state.web_under(
        first, *(before.step(f"sigma_{side}") for side in (first, other(first)))
    )
    steel = state.less_losses(whole, panel, count, count) if panel else whole
    stretched = (girder.flanges[side] for side in SIDES if before.value(f"sigma_{side}") < 0)
    steel = state.less_holes(steel, *stretched)
    sheet.heading(_FINAL, 2)
    rows = stresses.by_stage(sheet, steel, stages, _FINAL, with_slab=True)
    ordered = flanges if first == "top" else flanges[::-1]
    section = Section(sheet, ordered, panel, steel, "top")
    if draw:
        draw(sheet, section, rows)
    sheet.heading(_VERIFICATION)
    eta_1 = _of_steel(sheet, girder)
    of_slab(sheet, girder)
    at_yield = _at_yield(sheet, girder, flanges)
    if shear_interaction.method(sheet).is_elastic:
        _greatest_modulus(sheet, rows)
    if whole is not gross and any(each.size("f_yk_St") for each in girder.all_stiffeners):
        before = sheet.scope("on_gross", "gr")
        sheet.heading(_ON_GROSS, 2)
        stresses.by_stage(before, gross, stages, _ON_GROSS)
    return DirectStress(sheet, None, section, eta_1, sheet, at_yield, at_yield, sheet, rows, before)


def _compressed(sheet: Sheet, girder: Girder, gross: Sheet, stages: list[Stage]) -> set[Side]:
    """The flanges that are, be it only once shear lag has moved the neutral axis."""
    trials = [sheet.draft()]
    stresses.by_stage(trials[0], gross, stages, _FIRST)
    if sheet.has("L_e"):
        trials.append(trial := sheet.draft())
        state, count = State(trial, girder, "top", "steel"), sheet.step("n_w")
        lagging = state.with_gross_web(state.flanges(False, False, True), count, count)
        stresses.by_stage(trial, lagging, stages, _FIRST)
    return {side for side in SIDES for each in trials if each.value(f"sigma_{side}") > 0}


def holds_top(sheet: Sheet, girder: Girder, is_compressed: bool) -> bool:
    """Whether a slab keeps the top flange from buckling. The sheet says what that needs."""
    if not girder.slab:
        return False
    if not _is_held(girder):
        sheet.warn(_NOT_HELD)
    elif is_compressed:
        _tell_of_studs(sheet, girder)
    return _is_held(girder)


def _is_held(girder: Girder) -> bool:
    """Whether the slab covers the top flange."""
    assert girder.slab
    top = girder.flanges["top"].sheet
    return girder.slab.value("b") >= top.value("b_f") * (2 if top.has_own("n_f") else 1)


def _tell_of_studs(sheet: Sheet, girder: Girder) -> None:
    """A compressed flange that would buckle without them needs them close enough."""
    flange = girder.flanges["top"]
    free = effective_section.flange_of(flange.scope_in(sheet.draft()), flange, True, False)
    if free.sheet.value("A_f") < _STOCKY * flange.sheet.value("A_f"):
        sheet.leave_out(_STUDS, why=_CLOSE_ENOUGH)


def _are_whole(flanges: Flanges) -> bool:
    pairs = [(each.sheet, each.flange.sheet, "A_f") for each in flanges]
    for each in flanges:
        own = zip(each.parts, each.flange.parts, strict=True)
        pairs += ((left.sheet, gross.sheet, "A") for left, gross in own)
    return all(left.value(name) >= (1 - 1e-12) * gross.value(name) for left, gross, name in pairs)


def _of_steel(sheet: Sheet, girder: Girder) -> Value:
    if not (girder.fibres or hybrid.is_hybrid(sheet)):
        eta_1 = sheet.derive(ETA_1, f_y=sheet.step("f_yf"))
        sheet.verify(eta_1, resistance.TITLE)
        return eta_1
    fibres = girder.fibres or [Fibre.of(each) for each in girder.flanges.values()]
    places: dict[Fibre, Value | None] = {
        each: None if each.name in SIDES else girder.rows[each.name].step("z") for each in fibres
    }
    if hybrid.is_hybrid(sheet):
        sheet.note(_ELASTIC_WEB, EN.cite("4.3(6)"))
        upper, f_yw = girder.flanges["top"].to_web, sheet.step("f_yw")
        places[Fibre("web_top", "w,top", f_yw)] = upper
        places[Fibre("web_bottom", "w,bot", f_yw)] = sheet.derive(LOWER_EDGE, t_1=upper)
    with table(sheet, _FIBRES, section_values.PART, "sigma_i", "f_y", "eta_i") as rows:
        for (name, index, f_y), z in places.items():
            row = rows.add(sheet.scope(f"yield_{name}", index, f_y=f_y))
            row.alias(sigma_i=stresses.at(row, sheet, z) if z else sheet.step(f"sigma_{name}"))
            row.derive(OF_FIBRE)
    eta_1 = sheet.derive(WORST, eta_i=[each.step("eta_i") for each in rows.scopes])
    sheet.verify(eta_1, resistance.TITLE)
    return eta_1


def of_slab(sheet: Sheet, girder: Girder) -> None:
    assert girder.slab
    if sheet.has_own("sigma_ct"):
        materials.verify_concrete(sheet, girder.slab.step("f_cd"))
    else:
        sheet.waive(materials.CONCRETE, _NO_CONCRETE)
    if sheet.has_own("sigma_s"):
        materials.verify_bars(sheet, girder.slab.step("f_sd"))
    else:
        sheet.waive(materials.BARS, _NO_BARS)


def _at_yield(sheet: Sheet, girder: Girder, flanges: Flanges) -> Flanges:
    """The bottom flange first. The total moment may compress a flange though the stages do not."""
    found, is_hogging = dict(zip(SIDES, flanges, strict=True)), sheet.value("M_Ed") <= 0
    side: Side = "bottom" if is_hogging else "top"
    each = found[side]
    if (is_hogging or not _is_held(girder)) and not (each.outstand or each.panels):
        sheet.heading(_AT_YIELD(flange=FLANGE[side]), 2)
        own = each.flange.scope_in(sheet.scope("at_yield", "Y"))
        found[side] = effective_section.flange_of(own, each.flange, True, sheet.has("L_e"))
    top, bottom = found.values()
    is_net = not is_hogging or sheet.value("sigma_bottom") < 0
    return built_up_flange.as_whole(bottom, is_net), built_up_flange.as_whole(top, True)


def _greatest_modulus(sheet: Sheet, rows: list[Sheet]) -> None:
    """For Anhang B, where it gives the flanges the least share."""
    stiffest = max(rows, key=lambda each: each.draft().derive(W_EFF).value)
    sheet.derive(W_EFF, named=None, **stiffest.of("I", "z"))
    sheet.alias(f_y=sheet.step("f_y_ref"))
