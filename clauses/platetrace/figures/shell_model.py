"""What the nonlinear analysis has found: its load-deflection curves, and its deformed mesh."""

import numpy as np

from calctrace.base import Language, Text
from calctrace.drawing.canvas import GREY, WHITE, Canvas
from calctrace.drawing.chart import Axis, Chart
from calctrace.sheets import Sheet
from platetrace.numerics.calculix.model import PLATE
from platetrace.procedures.nonlinear.limit_state import Outcome

PATHS = Text(
    "Load factor of the worst combination, against the further deflection of the point that has "
    "moved most at the limit.",
    "Lasterhöhungsfaktor der ungünstigsten Kombination über der zusätzlichen Auslenkung des "
    "Punktes, "
    "der sich im Grenzzustand am meisten verschoben hat.",
)
SHAPE = Text(
    "The finer mesh at its greatest load, with its imperfections. The stiffeners are grey.",
    "Das feinere Netz bei der größten Last, samt Imperfektionen. Die Steifen sind grau.",
)
_DEFLECTION, _FACTOR = Text("$w$ in mm", "$w$ in mm"), Text("$α$", "$α$")
_FIRST, _FINER = Text("First mesh", "Erstes Netz"), Text("Finer mesh", "Feineres Netz")
_NEEDED, _GREATEST = (
    Text("Needed: $α_1$·$α_2$", "Erforderlich: $α_1$·$α_2$"),
    Text("Greatest load", "Größte Last"),
)
_MAGNIFIED = Text("Deflections {times} times magnified", "Auslenkungen {times}-fach überhöht")
_WIDTH, _WIDEST, _TALLEST = 630, 560, 198
# From x, y and z to the right, downwards, and towards the eye.
_VIEW = np.array([[0.82, 0.57, 0], [0.33, -0.47, -0.82], [0.47, -0.67, 0.57]]).T
_AROUND = [0, 4, 1, 5, 2, 6, 3, 7]


def paths(sheet: Sheet, outcome: Outcome, language: Language) -> str:
    both, needed = (outcome.coarse, outcome.fine), sheet.value("alpha_1") * sheet.value("alpha_2")
    widest = max(abs(w) for each in both for w in each.deflections)
    highest = max(needed, *(max(each.factors) for each in both))
    chart = Chart(Axis(_DEFLECTION, widest), Axis(_FACTOR, 1.05 * highest), language)
    for each, name, pen in zip(both, (_FIRST, _FINER), ("dashed", "solid"), strict=True):
        chart.curve(zip(map(abs, each.deflections), each.factors, strict=True), name, pen)
    chart.curve([(w, needed) for w in chart.spaced(1)], _NEEDED, "dotted")
    lower = min(both, key=lambda each: each.factor)
    chart.mark((abs(lower.deflections[lower.limit]), lower.factor), _GREATEST)
    return chart.svg()


def deformed(outcome: Outcome, language: Language) -> str:
    mesh, offsets = outcome.mesh, outcome.shape * (0, 1, 1)
    room = 0.1 * min(mesh.panel.a, mesh.panel.b) / abs(offsets).max()
    times = max(1, int(float(f"{room:.1g}")))
    seen = (mesh.nodes + times * offsets) @ _VIEW
    seen -= seen.min(axis=0)
    width, height, _ = seen.max(axis=0)
    scale = min(_WIDEST / width, _TALLEST / height)
    places = seen[:, :2] * scale + ((_WIDTH - width * scale) / 2, 4)
    canvas = Canvas(_WIDTH, height * scale + 26, language)
    elements = np.array(mesh.elements)
    for number in np.argsort(seen[elements, 2].mean(axis=1), kind="stable"):
        is_plate = mesh.strips[number // mesh.along].wall.owner == PLATE
        canvas.shape(places[elements[number, _AROUND]].tolist(), WHITE if is_plate else GREY)
    origin = (28.0, height * scale - 4)
    for name, (right, down, _) in zip("xyz", _VIEW.tolist(), strict=True):
        canvas.arrow(origin, (origin[0] + 28 * right, origin[1] + 28 * down))
        canvas.label((origin[0] + 38 * right, origin[1] + 38 * down + 4), name)
    canvas.label((_WIDTH / 2, height * scale + 21), _MAGNIFIED(times=times))
    return canvas.svg()
