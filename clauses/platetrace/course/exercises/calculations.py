"""What works a task out: one of the program's checks, or a chain of single equations."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calctrace.api.own_checks import own_check
from calctrace.base.text import Language, Text
from calctrace.equations.equation import Equation, Rule, symbols_in
from calctrace.equations.source import Source
from calctrace.exports.report import Report
from calctrace.sheets import Check, Number, Sheet
from calctrace.sheets.steps import Result
from calctrace.study import running
from platetrace.checks.common import ELASTIC_CONSTANTS
from platetrace.course.exercises.numbers import Numbers, Span
from platetrace.program import PROGRAM

# For the steps of statics and geometry, which no standard prints.
OWN = Source("Own calculation")
_CONSTANTS = {each.key: each for each in ELASTIC_CONSTANTS}


class Calculation(NamedTuple):
    """It takes each number that its check has a key for. An input may be a function of them."""

    check: Check
    inputs: Mapping[str, object]
    annex: str | None = None

    def run(
        self,
        numbers: Numbers,
        spans: Mapping[str, Span],
        language: Language = "en",
        results: Sequence[str] = (),
    ) -> Report:
        keys = {each.key for each in self.check.inputs}
        inputs = {key: spans[key].as_input(each) for key, each in numbers.items() if key in keys}
        inputs |= {key: it(numbers) if callable(it) else it for key, it in self.inputs.items()}
        case = {"check": self.check.name, "language": language, "input": inputs}
        case |= {"annex": self.annex} if self.annex else {}
        check = replace(self.check, results=tuple(results))
        return running.run(case, replace(PROGRAM, checks=(check,)))

    def steps(
        self, numbers: Numbers, spans: Mapping[str, Span], names: Sequence[str]
    ) -> list[Result]:
        """Those of these names that the sheet has."""
        found = self.run(numbers, spans, results=names)._finished.main_results
        return [each for each in found if isinstance(each, Result)]


class Line(NamedTuple):
    """`bound` names the values that stand for the equation's own."""

    stated: Equation | Rule
    bound: Mapping[str, str] = {}
    verifies: Text | None = None

    @property
    def operands(self) -> dict[str, str]:
        return {each: self.bound.get(each, each) for each in list(symbols_in(self.stated))[1:]}


def by_check(name: str, annex: str | None = None, /, **inputs: object) -> Calculation:
    return Calculation(next(each for each in PROGRAM.checks if each.name == name), inputs, annex)


def by_chain(source: Source, *steps: Line | Equation | Rule, **inputs: object) -> Calculation:
    """What no step derives is an input, with the symbol of `source` if that has one."""
    lines = [each if isinstance(each, Line) else Line(each) for each in steps]

    def derive(sheet: Sheet) -> None:
        for line in lines:
            bound = {own: sheet.step(name) for own, name in line.operands.items()}
            step = sheet.derive(line.stated, named=source.symbols.get(line.stated.name), **bound)
            if line.verifies:
                sheet.verify(step, line.verifies)

    derived = {each.stated.name for each in lines}
    fields = {
        name: _CONSTANTS.get(name)
        or Number(source.symbols.get(name) or symbols_in(line.stated)[own], "", required=True)
        for line in lines
        for own, name in line.operands.items()
        if name not in derived
    }
    check = own_check("exercise", Text("Exercise", "Aufgabe"), "", [*fields.values()], derive)
    # Without the warning that the steps are a user's own.
    return Calculation(replace(check, calculate=derive), inputs)
