"""A girder's final state under the frequent and the characteristic combination."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_2 import stress_limits
from platetrace.procedures.girder import materials
from platetrace.procedures.girder.elastic_section import ElasticSection, Steel
from platetrace.procedures.girder.service import shear_stress
from platetrace.procedures.girder.service.combinations import (
    CHARACTERISTIC,
    FREQUENT,
    Combination,
)
from platetrace.procedures.girder.staged import cracking, stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.procedures.girder.staged.symbols import GEOMETRY as OF_STAGES
from platetrace.procedures.panel import web_breathing
from platetrace.sections import web_steps
from platetrace.sections.girder import INDEX, Flange, Girder
from platetrace.standards import EN_1993_1_5

GEOMETRY = OF_STAGES.with_symbols(
    Symbol("t_i", LENGTH, "Thickness of a cover plate", "Dicke einer Lamelle")
)
# By the side, and whether it has cover plates.
OUTER_FACE = {
    ("top", False): GEOMETRY.equation("", "z_i = 0"),
    ("top", True): GEOMETRY.equation("", "z_i = -sum(t_i[i])"),
    ("bottom", False): GEOMETRY.equation("", "z_i = h"),
    ("bottom", True): GEOMETRY.equation("", "z_i = h + sum(t_i[i])"),
}
WORST = stress_limits.EN.equation("7.3", "eta_ser = max(eta_ser[i])", interpreted=True)

_FREQUENT = Text(
    "Web breathing, under the frequent combination", "Stegblechatmen unter der häufigen Kombination"
)
_CHARACTERISTIC = Text(
    "Stresses under the characteristic combination",
    "Spannungen unter der charakteristischen Kombination",
)
_STRESSES = Text("Stresses in the flanges' mid-planes", "Spannungen in den Mittelebenen der Gurte")
_GROSS = Text("Gross sections, for the axial forces", "Bruttoquerschnitte für die Normalkräfte")
_EDGES = Text("The edges of the web", "Die Stegränder")
_POINTS = Text(
    "The outer faces of the flanges, and the edges of the web",
    "Die Außenflächen der Gurte und die Stegränder",
)
_POINT = Text("Place", "Stelle")
_BOUND = Text(
    "Each place takes the greatest shear flow of the web, and the least yield strength of its "
    "parts. $η_ser$ covers the limits on $σ$ and on $τ$ alone.",
    "Jede Stelle erhält den größten Schubfluss des Steges und die kleinste Streckgrenze ihrer "
    "Teile. $η_ser$ deckt die Grenzen für $σ$ und $τ$ allein mit ab.",
)
_NOT_IN_SERVICE = Text(
    "The stresses in service include nothing of {key}.",
    "Die Spannungen im Gebrauchszustand enthalten keinen Anteil aus {key}.",
)
_BUCKLED = Text(
    "The stresses in service neglect plate buckling, though the condition of 2.2(5) is not met. "
    "They may be greater.",
    "Die Spannungen im Gebrauchszustand vernachlässigen das Plattenbeulen, obwohl die Bedingung in "
    "2.2(5) nicht erfüllt ist. Sie können größer sein.",
)
_AS_STRESSED = Text(
    "The slab counts as the stresses leave it, cracked or not, which is worse here than as the "
    "stages say.",
    "Die Platte ist nach ihrem Spannungszustand gerissen oder ungerissen angesetzt; das ist hier "
    "ungünstiger als nach den Angaben der Anteile.",
)


@dataclass(frozen=True)
class _Stressed:
    """`sheet` has the stresses of all `loads`, and `sections` what carries each."""

    girder: Girder
    sheet: Sheet
    steel: Steel
    loads: list[Stage]
    sections: list[Sheet]


def verify(girder: Girder, gross: Sheet, stages: list[Stage]) -> None:
    """Last of all, so that it has no say in which other states are printed."""
    root = girder.sheet
    kinds = (FREQUENT, _FREQUENT, _breathing), (CHARACTERISTIC, _CHARACTERISTIC, _stress_limits)
    if not (asked := [each for each in kinds if each[0].is_given(root)]):
        return
    section = ElasticSection(girder, gross)
    for combination, title, rule in asked:
        root.heading(title)
        _warn(root)
        _worse_slab(girder, gross, section, combination, stages, rule)


def _warn(root: Sheet) -> None:
    for key in ("M_z_Ed", "F_Ed"):
        if root.has(key) and root.value(key):
            root.warn(_NOT_IN_SERVICE(key=root.step(key).label))
    if (least := root.result("rho_min")) and least.value <= root.value("rho_lim"):
        root.warn(_BUCKLED, EN_1993_1_5.cite("2.3(2)"))


def _worse_slab(
    girder: Girder,
    gross: Sheet,
    section: ElasticSection,
    combination: Combination,
    stages: list[Stage],
    rule: Callable[[_Stressed], None],
) -> None:
    """As the stages describe the slab, or as this combination's stresses leave it."""
    root, slab = girder.sheet, girder.slab

    def run(sheet: Sheet, is_as_stressed: bool) -> Sheet:
        own = sheet.scope(combination.name, combination.index)
        if not own.has("z_top"):
            own.derive(*stresses.LEVELS)
        loads = _with_lines_of_action(own, gross, combination.loads(root, stages))
        if slab and is_as_stressed:
            own.note(_AS_STRESSED)
            loads, _ = cracking.as_stressed(own, slab, section.whole.sheet, loads)
        rule(_stressed(own, girder, section, loads))
        return sheet

    may_differ = any(each.acts_on == "composite" for each in stages)
    run(root, may_differ and run(root.draft(), True).is_worse_than(run(root.draft(), False)))


def _with_lines_of_action(own: Sheet, gross: Sheet, loads: list[Stage]) -> list[Stage]:
    if not any(each.gives("N_Ed") for each in loads):
        return [replace(each, gross=None) for each in loads]
    if all(each.acts_on == "steel" for each in loads):
        return [replace(each, gross=gross) for each in loads]
    with table(own, _GROSS, stresses.STAGE, "A", "z", "I") as rows:
        for each in loads:
            row = rows.add(own.scope(f"gross_{each.number}", f"gr,{each.sheet.index}"))
            stresses.section(row, gross, each)
    return [replace(each, gross=row) for each, row in zip(loads, rows.scopes, strict=True)]


def _stressed(own: Sheet, girder: Girder, section: ElasticSection, loads: list[Stage]) -> _Stressed:
    steel = section.whole
    if girder.has_holes:
        stresses.by_stage(trial := own.draft(), steel.sheet, loads, _STRESSES)
        holed = (side for side, each in girder.flanges.items() if each.holes)
        if sides := [side for side in holed if trial.value(f"sigma_{side}") < 0]:
            steel = section.net(own, sides)
    sections = stresses.by_stage(own, steel.sheet, loads, _STRESSES)
    shear_stress.torque(own, girder, loads)
    return _Stressed(girder, own, steel, loads, sections)


def _breathing(state: _Stressed) -> None:
    own, girder = state.sheet, state.girder
    with table(own, _EDGES, _POINT, "z_i", "sigma_i") as rows:
        first, last = (_at_web_edge(rows.add(_edge(own, side)), state, side) for side in INDEX)
    shear_stress.mean_flow(own, state.loads)
    shear_stress.in_plate(own, own, own.step("t_w"))
    own.alias(b=own.step("h_s"), t=own.step("t_w"))
    courses = web_steps.courses(girder.web_plates, False)
    web_breathing.verify(own, girder.stiffeners, first, last, courses)


def _stress_limits(state: _Stressed) -> None:
    own, girder = state.sheet, state.girder
    own.warn(stress_limits.RECALLED)
    shear_stress.greatest_flow(own, state.steel, state.loads, state.sections)
    own.note(_BOUND)
    with table(own, _POINTS, _POINT, "z_i", "sigma_i", "tau", "f_y", "eta_ser") as rows:
        for side, flange in girder.flanges.items():
            _in_flange(rows.add(own.scope(side, f"{INDEX[side]},f")), state, flange)
            _in_web(rows.add(_edge(own, side)), state, side)
    worst = own.derive(WORST, eta_ser=distinct([each.step("eta_ser") for each in rows.scopes]))
    own.verify(worst, stress_limits.DUTY.title)


def _edge(own: Sheet, side: str) -> Sheet:
    return own.scope(f"web_{side}", f"w,{INDEX[side]}")


def _at_web_edge(row: Sheet, state: _Stressed, side: str) -> Value:
    level = row.derive(stresses.WEB_EDGE[side], t_1=state.girder.flanges["top"].to_web)
    return stresses.at(row, state.sheet, level)


def _in_web(row: Sheet, state: _Stressed, side: str) -> None:
    stress, plate = _at_web_edge(row, state, side), row.step("f_yw")
    shear_stress.in_plate(row, state.sheet, row.step("t_w"))
    stiffeners = state.girder.carrying_stiffeners
    strengths = [plate, *(materials.of_stiffener(each, plate) for each in stiffeners)]
    row.alias(f_y=own_steel.weakest(min(strengths, key=lambda each: each.value), stiffeners))
    row.derive(stress_limits.TOGETHER, sigma_x=stress)


def _in_flange(row: Sheet, state: _Stressed, flange: Flange) -> None:
    plates = [each.sheet.step("t") for each in flange.cover_plates]
    bound = {"t_i": plates} if plates else {}
    level = row.derive(OUTER_FACE[flange.side, bool(plates)], named=None, **bound)
    stress = stresses.at(row, state.sheet, level)
    is_outstand = not (state.girder.is_box or flange.wings)
    shear_stress.in_plate(row, state.sheet, flange.sheet.step("t"), is_outstand)
    row.alias(f_y=own_steel.weakest(flange.sheet.step("f_y_pl"), flange.stiffeners))
    row.derive(stress_limits.TOGETHER, sigma_x=stress)
