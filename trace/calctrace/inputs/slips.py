"""Finds the inputs that break a check's limits of plausibility, and which of them is to blame.

A load table replays this with traced numbers. So ordinary input meets few comparisons, which all
come out one way, and no number is printed until it warns.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache

from calctrace.base.errors import SPOKEN, InputError
from calctrace.base.units import Unit
from calctrace.inputs import slip_words
from calctrace.sheets.plausible import Conflict, Entries, Limit, Load, Ratio, StandsIn, Usual
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Given, Remark

# Shares of a crude capacity: a thousandth of any real load is slight.
_SLIGHT, _REAL = 0.0025, (0.02, 2.0)
_Slip = tuple[str, Remark]


@contextmanager
def noticed(sheet: Sheet, limits: Sequence[Limit]) -> Iterator[None]:
    """Around a calculation. Its slips stand on its first page, or are added to its refusal."""
    search = _Search(sheet, limits)
    found, repeated = search.slips(), sheet.ledger.repeated
    # One slip in an entry is told once, however many parts repeat it.
    found = {
        name: each
        for name, each in found.items()
        if found.keys().isdisjoint(repeated.get(name, ()))
    }
    sheet.ledger.slips |= found
    try:
        yield
    except InputError as error:
        if not found:
            raise
        slips = (each.text.plain(SPOKEN.get()) for each in found.values())
        raise InputError(*error.faults, *slips) from None
    for each in sheet.ledger.flow if search.superseding else ():
        if isinstance(each, Remark) and list(each.text.values.values()) in search.superseding:
            each.is_warning = False


class _Search:
    """An input that is blamed leaves `numbers`, so that nothing else is judged against it."""

    def __init__(self, sheet: Sheet, limits: Sequence[Limit]) -> None:
        self.inputs = {each.name: each for each in sheet.ledger.inputs if isinstance(each, Given)}
        self.entries = Entries.of(sheet)
        self.numbers = self.entries.numbers
        prefixes = tuple(part.prefix for parts in sheet.parts.values() for part in parts)
        self.limits = _for_parts(tuple(limits), prefixes)
        self.ranges = {each.key: each for each in self.limits if isinstance(each, Usual)}
        self.ratios = [each for each in self.limits if isinstance(each, Ratio)]
        self.superseding: list[list[object]] = []

        # Blamed, and plausible in no unit.
        self.lost: set[str] = set()

    def slips(self) -> dict[str, Remark]:
        found = dict(
            [*self._swapped(), *self._outside(), *self._out_of_proportion(), *self._of_loads()]
        )
        conflicts = (each.find(self.entries) for each in self.limits if isinstance(each, Conflict))
        return found | {each.text.en: each for each in conflicts if each}

    def _swapped(self) -> Iterator[_Slip]:
        """A greater and a lesser dimension, where no slip of one alone explains them."""
        for limit in self.ratios:
            if limit.low < 1 or "*" in limit.under or _holds(limit, self.numbers):
                continue
            pair = one, other = self.inputs[limit.over], self.inputs[limit.under]
            swap = self.numbers | {one.name: other.value, other.name: one.value}
            moved = (
                self.numbers | {each.name: each.value * 10.0**power}
                for each in pair
                for power in (-3, -1, 1, 3)
            )
            fits = [
                all(self._keeps_limits(each.name, numbers) for each in pair)
                for numbers in (swap, *moved)
            ]
            if fits[0] and not any(fits[1:]):
                yield one.name, slip_words.swapped(one, other)
                del self.numbers[one.name], self.numbers[other.name]

    def _outside(self) -> Iterator[_Slip]:
        blamed = [name for name, value in self.numbers.items() if not self._is_usual(name, value)]
        for name in blamed:
            del self.numbers[name]
            readings = slip_words.readings(self.inputs[name])
            if not any(self._is_usual(name, value) for _, value in readings):
                self.lost.add(name)
        for name in blamed:
            if self.ranges[name].supersedes:
                self.superseding.append([self.inputs[name].label])
            yield name, slip_words.outside(self.inputs[name], self.ranges[name], self._meant(name))

    def _is_usual(self, name: str, value: float) -> bool:
        if not (limit := self.ranges.get(name)) or limit.low <= abs(value) <= limit.high:
            return True
        return not value and bool(self.inputs[name].symbol.unit.printed)

    def _meant(self, name: str) -> Unit | None:
        """The unit in which that input would keep all its limits, if they can all be tested."""
        if any(name in each.keys and self.lost.intersection(each.keys) for each in self.ratios):
            return None
        for unit, value in slip_words.readings(self.inputs[name]):
            if self._keeps_limits(name, self.numbers | {name: value}):
                return unit
        return None

    def _keeps_limits(self, name: str, numbers: Mapping[str, float]) -> bool:
        ratios = (each for each in self.ratios if name in each.keys)
        return self._is_usual(name, numbers[name]) and all(_holds(each, numbers) for each in ratios)

    def _out_of_proportion(self) -> Iterator[_Slip]:
        broken = self.ratios
        while broken := [each for each in broken if not _holds(each, self.numbers)]:
            limit, keys = broken[0], broken[0].keys
            name = max(keys, key=self._suspicion)
            others = [self.inputs[each] for each in keys if each != name]
            value, meant = _value(limit, self.numbers), self._meant(name)
            yield name, slip_words.out_of_proportion(self.inputs[name], others, limit, value, meant)
            del self.numbers[name]

    def _suspicion(self, name: str) -> float:
        """How much more ordinary the whole case would be with this input's decimal mark moved."""
        moved = (self.numbers | {name: self.numbers[name] * 10.0**power} for power in range(-3, 4))
        return self._oddness(name, self.numbers) - min(self._oddness(name, each) for each in moved)

    def _oddness(self, name: str, numbers: Mapping[str, float]) -> float:
        value, usual = numbers[name], self.ranges.get(name)
        ratios = [each for each in self.ratios if name in each.keys and _applies(each, numbers)]
        own = _distance(abs(value), usual) if usual else 0.0
        return own + sum(_distance(_value(each, numbers), each) for each in ratios)

    def _of_loads(self) -> Iterator[_Slip]:
        shares: list[tuple[Load, float]] = []
        for load in (each for each in self.limits if isinstance(each, Load)):
            try:
                shares.append((load, abs(self.numbers[load.key]) / load.capacity(self.entries)))
            except KeyError:
                continue
        for load, share in shares:
            given = self.inputs[load.key]
            if share > load.most:
                yield load.key, slip_words.excessive(given, _real_in(given, share))
            elif larger := _typed_too_small(given, share, load):
                if load.group or sum(each for _, each in shares) > _REAL[0]:
                    is_real = share * _times(larger, given) >= _SLIGHT
                    meant = larger if is_real else _real_in(given, share)
                    yield load.key, slip_words.slight(given, meant)
            elif load.group and _total(shares, load.group) < _SLIGHT and share:
                yield load.key, slip_words.slight(given, _real_in(given, share))


def _total(shares: Sequence[tuple[Load, float]], group: str) -> float:
    return sum(share for load, share in shares if load.group == group)


def _typed_too_small(given: Given, share: float, load: Load) -> Unit | None:
    """Beside a real load, only its unit tells a slip from a trace. Returns the usual one."""
    larger = slip_words.larger_unit(given)
    is_slip = larger and 0 < share < _SLIGHT and share * _times(larger, given) <= load.most
    return larger if is_slip else None


def _times(other: Unit, given: Given) -> float:
    return other.factor / slip_words.typed_unit(given).factor


def _real_in(given: Given, share: float) -> Unit | None:
    for unit, value in slip_words.readings(given):
        if _REAL[0] <= share * value / given.value <= _REAL[1]:
            return unit
    return None


def _value(limit: Ratio, numbers: Mapping[str, float]) -> float:
    return abs(numbers[limit.over] / math.prod(numbers[key] for key in limit.under.split("*")))


def _holds(limit: Ratio, numbers: Mapping[str, float]) -> bool:
    return not _applies(limit, numbers) or limit.low <= _value(limit, numbers) <= limit.high


def _applies(limit: Ratio, numbers: Mapping[str, float]) -> bool:
    return all(map(numbers.get, limit.keys))


def _distance(value: float, limit: Usual | Ratio) -> float:
    """Squared, from the middle on a logarithmic scale: 1 at a bound, and 1 more beyond it."""
    is_beyond = not limit.low <= value <= limit.high
    if not limit.low:
        return 2.0 * is_beyond
    half = math.log(limit.high / limit.low) / 2
    return (math.log(value / limit.low) / half - 1) ** 2 + is_beyond


@lru_cache(maxsize=16)
def _for_parts(limits: tuple[Limit, ...], prefixes: tuple[str, ...]) -> tuple[Limit, ...]:
    by_scope: dict[str, list[str]] = {}
    for prefix in prefixes:
        by_scope.setdefault(prefix.rstrip("._0123456789"), []).append(prefix)
    return tuple(one for each in limits for one in _for_each_part(each, by_scope))


def _for_each_part(limit: Limit, prefixes: Mapping[str, Sequence[str]]) -> Iterator[Limit]:
    """With `rib_1.h`, `rib_2.h` and so on for `rib.h`. A ratio's part is that of `over`."""
    if isinstance(limit, Conflict | StandsIn):
        yield limit
        return
    scope, dot, own = (limit.over if isinstance(limit, Ratio) else limit.key).partition(".")
    if not dot:
        yield limit
    for prefix in prefixes.get(scope, ()) if dot else ():
        if isinstance(limit, Ratio):
            yield replace(limit, over=prefix + own, under=limit.under.replace(scope + dot, prefix))
        else:
            yield replace(limit, key=prefix + own)
