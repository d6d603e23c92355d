"""The sheet as a LaTeX document. Only a logo needs a file beside it."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from importlib.resources import files

from calctrace.base.text import Label, Language
from calctrace.drawing.tikz import to_tikz
from calctrace.exports import phrases
from calctrace.exports.anchors import Anchors, resolved, unable_to_mark, unmarked
from calctrace.exports.columns import Extent, extent_of, fitted
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Export, Grid, Head, Style, Writer
from calctrace.maths.latex import SYMBOLS, Latex
from calctrace.maths.printer import Piece, unbreakable_runs

_COMMANDS = {
    **{char: f"\\{char}" for char in "#$%&_{}"},
    **{char: f"{{{char}}}" for char in "-[]*,!?"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}"},
    **{"'": r"\textquotesingle{}", "`": r"\textasciigrave{}", "\u00a0": "~", "\u2003": r"\quad{}"},
    "\u2002": r"\enskip{}",
    **{char: rf"\ensuremath{{{command}}}" for char, command in SYMBOLS.items()},
}
_PUNCTUATION = "–—‘’‚“”„…€§°«»µ"
# Letters that the T1 encoding cannot build.
_MISSING_LETTERS = "ĦħĸĿŀŉŦŧſ"
# In mm: a line, the em of a table's type, and the gap between two of its columns.
_WIDTH, _EM, _GAP = 170, 8 * 0.3515, 2.8
# A table of up to so many rows stays on one page.
_FEW_ROWS = 10
_NEW_LINE = r"\newline "
_TOKEN = re.compile(r"\\usage\{.*?\}|\\[A-Za-z]+ ?|\\.|.")
# Latin Modern in 8 points is that much wider than the Times that `columns` knows.
_WIDER = 1.14
_SIZES = {"_": 0.78, "^": 0.78, r"\minor": 0.92, r"\textbf": 1.15}
_AS_WIDE_AS = {
    **{command: "n" for command in SYMBOLS.values() if command.startswith("\\")},
    **dict.fromkeys(("=", "<", ">", "+", r"\le", r"\ge", r"\ne", r"\to"), "M."),
    **{r"\cdot": "n.", r"\,": ".", "\\ ": ".", "~": ".", "$": "", r"\allowbreak": " "},
    **{r"\quad": "M", r"\sqrt": "M", r"\pageof": "n"},
}


def to_latex(sheet: Finished, stem: str) -> Export:
    writer = LatexWriter(sheet.case.language, stem)
    page = rf"{writer.say(phrases.PAGE)} \thepage\ {writer.say(phrases.PAGE_OF)} \pageref{{last}}"
    body = resolved("\n\n".join(compose(sheet, writer)), _place, _link)
    source = writer.usual_source and writer.say(phrases.USUAL_SOURCE(source=writer.usual_source))
    longest = 60 if source else 90
    title = sheet.title[:longest] + "…" * (len(sheet.title) > longest)
    lines = [
        (files("calctrace.exports") / "assets" / "sheet.tex").read_text("utf-8"),
        rf"\fancyhead[L]{{\footnotesize {writer.text(title)}}}",
        rf"\fancyhead[R]{{\footnotesize {source}}}",
        rf"\fancyfoot[L]{{\footnotesize {writer.text(sheet.stamp)}}}",
        rf"\fancyfoot[R]{{\footnotesize {page}}}",
        r"\begin{document}",
        body,
        "\\end{document}\n",
    ]
    return Export("\n\n".join(lines), writer.beside)


class LatexWriter(Writer):
    room, table_gain = 80.0, 1.4
    has_pages = True

    def __init__(self, language: Language, stem: str) -> None:
        super().__init__(Latex(language))
        self._stem, self._anchors = stem, Anchors()

    def text(self, words: str) -> str:
        return "".join(map(_character, unable_to_mark(words)))

    def strong(self, markup: str) -> str:
        return rf"\textbf{{{markup}}}"

    def minor(self, markup: str) -> str:
        return rf"\minor{{{markup}}}"

    def line_number(self, number: str) -> str:
        return rf"\formula{{{number}}}"

    def anchored(self, name: str, markup: str) -> str:
        return self._anchors.place(self.scoped(name)) + markup

    def linked(self, name: str, markup: str) -> str:
        return self._anchors.link(self.scoped(name), markup)

    def place_of(self, name: str, section: str) -> str:
        return self.linked(name, rf"\pageof{{{self._anchors.number(self.scoped(name))}}}")

    def bar(self, utilisation: float) -> str:
        return rf"\usage{{{min(max(utilisation, 0), 1):.3f}}}"

    def maths(self, piece: Piece) -> str:
        return r"\allowbreak".join(rf"\mbox{{${each}$}}" for each in unbreakable_runs(piece))

    def stacked(self, lines: Sequence[str]) -> str:
        return _NEW_LINE.join(lines)

    def title_block(self, head: Head) -> str:
        logo = ""
        if head.logo:
            self.beside[name := f"{self._stem}-logo.png"] = head.logo.picture.png
            image = rf"\includegraphics[width={head.logo.width:.1f}mm]{{{name}}}"
            logo = r"\hfill\rule{0pt}{15.5mm}" + image
        cells = [rf"{{\scriptsize {name}}}\newline {value}\strut" for name, value in head.fields]
        cells += (rf"{{\scriptsize {name}}}\tosign" for name in head.signatures)
        rows = [
            " & ".join([*cells, "", ""][start : start + 3]) for start in range(0, len(cells), 3)
        ]
        titles = [rf"\textbf{{{head.office}}}{logo}"] * bool(head.office or logo) + [
            rf"\rule{{0pt}}{{16pt}}\Large\textbf{{{head.title}}}"
        ]
        wide = [rf"\multicolumn{{3}}{{|p{{{_WIDTH - 2.5}mm}}|}}{{{each}}}" for each in titles]
        body = "".join(f"{row} \\\\ \\hline\n" for row in (*wide, *rows))
        return f"\\begin{{tabular}}{{|*{{3}}{{L{{54.4mm}}}}|}}\\hline\n{body}\\end{{tabular}}"

    def heading(self, level: int, number: str, title: str) -> str:
        lead = number and self.anchored(f"§{number}", rf"{number}\quad ")
        is_chapter = level == 1 + bool(self.lines.scope)
        return rf"\{'chapterof' if is_chapter else 'partof'}{{{lead}{title}}}"

    def part_heading(self, letter: str, title: str) -> str:
        return r"\clearpage" + self.heading(1, letter, title)

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        lines = (
            rf"\entry{{{number}}}{{{self.linked(f'§{number}', words)}}}"
            f"{{{self.place_of(f'§{number}', number)}}}"
            for number, words in headings
        )
        return "\n".join([rf"\contentsof{{{title}}}{{%", *lines, "}"])

    def paragraph(self, markup: str, style: Style) -> str:
        if style == "verdict":
            return rf"\verdictbox{{{markup}}}"
        if style == "warning":
            return rf"\warningbox{{{markup}}}"
        return rf"{{\small {markup}\par}}" if style == "small" else markup

    def calculation(self, block: Calculation) -> str:
        leads = [block.left, *[rf"\hphantom{{{block.left}}}"] * len(block.rows)]
        rows = [
            *(("", each) for each in block.before),
            *zip(leads, block.rows, strict=False),
            *(("", each) for each in block.after),
        ]
        number = self.anchored(block.anchor, block.number and self.line_number(block.number))
        words = f"{{{number}}}{{{block.caption}}}{{{block.reference}}}"
        if len(rows) == 1:
            return rf"\shortstep{words}{{{rows[0][0]}}}{{{rows[0][1]}}}"
        return f"\\step{words}\n" + "\\nopagebreak\n".join(
            rf"\row{{{lead}}}{{{row}}}" for lead, row in rows
        )

    def table(self, grid: Grid) -> str:
        """A column that need not wrap is left to TeX, which knows its width exactly."""
        lines = [
            [_NEW_LINE.join(map(self.strong, each.split(_NEW_LINE))) for each in grid.head],
            *grid.rows,
        ]
        extents = ([_extent(each) for each in cells] for cells in lines)
        widths, wraps, scale = fitted(grid.columns, extents, _WIDTH / _EM, _GAP / _EM)
        columns = [
            f"L{{{width * _EM - _GAP * scale:.1f}mm}}" if kind == "w" or wrapped else kind
            for kind, width, wrapped in zip(grid.columns, widths, wraps, strict=True)
        ]
        head, *rows = (" & ".join(map(_cell, cells, columns)) + r" \\" for cells in lines)
        if grid.has_totals:
            rows.insert(-1, r"\hline")
        # The smaller sizes of TeX's fonts have wider letters.
        size, kinds, body = rf"\tablesize{{{scale**1.5:.2f}}}", "".join(columns), "\n".join(rows)
        caption = grid.caption and rf"{{\small {grid.caption}\par\nopagebreak}}"
        if len(grid.rows) <= _FEW_ROWS:
            table = f"\\begin{{tabular}}{{{kinds}}}\n{head} \\hline\n{body}\n\\end{{tabular}}"
            return rf"\together{{{caption}{size}{table}}}"
        table = (
            f"\\begin{{longtable}}{{{kinds}}}\n{head} \\hline\\endhead\n{body}\n\\end{{longtable}}"
        )
        return rf"\needroom{{6}}{caption}{{{size}{table}}}"

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        def say(run: str | Label) -> str:
            return self.maths(self.lines.symbol(run)) if isinstance(run, Label) else self.text(run)

        picture = to_tikz(draw(self.language), say)
        body = f"\\centering\n{picture}\n\n\\small {caption}"
        return rf"\begin{{minipage}}{{\linewidth}}{body}\end{{minipage}}"


def _place(number: str) -> str:
    return rf"\place{{{number}}}"


def _link(number: str, markup: str) -> str:
    return rf"\goto{{{number}}}{{{markup}}}"


def _cell(markup: str, column: str) -> str:
    if _NEW_LINE not in markup:
        return markup
    if column in ("l", "r"):
        return rf"\stack{{{column}}}{{" + markup.replace(_NEW_LINE, r"\\") + "}"
    return markup + r"\strut"


def _extent(markup: str) -> Extent:
    return extent_of(map(_runs, unmarked(markup).split(_NEW_LINE)))


def _runs(line: str) -> list[tuple[str, float]]:
    """About what TeX prints of it, with each letter's size."""
    runs, sizes, factor, is_maths = [], [_WIDER], 1.0, False
    for token in _TOKEN.findall(line):
        name = token.rstrip() if token[1:2].isalpha() else token
        is_maths ^= name == "$"
        if name == "{":
            sizes.append(sizes[-1] * factor)
        elif name == "}":
            sizes.pop()
        elif name.startswith(r"\usage"):
            runs.append(("M", 20 / _EM))
        elif name not in _SIZES and not (is_maths and name == " "):
            shown = "" if name[1:2].isalpha() else name[-1]
            shown = "M" if is_maths and name == "-" else shown
            runs.append((_AS_WIDE_AS.get(name, shown), sizes[-1]))
        factor = _SIZES.get(name, 1.0)
    return runs


def _character(char: str) -> str:
    if char in _COMMANDS:
        return _COMMANDS[char]
    is_letter = (
        "À" <= char <= "ž" and unicodedata.category(char)[0] == "L" and char not in _MISSING_LETTERS
    )
    return (
        char
        if char.isascii() or is_letter or char in _PUNCTUATION
        else f"{{[}}U+{ord(char):04X}{{]}}"
    )
