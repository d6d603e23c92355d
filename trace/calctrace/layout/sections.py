"""A sheet's flow as sections, and which values belong to like parts."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calctrace.sheets.steps import (
    Decision,
    Derived,
    Entry,
    Heading,
    Result,
    Step,
    Table,
    Value,
    Verification,
)

_NUMBERED = re.compile(r"(.*_)(\d+|[IVX]+)\.(.*)")


@dataclass(eq=False)
class Section:
    """What stands under a heading before the next."""

    heading: Heading
    entries: list[Entry] = field(default_factory=list)


class Member(NamedTuple):
    """`web.subpanel_2.rho` is the `rho` of member `2` of the family `web.subpanel_`."""

    family: str
    number: str
    key: str


@lru_cache(maxsize=8192)
def member_of(name: str) -> Member | None:
    return Member(*found.groups()) if (found := _NUMBERED.fullmatch(name)) else None


def sections_of(flow: Sequence[Entry]) -> list[Section]:
    """The flow begins with a heading."""
    sections: list[Section] = []
    for entry in flow:
        if isinstance(entry, Heading):
            sections.append(Section(entry))
        else:
            sections[-1].entries.append(entry)
    return sections


def with_cells(sections: Sequence[Section], steps: Sequence[Step]) -> list[Section]:
    """With the steps that stand only in a table's cell, each where it was calculated."""
    order: dict[Entry | Value, int] = {step: place for place, step in enumerate(steps)}
    hidden = order.keys() - {entry for each in sections for entry in each.entries}
    whole = []
    for section in sections:
        entries: list[Entry] = []
        for entry in section.entries:
            cells = entry.values if isinstance(entry, Table) else []
            for place in sorted({order[each] for each in cells if each in hidden}):
                later = (at for at, each in enumerate(entries) if order.get(each, -1) > place)
                entries.insert(next(later, len(entries)), steps[place])
                hidden.remove(steps[place])
            entries.append(entry)
        whole.append(Section(section.heading, entries))
    return whole


def numbered(headings: Sequence[Heading]) -> Iterator[str]:
    counters: list[int] = []
    for heading in headings:
        counters = [*counters, 0, 0, 0][: heading.level]
        counters[-1] += 1
        yield ".".join(map(str, counters))


def uses(entry: Entry | Value) -> list[Value]:
    """The operands of a step, with those of the condition that chose its formula."""
    if isinstance(entry, Derived) and entry.branch:
        return [*entry.operands, *entry.branch.operands]
    if isinstance(entry, Result | Decision):
        return entry.operands
    return [entry.step] if isinstance(entry, Verification) else []
