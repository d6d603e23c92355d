"""The stresses of each stage over the depth of a composite girder, and their sum."""

import math
from functools import partial

from calctrace.base import Language, Text, decimal_mark
from calctrace.drawing.view import View, beside, fitted, stacked
from calctrace.sheets import Sheet, Value

_CAPTION = Text(
    "Stresses of each stage and their sum in MPa, compression to the right.{concrete}{bars}",
    "Spannungen der Anteile und ihre Summe in MPa, Druck nach rechts.{concrete}{bars}",
)
_CONCRETE = Text(
    " The concrete's are drawn five times as large.", " Die Betonspannungen sind fünffach überhöht."
)
_BARS = Text(" A dot is the reinforcement.", " Ein Punkt ist die Bewehrung.")
_SUM = Text("Sum", "Summe")
_STAGE = Text("Stage {number}", "Anteil {number}")
_DEPTH, _WIDEST, _ENLARGED, _IN_A_ROW, _TALLEST = 105, 40, 5, 6, 520


def place(total: Sheet, stages: list[Sheet]) -> None:
    concrete = _CONCRETE if total.has_own("sigma_ct") else ""
    caption = _CAPTION(concrete=concrete, bars=_BARS if total.has_own("sigma_s") else "")
    total.figure(caption, partial(_draw, total, stages))


def _draw(total: Sheet, stages: list[Sheet], language: Language) -> str:
    titled = [(_STAGE(number=number), each) for number, each in enumerate(stages, 1)]
    titled.append((_SUM, total))
    greatest = max(abs(value) for _, each in titled for value, _ in _drawn(each))
    scale = _DEPTH / (total.value("z_bottom") - total.value("z_ct"))

    def drawn(widest: float) -> View:
        views = [
            _diagram(title, each, scale, widest / (greatest or 1.0), language)
            for title, each in titled
        ]
        count = math.ceil(len(views) / math.ceil(len(views) / _IN_A_ROW))
        rows = (views[start : start + count] for start in range(0, len(views), count))
        return stacked(*(beside(*each, gap=16) for each in rows), gap=12)

    return fitted(drawn, _WIDEST, _TALLEST)


def _drawn(sheet: Sheet) -> list[tuple[float, str]]:
    names = "sigma_top", "sigma_bottom", "sigma_s", "sigma_ct", "sigma_cb"
    return [
        (sheet.value(name) * (_ENLARGED if name.startswith("sigma_c") else 1), name)
        for name in names
        if sheet.has_own(name)
    ]


def _diagram(title: Text, sheet: Sheet, scale: float, unit: float, language: Language) -> View:
    view = View(language)
    levels = {"top": "z_top", "bottom": "z_bottom", "s": "z_s", "ct": "z_ct", "cb": "z_cb"}
    points = {
        name[6:]: (value * unit, sheet.value(levels[name[6:]]) * scale)
        for value, name in _drawn(sheet)
    }
    upper, lower = sheet.value("z_ct") * scale, points["bottom"][1]
    view.line([(0, upper), (0, lower)], "hair")
    for start, end, fill in (("top", "bottom", "#eee"), ("ct", "cb", "#bbb")):
        if start in points:
            ends = points[start], points[end]
            view.shape([(0, ends[0][1]), *ends, (0, ends[1][1])], fill)
    if "s" in points:
        view.line([(0, points["s"][1]), points["s"]])
        view.dot(points["s"], radius=2)
    view.label((0, upper - 10), title)
    view.label((points["bottom"][0] / 2, lower + 12), _rounded(view, sheet.step("sigma_bottom")))
    # Each figure stands beside its fibre. The concrete's gives way to that of the bars.
    for name, drop in (("s", 3), ("ct", 5), ("top", 10)):
        if name in points:
            x, y = points[name]
            sense = -1 if x < 0 else 1
            if name == "ct" and "s" in points:
                sense = 1 if points["s"][0] < 0 else -1
            edge = sense * max(0, sense * x)
            places = ((edge + sense * gap, y + drop) for gap in range(5, 200, 2))
            words = _rounded(view, sheet.step(f"sigma_{name}"))
            view.write(places, words, "start" if sense > 0 else "end")
    return view


def _rounded(view: View, stress: Value) -> str:
    digits = f"{stress.value:z.{0 if abs(stress.value) >= 100 else 1}f}".replace("-", "−")
    return decimal_mark(digits, view.language)
