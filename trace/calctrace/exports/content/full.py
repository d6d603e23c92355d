"""The full level: every step. A section that repeats another shows only its results."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

from calctrace.equations.tree import Operation, Variable
from calctrace.exports import phrases
from calctrace.exports.content import blocks
from calctrace.exports.content.body import Body
from calctrace.exports.writer import Writer
from calctrace.layout.sections import Section
from calctrace.sheets.steps import Decision, Derived, Entry, Remark, Result, Stated, Value

_SHORTEST_REPEAT = 2


class FullBody(Body):
    def __init__(
        self,
        writer: Writer,
        sections: Sequence[Section],
        with_cells: Sequence[Section],
        letter: str = "",
    ) -> None:
        super().__init__(writer, letter)
        self._sections = sections
        self._number([(each.heading, each.entries) for each in sections])
        entries = (entry for each in with_cells for entry in each.entries)
        self._unplaced = {each for each in entries if isinstance(each, Result)}
        self._unplaced.difference_update(entry for each in sections for entry in each.entries)

    def written(self, inputs: Iterable[str]) -> Iterator[str]:
        first_with: dict[Hashable, str] = {}
        for section in self._sections:
            number, content = self._numbers[section.heading], _content(section.entries)
            yield from self.blocks(section.heading)
            if section is self._sections[0]:
                yield from inputs
            if content and first_with.setdefault(content, number) != number:
                yield _repeat(section.entries, first_with[content], self._writer)
            else:
                yield from (block for entry in section.entries for block in self.blocks(entry))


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
    return writer.paragraph(lead + writer.text(";\u2003").join(results), "values")
