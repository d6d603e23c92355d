"""Named values of two sheets, side by side: as tables of a document, and as data."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calctrace.base.text import Text, verbatim
from calctrace.exports import phrases
from calctrace.exports.finished import Excerpt, Finished
from calctrace.sheets.steps import Cell, Entry, Given, Heading, Listing, Remark, Value
from calctrace.sheets.whole import Datum
from calctrace.study.answer import Answer, in_print_unit

BEFORE, AFTER = Text("Before", "Vorher"), Text("After", "Nachher")
VERDICT = Text("Verdict", "Ergebnis")
SAME = Text(
    "No input that decides a result differs.",
    "Keine Eingabe, die ein Ergebnis bestimmt, ist verschieden.",
)
_TITLE = Text("From {first} to {second}", "Von {first} zu {second}")
_REVISION = Text("revision {revision} ({fingerprint})", "Index {revision} ({fingerprint})")
_CHANGE = Text("Change", "Änderung")
_SECTIONS = {
    "input": Text("Changed inputs", "Geänderte Eingaben"),
    "branch": Text("Changed branches", "Gewechselte Fälle"),
    "utilisation": Text("Utilisations", "Ausnutzungen"),
    "result": Text("Changed main results", "Geänderte Hauptergebnisse"),
    "warning": Text("Changed warnings", "Geänderte Warnungen"),
    "effect": Text("Each change on its own", "Jede Änderung für sich"),
}
_NO_SUM = Text(
    "Each is made alone in the first case, so the effects need not add up.",
    "Jede ist allein im ersten Fall vorgenommen; die Wirkungen müssen sich daher nicht addieren.",
)

Named: TypeAlias = Mapping[str, tuple[Text, Cell]]


class Line(NamedTuple):
    name: str
    title: Text
    before: Cell
    after: Cell


def paired(before: Named, after: Named, unchanged_too: bool = False) -> Iterator[Line]:
    for name, (title, _) in {**before, **after}.items():
        old, new = (each[name][1] if name in each else "–" for each in (before, after))
        if unchanged_too or _datum(old) != _datum(new):
            yield Line(name, title, old, new)


def inputs_of(sheet: Finished) -> Named:
    found: dict[str, tuple[Text, Cell]] = {"annex": (phrases.ANNEX, sheet.case.annex.title)}
    for each in sheet.ledger.inputs:
        found[each.name] = (
            (each.symbol.meaning, each) if isinstance(each, Given) else (each.meaning, each.wording)
        )
    for name, value in sheet.ledger.applied.items():
        found[f"override.{name}"] = phrases.OVERRIDDEN, value
    for key, points in sheet.case.inputs.values.items():
        if isinstance(points, list) and points and isinstance(points[0], tuple):
            found[key] = (
                found[key][0],
                f"{len(points)} · {hashlib.sha256(repr(points).encode()).hexdigest()[:8]}",
            )
    return found


def section(kind: str, lines: Sequence[Line]) -> Iterator[Entry]:
    if not lines:
        return
    yield Heading(_SECTIONS[kind], 1)
    yield from [Remark(_NO_SUM, None, False)] * (kind == "effect")
    is_numeric = kind in ("utilisation", "effect")
    cells = [(*each[1:], *[_change(each)] * is_numeric) for each in lines]
    head = verbatim(""), BEFORE, AFTER, *[_CHANGE] * is_numeric
    # A whole's titles are too long to stand unbroken side by side.
    is_long = any(isinstance(each.after, str) and len(each.after) > 30 for each in lines)
    numeric, worded = "wwwr" if is_long else "wllr", "lww" if kind == "warning" else "www"
    yield Listing(None, numeric if is_numeric else worded, head, cells)


def answer(
    first: Finished,
    second: Finished,
    flow: list[Entry],
    found: Mapping[str, Sequence[Line]],
    further: Iterable[Sequence[Datum]] = (),
) -> Answer:
    """It stands under the second's title block."""
    rows = [
        (kind, each.name, _datum(each.before), _datum(each.after))
        for kind, lines in found.items()
        for each in lines
    ]
    title = _TITLE(first=_called(first), second=_called(second))
    both = replace(second, case=replace(second.case, files=first.case.files + second.case.files))
    head = "kind", "name", "before", "after"
    return Answer(both, Excerpt(title, flow), head, [*rows, *further])


def _called(sheet: Finished) -> Text | str:
    if revision := sheet.case.project.get("revision"):
        return _REVISION(revision=revision, fingerprint=sheet.fingerprint)
    return sheet.fingerprint


def _change(line: Line) -> Cell:
    return (
        line.after - line.before
        if isinstance(line.before, float) and isinstance(line.after, float)
        else ""
    )


def _datum(cell: Cell) -> Datum:
    if isinstance(cell, Value):
        return in_print_unit(cell.value, cell.symbol)
    return cell.plain() if isinstance(cell, Text) else cell
