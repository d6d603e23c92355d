"""A program's equations, and the ways to build on them, as Python functions."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from calctrace.api.own_checks import define
from calctrace.api.worksheet import Worksheet
from calctrace.base.text import Text
from calctrace.equations.equation import Condition, Equation, Rule
from calctrace.equations.lookup import find_one
from calctrace.equations.source import Source
from calctrace.exports.report import Report
from calctrace.sheets.check import Program
from calctrace.sheets.sheet import Sheet


class Authoring:
    def __init__(self, program: Program) -> None:
        self._program = program

    def equations(self) -> list[Equation | Condition]:
        """Every equation and condition, each with `.standard`, `.number` (or None) and `.sympy`."""
        return list(self._program.statements)

    def equation(self, reference: str, *words: str) -> Equation | Rule | Condition:
        """One by its number, name or clause, with all its branches.

        Where several fit, `words` choose: the result's name, or part of the citation or formula.
        """
        return find_one(reference, words, self._program.statements)

    def worksheet(self, title: str = "", language: str = "en", **inputs: object) -> Worksheet:
        """An empty sheet with these inputs, on which you derive one equation at a time."""
        return Worksheet(self._program, title, language, inputs)

    def define_check(
        self,
        source: Source,
        title: Text | str,
        inputs: Sequence[str],
        *,
        defaults: Mapping[str, object] | None = None,
        choices: Mapping[str, Sequence[str]] | None = None,
        results: Sequence[str] = (),
        not_covered: Sequence[Text | str] = (),
    ) -> Callable[[Callable[[Sheet], object]], Callable[..., Report]]:
        """Decorates a function of a sheet, and makes it a check like the program's own.

        `inputs` are names of the source's symbols. One with a default need not be given, and a
        default of None leaves it out. `choices` are inputs that take one of some words.
        """
        return partial(
            define,
            host=self._program,
            source=source,
            title=title,
            inputs=inputs.replace(",", " ").split() if isinstance(inputs, str) else inputs,
            defaults=defaults or {},
            choices=choices or {},
            results=[results] if isinstance(results, str) else results,
            not_covered=[not_covered] if isinstance(not_covered, str | Text) else not_covered,
        )
