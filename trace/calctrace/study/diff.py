"""What differs between two cases, and what each difference does to the utilisations."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from calctrace.base.errors import InputError
from calctrace.base.text import Text, verbatim
from calctrace.exports import phrases
from calctrace.exports.finished import Excerpt, Finished
from calctrace.inputs.case import read_case
from calctrace.inputs.fields import Inputs
from calctrace.inputs.typed import as_text
from calctrace.sheets.check import Field, Number, Parts
from calctrace.sheets.steps import Cell, Entry, Given, Heading, Listing, Remark, Value
from calctrace.sheets.whole import Datum
from calctrace.study import running
from calctrace.study.answer import Answer, in_print_unit
from calctrace.study.dependence import GOVERNS, branches, changed

_MOST_EFFECTS = 30
_TITLE = Text("From {first} to {second}", "Von {first} zu {second}")
_HEAD = verbatim(""), Text("Before", "Vorher"), Text("After", "Nachher")
_CHANGE = Text("Change", "Änderung")
_VERDICT = Text("Verdict", "Ergebnis")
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
_SAME = Text(
    "No input that decides a result differs.",
    "Keine Eingabe, die ein Ergebnis bestimmt, ist verschieden.",
)
_ON = Text("{change}: {verification}", "{change}: {verification}")
_REFUSED = Text("refused without the other changes", "ohne die übrigen Änderungen abgelehnt")


class _Line(NamedTuple):
    name: str
    title: Text
    before: Cell
    after: Cell


def diff(first: Finished, second: Finished) -> Answer:
    """It stands under the second's title block."""
    if first.case.check is not second.case.check:
        raise InputError(
            f"The cases are of different checks: {first.case.check.name} and "
            f"{second.case.check.name}."
        )
    old, new = branches(first.ledger), branches(second.ledger)
    found = {
        "input": list(_paired(_inputs(first), _inputs(second))),
        "branch": [
            _Line(a.step.name, a.subject, a.in_symbols, b.in_symbols) for a, b in changed(old, new)
        ],
        "utilisation": [
            *_paired(_outcome(first), _outcome(second), True),
            *_paired(_utilisations(first), _utilisations(second), True),
        ],
        "result": list(_paired(_results(first), _results(second))),
        "warning": list(_paired(_warnings(first), _warnings(second))),
        "effect": list(_effects(first, second)),
    }
    flow: list[Entry] = [] if found["input"] else [Remark(_SAME, None, False)]
    for kind, lines in found.items():
        if lines:
            flow.append(Heading(_SECTIONS[kind], 1))
            flow += [Remark(_NO_SUM, None, False)] * (kind == "effect")
            is_numeric = kind in ("utilisation", "effect")
            cells = [(*each[1:], *[_change(each)] * is_numeric) for each in lines]
            flow.append(
                Listing(
                    None, "wllr" if is_numeric else "www", (*_HEAD, *[_CHANGE] * is_numeric), cells
                )
            )
    rows = [
        (kind, each.name, _datum(each.before), _datum(each.after))
        for kind, lines in found.items()
        for each in lines
    ]
    title = _TITLE(first=first.fingerprint, second=second.fingerprint)
    both = replace(second, case=replace(second.case, files=first.case.files + second.case.files))
    return Answer(both, Excerpt(title, flow), ("kind", "name", "before", "after"), rows)


_Named = Mapping[str, tuple[Text, Cell]]


def _paired(before: _Named, after: _Named, unchanged_too: bool = False) -> Iterator[_Line]:
    for name, (title, _) in {**before, **after}.items():
        old, new = (each[name][1] if name in each else "–" for each in (before, after))
        if unchanged_too or _datum(old) != _datum(new):
            yield _Line(name, title, old, new)


def _inputs(sheet: Finished) -> _Named:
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


def _outcome(sheet: Finished) -> _Named:
    governing = sheet.ledger.governing
    return {
        "verdict": (_VERDICT, phrases.VERDICTS[sheet.ledger.verdict]),
        "governing": (GOVERNS, governing.title if governing else "–"),
    }


def _utilisations(sheet: Finished) -> _Named:
    return {each.step.name: (each.title, each.utilisation) for each in sheet.ledger.verifications}


def _results(sheet: Finished) -> _Named:
    values = sheet.ledger.values
    return {
        name: (values[name].symbol.meaning, values[name])
        for name in (
            *sheet.case.check.results,
            *(each for each in sheet.ledger.values if each.startswith("own.")),
        )
        if name in values
    }


def _warnings(sheet: Finished) -> _Named:
    return {each.text.plain(): (phrases.WARNING, each.text) for each in sheet.ledger.warnings}


def _effects(first: Finished, second: Finished) -> Iterator[_Line]:
    changes = dict(_single_changes(first, second))
    if len(changes) < 2 or not first.ledger.verifications:
        return
    before = _utilisations(first)
    for name, given in list(changes.items())[:_MOST_EFFECTS]:
        try:
            case = read_case(given, first.program, Path(), first.case.files + second.case.files)
            after = _utilisations(Finished(case, running.calculate(case), first.program))
        except InputError:
            yield _Line(name, verbatim(name), "", _REFUSED)
            continue
        for line in _paired(before, after):
            yield line._replace(
                name=f"{name}: {line.name}", title=_ON(change=name, verification=line.title)
            )


def _single_changes(first: Finished, second: Finished) -> Iterator[tuple[str, dict[str, Any]]]:
    """The first case with one thing of the second. Inputs that stand for each other are one."""
    old, new, check = first.case.as_mapping(), second.case.as_mapping(), first.case.check
    for key in ("annex", "override"):
        if old.get(key) != new.get(key):
            yield key, old | {key: new.get(key)}
    typed = _in_any_language(second.case.inputs, check.inputs)
    before, after = first.case.inputs.values, second.case.inputs.values
    for declared in check.inputs:
        group = next(
            (each for each in (*check.one_of, *check.not_both) if declared.key in each),
            (declared.key,),
        )
        if _plain(before.get(declared.key)) != _plain(after.get(declared.key)):
            keys = [key for key in group if key in before or key in after]
            yield (
                ", ".join(keys),
                old | {"input": old["input"] | {key: typed.get(key) for key in keys}},
            )


def _in_any_language(inputs: Inputs, fields: Sequence[Field]) -> dict[str, Any]:
    typed = dict(inputs.typed)
    for each in (each for each in fields if each.key in typed):
        value = inputs.values[each.key]
        if isinstance(each, Number):
            typed[each.key] = as_text(value, each.symbol.unit)
        elif isinstance(each, Parts):
            typed[each.key] = [_in_any_language(part, each.fields(part.values)) for part in value]
    return typed


def _plain(value: Any) -> Any:
    return [getattr(each, "values", each) for each in value] if isinstance(value, list) else value


def _change(line: _Line) -> Cell:
    return (
        line.after - line.before
        if isinstance(line.before, float) and isinstance(line.after, float)
        else ""
    )


def _datum(cell: Cell) -> Datum:
    if isinstance(cell, Value):
        return in_print_unit(cell.value, cell.symbol)
    return cell.plain() if isinstance(cell, Text) else cell
