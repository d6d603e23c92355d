"""The sheet as data: enough to run it again and to recompute each line."""

import json
from typing import Any

from calctrace.base.text import Language
from calctrace.exports.finished import Finished
from calctrace.inputs.case import FORMAT
from calctrace.maths.lines import Lines, digits_of
from calctrace.maths.plain import Plain
from calctrace.maths.printer import Piece, unbroken
from calctrace.maths.python import Python
from calctrace.sheets.duties import Omission
from calctrace.sheets.steps import (
    Decision,
    Derived,
    Found,
    Given,
    Input,
    Result,
    Step,
    Value,
    Verification,
)
from calctrace.sheets.whole import Part

_LINES = Lines(Python())


def to_json(sheet: Finished) -> str:
    return json.dumps(to_record(sheet), indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def to_record(sheet: Finished) -> dict[str, Any]:
    ledger, governing = sheet.ledger, sheet.ledger.governing
    record = {
        "format": FORMAT,
        "program": {"name": sheet.program.name, "version": sheet.program.version},
        "fingerprint": sheet.fingerprint,
        "case": sheet.case.as_mapping(),
        "verdict": ledger.verdict,
        "utilisation": governing.utilisation if governing else None,
        "governing": governing.step.name if governing else None,
        "warnings": sheet.warnings,
        "verifications": [
            *(_made(each, sheet.case.language) for each in ledger.verifications),
            *(_omitted(each, sheet.case.language) for each in ledger.omissions),
        ],
        "results": {
            name: {"value": each.value, "unit": each.symbol.unit.base}
            for name, each in ledger.values.items()
        },
        "steps": [*map(_input, ledger.inputs), *map(_step, ledger.steps)],
    }
    if ledger.whole:
        record["parts"] = [*map(_part, ledger.whole.parts)]
    return record


def _part(part: Part) -> dict[str, Any]:
    return {
        "name": part.name,
        **part.place,
        "verdict": "pass" if part.passes else "fail",
        "utilisation": part.utilisation,
        "load_case": part.load_case,
        "governing": part.governing,
        "shown": part.is_shown,
        "case": json.loads(json.dumps(part.case)),
    }


def _made(made: Verification, language: Language) -> dict[str, Any]:
    return {
        "title": made.title.plain(language),
        "reference": str(made.step.citation),
        "state": "made",
        "step": made.name,
    }


def _omitted(omission: Omission, language: Language) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "title": omission.title.plain(language),
        "reference": str(omission.duty.citation),
        "state": "not made" if omission.is_needed else "not needed",
    }
    if not isinstance(reason := omission.reason, Decision):
        return entry | {"reason": omission.why.plain(language), "lacks": list(omission.lacks)}
    sides = filter(None, Lines(Plain(language)).decision(reason))
    instead = f". {omission.instead.plain(language)}" if omission.instead else ""
    return entry | {"reason": ": ".join(map(_plain, sides)) + instead, "step": reason.name}


def _input(given: Input) -> dict[str, Any]:
    return {
        "name": given.name,
        "kind": "input",
        "reference": str(given.citation or ""),
        "uses": [],
        "value": given.value,
        "unit": given.symbol.unit.base if isinstance(given, Given) else "",
        "origin": given.origin,
    }


def _step(step: Step) -> dict[str, Any]:
    if isinstance(step, Derived):
        return _equation(step)
    if isinstance(step, Found):
        return _result(step, "numerical", step.operands) | {"method": step.method.plain()}
    if isinstance(step, Decision):
        return {
            "name": step.name,
            "kind": "condition",
            "reference": str(step.condition.citation),
            "uses": list(dict.fromkeys(each.name for each in step.operands)),
            "value": step.holds,
            "formula": _condition(step),
        }
    return {
        "name": step.name,
        "kind": "verification",
        "reference": str(step.step.citation),
        "uses": [step.step.name],
        "value": step.utilisation,
        "limit": float(step.limit),
        "passes": step.passes,
    }


def _equation(step: Derived) -> dict[str, Any]:
    equation, operands = step.equation, step.operands
    tree = equation.formula.tree
    used = [*operands, *(step.branch.operands if step.branch else ())]
    entry = _result(step, "equation", used) | {
        "formula": _plain(_LINES.walk(tree, _LINES.names(equation, operands))),
        "substitution": _plain(
            _LINES.walk(tree, _LINES.amounts(equation, operands, digits_of(step)))
        ),
    }
    if step.branch:
        entry["condition"] = _condition(step.branch)
    return entry


def _result(step: Result, kind: str, used: list[Value]) -> dict[str, Any]:
    entry = {
        "name": step.name,
        "kind": "override" if step.overridden else kind,
        "reference": str(step.citation),
        "uses": list(dict.fromkeys(each.name for each in used)),
        "value": step.value,
        "unit": step.symbol.unit.base,
    }
    return entry | {"computed": step.computed} if step.overridden else entry


def _condition(decision: Decision) -> str:
    names = _LINES.names(decision.condition, decision.operands)
    return _plain(_LINES.condition(decision.condition, names))


def _plain(piece: Piece) -> str:
    return unbroken(piece).markup
