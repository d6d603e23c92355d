"""The buckling curves, with the point of this case on each."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE
from calctrace.drawing.chart import Axis, Chart
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_1 import column_curves
from platetrace.codes.en1993_1_5.s5_shear import shear_web

CAPTION = Text(
    "Buckling curves, and this case on them.", "Beulkurven mit den Werten dieser Berechnung."
)

_SLENDERNESS = Text("Slenderness", "Schlankheitsgrad")
_FACTOR = Text("Reduction factor", "Abminderungsfaktor")
_PLATE = Text("Plate, Eq. ({number})", "Platte, Gl. ({number})")
_END_POSTS = {
    "rigid": Text("Rigid end post", "Starre Auflagersteife"),
    "non-rigid": Text("Non-rigid end post", "Verformbare Auflagersteife"),
}
_COLUMN = Text("Column, {alpha}", "Knickstab, {alpha}")


def draw(sheet: Sheet, curve: Rule, language: Language) -> str:
    plate = sheet.step("lambda_p_red" if sheet.has_own("lambda_p_red") else "lambda_p")
    column = sheet.own.get("lambda_c")
    farthest = max(2.5, 1.1 * sheet.value("lambda_p"), 1.1 * column.value if column else 0)
    chart = Chart(Axis(_SLENDERNESS, farthest), Axis(_FACTOR, 1), language)
    places, psi, point = chart.spaced(60), sheet.value("psi"), chart.canvas.stated
    name = _PLATE(number=curve.branches[-1][1].number)
    if any(each.name == "lambda_p_red" for each in curve.branches[-1][1].variables):
        full = sheet.value("lambda_p")
        reduced = [full * count / 60 for count in range(61)]
        line = [(x, curve.evaluate(lambda_p=full, lambda_p_red=x, psi=psi)) for x in reduced]
    else:
        line = [(x, curve.evaluate(lambda_p=x, psi=psi)) for x in places]
    chart.curve(line, name)
    if column:
        alpha = sheet.step("alpha_e" if sheet.has_own("alpha_e") else "alpha_imp")
        line = [(x, column_curves.chi(x, alpha.value)) for x in places[::2]]
        chart.curve(line, _COLUMN(alpha=point(alpha)), "dashed")
        rho_c = sheet.step("rho_c")
        chart.curve([(places[0], rho_c.value), (places[-1], rho_c.value)], point(rho_c), "dotted")
        chart.mark_values(column, sheet.step("chi_c"), WHITE)
    chart.mark_values(plate, sheet.step("rho"))
    return chart.svg()


def shear(sheet: Sheet, language: Language) -> str:
    slenderness, eta = sheet.step("lambda_w"), sheet.value("eta")
    chart = Chart(Axis(_SLENDERNESS, max(3, 1.1 * slenderness.value)), Axis(_FACTOR, 1.2), language)
    for (end_post, curve), pen in zip(shear_web.CHI_W.items(), ("solid", "dashed"), strict=True):
        line = [(x, curve.evaluate(lambda_w=x, eta=eta)) for x in chart.spaced(90)]
        chart.curve(line, _END_POSTS[end_post], pen)
    chart.mark_values(slenderness, sheet.step("chi_w"))
    return chart.svg()
