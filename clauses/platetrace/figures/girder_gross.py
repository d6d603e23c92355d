"""A girder's dimensioned gross section, and a web in its plane."""

from functools import partial
from itertools import pairwise

from calctrace.base import Language, Text
from calctrace.drawing.canvas import GREY, Words
from calctrace.drawing.dimensions import Span, chain, dimension, figure, named, stations
from calctrace.drawing.view import View, beside, fitting, paragraph, stacked
from calctrace.sheets import Sheet, Value
from platetrace.figures import flange_detail
from platetrace.figures.elevation import Elevation, laid_out
from platetrace.figures.flange_detail import loss_of, thickness, words_of
from platetrace.figures.girder_effective import TALLEST, WEB
from platetrace.figures.girder_steel import OUTSIDE, Steel, width_of
from platetrace.figures.sketches import steel
from platetrace.sections.girder import FLANGE, SIDES, Girder, Side
from platetrace.sections.outline import INWARDS, Bounds, Kind, Piece, pieces_of

_OF = Text("{part}, ", "{part}, ")
_PART_OF = Text("{flange}, {part}", "{flange}, {part}")
_HAUNCH = Text("Haunch: {depth}", "Voute: {depth}")
_THICK = Text("$t$ = {t}", "$t$ = {t}")
_CORRODED = Text("In brackets: before corrosion", "In Klammern: vor der Abrostung")
_RIVETED = Text("Dotted: the web's rivet lines", "Punktiert: die Nietreihen des Steges")
_BARS = Text("Dashed in the slab: {area}", "Gestrichelt in der Platte: {area}")
_NARROWED = Text(
    "The slab is drawn narrower than {b}", "Die Platte ist schmaler als {b} gezeichnet"
)
_SPLIT = Text("The slab's two strips have {b}", "Beide Plattenstreifen zusammen: {b}")
_UNDER, _WIDE = 80, 2.4
# A slab is cut off where it would shrink the steel: at this times the steel's width or depth.
_WIDEST_SLAB = 2.2
_PARTS: tuple[Kind, ...] = "plate", "angles", "fillets"


def draw(girder: Girder, gross: Sheet, is_by_widths: bool, language: Language) -> str:
    sheet, pieces = girder.sheet, pieces_of(girder)
    width, depth = width_of(girder), sheet.value("h")
    if girder.slab:
        width = max(width, 2 * _slab_reach(girder, pieces[-1]))
        depth -= girder.slab.value("z_ct")
    web = sheet.step("h_s")
    if is_by_widths:
        numbered = steel.between(girder.stiffeners, web.value)
    else:
        numbered = laid_out(sheet, girder.stiffeners, web.value, "web.")
    groups = [(_OF(part=FLANGE[name]), each.stiffeners) for name, each in girder.flanges.items()]
    groups.insert(1, (_OF(part=WEB), girder.stiffeners))

    def drawn(scale: float, in_rows: bool = False) -> View:
        details = flange_detail.details(girder, scale, language)
        section = _Dimensioned(girder, None, scale, language)
        view = section.finished(gross.step("z"), [side for side in SIDES if side not in details])
        own = min(_UNDER / web.value, 1.5 * scale) if in_rows else scale
        side = _elevation(girder, own, language)
        notes = [*section.notes, *[_CORRODED] * _is_corroded(sheet, pieces), *side.notes]
        key = paragraph([*steel.kinds(view, *groups), *notes], language)
        elevation = side.finished(numbered)
        enlarged = beside(*details.values(), gap=24) if details else None
        if in_rows:
            return stacked(view, elevation, enlarged, key)
        return stacked(beside(view, elevation), enlarged, key)

    deepest = 190 if girder.all_stiffeners else 150
    scale, view = fitting(drawn, min(330 / width, deepest / depth), TALLEST)
    if width > _WIDE * depth:
        larger, other = fitting(partial(drawn, in_rows=True), 480 / width, TALLEST)
        view = other if larger > 1.3 * scale else view
    return view.svg()


def _slab_reach(girder: Girder, slab: Piece) -> float:
    return min(slab.bounds.right, _WIDEST_SLAB * max(width_of(girder), girder.sheet.value("h")) / 2)


def _is_corroded(sheet: Sheet, pieces: list[Piece]) -> bool:
    parts = (each.sheet for each in pieces if each.kind in _PARTS)
    return any(loss_of(sheet, each) for each in ("w", *SIDES)) or any(map(loss_of, parts))


def _elevation(girder: Girder, scale: float, language: Language) -> Elevation:
    sheet = girder.sheet
    lines = {
        -INWARDS[side]: each.step("g") for side in SIDES for each in sheet.parts[f"{side}_angles"]
    }
    side = Elevation(sheet, sheet.step("h_s"), scale, language, girder.stiffeners, (), lines)
    side.notes += [_RIVETED] * bool(lines)
    side.flanges()
    side.steps(
        [
            (each.value("y_a"), each.value("y_b"), _THICK(t=figure(side.view, each.value("t"))))
            for each in girder.web_plates
        ]
    )
    if sheet.has("F_Ed"):
        is_below = sheet.option("load_type") != "b" and sheet.option("loaded_flange") != "top"
        side.load(sheet, 1 if is_below else -1)
    return side


class _Dimensioned(Steel):
    notes: list[Words]

    def finished(self, centroid: Value, undetailed: list[Side]) -> View:
        """The parts of the `undetailed` flanges get their sizes here."""
        view, sheet, frame = self.view, self.sheet, self.frame
        self.notes = []
        slab = [self._slab(each) for each in self.pieces("slab", "slab")]
        for side in SIDES:
            self._flange_dimensions(side)
        self.webs[0].name(self.girder.stiffeners)
        level = self.centroid(centroid, "top")
        tips = -self.half("top"), -self.half("bottom")
        # Of a riveted girder the sheet's h_w is that between the rivet lines.
        plate = next((each for each in sheet.given_values if each.name == "h_w"), None)
        faces = self.x(frame.face("top")) + 0.0, self.x(frame.face("bottom"))
        is_riveted = any(each.is_riveted for each in self.girder.flanges.values())
        dimension(view, "left", *faces, tips, plate if plate and is_riveted else sheet.step("h_w"))
        dimension(view, "left", self.outside("top"), self.outside("bottom"), tips, sheet.step("h"))
        for bounds in slab:
            self._slab_dimensions(bounds)
        self._sizes(undetailed)
        reach = self.x(width_of(self.girder) / 2)
        span = Span(self.outside("top"), level, named(view, centroid, 0)[:1])
        chain(view, "right", [span], (self.half("top"), reach))
        axes = View(view.language)
        axes.line([(-4, self.outside("top")), (4, self.outside("top"))])
        axes.axes((0, self.outside("top")), down=steel.Z)
        return beside(axes, view, gap=3)

    def _flange_dimensions(self, side: Side) -> None:
        view, flange, pen = self.view, self.girder.flanges[side], self.flanges[side]
        half, edge = self.frame.spacing(side) / 2, self.outside(side)
        pen.name(flange.stiffeners, -half)
        pen.number(steel.between(flange.inner, 2 * half), flange.sheet.value("t"), -half)
        if flange.stiffeners:
            lengths = sorted({0.0, *(each.y for each in flange.stiffeners), 2 * half})
            stations(view, OUTSIDE[side], [y - half for y in lengths], self.x, edge)
        if self.girder.is_box:
            spacing = flange.sheet.step("s")
            dimension(view, OUTSIDE[side], self.x(-half), self.x(half), edge, spacing)
        width, tip = self.sheet.step(f"b_{side}"), self.half(side)
        dimension(view, OUTSIDE[side], tip - self.x(width.value), tip, edge, width)

    def _slab(self, slab: Piece) -> Bounds:
        """On the plates as they are drawn, with a haunch as wide as the flange."""
        view, own, reach = self.view, slab.sheet, _slab_reach(self.girder, slab)
        haunch = self.x(own.value("haunch")) if own.has_own("haunch") else 0.0
        bottom = self.outermost["top"] - 1.2 - haunch
        top = bottom - self.x(own.value("h"))
        for each in self.pieces("flange", "top") if haunch else ():
            left, _, right, _ = each.bounds
            view.box((self.x(left), bottom), (self.x(right), bottom + haunch), GREY, "hair")
        bars = top + self.x(own.value("z_s") - own.value("z_ct"))
        has_bars = own.has("A_s") and own.value("A_s") > 0
        for strip in slab.polygons:
            left, _, right, _ = Bounds.of([strip])
            left, right = self.x(max(left, -reach)), self.x(min(right, reach))
            view.box((left, top), (right, bottom), GREY)
            if has_bars:
                view.line([(left + 3, bars), (right - 3, bars)], "dashed")
        if has_bars:
            self.notes.append(_BARS(area=view.stated(own.step("A_s"))))
        if haunch:
            self.notes.append(_HAUNCH(depth=named(view, own.step("haunch"))[0]))
        return Bounds(-self.x(reach), top, self.x(reach), bottom)

    def _slab_dimensions(self, drawn: Bounds) -> None:
        (slab,), view = self.pieces("slab", "slab"), self.view
        b = named(view, slab.sheet.step("b"))[0]
        if slab.polygons[1:] or drawn.right < self.x(slab.bounds.right):
            self.notes.append((_SPLIT if slab.polygons[1:] else _NARROWED)(b=b))
        else:
            chain(view, "above", [Span(drawn.left, drawn.right, [b])], drawn.top)
        depth = Span(drawn.top, drawn.bottom, named(view, slab.sheet.step("h"))[:1])
        chain(view, "right", [depth], drawn.right)

    def _sizes(self, undetailed: list[Side]) -> None:
        view = self.view
        for side in SIDES:
            inwards, plate = INWARDS[side], self.pieces("flange", side)[-1]
            ways = [(0.7, -inwards), (1, 0.7 * inwards)]
            if self.girder.slab and side == "top":
                ways = ways[1:]
            view.leader([(self.half(side), self.outside(side))], ways, words_of(view, plate))
            parts = {each.name: each for kind in _PARTS for each in self.pieces(kind, side)}
            for each in parts.values() if side in undetailed else ():
                words = words_of(view, each)
                if each.kind != "plate":
                    view.leader([self.tips[each]], [(1, 0.7 * inwards)], words)
                elif self.girder.is_box or (self.girder.slab and side == "top"):
                    # A leader would cross the slab or the dimensions.
                    self.notes.append(_PART_OF(flange=FLANGE[side], part=words))
                else:
                    view.leader([self.tips[each]], ways, words)
        self._web_sizes()

    def _web_sizes(self) -> None:
        view, sheet, frame = self.view, self.sheet, self.frame
        plates, way = self.girder.web_plates, -1 if self.girder.is_box else 1
        edges = [-frame.margin("top"), *(each.value("y_a") for each in plates[1:])]
        edges.append(sheet.value("h_s") + frame.margin("bottom"))
        sizes = [each.value("t") for each in plates] or [sheet.value("t_w")]
        for (start, end), t in zip(pairwise(edges), sizes, strict=True):
            levels = (start + (end - start) * each for each in (0.3, 0.7, 0.2, 0.8))
            words = f"{figure(view, end - start)} × {thickness(view, t, loss_of(sheet, 'w'))}"
            points = [self.webs[-1].place(each, 0) for each in levels]
            view.leader(points, [(way, 0.5), (way, -0.5), (-way, 0.5)], words)
