"""Both codes' curves with this case on them, and their ratio over b/t."""

import math
from collections.abc import Callable

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE
from calctrace.drawing.chart import Axis, Chart
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.tgl13503.plates import plate_curves
from platetrace.procedures.comparison.field import Field
from platetrace.procedures.comparison.thickness import Ratios

CURVES = Text(
    "Buckling curves, with each code's point at its own slenderness. Column-like behaviour or a "
    "mix of stresses takes the Eurocode's point off its curves.",
    "Beulkurven, mit dem Punkt jeder Norm bei ihrer eigenen Schlankheit. Knickstabähnliches "
    "Verhalten oder mehrere Spannungen rücken den Punkt des Eurocodes von seinen Kurven ab.",
)
RATIOS = Text(
    "Permissible stress by TGL over that by the Eurocode, for other thicknesses of the plate. "
    "Above 1, TGL permits more.",
    "Zulässige Spannung nach TGL zu der nach Eurocode, für andere Blechdicken. Über 1 lässt die "
    "TGL mehr zu.",
)
RATIOS_STIFFENED = Text(
    "{caption} The stiffeners stay as they are. The lines only join the computed points.",
    "{caption} Die Steifen bleiben unverändert. Die Linien verbinden nur die berechneten Punkte.",
)(caption=RATIOS)
UNDERSTATED = Text(
    "{caption} The dashed line lacks a part of TGL's reserve, and may lie too low.",
    "{caption} In der gestrichelten Linie fehlt ein Teil der Reserve der TGL; sie kann zu tief "
    "liegen.",
)

_SLENDERNESS = Text("Slenderness", "Bezogener Schlankheitsgrad")
_FACTOR = Text("Strength over yield", "Beulfestigkeit zu Streckgrenze")
_DIRECT, _SHEAR = Text("EN, Eq. (4.2)", "EN, Gl. (4.2)"), Text("EN, Table 5.1", "EN, Tabelle 5.1")
_TGL, _IDEAL = (
    Text("TGL, Eq. (22)", "TGL, Gl. (22)"),
    Text("TGL's limit: ideal stress", "Grenze der TGL: ideale Spannung"),
)
_BY_EN, _BY_TGL = (
    Text("This case by EN", "Dieser Fall nach EN"),
    Text("This case by TGL", "Dieser Fall nach TGL"),
)
_WIDTH, _RATIO = Text("$b$/$t$", "$b$/$t$"), Text("TGL over EN", "TGL zu EN")
_WITHOUT = Text("No reserve / reduced stresses", "Ohne Reserve / reduz. Spannungen")
_WITH = Text("With reserve / effective widths", "Mit Reserve / wirksame Breiten")
_EQUAL = Text("Equal", "Gleich")
_COMPUTED = Text("Computed points", "Berechnete Punkte")
_FEW, _GREY = 12, "#bbb"


def curves(own: Sheet, field: Field, language: Language) -> str:
    eurocode, n = field.eurocode, own.value("n")
    by_en = eurocode.value("lambda_p"), own.value("rho_EN")
    by_tgl = (
        math.sqrt(own.value("sigma_F") / own.value("sigma_cr_TGL")),
        own.value("R_5") / own.value("sigma_F"),
    )
    chart = Chart(
        Axis(_SLENDERNESS, max(2.5, 1.1 * by_en[0], 1.1 * by_tgl[0])), Axis(_FACTOR, 1.2), language
    )
    places = chart.spaced(90)[1:]
    if eurocode.value("sigma_x") > 0:
        psi = max(eurocode.value("psi"), -3)
        chart.curve(
            [(x, effective_width.RHO_INTERNAL.evaluate(lambda_p=x, psi=psi)) for x in places],
            _DIRECT,
        )
    if eurocode.value("tau"):
        curve, eta = shear_web.CHI_W[str(own.option("end_post"))], eurocode.value("eta")
        chart.curve([(x, curve.evaluate(lambda_w=x, eta=eta)) for x in places], _SHEAR, "dash-dot")
    chart.curve(
        [(x, plate_curves.PHI_B.evaluate(n=n, sigma_ki=1, sigma_F=x**2)) for x in places],
        _TGL,
        "dashed",
    )
    chart.curve([(x, 1 / x**2) for x in places if x**2 >= 1 / 1.2], _IDEAL, "dotted")
    chart.mark(by_en, _BY_EN)
    chart.mark(by_tgl, _BY_TGL, WHITE)
    return chart.svg()


def over_thickness(own: Sheet, points: Callable[[], list[Ratios]], language: Language) -> str:
    found, slenderness = points(), own.value("b") / own.value("t")
    marks = own.step("ratio"), own.step("ratio_post_critical")
    highest = max(1.2, *(each.value for each in marks), *(max(each[1:]) for each in found))
    chart = Chart(Axis(_WIDTH, 2.5 * slenderness), Axis(_RATIO, highest), language)
    chart.curve([(each.slenderness, each.without_reserve) for each in found], _WITHOUT)
    chart.curve([(each.slenderness, each.with_reserve) for each in found], _WITH, "dashed")
    chart.curve([(x, 1) for x in chart.spaced(1)], _EQUAL, "dotted")
    if 0 < len(found) <= _FEW:
        first, *others = ((each.slenderness, ratio) for each in found for ratio in each[1:])
        chart.mark(first, _COMPUTED, _GREY)
        for point in others:
            chart.name_point(point, "", _GREY)
    chart.mark((slenderness, marks[0].value), chart.canvas.stated(marks[0]))
    chart.mark((slenderness, marks[1].value), chart.canvas.stated(marks[1]), WHITE)
    return chart.svg()
