"""The sheet as GitHub's Markdown, with its figures as SVG files beside it."""

import re
from collections.abc import Callable, Sequence
from html import escape

from calctrace.base.text import Label, Language
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Export, Grid, Head, Style, Writer
from calctrace.maths.latex import Latex
from calctrace.maths.printer import Piece, unbreakable_runs

_ALIGNED = {"l": ":--", "w": ":--", "r": "--:"}


def to_markdown(sheet: Finished, stem: str) -> Export:
    writer = MarkdownWriter(sheet.case.language, stem)
    text = "\n\n".join([*compose(sheet, writer), "---", writer.text(sheet.stamp)])
    return Export(re.sub(r" +\n", "\n", text) + "\n", writer.beside)


class MarkdownWriter(Writer):
    def __init__(self, language: Language, stem: str) -> None:
        super().__init__(Latex(language))
        self._stem = stem

    def in_sentence(self, label: Label) -> str:
        """It is no maths, which GitHub finds only after a space."""
        return _symbol(label)

    def text(self, words: str) -> str:
        escaped = re.sub(r"[\\`*_\[\]<>|#~&!@]|:(?=\S)|(?<=www)\.", r"\\\g<0>", words)
        return escaped.replace("$", "<span>$</span>")

    def strong(self, markup: str) -> str:
        return f"<b>{markup}</b>" if markup else ""

    def maths(self, piece: Piece) -> str:
        runs = unbreakable_runs(piece, self.room)
        return (
            "".join(f" $`{each.strip()}`$ " for each in runs)
            .replace("<", r"\lt ")
            .replace(">", r"\gt ")
        )

    def stacked(self, lines: Sequence[str]) -> str:
        return "<br>".join(each.strip() for each in lines)

    def title_block(self, head: Head) -> str:
        above = [self.strong(head.office)] * bool(head.office)
        if head.logo:
            self.beside[name := f"{self._stem}-logo.png"] = head.logo.picture.png
            above.insert(0, f'<img src="{name}" alt="" width="{head.logo.width * 4:.0f}">')
        fields = self.table(Grid("", "ll", ["", ""], [each for each in head.fields if each[1]]))
        return "\n\n".join([*above, f"# {head.title}", fields])

    def heading(self, level: int, number: str, title: str) -> str:
        return f"{'#' * min(level + 1, 6)} {number and number + ' '}{title}"

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        return "\n".join(
            [self.strong(title), "", *(f"{number}. {words}" for number, words in headings)]
        )

    def paragraph(self, markup: str, style: Style) -> str:
        if style == "small":
            return f"<sub>{markup}</sub>"
        return "> " * (style in ("verdict", "warning")) + markup.strip()

    def calculation(self, block: Calculation) -> str:
        rows = [
            (block.left if not place else "&emsp;") + row for place, row in enumerate(block.rows)
        ]
        lines = (f"&emsp;{each}" for each in (*block.before, *rows, *block.after))
        number = block.number and f"{self.line_number(block.number)} "
        return "<br>\n".join([f"{number}{block.caption} — <i>{block.reference}</i>", *lines])

    def table(self, grid: Grid) -> str:
        rows = grid.head, [_ALIGNED[kind] for kind in grid.columns], *grid.rows
        lines = ("| " + " | ".join(cell.strip() for cell in cells) + " |" for cells in rows)
        return "\n".join([*[grid.caption, ""] * bool(grid.caption), *lines])

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        name = f"{self._stem}-figure-{sum(each.endswith('.svg') for each in self.beside) + 1}.svg"
        # Black lines need their own white on a dark page.
        self.beside[name] = draw(self.language).replace(
            "<svg ", '<svg style="background: #fff" ', 1
        )
        return f"![]({name})\n\n<sub>{caption}</sub>"


def _symbol(label: Label) -> str:
    letter = escape(label.letter).replace("*", r"\*")
    return f"<i>{letter}</i>" + (f"<sub>{escape(label.subscript)}</sub>" if label.subscript else "")
