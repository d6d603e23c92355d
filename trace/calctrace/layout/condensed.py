"""The standard level: each formula in full once, and its other uses as cells or bare values."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calctrace.layout.forms import Forms
from calctrace.layout.groups import Group, Row, groups_in
from calctrace.layout.sections import Section, chapters_of, says_where
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import (
    Decision,
    Entry,
    Figure,
    Heading,
    Remark,
    Result,
    Stated,
    Table,
    Value,
)
from calctrace.sheets.tables import is_lead

# Fewer values take less room in a line than in a table.
_LEAST_CELLS = 9
_DEEPEST_HEADING = 3
_SHORT_CHAPTER = 25
_SHORT_NOTE = 80


class Alike(NamedTuple):
    """Parts whose values are those of the one that was just printed."""

    group: Group
    model: Row
    others: list[Row]


@dataclass(eq=False)
class Run:
    """Values in running text."""

    items: list[Result | Decision | Remark | Alike]


Item: TypeAlias = Entry | Run | Group


@dataclass(eq=False)
class Passage:
    """`folded` is what the full level has in addition, down to the next passage."""

    heading: Heading
    items: list[Item] = field(default_factory=list)
    folded: list[Entry] = field(default_factory=list)


class Condensed:
    def __init__(self, sections: Sequence[Section], forms: Forms, ledger: Ledger) -> None:
        self.forms = forms
        self._in_cells = set(forms.left_out)
        self._after: dict[Entry, list[Group | Alike]] = {}
        # The list of verifications left out gives its own reasons.
        reasons = (each.reason for each in ledger.omissions)
        self._said: set[Hashable] = {_asked(each) for each in reasons if isinstance(each, Decision)}
        for group in groups_in(sections, forms.left_out, forms.worked):
            self._arrange(group)
        self.passages = self._passages(sections)

    def stands_apart(self, value: Value) -> bool:
        """Whether it has a line or a place in running text, and not just a cell."""
        return isinstance(value, Result) and (
            self.forms.shows_formula(value) or value not in self._in_cells
        )

    def _arrange(self, group: Group) -> None:
        kinds, own = group.alike(), set[Value](group.steps)
        shown = {each for each in group.steps if self.forms.shows_formula(each)}
        is_sum = group.totals and len(group.rows) > 1
        if (kinds[1:] or is_sum) and (not group.family or len(own - shown) >= _LEAST_CELLS):
            self._in_cells |= own
            self._after.setdefault(group.last, []).append(group)
            return
        for rows in kinds if group.family else ():
            model = max(rows, key=lambda row: len(shown.intersection(row.cells.values())))
            others = [row for row in rows if row is not model]
            if others and len(own.intersection(model.cells.values())) > 1:
                self._in_cells |= {each for row in others for each in row.cells.values()} & own
                self._after.setdefault(group.last, []).append(Alike(group, model, others))

    def _passages(self, sections: Sequence[Section]) -> list[Passage]:
        found = [Passage(each.heading, *self._sifted(each.entries)) for each in sections]
        kept: list[Passage] = []
        # From the end, since a heading stays if one below it does.
        level_below, needed, idle = 0, set[Passage](), self._idle_headings(sections)
        for each in reversed(found):
            level = each.heading.level
            has_content = level < level_below or not all(map(_is_gathered, each.items))
            if level == 1 or (has_content and each.heading not in idle):
                needed.add(each)
            if has_content or level == 1:
                level_below = level
        for each in found:
            if each in needed or not kept:
                kept.append(each)
            else:
                _extend(kept[-1].items, each.items)
                kept[-1].folded += [each.heading, *each.folded]
        return kept

    def _idle_headings(self, sections: Sequence[Section]) -> set[Heading]:
        """The deepest, and in a short chapter those that name a step of the method and no part."""
        idle = {each.heading for each in sections if each.heading.level > _DEEPEST_HEADING}
        for chapter in chapters_of(sections):
            lines = sum(entry in self.forms.worked for each in chapter for entry in each.entries)
            if lines <= _SHORT_CHAPTER and not any(
                says_where(each, chapter) for each in chapter[1:]
            ):
                idle.update(each.heading for each in chapter[1:])
        return idle

    def _sifted(self, entries: Sequence[Entry]) -> tuple[list[Item], list[Entry]]:
        items, folded = list[Item](), list[Entry]()
        for entry, following in zip(entries, [*entries[1:], None], strict=False):
            if not (isinstance(entry, Table) or is_lead(entry)):
                item = self._as_item(entry, following)
                _extend(items, [item] if item else [])
                folded += [] if item is entry else [entry]
            after = self._after.get(entry, ())
            _extend(items, [Run([each]) if isinstance(each, Alike) else each for each in after])
        return items, folded

    def _as_item(self, entry: Entry, following: Entry | None) -> Item | None:
        """Itself, the same in running text, or nothing."""
        if isinstance(entry, Result) and entry not in self.forms.worked:
            return Run([entry]) if self.stands_apart(entry) else None
        if isinstance(entry, Decision) and not entry.is_verification:
            is_news = self._is_new(_asked(entry))
            return entry if self._is_new(entry.condition) else Run([entry]) if is_news else None
        if isinstance(entry, Stated):
            return entry if self._is_new(entry.equation) else None
        if isinstance(entry, Figure) and not entry.leads:
            is_needed = entry not in self.forms.for_information
            return entry if is_needed and self._is_new(entry.caption.plain()) else None
        if not isinstance(entry, Remark) or entry.is_warning:
            return entry
        words = entry.text.plain()
        if words.endswith(":"):
            return self._leading_up(entry, following)
        if self._is_new(words):
            return entry
        # A short one says something of this part, and a long one explains the method.
        return Run([entry]) if len(words) <= _SHORT_NOTE else None

    def _leading_up(self, words: Remark, step: Entry | None) -> Item | None:
        """They stand as that step does."""
        if isinstance(step, Decision) and step.condition in self._said:
            return None if _asked(step) in self._said else Run([words])
        if isinstance(step, Result) and step not in self.forms.worked:
            return Run([words]) if self.stands_apart(step) else None
        return words

    def _is_new(self, content: Hashable) -> bool:
        is_new = content not in self._said
        self._said.add(content)
        return is_new


def _asked(decision: Decision) -> Hashable:
    return decision.condition, *decision.operands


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
