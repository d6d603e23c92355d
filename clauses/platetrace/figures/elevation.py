"""A panel from the side, to scale, with its stiffeners and what acts on it."""

import math

from calctrace.base import Language, Text
from calctrace.drawing.canvas import BLACK, WHITE, Canvas
from calctrace.sheets import Sheet, Value
from platetrace.sections.stiffeners import Stiffener

CAPTION = Text("The panel from the side, to scale.", "Ansicht des Beulfeldes, maßstäblich.")
MODEL_CAPTION = Text(
    "{view} Compression is positive. A thick edge is clamped, a dashed one free.",
    "{view} Druck ist positiv. Ein dicker Rand ist eingespannt, ein gestrichelter frei.",
)(view=CAPTION)

_WIDTH, _WIDEST, _TALLEST, _TOP = 630, 330, 130, 52
_STRESS = 26


def web(
    sheet: Sheet, stiffeners: list[Stiffener], across: list[Stiffener] | None, language: Language
) -> str:
    """In shear, with the stiffeners `across` it; with None for them, under its transverse load."""
    view = _View(sheet, sheet.step("h_w"), sheet.step("t_w"), stiffeners, language)
    for y in (view.top, view.bottom):
        view.canvas.box((view.left, y - 1.5), (view.right, y + 1.5), BLACK)
    if across is None:
        view.load(sheet)
    else:
        view.transverse(across)
        view.shear(sheet.own.get("V_Ed"))
    return view.canvas.svg()


def stressed(sheet: Sheet, stiffeners: list[Stiffener], language: Language) -> str:
    return _stressed(sheet, stiffeners, language).canvas.svg()


def modelled(
    sheet: Sheet, along: list[Stiffener], across: list[Stiffener], language: Language
) -> str:
    view = _stressed(sheet, along, language)
    view.transverse(across)
    for side, y, outwards in (("top", view.top, -1), ("bottom", view.bottom, 1)):
        support = sheet.option(f"{side}_edge")
        if support == "clamped":
            view.canvas.box((view.left, y), (view.right, y + 3 * outwards), BLACK)
        elif support == "free":
            view.canvas.box((view.left, y - 1), (view.right, y + 1), WHITE, "none")
            view.canvas.line([(view.left, y), (view.right, y)], "dashed")
        if sheet.has(f"F_{side}"):
            x = (
                view.left + sheet.value(f"x_{side}") * view.scale
                if sheet.has(f"x_{side}")
                else _WIDTH / 2
            )
            view.bearing(x, y, sheet.value(f"s_{side}") * view.scale / 2, outwards)
            view.canvas.label(
                (x + 6, y + 3 + 16 * outwards), view.canvas.stated(sheet.step(f"F_{side}")), "start"
            )
    return view.canvas.svg()


def in_service(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    language: Language,
    along: str = "sigma_z",
    shear: str = "tau",
) -> str:
    """With the stresses as TGL 13503 names them, or as `along` and `shear` do."""
    view = _View(sheet, sheet.step("b"), sheet.step("t"), stiffeners, language)
    if sheet.has(along) and sheet.value(along):
        view.along(sheet.step(along), sheet.step("psi"))
    if sheet.has("sigma_y"):
        view.bearing(
            _WIDTH / 2, view.top, sheet.value("c" if sheet.has("c") else "a") * view.scale / 2, -1
        )
        view.canvas.label((_WIDTH / 2, view.top - 30), view.canvas.stated(sheet.step("sigma_y")))
    if sheet.has(shear) and sheet.value(shear):
        view.shear(sheet.step(shear), inside=sheet.has("sigma_y"))
    return view.canvas.svg()


def _stressed(sheet: Sheet, stiffeners: list[Stiffener], language: Language) -> "_View":
    view = _View(sheet, sheet.step("b"), sheet.step("t"), stiffeners, language)
    canvas, left, top = view.canvas, view.left, view.top
    if sheet.value("sigma_x"):
        view.along(sheet.step("sigma_x"), sheet.step("psi"))
    if sheet.value("sigma_z"):
        psi, axis = sheet.value("psi_z"), top - 26
        unit = 10 / max(1, -psi)
        outline = [(left, axis), (left, axis - unit), (view.right, axis - psi * unit)]
        canvas.shape([*outline, (view.right, axis)], "#eee")
        canvas.label((left, axis - unit - 4), canvas.stated(sheet.step("sigma_z")), "start")
    if sheet.value("tau"):
        has_patches = sheet.has("F_top") or sheet.has("F_bottom")
        view.shear(sheet.step("tau"), sheet.value("tau") < 0, has_patches)
    return view


class _View:
    def __init__(
        self, sheet: Sheet, depth: Value, t: Value, stiffeners: list[Stiffener], language: Language
    ) -> None:
        length = sheet.value("a") if sheet.has("a") else 2.5 * depth.value
        self.scale = min(_WIDEST / length, _TALLEST / depth.value)
        half = length * self.scale / 2
        self.left, self.right = _WIDTH / 2 - half, _WIDTH / 2 + half
        self.top, self.bottom = _TOP, _TOP + depth.value * self.scale
        self.canvas = canvas = Canvas(_WIDTH, self.bottom + 46, language)
        canvas.box(
            (self.left, self.top),
            (self.right, self.bottom),
            WHITE,
            "solid" if sheet.has("a") else "dotted",
        )
        labelled = -99.0
        for stiffener in stiffeners:
            y = self.top + stiffener.y * self.scale
            for foot in {-stiffener.size("b_root"), stiffener.size("b_root")}:
                level = y + foot / 2 * self.scale
                canvas.line([(self.left, level), (self.right, level)], "solid")
            if y - labelled > 13:
                canvas.label(
                    (self.right + 18, y + 4), canvas.stated(stiffener.sheet.step("y")), "start"
                )
                labelled = y
        side, below = self.left - 16, self.bottom + 40
        canvas.dimension((side, self.top), (side, self.bottom), canvas.stated(depth))
        sizes = canvas.stated(*([sheet.step("a")] if sheet.has("a") else []), t)
        canvas.dimension((self.left, below), (self.right, below), "")
        canvas.label((_WIDTH / 2, below - 7), sizes)

    def along(self, stress: Value, ratio: Value) -> None:
        axis, psi = self.left - 62, ratio.value
        unit = math.copysign(_STRESS / max(1, -psi), stress.value)
        outline = [(axis, self.top), (axis + unit, self.top), (axis + psi * unit, self.bottom)]
        self.canvas.shape([*outline, (axis, self.bottom)], "#eee")
        for value, y in ((stress, self.top - 8), (ratio, self.bottom + 15)):
            self.canvas.label((axis + 20, y), self.canvas.stated(value), "end")

    def transverse(self, stiffeners: list[Stiffener]) -> None:
        for each in stiffeners:
            for foot in {-each.size("b_root"), each.size("b_root")}:
                x = self.left + (each.y + foot / 2) * self.scale
                self.canvas.line([(x, self.top), (x, self.bottom)], "solid")

    def bearing(self, x: float, y: float, half: float, outwards: int) -> None:
        self.canvas.box((x - half, y + 2 * outwards), (x + half, y + 7 * outwards), WHITE)
        self.canvas.arrow((x, y + 24 * outwards), (x, y + 7 * outwards))

    def shear(self, amount: Value | None, is_reversed: bool = False, inside: bool = False) -> None:
        middle, centre = (self.top + self.bottom) / 2, _WIDTH / 2
        across, down = min(40, (self.right - self.left) / 3), (self.bottom - self.top) / 3
        gap, sense = -8 if inside else 8, -1 if is_reversed else 1
        ends = (sense, self.left - 7, self.top - gap), (-sense, self.right + 7, self.bottom + gap)
        for side, x, y in ends:
            self.canvas.arrow((x, middle + side * down), (x, middle - side * down))
            self.canvas.arrow((centre + side * across, y), (centre - side * across, y))
        if amount:
            self.canvas.label((self.right + 18, self.top - 8), self.canvas.stated(amount), "start")

    def load(self, sheet: Sheet) -> None:
        half, load_type = sheet.value("s_s") * self.scale / 2, sheet.option("load_type")
        half = min(half, (self.right - self.left) / 2)
        x = _WIDTH / 2
        if load_type == "c":
            x = min(self.left + sheet.value("c") * self.scale + half, self.right - half)
        self.bearing(x, self.top, half, -1)
        if load_type == "b":
            self.bearing(x, self.bottom, half, 1)
        given = (sheet.step(name) for name in ("F_Ed", "s_s") if sheet.has(name))
        self.canvas.label((x, self.top - 30), self.canvas.stated(*given))
