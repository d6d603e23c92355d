"""The order of a sheet, the same in every format."""

from collections import Counter
from collections.abc import Iterator, Sequence

from calctrace.base.text import Label
from calctrace.exports import phrases
from calctrace.exports.content import back, front, given
from calctrace.exports.content.body import Body
from calctrace.exports.content.full import FullBody
from calctrace.exports.content.short import ShortBody
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Writer
from calctrace.layout.condensed import Condensed
from calctrace.layout.forms import Forms
from calctrace.layout.labels import short_labels
from calctrace.layout.sections import Section, sections_of, with_cells
from calctrace.sheets.steps import Entry, Figure, Given, Heading, Result, Summary, Value

_ENTRIES_FOR_CONTENTS = {"standard": 300, "full": 160}
_MOST = 0.7


def compose(sheet: Finished, writer: Writer) -> list[str]:
    return [each for each in composing(sheet, writer) if each]


def composing(sheet: Finished, writer: Writer) -> Iterator[str]:
    """Each block as soon as it is written. Some are empty."""
    yield front.title_block(sheet, writer)
    if sheet.excerpt:
        yield writer.paragraph(writer.strong(writer.say(sheet.excerpt.title)), "verdict")
        yield writer.paragraph(writer.say(phrases.EXCERPT), "small")
        yield from compose_part(sheet.excerpt.flow, writer)
        return

    if sheet.case.detail == "standard" and writer.has_pages:
        writer.saves_room, writer.usual_source = True, _usual_source(sheet)
    yield from _of_sheet(sheet, writer)
    for letter, each in sheet.appended.items():
        yield writer.open_part(letter, writer.text(each.title))
        yield from _of_sheet(each, writer, letter)


def _of_sheet(sheet: Finished, writer: Writer, letter: str = "") -> Iterator[str]:
    """All below the title block. A further sheet has a `letter`, and shares the contents."""
    ledger, detail = sheet.ledger, sheet.case.detail
    sections, whole = _sections(sheet, back.omissions(ledger, writer))
    in_front = list(_in_front(sheet))
    writer.introduce(short_labels(whole, in_front), is_linked=detail != "summary")
    if detail == "standard":
        forms = Forms(whole, ledger, sheet.main_results, in_front)
        body: FullBody | ShortBody = ShortBody(writer, Condensed(whole, forms, ledger), letter)
    else:
        body = FullBody(writer, sections if detail == "full" else sections[:1], whole, letter)
    parts = [*front.summary(sheet, writer, body.places)]
    parts += front.origin(sheet, writer) if letter else front.small_print(sheet, writer)
    if detail != "summary" and not letter:
        chapters = [(number, writer.say(title)) for number, title in body.chapters]
        chapters += ((key, writer.text(each.title)) for key, each in sheet.appended.items())
        parts.append(writer.contents(writer.say(phrases.CONTENTS), chapters, _is_long(sheet)))
    leading = [each for each in ledger.flow if isinstance(each, Figure) and each.leads]
    # A sheet that opens with an answer shows what it speaks of, and so does a whole.
    place = 1 if ledger.answer else 1 + len(ledger.beside_verdict) if ledger.whole else len(parts)
    parts[place:place] = map(body.figure, leading)
    yield from parts
    yield from body.written(given.inputs(sheet, writer))


def compose_part(entries: Sequence[Entry], writer: Writer) -> list[str]:
    body = Body(writer)
    return [block for each in entries for block in body.blocks(each)]


def printed_labels(sheet: Finished) -> dict[Value, Label]:
    return short_labels(_sections(sheet, ())[1], _in_front(sheet))


def _sections(sheet: Finished, end: Sequence[Entry]) -> tuple[list[Section], list[Section]]:
    """As the clauses wrote them, and with every step."""
    ledger = sheet.ledger
    sections = sections_of([Heading(phrases.INPUTS, 1), *ledger.flow, *end])
    return sections, with_cells(sections, ledger.steps)


def _usual_source(sheet: Finished) -> str:
    """The one that nearly all steps cite, if there is one."""
    steps = (step for each in (sheet, *sheet.appended.values()) for step in each.ledger.steps)
    cited = (each.citation for each in steps if isinstance(each, Result))
    counts = Counter(each.standard for each in cited if not each.is_geometry)
    return next((name for name, count in counts.items() if count > _MOST * counts.total()), "")


def _is_long(sheet: Finished) -> bool:
    return (
        bool(sheet.appended) or len(sheet.ledger.flow) >= _ENTRIES_FOR_CONTENTS[sheet.case.detail]
    )


def _in_front(sheet: Finished) -> Iterator[Value]:
    """The values that stand under no heading of their own."""
    ledger = sheet.ledger
    yield from (each for each in ledger.inputs if isinstance(each, Given))
    yield from (each.step for each in ledger.verifications)
    yield from ledger.applied.values()
    yield from sheet.main_results
    for summary in (each for each in ledger.flow if isinstance(each, Summary)):
        yield from (each for _, values in summary.rows for each in values if each)
