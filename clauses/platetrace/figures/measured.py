"""A measured stiffener: its section and bow, its profile, and its load-deflection paths."""

import math

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Point
from calctrace.drawing.chart import Axis, Chart
from calctrace.drawing.dimensions import dimension, named
from calctrace.drawing.view import View, fitted, paragraph, stacked
from calctrace.sheets import Sheet, Value
from platetrace.codes.bmdv2023_19 import profile, stiffener
from platetrace.figures.sketches import column, steel
from platetrace.sections.stiffeners import Stiffener

STIFFENER = Text(
    "The stiffener. Its bow is drawn enlarged. Dimensions in mm.",
    "Die Steife. Ihre Verformung ist überhöht. Maße in mm.",
)
PATHS = Text(
    "Force against total deflection. A is the measurement, B its stress-free bow; C and D are the "
    "resistances with the standard's imperfection and with the measured one.",
    "Normalkraft über der Gesamtverformung. A ist die Messung, B die spannungslose Vorverformung; "
    "C und D sind die Tragfähigkeiten mit den Ersatzimperfektionen $e_0,norm$ und $e_0B$.",
)
PROFILE = Text(
    "The measured profile from the first transverse stiffener at $x_0$, and its chord.",
    "Das gemessene Profil ab der ersten Quersteife bei $x_0$ und seine Sehne.",
)

_DEFLECTION = Text("$w$ in mm", "$w$ in mm")
_FORCE = Text("$N$ in kN", "$N$ in kN")
_ALONG = Text("$x$ − $x_0$ in mm", "$x$ − $x_0$ in mm")
_MEASURED, _CHORD = Text("Measured", "Gemessen"), Text("Chord", "Sehne")
_BOWED = Text("{value}, {rest}", "{value}, {rest}")
_EITHER_SIDE = Text("from the chord, positive to either side", "ab Sehne, zu jeder Seite positiv")
_MOST_DRAWN, _SPAN, _BOW, _TALLEST = 400, 260, 14, 185


def measured_stiffener(sheet: Sheet, one: Stiffener | None, language: Language) -> str:
    """Without its geometry, the bow alone."""
    bowed = bow(sheet.step("a"), sheet.step("w_B"), language)
    if not one:
        return bowed.svg()
    width, fibres = sheet.step("b_eff"), [sheet.step("y_St_o"), sheet.step("y_St_u")]
    # A given width is taken as even about the stiffener.
    before = sheet.result("plate.subpanel_1.b_e2")
    foot = before.value + (one.size("b_root") + one.size("t")) / 2 if before else width.value / 2

    def drawn(scale: float) -> View:
        section = column.section(sheet, one, width, foot, scale, language, fibres)
        return stacked(
            section, paragraph(steel.kinds(section, ("", [one])), language), bowed, gap=4
        )

    return fitted(drawn, column.largest_scale(sheet, one, width), _TALLEST)


def bow(span: Value, deflection: Value, language: Language) -> View:
    view, depth = View(language), _BOW * bool(deflection.value)
    view.line([(0, 0), (_SPAN, 0)], "axis")
    view.line([(_SPAN * n / 24, depth * math.sin(math.pi * n / 24)) for n in range(25)], "solid")
    for x in (0, _SPAN):
        view.shape([(x, 0), (x - 5, 9), (x + 5, 9)], WHITE)
    dimension(view, "above", 0, _SPAN, 0, span)
    view.arrow((_SPAN / 2, 0), (_SPAN / 2, depth))
    text = _BOWED(value=named(view, deflection)[0], rest=_EITHER_SIDE)
    view.label((_SPAN / 2, _BOW + 12), text)
    return view


def paths(sheet: Sheet, language: Language) -> str:
    critical = sheet.value("N_cr_St")

    def at(bow: str, force: float) -> Point:
        left = stiffener.STRESS_FREE.evaluate(w_B=1, N_Gk_St=force, N_cr_St=critical)
        return sheet.value(bow) / left, force / 1e3

    ends = {"e_0B_geom": "N_Gk_St", "e_0_norm": "N_Rk_0_St", "e_0B": "N_Rk_B_St"}
    # An overridden resistance may lie beyond the critical force.
    forces = {bow: min(sheet.value(name), 0.999 * critical) for bow, name in ends.items()}
    lines = {bow: [at(bow, force * n / 24) for n in range(25)] for bow, force in forces.items()}
    widest = max(x for line in lines.values() for x, _ in line)
    up = Axis(_FORCE, 1.15 * max(forces.values()) / 1e3, min(0, *forces.values()) / 1e3)
    chart = Chart(Axis(_DEFLECTION, 1.1 * widest), up, language)
    for (bow, line), pen in zip(lines.items(), ("dotted", "dashed", "solid"), strict=True):
        chart.curve(line, chart.canvas.stated(sheet.step(bow)), pen)
    measured = lines["e_0B_geom"]
    chart.name_point(measured[0], "B", WHITE)
    for letter, bow, name in zip("ACD", ends, ends.values(), strict=True):
        chart.name_point(lines[bow][-1], letter, legend=chart.canvas.stated(sheet.step(name)))
    return chart.svg()


def measured_profile(sheet: Sheet, points: list[profile.Point], language: Language) -> str:
    start, a = sheet.value("x_0"), sheet.value("a")
    chord = {name: sheet.value(name) for name in ("x_0", "w_0", "w_a", "a")}
    peak = max(points, key=lambda each: profile.OFFSET.evaluate(x=each.x, w=each.w, **chord))
    drawn = sorted({*points[:: 1 + len(points) // _MOST_DRAWN], peak, points[-1]})
    offsets = [chord["w_0"], chord["w_a"], *(each.w for each in drawn)]
    chart = Chart(Axis(_ALONG, a), Axis(_DEFLECTION, max(offsets), min(offsets)), language)
    chart.curve([(each.x - start, each.w) for each in drawn], _MEASURED)
    chart.curve([(0, chord["w_0"]), (a, chord["w_a"])], _CHORD, "dashed")
    on_chord = chord["w_0"] + (chord["w_a"] - chord["w_0"]) * (peak.x - start) / a
    chart.curve(
        [(peak.x - start, peak.w), (peak.x - start, on_chord)],
        chart.canvas.stated(sheet.step("w_B")),
        "dotted",
    )
    return chart.svg()
