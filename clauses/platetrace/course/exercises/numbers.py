"""The round values that a task may take, and those that a seed picks."""

import math
import zlib
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from calctrace.base.digits import as_typed
from calctrace.base.text import Text
from calctrace.base.units import LENGTH, NUMBER, STRESS, Unit
from calctrace.sheets.steps import in_words

MOST_SEED = 999_999_999
# Each in the unit of its span.
Numbers: TypeAlias = Mapping[str, float]


class Span(NamedTuple):
    """From `first` to `last` in equal steps."""

    first: float
    last: float
    step: float
    unit: Unit = NUMBER

    @property
    def values(self) -> list[float]:
        count = round((self.last - self.first) / self.step) + 1
        return [round(self.first + place * self.step, 9) for place in range(count)]

    def as_input(self, value: float) -> Any:
        return self.unit.quantity(value * self.unit.factor) if self.unit.printed else value

    def in_words(self, value: float) -> Text:
        return in_words(as_typed(value), self.unit)


def mm(first: float, last: float, step: float) -> Span:
    return Span(first, last, step, LENGTH)


def mpa(first: float, last: float, step: float) -> Span:
    return Span(first, last, step, STRESS)


S235_OR_S355 = mpa(235, 355, 120)


def draw(spans: Mapping[str, Span], seed: int, task: str) -> Numbers:
    """Strides through all combinations, so neighbouring seeds lie far apart and none comes twice
    before all have come. Whole numbers alone decide, so every Python gives the same."""
    count = math.prod(len(each.values) for each in spans.values())
    stride = count * 618 // 1000
    while math.gcd(stride, count) != 1:
        stride += 1
    rest, numbers = (zlib.crc32(task.encode()) + seed * stride) % count, {}
    for name, span in spans.items():
        rest, place = divmod(rest, len(span.values))
        numbers[name] = span.values[place]
    return numbers
