"""What differs between two cases, and what each difference does to the utilisations."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from calctrace.base.errors import InputError
from calctrace.base.text import Text, verbatim
from calctrace.exports import phrases
from calctrace.exports.finished import Finished
from calctrace.inputs.case import read_case
from calctrace.inputs.fields import Inputs
from calctrace.inputs.typed import as_text
from calctrace.sheets.check import Field, Number, Parts
from calctrace.sheets.steps import Entry, Remark
from calctrace.study import running
from calctrace.study.answer import Answer
from calctrace.study.changes import SAME, VERDICT, Line, Named, answer, inputs_of, paired, section
from calctrace.study.dependence import GOVERNS, branches, changed
from calctrace.study.wholes.revision import Side, calculated, revision

_MOST_EFFECTS = 30
_ON = Text("{change}: {verification}", "{change}: {verification}")
_REFUSED = Text("refused without the other changes", "ohne die übrigen Änderungen abgelehnt")


def diff(first: Finished | Side, second: Finished | Side) -> Answer:
    one, other = (it.sheet if isinstance(it, Side) else it for it in (first, second))
    if one.case.check is not other.case.check:
        raise InputError(
            f"The cases are of different checks: {one.case.check.name} and {other.case.check.name}."
        )
    if one.case.check.has_parts:
        return revision(*(it if isinstance(it, Side) else calculated(it) for it in (first, second)))
    return _of_sheets(one, other)


def _of_sheets(first: Finished, second: Finished) -> Answer:
    old, new = branches(first.ledger), branches(second.ledger)
    found = {
        "input": list(paired(inputs_of(first), inputs_of(second))),
        "branch": [
            Line(a.step.name, a.subject, a.in_symbols, b.in_symbols) for a, b in changed(old, new)
        ],
        "utilisation": [
            *paired(_outcome(first), _outcome(second), True),
            *paired(_utilisations(first), _utilisations(second), True),
        ],
        "result": list(paired(_results(first), _results(second))),
        "warning": list(paired(_warnings(first), _warnings(second))),
        "effect": list(_effects(first, second)),
    }
    flow: list[Entry] = [] if found["input"] else [Remark(SAME, None, False)]
    flow += (entry for each in found.items() for entry in section(*each))
    return answer(first, second, flow, found)


def _outcome(sheet: Finished) -> Named:
    governing = sheet.ledger.governing
    return {
        "verdict": (VERDICT, phrases.VERDICTS[sheet.ledger.verdict]),
        "governing": (GOVERNS, governing.title if governing else "–"),
    }


def _utilisations(sheet: Finished) -> Named:
    return {each.step.name: (each.title, each.utilisation) for each in sheet.ledger.verifications}


def _results(sheet: Finished) -> Named:
    values = sheet.ledger.values
    return {
        name: (values[name].symbol.meaning, values[name])
        for name in (
            *sheet.case.check.results,
            *(each for each in sheet.ledger.values if each.startswith("own.")),
        )
        if name in values
    }


def _warnings(sheet: Finished) -> Named:
    return {each.text.plain(): (phrases.WARNING, each.text) for each in sheet.ledger.warnings}


def _effects(first: Finished, second: Finished) -> Iterator[Line]:
    changes = dict(_single_changes(first, second))
    if len(changes) < 2 or not first.ledger.verifications:
        return
    before = _utilisations(first)
    for name, given in list(changes.items())[:_MOST_EFFECTS]:
        try:
            case = read_case(given, first.program, Path(), first.case.files + second.case.files)
            after = _utilisations(Finished(case, running.calculate(case), first.program))
        except InputError:
            yield Line(name, verbatim(name), "", _REFUSED)
            continue
        for line in paired(before, after):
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
