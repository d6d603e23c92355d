"""The front of a sheet: title block, verdict, main results, loads and warnings."""

import re
from collections.abc import Iterator, Mapping

from calctrace.base.digits import rounded
from calctrace.base.text import Text
from calctrace.equations.formula import related
from calctrace.exports import phrases
from calctrace.exports.content.blocks import remark, stated
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Grid, Head, Writer
from calctrace.layout.sides import sides_of
from calctrace.maths.precision import digits_to_compare, utilisation_numeral
from calctrace.maths.printer import unbroken
from calctrace.sheets.steps import (
    Found,
    Given,
    Remark,
    Result,
    Summary,
    Value,
    Verification,
    in_words,
)

# The number of the section in which each verification stands.
Places = Mapping[Verification, str]


def title_block(sheet: Finished, writer: Writer) -> str:
    case, say, text = sheet.case, writer.say, writer.text
    project = dict(case.project)
    if case.language == "de" and "date" in project:
        project["date"] = re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\3.\2.\1", project["date"])
    fields = [(label, text(project.get(key, ""))) for key, label in phrases.PROJECT.items()]
    fields += [
        (phrases.CHECK, say(case.check.title)),
        (phrases.STANDARD, text(case.check.standard)),
        (phrases.ANNEX, say(case.annex.title)),
        (phrases.STAMP, text(sheet.stamp)),
    ]
    said = [(say(name), value) for name, value in fields]
    signed = [] if sheet.excerpt else [say(each) for each in phrases.SIGNATURES]
    return writer.title_block(
        Head(text(sheet.title), said, text(project.get("office", "")), case.logo, signed)
    )


def verdict_line(sheet: Finished, writer: Writer) -> str:
    ledger, say, lines = sheet.ledger, writer.say, writer.lines
    own_words, governing = sheet.case.check.verdicts.get(ledger.verdict), ledger.governing
    verdict = writer.strong(say(own_words or phrases.VERDICTS[ledger.verdict]))
    if governing and not own_words:
        utilisation = writer.maths(lines.quantity(utilisation_numeral(governing.utilisation)))
        verdict += writer.text(" · ") + say(phrases.UTILISATION) + writer.text(" ") + utilisation
        verdict += writer.text(" · ") + say(governing.title)
    if ledger.applied:
        verdict += writer.text(" · ") + writer.strong(say(phrases.WITH_OVERRIDES))
    for words in reservations(sheet):
        verdict += writer.text(" · ") + writer.strong(say(words))
    # They may run on to the next page, where whoever signs this one would miss them.
    if count := len(ledger.other_warnings):
        words = phrases.SOME_WARNINGS(count=count) if count > 1 else phrases.ONE_WARNING
        verdict += writer.text(" · ") + say(words)
    return verdict


def summary(sheet: Finished, writer: Writer, places: Places | None = None) -> Iterator[str]:
    ledger, say, lines = sheet.ledger, writer.say, writer.lines
    if ledger.answer:
        yield writer.paragraph(say(ledger.answer), "verdict")
    yield writer.paragraph(verdict_line(sheet, writer), "verdict")
    for warning in ledger.beside_verdict:
        yield remark(warning, writer)
    if loads := [stated(each, writer, linked=True) for each in sheet.loads]:
        lead = writer.strong(say(phrases.LOADS) + writer.text(":\u2003"))
        yield writer.paragraph(lead + writer.text(";\u2003").join(loads), "values")
    if ledger.governing:
        yield _verifications(sheet, writer, places or {})
        if any(each.is_proportion for each in ledger.verifications):
            yield writer.paragraph(say(phrases.NO_LOAD), "small")
    notes = {each.text: each for _, each in ledger.cautions if each.text not in ledger.warned}
    for each in (*ledger.other_warnings, *notes.values()):
        yield remark(each, writer)
    rows = [
        [
            say(each.symbol.meaning),
            say(_source(each)),
            writer.maths(lines.chain(lines.name(each), "==", lines.amount(each))),
        ]
        for each in sheet.main_results
    ]
    if rows:
        head = [say(phrases.MAIN_RESULTS), say(phrases.REFERENCE), say(phrases.VALUE)]
        yield writer.table(Grid("", "wll", head, rows))
    for entry in ledger.flow:
        if isinstance(entry, Summary):
            yield side_by_side(entry, writer)


def reservations(sheet: Finished) -> Iterator[Text]:
    """The words that qualify the verdict."""
    for remarks, one, some in kinds_of_reservation(sheet):
        if remarks:
            yield some(count=len(remarks)) if remarks[1:] else one


def kinds_of_reservation(sheet: Finished) -> list[tuple[list[Remark], Text, Text]]:
    """The sheet's warnings of each kind, with the words for one and for several."""
    ledger = sheet.ledger
    return [
        (ledger.own_failures, phrases.ONE_OWN_FAILS, phrases.SOME_OWN_FAIL),
        ([*ledger.slips.values()], phrases.ONE_SLIP, phrases.SOME_SLIPS),
        (ledger.not_made, phrases.ONE_NOT_MADE, phrases.SOME_NOT_MADE),
    ]


def small_print(sheet: Finished, writer: Writer) -> Iterator[str]:
    items = writer.text("; ").join(map(writer.say, sheet.case.check.not_covered))
    lead = writer.strong(writer.say(phrases.NOT_COVERED) + writer.text(": "))
    yield writer.paragraph(lead + items + writer.text("."), "small")
    if any(isinstance(step, Result) and step.citation.interpreted for step in sheet.ledger.steps):
        yield writer.paragraph(writer.say(phrases.INTERPRETED), "small")


def origin(part: Finished, writer: Writer) -> Iterator[str]:
    words = phrases.AS_A_CASE(check=part.case.check.name, fingerprint=part.fingerprint)
    yield writer.paragraph(writer.say(words), "small")


def side_by_side(summary: Summary, writer: Writer) -> str:
    rows = [
        [writer.say(title), *(stated(each, writer, linked=True) if each else "" for each in values)]
        for title, values in summary.rows
    ]
    head = [writer.say(each) for each in (summary.title, *summary.columns)]
    return writer.table(Grid("", "w" + "l" * len(summary.columns), head, rows))


def _verifications(sheet: Finished, writer: Writer, places: Places) -> str:
    say, ledger = writer.say, sheet.ledger
    head = [*map(say, (phrases.VERIFICATION, phrases.ACTION, phrases.RESISTANCE))]
    head += say(phrases.UTILISATION), ""
    rows = [_verification(each, each is ledger.governing, writer) for each in ledger.verifications]
    if not places:
        return writer.table(Grid("", "wrrll", head, rows))
    for row, each in zip(rows, ledger.verifications, strict=True):
        letter = sheet.letter_of(each)
        row.append(
            writer.place_of_part(letter) if letter else writer.place_of(each.name, places[each])
        )
    head.append(say(phrases.PAGE if writer.has_pages else phrases.SECTION))
    return writer.table(Grid("", "wrrllr", head, rows))


def _verification(verification: Verification, governs: bool, writer: Writer) -> list[str]:
    state = writer.say(phrases.SATISFIED if verification.passes else phrases.NOT_SATISFIED)
    if governs:
        state += writer.text(", ") + writer.say(phrases.GOVERNS)
    title, (action, resistance, unit) = verification.title, sides_of(verification)
    named = writer.say(phrases.PROPORTION(title=title) if verification.is_proportion else title)
    reference = writer.minor(writer.say(verification.step.citation.text))
    state = writer.strong(state) if governs or not verification.passes else state
    sides = action / unit.factor, resistance / unit.factor
    digits = digits_to_compare(
        sides, ("<=" if related(action, "<=", resistance) else ">",), (False, False)
    )
    bar = writer.bar(verification.utilisation)
    return [
        writer.stacked([writer.strong(named) if governs else named, reference]),
        *(writer.say(in_words(rounded(each, digits), unit)) for each in sides),
        writer.maths(unbroken(writer.lines.verification(verification))),
        writer.stacked([state, bar] if bar else [state]),
    ]


def _source(value: Value) -> Text:
    if isinstance(value, Given):
        return phrases.ORIGINS[value.origin]
    assert isinstance(value, Result)
    if value.overridden:
        return phrases.ORIGINS["overridden"]
    return phrases.NUMERICAL if isinstance(value, Found) else value.citation.text
