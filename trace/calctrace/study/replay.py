"""Many runs of one case with other numbers. Each way through its branches is calculated once."""

import gc
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias, cast

from calctrace.base.errors import InputError
from calctrace.base.sharing import Sharing, sharing
from calctrace.base.symbols import Symbol
from calctrace.base.tracing import TAPE, UNPRINTED, Escaped, Tape
from calctrace.equations.formula import related
from calctrace.exports.finished import Finished
from calctrace.sheets.check import Number
from calctrace.sheets.ledger import Ledger, severity
from calctrace.study import running
from calctrace.study.variation import Variation

# Beyond this, recording and trying tapes would cost more than it saves.
_MOST_TAPES, _DEEPEST = 1000, 25
# This near its limit, a verdict must not rest on the last digits of a shared solution.
_NEAR_LIMIT = 2e-3


class Limit(NamedTuple):
    name: str
    title: str
    limit: float
    relation: str
    is_proportion: bool


class Layout(NamedTuple):
    """What the runs of one tape share. `results` are those asked for that it has."""

    limits: tuple[Limit, ...]
    results: tuple[str, ...]
    warnings: tuple[str, ...]
    # The kinds of warning that stand beside its verdict.
    reservations: frozenset[str]
    # Those warnings, each with whether it is a verification that was not made.
    beside: tuple[tuple[str, bool], ...] = ()


Ranked: TypeAlias = tuple[tuple[bool, bool, float], Limit]


class Outcome(NamedTuple):
    """`values` are those of the layout's limits, then of its results.

    `governing` has a severity, which begins with whether it fails and ends with its utilisation.
    """

    layout: Layout
    values: tuple[float, ...]
    governing: Ranked | None

    @property
    def utilisations(self) -> dict[str, float]:
        return {
            each.name: value / each.limit
            for each, value in zip(self.layout.limits, self.values, strict=False)
        }

    @property
    def results(self) -> dict[str, float]:
        return dict(zip(self.layout.results, self.values[len(self.layout.limits) :], strict=True))


def _outcome(layout: Layout, values: tuple[float, ...]) -> Outcome:
    worst = None
    for each, value in zip(layout.limits, values, strict=False):
        passes = related(value, each.relation, each.limit)
        rank = severity(passes, each.is_proportion, value / each.limit)
        if worst is None or rank > worst[0]:
            worst = rank, each
    return Outcome(layout, values, worst)


class Recorded(NamedTuple):
    """Without a layout the tape has ended early, and what passes its guards must be run in full."""

    tape: Tape
    layout: Layout | None = None
    outputs: Sequence[Any] | None = None


@dataclass
class _Node:
    """Without a layout, what passes its guards must be run in full. Each guard has its `others`."""

    replay: Callable[..., int | tuple[float, ...] | None]
    layout: Layout | None
    others: dict[Any, "_Node"] = field(default_factory=dict)


class Replay:
    def __init__(self, case: Variation, results: Sequence[str], is_brief: bool = False) -> None:
        """One that `is_brief` lacks the warnings that need a second run.

        It may lack those that print a number too, unless they stand beside the verdict.
        """
        self._case, self._results, self._is_brief = case, results, is_brief
        self._roots: dict[Any, _Node] = {}
        self._layouts: dict[Layout, Layout] = {}
        self._tapes = 0
        self._counts = {
            name for name, each in case.fields.items() if isinstance(each, Number) and each.is_whole
        }
        self.symbols: dict[str, Symbol] = {}

    def outcome(self, numbers: Mapping[str, float], others: Mapping[str, object]) -> Outcome:
        """Raises InputError as a single run would."""
        nodes, key = self._roots, cast("Any", (*numbers, *others.items()))
        for _ in range(_DEEPEST if self.can_trace(*numbers, *others) else 0):
            if key not in nodes:
                if self._tapes == _MOST_TAPES:
                    break
                tape, layout, outputs = self.recorded(numbers, others)
                nodes[key] = _Node(tape.compiled(outputs), layout)
                self._tapes += 1
            node = nodes[key]
            try:
                found = node.replay(*numbers.values())
            except ArithmeticError:
                break
            if isinstance(found, int):
                nodes, key = node.others, found
            elif found is None or node.layout is None:
                break
            else:
                return _outcome(node.layout, found)
        return self.in_full({**numbers, **others})

    def outcome_of(self, sheet: Finished) -> Outcome:
        layout, values = self._read(sheet)
        return _outcome(layout, tuple(values))

    def in_full(self, changes: Mapping[str, object]) -> Outcome:
        """Without a tape."""
        offer = Sharing()
        try:
            with sharing(offer):
                outcome = self._run(changes)
        except InputError:
            if not offer.is_used:
                raise
        else:
            is_near = any(abs(each - 1) < _NEAR_LIMIT for each in outcome.utilisations.values())
            if not (offer.is_used and is_near):
                return outcome
        return self._run(changes)

    def _run(self, changes: Mapping[str, object]) -> Outcome:
        outcome = self.outcome_of(self._case.run(changes, self._is_brief))
        # The sheet is garbage now, and costs least to collect while the processor has it cached.
        gc.collect(0)
        return outcome

    def can_trace(self, *names: str) -> bool:
        """A count changes the parts and their names, which no tape can follow."""
        return self._counts.isdisjoint(names)

    def recorded(self, numbers: Mapping[str, float], others: Mapping[str, object]) -> Recorded:
        case = self._case.case({**numbers, **others})
        tape = Tape(list(numbers.values()), is_mute=self._is_brief)

        def trace(ledger: Ledger) -> None:
            for name, traced in zip(numbers, tape.inputs, strict=True):
                ledger.values[name].value = cast(float, traced)
            for name, terms in ledger.repeated.items():
                if not numbers.keys().isdisjoint(terms):
                    shares = (factor * ledger.values[each].value for each, factor in terms.items())
                    ledger.values[name].value = sum(shares)

        recording = TAPE.set(tape)
        try:
            layout, values = self._read(
                Finished(case, running.calculate(case, trace, self._is_brief), self._case.program)
            )
        except (Escaped, InputError, ArithmeticError, TypeError):
            return Recorded(tape)
        finally:
            TAPE.reset(recording)
        needed = *(each.title for each in layout.limits), *(words for words, _ in layout.beside)
        if any(UNPRINTED in each for each in needed):
            return Recorded(tape)
        return Recorded(tape, layout, values)

    def _read(self, sheet: Finished) -> tuple[Layout, list[float]]:
        verifications, values = sheet.ledger.verifications, sheet.ledger.values
        limits = tuple(
            Limit(
                each.step.name,
                each.title.plain(sheet.case.language),
                float(each.limit),
                each.relation,
                each.is_proportion,
            )
            for each in verifications
        )
        results = tuple(name for name in self._results if name in values)
        ledger = sheet.ledger
        kinds = {
            "own_failures": ledger.own_failures,
            "slips": ledger.slips,
            "refused": ledger.not_made,
        }
        beside = frozenset(kind for kind, found in kinds.items() if found)
        warnings, missed = tuple(sheet.warnings), ledger.not_made
        doubts = len(ledger.own_failures) + len(ledger.slips)
        marked = tuple(
            (each, n >= doubts) for n, each in enumerate(warnings[: doubts + len(missed)])
        )
        warnings = tuple(each for each in warnings if UNPRINTED not in each)
        layout = Layout(limits, results, warnings, beside, marked)
        self.symbols |= {name: values[name].symbol for name in results}
        found = [
            *(each.step.value for each in verifications),
            *(values[name].value for name in results),
        ]
        return self._layouts.setdefault(layout, layout), found
