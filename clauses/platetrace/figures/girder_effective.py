"""A girder's effective sections, with their widths and stresses."""

from collections.abc import Iterator

from calctrace.base import Language, Text
from calctrace.drawing.dimensions import Span, chain, figure, named
from calctrace.drawing.view import View, beside, fitted, stacked, titled
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE
from platetrace.figures import flange_losses, losses
from platetrace.figures.girder_steel import OUTSIDE, Steel, width_of
from platetrace.figures.sketches import steel
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.girder import SIDES, Girder, Side
from platetrace.sections.outline import INWARDS, Frame
from platetrace.sections.wings import Hand

_CAPTION = Text(
    "The effective section and the stresses in the flanges' mid-planes, compression positive. "
    "Shear lag counts, but is not drawn. {share}{order}{rest}",
    "Effektiver Querschnitt und Spannungen in den Gurtmittelebenen, Druck positiv. "
    "Schubverzerrungen sind eingerechnet, aber nicht gezeichnet. {share}{order}{rest}",
)
_SHARE = Text("Nor is a cover plate's factor $k_f$. ", "Das gilt auch für $k_f$ der Lamellen. ")
_FROM_BELOW = Text(
    "$z_prime$ and the web's sub-panels count from the underside. ",
    "$z_prime$ und die Einzelfelder des Steges zählen ab Unterkante. ",
)
_WEB_FROM_BELOW = Text(
    "The web's sub-panels count from the underside, but $z$ from the top. ",
    "Die Einzelfelder des Steges zählen ab Unterkante, $z$ aber ab Oberkante. ",
)
_AXIAL = Text("For $N$", "Für $N$")
_BENT = Text("For $M$", "Für $M$")
_TOGETHER = Text("For $N$ and $M$", "Für $N$ und $M$")
_HOLES = Text("holes, $d$ = {d}", "Löcher, $d$ = {d}")
WEB = Text("Web", "Steg")
TALLEST, _LOW = 380, 250


def caption(axial: Section | None, bent: Section) -> Text:
    order: Text | str = ""
    if bent.origin == "bottom":
        order = _FROM_BELOW
    elif bent.web and bent.first == "bottom":
        order = _WEB_FROM_BELOW
    flanges = (one.sheet for each in (axial, bent) if each for one in each.flanges)
    is_shared = any(each.has_own("k_f") and each.value("k_f") < 1 - 1e-9 for each in flanges)
    return _CAPTION(share=_SHARE if is_shared else "", order=order, rest=steel.IN_MM)


def draw(
    girder: Girder, values: Sheet, axial: Section | None, bent: Section, language: Language
) -> str:
    sections = [(_AXIAL, axial)] if axial else []
    sections.append((_TOGETHER if values.has_own("sigma_top_assumed") else _BENT, bent))
    is_reduced = any(losses.reduced_columns(one) for _, each in sections for one in each.panels)
    # Two boxes or decks side by side would leave no room for a figure.
    in_rows = len(sections) > 1 and (girder.is_box or girder.has_wings)

    def drawn(scale: float) -> View:
        views = [
            beside(*_views(Steel(girder, each, scale, language), each, title if axial else None))
            for title, each in sections
        ]
        stresses = _stresses(girder, values, scale, language)
        legend = steel.legend(language, is_reduced)
        if in_rows:
            return stacked(beside(views[0], legend), beside(views[1], stresses))
        return beside(*views, stresses, legend, gap=14)

    largest = min(330 / width_of(girder), 140 / girder.sheet.value("h"))
    return fitted(drawn, largest, TALLEST if in_rows else _LOW)


def _stresses(girder: Girder, sheet: Sheet, scale: float, language: Language) -> View:
    view, (upper, lower) = View(language), (sheet.step(f"sigma_{side}") for side in SIDES)
    top, bottom = (Frame(girder).face(side) * scale + 0.0 for side in SIDES)
    unit = 32 / (max(abs(upper.value), abs(lower.value)) or 1.0)
    outline = [(upper.value * unit, top), (lower.value * unit, bottom)]
    view.shape([(0, top), *outline, (0, bottom)], "#eee")
    view.label((0, top - 8), view.stated(upper))
    view.label((0, bottom + 14), view.stated(lower))
    return view


def _views(drawn: Steel, section: Section, title: Text | None) -> Iterator[View]:
    """The section, and an inclined web in its plane if it has widths to show."""
    view, girder, panel = drawn.view, drawn.girder, drawn.panel
    centroid, t_w = section.total.step("z"), drawn.sheet.value("t_w")
    holes = {side: drawn.holes(side) for side in SIDES if _is_net(section, side)}
    for side in SIDES:
        _flange_widths(drawn, section, side)
    drawn.webs[0].name(panel.stiffeners if panel else girder.stiffeners)
    level, unrolled = drawn.centroid(centroid, section.origin), None
    if panel and girder.is_inclined and (panel.subpanels or panel.loses_area):
        unrolled = drawn.unrolled()
    pen = unrolled or drawn.webs[0]
    if panel:
        pen.number(losses.subpanels(panel), t_w)
        widths = losses.widths_of_panel(view, panel, lambda y: pen.place(y, 0)[1])
        chain(pen.view, "left", widths, pen.place(0, -t_w)[0] - 2, if_room=True)
    span = Span(drawn.outside(section.origin), level, named(view, centroid, 0)[:1])
    chain(view, "right", [span], (drawn.half(section.origin), drawn.x(width_of(girder) / 2)))
    for side, points in holes.items():
        (rivets,), outwards = drawn.sheet.parts[f"{side}_rivets"], -INWARDS[side]
        words = _HOLES(d=figure(view, rivets.value("d")))
        view.leader(points[::-1], [(-0.4, outwards), (0.4, outwards)], words)
    if unrolled:
        yield titled(unrolled.view, WEB)
    yield titled(view, title) if title else view


def _is_net(section: Section, side: Side) -> bool:
    return section.sheet.result(f"net.{side}_holes.z") is not None


def _flange_widths(drawn: Steel, section: Section, side: Side) -> None:
    effective, pen, shift = section.flange(side), drawn.flanges[side], drawn.web_face(side)
    view, panel, tip = drawn.view, effective.panel, drawn.frame.tip(side)
    t = effective.flange.sheet.value("t")
    spans = losses.widths_of_panel(view, panel, lambda y: drawn.x(y + shift))
    if panel:
        pen.name(panel.stiffeners, shift)
        pen.number(losses.subpanels(panel), t, shift)
    for wing in effective.wings:
        if wing.panel:
            spans += _wing(drawn, side, wing.wing.hands[0], wing.panel)
    bare = [hand for each in effective.wings if not each.panel for hand in each.wing.hands]
    own, sense = effective.outstand, -1 if bare == ["left"] else 1
    if own and own.value("b_c") - own.value("b_eff") >= 0.5:
        spans += losses.widths_of_plate(view, own, FREE_EDGE, lambda y: sense * drawn.x(tip - y))
    chain(view, OUTSIDE[side], spans, drawn.outermost[side], if_room=True)


def _wing(drawn: Steel, side: Side, hand: Hand, panel: Panel) -> list[Span]:
    pen = drawn.on_wing(side, hand)
    pen.name(panel.stiffeners)
    pen.number(losses.subpanels(panel), drawn.girder.flanges[side].sheet.value("t"))
    return flange_losses.widths_of_wing(drawn.view, panel, lambda y: pen.place(y, 0)[0])
