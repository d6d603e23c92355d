"""A sweep as charts and tables."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count, groupby
from typing import NamedTuple

from calctrace.base.errors import InputError
from calctrace.base.text import Language, Text, joined, verbatim
from calctrace.drawing.canvas import WHITE
from calctrace.drawing.chart import Axis, Chart
from calctrace.exports import phrases
from calctrace.exports.finished import Excerpt, Finished
from calctrace.sheets.steps import Cell, Entry, Figure, Heading, Listing, Value
from calctrace.sheets.whole import Datum
from calctrace.study.answer import Answer, column, in_print_unit

_PENS = "solid", "dashed", "dotted", "thin", "dash-dot", "long-dash", "heavy", "sparse"
_TITLE = Text("{results} over {inputs}", "{results} über {inputs}")
_LABEL, _IN = Text("{label}", "{label}"), Text("{label} in {unit}", "{label} in {unit}")
_STATED = Text("{label} = {amount}", "{label} = {amount}")
_CAPTION = Text(
    "{meaning}. At a numbered point a branch changes.",
    "{meaning}. An einem nummerierten Punkt wechselt ein Fall.",
)
_OF_A_WHOLE = Text(
    "{meaning}. Jumps between the points are not sought.",
    "{meaning}. Sprünge zwischen den Punkten werden nicht gesucht.",
)
_VALUES, _CHANGES = Text("Values", "Werte"), Text("Where a branch changes", "Wo ein Fall wechselt")
_HEAD = (
    verbatim(""),
    Text("At", "Bei"),
    Text("What", "Was"),
    Text("Before", "Davor"),
    Text("After", "Danach"),
)
_VERDICT = Text("Verdict", "Ergebnis")
_REFUSED = Text("refused: {cause}", "abgelehnt: {cause}")


class Point(NamedTuple):
    x: float
    sheet: Finished | InputError

    def result(self, name: str) -> float | None:
        if isinstance(self.sheet, InputError):
            return None
        if name == "utilisation" and (governing := self.sheet.ledger.governing):
            return governing.utilisation
        found = self.sheet.ledger.values.get(name)
        return in_print_unit(found.value, found.symbol) if found else None


class Change(NamedTuple):
    """Between two close points. `what` has each subject, with what held before and after."""

    before: Point
    after: Point
    what: list[tuple[Text, Text, Text]]


class Curve(NamedTuple):
    """At one value of the `second` input, if there is one."""

    second: list[Value]
    points: list[Point]
    changes: list[Change]


def answer(sheet: Finished, first: Value, curves: list[Curve], shown: dict[str, Value]) -> Answer:
    inputs = [first, *curves[0].second]
    caption = _OF_A_WHOLE if sheet.ledger.whole else _CAPTION
    flow: list[Entry] = [
        Figure(caption(meaning=each.symbol.meaning), partial(_chart, first, each, curves), False)
        for each in shown.values()
    ]
    if marks := list(_marks(first, curves)):
        flow += [Heading(_CHANGES, 1), Listing(None, "llwww", _HEAD, marks)]
    cells, rows = zip(
        *(_row(first, curve, point, list(shown)) for curve in curves for point in curve.points),
        strict=True,
    )
    columns = [*inputs, *shown.values()]
    flow += [
        Heading(_VALUES, 1),
        Listing(None, "r" * len(columns) + "w", [*map(_axis, columns), _VERDICT], cells),
    ]
    results, varied = (
        joined([_LABEL(label=each.label) for each in group]) for group in (shown.values(), inputs)
    )
    head = [
        *(column(each.name, each.symbol) for each in columns),
        "verdict",
        "governing" if sheet.ledger.whole else "branch_changes",
        "error",
    ]
    return Answer(sheet, Excerpt(_TITLE(results=results, inputs=varied), flow), head, rows)


def _row(
    first: Value, curve: Curve, point: Point, names: list[str]
) -> tuple[list[Cell], list[Datum]]:
    """For the document, and as data with the changes since the point before."""
    others = (in_print_unit(each.value, each.symbol) for each in curve.second)
    numbers = [in_print_unit(point.x, first.symbol), *others, *map(point.result, names)]
    cells: list[Cell] = ["" if each is None else each for each in numbers]
    if isinstance(point.sheet, InputError):
        return [*cells, _REFUSED(cause=point.sheet.faults[0])], [
            *numbers,
            "error",
            "",
            str(point.sheet),
        ]
    start = max((each.x for each in curve.points if each.x < point.x), default=point.x)
    since = (
        what[0].plain()
        for each in curve.changes
        if start < each.after.x <= point.x
        for what in each.what
    )
    ledger = point.sheet.ledger
    said, changes = phrases.VERDICTS[ledger.verdict], "; ".join(since)
    if ledger.whole and ledger.governing:
        said = phrases.NAMELY(first=said, second=ledger.governing.title)
        changes = ledger.governing.title.plain()
    return [*cells, said], [*numbers, ledger.verdict, changes, ""]


def _marks(first: Value, curves: list[Curve]) -> Iterator[Sequence[Cell]]:
    numbered = enumerate(((curve, change) for curve in curves for change in curve.changes), 1)
    for number, (curve, change) in numbered:
        place = Value(first.name, first.symbol, first.index, float(f"{change.after.x:.4g}"))
        at = joined(
            [_STATED(label=each.label, amount=each.amount) for each in (place, *curve.second)]
        )
        yield from ((str(number), at, *what) for what in change.what)


def _axis(value: Value) -> Text:
    unit = value.symbol.unit.pretty
    return (_IN if unit else _LABEL)(label=value.label, unit=unit)


def _chart(first: Value, result: Value, curves: list[Curve], language: Language) -> str:
    def placed(point: Point) -> tuple[float, float] | None:
        y = point.result(result.name)
        return None if y is None else (in_print_unit(point.x, first.symbol), y)

    lines = [
        [
            placed(each)
            for each in sorted(
                [
                    *curve.points,
                    *(one for change in curve.changes for one in (change.before, change.after)),
                ],
                key=lambda point: point.x,
            )
        ]
        for curve in curves
    ]
    xs, ys = zip(*(each for line in lines for each in line if each), strict=True)
    chart, numbers = (
        Chart(
            Axis(_axis(first), max(xs), min(xs)),
            Axis(_axis(result), max(0, *ys), min(0, *ys)),
            language,
        ),
        count(1),
    )
    for curve, line, pen in zip(curves, lines, _PENS, strict=False):
        name = chart.canvas.stated(*curve.second) if curve.second else _LABEL(label=result.label)
        # A refused point leaves a gap.
        pieces = [
            [each for each in group if each] for is_known, group in groupby(line, bool) if is_known
        ]
        chart.curve([], name, pen)
        for piece in pieces:
            chart.curve(piece, None, pen)
        for change, number in zip(curve.changes, numbers, strict=False):
            if point := placed(change.after):
                chart.name_point(point, str(number), WHITE)
    return chart.svg()
