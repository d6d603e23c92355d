"""A panel from the side and in section, dimensioned, with its stiffeners and what acts on it."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import count

from calctrace.base import Language, Text
from calctrace.drawing.canvas import BLACK, WHITE, Anchor, Words
from calctrace.drawing.dimensions import dimension, size, stations
from calctrace.drawing.view import View, beside, fitted, paragraph, stacked
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.figures.sketches import steel
from platetrace.figures.sketches.steel import Share
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.web_steps import Course

_CAPTION = Text("Section and elevation. {rest}", "Querschnitt und Ansicht. {rest}")
_NUMBERS = Text(
    "Circled numbers are sub-panels. {rest}", "Zahlen im Kreis bezeichnen Einzelfelder. {rest}"
)
MODEL_CAPTION = Text(
    "{view} Compression is positive. A thick edge is clamped, a dashed one free.",
    "{view} Druck ist positiv. Ein dicker Rand ist eingespannt, ein gestrichelter frei.",
)(view=_CAPTION(rest=steel.IN_MM))
_FREE_END = Text(
    "The left end has no stiffener; $c$ = {c}", "Das linke Ende hat keine Steife; $c$ = {c}"
)
NOT_TO_SCALE = Text("The length is not to scale", "Die Länge ist nicht maßstäblich")

# The greatest height of a drawing that has the page to itself, and of one above a chart.
ALONE, SHARING = 380, 228
_SHORTEST, _LONGEST, _WITHOUT_END = 0.2, 3.2, 2.0
_DEPTH, _STRESS, _NARROW, _SHADE = 130, 24, 13, "#eee"


def caption(stiffeners: Sequence[Stiffener]) -> Text:
    return _CAPTION(rest=_NUMBERS(rest=steel.IN_MM) if stiffeners else steel.IN_MM)


def web(
    sheet: Sheet, stiffeners: list[Stiffener], across: list[Stiffener] | None, language: Language
) -> str:
    """In shear, with the stiffeners `across` it; with None for them, under its transverse load."""

    def act(panel: Elevation) -> None:
        panel.flanges()
        if across is None:
            panel.load(sheet)
        else:
            panel.shear(sheet.own.get("V_Ed"))

    numbered = _numbered(sheet)
    return _drawn(sheet, ("h_w", "t_w"), stiffeners, across or [], numbered, act, language)


def stressed(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    courses: list[Course],
    support: str,
    language: Language,
) -> str:
    """With the loads on its edges, and the stresses at its other end."""

    def act(panel: Elevation) -> None:
        panel.held(support)
        panel.steps([(each.start, each.end, panel.view.stated(each.t)) for each in courses])
        for side, outwards in (("top", -1), ("bottom", 1)):
            if sheet.has(f"F_{side}"):
                x = sheet.value(f"x_{side}") if sheet.has(f"x_{side}") else panel.length / 2
                panel.bearing(x, sheet.value(f"s_{side}"), outwards, sheet.step(f"F_{side}"))
                panel.notes.append(panel.view.stated(sheet.step(f"s_{side}")))
        _stress(panel, sheet, sheet.has("F_top"))
        other = (key for key in ("sigma_x_2", "psi_2", "tau_2") if sheet.is_given(key))
        panel.notes += [panel.view.stated(sheet.step(key)) for key in other]

    numbered = laid_out(sheet, stiffeners, sheet.value("b"))
    return _drawn(sheet, "bt", stiffeners, [], numbered, act, language)


def modelled(
    sheet: Sheet, along: list[Stiffener], across: list[Stiffener], language: Language
) -> str:
    def act(panel: Elevation) -> None:
        for side, outwards in (("top", -1), ("bottom", 1)):
            panel.edge(outwards, str(sheet.option(f"{side}_edge")))
            if sheet.has(f"F_{side}"):
                x = sheet.value(f"x_{side}") if sheet.has(f"x_{side}") else sheet.value("a") / 2
                panel.bearing(x, sheet.value(f"s_{side}"), outwards, sheet.step(f"F_{side}"))
        _stress(panel, sheet)

    return _drawn(sheet, "bt", along, across, [], act, language, SHARING)


def in_service(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    language: Language,
    along: str = "sigma_z",
    shear: str = "tau",
    support: str = INTERNAL,
    tallest: float = SHARING,
) -> str:
    """With the stresses as TGL 13503 names them, or as `along` and `shear` do."""

    def act(panel: Elevation) -> None:
        panel.held(support)
        if sheet.has("sigma_y"):
            length = sheet.value("c") if sheet.has("c") else panel.length
            panel.bearing(panel.length / 2, length, -1, sheet.step("sigma_y"))
        if sheet.has(shear) and sheet.value(shear):
            panel.shear(sheet.step(shear), is_named_below=sheet.has("sigma_y"))
        if sheet.has(along) and sheet.value(along):
            panel.along(sheet.step(along), sheet.step("psi"))

    numbered = steel.between(stiffeners, sheet.value("b"))
    return _drawn(sheet, "bt", stiffeners, [], numbered, act, language, tallest)


def laid_out(
    sheet: Sheet, stiffeners: list[Stiffener], depth: float, part: str = ""
) -> list[Share]:
    """The sub-panels of section 10, from the top, though it may count them from the bottom."""
    found = _numbered(sheet, part)
    if any(sheet.result(f"{part}turned_{each.number}.y") for each in stiffeners):
        return [(depth - end, depth - start) for start, end in found]
    return found


def _numbered(sheet: Sheet, part: str = "") -> list[Share]:
    """The sub-panels that the sheet has laid out, which may pass over a neglected stiffener."""
    found = []
    for number in count(1):
        start, end = (sheet.result(f"{part}subpanel_{number}.{name}") for name in ("y_a", "y_b"))
        if not (start and end):
            break
        found.append((start.value, end.value))
    return found


def _stress(panel: "Elevation", sheet: Sheet, is_below: bool = False) -> None:
    if sheet.value("tau"):
        is_below = is_below or bool(sheet.value("sigma_z"))
        panel.shear(sheet.step("tau"), sheet.value("tau") < 0, is_below)
    if sheet.value("sigma_x"):
        panel.along(sheet.step("sigma_x"), sheet.step("psi"))
    if sheet.value("sigma_z"):
        panel.transverse(sheet.step("sigma_z"), sheet.value("psi_z"))


def _drawn(
    sheet: Sheet,
    names: Sequence[str],
    along: list[Stiffener],
    across: list[Stiffener],
    numbered: list[Share],
    act: Callable[["Elevation"], None],
    language: Language,
    tallest: float = ALONE,
) -> str:
    depth, t = map(sheet.step, names)

    def draw(scale: float) -> View:
        panel = Elevation(sheet, depth, scale, language, along, across)
        act(panel)
        key = steel.kinds(panel.view, ("", along), ("", across))
        section = _section(sheet, depth.value, t.value, along, numbered, scale, language)
        row = beside(section, panel.finished(numbered), gap=26)
        return stacked(row, paragraph([*key, *panel.notes], language))

    return fitted(draw, (_DEPTH + min(80, 12 * max(0, len(along) - 1))) / depth.value, tallest)


def _section(
    sheet: Sheet,
    depth: float,
    t: float,
    stiffeners: list[Stiffener],
    numbered: list[Share],
    scale: float,
    language: Language,
) -> View:
    view, bottom = View(language), depth * scale
    pen = steel.Pen(view, scale, lambda y, up: ((up + t / 2) * scale, y * scale))
    pen.plate(depth, t)
    pen.stiffeners(stiffeners)
    # What was given: a box's flange has another width in the equations.
    given = {each.name: each.value for each in sheet.given_values}
    given |= {key: each.value for key in ("b_f", "t_f") if (each := sheet.result(f"rolled.{key}"))}
    if has_flanges := "b_f" in given and "t_f" in given:
        half, thick = given["b_f"] * scale / 2, max(2, given["t_f"] * scale)
        view.box((-half, -thick), (half, 0), BLACK, "hair")
        if sheet.has("load_type"):
            view.line([(-half, bottom), (half, bottom)], "dashed")
        else:
            view.box((-half, bottom), (half, bottom + thick), BLACK, "hair")
    pen.name(stiffeners)
    # The elevation has no room for these.
    if any((end - start) * scale < _NARROW for start, end in numbered):
        pen.number(numbered, t)
    points = [(0, bottom * each) for each in (0.62, 0.7, 0.78, 0.86)]
    view.leader(points, [(-1, -0.6)], size(view, depth, t))
    if has_flanges:
        view.label((0, -thick - 5), size(view, given["b_f"], given["t_f"]))
    if stiffeners:
        x = min(box.left for box in view.boxes if box.top < 42) - 12
        view.line([(x - 4, 0), (x + 4, 0)])
        view.axes((x, 0), down=steel.Y)
    return view


class Elevation:
    """Its top left corner is the origin. Draw what acts on it, and then ask for it `finished`."""

    def __init__(
        self,
        sheet: Sheet,
        depth: Value,
        scale: float,
        language: Language,
        along: Sequence[Stiffener] = (),
        across: Sequence[Stiffener] = (),
        rivet_lines: dict[int, Value] | None = None,
    ) -> None:
        """`rivet_lines` bound the depth, and say how far the plate goes on outwards."""
        self._a = sheet.step("a") if sheet.has("a") else None
        self._depth, self._scale, self._along, self._across = depth, scale, along, across
        self.length = self._a.value if self._a else _WITHOUT_END * depth.value
        drawn = min(max(self.length, _SHORTEST * depth.value), _LONGEST * depth.value)
        self.notes: list[Words] = [NOT_TO_SCALE] * (drawn != self.length)
        self.right, self.bottom = drawn * scale, depth.value * scale
        self.view = view = View(language)
        self._labels: list[Callable[[], object]] = []
        self._loaded: set[int] = set()
        self._rivet_lines, self._steps = rivet_lines or {}, list[float]()
        corners = (0, self._edge(-1)), (self.right, self._edge(1))
        view.box(*corners, WHITE, "solid" if self._a else "dotted")
        for y in (self.bottom * (outwards > 0) for outwards in self._rivet_lines):
            view.line([(0, y), (self.right, y)], "sparse")
        for foot in (one * scale for each in along for one in steel.feet(each)):
            view.line([(0, foot), (self.right, foot)], "solid" if len(along) < 12 else "thin")
        for foot in (self.x(one) for each in across for one in steel.feet(each)):
            view.line([(foot, 0), (foot, self.bottom)], "solid")

    def x(self, length: float) -> float:
        return length * self.right / self.length

    def steps(self, plates: Sequence[tuple[float, float, Words]]) -> None:
        """A web's plates, each from and to, with its thickness."""
        self._steps = [start for start, _, _ in plates[1:]]
        for y in self._steps:
            self.view.line([(0, y * self._scale), (self.right, y * self._scale)], "dashed")
        for start, end, words in plates:
            levels = (start + share * (end - start) for share in (0.5, 0.3, 0.7, 0.15, 0.85))
            places = [(self.right - 4, y * self._scale + 3.5) for y in levels]
            self._labels.append(partial(self.view.write, places, words, "end"))

    def flanges(self) -> None:
        for outwards in (-1, 1):
            self.edge(outwards, "clamped")

    def held(self, support: str) -> None:
        if support != INTERNAL:
            self.edge(-1 if support == FREE_EDGE else 1, "free")

    def edge(self, outwards: int, support: str) -> None:
        y = self._edge(outwards)
        if support == "clamped":
            self.view.box((0, y), (self.right, y + 2.5 * outwards), BLACK)
        elif support == "free":
            self.view.box((0, y - 1), (self.right, y + 1), WHITE, "none")
            self.view.line([(0, y), (self.right, y)], "dashed")

    def along(self, stress: Value | None, ratio: Value, words: Words = "") -> None:
        """To the left of it. Without a `stress` it is compression, and named by the `words`."""
        view, psi = self.view, ratio.value
        unit = math.copysign(_STRESS / max(1, abs(psi)), stress.value if stress else 1)
        axis = -16 - max(0, unit, psi * unit)
        outline = [(axis, 0), (axis + unit, 0), (axis + psi * unit, self.bottom)]
        view.shape([*outline, (axis, self.bottom)], _SHADE)
        first = view.stated(stress) if stress else words
        self._write(-12, -7, -1, first, "end")
        self._write(-12, self.bottom + 13, 1, view.stated(ratio), "end")

    def transverse(self, stress: Value, psi: float) -> None:
        unit = 10 / max(1, abs(psi))
        axis = min(self.view.bounds.top - 4, -38 * (-1 in self._loaded)) + min(0, psi * unit)
        outline = [(0, axis), (0, axis - unit), (self.right, axis - psi * unit)]
        self.view.shape([*outline, (self.right, axis)], _SHADE)
        self._write(0, axis - 16, -1, self.view.stated(stress), "start")

    def bearing(self, middle: float, length: float, outwards: int, force: Value | None) -> None:
        x, half, y = self.x(middle), self.x(length) / 2, self._edge(outwards)
        self._loaded.add(outwards)
        self.view.box((x - half, y + 2.5 * outwards), (x + half, y + 7 * outwards), WHITE)
        self.view.arrow((x, y + 26 * outwards), (x, y + 7 * outwards))
        if force:
            self._write(x + 6, y + 3 + 19 * outwards, outwards, self.view.stated(force), "start")

    def shear(
        self, amount: Value | None, is_reversed: bool = False, is_named_below: bool = False
    ) -> None:
        middle, centre = self.bottom / 2, self.right / 2
        across, down = min(36, self.right / 3), self.bottom / 3
        sense = -1 if is_reversed else 1
        for outwards, x, y in ((-1, -7, 0), (1, self.right + 7, self.bottom)):
            side = -outwards * sense
            level = y + outwards * (-6 if outwards in self._loaded else 8)
            self.view.arrow((x, middle + side * down), (x, middle - side * down))
            self.view.arrow((centre - side * across, level), (centre + side * across, level))
        if amount:
            y, outwards = (self.bottom + 13, 1) if is_named_below else (-8, -1)
            self._write(centre + across + 7, y, outwards, self.view.stated(amount), "start")

    def load(self, sheet: Sheet, outwards: int = -1) -> None:
        given = next(each for each in sheet.given_values if each.name == "s_s")
        length, load_type = min(given.value, self.length), sheet.option("load_type")
        middle = self.length / 2
        if load_type == "c":
            middle = min(sheet.value("c") + length / 2, self.length - length / 2)
            self.notes.append(_FREE_END(c=sheet.step("c").amount))
        self.bearing(middle, length, outwards, sheet.own.get("F_Ed"))
        if load_type == "b":
            self.bearing(middle, length, -outwards, None)
        if length == given.value:
            ends = self.x(middle - length / 2), self.x(middle + length / 2)
            edge = self._edge(outwards) + 7 * outwards
            self._labels.append(
                lambda: dimension(
                    self.view, "below" if outwards > 0 else "above", *ends, edge, given
                )
            )

    def finished(self, numbered: Sequence[Share], has_chain: bool = True) -> View:
        view, scale = self.view, self._scale
        for write in self._labels:
            write()
        shares = 0.5, 0.62, 0.74, 0.86, 0.38
        for number, (start, end) in enumerate(numbered, 1):
            y = (start + end) / 2 * scale
            view.tag([(self.right * each, y) for each in shares], str(number))
        for each in self._along:
            y = steel.feet(each)[0] * scale
            view.write([(4, y - 2.6)], steel.name_of(each), "start")
        for each in self._across:
            x = self.x(steel.feet(each)[-1]) + 3
            places = [(x, self.bottom * share + 4) for share in (0.1, 0.25, 0.5, 0.9)]
            view.write(places, steel.name_of(each), "start")
        if (self._along or self._steps or self._rivet_lines) and has_chain:
            depth, beyond = self._depth.value, self._rivet_lines.items()
            edges = (depth * (outwards > 0) + outwards * g.value for outwards, g in beyond)
            lengths = sorted([0.0, *(each.y for each in self._along), *self._steps, *edges, depth])
            stations(view, "right", lengths, lambda y: y * scale, self.right)
        dimension(view, "right", 0, self.bottom, self.right, self._depth)
        if self._across:
            lengths = [0.0, *(each.y for each in self._across), self.length]
            stations(view, "below", lengths, self.x, self._edge(1) + 2)
        if self._a:
            dimension(view, "below", 0, self.right, self._edge(1) + 2, self._a)
        return view

    def _edge(self, outwards: int) -> float:
        g = self._rivet_lines.get(outwards)
        return self.bottom * (outwards > 0) + (outwards * g.value * self._scale if g else 0)

    def _write(self, x: float, y: float, outwards: int, text: Words, anchor: Anchor) -> None:
        """Once all lines are drawn, there or farther out."""
        places = [(x, y + 5 * outwards * step) for step in range(40)]
        self._labels.append(lambda: self.view.write(places, text, anchor))
