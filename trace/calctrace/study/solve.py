"""The least or the greatest value of an input that still passes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any, Literal

from calctrace.base.errors import InputError, translated
from calctrace.base.text import Language, Text
from calctrace.exports.finished import Finished
from calctrace.exports.report import Report
from calctrace.inputs.typed import as_typed_in_print
from calctrace.sheets.steps import Given, Value
from calctrace.study.dependence import branches
from calctrace.study.variation import Variation
from calctrace.study.wholes.trials import Changes, Deciding, deciding

Goal = Literal["least", "greatest"]
_REACH, _POINTS, _MOST_STEPS, _DIGITS = 10, 48, 5000, 4

# Where both neighbours are beyond this utilisation, no pass is sought between them.
_NEAR = 3
_UNDER = Text("{part} under {load_case}", "{part} unter {load_case}")
_LOOKS_AT_A_WHOLE, _LOOKS_AT_PARTS, _MOST_ROUNDS = 4, 16, 20


@dataclass(frozen=True)
class Solution:
    """`value` is a pint quantity and `sheet` its full sheet, or both are None."""

    value: Any
    sheet: Report | None
    message: str

    def __str__(self) -> str:
        return self.message


def solve(
    case: Variation,
    names: Sequence[str],
    goal: Goal | None = None,
    low: object = None,
    high: object = None,
    step: object = None,
    language: Language = "en",
) -> Solution:
    """Further `names` keep their ratio to the first. Least and greatest mean in size."""
    search = _search(case, names)
    search.language = language
    if case.number(search.name)[1].is_whole:
        goal, step = goal or "least", 1 if step is None else step
    ends = [
        abs(case.read(search.name, each, what)) if each is not None else None
        for each, what in ((low, "from"), (high, "to"))
    ]
    smallest = search.size / _REACH if ends[0] is None else ends[0]
    largest = search.size * _REACH if ends[1] is None else ends[1]
    if smallest >= largest:
        raise InputError(
            f"{search.name}: the range from {search.shown(smallest)} to {search.shown(largest)} is "
            f"empty."
        )
    goal = goal or search.natural_goal()
    if step is None:
        first = max(smallest, largest / _REACH**4)
        sizes = sorted(
            {
                smallest,
                largest,
                *(_short(first * (largest / first) ** (n / _POINTS)) for n in range(1, _POINTS)),
            }
        )
    else:
        sizes = _multiples(
            search.name, abs(case.read(search.name, step, "step")), smallest, largest
        )
    if goal == "greatest":
        sizes.reverse()
    found = search.answer(sizes, step is not None)
    span = f"from {search.shown(smallest)} to {search.shown(largest)}"
    if found is None:
        said = f"No {search.name} {span} passes. {search.best()}"
        return Solution(None, None, translated(said, language))
    sheet, outcome = search.outcome(found)
    name, value = search.name, search.shown(found)
    lines = [
        f"Least {name} that passes: {value}"
        if goal == "least"
        else f"Greatest {name} that passes: {value}",
        *(f"With it, {sheet.ledger.values[each.name]}" for each in search.inputs[1:]),
        *outcome,
    ]
    if found == sizes[0]:
        lines.append(f"That is the end of the range searched, {span}; the limit may lie beyond it.")
    # Past the answer a coarser look is enough, to say that not all of that side passes.
    rest = [each for each in sizes if (each > found) == (goal == "least") and each != found]
    lines += search.failures(rest[:: 1 + len(rest) // search.looks], found)
    message = translated("\n".join(lines), language)
    return Solution(search.symbol.unit.quantity(search.sign * found), Report(sheet), message)


class _Search:
    """`looks` is how many values are tried beyond the answer."""

    language: Language = "en"

    def __init__(
        self, inputs: Sequence[Value], run: Callable[[Changes], Finished | InputError], looks: int
    ) -> None:
        self.inputs, self._run, self.looks = inputs, run, looks
        self._tried = dict[float, Finished | InputError]()
        first = inputs[0]
        self.name, self.symbol = first.name, first.symbol
        self.size, self.sign = abs(first.value), math.copysign(1, first.value)

    def changes(self, size: float) -> Changes:
        return {
            each.name: as_typed_in_print(each.value * size / self.size, each.symbol.unit)
            for each in self.inputs
        }

    def at(self, size: float) -> Finished | InputError:
        if size not in self._tried:
            self._tried[size] = self._run(self.changes(size))
        return self._tried[size]

    def answer(self, sizes: list[float], are_all: bool) -> float | None:
        return next(filter(self.passes, sizes), None) if are_all else self.first_pass(sizes)

    def outcome(self, size: float) -> tuple[Finished, list[str]]:
        sheet = self.at(size)
        assert isinstance(sheet, Finished) and sheet.ledger.governing
        governing = sheet.ledger.governing
        title = governing.title.plain(self.language)
        return sheet, [f"Utilisation {governing.utilisation:.4g}: {title}"]

    def passes(self, size: float) -> bool:
        return isinstance(sheet := self.at(size), Finished) and sheet.ledger.verdict == "pass"

    def shown(self, size: float) -> str:
        return str(Value(self.name, self.symbol, "", self.sign * size)).partition(" = ")[2]

    def natural_goal(self) -> Goal:
        """A thickness helps and a load does not."""
        for spread in (1.05, 1.5, 4):
            found = [
                each for share in (1 / spread, 1, spread) if (each := self._load(self.size * share))
            ]
            if found and not math.isclose(found[0], found[-1], rel_tol=1e-9):
                return "least" if found[-1] < found[0] else "greatest"
        raise InputError(
            f"{self.name}: the utilisation does not change with it here. Say whether the least or "
            f"the greatest is sought."
        )

    def first_pass(self, sizes: list[float]) -> float | None:
        if self.passes(sizes[0]):
            return sizes[0]
        return next(filter(None, (self._between(*pair) for pair in pairwise(sizes))), None)

    def failures(self, beyond: list[float], answer: float) -> Iterator[str]:
        """Also among those that were tried on the same side of the answer."""
        sizes = {
            *beyond,
            *(
                each
                for each in self._tried
                for one in beyond[:1]
                if (each - answer) * (one - answer) > 0
            ),
        }

        def fails(size: float) -> bool:
            return isinstance(self.at(size), Finished) and not self.passes(size)

        for is_failure, group in groupby(sorted(sizes), fails):
            if is_failure:
                found = list(group)
                span = " to ".join(map(self.shown, dict.fromkeys((found[0], found[-1]))))
                yield f"Warning: it fails again at about {span}."

    def best(self) -> str:
        found = [
            (each.ledger.governing.utilisation, size)
            for size, each in self._tried.items()
            if isinstance(each, Finished) and each.ledger.governing
        ]
        if not found:
            return f"Each is refused: {self._tried.popitem()[1]}"
        utilisation, size = min(found)
        sheet = self._tried[size]
        assert isinstance(sheet, Finished) and sheet.ledger.governing
        title = self._where(sheet) + sheet.ledger.governing.title.plain(self.language)
        return f"The least utilisation is {utilisation:.4g}, at {self.shown(size)}: {title}."

    def _where(self, sheet: Finished) -> str:
        return ""

    def _load(self, size: float) -> float | None:
        sheet = self.at(size)
        return (
            sum(each.utilisation for each in sheet.ledger.verifications)
            if isinstance(sheet, Finished)
            else None
        )

    def _between(self, failing: float, other: float) -> float | None:
        """Halves wherever the verdict or a branch changes, as a pass may hide beside a jump."""
        if not (self.passes(other) or self._may_hide_a_pass(failing, other)):
            return None
        middle = _short((failing + other) / 2, self.symbol.unit.factor)
        if (
            not min(failing, other) < middle < max(failing, other)
            or abs(other - failing) < 1e-9 * self.size
        ):
            return other if self.passes(other) else None
        if self.passes(middle):
            return self._between(failing, middle)
        return self._between(failing, middle) or self._between(middle, other)

    def _may_hide_a_pass(self, *sizes: float) -> bool:
        sheets = [
            each
            for each in map(self.at, sizes)
            if isinstance(each, Finished) and each.ledger.governing
        ]
        if not any(
            each.ledger.governing and each.ledger.governing.utilisation < _NEAR for each in sheets
        ):
            return False
        paths = [{name: one.key for name, one in branches(each.ledger).items()} for each in sheets]
        governing = {each.ledger.governing.name for each in sheets if each.ledger.governing}
        return len(paths) == 1 or paths[0] != paths[1] or len(governing) > 1


class _OfParts(_Search):
    """Searches on the deciding parts, and has the whole confirm each answer."""

    def __init__(self, parts: Deciding, names: Sequence[str], has_passed: bool) -> None:
        self._parts, self._has_passed = parts, has_passed
        inputs = [_start(each, self._parts.value_of(each)) for each in names]
        super().__init__(inputs, self._parts.tried, _LOOKS_AT_PARTS)

    def answer(self, sizes: list[float], are_all: bool) -> float | None:
        for _ in range(_MOST_ROUNDS):
            found = super().answer(sizes, are_all)
            if found is None or self._parts.confirms(self.changes(found)):
                return found
            self._tried.clear()
        raise InputError(
            f"{self.name}: {_MOST_ROUNDS} values that one part passes fail in another, or are "
            "refused. Give a step or a narrower range."
        )

    def outcome(self, size: float) -> tuple[Finished, list[str]]:
        sheet, part = self._parts.whole(self.changes(size)), self._parts.worst(self.changes(size))
        named = part.name if self.language == "en" else part.called
        where = _UNDER(part=named, load_case=part.load_case).plain(self.language)
        lines = [f"Utilisation {part.utilisation:.4g}: {where}: {part.governing}"]
        if (governing := sheet.ledger.governing) and not governing.passes:
            used, title = f"{governing.utilisation:.4g}", governing.title.plain(self.language)
            lines.append(
                f"Warning: this value makes another part fail, which must then be stronger. "
                f"It has {used}: {title}"
                if self._has_passed
                else f"Warning: the whole still fails elsewhere, with {used}: {title}"
            )
        return sheet, lines

    def failures(self, beyond: list[float], answer: float) -> Iterator[str]:
        yield from super().failures(beyond, answer)
        if beyond:
            yield "Beyond it, only some values and parts were tried. Run the value that you choose."

    def _where(self, sheet: Finished) -> str:
        return f"{sheet.title}: "


def _search(case: Variation, typed: Sequence[str]) -> _Search:
    base = case.run()
    if base.ledger.verdict == "none":
        raise InputError("This case verifies nothing, so nothing can pass. Give it a load.")
    names = [case.number(each)[0] for each in typed]
    if base.ledger.whole and (parts := deciding(case, base, names)):
        return _OfParts(parts, names, base.ledger.verdict == "pass")
    inputs = [_start(each, base.ledger.values.get(each)) for each in names]
    return _Search(inputs, case.tried, _LOOKS_AT_A_WHOLE if base.ledger.whole else _POINTS)


def _start(name: str, given: Value | None) -> Value:
    if not isinstance(given, Given) or not given.value:
        raise InputError(f"{name}: give it a value other than 0 in the case, as a start.")
    return Value(name, given.symbol, "", given.value)


def _short(size: float, unit: float = 1.0) -> float:
    return float(f"{size / unit:.{_DIGITS}g}") * unit


def _multiples(name: str, step: float, smallest: float, largest: float) -> list[float]:
    if not step or (largest - smallest) / step > _MOST_STEPS:
        raise InputError(
            f"{name}: more than {_MOST_STEPS} steps. Give a greater step or a narrower range."
        )
    counts = range(math.ceil(smallest / step - 1e-9), math.floor(largest / step + 1e-9) + 1)
    if not counts:
        raise InputError(f"{name}: no multiple of the step lies in the range.")
    return [float(Decimal(repr(step)) * count) for count in counts]
