"""A panel's cross-section to scale, with its stresses and the parts that are not effective."""

import math
from itertools import pairwise

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Canvas
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.figures import steel
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener

_CAPTION = Text(
    "Cross-section to scale, and its direct stress. {legend}",
    "Querschnitt, maßstäblich, mit den Längsspannungen. {legend}",
)
CAPTION = _CAPTION(legend=steel.LEGEND)
STIFFENED_CAPTION = _CAPTION(legend=steel.STIFFENED_LEGEND)
TRANSVERSE_CAPTION = Text(
    "The stiffener with its share of the web, to scale.",
    "Die Steife mit mitwirkendem Steg, maßstäblich.",
)

_WIDTH, _SPAN, _TALLEST = 630, 520, 90
_STRESS_HEIGHT = 30
_SIGMA_1 = Text("$σ_1$", "$σ_1$")
_SIGMA_2 = Text("$σ_2$ = {psi}·$σ_1$", "$σ_2$ = {psi}·$σ_1$")
_COMPRESSION = Text("compression", "Druck")
_GIVEN = Text("compression, {stated}", "Druck, {stated}")


def plate(sheet: Sheet, support: str, language: Language) -> str:
    view = _View(sheet, 0, language)
    view.pen.plate(view.b, view.t, [steel.lost_in_plate(sheet, support)])
    view.supports(first=support != FREE_EDGE, second=support in (INTERNAL, FREE_EDGE))
    return view.finish()


def stiffened(panel: Panel, language: Language) -> str:
    strips = [strip for each in panel.stiffeners for strip in each.strips()]
    height = max((strip.end[1] + strip.thickness / 2 for strip in strips), default=0)
    view = _View(panel.sheet, height, language)
    view.pen.plate(view.b, view.t, steel.lost_in_panel(panel), 0, steel.reduced_in_panel(panel))
    view.pen.stiffeners(panel.stiffeners, panel)
    label_every = math.ceil(len(panel.stiffeners) / 16)
    for place, stiffener in enumerate(panel.stiffeners):
        if place % label_every == 0:
            y = stiffener.sheet.step("y")
            name = view.canvas.stated(y) if _has_room(panel, view) else stiffener.sheet.index
            view.canvas.label((view.x(y.value), view.top - 6), name)
    for subpanel in panel.subpanels:
        start, end = (view.x(subpanel.sheet.value(name)) for name in ("y_a", "y_b"))
        if end - start > 16:
            view.canvas.label(((start + end) / 2, view.underside + 17), subpanel.sheet.index)
    view.supports(first=True, second=True)
    return view.finish()


def transverse(sheet: Sheet, stiffener: Stiffener, language: Language) -> str:
    width, t, height = sheet.value("b_p"), sheet.value("t"), sheet.value("h") + sheet.value("t") / 2
    sides = (1,) if sheet.has_own("e_2") else (1, -1)
    scale = min(300 / width, 130 / (height * len(sides)))
    middle, left = 14 + height * scale, (_WIDTH - width * scale) / 2
    bottom = middle + (height if len(sides) == 2 else t) * scale
    canvas, foot = (
        Canvas(_WIDTH, bottom + 28, language),
        sheet.value("b_a") + sheet.value("t_st") / 2,
    )
    for side in sides:

        def place(y: float, up: float, side: int = side) -> tuple[float, float]:
            return left + y * scale, middle - side * (up + t / 2) * scale

        pen = steel.Pen(canvas, scale, place)
        pen.plate(width, t, [])
        for strip in stiffener.strips():
            pen.strip(foot, strip)
    right = left + width * scale
    canvas.dimension(
        (left, bottom + 22),
        (right, bottom + 22),
        canvas.stated(sheet.step("b_p")),
    )
    canvas.label((left - 10, middle + 4), canvas.stated(sheet.step("t_w")), "end")
    canvas.label(
        (right + 10, 14 + height * scale / 2),
        canvas.stated(sheet.step("h_st"), sheet.step("t_st")),
        "start",
    )
    return canvas.svg()


def _has_room(panel: Panel, view: "_View") -> bool:
    places = [view.x(each.y) for each in panel.stiffeners]
    return all(second - first > 95 for first, second in pairwise(places))


class _View:
    def __init__(self, sheet: Sheet, height: float, language: Language) -> None:
        self.sheet, self.b, self.t = sheet, sheet.value("b"), sheet.value("t")
        self.scale = min(_SPAN / self.b, _TALLEST / (height + self.t))
        self.top = 20.0 if height else 8.0
        self.face = self.top + height * self.scale
        self.underside = self.face + self.t * self.scale
        psi = sheet.value("psi")
        self.axis = self.underside + 64 + _STRESS_HEIGHT / max(1, -psi)
        self.canvas = Canvas(
            _WIDTH, self.axis + 18 + _STRESS_HEIGHT * min(1, max(0, -psi)), language
        )
        self.pen = steel.Pen(
            self.canvas, self.scale, lambda y, up: (self.x(y), self.face - up * self.scale)
        )

    def x(self, y: float) -> float:
        return _WIDTH / 2 + (y - self.b / 2) * self.scale

    def supports(self, first: bool, second: bool) -> None:
        for is_there, y in ((first, 0.0), (second, self.b)):
            if is_there:
                x, top = self.x(y), self.underside
                self.canvas.shape([(x, top), (x - 6, top + 10), (x + 6, top + 10)], WHITE)

    def finish(self) -> str:
        canvas, sheet, psi = self.canvas, self.sheet, self.sheet.value("psi")
        left, right, level = self.x(0), self.x(self.b), self.underside + 40
        sizes = canvas.stated(*(sheet.step(name) for name in "bta" if sheet.has(name)))
        canvas.dimension((left, level), (right, level), sizes)
        unit = _STRESS_HEIGHT / max(1, -psi)
        outline = [(left, self.axis), (left, self.axis - unit), (right, self.axis - psi * unit)]
        canvas.shape([*outline, (right, self.axis)], "#eee")
        canvas.label((left - 6, self.axis - unit / 2 + 4), _SIGMA_1, "end")
        first = _COMPRESSION
        if sheet.has("sigma_Ed"):
            first = _GIVEN(stated=canvas.stated(sheet.step("sigma_Ed")))
        canvas.label((left, self.axis - unit - 5), first, "start")
        ratio = canvas.number(sheet.step("psi").numeral())
        below = self.axis + 13 + max(0, -psi) * unit
        canvas.label((right, below), _SIGMA_2(psi=ratio), "end")
        return canvas.svg()
