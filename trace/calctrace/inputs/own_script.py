"""A user's own calculation once it is read: its kinds of line, and the names in them."""

import ast
from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from calctrace.base.units import Unit
from calctrace.equations.parsing import Comparison
from calctrace.equations.tree import Node, variables


class Assignment(NamedTuple):
    """`unit` is the one that its result is asked for in."""

    line: int
    name: str
    written: str
    comment: str
    tree: Node
    unit: Unit | None


class Claim(NamedTuple):
    """A comparison as a line of its own. Its name, if it has one, becomes 1 or 0."""

    line: int
    name: str
    written: str
    comment: str
    comparison: Comparison


class Words(NamedTuple):
    """Text between the lines, or text that is assigned to a name."""

    line: int
    name: str
    text: str


class Branch(NamedTuple):
    """An `else` has no comparison."""

    line: int
    written: str
    comparison: Comparison | None
    body: list["Line"]


Simple: TypeAlias = Assignment | Claim | Words
Line: TypeAlias = Simple | list[Branch]


class Script(NamedTuple):
    """`paths` spell the dotted names, and `borrowed` are functions, modules and pi."""

    lines: list[Line]
    paths: Mapping[str, ast.expr]
    borrowed: set[str]


def every(lines: list[Line]) -> Iterator[Simple | Branch]:
    for line in lines:
        if isinstance(line, list):
            for branch in line:
                yield branch
                yield from every(branch.body)
        else:
            yield line


def trees_of(line: Simple | Branch) -> tuple[Node, ...]:
    if isinstance(line, Assignment):
        return (line.tree,)
    return () if isinstance(line, Words) or not line.comparison else line.comparison.sides


def names_used(lines: list[Line]) -> list[str]:
    return [each.name for each in variables(*(t for line in every(lines) for t in trees_of(line)))]


def names_assigned(lines: list[Line]) -> set[str]:
    return {each.name for each in every(lines) if not isinstance(each, Branch) and each.name}


def names_needed(lines: list[Line]) -> list[str]:
    """Those that some way through the branches reads before it assigns them."""
    needed: dict[str, None] = {}

    def read(line: Simple | Branch, certain: set[str]) -> None:
        names = (each.name for each in variables(*trees_of(line)))
        needed.update(dict.fromkeys(each for each in names if each not in certain))

    def follow(block: list[Line], before: set[str]) -> set[str]:
        certain = set(before)
        for line in block:
            if isinstance(line, list):
                ways = [certain] if line[-1].comparison else []
                for branch in line:
                    read(branch, certain)
                    ways.append(follow(branch.body, certain))
                certain = set.intersection(*ways)
            else:
                read(line, certain)
                certain.add(line.name)
        return certain

    follow(lines, set())
    return list(needed)
