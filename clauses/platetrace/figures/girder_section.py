"""A girder: its dimensioned section and elevation, and its effective sections."""

import math
from collections.abc import Iterator
from functools import partial

from calctrace.base import Language, Text
from calctrace.drawing import dimensions
from calctrace.drawing.canvas import WHITE, Point
from calctrace.drawing.dimensions import Span, chain, dimension, named, size, stations
from calctrace.drawing.view import Box, View, beside, fitted, fitting, paragraph, stacked, titled
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE
from platetrace.figures import losses
from platetrace.figures.elevation import Elevation
from platetrace.figures.sketches import steel
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import FLANGE, SIDES, Girder, Side

_CAPTION = Text(
    "Gross section, and a web in its plane. {numbers}{rest}",
    "Bruttoquerschnitt und ein Steg in seiner Ebene. {numbers}{rest}",
)
_NUMBERS = Text("Circled numbers are sub-panels. ", "Zahlen im Kreis bezeichnen Einzelfelder. ")
_IN_SHEAR = Text(
    "Circled numbers are sub-panels; the web's are those in shear. ",
    "Zahlen im Kreis bezeichnen Einzelfelder, im Steg die unter Schub. ",
)
_EFFECTIVE = Text(
    "The effective section and the stresses in the flanges' mid-planes, compression positive. "
    "Shear lag counts, but is not drawn. {order}{rest}",
    "Effektiver Querschnitt und Spannungen in den Gurtmittelebenen, Druck positiv. "
    "Schubverzerrungen sind eingerechnet, aber nicht gezeichnet. {order}{rest}",
)
_FROM_BELOW = Text(
    "$z_prime$ and the web's sub-panels count from the underside. ",
    "$z_prime$ und die Einzelfelder des Steges zählen ab Unterkante. ",
)
_AXIAL = Text("For $N$", "Für $N$")
_BENT = Text("For $M$", "Für $M$")
_TOGETHER = Text("For $N$ and $M$", "Für $N$ und $M$")
_WEB = Text("Web", "Steg")
_OF = Text("{part}, ", "{part}, ")
_TALLEST, _LOW, _UNDER, _WIDE = 380, 250, 80, 2.4
_OUTSIDE: dict[Side, dimensions.Side] = {"top": "above", "bottom": "below"}


def caption(girder: Girder) -> Text:
    numbers = _IN_SHEAR if girder.stiffeners else _NUMBERS if girder.all_stiffeners else ""
    return _CAPTION(numbers=numbers, rest=steel.IN_MM)


def place_effective(girder: Girder, values: Sheet, axial: Section | None, bent: Section) -> None:
    words = _EFFECTIVE(order=_FROM_BELOW if bent.origin == "bottom" else "", rest=steel.IN_MM)
    values.figure(words, partial(_effective, girder, values, axial, bent))


def draw(girder: Girder, gross: Sheet, language: Language) -> str:
    sheet = girder.sheet
    width, depth = _width(girder), sheet.value("h")
    web, is_below = sheet.step("h_s"), _is_loaded_from_below(sheet)
    groups = [(_OF(part=FLANGE[name]), each.stiffeners) for name, each in girder.flanges.items()]
    groups.insert(1, (_OF(part=_WEB), girder.stiffeners))

    def drawn(scale: float, in_rows: bool = False) -> View:
        section = _Drawing(girder, None, scale, language).dimensioned(gross.step("z"))
        own = min(_UNDER / web.value, 1.5 * scale) if in_rows else scale
        side = Elevation(sheet, web, own, language, girder.stiffeners)
        side.flanges()
        if sheet.has("F_Ed"):
            side.load(sheet, 1 if is_below else -1)
        key = paragraph([*steel.kinds(section, *groups), *side.notes], language)
        elevation = side.finished(steel.between(girder.stiffeners, web.value))
        if in_rows:
            return stacked(section, elevation, key)
        return stacked(beside(section, elevation), key)

    deepest = 190 if girder.all_stiffeners else 150
    scale, view = fitting(drawn, min(330 / width, deepest / depth), _TALLEST)
    if width > _WIDE * depth:
        larger, other = fitting(partial(drawn, in_rows=True), 480 / width, _TALLEST)
        view = other if larger > 1.3 * scale else view
    return view.svg()


def _is_loaded_from_below(sheet: Sheet) -> bool:
    has_one_load = sheet.has("F_Ed") and sheet.option("load_type") != "b"
    return has_one_load and sheet.option("loaded_flange") != "top"


def _effective(
    girder: Girder, values: Sheet, axial: Section | None, bent: Section, language: Language
) -> str:
    sheet = girder.sheet
    sections = [(_AXIAL, axial)] if axial else []
    sections.append((_TOGETHER if values.has_own("sigma_top_assumed") else _BENT, bent))
    is_reduced = any(losses.reduced_columns(one) for _, each in sections for one in each.panels)
    # Two boxes side by side would leave no room for a figure.
    in_rows = len(sections) > 1 and girder.is_box

    def drawn(scale: float) -> View:
        views = [
            beside(*_Drawing(girder, each, scale, language).effective(title if axial else None))
            for title, each in sections
        ]
        stresses = _stresses(girder, values, scale, language)
        legend = steel.legend(language, is_reduced)
        if in_rows:
            return stacked(beside(views[0], legend), beside(views[1], stresses))
        return beside(*views, stresses, legend, gap=14)

    largest = min(330 / _width(girder), 140 / sheet.value("h"))
    return fitted(drawn, largest, _TALLEST if in_rows else _LOW)


def _width(girder: Girder) -> float:
    return max(girder.sheet.value(f"b_{side}") for side in SIDES)


def _stresses(girder: Girder, sheet: Sheet, scale: float, language: Language) -> View:
    view, (upper, lower) = View(language), (sheet.step(f"sigma_{side}") for side in SIDES)
    bottom = girder.sheet.value("h_w") * scale
    unit = 32 / (max(abs(upper.value), abs(lower.value)) or 1.0)
    outline = [(upper.value * unit, 0), (lower.value * unit, bottom)]
    view.shape([(0, 0), *outline, (0, bottom)], "#eee")
    view.label((0, -8), view.stated(upper))
    view.label((0, bottom + 14), view.stated(lower))
    return view


class _Drawing:
    """The origin is on the axis of symmetry, at the top of the web."""

    def __init__(
        self, girder: Girder, section: Section | None, scale: float, language: Language
    ) -> None:
        self.view, self.girder, self.section = View(language), girder, section
        self.scale, self.sheet = scale, girder.sheet
        self.panel = section.web if section else None
        self.is_from_below = bool(self.panel and section and section.first == "bottom")
        self.thinnest = 3.0 if section else 2.0
        self.flanges = {side: self._flange(side) for side in SIDES}
        self.webs = [self._web(hand) for hand in ((-1, 1) if girder.is_box else (-1,))]

    def dimensioned(self, centroid: Value) -> View:
        view, sheet, girder = self.view, self.sheet, self.girder
        for side, flange in girder.flanges.items():
            pen, half, edge = self.flanges[side], self._spacing(side) / 2, self._outside(side)
            pen.name(flange.stiffeners, -half)
            pen.number(steel.between(flange.inner, 2 * half), flange.sheet.value("t"), -half)
            if flange.stiffeners:
                lengths = sorted({0.0, *(each.y for each in flange.stiffeners), 2 * half})
                stations(view, _OUTSIDE[side], [y - half for y in lengths], self._x, edge)
            if girder.is_box:
                spacing = flange.sheet.step("s")
                dimension(view, _OUTSIDE[side], self._x(-half), self._x(half), edge, spacing)
            half = self._half(side)
            dimension(view, _OUTSIDE[side], -half, half, edge, sheet.step(f"b_{side}"))
        self.webs[0].name(girder.stiffeners)
        level = self._centroid(centroid, "top")
        tips = -self._half("top"), -self._half("bottom")
        dimension(view, "left", 0, self._x(sheet.value("h_w")), tips, sheet.step("h_w"))
        dimension(
            view, "left", self._outside("top"), self._outside("bottom"), tips, sheet.step("h")
        )
        self._sizes()
        reach = self._x(_width(girder) / 2)
        span = Span(self._outside("top"), level, named(view, centroid, 0)[:1])
        chain(view, "right", [span], (self._half("top"), reach))
        axes = View(view.language)
        axes.line([(-4, self._outside("top")), (4, self._outside("top"))])
        axes.axes((0, self._outside("top")), down=steel.Z)
        return beside(axes, view, gap=3)

    def effective(self, title: Text | None) -> Iterator[View]:
        """The section, and an inclined web in its plane if it has widths to show."""
        view, section, panel = self.view, self.section, self.panel
        assert section
        centroid, t_w = section.total.step("z"), self.sheet.value("t_w")
        for side in SIDES:
            self._flange_widths(side)
        self.webs[0].name(panel.stiffeners if panel else self.girder.stiffeners)
        level, unrolled = self._centroid(centroid, section.origin), None
        if panel and self.girder.is_inclined and (panel.subpanels or panel.loses_area):
            unrolled = self._unrolled()
        pen = unrolled or self.webs[0]
        if panel:
            pen.number(losses.subpanels(panel), t_w)
            widths = losses.widths_of_panel(view, panel, lambda y: pen.place(y, 0)[1])
            chain(pen.view, "left", widths, pen.place(0, -t_w)[0] - 2, if_room=True)
        span = Span(self._outside(section.origin), level, named(view, centroid, 0)[:1])
        chain(view, "right", [span], (self._half(section.origin), self._x(_width(self.girder) / 2)))
        if unrolled:
            yield titled(unrolled.view, _WEB)
        yield titled(view, title) if title else view

    def _x(self, length: float) -> float:
        return length * self.scale

    def _half(self, side: Side) -> float:
        return self._x(self.sheet.value(f"b_{side}") / 2)

    def _face(self, side: Side) -> float:
        return self.sheet.value("h_w") if side == "bottom" else 0.0

    def _outside(self, side: Side) -> float:
        t = self.sheet.value(f"t_{side}")
        return self._x(self._face(side) + (t if side == "bottom" else -t))

    def _spacing(self, side: Side) -> float:
        return self.girder.flanges[side].sheet.value("s") if self.girder.is_box else 0.0

    def _web_face(self, side: Side) -> float:
        return (self.sheet.value("t_w") - self._spacing(side)) / 2

    def _centroid(self, z: Value, origin: Side) -> float:
        level = self._outside(origin) + self._x(z.value if origin == "top" else -z.value)
        self.view.broken_line((0, level), (self._x(_width(self.girder) / 2) + 2, level), "axis")
        if self.view.is_clear_of_words(Box(-2, level - 2, 2, level + 2)):
            self.view.dot((0, level), WHITE, 2.4, "thin")
        return level

    def _sizes(self) -> None:
        view, value = self.view, self.sheet.value
        for side, inwards in zip(SIDES, (1, -1), strict=True):
            level, half = self._outside(side), self._half(side)
            text = size(view, value(f"b_{side}"), value(f"t_{side}"))
            view.leader([(half, level)], [(0.7, -inwards), (1, 0.7 * inwards)], text)
        points = [self.webs[-1].place(value("h_s") * each, 0) for each in (0.3, 0.7, 0.2, 0.8)]
        way = -1 if self.girder.is_box else 1
        view.leader(
            points, [(way, 0.5), (way, -0.5), (-way, 0.5)], size(view, value("h_s"), value("t_w"))
        )

    def _flange_widths(self, side: Side) -> None:
        assert self.section
        effective, pen, shift = self.section.flange(side), self.flanges[side], self._web_face(side)
        panel, tip = effective.panel, self.sheet.value(f"b_{side}") / 2
        spans = losses.widths_of_panel(self.view, panel, lambda y: self._x(y + shift))
        if panel:
            pen.name(panel.stiffeners, shift)
            pen.number(losses.subpanels(panel), self.sheet.value(f"t_{side}"), shift)
        own = None if effective.wings else effective.outstand
        if own and own.value("b_c") - own.value("b_eff") >= 0.5:
            spans += losses.widths_of_plate(self.view, own, FREE_EDGE, lambda y: self._x(tip - y))
        chain(self.view, _OUTSIDE[side], spans, self._outside(side), if_room=True)

    def _flange(self, side: Side) -> steel.Pen:
        flange, inwards = self.girder.flanges[side], 1 if side == "top" else -1
        width, shift, face = flange.sheet.value("b_f"), self._web_face(side), self._face(side)
        pen = steel.Pen(
            self.view,
            self.scale,
            lambda y, up: (self._x(y), self._x(face + inwards * up)),
            self.thinnest,
        )
        effective = self.section.flange(side) if self.section else None
        panel = effective.panel if effective else None
        lost = losses.lost_in_panel(panel, shift)
        if effective and effective.outstand and not flange.wings:
            tip = effective.outstand.value("b_c") - effective.outstand.value("b_eff")
            lost += [(-width / 2, tip - width / 2), (width / 2 - tip, width / 2)]
        reduced = losses.reduced_in_panel(panel, shift)
        pen.plate(width, flange.sheet.value("t"), lost, -width / 2, reduced)
        if panel:
            losses.stiffeners(pen, panel, shift)
        else:
            pen.stiffeners(flange.inner, -self._spacing(side) / 2)
        for wing in flange.wings:
            pen.stiffeners(wing.all_stiffeners, -self._spacing(side) / 2)
        return pen

    def _web(self, hand: int) -> steel.Pen:
        ends = [(hand * self._spacing(side) / 2, self._face(side)) for side in SIDES]
        return self._web_between(self.view, ends, hand)

    def _unrolled(self) -> steel.Pen:
        ends = [(0.0, 0.0), (0.0, self.sheet.value("h_s"))]
        return self._web_between(View(self.view.language), ends, -1)

    def _web_between(self, view: View, ends: list[Point], hand: int) -> steel.Pen:
        (x, z), (to_x, to_z) = reversed(ends) if self.is_from_below else ends
        length, t, panel = math.dist(*ends), self.sheet.value("t_w"), self.panel
        dx, dz = (to_x - x) / length, (to_z - z) / length
        inwards = -hand * math.copysign(1, dz)

        def place(y: float, up: float) -> Point:
            off = inwards * (up + t / 2)
            return self._x(x + y * dx + off * dz), self._x(z + y * dz - off * dx)

        pen = steel.Pen(view, self.scale, place, self.thinnest)
        pen.plate(length, t, losses.lost_in_panel(panel), 0, losses.reduced_in_panel(panel))
        if panel:
            losses.stiffeners(pen, panel)
        else:
            pen.stiffeners(self.girder.stiffeners)
        return pen
