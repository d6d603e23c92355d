"""The standard level: each formula in full once, and its other uses as cells or bare values."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calctrace.layout.examples import examples, formula_of, governing_chain
from calctrace.layout.geometry import left_to_drawings
from calctrace.layout.groups import Group, Row, groups_in
from calctrace.layout.sections import Section, chapters_of, rests_on, says_where, uses
from calctrace.maths.lines import digits_of
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import (
    Decision,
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
_LEAST_CELLS = 9
_DEEPEST_HEADING = 3
_SHORT_CHAPTER = 25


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
    def __init__(
        self, sections: Sequence[Section], in_front: Sequence[Value], ledger: Ledger
    ) -> None:
        entries = [entry for each in sections for entry in each.entries]
        steps = [each for each in entries if isinstance(each, Result)]
        self.left_out = left_to_drawings(entries, in_front)
        self.steps = [each for each in steps if each not in self.left_out]
        self.examples = examples(sections)
        chosen = set(self.examples.values())
        # Those whose formula is printed, each with the number by which other uses cite it.
        stated = (each for each in steps if each in chosen)
        self.numbers = {formula_of(each): number for number, each in enumerate(stated, 1)}
        needed = _intermediates(entries) | set(in_front)
        self.worked = {each for each in chosen if each.citation.is_printed or each in needed}
        self.worked -= _for_information(sections, ledger) - set(in_front)
        self.worked |= {each for each in steps if each.overridden}
        self.worked |= {each.step for each in entries if isinstance(each, Verification)}
        self.digits = _digits([each for each in steps if each not in self.worked])
        self.is_abridged = len(self.worked) < len(steps)
        self._in_cells = set(self.left_out)
        self._reasons = {
            each.reason for each in ledger.omissions if isinstance(each.reason, Decision)
        }
        self._after: dict[Entry, list[Group | Alike]] = {}
        self._said: set[Hashable] = set()
        for group in groups_in(sections, self.left_out):
            self._arrange(group)
        self.passages = self._passages(sections)

    def is_example(self, step: Result) -> bool:
        return self.examples.get(formula_of(step)) is step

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
            lines = sum(entry in self.worked for each in chapter for entry in each.entries)
            if lines <= _SHORT_CHAPTER and not any(
                says_where(each, chapter) for each in chapter[1:]
            ):
                idle.update(each.heading for each in chapter[1:])
        return idle

    def _sifted(self, entries: Sequence[Entry]) -> tuple[list[Item], list[Entry]]:
        items, folded = list[Item](), list[Entry]()
        for entry, following in zip(entries, [*entries[1:], None], strict=False):
            if isinstance(entry, Result) and entry not in self.worked:
                folded.append(entry)
                _extend(items, [Run([entry])] if self.stands_apart(entry) else [])
            elif isinstance(entry, Decision) and not self._is_new(entry.condition):
                # The list of verifications left out gives its reasons.
                _extend(items, [] if entry in self._reasons else [Run([entry])])
            elif isinstance(entry, Remark) and _leads_up(entry) and self._is_brief(following):
                is_there = not isinstance(following, Result) or self.stands_apart(following)
                _extend(items, [Run([entry])] if is_there else [])
                folded.append(entry)
            elif not (isinstance(entry, Table) or is_lead(entry)):
                (items if self._is_news(entry) else folded).append(entry)
            after = self._after.get(entry, ())
            _extend(items, [Run([each]) if isinstance(each, Alike) else each for each in after])
        return items, folded

    def _is_brief(self, entry: Entry | None) -> bool:
        if isinstance(entry, Decision):
            return entry.condition in self._said
        return isinstance(entry, Result) and entry not in self.worked

    def _is_news(self, entry: Entry) -> bool:
        """A note or a figure stands once."""
        if isinstance(entry, Remark) and not (entry.is_warning or _leads_up(entry)):
            return self._is_new(entry.text.plain())
        if isinstance(entry, Figure) and not entry.leads:
            return self._is_new(entry.caption.plain())
        return True

    def _is_new(self, content: Hashable) -> bool:
        is_new = content not in self._said
        self._said.add(content)
        return is_new


def _leads_up(remark: Remark) -> bool:
    return not remark.is_warning and remark.text.plain().endswith(":")


def _for_information(sections: Sequence[Section], ledger: Ledger) -> set[Result]:
    """The unnumbered formulas of chapters on which no verification rests."""
    needed = rests_on(each.step for each in ledger.verifications)
    found: set[Result] = set()
    for chapter in chapters_of(sections) if needed else ():
        entries = [entry for each in chapter for entry in each.entries]
        if not any(each in needed or isinstance(each, Verification) for each in entries):
            steps = (each for each in entries if isinstance(each, Derived))
            found.update(
                each for each in steps if each.citation.clause and not each.citation.number
            )
    return found


def _intermediates(entries: Sequence[Entry]) -> set[Value]:
    """What the standard's own formulas use on the way to the verdict."""
    chain = governing_chain([each for each in entries if isinstance(each, Verification)])
    printed = (each for each in chain if isinstance(each, Result) and each.citation.is_printed)
    return {each for step in printed for each in uses(step)}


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
