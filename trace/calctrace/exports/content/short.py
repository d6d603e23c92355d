"""The standard level in print: worked lines, values in running text, and tables of like parts."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import TypeGuard

from calctrace.base.citation import Citation
from calctrace.base.text import joined
from calctrace.exports import phrases
from calctrace.exports.content import back, blocks
from calctrace.exports.content.body import Body
from calctrace.exports.content.cells import Tables
from calctrace.exports.writer import Writer
from calctrace.layout.condensed import Alike, Condensed, Item, Passage, Run
from calctrace.layout.examples import formula_of
from calctrace.layout.groups import Group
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
_FEW_VALUES = 2
# A formula in running text is not broken, up to this share of a line.
_KEPT_TOGETHER = 0.7


class ShortBody(Body):
    def __init__(self, writer: Writer, plan: Condensed, letter: str = "") -> None:
        super().__init__(writer, letter)
        self._plan = plan
        self._last_cited: Citation | None = None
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
        for are_tiny, passages in groupby(plan.passages, self._is_tiny):
            if are_tiny:
                yield writer.paragraph(
                    writer.text("\u2003" * 2).join(map(self._run_in, passages)), "values"
                )
                continue
            for each in passages:
                yield from self._passage(each, inputs if each is plan.passages[0] else None)
                if writer.can_fold and each.folded:
                    count = sum(isinstance(entry, Result) for entry in each.folded)
                    title = writer.say(phrases.IN_FULL(count=count) if count else phrases.REPEATED)
                    yield writer.folded(title, self._unfolded(each.folded))
        if self._key_blocks:
            yield from (*self.blocks(self._key), *self._key_blocks)

    def _is_tiny(self, passage: Passage) -> bool:
        """Whether it may share a line with its neighbour."""
        run = None if passage.items[1:] or not self._writer.saves_room else _opening(passage)
        return bool(run and len(run.items) <= _FEW_VALUES)

    def _shown(self, heading: Heading) -> str:
        return self._numbers[heading] if heading.level <= _DEEPEST_NUMBER else ""

    def _run_in(self, passage: Passage) -> str:
        writer, run, number = self._writer, _opening(passage), self._shown(passage.heading)
        assert run
        lead = writer.text(number and f"{number}\u00a0\u00a0") + writer.say(passage.heading.title)
        return writer.strong(lead + writer.text(":")) + writer.text("\u2003") + self._run(run)

    def _passage(self, passage: Passage, inputs: Iterable[str] | None) -> Iterator[str]:
        heading, items, writer = passage.heading, passage.items, self._writer
        if _opening(passage):
            yield writer.paragraph(self._run_in(passage), "values")
            items = items[1:]
        else:
            yield self._heading(heading, self._shown(heading))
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
        writer, words, gap, self._last_cited = self._writer, "", "", None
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
        if step.citation.is_printed and step.citation != self._last_cited:
            line += writer.text(" ") + writer.minor(writer.cite(step.citation))
        self._last_cited = step.citation
        number = writer.line_number(str(self._plan.forms.numbers[formula_of(step)]))
        return writer.anchored(step.name, number + writer.text("\u00a0") + line)

    def _alike(self, alike: Alike) -> str:
        name = alike.group.name_of
        others = joined(alike.group.names_of(alike.others, self._writer.language))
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


def _opening(passage: Passage) -> Run | None:
    """The running text that goes on in the line of its heading."""
    first = passage.items[0] if passage.items and passage.heading.level > 1 else None
    return first if isinstance(first, Run) else None


def _closes(item: Item, step: Item) -> TypeGuard[Verification]:
    """Whether it is a verification that the last line of that step can hold."""
    if not (isinstance(item, Verification) and item.step is step):
        return False
    return not (item.step.overridden or item.step.equation.bounds)
