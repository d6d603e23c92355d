"""A girder's flange by section 10: the panel between the webs, wings, outstands, cover plates."""

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures.girder import box_shear, built_up_flange
from platetrace.procedures.girder.reduced import single_plates, wing
from platetrace.procedures.girder.reduced.plate_stresses import Stressed
from platetrace.procedures.girder.reduced.single_plates import SinglePlate
from platetrace.procedures.girder.reduced.symbols import about, equation
from platetrace.procedures.panel import varying_panel
from platetrace.sections import girder_parts
from platetrace.sections.girder import FLANGE, FROM_WEB_FACE, Flange
from platetrace.sections.stiffeners import Stiffener, placed

PEAK_SHEAR = equation("tau_max = tau_V + v_T/t")

_STRESSES = Text("Stresses", "Spannungen")
_WING = Text("{flange}, {wing}", "{flange}, {wing}")
_AT_CENTROID = Text(
    "The ribs lie in greater compression than the plate, so the flange gets that at its centroid.",
    "Die Steifen sind stärker gedrückt als das Blech; der Gurt erhält daher die Spannung in seinem "
    "Schwerpunkt.",
)
_MEAN_AND_PEAK = Text(
    "The whole panel takes the mean shear stress. Its sub-panels and yield take that at the web.",
    "Das Gesamtfeld erhält die mittlere Schubspannung, seine Einzelfelder und das Fließen die am "
    "Steg.",
)


class StressedFlange:
    """`shears` are the stresses at the web: that of the panel, and that of each wing."""

    def __init__(self, sheet: Sheet, state: Stressed, flange: Flange) -> None:
        self._state, self.flange, self.shears = state, flange, list[Value]()
        self._sheet = sheet
        self._own = own = about(flange.scope_in(sheet), FLANGE[flange.side])
        own.alias(f_yw=own.step("f_y"), **state.plane)
        # 9.2.2(2) allows discontinuous stiffeners in webs only.
        own.choose(continuous=True)
        self.compressed: list[Stiffener] = []

    @property
    def is_compressed(self) -> bool:
        state, side = self._state, self.flange.side
        sideways = state.sideways[side].value if state.sideways else 0.0
        return any(self._stress(self._own.draft(), end).value + sideways > 0 for end in state.ends)

    def verify(self, is_held: bool) -> None:
        """One that `is_held` does not buckle, and gets only its shear stresses."""
        flange, own, state = self.flange, self._own, self._state
        ribbed = [each for each in flange.wings if each.stiffeners]
        buckles = self.is_compressed and not is_held
        in_shear = any(self._sheet.has(key) and self._sheet.value(key) for key in ("V_Ed", "T_Ed"))
        if not (buckles or (in_shear and (flange.joins_webs or ribbed))):
            return
        own.heading(_STRESSES)
        stresses = [] if is_held else [self._stress(own, end) for end in state.ends]
        if flange.joins_webs:
            self._between_webs(stresses)
        greatest = None
        if stresses and (flange.has_outstand or flange.cover_plates):
            tip = own.scope("tip", "c")
            greatest = state.with_sideways(tip, max(stresses, key=lambda it: it.value), flange.side)
        is_plain = not ribbed or ribbed != flange.wings
        for each in ribbed:
            plate = each.plate_in(own.view(**own.own, **self._sheet.of("V_Ed", "h")), flange.sheet)
            plate.qualifier = self._sheet.qualifier
            about(plate, _WING(flange=FLANGE[flange.side], wing=each.title))
            plate.heading(_STRESSES)
            worst = box_shear.worst_of(state.sections, state.girder.rows[flange.side].step("z"))
            self.shears.append(tau := box_shear.at_root(plate, flange, each, worst))
            if greatest and (buckles or tau.value):
                panel = wing.verify(plate, each, greatest, tau)
                is_plain |= not panel.counted
                self.compressed += (one.stiffener for one in panel.columns)
        if buckles and greatest:
            self._single_plates(greatest, is_plain and flange.has_outstand)

    def _stress(self, own: Sheet, end: Sheet) -> Value:
        state, side = self._state, self.flange.side
        row = state.row_in(own, end, "centroid", "f")
        in_plate, level = state.at(row, end, side), state.girder.rows[side].step("z")
        if (
            self.flange.stiffeners
            and state.at(row.draft(), end, level).value > max(0, in_plate.value) + 1e-9
        ):
            own.note(_AT_CENTROID)
            return state.at(row, end, level)
        return in_plate

    def _between_webs(self, stresses: list[Value]) -> None:
        flange, state = self.flange, self._state
        shear = self._own.scope("shear", "V", **self._own.own, **self._sheet.of("V_Ed", "v_T"))
        box_shear.in_flange(shear, state.girder, state.sections, flange)
        self.shears.append(peak := shear.derive(PEAK_SHEAR))
        if not stresses:
            return
        plate, mean = self._own.scope("panel", "p", tau_max=peak), shear.step("tau_Ed")
        if peak.value:
            plate.note(_MEAN_AND_PEAK, box_shear.TAU_ED.citation)
            shear_web.limit_eta(plate)
        ends = []
        for end, stress in zip(state.ends, stresses, strict=True):
            stress = state.with_sideways(state.row_in(plate, end, "edge", ""), stress, "web")
            ends.append(Stresses(stress, stress, mean))
        if not (mean.value or any(each.top.value > 0 for each in ends)):
            return
        stiffeners = placed(plate, flange.inner, FROM_WEB_FACE)
        if ends[1:]:
            sections_along.locate(plate, stiffeners)
        self.compressed += varying_panel.buckling(
            plate, varying_panel.Plate(stiffeners, []), ends, []
        )

    def _single_plates(self, greatest: Value, has_outstand: bool) -> None:
        flange, own, state = self.flange, self._own, self._state
        if not (has_outstand or flange.cover_plates):
            return
        own.heading(single_plates.HEADING)
        if flange.is_riveted:
            built_up_flange.require_stocky(own, flange)
        plates = [SinglePlate(own.scope("outstand", "c"), own.step("c"), greatest)] * has_outstand
        for part in flange.cover_plates:
            cover = own.scope(part.name, part.index, **part.sheet.of("t", "f_y", "epsilon"))
            level = state.girder.rows[girder_parts.names_of(flange, part)[0]].step("z")
            end = max(state.ends, key=lambda each: state.at(cover.draft(), each, level).value)
            stress = state.with_sideways(cover, state.at(cover, end, level), flange.side)
            if stress.value > 0:
                plates.append(
                    SinglePlate(cover.scope("inner", "in"), part.sheet.step("b_held"), stress, True)
                )
            if stress.value > 0 and part.sheet.value("c") > 0:
                plates.append(
                    SinglePlate(cover.scope("outstand", "c"), part.sheet.step("c"), stress)
                )
        if plates:
            single_plates.verify(own, plates)
