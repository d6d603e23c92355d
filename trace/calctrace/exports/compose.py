"""The order of a sheet, the same in every format."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import count

from calctrace.equations.tree import Operation, Variable
from calctrace.exports import blocks, front, phrases
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Writer
from calctrace.sheets.steps import (
    Decision,
    Derived,
    Entry,
    Figure,
    Found,
    Heading,
    Listing,
    Remark,
    Result,
    Stated,
    Table,
    Value,
    Verification,
)

_ENTRIES_FOR_CONTENTS = 160
_SHORTEST_REPEAT = 2


def compose(sheet: Finished, writer: Writer) -> list[str]:
    flow = sheet.ledger.flow
    unplaced: set[Value] = {step for step in sheet.ledger.steps if isinstance(step, Result)}
    unplaced.difference_update(flow)
    body, parts = _Body(writer, unplaced), [front.title_block(sheet, writer)]
    if sheet.excerpt:
        parts.append(writer.paragraph(writer.strong(writer.say(sheet.excerpt.title)), "verdict"))
        parts.append(writer.paragraph(writer.say(phrases.EXCERPT), "small"))
        return parts + [block for entry in sheet.excerpt.flow for block in body.blocks(entry)]

    sections = list(_sections([Heading(phrases.INPUTS, 1), *flow, *_omissions(sheet)]))
    parts += front.summary(sheet, writer)
    parts += [body.figure(entry) for entry in flow if isinstance(entry, Figure) and entry.leads]
    parts += front.small_print(sheet, writer)
    chapters = [(number, writer.say(each.title)) for number, each, _ in sections if each.level == 1]
    if len(flow) >= _ENTRIES_FOR_CONTENTS:
        parts.append(writer.contents(writer.say(phrases.CONTENTS), chapters))
    first_with: dict[Hashable, str] = {}
    for number, heading, entries in sections:
        parts.append(writer.heading(heading.level, number, writer.say(heading.title)))
        if number == "1":
            parts += front.inputs(sheet, writer)
        content = _content(entries)
        if content and first_with.setdefault(content, number) != number:
            parts.append(_repeat(entries, first_with[content], writer))
        else:
            parts += [block for entry in entries for block in body.blocks(entry)]
    return parts


def compose_part(entries: Sequence[Entry], writer: Writer) -> list[str]:
    return [block for each in entries for block in _Body(writer, set()).blocks(each)]


def figure(entry: Figure, number: int, writer: Writer) -> str:
    lead = writer.say(phrases.FIGURE) + writer.text(f" {number}: ")
    return writer.figure(entry.draw, lead + writer.say(entry.caption))


def block_of(step: Derived | Found, writer: Writer) -> str:
    return (
        blocks.derivation(step, writer)
        if isinstance(step, Derived)
        else blocks.finding(step, writer)
    )


class _Body:
    def __init__(self, writer: Writer, unplaced: set[Value]) -> None:
        self._writer, self._unplaced = writer, unplaced
        self._figures, self._headings = count(1), count(1)

    def figure(self, entry: Figure) -> str:
        return figure(entry, next(self._figures), self._writer)

    def blocks(self, entry: Entry) -> Iterator[str]:
        """None for what stands on the first page."""
        writer = self._writer
        if isinstance(entry, Derived | Found):
            yield block_of(entry, writer)
        elif isinstance(entry, Decision):
            yield blocks.decision(entry, writer)
        elif isinstance(entry, Stated):
            yield blocks.condition(entry, writer)
        elif isinstance(entry, Verification):
            yield blocks.verification(entry, writer)
        elif isinstance(entry, Remark):
            yield blocks.remark(entry, writer)
        elif isinstance(entry, Table):
            yield blocks.table(entry, writer, self._unplaced)
        elif isinstance(entry, Listing):
            yield blocks.listing(entry, writer)
        elif isinstance(entry, Heading):
            yield writer.heading(1, str(next(self._headings)), writer.say(entry.title))
        elif isinstance(entry, Figure) and not entry.leads:
            yield self.figure(entry)


def _omissions(sheet: Finished) -> list[Entry]:
    rows = [
        (
            phrases.CITED(title=each.title, reference=each.duty.citation.text),
            phrases.NOT_MADE if each.is_needed else phrases.NOT_NEEDED,
            (each.reason, each.instead) if isinstance(each.reason, Decision) else each.why,
        )
        for each in sheet.ledger.omissions
    ]
    head = phrases.VERIFICATION, phrases.STATE, phrases.REASON
    return [Heading(phrases.OMISSIONS, 1), Listing(None, "wlw", head, rows)] if rows else []


def _sections(flow: list[Entry]) -> Iterator[tuple[str, Heading, list[Entry]]]:
    """Each heading with its number, and what stands under it before the next."""
    starts = [(place, entry) for place, entry in enumerate(flow) if isinstance(entry, Heading)]
    ends = [place for place, _ in starts[1:]] + [len(flow)]
    counters: list[int] = []
    for (start, heading), end in zip(starts, ends, strict=True):
        counters = [*counters, 0, 0][: heading.level]
        counters[-1] += 1
        yield ".".join(map(str, counters)), heading, flow[start + 1 : end]


def _content(entries: list[Entry]) -> Hashable:
    """Equal for sections that differ in their subscripts alone; None for one that must stand."""
    content: list[Hashable] = []
    for entry in entries:
        if isinstance(entry, Derived) and not entry.overridden:
            tested = entry.branch.operands if entry.branch else []
            numbers = _numbers(entry.operands)
            # The mirror image of a part has the terms of its sum in the other order.
            if _is_plain_sum(entry):
                numbers = tuple(sorted(numbers))
            content.append((entry.equation, numbers, _numbers(tested)))
        elif isinstance(entry, Decision):
            content.append((entry.condition, _numbers(entry.operands)))
        elif isinstance(entry, Stated):
            content.append(entry.equation)
        elif isinstance(entry, Remark) and not entry.is_warning:
            content.append(entry.text.plain())
        else:
            return None
    derived = sum(isinstance(entry, Derived) for entry in entries)
    return tuple(content) if derived >= _SHORTEST_REPEAT else None


def _is_plain_sum(step: Derived) -> bool:
    right = step.equation.right
    terms = right.operands if isinstance(right, Operation) and right.sign == "+" else (right,)
    return all(isinstance(term, Variable) for term in terms)


def _numbers(values: list[Value]) -> tuple[str, ...]:
    return tuple(f"{each.value:.11g}" for each in values)


def _repeat(entries: list[Entry], section: str, writer: Writer) -> str:
    results = [
        writer.anchored(entry.name, blocks.stated(entry, writer))
        for entry in entries
        if isinstance(entry, Derived)
    ]
    lead = writer.say(phrases.SAME_AS(section=section)) + writer.text(" ")
    return writer.paragraph(lead + writer.text(";\u2003").join(results), "repeat")
