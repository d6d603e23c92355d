"""What goes into a finite element model, and its result against the limits."""

from calctrace.base import Text
from calctrace.drawing.canvas import GREY, WHITE, Words
from calctrace.drawing.view import View, stacked
from calctrace.equations.formula import related
from calctrace.sheets import Sheet
from platetrace.figures.schemes import gauges
from platetrace.figures.schemes.gauges import Gauge
from platetrace.figures.schemes.scheme import Case, Scheme, caption, row

_DATA = caption("The model's data.", "Die Angaben zum Modell.")
_RESULTS = caption(
    "The model and its results. A stroke marks each limit.",
    "Das Modell und seine Ergebnisse. Ein Strich markiert die Grenze.",
)
_BOWS = {
    "e_0_member": Text("Member", "Bauteil"),
    "e_0_stiffener": Text("Stiffener", "Steife"),
    "e_0_panel": Text("Buckle", "Vorbeule"),
}
_TWIST = Text("Twist", "Verdrehung")
_LENGTH, _DEPTH, _SPAN, _LEVEL = 104, 66, 64, 36


def caption_of(sheet: Sheet) -> Text:
    return _RESULTS if sheet.has("alpha_u") or sheet.has("epsilon_max") else _DATA


def draw(case: Case) -> View:
    shapes = [_bow(case, name) for name in _BOWS if case.get(name)]
    model = row(_panel(case), *shapes, _twist(case)) if case.get("a") else None
    return stacked(model, row(_material(case), _results(case)), gap=10)


def _panel(case: Case) -> View:
    view, width = Scheme(case), case.number("b_sub")
    view.box((0, 0), (_LENGTH, _DEPTH), WHITE, "solid")
    # The case gives the width of one sub-panel, and not where the stiffeners stand.
    level = _DEPTH * (max(0.25, width / case.number("b")) if width else 1)
    view.box((0, 0), (_LENGTH, level), GREY if width else WHITE, "solid")
    view.measure("a", "below", 0, _LENGTH, _DEPTH)
    view.measure("b", "left", 0, _DEPTH, 0)
    view.state("b_sub", (_LENGTH / 2, level / 2 + 2.5))
    return view


def _bow(case: Case, name: str) -> View:
    view = Scheme(case)
    view.line([(0, _LEVEL), (_SPAN, _LEVEL)], "solid")
    view.bow((0, _LEVEL), (_SPAN, _LEVEL), 14)
    view.arrow((_SPAN / 2, _LEVEL), (_SPAN / 2, _LEVEL - 14))
    for x in (0, _SPAN):
        view.hinge((x, _LEVEL))
    view.label((_SPAN / 2, 8), _BOWS[name])
    view.state_below(f"{name} L" if name == "e_0_member" else name)
    return view


def _twist(case: Case) -> View | None:
    if not case.get("c"):
        return None
    view, foot, tip = Scheme(case), _LEVEL + 9, 16
    view.line([(-20, foot), (20, foot)], "solid")
    view.line([(0, foot), (0, tip)], "solid")
    view.line([(0, foot), (14, tip)], "dashed")
    view.arrow((0, tip), (14, tip))
    view.label((0, 8), _TWIST)
    view.state_below("e_0_twist c")
    return view


def _material(case: Case) -> View | None:
    if not case.get("f_y"):
        return None
    view, peak = Scheme(case), 4 if case.get("f_u") else 20
    view.arrow((0, 44), (0, -2))
    view.arrow((0, 44), (76, 44))
    view.line([(0, 44), (9, 20), (62, peak)], "solid")
    view.label((-4, 4), Text("$σ$", "$σ$"), "end")
    view.label((80, 47), Text("$ε$", "$ε$"), "start")
    view.state("f_y", (11, 33), "start")
    view.state("f_u", (68, 5), "start")
    view.state("epsilon_u", (68, 19), "start")
    return view


def _results(case: Case) -> View | None:
    ruler = View(case.language)

    def written(names: str) -> list[Words]:
        return [ruler.stated(each) for each in map(case.get, names.split()) if each]

    found = []
    if factor := case.number("eta_C_2"):
        fails = not related(factor, "<", 1)
        found.append(Gauge(written("alpha_u"), 1 / factor, 1, written("alpha_1 alpha_2"), fails))
    if case.get("epsilon_max"):
        strain = case.number("eta_epsilon")
        fails = related(strain, ">", 1)
        found.append(Gauge(written("epsilon_max"), strain, 1, written("epsilon_limit"), fails))
    if not found:
        return None
    view = View(case.language)
    view.paste(gauges.draw(found, 360, case.language), 0, 14)
    return view
