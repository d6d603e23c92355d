"""Each section of a bridge once: where it lies, and what the case gives under its name."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import Any

from calctrace.base import Text, joined, verbatim
from calctrace.sheets import Cell, Choice, Field, Listing, Number, Parts, Sheet, Value
from platetrace.procedures.bridge.findings import FROM_TO, in_metres
from platetrace.procedures.bridge.layout import Bridge

_HEADING = Text("The sections", "Die Querschnitte")
_SHARED = Text(
    "Each has the inputs of the first chapter too, unless it gives its own.",
    "Jeder hat auch die Eingaben des ersten Kapitels, soweit er keine eigenen angibt.",
)
_SECTION, _WHERE = Text("Section", "Querschnitt"), Text("Where, m", "Lage, m")
_EQUALS, _NUMBERED, _NAMELY, _BOTH = (
    Text(each, each)
    for each in (
        "{label}\u00a0=\u00a0{amount}",
        "{title} ({number})",
        "{first}: {second}",
        "{first}; {second}",
    )
)
_IN_TURN = Text("each other load case in turn", "jeder übrige Lastfall der Reihe nach")
_OWN_LOAD = {"load_case", "epsilon_cs"}
_ABREAST = 3


def show(sheet: Sheet, bridge: Bridge, fields: Sequence[Field]) -> None:
    given = sheet.whole.data["sections"]
    names = list(dict.fromkeys(each.section for each in bridge.stretches))
    sheet.heading(_HEADING)
    sheet.note(_SHARED)
    for start in range(0, len(names), _ABREAST):
        some = names[start : start + _ABREAST]
        columns = [dict(_cells(given[name].values, fields)) for name in some]
        rows: list[list[Cell]] = [[_WHERE, *(_where(bridge, name) for name in some)]]
        for key in sorted({key for each in columns for key in each}):
            title = next(each[key][0] for each in columns if key in each)
            rows.append([title, *(each[key][1] if key in each else "–" for each in columns)])
        sheet.show(Listing(None, "w" * (1 + len(some)), (_SECTION, *map(verbatim, some)), rows))


def _where(bridge: Bridge, name: str) -> Text:
    stretches = (each for each in bridge.stretches if each.section == name)
    return joined([FROM_TO(start=in_metres(it.start), end=in_metres(it.end)) for it in stretches])


def _cells(
    values: Mapping[str, Any], fields: Sequence[Field]
) -> Iterator[tuple[tuple[int, int], tuple[Text, Text]]]:
    """Each row's place, then its title and its words."""
    for place, field in enumerate(fields):
        if (key := field.key) not in values:
            continue
        if not isinstance(field, Parts):
            yield (place, 0), (field.meaning, _stated(field, values[key]))
            continue
        for number, entry in enumerate(values[key], 1):
            own = (each for each in field.fields(entry.values) if each.key in entry.values)
            words = [_named(each, entry.values[each.key]) for each in own]
            words += [_IN_TURN] * (key == "stages" and not _OWN_LOAD & entry.values.keys())
            title = _NUMBERED(title=field.meaning, number=number)
            yield (place, number), (title if values[key][1:] else field.meaning, _listed(words))


def _stated(field: Field, value: Any) -> Text:
    if isinstance(field, Number):
        given = Value(field.key, field.symbol, "", value)
        return _EQUALS(label=given.label, amount=given.amount)
    options = field.options if isinstance(field, Choice) else {}
    return dict[Any, Text](options).get(value) or verbatim(str(value))


def _named(field: Field, value: Any) -> Text:
    """A "yes" or a name does not speak for itself."""
    if isinstance(field, Number) or (isinstance(field, Choice) and isinstance(value, str)):
        return _stated(field, value)
    return _NAMELY(first=field.meaning, second=_stated(field, value))


def _listed(words: list[Text]) -> Text:
    return reduce(lambda first, second: _BOTH(first=first, second=second), words)
