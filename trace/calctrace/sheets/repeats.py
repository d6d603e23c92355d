"""An entry of a list that stands for several equal parts, evenly spaced."""

from collections.abc import Iterator, Mapping
from typing import Any

from calctrace.sheets.check import COUNT, SPACING, Number, Parts


def count_of(parts: Parts, entry: Mapping[str, Any]) -> int:
    """Of an entry that has been read."""
    return int(entry.get(COUNT, 1)) if parts.along else 1


def along(parts: Parts, entry: Mapping[str, Any]) -> str:
    """The key by which that entry gives its position."""
    return parts.instead if parts.instead in entry else parts.along


def position(parts: Parts, entry: Mapping[str, Any], place: int) -> float:
    """Of the part that many after the first. Rounded, so that it is what one would type."""
    return round(float(entry[along(parts, entry)] + place * entry[SPACING]), 9) + 0.0


def faults(parts: Parts, entry: Mapping[str, Any], where: str) -> Iterator[str]:
    """Of an entry whose inputs are each in order."""
    count = count_of(parts, entry)
    one, other = where + parts.along, where + parts.instead
    if parts.instead in entry and parts.along in entry:
        yield f"{' and '.join((one, other))}: give only one of them."
    elif parts.instead and along(parts, entry) not in entry:
        yield f"{one} or {other}: missing. Give one of them."
    elif SPACING in entry and COUNT not in entry:
        yield f"{where}count: missing, but needed with spacing."
    elif count == 1:
        return
    elif SPACING not in entry:
        yield f"{where}spacing: missing, but needed with a count above 1."
    elif not entry[SPACING]:
        yield f"{where}spacing: must not be 0 with a count above 1."
    else:
        field = next(each for each in parts.fields(entry) if each.key == along(parts, entry))
        assert isinstance(field, Number)
        allowed, unit = field.symbol.range, field.symbol.unit
        if (last := position(parts, entry, count - 1)) not in allowed:
            amount = f"{last / unit.factor:g} {unit.pretty}"
            yield (
                f"{where}count and spacing: they put the last at {field.key} = {amount}, but it "
                f"must be {allowed}."
            )
