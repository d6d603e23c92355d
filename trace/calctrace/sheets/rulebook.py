"""How an annex or a later rule changes a standard, without that standard knowing of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Concatenate, Generic, ParamSpec, TypeVar

from calctrace.equations.equation import Equation, Rule

if TYPE_CHECKING:
    from calctrace.sheets.sheet import Sheet

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")


@dataclass(frozen=True, eq=False)
class Point(Generic[Arguments, Returned]):
    """A step of the standard that a rule book may take in its place. Call it as `default`."""

    clause: str
    default: Callable[Concatenate["Sheet", Arguments], Returned]

    def __call__(
        self, sheet: "Sheet", /, *arguments: Arguments.args, **named: Arguments.kwargs
    ) -> Returned:
        found = (book.at[self] for book in reversed(sheet.rulebooks) if self in book.at)
        step: Callable[Concatenate[Sheet, Arguments], Returned] = next(found, self.default)
        return step(sheet, *arguments, **named)

    def by(
        self, step: Callable[Concatenate["Sheet", Arguments], Returned]
    ) -> dict["Point[..., Any]", Callable[..., Any]]:
        """An entry for `Rulebook.at`, whose signature a type checker holds against the point's."""
        return {self: step}


def point(
    clause: str,
) -> Callable[[Callable[Concatenate["Sheet", Arguments], Returned]], Point[Arguments, Returned]]:
    return lambda default: Point(clause, default)


@dataclass(frozen=True, eq=False)
class Rulebook:
    """It acts `at` points, and has equations that stand `instead` of the standard's."""

    at: Mapping[Point[..., Any], Callable[..., Any]] = field(default_factory=dict)
    instead: Mapping[Equation | Rule, Equation | Rule] = field(default_factory=dict)
