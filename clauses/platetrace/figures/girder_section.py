"""A girder's gross and effective section side by side, with the stresses."""

import math

from calctrace.base import Language, Text
from calctrace.drawing.canvas import Canvas, Point
from calctrace.sheets import Sheet
from platetrace.figures import steel
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import SIDES, Girder, Side

_CAPTION = Text(
    "The section to scale with its centroid, and the elastic stresses between the flanges' "
    "mid-planes. {legend} "
    "Shear lag is not drawn.",
    "Der Querschnitt, maßstäblich mit Schwerelinie, und die elastischen Spannungen zwischen den "
    "Gurtmittelebenen. "
    "{legend} Schubverzerrungen sind nicht dargestellt.",
)

_GROSS = Text("gross", "brutto")
_AXIAL = Text("effective for $N$", "wirksam für $N$")
_BENT = Text("effective for $M$", "wirksam für $M$")
_TOGETHER = Text("effective for $N$ and $M$", "wirksam für $N$ und $M$")
_STRESS = Text("compression positive", "Druck positiv")
_SIZES = ("h_w", "t_w", "t_top", "t_bottom")
_WIDTH, _STRESS_WIDTH, _TALLEST, _TOP, _GAP = 630, 120, 130, 20, 22


def caption(girder: Girder) -> Text:
    return _CAPTION(legend=steel.STIFFENED_LEGEND if girder.all_stiffeners else steel.LEGEND)


def draw(girder: Girder, gross: Sheet, direct: DirectStress, language: Language) -> str:
    sheet = girder.sheet
    views: list[tuple[Text, Section | None]] = [(_GROSS, None)]
    views += [(_AXIAL, direct.axial)] if direct.axial else []
    views.append((_TOGETHER if direct.sheet.has_own("sigma_top_assumed") else _BENT, direct.bent))
    room = (_WIDTH - _STRESS_WIDTH) / len(views)
    width, depth = max(sheet.value(f"b_{side}") for side in SIDES), sheet.value("h")
    scale = min((room - _GAP) / width, _TALLEST / depth)
    bottom = _TOP + depth * scale
    canvas = Canvas(_WIDTH, bottom + 58, language)
    for place, (title, section) in enumerate(views):
        centre = room * (place + 0.5)
        _Drawing(canvas, girder, section, centre, scale).draw()
        z = (section.total if section else gross).value("z")
        level = _TOP + scale * (depth - z if section and section.first == "bottom" else z)
        reach = width * scale / 2 + 8
        canvas.line([(centre - reach, level), (centre + reach, level)], "dotted")
        canvas.label((centre, bottom + 32), title)
    canvas.label((room / 2, _TOP - 8), canvas.stated(sheet.step("b_top")))
    canvas.label((room / 2, bottom + 15), canvas.stated(sheet.step("b_bottom")))
    canvas.label((4, bottom + 52), canvas.stated(*map(sheet.step, _SIZES)), "start")
    _stresses(canvas, direct.sheet, bottom)
    return canvas.svg()


def _stresses(canvas: Canvas, sheet: Sheet, bottom: float) -> None:
    upper, lower = (sheet.step(f"sigma_{side}") for side in SIDES)
    axis = _WIDTH - _STRESS_WIDTH / 2
    unit = 40 / (max(abs(upper.value), abs(lower.value)) or 1.0)
    outline = [(axis + upper.value * unit, _TOP), (axis + lower.value * unit, bottom)]
    canvas.shape([(axis, _TOP), *outline, (axis, bottom)], "#eee")
    canvas.label((axis, _TOP - 8), canvas.stated(upper))
    canvas.label((axis, bottom + 15), canvas.stated(lower))
    canvas.label((axis, bottom + 32), _STRESS)


class _Drawing:
    def __init__(
        self, canvas: Canvas, girder: Girder, section: Section | None, centre: float, scale: float
    ) -> None:
        self.canvas, self.girder, self.section = canvas, girder, section
        self.centre, self.scale, self.sheet = centre, scale, girder.sheet

    def draw(self) -> None:
        for side in SIDES:
            self._flange(side)
        for hand in (-1, 1) if self.girder.is_box else (-1,):
            self._web(hand)

    def _at(self, across: float, down: float) -> Point:
        return self.centre + across * self.scale, _TOP + down * self.scale

    def _face(self, side: Side) -> float:
        return self.sheet.value("t_top") + (self.sheet.value("h_w") if side == "bottom" else 0)

    def _spacing(self, side: Side) -> float:
        return self.girder.flanges[side].sheet.value("s") if self.girder.is_box else 0.0

    def _flange(self, side: Side) -> None:
        flange, inwards = self.girder.flanges[side], 1 if side == "top" else -1
        width, web_face = (
            flange.sheet.value("b_f"),
            (self.sheet.value("t_w") - self._spacing(side)) / 2,
        )
        pen = steel.Pen(
            self.canvas, self.scale, lambda y, up: self._at(y, self._face(side) + inwards * up)
        )
        effective = self.section.flange(side) if self.section else None
        panel, lost = effective.panel if effective else None, []
        if effective and effective.outstand:
            tip = effective.outstand.value("b_c") - effective.outstand.value("b_eff")
            lost += [(-width / 2, tip - width / 2), (width / 2 - tip, width / 2)]
        if panel:
            lost += [
                (web_face + start, web_face + end) for start, end in steel.lost_in_panel(panel)
            ]
        pen.plate(
            width,
            flange.sheet.value("t"),
            lost,
            -width / 2,
            steel.reduced_in_panel(panel, web_face),
        )
        if panel:
            pen.stiffeners(panel.stiffeners, panel, web_face)
        else:
            pen.stiffeners(flange.stiffeners, None, -self._spacing(side) / 2)

    def _web(self, hand: int) -> None:
        panel = self.section.web if self.section else None
        ends = [(hand * self._spacing(side) / 2, self._face(side)) for side in SIDES]
        if panel and self.section and self.section.first == "bottom":
            ends.reverse()
        (x, z), length, t = ends[0], math.dist(*ends), self.sheet.value("t_w")
        dx, dz = (ends[1][0] - x) / length, (ends[1][1] - z) / length
        inwards = -hand * math.copysign(1, dz)

        def place(y: float, up: float) -> Point:
            off = inwards * (up + t / 2)
            return self._at(x + y * dx + off * dz, z + y * dz - off * dx)

        pen = steel.Pen(self.canvas, self.scale, place)
        pen.plate(
            length, t, steel.lost_in_panel(panel) if panel else [], 0, steel.reduced_in_panel(panel)
        )
        pen.stiffeners(panel.stiffeners if panel else self.girder.stiffeners, panel)
