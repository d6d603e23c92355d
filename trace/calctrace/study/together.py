"""Runs that are all known beforehand. Those that branch alike pass through one tape together."""

import gc
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calctrace.base.errors import InputError
from calctrace.base.tracing import Tape
from calctrace.equations import columns
from calctrace.equations.columns import Column
from calctrace.equations.formula import Formula
from calctrace.study.replay import Layout, Replay

Rows: TypeAlias = NDArray[np.intp]

# The other operators take columns as they are.
_FOR_COLUMNS: dict[Callable[..., Any], Callable[..., Any]] = {
    max: columns.greater,
    operator.pow: partial(columns.row_by_row, operator.pow),
}


class Alike(NamedTuple):
    """`values` has a column for each limit of the layout. Without one, no tape serves the rows."""

    rows: Rows
    layout: Layout | None = None
    values: Sequence[Column] = ()


def replayed(
    replay: Replay, numbers: Mapping[str, Column], others: Mapping[str, object], rows: Rows
) -> Iterator[Alike]:
    """Each of the `rows` once, in any order. No tape is kept, as it has served all that it can."""
    waiting = [rows]
    while waiting:
        rows = waiting.pop()
        if len(rows) == 1:
            yield Alike(rows)
            continue
        settled, parted = _on_one_tape(replay, numbers, others, rows)
        # The sheet and its tape are garbage now.
        gc.collect(0)
        waiting += parted
        yield from settled


def _on_one_tape(
    replay: Replay, numbers: Mapping[str, Column], others: Mapping[str, object], rows: Rows
) -> tuple[list[Alike], list[Rows]]:
    """That of the first row. Returns the rows that it settles, and those that need another."""
    first = {name: float(each[rows[0]]) for name, each in numbers.items()}
    try:
        tape, layout, outputs = replay.recorded(first, others)
    except InputError:
        return [Alike(rows)], []
    run = _Pass(tape, [each[rows] for each in numbers.values()], rows)
    values = run.through([tape.slot(each) for each in outputs or ()])
    settled = [Alike(each) for each in run.broken]
    if len(run.rows):
        settled.append(Alike(run.rows, layout, values))
    # The first row follows its own tape. If it did not, it would wait for ever.
    settled += (Alike(each) for each in run.parted if each[0] == rows[0])
    return settled, [each for each in run.parted if each[0] != rows[0]]


class _Pass:
    """`rows` still follow the tape. Others have `parted` at a guard, or have `broken` a step."""

    def __init__(self, tape: Tape, inputs: Sequence[Column], rows: Rows) -> None:
        self.rows, self.parted, self.broken = rows, list[Rows](), list[Rows]()
        self._tape, self._inputs = tape, inputs
        self._slots: list[Any] = []
        # By the length of an older column, the places in it of the rows that are left.
        self._kept: dict[int, Rows] = {}

    def through(self, outputs: Sequence[int]) -> list[Column]:
        steps, slots = self._tape.steps, self._slots
        slots += [*self._inputs, *self._tape.slots[len(self._inputs) :]]
        last_use = {slot: step for step in steps for slot in step.operands}
        last_use = {slot: step for slot, step in last_use.items() if slot not in outputs}
        # Floats overflow without a word too.
        with np.errstate(all="ignore"):
            for step in steps:
                found = self._computed(step.function, step.operands)
                if found is None:
                    return []
                if step.result is None:
                    self._drop(found != step.outcome, self.parted)
                elif step.result in last_use or step.result in outputs:
                    slots[step.result] = found
                for slot in step.operands:
                    if last_use.get(slot) is step:
                        slots[slot] = None
        count = len(self.rows)
        return [np.broadcast_to(self._current(each), count) for each in outputs]

    def _computed(self, function: Callable[..., Any], operands: Sequence[int]) -> Any:
        """None once no row is left."""
        if function is operator.truediv:
            self._drop(self._current(operands[1]) == 0, self.broken)
        if not len(self.rows):
            return None
        values = [self._current(each) for each in operands]
        if isinstance(function, Formula):
            return columns.evaluated(function, values, len(self.rows))
        try:
            return _FOR_COLUMNS.get(function, function)(*values)
        except ArithmeticError:
            self._drop(True, self.broken)
            return None

    def _current(self, slot: int) -> Any:
        """A column loses its dropped rows only when it is used again."""
        value = self._slots[slot]
        if type(value) is np.ndarray and len(value) != len(self.rows):
            value = self._slots[slot] = value[self._kept[len(value)]]
        return value

    def _drop(self, is_dropped: Any, onto: list[Rows]) -> None:
        if np.count_nonzero(is_dropped):
            is_dropped = np.broadcast_to(is_dropped, len(self.rows))
            left = np.flatnonzero(~is_dropped)
            onto.append(self.rows[is_dropped])
            self._kept = {size: each[left] for size, each in self._kept.items()}
            self._kept[len(self.rows)], self.rows = left, self.rows[left]
