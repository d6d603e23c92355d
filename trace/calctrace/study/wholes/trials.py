"""Tries other values of a whole's inputs on the few parts that decide, since a whole runs long."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calctrace.base.errors import InputError
from calctrace.exports.finished import Finished
from calctrace.inputs.fields import matches
from calctrace.sheets.check import Named
from calctrace.sheets.ledger import severity_of
from calctrace.sheets.steps import Given, Value
from calctrace.sheets.whole import Part
from calctrace.study.variation import Variation

Changes = Mapping[str, object]


# To see which parts an input reaches.
_NUDGE = 1.01


class _Witness(NamedTuple):
    """A part under one load case. `keys` has its own name for each input that it takes."""

    case: Variation
    keys: Mapping[str, str]
    runs: dict[str, Finished | InputError]


class Deciding(ABC):
    """The parts that take some inputs. A value that one of them fails needs no run of the whole."""

    def __init__(self, case: Variation, base: Finished) -> None:
        self._case, self._base = case, base
        self._wholes: dict[str, Finished | InputError] = {repr({}): base}
        self._witnesses: list[_Witness] = []

    @abstractmethod
    def worst(self, changes: Changes) -> Part:
        """Of those that take the inputs, by a run of the whole."""

    @abstractmethod
    def _keys(self, part: Part) -> Mapping[str, str]: ...

    def value_of(self, name: str) -> Value | None:
        """As the parts have it, which may be from the inputs that all share."""
        for each in (each for each in self._witnesses if name in each.keys):
            if found := each.case.run().ledger.values.get(each.keys[name]):
                return found
        return None

    def tried(self, changes: Changes) -> Finished | InputError:
        """The sheet of the worst part among those that have been the worst for some value."""
        key, found = repr(changes), []
        if isinstance(refusal := self._wholes.get(key), InputError):
            return refusal
        for case, keys, runs in self._witnesses:
            if key not in runs:
                runs[key] = case.tried({own: changes[name] for name, own in keys.items()})
            if isinstance(sheet := runs[key], InputError):
                return sheet
            found.append(sheet)
        return max(found, key=lambda each: max(map(severity_of, each.ledger.verifications)))

    def confirms(self, changes: Changes) -> bool:
        """Whether all parts pass. If not, `tried` will know."""
        if isinstance(self._whole(changes), InputError):
            return False
        if not (worst := self.worst(changes)).passes:
            self._add(worst)
        return worst.passes

    def whole(self, changes: Changes) -> Finished:
        if isinstance(found := self._whole(changes), InputError):
            raise found
        return found

    def _whole(self, changes: Changes) -> Finished | InputError:
        if (key := repr(changes)) not in self._wholes:
            self._wholes[key] = self._case.tried(changes)
        return self._wholes[key]

    def _add(self, part: Part) -> None:
        case = Variation(part.case, self._case.program)
        self._witnesses.append(_Witness(case, self._keys(part), {}))


def deciding(case: Variation, base: Finished, names: Sequence[str]) -> Deciding | None:
    """None unless the inputs stand in the cases of the parts as they are."""
    keys = {case.places[each].key for each in names}
    tables = (each for each in case.check.inputs if isinstance(each, Named))
    if not (named := next((it for it in tables if keys <= {one.key for one in it.inputs}), None)):
        return None
    checks = {each.case["check"] for each in _parts(base) if each.tables}
    taken = {one.key for each in case.program.checks if each.name in checks for one in each.inputs}
    if keys <= taken:
        kind = _Indirect if any(_is_indirect(case, base, each) for each in names) else _OfTables
        return kind(case, base, names, named.key)
    found = _Reached(case, base, names)
    return found if found.are_handed_on else None


class _OfTables(Deciding):
    """A part that is made of several tables is judged by those alone that take the inputs."""

    def __init__(self, case: Variation, base: Finished, names: Sequence[str], key: str) -> None:
        super().__init__(case, base)
        self._key, parts = key, _parts(base)
        self._alike: dict[str, Finished | InputError] = {}
        used = {table for each in parts for table in each.tables}
        self._takers = {name: [it for it in self._taking(name) if it in used] for name in names}
        for name in (name for name, tables in self._takers.items() if not tables):
            if meant := " or ".join(self._instead(name, used)[:4]):
                raise InputError(f"{name}: no part of this case takes it. Did you mean {meant}?")
            raise InputError(f"{name}: no part of this case takes it.")
        self._tables = list(dict.fromkeys(it for each in self._takers.values() for it in each))
        # From each other table in a shared part to the one of ours that stands in for it.
        self._neighbours = {
            other: own
            for part in parts
            for own in part.tables
            for other in part.tables
            if own in self._tables and other not in self._tables
        }
        for table in self._tables:
            if own := [each for each in parts if each.tables[:1] == (table,)]:
                self._add(max(own, key=_rank))
        if not self._witnesses:
            self._add(self.worst({}))

    def worst(self, changes: Changes) -> Part:
        parts = self._ours(self.whole(changes))
        worst = max(parts, key=_rank)
        if worst.tables[0] in self._tables:
            return worst
        # Another table's result hides ours there, so ours takes its place.
        alike = self._without_neighbours(changes)
        if isinstance(alike, Finished):
            return max(self._ours(alike), key=_rank)
        own = [each for each in parts if each.tables[0] in self._tables]
        if not (own and worst.passes):
            raise InputError(
                f"{worst.name}: {worst.tables[0]} governs there, and hides whether the others "
                "pass. Solve for it first."
            )
        return max(own, key=_rank)

    def _without_neighbours(self, changes: Changes) -> Finished | InputError:
        if (key := repr(changes)) not in self._alike:
            case = self._case.changed(changes)
            tables = case.inputs[self._key]
            alike = {other: tables[own] for other, own in self._neighbours.items()}
            case.inputs[self._key] = {**tables, **alike}
            self._alike[key] = case.tried({})
        return self._alike[key]

    def _taking(self, name: str) -> Iterator[str]:
        """A table's own input comes before one that all share."""
        place = self._case.places[name]
        if place.table:
            yield place.table[1]
            return
        keys = next((each for each in self._case.check.not_both if place.key in each), [place.key])
        for table, own in self._case.inputs[self._key].items():
            if not any(matches(str(key), keys) for key in own):
                yield table

    def _instead(self, name: str, used: set[str]) -> list[str]:
        places = self._case.places
        return [
            f"{each.table[1]}.{each.within}"
            for each in places.values()
            if each.table and each.table[1] in used and each.within == places[name].within
        ]

    def _keys(self, part: Part) -> Mapping[str, str]:
        table, places = self._neighbours.get(part.tables[0], part.tables[0]), self._case.places
        return {name: places[name].within for name, own in self._takers.items() if table in own}

    def _ours(self, whole: Finished) -> list[Part]:
        return [each for each in _parts(whole) if not set(each.tables).isdisjoint(self._tables)]


class _Indirect(_OfTables):
    """No part's case can take the values by itself, so each of them is a run of the whole."""

    def value_of(self, name: str) -> Value | None:
        values = self._base.ledger.values
        given = values.get(name) or values.get(self._case.places[name].within)
        return given or super().value_of(name)

    def tried(self, changes: Changes) -> Finished | InputError:
        if isinstance(refusal := self._whole(changes), InputError):
            return refusal
        return Variation(self.worst(changes).case, self._case.program).tried({})


class _Reached(Deciding):
    """The parts whose cases change with the inputs, under the last word of their names."""

    def __init__(self, case: Variation, base: Finished, names: Sequence[str]) -> None:
        super().__init__(case, base)
        self._own = {name: case.places[name].field.key for name in names}
        given = {name: base.ledger.values.get(name) for name in names}
        values = {name: each.value for name, each in given.items() if isinstance(each, Given)}
        nudged = self._whole({name: each * _NUDGE for name, each in values.items()})
        self._reached = self._changed(nudged) if isinstance(nudged, Finished) else set()
        if self._reached:
            self._add(self.worst({}))
        found = {name: each.value for name in names if (each := self.value_of(name))}
        self.are_handed_on = len(found) == len(names) and found == values

    def worst(self, changes: Changes) -> Part:
        names = self._reached | self._changed(whole := self.whole(changes))
        return max((each for each in _parts(whole) if each.name in names), key=_rank)

    def _changed(self, whole: Finished) -> set[str]:
        before = {each.name: each.case for each in _parts(self._base)}
        return {each.name for each in _parts(whole) if each.case != before.get(each.name)}

    def _keys(self, part: Part) -> Mapping[str, str]:
        return self._own


def _is_indirect(case: Variation, base: Finished, name: str) -> bool:
    assert base.ledger.whole
    place, indirect = case.places[name], base.ledger.whole.indirect
    tables = [place.table[1]] if place.table else indirect
    return any(place.within in indirect.get(each, ()) for each in tables)


def _parts(whole: Finished) -> list[Part]:
    assert whole.ledger.whole
    return whole.ledger.whole.parts


def _rank(part: Part) -> tuple[bool, float]:
    return not part.passes, part.utilisation
