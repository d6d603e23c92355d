"""Each entry of a flow as blocks, with its figures counted."""

from collections.abc import Iterator, Sequence
from itertools import count

from calctrace.base.text import Text
from calctrace.exports import phrases
from calctrace.exports.content import blocks
from calctrace.exports.writer import Writer
from calctrace.layout.sections import numbered
from calctrace.sheets.steps import (
    Decision,
    Derived,
    Entry,
    Figure,
    Found,
    Heading,
    Listing,
    Remark,
    Stated,
    Table,
    Value,
    Verification,
)


def figure(entry: Figure, number: int | str, writer: Writer) -> str:
    lead = writer.say(phrases.FIGURE) + writer.text(f" {number}: ")
    return writer.figure(entry.draw, lead + writer.say(entry.caption))


class Body:
    def __init__(self, writer: Writer, letter: str = "") -> None:
        """A `letter` stands before the numbers of a further sheet, whose headings lie deeper."""
        self._writer, self._letter = writer, letter
        self._figures, self._headings = count(1), count(1)
        # The steps that a table's cell must stand for.
        self._unplaced: set[Value] = set()
        self._numbers: dict[Heading, str] = {}
        # The number of the section that holds each verification.
        self.places: dict[Verification, str] = {}

    @property
    def chapters(self) -> list[tuple[str, Text]]:
        return [(number, each.title) for each, number in self._numbers.items() if each.level == 1]

    def figure(self, entry: Figure) -> str:
        return figure(entry, f"{self._letter}{next(self._figures)}", self._writer)

    def blocks(self, entry: Entry) -> Iterator[str]:
        """None for what stands on the first page."""
        writer = self._writer
        if isinstance(entry, Derived | Found):
            yield blocks.result(entry, writer)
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
        elif isinstance(entry, Heading) and entry in self._numbers:
            yield self._heading(entry, self._numbers[entry])
        elif isinstance(entry, Heading):
            yield writer.heading(1, str(next(self._headings)), writer.say(entry.title))
        elif isinstance(entry, Figure) and not entry.leads:
            yield self.figure(entry)

    def _heading(self, heading: Heading, number: str) -> str:
        level = heading.level + bool(self._letter)
        return self._writer.heading(level, number, self._writer.say(heading.title))

    def _number(self, sections: Sequence[tuple[Heading, Sequence[object]]]) -> None:
        numbers = (self._letter + each for each in numbered([heading for heading, _ in sections]))
        for number, (heading, entries) in zip(numbers, sections, strict=True):
            self._numbers[heading] = number
            self.places |= {each: number for each in entries if isinstance(each, Verification)}
