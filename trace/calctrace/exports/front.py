"""The front of a sheet: title block, verdict, main results, warnings and inputs."""

import re
from collections.abc import Iterator
from itertools import groupby

from calctrace.base.text import Text
from calctrace.exports import phrases
from calctrace.exports.blocks import cell, remark, stated
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Grid, Head, Writer
from calctrace.maths.lines import Lines
from calctrace.maths.plain import Plain
from calctrace.maths.precision import utilisation_numeral
from calctrace.sheets.check import Parts
from calctrace.sheets.steps import (
    Found,
    Given,
    Input,
    Remark,
    Result,
    Selected,
    Summary,
    Value,
    Verification,
)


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
        (phrases.PROGRAM, text(f"{sheet.program.name} {sheet.program.version}")),
        (phrases.FINGERPRINT, text(sheet.fingerprint)),
    ]
    said = [(say(name), value) for name, value in fields]
    return writer.title_block(
        Head(text(sheet.title), said, text(project.get("office", "")), case.logo)
    )


def summary(sheet: Finished, writer: Writer) -> Iterator[str]:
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
    if ledger.answer:
        yield writer.paragraph(say(ledger.answer), "verdict")
    yield writer.paragraph(verdict, "verdict")
    for warning in ledger.beside_verdict:
        yield remark(warning, writer)
    if governing:
        rows = [_verification(each, each is governing, writer) for each in ledger.verifications]
        head = [say(phrases.VERIFICATION), say(phrases.REFERENCE), say(phrases.VALUE), ""]
        yield writer.table(Grid("", "wlll", head, rows))
        if any(each.is_proportion for each in ledger.verifications):
            yield writer.paragraph(say(phrases.NO_LOAD), "small")
    results = [ledger.values[name] for name in sheet.case.check.results if name in ledger.values]
    rows = [
        [
            say(each.symbol.meaning),
            say(_source(each)),
            writer.maths(lines.chain(lines.name(each), "==", lines.amount(each))),
        ]
        for each in results
    ]
    if rows:
        head = [say(phrases.MAIN_RESULTS), say(phrases.REFERENCE), say(phrases.VALUE)]
        yield writer.table(Grid("", "wll", head, rows))
    for each in ledger.flow:
        if isinstance(each, Summary):
            yield _side_by_side(each, writer)
    for warning in ledger.other_warnings:
        yield remark(warning, writer)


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


def inputs(sheet: Finished, writer: Writer) -> Iterator[str]:
    say = writer.say
    for note in sheet.case.table.notes:
        yield writer.paragraph(writer.text(note), "small")
    rows = [
        [say(_meaning(each)), _stated(each, writer), _origin(each, writer)]
        for each in sheet.ledger.inputs
        if "." not in each.name
    ]
    for each in sheet.ledger.applied.values():
        origin = writer.strong(say(phrases.ORIGINS["overridden"]))
        if isinstance(each, Result):
            origin += writer.text(", ") + say(phrases.INSTEAD_OF(amount=each.as_computed().amount))
        elif "." not in each.name:
            continue
        rows.append([say(each.symbol.meaning), stated(each, writer), origin])
    head = phrases.MEANING, phrases.VALUE, phrases.ORIGIN
    yield writer.table(Grid("", "wll", [say(each) for each in head], rows))
    for declared in sheet.case.check.inputs:
        if isinstance(declared, Parts):
            yield from _parts(declared, sheet, writer)


def _parts(declared: Parts, sheet: Finished, writer: Writer) -> Iterator[str]:
    """A row for each part, and a table for each kind of part, with its symbols explained."""
    own = [each for each in sheet.ledger.inputs if each.name.startswith(f"{declared.scope}_")]
    kinds: dict[tuple[str, ...], list[list[Input]]] = {}
    for _, grouped in groupby(own, lambda each: each.name.partition(".")[0]):
        part = list(grouped)
        keys = (str(part[0].value), *(each.name.partition(".")[2] for each in part))
        kinds.setdefault(keys, []).append(part)
    for parts in kinds.values():
        kind, *others = parts[0]
        assert isinstance(kind, Selected)
        symbols = [each.symbol for each in others if isinstance(each, Given)]
        labels = [writer.maths(writer.lines.symbol(symbol.label)) for symbol in symbols]
        words = [writer.say(each.meaning) for each in others if isinstance(each, Selected)]
        rows = [
            [writer.text(declared.index + part[0].name.partition(".")[0].rpartition("_")[2])]
            + [writer.say(each.wording) for each in part[1:] if isinstance(each, Selected)]
            + [_part_cell(each, writer) for each in part if isinstance(each, Given)]
            for part in parts
        ]
        caption = writer.say(declared.meaning) + writer.text(": ") + writer.say(kind.wording)
        caption += writer.text(" (") + writer.say(phrases.ORIGINS["given"]) + writer.text(")")
        yield writer.table(
            Grid(caption, "l" * (1 + len(words)) + "r" * len(labels), ["", *words, *labels], rows)
        )
        legend = (
            label + writer.text(" ") + writer.say(symbol.meaning)
            for label, symbol in zip(labels, symbols, strict=True)
        )
        yield writer.paragraph(writer.text("; ").join(legend), "small")


def _side_by_side(summary: Summary, writer: Writer) -> str:
    rows = [
        [writer.say(title), *(stated(each, writer, linked=True) if each else "" for each in values)]
        for title, values in summary.rows
    ]
    head = [writer.say(each) for each in (summary.title, *summary.columns)]
    return writer.table(Grid("", "w" + "l" * len(summary.columns), head, rows))


def _part_cell(given: Given, writer: Writer) -> str:
    shown = writer.anchored(given.name, cell(given, writer))
    if given.origin == "given":
        return shown
    return shown + writer.text(" (") + writer.say(phrases.ORIGINS[given.origin]) + writer.text(")")


def _verification(verification: Verification, governs: bool, writer: Writer) -> list[str]:
    state = writer.say(phrases.SATISFIED if verification.passes else phrases.NOT_SATISFIED)
    if governs:
        state += writer.text(", ") + writer.say(phrases.GOVERNS)
    title = verification.title
    return [
        writer.say(phrases.PROPORTION(title=title) if verification.is_proportion else title),
        writer.say(verification.step.citation.text),
        writer.maths(writer.lines.verification(verification)),
        writer.strong(state) if governs or not verification.passes else state,
    ]


def _source(value: Value) -> Text:
    if isinstance(value, Given):
        return phrases.ORIGINS[value.origin]
    assert isinstance(value, Result)
    if value.overridden:
        return phrases.ORIGINS["overridden"]
    return phrases.NUMERICAL if isinstance(value, Found) else value.citation.text


def _meaning(given: Input) -> Text:
    return given.symbol.meaning if isinstance(given, Given) else given.meaning


def _stated(given: Input, writer: Writer) -> str:
    if isinstance(given, Selected):
        return writer.say(given.wording)
    return writer.anchored(given.name, stated(given, writer))


def _origin(given: Input, writer: Writer) -> str:
    origin = writer.say(phrases.ORIGINS[given.origin])
    if isinstance(given, Given) and given.typed:
        printed = Lines(Plain(writer.language)).amount(given).markup
        if given.typed.replace("^2", "²").replace("^4", "⁴").replace("-", "−") != printed:
            origin = writer.say(phrases.AS_TYPED(typed=given.typed))
    if given.origin in ("to be confirmed", "overridden"):
        origin = writer.strong(origin)
    if given.citation:
        origin += writer.text(": ") + writer.say(given.citation.text)
    if not given.used:
        origin += writer.text(", ") + writer.strong(writer.say(phrases.UNUSED))
    return origin
