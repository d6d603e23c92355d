"""What own lines may hold beyond a formula: section.h, True, and .to() with a unit."""

import ast

from calctrace.base.units import Unit
from calctrace.equations.parsing import MODULES, Comparison, Parser
from calctrace.equations.tree import Constant, Node, Operation, Series, Variable
from calctrace.inputs.own_units import asked_unit


class OwnParser(Parser):
    """A unit stays a name here: only the calculation knows what else the name can mean."""

    def __init__(self, source: str) -> None:
        super().__init__(source)
        self.paths: dict[str, ast.expr] = {}
        self.borrowed: set[str] = set()

    def in_unit(self, python: ast.expr) -> tuple[Node, Unit | None]:
        """A formula, and the unit in which its result is asked for."""
        match python:
            case ast.Call(ast.Attribute(formula, "to"), [unit], []):
                return self.formula(formula), asked_unit(unit)
        return self.formula(python), None

    def read(self, python: ast.expr) -> Node:
        match python:
            case ast.Constant(value=bool(truth)):
                return Constant(str(int(truth)))
            case ast.Name(id="pi"):
                self.borrowed.add("pi")
            case ast.Name(id=name):
                return Variable(name)
            case ast.Call(ast.Attribute(formula, "to"), [unit], []):
                asked_unit(unit)
                return self.node(formula)
            case ast.Call(ast.Attribute(formula, "m_as"), [unit], []) | ast.Attribute(
                ast.Call(ast.Attribute(formula, "to"), [unit], []), "m" | "magnitude"
            ):
                return Operation("/", (self.node(formula), Constant("1", asked_unit(unit))))
            case ast.Call(ast.Name(id=name) | ast.Attribute(ast.Name(id=name))):
                self.borrowed.add(name)
            case ast.Attribute(ast.Name(id=name)) if name in MODULES:
                self.borrowed.add(name)
            case ast.Attribute() | ast.Subscript():
                name = self._path(python)
                self.paths[name] = python
                return Variable(name)
        if isinstance(found := super().read(python), Series):
            self.refuse(python, "write the terms of a list out")
        return found

    def product(self, factors: list[Node]) -> Node:
        return Operation("*", tuple(factors))

    def truth(self, python: ast.expr) -> Comparison:
        return Comparison((self.node(python), Constant("0")), ("!=",))

    def _path(self, python: ast.expr) -> str:
        """section.h and section["h"] are both named section.h."""
        keys, rest = list[str](), python
        while not isinstance(rest, ast.Name):
            match rest:
                case ast.Attribute(rest, key) | ast.Subscript(rest, ast.Constant(str(key))):
                    keys.append(key)
                case ast.Subscript(rest, ast.Constant(int(place))) if place < 10**6:
                    keys.append(str(place))
                case _:
                    self.refuse(python)
        return ".".join([rest.id, *reversed(keys)])
