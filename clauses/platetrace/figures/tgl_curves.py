"""The curves of TGL 13503/01, with the point of this case."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Point
from calctrace.drawing.chart import Axis, Chart
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503.members import column_curves
from platetrace.codes.tgl13503.plates import plate_curves, shell
from platetrace.codes.tgl13503.symbols import CURVES

CAPTION = Text(
    "The curves of the standard, and this case on them.",
    "Die Linien des Standards mit den Werten dieser Berechnung.",
)
_PENS = "solid", "dashed", "dotted", "dash-dot"
_SLENDERNESS = Text("Relative slenderness", "Bezogener Schlankheitsgrad")
_IDEAL = Text("Ideal stress over yield", "Ideale Beulspannung zu Streckgrenze")
_CRITICAL = Text("Critical stress over yield", "Kritische Spannung zu Streckgrenze")
_CARRIED = Text(_CRITICAL.en, "Tragspannung zu Streckgrenze")
_CAP = Text("Limit $σ_kr$ ≤ $σ_ki$", "Grenze $σ_kr$ ≤ $σ_ki$")
_THIS_CURVE = Text("Eq. ({number}), {factor}", "Gl. ({number}), {factor}")


def members(
    constants: dict[str, tuple[Equation, ...]],
    points: list[tuple[Value, Value]],
    language: Language,
) -> str:
    farthest = max(2.5, *(1.1 * each.value for each, _ in points))
    # The English meanings are too long for an axis.
    factor = Text("Reduction factor", points[0][1].symbol.de)
    chart = Chart(Axis(_SLENDERNESS, farthest), Axis(factor, 1), language)
    for (curve, each), pen in zip(constants.items(), _PENS, strict=True):
        chart.curve(
            [(x, column_curves.factor(x, each)) for x in chart.spaced(60)], CURVES[curve], pen
        )
    for place, point in enumerate(points):
        chart.mark_values(*point, *[WHITE] * bool(place))
    return chart.svg()


def plate(sheet: Sheet, language: Language) -> str:
    n, pairs = (
        sheet.step("n"),
        (("sigma_z", "sigma_F"), ("sigma_y", "sigma_F"), ("tau_", "tau_F"), ("sigma_v", "sigma_F")),
    )
    points = {
        sheet.step(f"{name}kr"): (
            sheet.value(f"{name}ki") / sheet.value(strength),
            sheet.value(f"{name}kr") / sheet.value(strength),
        )
        for name, strength in pairs
        if sheet.has_own(f"{name}kr")
    }
    farthest = max(2.5, *(1.05 * x for x, _ in points.values()))
    chart = Chart(Axis(_IDEAL, farthest), Axis(_CRITICAL, 1), language)
    places = sorted({*chart.spaced(), *(step**2 / 400 for step in range(32))})
    line = [(x, plate_curves.PHI_B.evaluate(n=n.value, sigma_ki=x, sigma_F=1)) for x in places]
    chart.curve(line, _THIS_CURVE(number=22, factor=chart.canvas.stated(n)))
    chart.curve([(0, 0), (1, 1)], _CAP, "dashed")
    for (value, point), letter in zip(points.items(), "ABCD", strict=False):
        chart.name_point(point, letter, legend=chart.canvas.stated(value))
    return chart.svg()


def cylinder(sheet: Sheet, language: Language) -> str:
    c, strength = sheet.step("c"), sheet.value("sigma_F")
    point: Point = sheet.value("sigma_ki") / strength, sheet.value("sigma_kr") / strength
    chart = Chart(Axis(_IDEAL, max(3.5 / c.value, 1.05 * point[0])), Axis(_CARRIED, 1), language)
    line = [
        (x, shell.SIGMA_KR.evaluate(c=c.value, sigma_ki=x, sigma_F=1)) for x in chart.spaced(96)
    ]
    chart.curve(line, _THIS_CURVE(number=32, factor=chart.canvas.stated(c)))
    chart.mark(point, chart.canvas.stated(sheet.step("sigma_kr")))
    return chart.svg()
