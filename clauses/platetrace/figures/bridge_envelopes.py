"""The envelopes of M and V along a bridge girder, and what each panel resists of each alone."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from calctrace.base import Language, Text
from calctrace.base.digits import as_typed
from calctrace.drawing.canvas import GREY, Point
from calctrace.drawing.chart import Axis
from calctrace.drawing.view import SMALL, View, stacked
from calctrace.sheets import Sheet
from platetrace.figures import bridge_marks
from platetrace.procedures.bridge.envelopes import envelope_of
from platetrace.procedures.bridge.panels import Girder, Verified
from platetrace.procedures.bridge.sections import Section

_HEADING = Text("Forces and resistances", "Schnittgrößen und Tragfähigkeiten")
_CAPTION = Text(
    "Envelopes of the table's load cases, and the resistances. The heavy line is each panel's "
    "greatest force divided by the utilisation that this force gives alone. It is missing where "
    "no such force acts. Interaction and the table's other forces are not in it, so a panel may "
    "fail though the envelope stays within the line.{staged}{depth}{own}",
    "Umhüllende der Lastfälle der Tabelle und Tragfähigkeiten. Die dicke Linie ist die größte "
    "Schnittgröße jedes Beulfeldes, geteilt durch die Ausnutzung, die sie allein ergibt. Sie "
    "fehlt, wo keine solche Schnittgröße wirkt. Interaktion und die übrigen Schnittgrößen der "
    "Tabelle sind nicht enthalten; ein Beulfeld kann daher auch innerhalb der Linie überlastet "
    "sein.{staged}{depth}{own}",
)
_STAGED = Text(
    " The forces are sums of all stages. The line holds only for the panel's own mix of them, and "
    "drops where they cancel.",
    " Die Schnittgrößen sind Summen aller Lastanteile. Die Linie gilt nur für deren Verhältnis im "
    "Beulfeld und fällt ab, wo sie sich aufheben.",
)
_DEPTH = Text(
    " Where a panel's depth varies, the line is that of its weaker depth: the moment may cross it "
    "at the deep end. The shear is drawn without the share of an inclined flange.",
    " Bei veränderlicher Höhe gilt die Linie für die ungünstigere Höhe des Beulfeldes; am hohen "
    "Ende kann das Moment sie überschreiten. Die Querkraft ist ohne den Anteil eines geneigten "
    "Gurtes gezeichnet.",
)
_OWN = Text(
    " Loads that a section gives itself are not in the envelope, and may lower the line.",
    " Beim Querschnitt angegebene Lasten fehlen in der Umhüllenden und können die Linie absenken.",
)
_MOMENT = Text("$M_Ed$ in {unit}, sagging downwards", "$M_Ed$ in {unit}, Feldmoment nach unten")
_SHEAR = Text("|$V_Ed$| in {unit}", "|$V_Ed$| in {unit}")
_PLACE = Text("$x$ in m", "$x$ in m")
_ENVELOPE = Text("envelope", "Umhüllende")
_ALONE = Text("resistance to this force alone", "Tragfähigkeit für diese Schnittgröße allein")
_FAILS = Text("panel NOT satisfied", "Beulfeld NICHT erfüllt")
_LENGTH, _OF_MOMENTS, _OF_SHEAR, _BETWEEN = 560, 170, 100, 28


class _Plot:
    """A force along the girder. `levels` are those of its least and its greatest tick."""

    def __init__(
        self, view: View, length: float, forces: Sequence[float], levels: tuple[float, float]
    ) -> None:
        self._view, self._length, self._levels = view, length, levels
        self._ticks = Axis(_ENVELOPE, max(0.0, *forces) or 1e3, min(0.0, *forces)).ticks()

    def axes(self, title: Text, unit: str, per_kilo: float) -> None:
        view, (top, bottom) = self._view, sorted(self._levels)
        is_large = max(self._ticks[-1], -self._ticks[0]) >= 1e5 * per_kilo
        prefix, factor = ("M", 1e3 * per_kilo) if is_large else ("k", per_kilo)
        for tick in self._ticks:
            _, y = self._at((0, tick))
            view.line([(0, y), (_LENGTH, y)], "grid" if tick else "thin")
            view.label((-7, y + 3.5), view.number(as_typed(tick / factor)), "end")
        for x, _ in (self._at((each, 0)) for each in _stations(self._length)):
            view.line([(x, top), (x, bottom)], "grid")
        view.line([(0, top), (0, bottom)])
        view.label((0, top - 8), title(unit=prefix + unit), "start")

    def area(self, x: Sequence[float], forces: Sequence[float]) -> None:
        """Between the axis and the forces."""
        points = [(x[0], 0.0), *zip(x, forces, strict=True), (x[-1], 0.0)]
        self._view.shape(_thinned([*map(self._at, points)]), GREY)

    def steps(self, runs: Sequence[Sequence[Point]]) -> None:
        for each in runs:
            self._view.line(_thinned([*map(self._at, each)]), "solid")

    def _at(self, point: Point) -> Point:
        (x, force), (first, last), ticks = point, self._levels, self._ticks
        share = (force - ticks[0]) / (ticks[-1] - ticks[0])
        return _LENGTH * x / self._length, first + (last - first) * share


def place(sheet: Sheet, girder: Girder, found: Sequence[Verified]) -> None:
    sections = girder.sections.values()
    caption = _CAPTION(
        staged=_STAGED if any(each.carries for each in sections) else "",
        depth=_DEPTH if girder.bridge.depths else "",
        own=_OWN if any(map(_has_own_loads, sections)) else "",
    )
    sheet.heading(_HEADING)
    sheet.figure(caption, partial(_draw, girder, found))


def _has_own_loads(section: Section) -> bool:
    tables = section.inputs, *section.inputs.get("stages", ())
    return any(key.endswith("_Ed") or key == "epsilon_cs" for each in tables for key in each)


def _draw(girder: Girder, found: Sequence[Verified], language: Language) -> str:
    view, bridge, diagrams = View(language), girder.bridge, girder.diagrams
    turns = {name: diagrams[name] for name in girder.turns}
    fixed = [each for name, each in diagrams.items() if name not in turns]
    x, most, least, shear = envelope_of([*turns.values()], fixed)
    sagging, hogging = [max(each, 0.0) for each in most], [min(each, 0.0) for each in least]
    of_moments = [*_resisted(found, "sagging", 1), *_resisted(found, "hogging", -1)]
    bottom = _OF_MOMENTS + _BETWEEN + _OF_SHEAR
    for title, unit, per_kilo, areas, lines, levels in (
        (_MOMENT, "Nm", 1e6, (sagging, hogging), of_moments, (0, _OF_MOMENTS)),
        (_SHEAR, "N", 1e3, (shear,), [*_resisted(found, "shear", 1)], (bottom, bottom - _OF_SHEAR)),
    ):
        forces = [*(one for each in areas for one in each), *(y for it in lines for _, y in it)]
        plot = _Plot(view, bridge.length, forces, levels)
        with view.group("moment" if title is _MOMENT else "shear"):
            plot.axes(title, unit, per_kilo)
            for each in filter(any, areas):
                plot.area(x, each)
            plot.steps(lines)
    _places(view, girder, found, bottom)
    has_failed = not all(each.worst.finding.passes for each in found)
    return stacked(view, _legend(language, has_failed), gap=5).svg()


def _resisted(found: Sequence[Verified], key: str, sign: int) -> Iterator[list[Point]]:
    """One line for each row of panels that carry such a force."""
    for carries, same in groupby(found, lambda each: key in each.alone):
        if carries:
            yield [(x, sign * it.alone[key]) for it in same for x in (it.panel.start, it.panel.end)]


def _places(view: View, girder: Girder, found: Sequence[Verified], level: float) -> None:
    bridge = girder.bridge

    def along(x: float) -> float:
        return _LENGTH * x / bridge.length

    for each in bridge.supports:
        bridge_marks.support(view, (along(each), level))
    level += bridge_marks.SUPPORT
    if not all(each.worst.finding.passes for each in found):
        bridge_marks.crosses(view, found, along, level + 6)
        level += 10
    view.label((-14, level + 12), _PLACE, "end")
    for each in _stations(bridge.length):
        view.label((along(each), level + 12), view.number(as_typed(each / 1000)))


def _stations(length: float) -> list[float]:
    step = Axis(_PLACE, length / 2).ticks()[1]
    return [step * count for count in range(int(length / step + 1e-9) + 1)]


def _legend(language: Language, has_failed: bool) -> View:
    view = View(language)
    view.box((0, -9), (22, 2), GREY)
    view.label((27, 0), _ENVELOPE, "start")
    x = view.width_of(_ENVELOPE, SMALL) + 45
    view.line([(x, -3.5), (x + 22, -3.5)], "solid")
    view.label((x + 27, 0), _ALONE, "start")
    if has_failed:
        x += view.width_of(_ALONE, SMALL) + 45
        bridge_marks.cross(view, (x, -3.5))
        view.label((x + 8, 0), _FAILS, "start")
    return view


def _thinned(points: Sequence[Point]) -> list[Point]:
    """Without repeats, and without those within a level stretch."""
    single = [each for each, _ in groupby((round(x, 1), round(y, 1)) for x, y in points)]
    rows = ([*same] for _, same in groupby(single, lambda each: each[1]))
    return [each for same in rows for each in (same[0], *same[1:][-1:])]
