"""The steps of like parts, gathered into tables."""

import re
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from calctrace.base.text import Language, Subscript, Text
from calctrace.layout.sections import Index, Section, index_of, member_of, shared, uses
from calctrace.sheets.steps import Decision, Entry, Heading, Result, Table, Value

_NARROW = 10
# Fewer like rows are easier to read one by one.
_MANY = 4
_LAST_NUMBER = re.compile(r"(.*?)(\d+)")


@dataclass(eq=False)
class Row:
    index: Index
    cells: dict[str, Value] = field(default_factory=dict)


@dataclass(eq=False)
class Group:
    """`steps` are those that it defines. Other cells repeat a value from elsewhere."""

    last: Entry
    family: str = ""
    chapter: Heading | None = None
    rows: dict[str, Row] = field(default_factory=dict)
    steps: list[Result] = field(default_factory=list)
    # One that the clause asked for, which gives it a title, an order and perhaps sums.
    table: Table | None = None

    @property
    def title(self) -> Text | None:
        return self.table.title if self.table else None

    @property
    def totals(self) -> dict[str, Value]:
        return self.table.totals if self.table else {}

    @property
    def columns(self) -> list[str]:
        """In the order of calculation, though not every row has each."""
        used = {key for row in self.rows.values() for key in row.cells}
        found = [key for key in (self.table.columns if self.table else ()) if key in used]
        fixed = len(found)
        for row in self.rows.values():
            place = fixed
            for key in row.cells:
                if key not in found:
                    found.insert(place, key)
                place = max(place, found.index(key) + 1)
        return found

    @property
    def stem(self) -> Index:
        """What the indices of all rows begin with."""
        return shared(row.index[:-1] for row in self.rows.values())

    def name_of(self, row: Row) -> Subscript:
        return Subscript(",".join(row.index[len(self.stem) :]))

    def names_of(self, rows: Sequence[Row], language: Language) -> list[str]:
        """Many in a row are one, such as st2 … st9."""
        names, found = [self.name_of(row).said_in(language) for row in rows], []
        for _, numbered in groupby(enumerate(names), _run_of):
            run = [name for _, name in numbered]
            found += [f"{run[0]}\u00a0…\u00a0{run[-1]}"] if len(run) >= _MANY else run
        return found

    def alike(self) -> list[list[Row]]:
        """Rows with the same values, together. In a sum, only many that follow each other."""
        if self.totals:
            runs = [list(run) for _, run in groupby(self.rows.values(), _cells)]
            return [
                rows
                for run in runs
                for rows in ([run] if len(run) >= _MANY else [[each] for each in run])
            ]
        found: dict[Hashable, list[Row]] = {}
        for row in self.rows.values():
            found.setdefault(_cells(row), []).append(row)
        return list(found.values())


def _run_of(numbered: tuple[int, str]) -> Hashable:
    """The same for names that count up with their place."""
    place, name = numbered
    found = _LAST_NUMBER.fullmatch(name)
    return (found[1], int(found[2]) - place) if found else place


def _cells(row: Row) -> Hashable:
    return frozenset((key, _content(each)) for key, each in row.cells.items())


def _content(value: Value) -> Hashable:
    return f"{value.value:.11g}", isinstance(value, Result) and value.overridden


def groups_in(
    sections: Sequence[Section], without: Collection[Value], worked: Collection[Result]
) -> list[Group]:
    """A family's table ends with its chapter, or where something else uses one of its values."""
    groups, of_step = _apart(sections)
    growing, chapter = dict[str, Group](), None
    for section in sections:
        if section.heading.level == 1:
            growing, chapter = {}, section.heading
        for entry in section.entries:
            if isinstance(entry, Table) and (family := _family_of(entry)):
                if family not in growing:
                    groups.append(growing.setdefault(family, Group(entry, family, chapter)))
                _adopt(growing[family], entry)
            if not isinstance(entry, Result | Decision):
                continue
            member = member_of(entry.name)
            for used in filter(None, map(of_step.get, uses(entry))):
                if growing.get(used.family) is used and not (member and member[0] == used.family):
                    del growing[used.family]
            if member and isinstance(entry, Result) and entry not in of_step:
                if member.family not in growing:
                    groups.append(
                        growing.setdefault(member.family, Group(entry, member.family, chapter))
                    )
                of_step[entry] = group = growing[member.family]
                row = group.rows.setdefault(member.number, Row(index_of(entry)))
                row.index, row.cells[member.key] = shared([row.index, index_of(entry)]), entry
                group.steps.append(entry)
                group.last = entry
    for group in groups:
        group.steps = [each for each in group.steps if each not in without]
        own = set[Value](group.steps)
        for row in group.rows.values():
            # What a family's table only repeats would keep like rows apart.
            cells = ((key, each) for key, each in row.cells.items() if each not in without)
            row.cells = {key: each for key, each in cells if each in own or not group.family}
    awaited = {each for step in worked if not member_of(step.name) for each in uses(step)}
    return _joined([each for each in groups if each.steps or not each.family], awaited)


def _joined(groups: Sequence[Group], awaited: set[Value]) -> list[Group]:
    """Two narrow tables of the same parts are one, unless a line between them needs the first."""
    found: list[Group] = []
    for each in groups:
        first = found[-1] if found else None
        is_same = (
            first and each.family and (first.family, first.chapter) == (each.family, each.chapter)
        )
        if (
            first
            and is_same
            and len({*first.columns, *each.columns}) <= _NARROW
            and awaited.isdisjoint(first.steps)
        ):
            for name, row in each.rows.items():
                first.rows.setdefault(name, Row(row.index)).cells |= row.cells
            first.steps += each.steps
            first.last = each.last
        else:
            found.append(each)
    return found


def _apart(sections: Sequence[Section]) -> tuple[list[Group], dict[Value, Group]]:
    """The clauses' tables of unlike parts or with sums, which stay as they are."""
    groups, of_step = [], dict[Value, Group]()
    for section in sections:
        for table in (each for each in section.entries if isinstance(each, Table)):
            if not _family_of(table):
                groups.append(group := Group(table))
                _adopt(group, table)
                own = {*table.totals.values()}
                for prefix, (_, cells) in zip(table.scopes, table.rows, strict=True):
                    own.update(each for each in cells.values() if each.name.startswith(prefix))
                steps = (each for each in section.entries if isinstance(each, Result))
                group.steps = [each for each in steps if each in own and each not in of_step]
                of_step |= dict.fromkeys(group.steps, group)
    return groups, of_step


def _family_of(table: Table) -> str:
    members = [member_of(each) for each in table.scopes]
    families = {each.family if each and not each.key else "" for each in members}
    return families.pop() if len(families) == 1 and not table.totals else ""


def _adopt(group: Group, table: Table) -> None:
    group.table, group.last = group.table or table, table
    for place, (prefix, (index, cells)) in enumerate(zip(table.scopes, table.rows, strict=True)):
        member = member_of(prefix)
        name = member.number if member and group.family else str(place)
        row = group.rows.setdefault(name, Row(()))
        row.index, row.cells = tuple(index.split(",")), cells | row.cells
