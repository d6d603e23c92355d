"""A sheet's flow as sections, and which values belong to like parts."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import takewhile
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
Index = tuple[str, ...]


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


def index_of(value: Value) -> Index:
    return _parts_of(value.index)


@lru_cache(maxsize=1024)
def _parts_of(index: str) -> Index:
    return tuple(index.split(",")) if index else ()


def shared(indices: Iterable[Index]) -> Index:
    return _shared(frozenset(indices))


@lru_cache(maxsize=1024)
def _shared(indices: frozenset[Index]) -> Index:
    columns = zip(*indices, strict=False)
    return tuple(each[0] for each in takewhile(lambda parts: len(set(parts)) == 1, columns))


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


def chapters_of(sections: Sequence[Section]) -> list[list[Section]]:
    chapters: list[list[Section]] = []
    for each in sections:
        if each.heading.level == 1 or not chapters:
            chapters.append([])
        chapters[-1].append(each)
    return chapters


def says_where(section: Section, chapter: Sequence[Section]) -> bool:
    """Whether its steps belong to a part, and those of its chapter do not all."""
    own = shared(index_of(each) for each in section.entries if isinstance(each, Result))
    steps = (entry for each in chapter for entry in each.entries if isinstance(entry, Result))
    return len(own) > len(shared(map(index_of, steps)))


def rests_on(
    values: Iterable[Value], operands: Callable[[Value], list[Value]] | None = None
) -> set[Value]:
    """With these themselves. `operands` may pick among those of each."""
    found, waiting = set[Value](), list(values)
    while waiting:
        if (value := waiting.pop()) not in found:
            found.add(value)
            waiting += (operands or uses)(value)
    return found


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
