"""How stress spreads: across a flange with shear lag, and down a web under a load."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import BLACK, WHITE
from calctrace.drawing.chart import Axis, Chart
from calctrace.drawing.dimensions import dimension
from calctrace.drawing.view import View
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s3_shear_lag import load_introduction, shear_lag_stress
from platetrace.figures.sketches import steel

FLANGE = Text(
    "Stress across the flange, and the effective width that replaces it.",
    "Spannungsverteilung über den Gurt und die mittragende Breite, die sie ersetzt.",
)
WEB = Text(
    "The load's spread into the web. Dimensions in mm.", "Ausbreitung der Last im Steg. Maße in mm."
)
DEPTH = Text("Transverse stress over the depth.", "Querspannung über die Tiefe.")

_ACROSS = Text("$y$ in mm", "$y$ in mm")
_RELATIVE = Text("$σ$/$σ_1$", "$σ$/$σ_1$")
_REAL = Text("Stress by Figure 3.3", "Spannung nach Bild 3.3")
_DOWN = Text("$z$ in mm", "$z$ in mm")
_STRESS = Text("$σ_z,Ed$ in MPa", "$σ_z,Ed$ in MPa")
_EQUATION = Text("Eq. (3.2)", "Gl. (3.2)")
_STEPS = [count / 40 for count in range(41)]


def flange(sheet: Sheet, language: Language) -> str:
    b_0, beta, b_eff = sheet.value("b_0"), sheet.value("beta"), sheet.step("b_eff")
    chart = Chart(Axis(_ACROSS, b_0), Axis(_RELATIVE, 1), language)
    # Closer together near the web, where the stress falls fastest.
    places = [each**2 for each in _STEPS]
    chart.curve([(b_0 * x, shear_lag_stress.relative_stress(beta, x)) for x in places], _REAL)
    block = [(0, 1), (b_eff.value, 1), (b_eff.value, 0)]
    chart.curve(block, chart.canvas.stated(b_eff), "dashed")
    chart.curve([(b_0, 0), (b_0, 1)], chart.canvas.stated(sheet.step("b_0")), "dotted")
    return chart.svg()


def web(sheet: Sheet, depth: float, language: Language) -> str:
    t_f, z, s_s = (sheet.value(name) for name in ("t_f", "z", "s_s"))
    widest = _width_at(sheet, depth)
    scale = min(300 / widest, 110 / (depth + t_f))
    view, top = View(language), -max(2, t_f * scale)
    side = [(_width_at(sheet, x * depth) / 2 * scale, x * depth * scale) for x in _STEPS]
    view.shape([(-x, y) for x, y in side] + side[::-1], "#eee")
    reach, bearing = widest / 2 * scale + 20, s_s / 2 * scale
    view.box((-reach, top), (reach, 0), BLACK)
    view.box((-bearing, top - 7), (bearing, top), WHITE)
    view.arrow((0, top - 26), (0, top - 7))
    level, half = z * scale, sheet.value("b_eff") / 2 * scale
    view.line([(-half, level), (half, level)], "solid")
    view.label((6, top - 16), view.stated(sheet.step("F_Ed")), "start")
    dimension(view, "above", -bearing, bearing, top - 7, sheet.step("s_s"))
    dimension(view, "below", -half, half, level, sheet.step("b_eff"))
    dimension(view, "right", 0, level, (reach, half), sheet.step("z"))
    view.line([(-reach - 18, 0), (-reach - 10, 0)])
    view.axes((-reach - 14, 0), down=steel.Z)
    return view.svg()


def over_depth(sheet: Sheet, depth: float, language: Language) -> str:
    known = {name: sheet.value(name) for name in ("F_Ed", "t_w", "a_st_1")}
    points = [
        (z, load_introduction.SIGMA_Z.evaluate(**known, b_eff=_width_at(sheet, z)))
        for z in (x**2 * depth for x in _STEPS)
    ]
    stresses = 0.0, points[0][1], sheet.value("sigma_z_Ed")
    chart = Chart(Axis(_DOWN, depth), Axis(_STRESS, max(stresses), min(stresses)), language)
    chart.curve(points, _EQUATION)
    chart.mark_values(sheet.step("z"), sheet.step("sigma_z_Ed"))
    return chart.svg()


def _width_at(sheet: Sheet, z: float) -> float:
    return load_introduction.B_EFF.evaluate(s_e=sheet.value("s_e"), n=sheet.value("n"), z=z)
