"""Plain geometry that a short sheet leaves to its drawings."""

from collections.abc import Iterable, Sequence

from calctrace.layout.sections import uses
from calctrace.sheets.steps import Derived, Entry, Table, Value


def left_to_drawings(entries: Sequence[Entry], in_front: Iterable[Value]) -> set[Value]:
    """What serves other geometry alone, unless it stands in a sum of parts."""
    plain = {each for each in entries if _is_plain(each)}
    by_geometry = {each for step in plain for each in uses(step)}
    needed = {each for entry in entries if entry not in plain for each in uses(entry)}
    sums = (each for each in entries if isinstance(each, Table) and each.totals)
    needed.update(in_front, *(each.values for each in sums))
    return {each for each in by_geometry - needed if each in plain}


def _is_plain(entry: Entry) -> bool:
    return isinstance(entry, Derived) and entry.citation.is_geometry and not entry.overridden
