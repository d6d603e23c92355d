"""The standard level in print: worked lines, values in running text, and tables of like parts."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeGuard

from calctrace.base.text import Subscript, joined
from calctrace.exports import phrases
from calctrace.exports.content import back, blocks
from calctrace.exports.content.body import Body
from calctrace.exports.content.cells import Tables
from calctrace.exports.writer import Writer
from calctrace.layout.condensed import Alike, Condensed, Item, Passage, Run
from calctrace.layout.examples import formula_of
from calctrace.layout.groups import Group, Row
from calctrace.maths.printer import unbroken
from calctrace.sheets.steps import (
    Decision,
    Derived,
    Entry,
    Figure,
    Found,
    Heading,
    Remark,
    Result,
    Verification,
)

_DEEPEST_NUMBER = 2
# A formula in running text is not broken, up to this share of a line.
_KEPT_TOGETHER = 0.7


class ShortBody(Body):
    def __init__(self, writer: Writer, plan: Condensed) -> None:
        super().__init__(writer)
        self._plan = plan
        self._tables = Tables(plan, writer)
        writer.lines.digits = plan.forms.digits
        self._key = Heading(phrases.KEY, 1)
        self._key_blocks = list(back.key(plan.forms, writer)) if plan.forms.is_abridged else []
        passages = [(each.heading, each.items) for each in plan.passages]
        self._number([*passages, *[(self._key, [])] * bool(self._key_blocks)])
        for each, number in self.places.items():
            self.places[each] = ".".join(number.split(".")[:_DEEPEST_NUMBER])

    def written(self, inputs: Iterable[str]) -> Iterator[str]:
        plan, writer = self._plan, self._writer
        for passage in plan.passages:
            yield from self._passage(passage, inputs if passage is plan.passages[0] else None)
            if writer.can_fold and passage.folded:
                count = sum(isinstance(each, Result) for each in passage.folded)
                title = writer.say(phrases.IN_FULL(count=count) if count else phrases.REPEATED)
                yield writer.folded(title, self._unfolded(passage.folded))
        if self._key_blocks:
            yield from (*self.blocks(self._key), *self._key_blocks)

    def _passage(self, passage: Passage, inputs: Iterable[str] | None) -> Iterator[str]:
        heading, items, writer = passage.heading, passage.items, self._writer
        number = self._numbers[heading] if heading.level <= _DEEPEST_NUMBER else ""
        if heading.level > 1 and items and isinstance(items[0], Run):
            lead = writer.text(number and f"{number}\u2002") + writer.say(heading.title)
            lead = writer.strong(lead + writer.text(":")) + writer.text("\u2003")
            yield writer.paragraph(lead + self._run(items[0]), "values")
            items = items[1:]
        else:
            yield writer.heading(heading.level, number, writer.say(heading.title))
        if inputs is not None:
            yield from inputs
            if self._plan.forms.is_abridged:
                yield writer.paragraph(writer.say(phrases.HOW_TO_READ), "small")
        verified = {one: other for one, other in pairwise(items) if _closes(other, one)}
        for item in (each for each in items if each not in verified.values()):
            if isinstance(item, Run):
                yield writer.paragraph(self._run(item), "values")
            elif isinstance(item, Group):
                yield from self._tables.of(item)
            elif isinstance(item, Derived | Found):
                is_cited = self._plan.forms.is_example(item) and self._plan.forms.is_abridged
                number = str(self._plan.forms.numbers[formula_of(item)]) if is_cited else ""
                yield blocks.result(item, writer, number, verified.get(item))
            else:
                yield from self.blocks(item)

    def _run(self, run: Run) -> str:
        writer, words, gap = self._writer, "", ""
        for each in run.items:
            if isinstance(each, Remark):
                words, gap = words + gap + writer.say(each.text), writer.text(" ")
            elif isinstance(each, Decision):
                words, gap = words + gap + blocks.asked_again(each, writer), writer.text("\u2003")
            else:
                words += gap + (self._alike(each) if isinstance(each, Alike) else self._value(each))
                gap = writer.text(";\u2003")
        return words

    def _value(self, step: Result) -> str:
        """It shows its formula if that stands nowhere else, and otherwise cites it."""
        writer, lines, forms = self._writer, self._writer.lines, self._plan.forms
        whole = writer.room * _KEPT_TOGETHER
        if not (isinstance(step, Derived) and forms.is_example(step)):
            shown, cited = blocks.stated(step, writer), self._tables.cited(step)
            if isinstance(step, Derived) and step in forms.variants:
                shown = writer.maths(lines.in_text(step, whole, is_substituted=False))
            shown = writer.anchored(step.name, shown)
            return shown + writer.text("\u00a0") + cited if cited else shown
        line = writer.maths(lines.in_text(step, whole, step.citation.is_printed))
        if step.branch:
            line += writer.text(" ") + writer.say(phrases.FOR) + writer.text(" ")
            line += writer.maths(unbroken(lines.inline.decision(step.branch)[0]))
        if step.citation.is_printed:
            line += writer.text(" ") + writer.minor(writer.cite(step.citation))
        number = writer.line_number(str(self._plan.forms.numbers[formula_of(step)]))
        return writer.anchored(step.name, number + writer.text("\u00a0") + line)

    def _alike(self, alike: Alike) -> str:
        def name(row: Row) -> Subscript:
            return Subscript(",".join(row.index[len(alike.group.stem) :]))

        others = joined([name(each) for each in alike.others])
        words = self._writer.say(phrases.ALIKE(others=others, model=name(alike.model)))
        return self._tables.standing_for(alike.group, alike.others, words)

    def _unfolded(self, entries: Sequence[Entry]) -> Iterator[str]:
        writer = self._writer
        for entry in entries:
            if isinstance(entry, Derived | Found):
                yield blocks.result(entry, writer)
            elif isinstance(entry, Heading):
                yield writer.paragraph(writer.strong(writer.say(entry.title)), "note")
            elif isinstance(entry, Figure):
                yield writer.figure(entry.draw, writer.say(entry.caption))
            else:
                yield from self.blocks(entry)


def _closes(item: Item, step: Item) -> TypeGuard[Verification]:
    """Whether it is a verification that the last line of that step can hold."""
    if not (isinstance(item, Verification) and item.step is step):
        return False
    return not (item.step.overridden or item.step.equation.bounds)
