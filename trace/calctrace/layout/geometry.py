"""Plain geometry that a short sheet leaves to its drawings."""

from collections.abc import Collection, Sequence

from calctrace.base.units import LENGTH
from calctrace.layout.sections import member_of, uses
from calctrace.sheets.steps import Derived, Entry, Table, Value


def left_to_drawings(entries: Sequence[Entry], in_front: Collection[Value]) -> set[Value]:
    """The dimensions that serve other dimensions alone, unless they stand in a sum of parts."""
    plain = {each for each in entries if _is_dimension(each)}.difference(in_front)
    serving = {each for step in plain for each in uses(step)}
    needed = {each for entry in entries if entry not in plain for each in uses(entry)}
    sums = (each for each in entries if isinstance(each, Table) and each.totals and each.rows[1:])
    needed.update(in_front, *(each.values for each in sums))
    # A table's column stands whole or not at all.
    columns = set(map(_column, needed))
    return {each for each in serving if each in plain and _column(each) not in columns}


def _is_length(value: Value) -> bool:
    return value.symbol.unit.base == LENGTH.base


def _column(value: Value) -> object:
    return (member.family, member.key) if (member := member_of(value.name)) else value


def _is_dimension(entry: Entry) -> bool:
    if not isinstance(entry, Derived) or entry.overridden or not entry.citation.is_geometry:
        return False
    return all(map(_is_length, (entry, *uses(entry))))
