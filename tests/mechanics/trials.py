"""A case in plain numbers, its failure load, and the search for a jump in that."""

from copy import deepcopy
from functools import reduce
from itertools import pairwise
from operator import getitem
from typing import NamedTuple

from scipy.optimize import brentq

import platetrace
from calctrace.sheets.check import Number, Parts
from platetrace.program import PROGRAM

LOADS = {"N_Ed", "M_Ed", "M_Ed_2", "M_z_Ed", "V_Ed", "T_Ed", "F_Ed", "sigma_Ed"}
LOADS |= {"sigma_x", "sigma_z", "tau", "epsilon_cs"}
_CHECKS = {each.name: each for each in PROGRAM.checks}


class Trial(NamedTuple):
    """`given` is in N and mm. A key such as ("stiffeners", 0, "y") leads into a list."""

    check: str
    annex: str
    given: dict

    def get(self, key):
        return reduce(getitem, _path(key), self.given)

    def with_(self, key, value):
        given, path = deepcopy(self.given), _path(key)
        reduce(getitem, path[:-1], given)[path[-1]] = value
        return self._replace(given=given)

    def without(self, *names):
        """Wherever they stand, also in a part or a stage."""
        return self._replace(given=_pruned(self.given, names))

    def numbers(self):
        for key, value in self.given.items():
            if isinstance(value, list):
                for place, part in enumerate(value):
                    yield from ((key, place, name) for name in part if _is_number(part[name]))
            elif isinstance(value, dict):
                yield from ((key, name) for name in value if _is_number(value[name]))
            elif _is_number(value):
                yield key

    def scaled(self, factor):
        def times(table):
            return table | {key: each * factor for key, each in table.items() if key in LOADS}

        given = times(self.given)
        if "stages" in given:
            given["stages"] = [times(each) for each in given["stages"]]
        return self._replace(given=given)

    def sheet(self):
        typed = _typed(self.given, _CHECKS[self.check].inputs)
        return platetrace.run({"check": self.check, "annex": self.annex, "input": typed})

    def utilisation(self):
        """Without the rules of proportion, which no load changes."""
        made = self.sheet()._finished.ledger.verifications
        return max(each.utilisation for each in made if not each.is_proportion)

    def failure_load(self):
        """The factor on all loads at which the sheet stops passing."""
        low = high = 1 / self.utilisation()
        if abs(self.scaled(0.99 * low).utilisation() - 0.99) < 1e-9:
            return low
        while self.scaled(low).utilisation() > 1:
            high, low = low, low / 1.2
        while self.scaled(high).utilisation() <= 1:
            low, high = high, high * 1.2
        return brentq(lambda each: self.scaled(each).utilisation() - 1, low, high, rtol=2e-4)

    def warns_of_a_jump(self):
        """At its failure load, or just beyond."""
        load = self.failure_load()
        warnings = (self.scaled(load * each).sheet().warnings for each in (0.999, 1.001))
        return any(" would be " in line for each in warnings for line in each)


def step_between(one, other):
    """By what share the greater failure load exceeds the lesser."""
    loads = one.failure_load(), other.failure_load()
    return max(loads) / min(loads) - 1


def sharpest_change(trial, key, low, high, pieces=6):
    """Two neighbouring trials around the value at which the utilisation bends most sharply."""
    at_failure = trial.scaled(trial.failure_load())

    def at(value):
        return value, min(at_failure.with_(key, value).utilisation(), 3)

    def rise(pair):
        return pair[1][1] - pair[0][1]

    points = [at(low + (high - low) * each / pieces) for each in range(pieces + 1)]
    for _ in range(6):
        pairs = list(pairwise(points))
        usual = sorted(map(rise, pairs))[len(pairs) // 2]
        first, last = max(pairs, key=lambda pair: abs(rise(pair) - usual))
        if abs(rise((first, last)) - usual) < 0.002:
            return None
        inner = (at(first[0] + (last[0] - first[0]) * each / 3) for each in (1, 2))
        points = [first, *inner, last]
    return at_failure.with_(key, first[0]), at_failure.with_(key, last[0])


def _path(key):
    return (key,) if isinstance(key, str) else key


def _pruned(value, names):
    if isinstance(value, dict):
        return {key: _pruned(each, names) for key, each in value.items() if key not in names}
    return [_pruned(each, names) for each in value] if isinstance(value, list) else value


def _is_number(value):
    return type(value) in (int, float)


def _typed(given, fields):
    declared, typed = {each.key: each for each in fields}, {}
    for key, value in given.items():
        field = declared[key]
        if isinstance(value, dict):
            value = _typed(value, field.fields(value))
        elif isinstance(field, Parts):
            value = [_typed(each, field.fields(each)) for each in value]
        elif isinstance(field, Number) and field.symbol.unit.base:
            value = f"{value:.12e} {field.symbol.unit.base}"
        typed[key] = value
    return typed
