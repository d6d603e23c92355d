"""What holds for a girder's parts in compression, whatever the load: 8, 9.2.2, class, 2.2(5)."""

from collections.abc import Iterator
from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s8_flange_induced import flange_induced
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.procedures.girder import global_stiffness, section_class
from platetrace.procedures.girder.direct_stress import (
    DirectStress,
    is_biaxial,
    is_plastic,
    sideways_stress,
)
from platetrace.procedures.girder.effective_flange import EffectiveFlange
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import Girder
from platetrace.sections.stiffeners import Stiffener

_CLASS_AXIAL = Text("Class under axial force", "Querschnittsklasse unter Normalkraft")
_CLASS_BENT = Text("Class in bending", "Querschnittsklasse unter Biegung")
_CLASS = Text("Class at the given load", "Querschnittsklasse unter der gegebenen Last")
_HELD = Text(
    "The slab holds the top flange, and the bottom one is in tension.",
    "Die Platte hält den Obergurt, und der Untergurt steht unter Zug.",
)
_NOTHING_BUCKLES = Text(
    "The slab holds the top flange, and all else is in tension.",
    "Die Platte hält den Obergurt, und alles Übrige steht unter Zug.",
)
_IN_TENSION = Text("The whole section is in tension.", "Der ganze Querschnitt steht unter Zug.")


def verify(girder: Girder, gross: Sheet, direct: DirectStress, is_loaded: bool) -> None:
    sheet = girder.sheet
    if direct.bent.plates or (sheet.value("N_Ed") > 0 and not girder.slab):
        if girder.slab and direct.sheet.value("sigma_bottom") <= 0:
            sheet.waive(flange_induced.DUTY, _HELD)
        else:
            _flange_induced(girder, direct, is_loaded)
        torsional_buckling.of_longitudinal(sheet, _compressed(girder, gross, direct), is_loaded)
    else:
        for duty in (flange_induced.DUTY, torsional_buckling.DUTY):
            sheet.waive(duty, _NOTHING_BUCKLES if girder.slab else _IN_TENSION)
    if is_plastic(sheet):
        return
    if direct.axial:
        section_class.classify(direct.axial, _CLASS_AXIAL)
    if direct.bent.plates:
        is_together = sheet.is_on("iterate") or girder.slab
        section_class.classify(direct.bent, _CLASS if is_together else _CLASS_BENT)
    sections = direct.sections if sheet.value("N_Ed") > 0 else [direct.bent]
    if plates := [plate for each in sections for plate in each.plates]:
        global_stiffness.judge(sheet, plates)


def _flange_induced(girder: Girder, direct: DirectStress, is_loaded: bool) -> None:
    # Under an axial force either flange may be compressed, and the larger one is harder to hold.
    sheet, (first, second) = girder.sheet, direct.at_yield
    compressed = [first, *[second] * (direct.sheet.value(f"sigma_{second.flange.side}") > 0)]
    into_the_web(sheet, compressed, is_loaded)


def into_the_web(sheet: Sheet, compressed: list[EffectiveFlange], is_loaded: bool) -> None:
    """Section 8 for the flanges in compression, each with all its parts."""
    area = max((each.sheet.step("A_f") for each in compressed), key=lambda each: each.value)
    f_y = max((each.sheet.step("f_yf") for each in compressed), key=lambda each: each.value)
    flange_induced.verify(sheet.view(h_w=sheet.step("h_s"), f_yf=f_y), area, is_loaded)


def _compressed(girder: Girder, gross: Sheet, direct: DirectStress) -> list[Stiffener]:
    """The axial section has them all as columns, but bending may leave some in tension."""
    under_force = [
        each
        for part, each in (_columns(girder, direct.axial) if direct.axial else ())
        if _greatest_stress(girder, gross, direct.sheet, part) > 0
    ]
    return [*under_force, *(each for _, each in _columns(girder, direct.bent))]


def _columns(girder: Girder, section: Section) -> Iterator[tuple[str, Stiffener]]:
    """Each with the name of its row in the gross section."""
    for flange in section.flanges:
        for column in (one for panel in flange.panels for one in panel.columns):
            yield flange.flange.side, column.stiffener
    for column in section.web.columns if section.web and girder.carrying_stiffeners else ():
        yield f"stiffener_{column.stiffener.number}", _of_the_web(column.stiffener, girder.sheet)


def _of_the_web(stiffener: Stiffener, girder: Sheet) -> Stiffener:
    """The web buckles with the flange's strength, but 9.2.1(8) asks for the stiffener's own."""
    own, f_yw = stiffener.sheet, girder.step("f_yw")
    if f_yw.value <= own.value("f_y"):
        return stiffener
    return replace(stiffener, sheet=own.view(**own.own | {"f_y": f_yw}))


def _greatest_stress(girder: Girder, gross: Sheet, values: Sheet, part: str) -> float:
    """At either end of the panel, with the axial force on its effective area."""
    root, force = girder.sheet, values.value("N_Ed")
    lever = (gross.value("z") - girder.rows[part].value("z")) / gross.value("I")
    moments = [root.value(name) for name in ("M_Ed", "M_Ed_2") if root.has(name)]
    bending = max((each + force * values.value("e_N")) * lever for each in moments)
    is_off_axis = part in girder.flanges and is_biaxial(root)
    sideways = values.value("sigma_M_z") if is_off_axis else sideways_stress(girder, values)
    return force / values.value("A_eff") + bending + sideways
