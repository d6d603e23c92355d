"""The stresses of each stage over the depth of a composite girder, and their sum."""

from functools import partial

from calctrace.base import Language, Text, decimal_mark
from calctrace.drawing.view import View, beside, fitted, stacked
from calctrace.sheets import Sheet, Value

_CAPTION = Text(
    "Stresses of each stage and their sum in MPa, compression to the right. The concrete's are "
    "drawn five times as large; a dot is the reinforcement.",
    "Spannungen der einzelnen Anteile und ihre Summe in MPa, Druck nach rechts. Die "
    "Betonspannungen sind fünffach überhöht; ein Punkt ist die Bewehrung.",
)
_SUM = Text("Sum", "Summe")
_STAGE = Text("Stage {number}", "Anteil {number}")
_DEPTH, _WIDEST, _ENLARGED, _IN_A_ROW, _TALLEST = 105, 40, 5, 6, 520


def place(total: Sheet, stages: list[Sheet]) -> None:
    total.figure(_CAPTION, partial(_draw, total, stages))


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
        rows = (views[start : start + _IN_A_ROW] for start in range(0, len(views), _IN_A_ROW))
        return stacked(*(beside(*each, gap=16) for each in rows))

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
    reach = [0.0, *(x for name, (x, _) in points.items() if name != "bottom")]
    rightmost, leftmost = max(reach) + 5, min(reach) - 5

    def number(name: str) -> str:
        return _rounded(view, sheet.step(f"sigma_{name}"))

    view.label((rightmost, max(points["top"][1] + 8, upper + 16)), number("top"), "start")
    if "ct" in points:
        view.label((rightmost, upper + 3), number("ct"), "start")
    if "s" in points:
        view.label((leftmost, points["s"][1] + 3), number("s"), "end")
    view.label((points["bottom"][0] / 2, lower + 12), number("bottom"))
    view.label((0, upper - 10), title)
    return view


def _rounded(view: View, stress: Value) -> str:
    digits = f"{stress.value:.{0 if abs(stress.value) >= 100 else 1}f}".replace("-", "−")
    return decimal_mark(digits, view.language)
