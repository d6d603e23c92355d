"""Results over one or two inputs, with the places at which a branch changes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from calctrace.base.errors import InputError
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.base.units import NUMBER
from calctrace.exports.finished import Finished
from calctrace.inputs.typed import as_typed_in_print
from calctrace.sheets.steps import Value
from calctrace.study.answer import Answer
from calctrace.study.curves import Change, Curve, Point, answer
from calctrace.study.dependence import GOVERNS, Branch, behind, branches, changed
from calctrace.study.variation import Variation, result_of

MOST_POINTS, MOST_CURVES = 500, 8
_HALVINGS, _MOST_MARKS = 10, 40
_UTILISATION = Symbol(
    "utilisation", NUMBER, "Governing utilisation", "Maßgebende Ausnutzung", shown="η"
)


def sweep(
    case: Variation, ranges: Mapping[str, object], results: Sequence[str] = (), points: int = 21
) -> Answer:
    """A range is text such as "8 mm .. 20 mm" or "8 mm; 10 mm", or a list of values."""
    if not isinstance(ranges, Mapping):
        raise InputError('Expected the ranges as a mapping, such as {"t": "8 mm .. 20 mm"}.')
    if len(ranges) not in (1, 2):
        raise InputError(f"{len(ranges)} inputs are to be varied. Give one or two.")
    if not 2 <= points <= MOST_POINTS:
        raise InputError(f"points = {points}: must lie between 2 and {MOST_POINTS}.")
    limits = (points, MOST_POINTS), (4, MOST_CURVES)
    across, *others = (
        _values(case, *each, *limit) for each, limit in zip(ranges.items(), limits, strict=False)
    )
    if others and others[0][0].name == across[0].name:
        raise InputError(f"{across[0].name}: given twice.")
    seconds = [[each] for each in others[0]] if others else [[]]
    grid = [[_point(case, across[0], second, each.value) for each in across] for second in seconds]
    sheets = [each.sheet for row in grid for each in row if isinstance(each.sheet, Finished)]
    if not sheets:
        raise InputError(f"Each point is refused. The first: {grid[0][0].sheet}")
    shown = dict(_result(sheets, name) for name in results or _usual(sheets[0]))
    curves = [
        Curve(
            second,
            row,
            [
                each
                # Of a whole, each point takes long, and names what governs it instead.
                for pair in (() if case.check.has_parts else pairwise(row))
                for each in _changes(case, across[0], second, list(shown), *pair, _HALVINGS)
            ][:_MOST_MARKS],
        )
        for second, row in zip(seconds, grid, strict=True)
    ]
    base = case.tried({})
    return answer(base if isinstance(base, Finished) else sheets[0], across[0], curves, shown)


def _values(case: Variation, typed: str, given: object, usual: int, most: int) -> list[Value]:
    name, field = case.number(typed)
    if isinstance(given, str) and ".." in given:
        low, high = (case.read(name, each.strip(), "range") for each in given.split("..", 1))
        found = [
            float(f"{low + (high - low) * place / (usual - 1):.12g}") for place in range(usual)
        ]
        if field.is_whole:
            found = [float(round(each)) for each in found]
    elif isinstance(given, Iterable):
        listed = given.split(";") if isinstance(given, str) else list(given)
        found = [case.read(name, each, "value") for each in listed[: most + 1]]
    else:
        raise InputError(f'{name}: expected a range such as "8 mm .. 20 mm", or a list of values.')
    if not 0 < len(found) <= most:
        raise InputError(f"{name}: give from 1 to {most} values.")
    place = case.places[name]
    index = f"{place.parts.index}{place.number}" if place.parts else ""
    return [Value(name, field.symbol, index, each) for each in sorted(set(found))]


def _point(case: Variation, first: Value, second: list[Value], x: float) -> Point:
    values = [(first, x), *((each, each.value) for each in second)]
    return Point(
        x,
        case.tried(
            {each.name: as_typed_in_print(value, each.symbol.unit) for each, value in values}
        ),
    )


def _usual(sheet: Finished) -> list[str]:
    main = [name for name in sheet.case.check.results if name in sheet.ledger.values]
    if not (sheet.ledger.governing or main):
        raise InputError("This case has no main result. Name the one to be shown.")
    return ["utilisation"] if sheet.ledger.governing else main[-1:]


def _result(sheets: list[Finished], typed: str) -> tuple[str, Value]:
    if typed == "utilisation" and any(each.ledger.governing for each in sheets):
        return typed, Value(typed, _UTILISATION, "", 0.0)
    found = result_of(
        next((each for each in sheets if typed in each.ledger.values), sheets[0]), typed
    )
    return found.name, found


def _changes(
    case: Variation,
    first: Value,
    second: list[Value],
    names: list[str],
    low: Point,
    high: Point,
    halvings: int,
) -> Iterator[Change]:
    if not (what := list(_differences(low.sheet, high.sheet, names))):
        return
    if not halvings:
        yield Change(low, high, what)
        return
    middle = _point(case, first, second, (low.x + high.x) / 2)
    for pair in ((low, middle), (middle, high)):
        yield from _changes(case, first, second, names, *pair, halvings - 1)


def _differences(
    before: Finished | InputError, after: Finished | InputError, names: list[str]
) -> Iterator[tuple[Text, Text, Text]]:
    if isinstance(before, InputError) or isinstance(after, InputError):
        return
    one, other = before.ledger.governing, after.ledger.governing
    if (
        "utilisation" in names
        and one
        and other
        and one.name != other.name
        and one.title != other.title
    ):
        yield GOVERNS, one.title, other.title
        return
    for old, new in changed(_branches(before, names), _branches(after, names)):
        yield new.subject, old.in_symbols, new.in_symbols


def _branches(sheet: Finished, names: list[str]) -> dict[str, Branch]:
    present = [
        name
        for name in names
        if name in sheet.ledger.values or (name == "utilisation" and sheet.ledger.governing)
    ]
    return branches(sheet.ledger, behind(*(result_of(sheet, name) for name in present)))
