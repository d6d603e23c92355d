"""Equations as the standard states them, with their symbols and without numbers."""

from collections.abc import Sequence

from calctrace.base.text import Language
from calctrace.equations.equation import Condition, Statement, symbols_in
from calctrace.equations.lookup import Stated
from calctrace.equations.source import place_of
from calctrace.exports import phrases
from calctrace.exports.html import HtmlWriter, fragment
from calctrace.exports.text import TextWriter, finish
from calctrace.exports.writer import Calculation, Grid, Writer
from calctrace.maths.printer import Leaves


def as_text(statements: Sequence[Stated], language: Language) -> str:
    return finish("\n\n".join(_blocks(statements, TextWriter(language)))) + "\n"


def places(statements: Sequence[Stated]) -> str:
    """Where each is written, as an editor opens it."""
    found = ((each, place) for each in statements if (place := place_of(each)))
    return "".join(f"{file}:{line}: {each.name}\n" for each, (file, line) in found)


def as_html(statements: Sequence[Stated]) -> str:
    return fragment(_blocks(statements, HtmlWriter("en")), "en")


def _blocks(statements: Sequence[Stated], writer: Writer) -> list[str]:
    symbols = {symbol: None for each in statements for symbol in symbols_in(each).values()}
    rows = [
        [
            writer.maths(writer.lines.symbol(each.label)),
            writer.text(each.name),
            each.unit.pretty or "–",
            writer.say(each.meaning),
        ]
        for each in symbols
    ]
    head = ["Symbol", "Name", writer.say(phrases.UNIT), writer.say(phrases.MEANING)]
    return [
        *(_block(each, writer) for each in statements),
        writer.table(Grid("", "lllw", head, rows)),
    ]


def _block(stated: Stated, writer: Writer) -> str:
    lines, say, maths = writer.lines, writer.say, writer.maths

    def names(statement: Statement) -> Leaves:
        return {
            each: lines.symbol(statement.symbols[each.name].label.indexed("i" if each.part else ""))
            for each in statement.variables
        }

    reference = say(stated.citation.text)
    if isinstance(stated, Condition):
        line = maths(lines.condition(stated, names(stated)))
        return writer.calculation(
            Calculation("", say(stated.title or phrases.FOR), reference, [line])
        )
    left = lines.symbol(stated.result.label)
    line = maths(lines.chain(left, "==", lines.walk(stated.right, names(stated))))
    if bounds := lines.bounds(stated, left, names(stated)):
        line += writer.text(",\u2003") + f"{say(phrases.WITH)} {maths(bounds)}"
    if stated.when:
        line += writer.text(",\u2003") + say(phrases.FOR) + " "
        line += maths(lines.condition(stated.when, names(stated.when)))
    caption = say(stated.result.meaning) + (f": {say(stated.case)}" if stated.case else "")
    return writer.calculation(Calculation("", caption, reference, [line]))
