"""Where equations are written: a document, with its symbols."""

import inspect
import keyword
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from weakref import WeakKeyDictionary

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, printable
from calctrace.base.symbols import Symbol
from calctrace.base.text import NAME, PRINT_FORM, Text, worded
from calctrace.base.units import CONSTANT_UNITS, Unit
from calctrace.equations.dimensions import check_dimensions
from calctrace.equations.equation import Condition, Equation, Rule, Sides, Statement, symbols_in
from calctrace.equations.parsing import parse, parse_comparison
from calctrace.equations.tree import Node, Variable, variables

_TAKEN = {"pi", *CONSTANT_UNITS}
_LONGEST_NAME = 40
_PLACES: WeakKeyDictionary[Statement, tuple[str, int]] = WeakKeyDictionary()
_TESTED: dict[int, list[Equation | Condition]] = {}


@dataclass(frozen=True)
class Source:
    """A document that states equations, with the symbols that they may use.

    Each statement's units are checked as it is written, unless the source `is_tested` elsewhere.
    One that `is_deferred` too parses an equation at its first use, as a run needs few of them.
    """

    standard: str
    symbols: Mapping[str, Symbol] = field(default_factory=dict)
    statements: list[Equation | Condition] = field(default_factory=list)
    is_tested: bool = False
    is_deferred: bool = False

    def __post_init__(self) -> None:
        if self.is_tested:
            _TESTED.setdefault(id(self.statements), self.statements)

    def __getitem__(self, name: str) -> Symbol:
        return self.symbols[name]

    def of(self, names: str) -> list[Symbol]:
        """Several of its symbols, with spaces between their names."""
        return [self[name] for name in names.split()]

    def with_symbols(self, *symbols: "Symbol | Source | Statement | Rule") -> "Source":
        """The same document as one clause sees it: with its own symbols or those of another
        clause or equation."""
        known = dict(self.symbols)
        for each in symbols:
            if isinstance(each, Symbol) and not self.is_tested:
                _check_symbol(each)
            known |= {each.name: each} if isinstance(each, Symbol) else _used(each)
        return replace(self, symbols=known)

    def cite(self, clause: str, *, interpreted: bool = False) -> Citation:
        return Citation(self.standard, clause, None, interpreted)

    def equation(
        self,
        clause: str,
        written: str,
        *,
        number: str | None = None,
        when: str | None = None,
        at_least: str | int | None = None,
        at_most: str | int | None = None,
        case: Text | None = None,
        interpreted: bool = False,
        is_central: bool = False,
    ) -> Equation:
        citation = Citation(self.standard, clause, number, interpreted)
        left, _, right = written.partition("=")
        name = left.strip()

        def read() -> Sides:
            with readable(written):
                if not right:
                    raise SyntaxError("expected a name, = and a formula")
                tree = parse(right)
                bounds = [
                    None if each is None else parse(str(each)) for each in (at_least, at_most)
                ]
            self._require_symbols(written, Variable(name), tree, *filter(None, bounds))
            return Sides(tree, *bounds)

        condition = self._condition(name, when, citation, None) if when else None
        equation = Equation(
            name, written, citation, self.symbols, read, condition, case, is_central
        )
        if not self.is_tested:
            check_dimensions(equation)
        elif not self.is_deferred:
            read()
        self._state(equation)
        return equation

    def rule(
        self,
        clause: str,
        branches: Mapping[str, str],
        *,
        number: str | None = None,
        case: Text | None = None,
        interpreted: bool = False,
    ) -> Rule:
        """From condition to equation."""
        return Rule(
            *(
                self.equation(
                    clause, each, number=number, when=at, case=case, interpreted=interpreted
                )
                for at, each in branches.items()
            )
        )

    def condition(
        self,
        clause: str,
        name: str,
        written: str,
        title: Text | str,
        *,
        number: str | None = None,
        interpreted: bool = False,
    ) -> Condition:
        citation = Citation(self.standard, clause, number, interpreted)
        condition = self._condition(name, written, citation, worded(title))
        self._state(condition)
        return condition

    def _state(self, statement: Equation | Condition) -> None:
        self.statements.append(statement)
        _PLACES[statement] = _place_of_call()

    def _condition(
        self, name: str, written: str, citation: Citation, title: Text | None
    ) -> Condition:
        with readable(written):
            sides, relations = parse_comparison(written)
        condition = Condition(
            name, written, citation, self.symbols, sides, relations, title, not self.is_tested
        )
        self._require_symbols(written, *sides)
        if not self.is_tested:
            check_dimensions(condition)
        return condition

    def _require_symbols(self, written: str, *trees: Node) -> None:
        if unknown := {each.name for each in variables(*trees)} - self.symbols.keys():
            raise InputError(f"{written}: no symbol is declared for {', '.join(sorted(unknown))}.")


def place_of(statement: Statement) -> tuple[str, int] | None:
    """The file and the line in which it is written."""
    return _PLACES.get(statement)


def _place_of_call() -> tuple[str, int]:
    """Past this module, and past any function that its caller's file has for writing equations."""
    frame = inspect.currentframe()
    while frame and frame.f_code.co_filename == __file__:
        frame = frame.f_back
    assert frame
    while frame.f_back and frame.f_back.f_code.co_filename == frame.f_code.co_filename:
        frame = frame.f_back
    return frame.f_code.co_filename, frame.f_lineno


def tested_statements() -> tuple[Equation | Condition, ...]:
    """Of every source that `is_tested`, as far as they have been imported."""
    return tuple(each for statements in _TESTED.values() for each in statements)


@contextmanager
def readable(written: str) -> Iterator[None]:
    try:
        yield
    except SyntaxError as error:
        raise InputError(f"{printable(written.strip(), 100)}: {error.msg}.") from None
    except (RecursionError, MemoryError):
        raise InputError(f"{printable(written.strip(), 100)}: nested too deeply.") from None


def check_name(name: str) -> None:
    if name in _TAKEN or keyword.iskeyword(name):
        raise InputError(f"{name}: this name is taken by a constant, a unit or Python.")
    if len(name) > _LONGEST_NAME or not re.fullmatch(NAME, name):
        raise InputError(
            f"{printable(name)}: a name has up to {_LONGEST_NAME} Latin or Greek letters and "
            "digits, "
            "with _ before each subscript."
        )


def _check_symbol(symbol: Symbol) -> None:
    check_name(symbol.name)
    if not isinstance(symbol.unit, Unit):
        raise InputError(f'{symbol.name}: expected a unit such as LENGTH or unit("kN/m").')
    if not (isinstance(symbol.en, str) and isinstance(symbol.de, str)):
        raise InputError(f"{symbol.name}: its meanings must be text. Write range=... for a range.")
    if symbol.shown and not re.fullmatch(PRINT_FORM, symbol.shown):
        raise InputError(f'{symbol.name}: shown must be like "λ̄_p,red" or "N*_Rk".')


def _used(other: Source | Statement | Rule) -> Mapping[str, Symbol]:
    return other.symbols if isinstance(other, Source) else symbols_in(other)
