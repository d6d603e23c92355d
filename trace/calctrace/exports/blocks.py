"""Each kind of step as a block of the sheet."""

from calctrace.base.digits import USUAL_DIGITS, Numeral, rounded
from calctrace.base.text import Subscript, Text
from calctrace.exports import phrases
from calctrace.exports.writer import Calculation, Grid, Writer
from calctrace.maths.lines import digits_of
from calctrace.maths.printer import SUM, Piece, unbroken
from calctrace.sheets.steps import (
    Cell,
    Decision,
    Derived,
    Found,
    Listing,
    Reason,
    Remark,
    Result,
    Stated,
    Table,
    Value,
    Verification,
)

_NOTHING = Piece("", SUM, 0)
_WORD_AND_GAP = 10
# The width of a letter in a sentence, and the share of a line that leaves room for its caption.
_LETTER, _BESIDE_CAPTION = 0.85, 0.8


def result(step: Derived | Found, writer: Writer, number: str = "") -> str:
    """`number` is that by which other steps cite its formula."""
    block = _derivation(step, writer) if isinstance(step, Derived) else _finding(step, writer)
    return writer.calculation(block._replace(number=number))


def _derivation(step: Derived, writer: Writer) -> Calculation:
    lines, say, maths, text = writer.lines, writer.say, writer.maths, writer.text
    left, stages, bounds, winner = lines.derivation(step)
    pieces = [lines.chain(_NOTHING, "==", stage) for stage in stages]
    spare = writer.room - left.width - sum(piece.width for piece in pieces)
    if not bounds and spare >= 0:
        pieces = [lines.chain(*pieces)]
    elif pieces[2:] and left.width + pieces[-2].width + pieces[-1].width <= writer.room:
        pieces[-2:] = [lines.chain(*pieces[-2:])]
    rows, widths = [maths(piece) for piece in pieces], [left.width + each.width for each in pieces]
    if bounds:
        widths[0] += bounds.width + _WORD_AND_GAP
        rows[0] += text(",\u2003") + say(phrases.WITH) + text(" ") + maths(bounds)
    before, after = [], []
    if step.branch:
        condition, width = _true(step.branch, writer)
        condition = say(phrases.FOR) + text(" ") + condition
        if len(rows) == 1 and width + _WORD_AND_GAP <= spare:
            rows[0] += text("\u2003\u2003") + condition
            widths[0] += width + _WORD_AND_GAP
        else:
            before.append(condition)
            widths.append(width + _WORD_AND_GAP)
    if winner:
        governs, width = say(phrases.GOVERNING) + text(": ") + maths(winner), winner.width
        if widths[len(rows) - 1] + width + 2 * _WORD_AND_GAP <= writer.room:
            rows[-1] += text("\u2003\u2003") + governs
            widths[len(rows) - 1] += width + 2 * _WORD_AND_GAP
        else:
            after.append(governs)
            widths.append(width + _WORD_AND_GAP)
    block = _block(step, before, rows, after, writer)
    return block if step.overridden else block._replace(width=max(widths))


def _finding(step: Found, writer: Writer) -> Calculation:
    lines, say = writer.lines, writer.say
    row = writer.maths(
        lines.chain(_NOTHING, "==", lines.amount(step.as_computed(), lines.digits_for(step)))
    )
    method = writer.strong(say(phrases.NUMERICAL)) + writer.text(": ") + say(step.method)
    return _block(step, [], [row + writer.text("\u2003\u2003") + method], [], writer)


def _block(
    step: Result, before: list[str], rows: list[str], after: list[str], writer: Writer
) -> Calculation:
    lines, say = writer.lines, writer.say
    left = lines.name(step, linked=False)
    if step.overridden:
        replaced = writer.maths(lines.chain(left, "==", lines.amount(step)))
        after = [*after, writer.strong(say(phrases.OVERRIDDEN) + writer.text(": ")) + replaced]
    caption, reference = say(step.symbol.meaning), say(step.citation.text)
    if isinstance(step, Derived) and step.equation.case:
        caption += writer.text(": ") + say(step.equation.case)
    return Calculation(step.name, caption, reference, before, writer.maths(left), rows, after)


def decision(step: Decision, writer: Writer) -> str:
    condition = step.condition
    assert condition.title
    caption, reference = writer.say(condition.title), writer.say(condition.citation.text)
    (line, width), follows = _true(step, writer), step.consequence or phrases.CONDITION_MET
    after, length = [writer.say(follows)], len(follows.plain(writer.language)) * _LETTER
    if step.is_verification:
        after, caption = [writer.strong(after[0])], writer.strong(caption)
    if step.is_verification or width + length + _WORD_AND_GAP <= writer.room * _BESIDE_CAPTION:
        line, width = line + writer.text("\u2003") + after.pop(), width + length + 3
    block = Calculation("", caption, reference, [line], after=after, width=max(width, length))
    return writer.calculation(block)


def condition(entry: Stated, writer: Writer) -> str:
    lines, equation = writer.lines, entry.equation
    names = dict(zip(equation.variables, map(lines.symbol, entry.labels), strict=True))
    line = lines.chain(
        lines.walk(equation.right, names), "<=", lines.quantity(Numeral(entry.limit))
    )
    caption, reference = writer.say(entry.title), writer.say(equation.citation.text)
    return writer.calculation(Calculation("", caption, reference, [writer.maths(line)]))


def verification(step: Verification, writer: Writer) -> str:
    state = writer.say(phrases.SATISFIED if step.passes else phrases.NOT_SATISFIED)
    piece = writer.lines.verification(step)
    line = writer.maths(piece) + writer.text("\u2003") + writer.strong(state)
    caption = writer.say(phrases.VERIFICATION) + writer.text(": ") + writer.say(step.title)
    reference = writer.say(step.step.citation.text)
    width = piece.width + 2 * _WORD_AND_GAP
    return writer.calculation(
        Calculation(step.name, writer.strong(caption), reference, [line], width=width)
    )


def remark(entry: Remark, writer: Writer) -> str:
    words = writer.say(entry.text)
    if entry.citation:
        words += writer.text(" (") + writer.say(entry.citation.text) + writer.text(")")
    if not entry.is_warning:
        return writer.paragraph(words, "note")
    lead = writer.strong(writer.say(phrases.WARNING) + writer.text(": "))
    return writer.paragraph(lead + words, "warning")


def table(entry: Table, writer: Writer, unplaced: set[Value]) -> str:
    """Takes the steps that stand only here out of `unplaced`."""
    lines = writer.lines
    # A cell may hold a value that only stands in for its column's symbol.
    by_fit = sorted(
        (item for _, row in entry.rows for item in row.items()),
        key=lambda item: item[1].symbol.name == item[0],
    )
    labels = {name: each.symbol.label for name, each in by_fit}
    columns = [name for name in entry.columns if name in labels]
    only_here = [each for each in entry.values if isinstance(each, Derived) and each in unplaced]
    digits = max(map(digits_of, only_here), default=USUAL_DIGITS)

    def placed(value: Value, markup: str) -> str:
        if value not in unplaced:
            return markup
        unplaced.remove(value)
        return writer.anchored(value.name, markup)

    rows = [
        [writer.text(Subscript(index).said_in(writer.language))]
        + [
            placed(row[name], cell(row[name], writer, digits)) if name in row else ""
            for name in columns
        ]
        for index, row in entry.rows
    ]
    if entry.totals:
        sums = {name: placed(each, stated(each, writer)) for name, each in entry.totals.items()}
        rows.append([writer.text("Σ"), *(sums.get(name, "") for name in columns)])
    head = [
        writer.say(entry.row_title),
        *(writer.maths(lines.symbol(labels[name])) for name in columns),
    ]
    aligned = "l" + "r" * len(columns)
    return writer.table(Grid(writer.say(entry.title), aligned, head, rows, bool(entry.totals)))


def listing(entry: Listing, writer: Writer) -> str:
    def shown(each: Cell | Reason) -> str:
        if isinstance(each, Value):
            markup = stated(each, writer)
            return writer.anchored(each.name, markup) if entry.defines else markup
        if isinstance(each, tuple):
            condition, words = _true(each[0], writer)[0], each[1]
            return condition + writer.text(". ") + writer.say(words) if words else condition
        if isinstance(each, Text | str):
            return writer.say(each) if isinstance(each, Text) else writer.text(each)
        return writer.maths(writer.lines.quantity(rounded(each)))

    rows = [[shown(each) for each in row] for row in entry.rows]
    caption = writer.say(entry.title) if entry.title else ""
    return writer.table(
        Grid(caption, entry.columns, [writer.say(each) for each in entry.head], rows)
    )


def cell(value: Value, writer: Writer, digits: int = USUAL_DIGITS) -> str:
    return writer.maths(writer.lines.amount(value, digits))


def stated(value: Value, writer: Writer, linked: bool = False) -> str:
    lines = writer.lines
    line = lines.chain(lines.name(value, linked), "==", lines.found(value))
    return writer.maths(unbroken(line))


def _true(step: Decision, writer: Writer) -> tuple[str, float]:
    """The markup and its width."""
    in_symbols, in_numbers = writer.lines.decision(step)
    shown = writer.maths(in_symbols)
    if not in_numbers:
        return shown, in_symbols.width
    shown += writer.text(":\u2003") + writer.maths(in_numbers)
    return shown, in_symbols.width + in_numbers.width
