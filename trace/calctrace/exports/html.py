"""The sheet as one HTML file that needs no network and no script."""

import base64
import json
from collections.abc import Callable, Sequence
from functools import cache
from html import escape
from importlib.resources import files

from calctrace.base.text import Language
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.record import to_record
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.inputs.saved import HTML_OPENING
from calctrace.maths.mathml import MathML
from calctrace.maths.printer import Piece, unbreakable_runs

_OPEN, _CLOSE = '<math displaystyle="true">', "</math>"


def to_html(sheet: Finished) -> str:
    # Escaped, no "</script" or "<!--" in a title can end the data early.
    data = (
        ""
        if sheet.excerpt
        else json.dumps(to_record(sheet), ensure_ascii=False).replace("<", "\\u003c")
    )
    return (
        f'<!DOCTYPE html>\n<html lang="{sheet.case.language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(sheet.title)}</title>\n{style()}\n"
        f"{HTML_OPENING}{data}</script>\n"
        f"</head>\n<body>\n{_article(sheet, '')}\n</body>\n</html>\n"
    )


def to_fragment(sheet: Finished) -> str:
    """For a notebook, where several sheets share one page."""
    return style() + _article(sheet, anchor_prefix(sheet))


def untitled(sheet: Finished) -> str:
    """Without the title block, so that the verdict stands right under a form."""
    language = sheet.case.language
    return fragment(compose(sheet, HtmlWriter(language, "f" + anchor_prefix(sheet)))[1:], language)


def anchor_prefix(sheet: Finished) -> str:
    return f"{'x' if sheet.excerpt else 's'}{sheet.fingerprint}{sheet.case.language}-"


def fragment(blocks: Sequence[str], language: Language) -> str:
    """Less than a sheet, for a notebook."""
    return style() + _enclosed(blocks, language, " part")


def _article(sheet: Finished, anchor_prefix: str) -> str:
    language = sheet.case.language
    blocks = compose(sheet, HtmlWriter(language, anchor_prefix))
    return _enclosed([*blocks, f"<footer>{escape(sheet.stamp)}</footer>"], language)


def _enclosed(blocks: Sequence[str], language: Language, kind: str = "") -> str:
    # The last two classes stop a notebook's MathJax from reading a title's $ as maths.
    classes, body = f"calctrace{kind} tex2jax_ignore mathjax_ignore", "\n".join(blocks)
    return f'<article class="{classes}" lang="{language}">\n{body}\n</article>'


@cache
def style() -> str:
    assets = files("calctrace.exports") / "assets"
    font = base64.b64encode((assets / "calctrace-math.woff2").read_bytes()).decode()
    licence = (assets / "calctrace-math-LICENSE.txt").read_text("utf-8")
    rules = (assets / "sheet.css").read_text("utf-8").replace("MATH_FONT", font)
    return f"<style>\n/* {licence} */\n{rules}</style>"


class HtmlWriter(Writer):
    def __init__(self, language: Language, anchor_prefix: str = "") -> None:
        super().__init__(MathML(language, anchor_prefix))
        self._prefix = anchor_prefix

    def anchored(self, name: str, markup: str) -> str:
        return f'<span id="{self._prefix}{name}" title="{name}">{markup}</span>'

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
        return f'<{tag} id="{self._prefix}section-{number}">{number}&ensp;{title}</{tag}>'

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        items = "".join(
            f'<li><a href="#{self._prefix}section-{number}">{words}</a></li>'
            for number, words in headings
        )
        return f"<nav><h2>{title}</h2><ol>{items}</ol></nav>"

    def paragraph(self, markup: str, style: Style) -> str:
        return f'<p class="{style}">{markup}</p>'

    def calculation(self, block: Calculation) -> str:
        name = block.anchor
        anchor = f' id="{self._prefix}{name}"' if name else ""
        before, rows, after = (
            "".join([f"<div>{each}</div>" for each in lines])
            for lines in (block.before, block.rows, block.after)
        )
        if rows:
            rows = f'<div class="rows"><div title="{name}">{block.left}</div>{rows}</div>'
        return (
            f'<section class="step"{anchor}><div class="caption"><span>{block.caption}</span>'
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
