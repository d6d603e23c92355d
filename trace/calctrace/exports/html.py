"""The sheet as one HTML file that needs no network, and reads whole without its script."""

import base64
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from html import escape
from importlib.resources import files

from calctrace.base.text import Label, Language, Text
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.html_links import FOLD, ExplainedLines, resolved
from calctrace.exports.record import to_record
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.inputs.saved import HTML_OPENING
from calctrace.maths.printer import Piece, unbreakable_runs
from calctrace.sheets.steps import Value

_OPEN, _CLOSE = '<math displaystyle="true">', "</math>"
_ASSETS = files("calctrace.exports") / "assets"
_FEW_CHAPTERS = 3
_OPEN_ALL = Text("Open all steps", "Alle Schritte aufklappen")
_CLOSE_ALL = Text("Close all steps", "Alle Schritte zuklappen")
_HINT = Text(
    "Choose a result to mark what it rests on.",
    "Ein Ergebnis anklicken, um zu markieren, worauf es beruht.",
)
_RESTS_ON = Text("Steps and inputs that it rests on", "Schritte und Eingaben, auf denen es beruht")
_MOVES = {
    "previous": Text("Previous", "Zurück"),
    "next": Text("Next", "Weiter"),
    "clear": Text("Clear", "Aufheben"),
}


def to_html(sheet: Finished) -> str:
    data = "" if sheet.excerpt else _as_data(to_record(sheet))
    language = sheet.case.language
    article = _article(sheet, HtmlWriter(language, is_page=True), " page")
    return (
        f'<!DOCTYPE html>\n<html lang="{language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(sheet.title)}</title>\n{style()}\n"
        f"{HTML_OPENING}{data}</script>\n{_uses_in_parts(sheet)}"
        f"</head>\n<body>\n{article}\n{_tools(language) if data else ''}</body>\n</html>\n"
    )


def _as_data(content: object) -> str:
    # Escaped, no "</script" or "<!--" in a title can end the data early.
    return json.dumps(content, ensure_ascii=False).replace("<", "\\u003c")


def _uses_in_parts(sheet: Finished) -> str:
    """What the script needs of the further sheets, whose steps the record does not hold."""
    steps = [
        {"name": f"{letter}:{each['name']}", "uses": [f"{letter}:{it}" for it in each["uses"]]}
        for letter, part in sheet.appended.items()
        for each in to_record(part)["steps"]
        if each.get("uses")
    ]
    data = escape(json.dumps(steps, ensure_ascii=False, separators=(",", ":")))
    return f'<meta name="calctrace-parts" content="{data}">\n' if steps else ""


def to_fragment(sheet: Finished) -> str:
    """For a notebook, where several sheets share one page."""
    return style() + _article(sheet, HtmlWriter(sheet.case.language, anchor_prefix(sheet)))


def untitled(sheet: Finished) -> str:
    """Without the title block, so that the verdict stands right under a form."""
    language = sheet.case.language
    return fragment(compose(sheet, HtmlWriter(language, "f" + anchor_prefix(sheet)))[1:], language)


def anchor_prefix(sheet: Finished) -> str:
    kind = "x" if sheet.excerpt else sheet.case.detail[:2]
    return f"{kind}{sheet.fingerprint}{sheet.case.language}-"


def fragment(blocks: Sequence[str], language: Language) -> str:
    """Less than a sheet, for a notebook."""
    return style() + _enclosed(blocks, language, " part")


def _article(sheet: Finished, writer: Writer, kind: str = "") -> str:
    blocks = [*compose(sheet, writer), f"<footer>{escape(sheet.stamp)}</footer>"]
    return _enclosed(blocks, writer.language, kind)


def _enclosed(blocks: Sequence[str], language: Language, kind: str = "") -> str:
    # The last two classes stop a notebook's MathJax from reading a title's $ as maths.
    classes, body = f"calctrace{kind} tex2jax_ignore mathjax_ignore", resolved(blocks)
    return f'<article class="{classes}" lang="{language}">\n{body}\n</article>'


def style() -> str:
    return f"<style>\n{style_rules()}</style>"


@cache
def style_rules() -> str:
    font = base64.b64encode((_ASSETS / "calctrace-math.woff2").read_bytes()).decode()
    licence = (_ASSETS / "calctrace-math-LICENSE.txt").read_text("utf-8")
    rules = (_ASSETS / "sheet.css").read_text("utf-8").replace("MATH_FONT", font)
    return f"/* {licence} */\n{rules}"


@cache
def _tools(language: Language) -> str:
    """The script, and the controls that it shows."""
    moves = "".join(
        f'<button name="{name}">{words.plain(language)}</button>' for name, words in _MOVES.items()
    )
    return (
        f'<aside class="calctrace-tools" hidden><p class="hint">{_HINT.plain(language)}</p>'
        '<div class="choice" hidden><p role="status"><b></b> '
        f"<span>{_RESTS_ON.plain(language)}: <output></output></span></p>{moves}</div>"
        f'<button name="open">{_OPEN_ALL.plain(language)}</button>'
        f'<button name="close" hidden>{_CLOSE_ALL.plain(language)}</button></aside>\n'
        f"<script>\n{(_ASSETS / 'sheet.js').read_text('utf-8')}</script>\n"
    )


class HtmlWriter(Writer):
    can_fold = True

    def __init__(self, language: Language, anchor_prefix: str = "", is_page: bool = False) -> None:
        """`is_page` if it has a window to itself."""
        self._explained = self._new_lines(language, anchor_prefix)
        super().__init__(self._explained.notation)
        self.lines = self._explained
        self._prefix, self._is_page = anchor_prefix, is_page

    def _new_lines(self, language: Language, anchor_prefix: str) -> ExplainedLines:
        return ExplainedLines(language, anchor_prefix)

    def fresh_lines(self) -> ExplainedLines:
        self._explained = self._new_lines(self.language, self._prefix)
        return self._explained

    def introduce(self, labels: Mapping[Value, Label], is_linked: bool) -> None:
        super().introduce(labels, is_linked)
        self._explained.values |= {each.name: each for each in labels}

    def anchored(self, name: str, markup: str) -> str:
        attributes = self._explained.place(name)
        # A bare cell has no symbol to speak for it. Like rows share the cell of the first.
        if "data-of=" not in markup and _is_number(markup):
            attributes += f" {self._explained.choosable(name)}{self._explained.title(name)}"
        return f"<span {attributes}>{markup}</span>"

    def linked(self, name: str, markup: str) -> str:
        if not _is_number(markup):
            return f'<a {self._explained.href(name)} class="cited">{markup}</a>'
        title = self._explained.title(name)
        return f"<a {self._explained.href(name)} {self._explained.step(name)}{title}>{markup}</a>"

    def minor(self, markup: str) -> str:
        return f"<small>{markup}</small>"

    def line_number(self, number: str) -> str:
        return f'<small class="number">{number}</small>'

    def bar(self, utilisation: float) -> str:
        share = min(max(utilisation, 0), 1)
        return f'<span class="bar" aria-hidden="true"><i style="width:{share:.1%}"></i></span>'

    def abreast(self, grids: Sequence[Grid]) -> Iterable[str]:
        return [f'<div class="abreast">{"".join(map(self.table, grids))}</div>']

    def folded(self, title: str, blocks: Iterable[str]) -> str:
        return "\n".join([f"{FOLD}<summary>{title}</summary>", *blocks, "</details>"])

    def text(self, words: str) -> str:
        # A notebook's maths delimiters cannot pair up across elements.
        return escape(words).replace("$", "<span>$</span>")

    def strong(self, markup: str) -> str:
        return f"<strong>{markup}</strong>"

    def maths(self, piece: Piece) -> str:
        # Browsers do not break MathML, so a long line is set as several pieces of it.
        return _OPEN + f"{_CLOSE}<wbr>{_OPEN}".join(unbreakable_runs(piece)) + _CLOSE

    def stacked(self, lines: Sequence[str]) -> str:
        return "<br>".join(lines)

    def title_block(self, head: Head) -> str:
        cells = "".join(
            f"<div><dt>{name}</dt><dd>{value}</dd></div>" for name, value in head.fields
        )
        cells += "".join(
            f'<div class="signature"><dt>{name}</dt><dd></dd></div>' for name in head.signatures
        )
        logo = (
            f'<img alt="" src="{head.logo.picture.data_uri}" style="width:{head.logo.width:.0f}mm">'
            if head.logo
            else ""
        )
        office = (
            f'<div class="office"><strong>{head.office}</strong>{logo}</div>'
            if head.office or logo
            else ""
        )
        return f"<header>{office}<h1>{head.title}</h1><dl>{cells}</dl></header>"

    def heading(self, level: int, number: str, title: str) -> str:
        tag = f"h{level + 1}"
        if not number:
            return f"<{tag}>{title}</{tag}>"
        return f'<{tag} id="{self._prefix}section-{number}">{number}&ensp;{title}</{tag}>'

    def part_heading(self, letter: str, title: str) -> str:
        return '<hr class="part">' + self.heading(1, letter, title)

    def place_of_part(self, letter: str) -> str:
        return self.place_of(f"section-{letter}", letter)

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not (is_long or (self._is_page and len(headings) > _FEW_CHAPTERS)):
            return ""
        items = "".join(
            f'<li><a href="#{self._prefix}section-{number}"><b>{number}</b> <span>{words}</span>'
            "</a></li>"
            for number, words in headings
        )
        return f'<nav class="{"long" if is_long else "short"}"><p>{title}</p><ol>{items}</ol></nav>'

    def paragraph(self, markup: str, style: Style) -> str:
        return f'<p class="{style}">{markup}</p>'

    def calculation(self, block: Calculation) -> str:
        place = f" {self._explained.place(block.anchor)}" if block.anchor else ""
        before, rows, after = (
            "".join([f"<div>{each}</div>" for each in lines])
            for lines in (block.before, block.rows, block.after)
        )
        if rows:
            rows = f'<div class="rows"><div>{block.left}</div>{rows}</div>'
        return (
            f'<section{place} class="step">{block.number and self.line_number(block.number)}'
            f'<div class="caption"><span>{block.caption}</span>'
            f"<cite>{block.reference}</cite></div>{before}{rows}{after}</section>"
        )

    def table(self, grid: Grid) -> str:
        def row(tag: str, cells: Sequence[str]) -> str:
            pairs = zip(grid.columns, cells, strict=True)
            return "<tr>" + "".join([f'<{tag} class="{k}">{c}</{tag}>' for k, c in pairs]) + "</tr>"

        rows = [row("td", cells) for cells in grid.rows]
        foot = f"<tfoot>{rows.pop()}</tfoot>" if grid.has_totals else ""
        caption = f'<div class="caption">{grid.caption}</div>' if grid.caption else ""
        return (
            f'<div class="table">{caption}<table><thead>{row("th", grid.head)}</thead>'
            f"<tbody>{''.join(rows)}</tbody>{foot}</table></div>"
        )

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        return f"<figure>{draw(self.language)}<figcaption>{caption}</figcaption></figure>"


def _is_number(markup: str) -> bool:
    """Whether it ends in one, as a cell does, and not in words or the number of a formula."""
    return markup.endswith(_CLOSE) and "<mn>" in markup.rpartition(_OPEN)[2]
