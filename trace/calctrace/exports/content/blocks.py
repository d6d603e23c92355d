"""Each kind of step as a block of the sheet."""

import math
from collections.abc import Sequence

from calctrace.base.citation import Citation
from calctrace.base.digits import USUAL_DIGITS, Numeral, rounded
from calctrace.base.text import Label, Subscript, Text
from calctrace.exports import phrases
from calctrace.exports.writer import Calculation, Grid, Writer
from calctrace.maths.lines import Lines, digits_of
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
_WORD_AND_GAP, _STATE = 7, 12
# The width of a letter in a sentence and in a caption.
_LETTER, _SMALL_LETTER = 0.85, 0.8
_LONG_WORD = 20
# A piece's width is the most that it may take, and this is the usual share of that.
_LIKELY = 0.91
# The share of a line that leaves room for a caption.
_BESIDE_CAPTION = 0.75


def result(
    step: Derived | Found, writer: Writer, number: str = "", verified: Verification | None = None
) -> str:
    """`number` is that by which other steps cite its formula. It may end in its verification."""
    if isinstance(step, Found):
        return writer.calculation(_finding(step, writer)._replace(number=number))
    styles = writer.lines.ways(step.equation) if writer.saves_room else [writer.lines]
    ways = [(_derivation(step, verified, each, writer), each) for each in styles]
    block = min(ways, key=lambda way: _height(way[0], way[1].stacks))[0]
    if verified:
        block = block._replace(caption=writer.anchored(verified.name, block.caption))
    return writer.calculation(block._replace(number=number))


def _height(block: Calculation, has_bars: bool) -> float:
    """In lines. Bars are read more easily, so they win unless slashes save a good deal."""
    rows = len(block.rows) * (1.7 if has_bars else 1) + len(block.before) + len(block.after)
    return max(rows, block.caption_lines) if block.caption_lines else rows + 1


def _captioned(
    block: Calculation, width: float, title: Text, citation: Citation, writer: Writer
) -> Calculation:
    """With its caption, which stands beside it if that takes no more height than above it."""
    words, cited = (
        len(title.plain(writer.language)),
        len(writer.cited(citation).plain(writer.language)),
    )
    spare = (writer.room - _LIKELY * width) / _SMALL_LETTER
    count = math.ceil((words + cited + 3) / max(spare, 1))
    height = len(block.before) + len(block.rows) + len(block.after)
    fits = spare >= max(cited, _LONG_WORD) and count <= height + 1
    return block._replace(
        caption=writer.say(title), reference=writer.cite(citation), caption_lines=count * 0.8 * fits
    )


def _derivation(
    step: Derived, verified: Verification | None, lines: Lines, writer: Writer
) -> Calculation:
    say, maths, text = writer.say, writer.maths, writer.text
    left, stages, bounds, winner = lines.derivation(step, verified)
    pieces = [lines.chain(_NOTHING, "==", stage) for stage in stages]
    spare = writer.room - left.width - sum(piece.width for piece in pieces)
    spare -= (bounds.width + _WORD_AND_GAP if bounds else 0) + _STATE * bool(verified)
    if spare >= 0:
        pieces = [lines.chain(*pieces)]
    room = writer.room - left.width - _STATE * bool(verified)
    while pieces[2:] and pieces[-2].width + pieces[-1].width <= room:
        pieces[-2:] = [lines.chain(*pieces[-2:])]
    rows, widths = [maths(piece) for piece in pieces], [left.width + each.width for each in pieces]
    if bounds:
        widths[0] += bounds.width + 2 * _WORD_AND_GAP
        rows[0] += text(",\u2003") + say(phrases.WITH) + text(" ") + maths(bounds)
    if verified:
        rows[-1] += _state(verified, writer)
        widths[-1] += _STATE
    before, after = [], []
    if step.branch:
        condition, width = _true(step.branch, writer, lines)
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
        elif not writer.saves_room:
            after.append(governs)
            widths.append(width + _WORD_AND_GAP)
    block = Calculation(step.name, "", "", before, maths(left), rows, after)
    if verified:
        return _verifying(block, max(widths), verified, writer)
    return _block(block, step, max(widths), writer)


def _finding(step: Found, writer: Writer) -> Calculation:
    lines, say = writer.lines, writer.say
    row = writer.maths(
        lines.chain(_NOTHING, "==", lines.amount(step.as_computed(), lines.digits_for(step)))
    )
    method = writer.strong(say(phrases.NUMERICAL)) + writer.text(": ") + say(step.method)
    rows = [row + writer.text("\u2003\u2003") + method]
    return _block(Calculation(step.name, "", "", rows=rows), step, writer.room, writer)


def _block(block: Calculation, step: Result, width: float, writer: Writer) -> Calculation:
    lines, title = writer.lines, step.symbol.meaning
    left = lines.name(step, linked=False)
    if step.overridden:
        replaced = writer.maths(lines.chain(left, "==", lines.amount(step)))
        lead = writer.strong(writer.say(phrases.OVERRIDDEN) + writer.text(": "))
        block, width = block._replace(after=[*block.after, lead + replaced]), writer.room
    if isinstance(step, Derived) and step.equation.case:
        title = phrases.NAMELY(first=title, second=step.equation.case)
    return _captioned(block._replace(left=writer.maths(left)), width, title, step.citation, writer)


def decision(step: Decision, writer: Writer) -> str:
    condition, follows = step.condition, step.consequence or phrases.CONDITION_MET
    assert condition.title
    line, width = _true(step, writer)
    after, length = [writer.say(follows)], len(follows.plain(writer.language)) * _LETTER
    if step.is_verification or width + length + _WORD_AND_GAP <= writer.room * _BESIDE_CAPTION:
        words, width = after.pop(), width + length + 3
        line += writer.text("\u2003") + (writer.strong(words) if step.is_verification else words)
    title, cited = condition.title, writer.cited(condition.citation)
    asked, reference = writer.say(title), writer.say(cited)
    words_width = len(title.plain(writer.language) + cited.plain(writer.language)) * _LETTER
    # The question comes before its answer, so it never stands beside the line.
    if (
        writer.saves_room
        and not (step.is_verification or after)
        and _LIKELY * width + words_width <= writer.room
    ):
        line = asked + writer.text("\u2003") + line
        return writer.calculation(Calculation("", "", reference, [line], caption_lines=1))
    caption = writer.strong(asked) if step.is_verification else asked
    return writer.calculation(Calculation("", caption, reference, [line], after=after))


def asked_again(step: Decision, writer: Writer) -> str:
    """For running text."""
    assert step.condition.title
    lines, follows = writer.lines.inline, step.consequence or phrases.CONDITION_MET
    sides = [writer.maths(each) for each in lines.decision(step) if each]
    asked = writer.say(step.condition.title) + writer.text(" ") + writer.text(": ").join(sides)
    return asked + writer.text(". ") + writer.say(follows)


def condition(entry: Stated, writer: Writer) -> str:
    lines, equation = writer.lines, entry.equation
    printed = {value.label: label for value, label in lines.labels.items()}
    labels = [printed.get(each, each) for each in entry.labels]
    names = dict(zip(equation.variables, map(lines.symbol, labels), strict=True))
    line = lines.chain(
        lines.walk(equation.right, names), "<=", lines.quantity(Numeral(entry.limit))
    )
    caption, reference = writer.say(entry.title), writer.cite(equation.citation)
    return writer.calculation(Calculation("", caption, reference, [writer.maths(line)]))


def verification(step: Verification, writer: Writer) -> str:
    piece = writer.lines.verification(step)
    block = Calculation(step.name, "", "", [writer.maths(piece) + _state(step, writer)])
    return writer.calculation(_verifying(block, piece.width + _STATE, step, writer))


def _verifying(block: Calculation, width: float, step: Verification, writer: Writer) -> Calculation:
    title = phrases.NAMELY(first=phrases.VERIFICATION, second=step.title)
    block = _captioned(block, width, title, step.step.citation, writer)
    return block._replace(caption=writer.strong(block.caption))


def _state(step: Verification, writer: Writer) -> str:
    state = writer.say(phrases.SATISFIED if step.passes else phrases.NOT_SATISFIED)
    return writer.text("\u2003") + writer.strong(state)


def remark(entry: Remark, writer: Writer) -> str:
    words = writer.say(entry.text, as_recorded=entry.is_warning)
    if entry.citation:
        words += writer.text(" (") + writer.cite(entry.citation) + writer.text(")")
    if not entry.is_warning:
        return writer.paragraph(words, "note")
    lead = writer.strong(writer.say(phrases.WARNING) + writer.text(": "))
    return writer.paragraph(lead + words, "warning")


def column_label(name: str, cells: Sequence[Value]) -> Label:
    """A cell may hold a value that only stands in for its column's symbol."""
    fitting = [each for each in cells if each.symbol.name == name] or cells
    labels = {each.symbol.label for each in fitting}
    return fitting[0].symbol.label if fitting is not cells or len(labels) == 1 else Label.of(name)


def table(entry: Table, writer: Writer, unplaced: set[Value]) -> str:
    """Takes the steps that stand only here out of `unplaced`."""
    lines = writer.lines
    labels = {
        name: column_label(name, cells)
        for name in entry.columns
        if (cells := [row[name] for _, row in entry.rows if name in row])
    }
    columns = [name for name in entry.columns if name in labels]
    only_here = [each for each in entry.values if isinstance(each, Derived) and each in unplaced]
    digits = max(map(digits_of, only_here), default=USUAL_DIGITS)

    def placed(value: Value, markup: str) -> str:
        if value not in unplaced:
            return markup if value in entry.totals.values() else writer.linked(value.name, markup)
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

    def stressed(each: Cell | Reason) -> str:
        return writer.strong(shown(each)) if isinstance(each, Text | str) else shown(each)

    rows = [
        [*map(stressed if place in entry.stressed else shown, row)]
        for place, row in enumerate(entry.rows)
    ]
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


def _true(step: Decision, writer: Writer, lines: Lines | None = None) -> tuple[str, float]:
    """The markup and its width."""
    in_symbols, in_numbers = (lines or writer.lines).decision(step)
    shown = writer.maths(in_symbols)
    if not in_numbers:
        return shown, in_symbols.width
    shown += writer.text(":\u2003") + writer.maths(in_numbers)
    return shown, in_symbols.width + in_numbers.width
