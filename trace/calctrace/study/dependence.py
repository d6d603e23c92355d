"""What a value rests on, and which branches a sheet has taken."""

import math
from collections.abc import Callable, Collection, Hashable, Iterator
from typing import NamedTuple

from calctrace.base.text import LANGUAGES, Language, Text, verbatim
from calctrace.equations.formula import related
from calctrace.equations.tree import Call, Node, Variable
from calctrace.maths.lines import Lines
from calctrace.maths.plain import Plain
from calctrace.maths.printer import unbroken
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Decision, Derived, Result, Value

GOVERNS = Text("Governing verification", "Maßgebender Nachweis")


def used_by(value: Value) -> list[Value]:
    """Nothing, for an input or an override."""
    if not isinstance(value, Result) or value.overridden:
        return []
    tested = value.branch.operands if isinstance(value, Derived) and value.branch else []
    return list(dict.fromkeys([*value.operands, *tested]))


def behind(*targets: Value) -> set[Value]:
    """With the targets themselves."""
    found, waiting = set(targets), list(targets)
    while waiting:
        new = set(used_by(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def nearest_first(
    *targets: Value, enters: Callable[[Value], bool] = lambda _: True
) -> dict[Value, Value]:
    """From each value behind the targets to its user on the shortest way, or else to itself."""
    users, waiting = {each: each for each in targets}, list(targets)
    for user in waiting:
        for each in used_by(user):
            if each not in users and enters(each):
                users[each] = user
                waiting.append(each)
    return users


class Branch(NamedTuple):
    """Two are the same if their `key` is."""

    key: Hashable
    step: Derived | Decision

    @property
    def subject(self) -> Text:
        if isinstance(self.step, Derived):
            return Text("{label}", "{label}")(label=self.step.label)
        return self.step.condition.title or verbatim(self.step.name)

    @property
    def in_symbols(self) -> Text:
        return Text("{en}", "{de}")(**{language: self._written(language) for language in LANGUAGES})

    def _written(self, language: Language) -> str:
        lines, step = Lines(Plain(language)), self.step
        if isinstance(step, Decision):
            return unbroken(lines.decision(step)[0]).markup
        shown = unbroken(
            lines.walk(_deciding(step), lines.names(step.equation, step.operands))
        ).markup
        return (
            f"{shown}  [{unbroken(lines.decision(step.branch)[0]).markup}]"
            if step.branch
            else shown
        )


def branches(ledger: Ledger, among: Collection[Value] | None = None) -> dict[str, Branch]:
    """Each formula, with its bound that bites or its winner, and each condition's outcome."""
    found = {}
    for step in ledger.steps:
        if isinstance(step, Decision) and (
            among is None or all(each in among for each in step.operands)
        ):
            found[step.name] = Branch(step.holds, step)
        elif isinstance(step, Derived) and not step.overridden and (among is None or step in among):
            key = step.equation.written, step.branch and step.branch.condition.written, _place(step)
            found[step.name] = Branch(key, step)
    return found


def changed(before: dict[str, Branch], after: dict[str, Branch]) -> Iterator[tuple[Branch, Branch]]:
    for name, first in before.items():
        if name in after and after[name].key != first.key:
            yield first, after[name]


def _place(step: Derived) -> Hashable:
    node = _deciding(step)
    if node is step.equation.right:
        return None
    return (
        step.operands[step.equation.variables.index(node)].name
        if isinstance(node, Variable)
        else node
    )


def _deciding(step: Derived) -> Node:
    """The part of the formula that gives the value."""
    equation, values = step.equation, [each.value for each in step.operands]
    raw = equation.unbounded(values)
    for relation, bound in equation.bounds:
        if not related(raw, relation, bound(values)):
            return bound.tree
    if isinstance(equation.right, Call) and equation.right.function in ("min", "max"):
        return next(
            each.tree
            for each in equation.unbounded.operands
            if math.isclose(each(values), raw, rel_tol=1e-9, abs_tol=1e-12)
        )
    return equation.right
