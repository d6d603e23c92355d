"""The sheet as GitHub's Markdown, with its figures as SVG files beside it."""

import math
import re
from collections.abc import Callable, Sequence
from html import escape

from calctrace.base.text import Label, Language
from calctrace.exports.anchors import Anchors, resolved, unable_to_mark
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Export, Grid, Head, Style, Writer
from calctrace.maths.latex import Latex
from calctrace.maths.printer import Piece, unbreakable_runs

_ALIGNED = {"l": ":--", "w": ":--", "r": "--:"}
_BAR_STEPS = 10
_TO_SIGN = r"\_" * 30


def to_markdown(sheet: Finished, stem: str) -> Export:
    writer = MarkdownWriter(sheet.case.language, stem)
    text = "\n\n".join([*compose(sheet, writer), "---", writer.text(sheet.stamp)])
    text = resolved(text, '<a name="at-{}"></a>'.format, '<a href="#at-{}">{}</a>'.format)
    return Export(re.sub(r" +\n", "\n", text) + "\n", writer.beside)


class MarkdownWriter(Writer):
    def __init__(self, language: Language, stem: str) -> None:
        super().__init__(Latex(language))
        self._stem, self._anchors = stem, Anchors()

    def in_sentence(self, label: Label) -> str:
        """It is no maths, which GitHub finds only after a space."""
        return _symbol(label)

    def text(self, words: str) -> str:
        escaped = re.sub(r"[\\`*_\[\]<>|#~&!@]|:(?=\S)|(?<=www)\.", r"\\\g<0>", words)
        return unable_to_mark(escaped).replace("$", "<span>$</span>")

    def strong(self, markup: str) -> str:
        return f"<b>{markup}</b>" if markup else ""

    def minor(self, markup: str) -> str:
        return f"<sub>{markup}</sub>" if markup else ""

    def line_number(self, number: str) -> str:
        return self.strong(self.text(f"[{number}]"))

    def anchored(self, name: str, markup: str) -> str:
        return self._anchors.place(self.scoped(name)) + markup

    def linked(self, name: str, markup: str) -> str:
        """GitHub sets no maths within a link."""
        return markup if "$`" in markup else self._anchors.link(self.scoped(name), markup)

    def bar(self, utilisation: float) -> str:
        filled = math.floor(min(max(utilisation, 0), 1) * _BAR_STEPS)
        return "█" * filled + "░" * (_BAR_STEPS - filled)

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
        rows = [each for each in head.fields if each[1]]
        rows += ((name, _TO_SIGN) for name in head.signatures)
        fields = self.table(Grid("", "ll", ["", ""], rows))
        return "\n\n".join([*above, f"# {head.title}", fields])

    def heading(self, level: int, number: str, title: str) -> str:
        lead = number and self.anchored(f"§{number}", f"{number} ")
        return f"{'#' * min(level + 1, 6)} {lead}{title}"

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        lines = (
            f"{number}. " * number.isdigit()
            + f"- {number} " * number.isalpha()
            + self.linked(f"§{number}", words)
            for number, words in headings
        )
        return "\n".join([self.strong(title), "", *lines])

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
        caption = self.anchored(block.anchor, number + block.caption)
        return "<br>\n".join([f"{caption} — <i>{block.reference}</i>", *lines])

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
