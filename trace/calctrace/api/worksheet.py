"""A sheet that grows by one equation at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, NoReturn, TypeAlias

from calctrace.api.own_checks import own_check
from calctrace.base.errors import SPOKEN, InputError, speaking, suggestion
from calctrace.base.symbols import Symbol
from calctrace.base.text import Language, Text, verbatim
from calctrace.equations.equation import Equation, Rule, symbols_in
from calctrace.equations.lookup import find_one
from calctrace.equations.source import check_name
from calctrace.exports.parts import Part
from calctrace.exports.report import Report
from calctrace.sheets.check import Number, Program
from calctrace.sheets.sheet import Bound, Sheet
from calctrace.sheets.steps import Derived, Given, Value
from calctrace.study import running

Names: TypeAlias = str | Sequence[str]
_UNUSED = Text("Given, but not used: {names}.", "Angegeben, aber nicht verwendet: {names}.")


class _Line(NamedTuple):
    stated: Equation | Rule
    result: Symbol
    bound: Mapping[str, Names]

    def operands(self) -> dict[str, tuple[Symbol, list[str]]]:
        """For each of its variables, the names that stand for it."""
        symbols = symbols_in(self.stated)
        del symbols[self.stated.name]
        names = {name: self.bound.get(name, name) for name in symbols}
        return {
            name: (symbols[name], [each] if isinstance(each, str) else list(each))
            for name, each in names.items()
        }


class Worksheet:
    """Each call calculates all lines anew, so a cell can be run again and an input changed."""

    def __init__(
        self, host: Program, title: str, language: str, inputs: Mapping[str, object]
    ) -> None:
        self._host, self._head = host, {"title": title, "language": language}
        self._language: Language = "de" if language == "de" else "en"
        self._inputs = dict(inputs)
        self._lines: dict[str, _Line] = {}
        self._verified: dict[str, tuple[str, str]] = {}

    def give(self, **inputs: object) -> None:
        """Adds or changes inputs. None takes one back."""
        changed = {name: each for name, each in (self._inputs | inputs).items() if each is not None}
        for name in changed.keys() & self._lines.keys():
            self._refuse(f"{name} is derived, so it cannot be given too.")
        self._run(changed, self._lines)
        self._inputs = changed

    def derive(self, *equations: Equation | Rule | str, named: str = "", **bound: Names) -> Part:
        """Computes each in turn, and shows its lines.

        Text is an equation's number, or its clause and name, as in "Table 4.1: k_sigma".
        `b_bar="b"` lets your `b` stand for the equation's `b_bar`; `named` renames the result.
        """
        lines, names, known = dict(self._lines), [], set[str]()
        for each in map(self._found, equations):
            result = each.symbols[each.name]
            if named:
                check_name(named)
                result = replace(result, name=named, shown="")
            if result.name in self._inputs:
                self._refuse(
                    f"{result.name} is given. To derive it, first call give({result.name}=None)."
                )
            lines[result.name] = _Line(each, result, bound)
            names.append(result.name)
            known |= lines[result.name].operands().keys()
        for name in bound.keys() - known:
            self._refuse(f"{name} is in none of these equations. {suggestion(name, known)}")
        sheet = self._run(self._inputs, lines)
        self._lines = lines
        return sheet.steps(*names)

    def verify(self, name: str, title: str, limit: str = "1.0") -> Part:
        """Requires that this derived ratio is at most the limit."""
        if name not in self._lines or self._lines[name].result.unit.printed:
            self._refuse(f"{name}: only a derived value without a unit can be verified.")
        self._verified[name] = title, limit
        return self.sheet.steps(name)

    @property
    def sheet(self) -> Report:
        """All lines as a finished sheet, to be saved or questioned."""
        return self._run(self._inputs, self._lines)

    def __getitem__(self, name: str) -> Any:
        return self.sheet[name]

    def __repr__(self) -> str:
        return str(self.sheet)

    def _repr_html_(self) -> str:
        return self.sheet._repr_html_()

    def _refuse(self, message: str) -> NoReturn:
        with speaking(self._language):
            raise InputError(message)

    def _found(self, given: object) -> Equation | Rule:
        if isinstance(given, str):
            reference, *words = (each.strip() for each in given.split(":"))
            given = find_one(reference, words, self._host.statements)
        if not isinstance(given, Equation | Rule):
            self._refuse(f"{given!r} is no equation, so nothing can be derived from it.")
        return given

    def _run(self, inputs: Mapping[str, object], lines: Mapping[str, _Line]) -> Report:
        def derive(sheet: Sheet) -> None:
            if unused := [name for name in inputs if name not in symbols]:
                sheet.warn(_UNUSED(names=", ".join(unused)))
            for name, line in lines.items():
                step = _derive(sheet, line)
                if name in self._verified:
                    sheet.verify(step, *self._verified[name])

        symbols = _symbols_of(inputs, lines)
        standards = dict.fromkeys(_standard(each.stated) for each in lines.values())
        fields = [Number(each, "") for each in symbols.values()]
        title = verbatim("Worksheet")
        check = own_check(
            "worksheet", title, ", ".join(standards), fields, derive, list(lines)[-1:]
        )
        case = {"check": check.name, "input": {name: inputs[name] for name in symbols}}
        host = self._host
        return running.run(case | self._head, Program(host.name, host.version, (check,), (), ""))


def _standard(stated: Equation | Rule) -> str:
    return (stated.equations[0] if isinstance(stated, Rule) else stated).standard


def _symbols_of(inputs: Mapping[str, object], lines: Mapping[str, _Line]) -> dict[str, Symbol]:
    """An input gets its unit and its meaning from the first equation that uses it."""
    symbols: dict[str, Symbol] = {}
    for line in lines.values():
        for symbol, names in line.operands().values():
            for name in (each for each in names if each in inputs and each not in symbols):
                if name != symbol.name:
                    check_name(name)
                symbols[name] = (
                    symbol if name == symbol.name else replace(symbol, name=name, shown="")
                )
    return symbols


def _derive(sheet: Sheet, line: _Line) -> Derived:
    bound: dict[str, Bound] = {}
    for variable, (symbol, names) in line.operands().items():
        values: list[Value] = []
        needed = symbol.meaning.plain(SPOKEN.get())
        for name in names:
            if not sheet.has(name):
                raise InputError(
                    f"{line.result.name} needs {name} ({needed}). Give it, or derive it first."
                )
            value = sheet.step(name)
            is_meant = (
                variable in line.bound or isinstance(value, Given) or value.symbol.en == symbol.en
            )
            if not is_meant:
                raise InputError(
                    f'{name} is "{value.symbol.meaning.plain(SPOKEN.get())}" here, but '
                    f'"{needed}" is needed. If it is meant, add {name}="{name}".'
                )
            if isinstance(value, Given) and value.value not in symbol.range:
                raise InputError(f"{value}: for {line.result.name} it must be {symbol.range}.")
            values.append(value)
        bound[variable] = values[0] if len(values) == 1 else values
    return sheet.derive(line.stated, named=line.result, **bound)
