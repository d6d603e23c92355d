"""The sheet for a terminal."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import zip_longest

from calctrace.base.text import Language
from calctrace.exports import phrases
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.maths.notation import BREAK
from calctrace.maths.plain import Plain
from calctrace.maths.printer import Piece

WIDTH = 100
_BAR = 10
# Holds a number to its unit while lines are wrapped.
_GLUE = "\x1e"


def to_text(sheet: Finished) -> str:
    text = "\n\n".join(compose(sheet, TextWriter(sheet.case.language)))
    return finish(text) + "\n"


def finish(text: str) -> str:
    plain = text.replace(BREAK, "").replace(_GLUE, " ").replace("\u2003", "  ")
    return "\n".join(line.rstrip() for line in plain.split("\n"))


class TextWriter(Writer):
    room, table_gain = 88.0, 1.05

    def __init__(self, language: Language) -> None:
        super().__init__(Plain(language))

    def text(self, words: str) -> str:
        return words

    def strong(self, markup: str) -> str:
        return markup

    def maths(self, piece: Piece) -> str:
        return piece.markup.replace(" ", _GLUE)

    def bar(self, utilisation: float) -> str:
        filled = min(_BAR, round(utilisation * _BAR))
        return "[" + "#" * filled + "." * (_BAR - filled) + "]"

    def stacked(self, lines: Sequence[str]) -> str:
        return "\n".join(lines)

    def title_block(self, head: Head) -> str:
        tab = max(len(name) for name, _ in head.fields) + 2
        rows = [f"{name + ':':{tab}}{_wrapped(value, tab)}" for name, value in head.fields if value]
        titles = [_wrapped(each) for each in (head.office, head.title) if each]
        return "\n".join(["=" * WIDTH, *titles, "=" * WIDTH, *rows])

    def heading(self, level: int, number: str, title: str) -> str:
        line = f"{number}  {title}".lstrip()
        return f"\n{line}\n{'=' * WIDTH}" if level == 1 else f"{line}\n{'-' * _width(line)}"

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        return "\n".join([title, *(f"{number:>4}  {words}" for number, words in headings)])

    def paragraph(self, markup: str, style: Style) -> str:
        lead = {"verdict": ">>> ", "warning": "! "}.get(style, "")
        return lead + _wrapped(markup, len(lead))

    def calculation(self, block: Calculation) -> str:
        if block.number:
            block = block._replace(caption=f"{self.line_number(block.number)} {block.caption}")
        gap = WIDTH - _width(block.caption) - _width(block.reference)
        if gap >= 2:
            lines = [block.caption + " " * gap + block.reference]
        else:
            lines = [_wrapped(block.caption), block.reference.rjust(WIDTH)]
        lines += ["  " + _wrapped(each, 6) for each in block.before]
        indent = 2 + _width(block.left)
        for place, row in enumerate(block.rows):
            lead = " " * indent if place else "  " + block.left
            lines.append(lead + _wrapped(row, indent + 2))
        lines += ["  " + _wrapped(each, 2) for each in block.after]
        return "\n".join(lines)

    def table(self, grid: Grid) -> str:
        rows = [grid.head, *grid.rows]
        columns = ("\n".join(each).split("\n") for each in zip(*rows, strict=True))
        widths = [max(map(_width, each)) for each in columns]
        while sum(widths) + 2 * len(widths) > WIDTH + 2:
            prose = [place for place, kind in enumerate(grid.columns) if kind != "r"]
            widest = max(prose, key=widths.__getitem__)
            if widths[widest] <= 24:
                break
            widths[widest] -= 1
        lines = [grid.caption] if grid.caption else []
        rule = "  ".join("-" * width for width in widths)
        for place, row in enumerate(rows):
            if place == 1 or (grid.has_totals and place == len(rows) - 1):
                lines.append(rule)
            cells = [_lines(cell, width) for cell, width in zip(row, widths, strict=True)]
            for line in zip_longest(*cells, fillvalue=""):
                lines.append("  ".join(map(_padded, line, widths, grid.columns)))
        return "\n".join(lines)

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        return _wrapped(f"[{caption} ({self.say(phrases.FIGURE_ELSEWHERE)})]")


def _width(text: str) -> int:
    unbroken = text.replace(BREAK, "")
    if unbroken.isascii():
        return len(unbroken)
    return (
        len(unbroken)
        + unbroken.count("\u2003")
        - sum(map(bool, map(unicodedata.combining, unbroken)))
    )


def _padded(text: str, width: int, kind: str) -> str:
    gap = " " * (width - _width(text))
    return gap + text if kind == "r" else text + gap


def _lines(text: str, width: int) -> list[str]:
    if "\n" in text:
        return [line for each in text.split("\n") for line in _lines(each, width)]
    if _width(text) <= width:
        return [text]
    lines = [""]
    for word in re.split(f"(?<=[ \u2003])|{BREAK}", text):
        if lines[-1] and _width(lines[-1]) + _width(word.rstrip()) > width:
            lines[-1] = lines[-1].rstrip(" \u2003")
            lines.append("")
        lines[-1] += word
    return lines


def _wrapped(text: str, indent: int = 0) -> str:
    return ("\n" + " " * indent).join(_lines(text, WIDTH - indent))
