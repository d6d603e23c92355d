"""A girder's flange by section 10: the panel between the webs, wings, outstands, cover plates."""

from collections.abc import Iterator
from functools import cached_property

from calctrace.base import Text
from calctrace.equations.formula import related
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
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import FLANGE, FROM_WEB_FACE, Flange
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.wings import Wing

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

    @cached_property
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
        ends = [] if is_held else state.ends
        if flange.joins_webs or (ends and state.sideways) or any(map(self._is_inwards, ends)):
            own.heading(_STRESSES)
        stresses, greatest = [self._stress(own, end) for end in ends], None
        if stresses and (ribbed or (buckles and flange.has_outstand)):
            worst = max(stresses, key=lambda each: each.value)
            greatest = state.with_sideways(own.scope("tip", "c"), worst, flange.side)
        if flange.joins_webs:
            self._between_webs(stresses)
        are_plain = [self._wing(each, greatest) for each in ribbed]
        is_plain = any(are_plain) or not ribbed or ribbed != flange.wings
        if buckles:
            self._single_plates(greatest if is_plain else None)

    def _is_inwards(self, end: Sheet) -> bool:
        """Whether its ribs lie in greater compression than its plate."""
        if not self.flange.stiffeners:
            return False
        side = self.flange.side
        in_plate = end.value(f"sigma_{side}")
        level = self._state.girder.rows[side].step("z")
        in_ribs = self._state.at(self._own.draft(), end, level).value
        return in_ribs > 0 and related(in_ribs, ">", in_plate)

    def _stress(self, own: Sheet, end: Sheet) -> Value:
        state, side = self._state, self.flange.side
        if not self._is_inwards(end):
            return end.step(f"sigma_{side}")
        own.note(_AT_CENTROID)
        level = state.girder.rows[side].step("z")
        return state.at(state.row_in(own, end, "centroid", "f"), end, level)

    def _wing(self, ribbed: Wing, stress: Value | None) -> bool:
        """Without a `stress` it does not buckle. True if it is still to be verified as bare."""
        flange, state = self.flange, self._state
        known = self._own.view(
            **self._own.own, **self._sheet.of("V_Ed", *["h"] * (flange.side == "bottom"))
        )
        plate = ribbed.plate_in(known, flange.sheet)
        plate.qualifier = self._sheet.qualifier
        about(plate, _WING(flange=FLANGE[flange.side], wing=ribbed.title))
        plate.heading(_STRESSES)
        worst = box_shear.worst_of(state.sections, state.girder.rows[flange.side].step("z"))
        self.shears.append(tau := box_shear.at_root(plate, flange, ribbed, worst))
        if not (stress and (stress.value > 0 or tau.value)):
            return False
        panel = wing.verify(plate, ribbed, stress, tau)
        self.compressed += (each.stiffener for each in panel.columns)
        return not panel.counted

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
        ribbed = varying_panel.Plate(stiffeners, [])
        self.compressed += varying_panel.buckling(plate, ribbed, ends, [], state.peaks)

    def _single_plates(self, in_outstand: Value | None) -> None:
        flange, own = self.flange, self._own
        if not (in_outstand or flange.cover_plates):
            return
        own.heading(single_plates.HEADING)
        if flange.is_riveted:
            built_up_flange.require_stocky(own, flange)
        plates = [each for part in flange.cover_plates for each in self._of_cover_plate(part)]
        if in_outstand:
            plates.insert(0, SinglePlate(own.scope("outstand", "c"), own.step("c"), in_outstand))
        if plates:
            single_plates.verify(own, plates)

    def _of_cover_plate(self, part: Part) -> Iterator[SinglePlate]:
        state, known = self._state, part.sheet
        own = self._own.scope(part.name, part.index, **known.of("t", "f_y", "epsilon"))
        level = state.girder.rows[girder_parts.names_of(self.flange, part)[0]].step("z")
        end = max(state.ends, key=lambda each: state.at(own.draft(), each, level).value)
        stress = state.with_sideways(own, state.at(own, end, level), self.flange.side)
        if stress.value > 0:
            yield SinglePlate(own.scope("inner", "in"), known.step("b_held"), stress, is_held=True)
        if stress.value > 0 and known.value("c") > 0:
            yield SinglePlate(own.scope("outstand", "c"), known.step("c"), stress)
