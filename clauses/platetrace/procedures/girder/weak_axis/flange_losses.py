"""What a flange loses under M_z,Ed. Each plate buckles first, and adds its rows to a table later.

A plate that stays whole under uniform compression does so under a gradient, and is passed over.
"""

from collections.abc import Callable, Iterator
from functools import partial

from calctrace.base import Text
from calctrace.equations.formula import related
from calctrace.sheets import Rows, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import single_plate
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.procedures.girder.deck.effective_wings import EffectiveWing
from platetrace.procedures.girder.effective_flange import OUTSTAND, PANEL, EffectiveFlange
from platetrace.procedures.girder.weak_axis.symbols import equation
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.procedures.panel.stiffened_panel import effective_panel
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import FLANGE, FROM_WEB_FACE
from platetrace.sections.stiffeners import Stiffener, placed

# Adds rows with A, z and any I_0 in the part's scope of a table, and yields them.
Loss = Callable[[Rows, Sheet], Iterator[Sheet]]

PSI_OF_OUTSTAND = equation("psi = 1 - 2*c/b", "4.4(3)")
PSI_BETWEEN = equation("psi = (e_z_M - b/2)/(e_z_M + b/2)", "4.4(3)")
PSI_OF_MIDDLE = equation("psi = -1", "4.4(3)")
# Not from s, as a trapezoid has an s of its own.
FROM_OTHER_WEB = equation("y_e = b_clear + t_w/2 - y")
LOST = equation("A = -A_lost")
STRIP = equation("I_0 = A*w**2/12")
AT_THE_EDGE = equation("z = (b - w)/2")
IN_PANEL = equation("z = b/2 - y_m")
WING_PLATE = equation("A_out_p = A_out - rho_c*A_sl_eff")
OF_WING = equation("w = b_out - A_out_p/t")
IN_WING = equation("z = b_f/2 - c + y_m")
NEGLECTED_RIB = {False: equation("z = abs(y)"), True: equation("z = abs(y - s/2)")}
OWN_WIDTH = equation("w_0 = sum(b_c[i] - b_eff[i])")
KEPT = equation("k_z = 1 + 2*sum(A[i])/A_f", at_least="0")
RIDING = {
    False: equation("w = (1 - k_z)*b/2"),
    True: equation("w = w_0 + (1 - k_z)*max(0, b/2 - w_0)"),
}

_OF = Text("{flange}: {part}", "{flange}: {part}")
_WING = Text(
    "On the safe side, the compressed wing loses as much as under uniform compression, and its "
    "plate does so at the free edge.",
    "Auf der sicheren Seite verliert der gedrückte Kragarm so viel wie bei reinem Druck, und zwar "
    "sein Blech am freien Rand.",
)
_RIDES = Text(
    "Besides its own buckling, a cover plate's compressed half loses the same share as that of its "
    "flange. On the safe side, all of it is lost at the edge.",
    "Außer durch eigenes Beulen verliert die gedrückte Hälfte einer Lamelle denselben Anteil wie "
    "die ihres Gurtes. Auf der sicheren Seite fällt alles am Rand aus.",
)


def outside(own: Sheet, uniform: EffectiveFlange) -> Iterator[Loss]:
    """The compressed outstand or wing. `own` comes from `Flange.scope_in`."""
    heading = OUTSTAND(flange=FLANGE[uniform.flange.side])
    wing = min(uniform.wings, key=lambda each: each.sheet.value("A_out"), default=None)
    if wing and wing.panel:
        if is_reduced(wing.panel):
            own.heading(heading, 2)
            own.note(_WING)
            own.derive(WING_PLATE, named=None, **wing.sheet.of("A_out", "rho_c", "A_sl_eff"))
            yield partial(_of_wing, own, wing.panel)
    elif uniform.outstand and _has_hole(uniform.outstand):
        own.heading(heading, 2)
        if _has_hole(plate := _outstand(own, own.step("b_f"), own.step("c"))):
            yield partial(_of_outstand, own, plate)
    if wing and len(wing.counted) < len(wing.wing.stiffeners):
        yield partial(_of_neglected_ribs, own, wing)


def between_webs(
    own: Sheet, uniform: EffectiveFlange, shift: Value | None, is_turned: bool
) -> Iterator[Loss]:
    """As a web in bending. If it `is_turned`, the compressed web is that at y = s."""
    if not (uniform.panel and is_reduced(uniform.panel)):
        return
    own.heading(PANEL(flange=FLANGE[uniform.flange.side]), 2)
    plate = own.scope("panel", "pz")
    _stress_ratio(plate, own.step("b"), shift)
    ribs = placed(plate, uniform.flange.inner, FROM_OTHER_WEB if is_turned else FROM_WEB_FACE)
    if is_reduced(panel := effective_panel(plate, ribs, 3)):
        yield partial(_of_panel, panel)


def cover_plates(
    own: Sheet, uniform: EffectiveFlange, shift: Value | None, beneath: list[Sheet] | None
) -> Iterator[Loss]:
    """If the flange loses area, `beneath` has its rows by the time that these are added."""
    is_explained = False
    for part, kept in zip(uniform.flange.parts, uniform.parts, strict=True):
        if part.kind != "plate":
            continue
        # Its own plates under uniform compression, by whether they are held along both edges.
        slender = {
            is_held
            for _, plate, is_held in uniform.of_parts
            if plate.prefix.startswith(kept.sheet.prefix) and _has_hole(plate)
        }
        holed = [
            each for each in _own_plates(own, uniform, part, slender, shift) if _has_hole(each)
        ]
        if holed or beneath is not None:
            if not is_explained:
                own.note(_RIDES)
            is_explained = True
            yield partial(_of_cover_plate, own, part, holed, beneath)


def is_reduced(panel: Panel) -> bool:
    return panel.loses_area or panel.counted != panel.stiffeners


def stiffener_rows(rows: Rows, sheet: Sheet, panel: Panel) -> Iterator[tuple[Stiffener, Sheet]]:
    """Each with y_m and A_lost. One that does not count is lost altogether."""
    in_columns = (each.stiffener for each in panel.columns)
    for each, row in zip(in_columns, panel_losses.of_stiffeners(rows, sheet, panel), strict=True):
        yield each, row
    for each in panel.stiffeners:
        if each not in panel.counted:
            yield each, _whole_rib(rows, sheet, each, y_m=each.sheet.step("y"))


def _has_hole(plate: Sheet) -> bool:
    return related(plate.value("b_eff"), "<", plate.value("b_c"))


def _outstand(own: Sheet, width: Value, c: Value) -> Sheet:
    plate = own.scope("outstand", "cz", b_bar=c)
    plate.derive(PSI_OF_OUTSTAND, b=width, c=c)
    single_plate.effective_widths(plate, FREE_EDGE)
    return plate


def _stress_ratio(plate: Sheet, width: Value, shift: Value | None) -> None:
    if shift:
        plate.derive(PSI_BETWEEN, e_z_M=shift, b=width)
    else:
        plate.derive(PSI_OF_MIDDLE)


def _own_plates(
    flange: Sheet, uniform: EffectiveFlange, part: Part, slender: set[bool], shift: Value | None
) -> Iterator[Sheet]:
    gross = part.sheet
    own = flange.scope(part.name, part.index, **gross.of("t", "f_y", "epsilon"))
    if slender:
        own.heading(_OF(flange=FLANGE[uniform.flange.side], part=part.title), 2)
    if True in slender:
        held = own.scope("inner", "inz", b_bar=gross.step("b_held"))
        _stress_ratio(held, gross.step("b_held"), shift)
        single_plate.effective_widths(held, INTERNAL)
        yield held
    if False in slender:
        yield _outstand(own, gross.step("b"), gross.step("c"))


def _at_the_edge(row: Sheet, width: Value, t: Value) -> Sheet:
    row.derive(panel_losses.HOLE_AREA, LOST, AT_THE_EDGE, STRIP, b=width, t=t)
    return row


def _whole_rib(rows: Rows, sheet: Sheet, rib: Stiffener, **known: Value) -> Sheet:
    name, index = f"stiffener_{rib.number}", f"st{rib.number}"
    return rows.add(sheet.scope(name, index, A_lost=rib.sheet.step("A"), **known))


def _of_outstand(own: Sheet, plate: Sheet, rows: Rows, sheet: Sheet) -> Iterator[Sheet]:
    row = rows.add(sheet.scope("outstand", "c"))
    row.derive(panel_losses.HOLE, named=None, **plate.of("b_c", "b_eff"))
    yield _at_the_edge(row, own.step("b_f"), own.step("t"))


def _of_wing(own: Sheet, panel: Panel, rows: Rows, sheet: Sheet) -> Iterator[Sheet]:
    row = rows.add(sheet.scope("wing", "K"))
    row.derive(OF_WING, named=None, **own.of("b_out", "A_out_p", "t"))
    yield _at_the_edge(row, own.step("b_f"), own.step("t"))
    for row in panel_losses.of_stiffeners(rows, sheet, panel):
        row.derive(LOST, IN_WING, named=None, **own.of("b_f", "c"))
        yield row


def _of_neglected_ribs(
    own: Sheet, wing: EffectiveWing, rows: Rows, sheet: Sheet
) -> Iterator[Sheet]:
    counted, is_box = {each.number for each in wing.counted}, own.has_own("s")
    for each in wing.wing.stiffeners:
        if each.number not in counted:
            row, known = _whole_rib(rows, sheet, each), own.of(*["s"] * is_box)
            row.derive(LOST, NEGLECTED_RIB[is_box], named=None, y=each.sheet.step("y"), **known)
            yield row


def _of_panel(panel: Panel, rows: Rows, sheet: Sheet) -> Iterator[Sheet]:
    width = panel.sheet.step("b")
    for row in panel_losses.of_plate(rows, sheet, panel):
        row.derive(LOST, IN_PANEL, STRIP, b=width)
        yield row
    for _, row in stiffener_rows(rows, sheet, panel):
        row.derive(LOST, IN_PANEL, b=width)
        yield row


def _of_cover_plate(
    flange: Sheet,
    part: Part,
    holed: list[Sheet],
    beneath: list[Sheet] | None,
    rows: Rows,
    sheet: Sheet,
) -> Iterator[Sheet]:
    row, width = rows.add(sheet.scope(part.name, part.index)), part.sheet.step("b")
    if holed:
        widths = {name: [each.step(name) for each in holed] for name in ("b_c", "b_eff")}
        lost = row.derive(OWN_WIDTH, named=None, **widths)
    if beneath is not None:
        # The rows of the cover plates before it are no part of A_f.
        areas = [each.step("A") for each in beneath if ".plate_" not in each.prefix]
        row.derive(KEPT, A=areas, A_f=flange.step("A_f"))
        row.derive(RIDING[bool(holed)], b=width)
    else:
        row.alias(w=lost)
    yield _at_the_edge(row, width, part.sheet.step("t"))
