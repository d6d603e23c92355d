"""Where a girder's flange loses by buckling: from and to, in mm from the middle of its plate."""

from calctrace.drawing.canvas import Canvas
from calctrace.drawing.dimensions import Span
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, SUPPORTED_EDGE
from platetrace.figures import losses
from platetrace.figures.sketches.steel import Share
from platetrace.procedures.girder.effective_flange import EffectiveFlange
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.flange_parts import Part
from platetrace.sections.wings import Hand

SENSES: dict[Hand, int] = {"left": -1, "right": 1}


def of_plate(effective: EffectiveFlange, shift: float) -> tuple[list[Share], list[Share]]:
    """What is lost, and what ρ_c reduces. The panel between the webs begins at `shift`."""
    panel, own = effective.panel, effective.flange.sheet
    lost, reduced = losses.lost_in_panel(panel, shift), losses.reduced_in_panel(panel, shift)
    half = own.value("b_f") / 2
    ribbed = {hand: each.panel for each in effective.wings for hand in each.wing.hands}
    for hand, sense in SENSES.items():
        if wing := ribbed.get(hand):
            root = half - own.value("c")
            for spans, more in zip((lost, reduced), _of_wing(wing), strict=True):
                spans += (_turned(root + start, root + end, sense) for start, end in more)
        elif effective.outstand:
            lost.append(_turned(half - _gap(effective.outstand), half, sense))
    return lost, reduced


def of_cover_plate(effective: EffectiveFlange, part: Part) -> list[Share]:
    """By its own buckling, without the share that the flange plate loses."""
    (own,) = (each.sheet for each in effective.parts if each.name == part.name)
    half, lost = part.sheet.value("b") / 2, []
    for _, plate, is_held in effective.of_parts:
        if plate.prefix.startswith(own.prefix):
            gap = _gap(plate)
            tips = [_turned(half - gap, half, sense) for sense in (-1, 1)]
            lost += [(-gap / 2, gap / 2)] if is_held else tips
    return lost


def widths_of_wing(canvas: Canvas, wing: Panel, place: losses.Place) -> list[Span]:
    return [
        span
        for each, support in _plates(wing)
        if _gap(each) >= 0.5
        for span in losses.widths_of_plate(canvas, each, support, place)
    ]


def _gap(plate: Sheet) -> float:
    return plate.value("b_c") - plate.value("b_eff")


def _turned(start: float, end: float, sense: int) -> Share:
    return (start, end) if sense > 0 else (-end, -start)


def _is_as_outstand(wing: Panel) -> bool:
    """Its plate keeps what it would without ribs."""
    return wing.sheet.has_own("b_eff")


def _plates(wing: Panel) -> list[tuple[Sheet, str]]:
    if _is_as_outstand(wing):
        return []
    return [(each.sheet, INTERNAL if each.after else SUPPORTED_EDGE) for each in wing.subpanels]


def _of_wing(wing: Panel) -> tuple[list[Share], list[Share]]:
    """From its root."""
    value = wing.sheet.value
    if _is_as_outstand(wing):
        return [(value("b_eff"), value("b"))], []
    lost = [losses.lost_in_plate(*each) for each in _plates(wing)]
    if not losses.reduced_columns(wing):
        return lost, []
    # All buckles with the ribs but the edge part, and of that what the web does not hold.
    edge, gap_end = lost[0]
    held = (value("b_edge_eff") - value("rho_c") * edge) / (1 - value("rho_c"))
    return lost, [*[(held, edge)] * (edge - held > 0.5), (gap_end, value("b"))]
