"""The two kinds of task, and each one worked out for a seed."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from calctrace.base.text import Language, Text
from calctrace.exports.report import Report
from calctrace.sheets.steps import Derived, Result, Value
from platetrace.course.exercises.calculations import Calculation
from platetrace.course.exercises.numbers import Numbers, Span, draw


@dataclass(frozen=True)
class Task:
    """`key` is the lesson's number and a letter. `text` may have a slot for each drawn number."""

    key: str
    title: Text
    text: Text
    drawn: Mapping[str, Span]

    @property
    def lesson(self) -> str:
        return self.key[:-1]

    def numbers(self, seed: int) -> Numbers:
        return draw(self.drawn, seed, self.key)

    def worded(self, seed: int) -> Text:
        numbers = self.numbers(seed)
        return self.text(**{key: each.in_words(numbers[key]) for key, each in self.drawn.items()})


@dataclass(frozen=True)
class Exercise(Task):
    """`hints` has the steps that are sought, in their order, by their names on the sheet.

    `limits` has the greatest value that passes, for each of them that decides a verdict.
    """

    calculation: Calculation
    hints: Mapping[str, Text]
    limits: Mapping[str, float] = field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        """By which the steps are handed in."""
        return [each.rpartition(".")[2] for each in self.hints]

    def sought(self, seed: int) -> dict[str, Result]:
        steps = self.calculation.steps(self.numbers(seed), self.drawn, [*self.hints])
        return dict(zip(self.names, steps, strict=True))


@dataclass(frozen=True)
class Design(Task):
    """The first of `choices` is a size of which more is heavier and stronger.

    `steel` is a cross-section in mm². Each calculation has the names of its main steps beside it.
    """

    choices: Mapping[str, tuple[Text, Span]]
    steel: Callable[[Numbers], float]
    calculations: Sequence[tuple[Calculation, str]]

    @property
    def names(self) -> list[str]:
        return [*self.choices]

    @property
    def _spans(self) -> dict[str, Span]:
        return {**self.drawn, **{name: span for name, (_, span) in self.choices.items()}}

    def sheets(self, numbers: Numbers, language: Language = "en") -> list[Report]:
        return [each.run(numbers, self._spans, language) for each, _ in self.calculations]

    def main_steps(self, numbers: Numbers) -> list[list[Result]]:
        return [each.steps(numbers, self._spans, it.split()) for each, it in self.calculations]

    def passes(self, numbers: Numbers) -> bool:
        return all(each.verdict == "pass" for each in self.sheets(numbers))

    def light(self, seed: int) -> Numbers:
        """With the drawn numbers. For each combination of the other choices, the first one falls
        from the size that would just beat the best so far, until the design fails."""
        (size, (_, sizes)), *others = self.choices.items()
        best: Numbers | None = None
        for values in product(*(span.values for _, (_, span) in others)):
            rest = {**self.numbers(seed), **dict(zip(self.names[1:], values, strict=True))}
            for trial in ({**rest, size: each} for each in reversed(sizes.values)):
                if best is None or self.steel(trial) < self.steel(best):
                    if not self.passes(trial):
                        break
                    best = trial
        assert best, f"{self.key} has no solution for the seed {seed}"
        return best


def way_to(sought: Iterable[Value]) -> list[Value]:
    """These values and all that they rest on, each after its operands."""
    way: dict[Value, None] = {}

    def visit(value: Value) -> None:
        if value not in way:
            if isinstance(value, Derived):
                for each in (*value.operands, *(value.branch.operands if value.branch else ())):
                    visit(each)
            way[value] = None

    for each in sought:
        visit(each)
    return [*way]
