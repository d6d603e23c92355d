"""The sheet as a LaTeX document. Only a logo needs a file beside it."""

import unicodedata
from collections.abc import Callable, Sequence
from importlib.resources import files

from calctrace.base.text import Label, Language
from calctrace.drawing.tikz import to_tikz
from calctrace.exports import phrases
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
    **{char: rf"\ensuremath{{{command}}}" for char, command in SYMBOLS.items()},
}
_PUNCTUATION = "–—‘’‚“”„…€§°«»µ"
# Letters that the T1 encoding cannot build.
_MISSING_LETTERS = "ĦħĸĿŀŉŦŧſ"
_WIDTH = 170


def to_latex(sheet: Finished, stem: str) -> Export:
    writer = LatexWriter(sheet.case.language, stem)
    page = rf"{writer.say(phrases.PAGE)} \thepage\ {writer.say(phrases.PAGE_OF)} \pageref{{last}}"
    lines = [
        (files("calctrace.exports") / "assets" / "sheet.tex").read_text("utf-8"),
        rf"\fancyhead[L]{{\footnotesize {writer.text(sheet.title[:90])}}}",
        rf"\fancyfoot[L]{{\footnotesize {writer.text(sheet.stamp)}}}",
        rf"\fancyfoot[R]{{\footnotesize {page}}}",
        r"\begin{document}",
        *compose(sheet, writer),
        "\\end{document}\n",
    ]
    return Export("\n\n".join(lines), writer.beside)


class LatexWriter(Writer):
    room = 72.0

    def __init__(self, language: Language, stem: str) -> None:
        super().__init__(Latex(language))
        self._stem = stem

    def text(self, words: str) -> str:
        return "".join(map(_character, words))

    def strong(self, markup: str) -> str:
        return rf"\textbf{{{markup}}}"

    def maths(self, piece: Piece) -> str:
        return r"\allowbreak".join(rf"\mbox{{${each}$}}" for each in unbreakable_runs(piece))

    def stacked(self, lines: Sequence[str]) -> str:
        return r"\newline ".join(lines)

    def title_block(self, head: Head) -> str:
        logo = ""
        if head.logo:
            self.beside[name := f"{self._stem}-logo.png"] = head.logo.picture.png
            image = rf"\includegraphics[width={head.logo.width:.1f}mm]{{{name}}}"
            logo = r"\hfill\rule{0pt}{15.5mm}" + image
        cells = [rf"{{\scriptsize {name}}}\newline {value}\strut" for name, value in head.fields]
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
        return rf"\{'chapterof' if level == 1 else 'partof'}{{{number}}}{{{title}}}"

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        return "\\newline\n".join(
            [
                self.strong(title),
                *(rf"\makebox[2em][l]{{{number}}}{words}" for number, words in headings),
            ]
        )

    def paragraph(self, markup: str, style: Style) -> str:
        if style == "verdict":
            return rf"\verdictbox{{{markup}}}"
        return rf"{{\small {markup}\par}}" if style == "small" else markup

    def calculation(self, block: Calculation) -> str:
        leads = [block.left, *[rf"\hphantom{{{block.left}}}"] * len(block.rows)]
        rows = [
            *(("", each) for each in block.before),
            *zip(leads, block.rows, strict=False),
            *(("", each) for each in block.after),
        ]
        return "\n".join(
            [
                rf"\step{{{block.caption}}}{{{block.reference}}}",
                *(rf"\row{{{lead}}}{{{row}}}" for lead, row in rows),
            ]
        )

    def table(self, grid: Grid) -> str:
        count = len(grid.columns)
        columns = grid.columns
        if "w" in columns:
            share = (_WIDTH - 2.2 * count) / (count + 0.35 * columns.count("w"))
            columns = "".join(
                f"L{{{share * (1.35 if kind == 'w' else 1):.1f}mm}}" for kind in columns
            )
        rows = [" & ".join(cells) + r" \\" for cells in grid.rows]
        if grid.has_totals:
            rows.insert(-1, r"\hline")
        head = " & ".join(map(self.strong, grid.head)) + r" \\ \hline\endhead"
        size = r"\scriptsize" if count > 7 else r"\footnotesize"
        if count <= 7 and "w" not in grid.columns:
            size += r"\tabcolsep=6pt"
        caption = rf"{{\small {grid.caption}\par\nopagebreak}}" if grid.caption else ""
        return "\n".join(
            [
                rf"{caption}{{{size}\begin{{longtable}}{{{columns}}}",
                head,
                *rows,
                r"\end{longtable}}",
            ]
        )

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        def say(run: str | Label) -> str:
            return self.maths(self.lines.symbol(run)) if isinstance(run, Label) else self.text(run)

        picture = to_tikz(draw(self.language), say)
        body = f"\\centering\n{picture}\n\n\\small {caption}"
        return rf"\begin{{minipage}}{{\linewidth}}{body}\end{{minipage}}"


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
