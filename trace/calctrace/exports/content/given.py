"""The inputs of a sheet, each with its origin."""

from collections.abc import Iterator, Mapping
from itertools import groupby, zip_longest

from calctrace.base.symbols import Symbol
from calctrace.base.text import Subscript, Text
from calctrace.exports import phrases
from calctrace.exports.content.blocks import cell, stated
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Grid, Writer
from calctrace.maths.lines import Lines
from calctrace.maths.plain import Plain
from calctrace.sheets.check import Named, Parts, Series
from calctrace.sheets.steps import Given, Input, Result, Selected

_FEW_COLUMNS = 14


def inputs(sheet: Finished, writer: Writer) -> Iterator[str]:
    say = writer.say
    for note in sheet.case.table.notes:
        yield writer.paragraph(writer.text(note), "small")
    simple, rows = list[list[str]](), list[list[str]]()
    for given in (each for each in sheet.ledger.inputs if "." not in each.name):
        *cells, origin = say(_meaning(given)), _stated(given, sheet, writer), _origin(given, writer)
        if origin == say(phrases.ORIGINS["given"]):
            simple.append(cells)
        else:
            rows.append([*cells, origin])
    if simple:
        half, pair = -(-len(simple) // 2), [say(phrases.GIVEN), say(phrases.VALUE)]
        both = zip_longest(simple[:half], simple[half:], fillvalue=["", ""])
        yield writer.table(Grid("", "wlwl", pair * 2, [left + right for left, right in both]))
    for each in sheet.ledger.applied.values():
        origin = writer.strong(say(phrases.ORIGINS["overridden"]))
        if isinstance(each, Result):
            origin += writer.text(", ") + say(phrases.INSTEAD_OF(amount=each.as_computed().amount))
        elif "." not in each.name:
            continue
        rows.append([say(each.symbol.meaning), stated(each, writer), origin])
    head = phrases.MEANING, phrases.VALUE, phrases.ORIGIN
    if rows:
        yield writer.table(Grid("", "wll", [say(each) for each in head], rows))
    lists = [each for each in sheet.case.check.inputs if isinstance(each, Parts)]
    symbols: dict[Symbol, None] = {}
    grids = [grid for each in lists for grid in _parts(each, sheet, writer, symbols)]
    for row in _side_by_side(grids, writer):
        yield from writer.abreast(row) if row[1:] else map(writer.table, row)
    legend = [
        writer.maths(writer.lines.symbol(each.label)) + writer.text(" ") + say(each.meaning)
        for each in symbols
    ]
    if legend:
        yield writer.paragraph(writer.text("; ").join(dict.fromkeys(legend)), "small")


def _side_by_side(grids: list[Grid], writer: Writer) -> list[list[Grid]]:
    def width(grid: Grid) -> int:
        """In columns. An origin beside a value takes as much as two."""
        return len(grid.columns) + 2 * sum(writer.text(" (") in each for each in grid.rows[0])

    rows: list[list[Grid]] = []
    for grid in grids:
        if not rows or sum(map(width, (*rows[-1], grid))) > _FEW_COLUMNS:
            rows.append([])
        rows[-1].append(grid)
    return rows


def _parts(
    declared: Parts, sheet: Finished, writer: Writer, used: dict[Symbol, None]
) -> Iterator[Grid]:
    """A row for each entry, and a table for each kind of part. Its symbols are added to `used`."""
    numbers = dict(declared.names(number) for number in range(1, declared.most + 1))
    kinds: dict[tuple[str, ...], list[list[Input]]] = {}
    repeated, copies = sheet.ledger.repeated, dict[str, list[str]]()
    for name, terms in repeated.items():
        copies.setdefault(next(iter(terms)), []).append(name)
    entered = (each for each in sheet.ledger.inputs if each.name not in repeated)
    for scope, grouped in groupby(entered, lambda each: each.name.rpartition(".")[0]):
        if scope in numbers:
            part = list(grouped)
            kind = str(part[0].value) if declared.kind else ""
            keys = (kind, *(each.name.partition(".")[2] for each in part))
            kinds.setdefault(() if declared.is_sequence else keys, []).append(part)
    start = bool(declared.kind) and not declared.is_sequence
    for parts in kinds.values():
        first = parts[0][0]
        cells = [{each.name.partition(".")[2]: each for each in part[start:]} for part in parts]
        heads = {key: each for row in cells for key, each in row.items()}
        words = {key: each.meaning for key, each in heads.items() if isinstance(each, Selected)}
        symbols = {key: each.symbol for key, each in heads.items() if isinstance(each, Given)}
        head = [*map(writer.say, words.values())]
        head += (writer.maths(writer.lines.symbol(each.label)) for each in symbols.values())
        rows = [
            [_row_name([part[0].name, *copies.get(part[0].name, [])[-1:]], numbers, writer)]
            + [
                _part_cell(row[key], copies, writer) if key in row else ""
                for key in (*words, *symbols)
            ]
            for part, row in zip(parts, cells, strict=True)
        ]
        caption = writer.say(declared.meaning)
        if start and isinstance(first, Selected):
            caption += writer.text(": ") + writer.say(first.wording)
        caption += writer.text(" (") + writer.say(phrases.ORIGINS["given"]) + writer.text(")")
        yield Grid(caption, "l" * (1 + len(words)) + "r" * len(symbols), ["", *head], rows)
        used |= dict.fromkeys(symbols.values())


def _row_name(inputs: list[str], numbers: Mapping[str, str], writer: Writer) -> str:
    """From an input of its first part, and of its last if that is another."""
    names = (Subscript(numbers[each.partition(".")[0]]).said_in(writer.language) for each in inputs)
    return writer.text("\u00a0…\u00a0".join(names))


def _part_cell(given: Input, copies: Mapping[str, list[str]], writer: Writer) -> str:
    if isinstance(given, Selected):
        return writer.say(given.wording)
    shown = writer.anchored(given.name, cell(given, writer))
    shown += "".join(writer.anchored(name, "") for name in copies.get(given.name, ()))
    if given.origin == "given":
        return shown
    return shown + writer.text(" (") + writer.say(phrases.ORIGINS[given.origin]) + writer.text(")")


def _meaning(given: Input) -> Text:
    return given.symbol.meaning if isinstance(given, Given) else given.meaning


def _stated(given: Input, sheet: Finished, writer: Writer) -> str:
    if not isinstance(given, Selected):
        return writer.anchored(given.name, stated(given, writer))
    field = next((each for each in sheet.case.check.inputs if each.key == given.name), None)
    if isinstance(field, Series) and field.scope:
        entries = _under(f"{field.scope}_", sheet)
        return writer.text("; ").join(writer.anchored(it.name, cell(it, writer)) for it in entries)
    # The check itself sets out what its named tables hold.
    held = _under(f"{field.key}.", sheet) if isinstance(field, Named) else []
    return writer.say(given.wording) + "".join(writer.anchored(each.name, "") for each in held)


def _under(prefix: str, sheet: Finished) -> list[Given]:
    inputs = (each for each in sheet.ledger.inputs if isinstance(each, Given))
    return [each for each in inputs if each.name.startswith(prefix) and "." in each.name]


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
