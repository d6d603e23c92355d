"""Anhang A, 1: w_B from a measured profile, as its greatest offset from the chord."""

from itertools import pairwise
from typing import NamedTuple

from calctrace.base import ANY, LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.bmdv2023_19.symbols import A as _A

A = _A.with_symbols(
    Symbol("x", LENGTH, "Position along the stiffener", "Lage entlang der Steife", ANY),
    Symbol("w", LENGTH, "Offset from the reference plane", "Abstand von der Bezugsebene", ANY),
    Symbol("offset", LENGTH, "Offset from the chord", "Abstand von der Sehne", ANY, "Δw"),
    *(
        Symbol(f"{letter}_{n}", LENGTH, "A neighbouring point", "Ein Nachbarpunkt", ANY)
        for letter in "xw"
        for n in "kl"
    ),
    Symbol(
        "x_0",
        LENGTH,
        "Position of the first transverse stiffener",
        "Lage der ersten Quersteife",
        ANY,
    ),
    Symbol(
        "x_a",
        LENGTH,
        "Position of the second transverse stiffener",
        "Lage der zweiten Quersteife",
        ANY,
    ),
    Symbol(
        "w_0",
        LENGTH,
        "Offset at the first transverse stiffener",
        "Abstand an der ersten Quersteife",
        ANY,
    ),
    Symbol(
        "w_a",
        LENGTH,
        "Offset at the second transverse stiffener",
        "Abstand an der zweiten Quersteife",
        ANY,
    ),
)

OTHER_END = A.equation("1", "x_a = x_0 + a", interpreted=True)
BETWEEN = A.equation("1", "w_0 = w_k + (w_l - w_k)*(x_0 - x_k)/(x_l - x_k)", interpreted=True)
OFFSET = A.equation("1", "w_B = abs(w - (w_0 + (w_a - w_0)*(x - x_0)/a))", interpreted=True)

# As shares of a. A gap of a/4 can miss 8 % of a sine wave's height, and one of a/8 2 %.
_FROM_THE_END, _WIDEST_GAP, _FINE_GAP = 0.05, 0.25, 0.125
_FEWEST, _MOST_LISTED = 5, 40
_POINTS, _POINT = (
    Text("The points of the profile", "Die Punkte des Profils"),
    Text("Point", "Punkt"),
)
_READ = Text("point {number} of the profile", "Punkt {number} des Profils")
_PEAK = Text(
    "This point lies farthest from the chord:", "Dieser Punkt liegt am weitesten von der Sehne:"
)
_COARSE = Text(
    "The profile has a gap of more than $a$/8, and may miss up to 8\u00a0% of the deformation.",
    "Das Profil hat eine Lücke von mehr als $a$/8 und kann bis zu 8\u00a0% der Verformung "
    "verfehlen.",
)


class Point(NamedTuple):
    x: float
    w: float
    number: int


def deformation(sheet: Sheet) -> list[Point]:
    """Leaves w_B, and returns the points between the transverse stiffeners."""
    points = sorted(Point(x, w, n) for n, (x, w) in enumerate(sheet.points["survey"], 1))
    within = _checked(sheet, points)
    read: dict[Point, Sheet] = {}

    def read_off(own: Sheet, name: str, point: Point) -> Value:
        return own.found(
            A[name], getattr(point, name), _READ(number=point.number), OFFSET.citation, []
        )

    def on_sheet(point: Point) -> tuple[Value, Value]:
        if point not in read:
            read[point] = sheet.scope(f"point_{point.number}", f"P{point.number}")
            for name in "xw":
                read_off(read[point], name, point)
        return read[point].step("x"), read[point].step("w")

    if not sheet.has("x_0"):
        sheet.alias(x_0=on_sheet(points[0])[0])
    for end, name in ((sheet.step("x_0"), "w_0"), (sheet.derive(OTHER_END), "w_a")):
        if at_end := [each for each in points if abs(each.x - end.value) < 1e-6]:
            sheet.alias(**{name: on_sheet(at_end[0])[1]})
            continue
        after = min(max(sum(each.x < end.value for each in points), 1), len(points) - 1)
        (x_k, w_k), (x_l, w_l) = on_sheet(points[after - 1]), on_sheet(points[after])
        sheet.derive(BETWEEN, named=A[name], x_0=end, x_k=x_k, w_k=w_k, x_l=x_l, w_l=w_l)
    chord = {name: sheet.value(name) for name in ("x_0", "w_0", "w_a", "a")}
    peak = max(within, key=lambda each: OFFSET.evaluate(x=each.x, w=each.w, **chord))
    if len(within) <= _MOST_LISTED:
        with table(sheet, _POINTS, _POINT, "x", "w", "offset") as rows:
            for point in within:
                row = rows.add(sheet.scope(f"row_{point.number}", str(point.number)))
                row.derive(
                    OFFSET, named=A["offset"], **{name: read_off(row, name, point) for name in "xw"}
                )
    sheet.note(_PEAK)
    x, w = on_sheet(peak)
    sheet.derive(OFFSET, x=x, w=w)
    return within


def _checked(sheet: Sheet, points: list[Point]) -> list[Point]:
    a = sheet.value("a")
    if len(points) < _FEWEST:
        raise InputError(f"survey: {len(points)} points are too few. Give at least {_FEWEST}.")
    for first, second in pairwise(points):
        if second.x - first.x < 1e-6:
            raise InputError(
                f"survey: points {first.number} and {second.number} are both at {first.x:g} mm."
            )
    span = f"runs from {points[0].x:g} mm to {points[-1].x:g} mm"
    if not sheet.has("x_0") and points[-1].x - points[0].x > (1 + _FROM_THE_END) * a:
        raise InputError(
            f"x_0: missing. The profile {span}, farther than {sheet.step('a')}. Say where the "
            f"first transverse stiffener is."
        )
    start = sheet.value("x_0") if sheet.has("x_0") else points[0].x
    if points[0].x > start + _FROM_THE_END * a or points[-1].x < start + (1 - _FROM_THE_END) * a:
        raise InputError(
            f"survey: it {span}, but must reach both transverse stiffeners, at {start:g} mm and "
            f"{start + a:g} mm. Check its units and the order of its columns."
        )
    within = [each for each in points if start - 1e-6 <= each.x <= start + a + 1e-6]
    gaps = [
        (first, second)
        for first, second in pairwise(points)
        if second.x > start and first.x < start + a
    ]
    first, second = max(gaps, key=lambda pair: pair[1].x - pair[0].x)
    gap = (second.x - first.x) / (a * (1 + 1e-9))
    if gap > _WIDEST_GAP:
        raise InputError(
            f"survey: the gap from {first.x:g} mm to {second.x:g} mm is more than a/4. Measure "
            f"points in it."
        )
    if gap > _FINE_GAP:
        sheet.warn(_COARSE, OFFSET.citation)
    return within
