"""Tries other values of a whole's inputs on the few parts that decide, since a whole runs long."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calctrace.base.errors import InputError
from calctrace.exports.finished import Finished
from calctrace.inputs.fields import matches
from calctrace.sheets.check import Named
from calctrace.sheets.ledger import severity_of
from calctrace.sheets.steps import Value
from calctrace.sheets.whole import Part
from calctrace.study.variation import Variation

Changes = Mapping[str, object]


class _Witness(NamedTuple):
    """A part under one load case. It is made of the `table`."""

    table: str
    case: Variation
    runs: dict[str, Finished | InputError]


def tables_that_take(case: Variation, names: Sequence[str]) -> Named | None:
    """If each is an input of named tables, and so stands as it is in the cases of the parts."""
    keys = {case.places[each].key for each in names}
    tables = (each for each in case.check.inputs if isinstance(each, Named))
    return next((each for each in tables if keys <= {one.key for one in each.inputs}), None)


class Deciding:
    """The parts that take these inputs. A value that one of them fails needs no run of the whole.

    A part that is made of several tables is judged by those alone that take the inputs.
    """

    def __init__(self, case: Variation, names: Sequence[str], named: Named) -> None:
        self._case, self._key = case, named.key
        self._wholes: dict[tuple[bool, str], Finished | InputError] = {}
        parts = _parts(self.whole({}))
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
        self._witnesses: list[_Witness] = []
        for table in self._tables:
            if own := [each for each in parts if each.tables[:1] == (table,)]:
                self._add(max(own, key=_rank))
        if not self._witnesses:
            self._add(self.worst({}))

    def value_of(self, name: str) -> Value | None:
        """As the parts have it, which may be from the inputs that all share."""
        for each in (each for each in self._witnesses if each.table in self._takers[name]):
            if found := each.case.run().ledger.values.get(self._case.places[name].within):
                return found
        return None

    def tried(self, changes: Changes) -> Finished | InputError:
        """The sheet of the worst part among those that have been the worst for some value."""
        key, found = repr(changes), []
        if isinstance(refusal := self._wholes.get((False, key)), InputError):
            return refusal
        for table, case, runs in self._witnesses:
            if key not in runs:
                runs[key] = case.tried(self._of_table(table, changes))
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

    def worst(self, changes: Changes) -> Part:
        parts = self._ours(self.whole(changes))
        worst = max(parts, key=_rank)
        if worst.tables[0] in self._tables:
            return worst
        # Another table's result hides ours there, so ours takes its place.
        alike = self._whole(changes, without_neighbours=True)
        if isinstance(alike, Finished):
            return max(self._ours(alike), key=_rank)
        own = [each for each in parts if each.tables[0] in self._tables]
        if not (own and worst.passes):
            raise InputError(
                f"{worst.name}: {worst.tables[0]} governs there, and hides whether the others "
                "pass. Solve for it first."
            )
        return max(own, key=_rank)

    def whole(self, changes: Changes) -> Finished:
        if isinstance(found := self._whole(changes), InputError):
            raise found
        return found

    def _whole(self, changes: Changes, without_neighbours: bool = False) -> Finished | InputError:
        if (key := (without_neighbours, repr(changes))) not in self._wholes:
            case = self._case.changed(changes)
            if without_neighbours:
                tables = case.inputs[self._key]
                alike = {other: tables[own] for other, own in self._neighbours.items()}
                case.inputs[self._key] = {**tables, **alike}
            self._wholes[key] = case.tried({})
            # The first run has read the case's files, and the others take them from it.
            self._case = self._case if changes or without_neighbours else case
        return self._wholes[key]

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

    def _of_table(self, table: str, changes: Changes) -> Changes:
        own = (name for name in changes if table in self._takers[name])
        return {self._case.places[name].within: changes[name] for name in own}

    def _ours(self, whole: Finished) -> list[Part]:
        return [each for each in _parts(whole) if not set(each.tables).isdisjoint(self._tables)]

    def _add(self, part: Part) -> None:
        table = self._neighbours.get(part.tables[0], part.tables[0])
        self._witnesses.append(_Witness(table, Variation(part.case, self._case.program), {}))


def _parts(whole: Finished) -> list[Part]:
    assert whole.ledger.whole
    return whole.ledger.whole.parts


def _rank(part: Part) -> tuple[bool, float]:
    return not part.passes, part.utilisation
