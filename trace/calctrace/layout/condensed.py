"""The standard level: each formula in full once, and its other uses as cells or bare values."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calctrace.layout.examples import examples, formula_of
from calctrace.layout.groups import Group, Row, groups_in
from calctrace.layout.sections import Section, uses
from calctrace.maths.lines import digits_of
from calctrace.sheets.steps import (
    Derived,
    Entry,
    Figure,
    Heading,
    Remark,
    Result,
    Table,
    Value,
    Verification,
)
from calctrace.sheets.tables import is_lead

# Fewer values take less room in a line than in a table.
_LEAST_CELLS = 7


class Alike(NamedTuple):
    """Parts whose values are those of the one that was just printed."""

    group: Group
    model: Row
    others: list[Row]


@dataclass(eq=False)
class Run:
    """Values in running text."""

    items: list[Result | Alike]


Item: TypeAlias = Entry | Run | Group


@dataclass(eq=False)
class Passage:
    """`folded` is what the full level has in addition, down to the next passage."""

    heading: Heading
    items: list[Item] = field(default_factory=list)
    folded: list[Entry] = field(default_factory=list)


class Condensed:
    def __init__(self, sections: Sequence[Section]) -> None:
        entries = [entry for each in sections for entry in each.entries]
        self.steps = steps = [each for each in entries if isinstance(each, Result)]
        chosen = set(examples(sections).values())
        # Those whose formula is printed, each with the number by which other uses cite it.
        stated = (each for each in steps if each in chosen)
        self.numbers = {formula_of(each): number for number, each in enumerate(stated, 1)}
        self.examples = {formula_of(each): each for each in chosen}
        self.worked = {each for each in chosen if not each.citation.is_geometry}
        self.worked |= {each for each in steps if each.overridden}
        self.worked |= {each.step for each in entries if isinstance(each, Verification)}
        self.digits = _digits([each for each in steps if each not in self.worked])
        self.is_abridged = len(self.worked) < len(steps)
        self._in_cells: set[Value] = set()
        self._after: dict[Entry, list[Group | Alike]] = {}
        self._said: set[Hashable] = set()
        for group in groups_in(sections):
            self._arrange(group)
        self.passages = self._passages(sections)

    def is_example(self, step: Result) -> bool:
        return self.examples[formula_of(step)] is step

    def stands_apart(self, value: Value) -> bool:
        """Whether it has a line or a place in running text, and not just a cell."""
        return isinstance(value, Result) and (
            value in self.worked or self.is_example(value) or value not in self._in_cells
        )

    def _arrange(self, group: Group) -> None:
        kinds, own = group.alike(), set[Value](group.steps)
        shown = {each for each in group.steps if each in self.worked or self.is_example(each)}
        if group.totals or (kinds[1:] and len(own - shown) >= _LEAST_CELLS):
            self._in_cells |= own
            self._after.setdefault(group.last, []).append(group)
            return
        for rows in kinds:
            model = max(rows, key=lambda row: len(shown.intersection(row.cells.values())))
            others = [row for row in rows if row is not model]
            if others and len(own.intersection(model.cells.values())) > 1:
                self._in_cells |= {each for row in others for each in row.cells.values()} & own
                self._after.setdefault(group.last, []).append(Alike(group, model, others))

    def _passages(self, sections: Sequence[Section]) -> list[Passage]:
        found = [Passage(each.heading, *self._sifted(each.entries)) for each in sections]
        kept: list[Passage] = []
        # From the end, since a heading stays if one below it does.
        level_below, needed = 0, set[Passage]()
        for each in reversed(found):
            level = each.heading.level
            if level == 1 or level < level_below or not all(map(_is_gathered, each.items)):
                needed.add(each)
                level_below = level
        for each in found:
            if each in needed or not kept:
                kept.append(each)
            else:
                _extend(kept[-1].items, each.items)
                kept[-1].folded += [each.heading, *each.folded]
        return kept

    def _sifted(self, entries: Sequence[Entry]) -> tuple[list[Item], list[Entry]]:
        items, folded = list[Item](), list[Entry]()
        for entry, following in zip(entries, [*entries[1:], None], strict=False):
            if isinstance(entry, Result) and entry not in self.worked:
                folded.append(entry)
                _extend(items, [Run([entry])] if self.stands_apart(entry) else [])
            elif not (isinstance(entry, Table) or is_lead(entry)):
                (items if self._is_news(entry, following) else folded).append(entry)
            after = self._after.get(entry, ())
            _extend(items, [Run([each]) if isinstance(each, Alike) else each for each in after])
        return items, folded

    def _is_news(self, entry: Entry, following: Entry | None) -> bool:
        """A note or a figure stands once. Words that lead up to a step stand where it does."""
        if isinstance(entry, Remark) and not entry.is_warning:
            said = entry.text.plain()
            if said.endswith(":"):
                return not isinstance(following, Result) or self.stands_apart(following)
        elif isinstance(entry, Figure) and not entry.leads:
            said = entry.caption.plain()
        else:
            return True
        is_new = said not in self._said
        self._said.add(said)
        return is_new


def _is_gathered(item: Item) -> bool:
    """Whether it speaks of several parts, and so needs no heading of the last one."""
    if isinstance(item, Run):
        return all(isinstance(each, Alike) for each in item.items)
    return isinstance(item, Group) and not isinstance(item.last, Table)


def _extend(items: list[Item], more: Sequence[Item]) -> None:
    for each in more:
        if isinstance(each, Run) and items and isinstance(last := items[-1], Run):
            last.items += each.items
        else:
            items.append(each)


def _digits(steps: Sequence[Result]) -> dict[Value, int]:
    """A step without a substitution is recomputed from its operands, where those stand."""
    digits: dict[Value, int] = {}
    for step in (each for each in steps if isinstance(each, Derived)):
        needed = digits_of(step)
        for each in uses(step):
            digits[each] = max(needed, digits.get(each, 0))
    return digits
