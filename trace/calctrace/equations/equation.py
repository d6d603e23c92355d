"""What a standard states: equations, conditions, and rules that choose between equations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import pint

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, suggestion
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.equations.formula import OPPOSITE, Formula, related
from calctrace.equations.tree import EACH_PART, Call, Node, Variable, spread, variables

_NOT_PLAIN = str, pint.Quantity, type(None)


@dataclass(frozen=True, eq=False, repr=False)
class Statement:
    name: str
    written: str
    citation: Citation
    symbols: Mapping[str, Symbol]
    # Set by the package, since the core knows no export.
    as_html: ClassVar[Callable[[Sequence[Any]], str]]

    @property
    def standard(self) -> str:
        return self.citation.standard

    @property
    def number(self) -> str | None:
        return self.citation.number

    @property
    def trees(self) -> tuple[Node, ...]:
        raise NotImplementedError

    @cached_property
    def variables(self) -> tuple[Variable, ...]:
        return variables(*self.trees)

    @cached_property
    def places(self) -> tuple[tuple[str, int, Symbol], ...]:
        """Each variable's name, its place in a list of values, and its symbol."""
        return tuple(
            (each.name, each.part or 0, self.symbols[each.name]) for each in self.variables
        )

    def __repr__(self) -> str:
        return f"<{self.citation}: {self.written}>"

    def _repr_html_(self) -> str:
        return Statement.as_html([self])


@dataclass(frozen=True, eq=False, repr=False)
class Condition(Statement):
    """A chain of comparisons, such as `0 < psi < 1`.

    The relations "and" and "or" join several chains, and bind as in Python. One that `is_strict`
    refuses a side without a value, where another takes that for a link that does not hold.
    """

    sides: tuple[Node, ...]
    relations: tuple[str, ...]
    title: Text | None = None
    is_strict: bool = False

    @property
    def trees(self) -> tuple[Node, ...]:
        return self.sides

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(Formula(side, self.variables) for side in self.sides)

    @cached_property
    def chains(self) -> list[slice]:
        """Of the sides."""
        return chains_in(self.relations)

    @cached_property
    def _alternatives(self) -> list[list[int]]:
        """The places of the links that must hold together."""
        found: list[list[int]] = [[]]
        for place, relation in enumerate(self.relations):
            if relation == "or":
                found.append([])
            elif relation != "and":
                found[-1].append(place)
        return found

    @cached_property
    def sympy(self) -> Any:
        import sympy

        sides = [each.sympy for each in self.formulas]
        return sympy.Or(
            *(
                sympy.And(*(sympy.Rel(sides[at], sides[at + 1], self.relations[at]) for at in each))
                for each in self._alternatives
            )
        )

    def holds(self, values: Sequence[float]) -> bool:
        return self._deciding(values)[0]

    def what_is_true(self, values: Sequence[float]) -> tuple[list[int], tuple[str, ...]]:
        """Places of sides, and their relations: what holds, or the opposite of what does not."""
        holds, links = self._deciding(values)
        if holds:
            return [*range(links[0], links[-1] + 2)], self.relations[links[0] : links[-1] + 1]
        opposites = [each for at in links for each in ("and", OPPOSITE[self.relations[at]])]
        return [each for at in links for each in (at, at + 1)], tuple(opposites[1:])

    def _deciding(self, values: Sequence[float]) -> tuple[bool, list[int]]:
        """The links of the first alternative that holds, or else the first broken one of each."""
        sides, broken = [side(values) for side in self.formulas], []
        for links in self._alternatives:
            for place in links:
                for at in (place, place + 1) if self.is_strict else ():
                    if sides[at] != sides[at]:
                        cause = self.formulas[at].why_none(values)
                        raise InputError(f"{self.written} has no real value. {cause}")
                if not related(sides[place], self.relations[place], sides[place + 1]):
                    broken.append(place)
                    break
            else:
                return True, links
        return False, broken


def chains_in(relations: Sequence[str]) -> list[slice]:
    """The sides that "and" and "or" part from each other."""
    starts = [0, *(place + 1 for place, each in enumerate(relations) if each in ("and", "or"))]
    return [slice(*each) for each in zip(starts, [*starts[1:], len(relations) + 1], strict=True)]


class Sides(NamedTuple):
    right: Node
    at_least: Node | None = None
    at_most: Node | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Equation(Statement):
    """`result = right`, kept within its bounds. As a branch of a rule it applies `when`.

    `case` says in words which of several like formulas this one is. One that `is_central` is worked
    on a short sheet, although its source does not print it.
    """

    # Called once, when a side is first asked for.
    read: Callable[[], Sides]
    when: Condition | None = None
    case: Text | None = None
    is_central: bool = False
    rules: list["Rule"] = field(default_factory=list, init=False)
    _spread: dict[int, "Equation"] = field(default_factory=dict, init=False)

    @cached_property
    def result(self) -> Symbol:
        return self.symbols[self.name]

    @cached_property
    def _sides(self) -> Sides:
        return self.read()

    @property
    def right(self) -> Node:
        return self._sides.right

    @property
    def at_least(self) -> Node | None:
        return self._sides.at_least

    @property
    def at_most(self) -> Node | None:
        return self._sides.at_most

    @property
    def trees(self) -> tuple[Node, ...]:
        return tuple(tree for tree in self._sides if tree)

    @cached_property
    def series(self) -> str | None:
        """A variable that takes a list of values, if the equation has one."""
        return next((each.name for each in self.variables if each.part == EACH_PART), None)

    @cached_property
    def unbounded(self) -> Formula:
        return Formula(self.right, self.variables)

    @cached_property
    def bounds(self) -> tuple[tuple[str, Formula], ...]:
        """Each bound, with the relation that the result keeps to it."""
        sides = (">=", self.at_least), ("<=", self.at_most)
        return tuple((sign, Formula(tree, self.variables)) for sign, tree in sides if tree)

    @cached_property
    def formula(self) -> Formula:
        """The right side with its bounds: the value is computed from this."""
        tree = self.right
        for relation, bound in self.bounds:
            tree = Call("max" if relation == ">=" else "min", (tree, bound.tree))
        return Formula(tree, self.variables) if self.bounds else self.unbounded

    @cached_property
    def sympy(self) -> Any:
        """In N and mm. A sum, min or max over parts is written out for two."""
        import sympy

        formula = (self.for_parts(2) if self.series else self).formula
        return sympy.Eq(sympy.Symbol(self.name), formula.sympy, evaluate=False)

    def for_parts(self, count: int) -> "Equation":
        if count not in self._spread:
            sides = self._sides._replace(right=spread(self.right, count))
            self._spread[count] = replace(self, read=lambda: sides)
        return self._spread[count]

    def evaluate(self, **values: float) -> float:
        """The bare value in N and mm, as for a point of a curve. NaN if there is no real one."""
        return self.formula(_arguments(self, values))

    def solved_for(self, name: str) -> list[Any]:
        """Each solution as a sympy equation, without the bounds and the condition."""
        import sympy

        names = [self.name, *(each.name for each in self.variables if each.part is None)]
        if name not in names:
            raise InputError(f"{name} is not in {self.written}. {suggestion(name, names)}")
        right = (self.for_parts(2) if self.series else self).unbounded.sympy
        unknown = sympy.Symbol(name)
        try:
            roots = sympy.solve(sympy.Symbol(self.name) - right, unknown)
        except NotImplementedError:
            raise InputError(f"{self.written}: sympy cannot solve this for {name}.") from None
        return [sympy.Eq(unknown, each, evaluate=False) for each in roots]


class Rule:
    """Equations for one result, of which the first whose condition holds applies."""

    def __init__(self, *branches: Equation) -> None:
        self.branches = [(branch.when, branch) for branch in branches if branch.when]
        if len(self.branches) != len(branches) or len({each.name for each in branches}) != 1:
            raise InputError("The branches of a rule need a condition each, and the same result.")
        self.equations, self.name, self.symbols = branches, branches[0].name, branches[0].symbols
        for each in branches:
            each.rules.append(self)

    @cached_property
    def sympy(self) -> Any:
        """In N and mm, with a Piecewise on its right side."""
        import sympy

        pieces = ((branch.sympy.rhs, condition.sympy) for condition, branch in self.branches)
        return sympy.Eq(sympy.Symbol(self.name), sympy.Piecewise(*pieces), evaluate=False)

    def evaluate(self, **values: float) -> float:
        for condition, branch in self.branches:
            if condition.holds(_arguments(condition, values)):
                return branch.evaluate(**values)
        raise InputError(f"No branch of {branch.citation} covers {values}.")

    def solved_for(self, name: str) -> list[Any]:
        """The solutions of each branch that holds this name."""
        holding = [
            each for each in self.equations if name == self.name or Variable(name) in each.variables
        ]
        return [root for each in holding or self.equations[-1:] for root in each.solved_for(name)]

    def __repr__(self) -> str:
        return "\n".join(
            f"{branch!r} for {condition.written}" for condition, branch in self.branches
        )

    def _repr_html_(self) -> str:
        return Statement.as_html(self.equations)


def _arguments(statement: Statement, values: Mapping[str, float]) -> list[float]:
    for name, _, _ in statement.places:
        if type(value := values.get(name)) is not float and isinstance(value, _NOT_PLAIN):
            raise InputError(f"{statement.written}: give {name} as a plain number in N and mm.")
    return [values[variable.name] for variable in statement.variables]


def symbols_in(stated: Statement | Rule) -> dict[str, Symbol]:
    """Its result first, and those of its condition last."""
    if isinstance(stated, Rule):
        return {name: each for one in stated.equations for name, each in symbols_in(one).items()}
    own = {each.name: stated.symbols[each.name] for each in stated.variables}
    if not isinstance(stated, Equation):
        return own
    return {stated.name: stated.result} | own | (symbols_in(stated.when) if stated.when else {})
