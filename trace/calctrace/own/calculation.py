"""Puts a user's own calculations at the end of a sheet, marked as theirs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError
from calctrace.base.text import Language, Text
from calctrace.base.units import ANGLE, NUMBER, Unit
from calctrace.equations.angles import Measure, measure_of
from calctrace.equations.dimensions import unit_of
from calctrace.equations.equation import Condition, Equation, Sides
from calctrace.equations.formula import Formula
from calctrace.equations.parsing import Comparison, joined
from calctrace.equations.tree import Constant, Node, Operation
from calctrace.exports import phrases
from calctrace.exports.parts import input_table
from calctrace.inputs.own import Amount, Own
from calctrace.inputs.own_script import (
    Assignment,
    Branch,
    Claim,
    Line,
    Words,
    names_assigned,
    names_used,
)
from calctrace.own.names import Names
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Decision, Given, Remark

_CITED = Citation("Own calculation")
_HEADING = Text("Own calculation{title}", "Eigene Berechnung{title}")
_WHOSE = Text(
    "The author wrote these lines. The program has computed them and checked their units, and "
    "nothing more.",
    "Diese Zeilen stammen vom Aufsteller. Das Programm hat sie ausgewertet und ihre Einheiten "
    "geprüft, sonst nichts.",
)
_ON_PAGE_1 = Text(
    "This sheet ends with the author's own calculation, which does not enter the verdict.",
    "Am Ende steht eine eigene Berechnung des Aufstellers; sie geht nicht in das Ergebnis ein.",
)
_IF = Text("Condition: {written}", "Bedingung: {written}")
_YES = Text("Its lines apply.", "Ihre Zeilen gelten.")
_NO = Text(
    "The opposite holds, so its lines do not apply.",
    "Es gilt das Gegenteil; ihre Zeilen entfallen.",
)
_VERIFIED = Text("Own verification: {title}", "Eigener Nachweis: {title}")
_FAILS = Text(
    "The author's own verification is NOT satisfied: {title}.",
    "Der eigene Nachweis des Aufstellers ist NICHT erfüllt: {title}.",
)
_TRUE = Text("It holds.", "Sie ist erfüllt.")
_FALSE = Text("The opposite holds.", "Es gilt das Gegenteil.")
_RADIANS = Text("in radians", "im Bogenmaß")


def append(sheet: Sheet, calculations: Sequence[Own], language: Language) -> None:
    scope = sheet.scope("own", "")
    names = Names(scope, language)
    read = {name for own in calculations for name in names_used(own.script.lines)}
    for number, own in enumerate(calculations, 1):
        _Calculation(scope, names, read, number).run(own)


class _Calculation:
    """`reasons` are the comparisons that lead to a line, each as it has come out."""

    def __init__(self, scope: Sheet, names: Names, read: set[str], number: int) -> None:
        self._scope, self._names, self._read, self._number = scope, names, read, number
        self._conditions: Counter[int] = Counter()

    def run(self, own: Own) -> None:
        scope = self._scope
        scope.heading(_HEADING(title=own.title and f": {own.title}"))
        scope.warn(_ON_PAGE_1)
        scope.note(_WHOSE)
        place, first = len(scope.ledger.flow), len(scope.ledger.inputs)
        self._names.begin(own, f"own_{self._number}.")
        self._block(own.script.lines, [])
        if given := [each for each in scope.ledger.inputs[first:] if isinstance(each, Given)]:
            scope.ledger.flow.insert(place, input_table(given))

    def _block(self, lines: list[Line], reasons: list[Comparison]) -> None:
        for line in lines:
            if isinstance(line, list):
                self._choose(line, reasons)
                continue
            with self._at(line.line):
                if isinstance(line, Assignment):
                    self._assign(line, reasons)
                elif isinstance(line, Claim):
                    self._claim(line, reasons)
                else:
                    self._say(line)

    def _say(self, line: Words) -> None:
        if line.name:
            self._names.worded(line.name)
        self._scope.note(f"{line.name}: {line.text}" if line.name else line.text)

    def _assign(self, line: Assignment, reasons: list[Comparison]) -> None:
        (tree,) = self._names.resolved(line.written, line.tree)
        symbols = self._names.symbols(tree)
        unit = unit_of([tree], symbols)
        measure = measure_of([tree], symbols, self._names.measures)
        if line.unit and line.unit.dimension != unit.dimension:
            raise InputError(
                f"{line.name} comes out as {unit.pretty or unit.noun}, so it cannot be given in "
                f"{line.unit.pretty}."
            )
        number = (
            tree.operands[0] if isinstance(tree, Operation) and tree.sign == "negative" else tree
        )
        if isinstance(number, Constant) and not (reasons or line.unit):
            # 2 mm/m is the plain number 0.002, as it is among the values.
            amount = Amount(Formula(tree, ())(()), number.unit if number.unit.base else NUMBER)
            self._names.give(line.name, amount, measure, line.comment)
        else:
            if line.unit and line.unit.dimension == NUMBER.dimension:
                measure = Measure.DEGREES if line.unit is ANGLE else Measure.RATIO
            self._derive(line, tree, line.unit or unit, measure, reasons)

    def _derive(
        self,
        line: Assignment | Claim,
        tree: Node,
        unit: Unit,
        measure: Measure,
        reasons: list[Comparison],
        is_shown: bool = True,
    ) -> None:
        name, names = f"own.{line.name}", self._names
        symbols = names.symbols(tree) | {name: names.symbol(line.name, unit, line.comment)}
        case = _RADIANS if measure is Measure.DEGREES and unit is NUMBER else None
        view = self._scope.view(**names.operands(tree))
        view.is_shown = lambda step: is_shown
        step = view.derive(
            Equation(name, line.written, _CITED, symbols, partial(Sides, tree), case=case)
        )
        values = [each.value for each in step.operands]
        # A min() gets past a term that overflows, but a sheet must print that term.
        for term in step.equation.unbounded.operands:
            if (value := term(values)) != value:
                raise InputError(f"{name} has no real value. {term.why_none(values)}")
        if reasons:
            condition = self._condition(name, line.written, joined(reasons, "and"), None)
            operands = [*names.operands(*condition.sides).values()]
            step.branch = Decision(name, condition, operands, True)
        names.bind(step, measure)

    def _choose(self, branches: list[Branch], reasons: list[Comparison]) -> None:
        for branch in branches:
            if branch.comparison:
                with self._at(branch.line):
                    title = _IF(written=branch.written)
                    decision = self._decide(branch, branch.comparison, title, _YES, _NO)
                reasons = [*reasons, _outcome(decision)]
            if not branch.comparison or decision.holds:
                self._block(branch.body, reasons)
                break
        self._names.skip(names_assigned([branches]), branches[0].line)

    def _claim(self, line: Claim, reasons: list[Comparison]) -> None:
        """One whose name a line reads only leads to something else, and verifies nothing."""
        is_verified = line.name not in self._read
        title = line.comment or line.name or line.written
        said = (
            (_VERIFIED(title=title), phrases.SATISFIED, phrases.NOT_SATISFIED)
            if is_verified
            else (_IF(written=line.written), _TRUE, _FALSE)
        )
        decision = self._decide(line, line.comparison, *said)
        decision.is_verification = is_verified
        if is_verified and not decision.holds:
            self._scope.ledger.own_failures.append(Remark(_FAILS(title=title), None, True))
        if line.name:
            truth, reasons = Constant(str(int(decision.holds))), [*reasons, _outcome(decision)]
            self._derive(line, truth, NUMBER, Measure.BARE, reasons, not is_verified)

    def _decide(
        self, line: Branch | Claim, comparison: Comparison, title: Text, if_so: Text, if_not: Text
    ) -> Decision:
        sides = self._names.resolved(line.written, *comparison.sides)
        self._conditions[line.line] += 1
        name, count = f"condition_{self._number}_{line.line}", self._conditions[line.line]
        name += f"_{count}" * (count > 1)
        condition = self._condition(name, line.written, comparison._replace(sides=sides), title)
        for chain in condition.chains:
            unit_of(sides[chain], condition.symbols)
            measure_of(sides[chain], condition.symbols, self._names.measures)
        return self._scope.view(**self._names.operands(*sides)).decision(condition, if_so, if_not)

    def _condition(
        self, name: str, written: str, comparison: Comparison, title: Text | None
    ) -> Condition:
        symbols = self._names.symbols(*comparison.sides)
        return Condition(name, written, _CITED, symbols, *comparison, title, is_strict=True)

    @contextmanager
    def _at(self, line: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"own_{self._number}.lines: line {line}: {error}") from None


def _outcome(decision: Decision) -> Comparison:
    condition = decision.condition
    places, relations = condition.what_is_true([each.value for each in decision.operands])
    return Comparison(tuple(condition.sides[each] for each in places), relations)
