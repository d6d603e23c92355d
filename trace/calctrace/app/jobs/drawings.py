"""The drawing beside the form, with the input marked that is being edited."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from calctrace.app import marks, screen
from calctrace.app.examples import document_of
from calctrace.app.jobs.request import Request
from calctrace.app.places import Places, inputs_of
from calctrace.base.errors import InputError
from calctrace.base.text import Language
from calctrace.exports.finished import Finished
from calctrace.inputs.provenance import only
from calctrace.sheets.check import Number, Program, Series
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Figure, Given
from calctrace.study import running
from calctrace.study.variation import Place, Variation

# Enough to change a printed figure, and seldom enough to change what is drawn.
_NUDGES = 1.02, 0.98


class _Drawn(NamedTuple):
    figure: dict[str, str]
    marks: list[int]
    is_first: bool = True


def thumbnail(request: Request) -> None:
    kept, language = request.desk.uploads, request.language
    document = document_of(request.get("example", str), request.showcase, language, kept)
    with only({name: kept.folder / each for name, each in document["files"].items()}):
        figures = screen.figures(_ledger(Variation(document["case"], request.program), {}))
    request.tell(svg=figures[0].draw(language) if figures else "")


def drawing(request: Request) -> None:
    """`at` is the place of the input that is being edited."""
    case, at = request.case, request.get("at", list)
    if request.check.has_parts:
        found = _of_whole(request, request.whole(), at)
    else:
        found = _marked(case, request.program, _name_at(request, at))
    figure, marked, is_first = found or (None, [], True)
    request.tell(figure=figure, marks=marked, isFirst=is_first)


def _name_at(request: Request, at: list[Any]) -> str:
    with suppress(InputError):
        return Places(request.case, request.check, request.program).name_at(at)
    return ""


def _ledger(case: Variation, changes: Mapping[str, object]) -> Ledger:
    return running.short_of_a_solver(case.case(changes))


def _marked(source: Mapping[str, Any], program: Program, name: str) -> _Drawn | None:
    """The first figure that shows this input, or else the first of all."""
    case = Variation(source, program)
    ledger, language = _ledger(case, {}), case.language
    if not (figures := screen.figures(ledger)):
        return None
    first, given = screen.ScreenWriter(language).drawing(figures[0]), ledger.values.get(name)
    if isinstance(given, Given) and given.value and isinstance(case.fields.get(name), Number):
        for place, (one, other) in enumerate(_pairs(figures, _nudged(case, given))):
            drawn = screen.ScreenWriter(language).drawing(one) if place else first
            changed = marks.changed_labels(drawn["svg"], other(language))
            found = marks.showing(drawn["svg"], given.value, given.symbol.unit, changed)
            if not (found or place) and _is_position(case.places[name]):
                found = marks.dimensions(drawn["svg"], changed)
            if found:
                return _Drawn(drawn, found, not place)
    return _Drawn(first, [])


def _is_position(place: Place) -> bool:
    return bool(place.parts and place.field.key in (place.parts.along, place.parts.instead))


def _nudged(case: Variation, given: Given) -> list[Figure]:
    for factor in _NUDGES:
        with suppress(InputError):
            return screen.figures(_ledger(case, {given.name: given.value * factor}))
    return []


def _pairs(
    figures: list[Figure], others: list[Figure]
) -> Iterator[tuple[Figure, Callable[[Language], str]]]:
    for one, other in zip(figures, others, strict=False):
        if one.caption.en == other.caption.en:
            yield one, other.draw


def _of_whole(request: Request, sheet: Finished, at: list[Any]) -> _Drawn | None:
    """An input that its parts take is shown on the worst of them."""
    assert sheet.ledger.whole
    places = inputs_of(request.case, request.check, request.program).places
    place, own = places.get(_name_at(request, at)), at[2] if at[3:] else None
    parts = [each for each in sheet.ledger.whole.parts if each.is_shown]
    for part in sorted(parts, key=lambda each: -each.utilisation):
        is_of_table = own in part.tables[:1] and part.case["check"] == parts[0].case["check"]
        if is_of_table or (place and not place.table and place.key in part.case["input"]):
            found = _marked(part.case, request.program, place.within if place else "")
            if found and (is_of_table or found.marks):
                return found._replace(is_first=False)
    if not (figures := screen.figures(sheet.ledger)):
        return None
    drawn = screen.ScreenWriter(sheet.case.language).drawing(figures[0])
    return _Drawn(drawn, _in_series(request, sheet, at, drawn["svg"]))


def _in_series(request: Request, sheet: Finished, at: list[Any], svg: str) -> list[int]:
    """By its value, since a second run would take long. Equal ones stand in their order."""
    series = next((each for each in request.check.inputs if [each.key] == at[1:2]), None)
    values = sheet.case.inputs.values.get(series.key, ()) if isinstance(series, Series) else ()
    if not (isinstance(series, Series) and at[2:] and at[2] in range(len(values))):
        return []
    value = values[at[2]]
    found = marks.showing(svg, value, series.symbol.unit, marks.on_lines(svg))
    return found[values[: at[2]].count(value) :][:1]
