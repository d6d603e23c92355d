"""The sheet for Word, with equations that it can edit."""

import io
import re
from collections.abc import Callable, Sequence
from itertools import count
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from calctrace.base.text import Label, Language
from calctrace.drawing.raster import Picture, rastered
from calctrace.exports import phrases
from calctrace.exports.archives import fit_for_xml, timeless
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.maths.omml import Omml
from calctrace.maths.printer import Piece, unbreakable_runs

# In twentieths of a point.
_WIDTH, _INDENT = 9638, 280
_RUN = "<w:r><w:rPr>"
_RIGHT_TAB = f'<w:tabs><w:tab w:val="right" w:pos="{_WIDTH}"/></w:tabs>'
_TAB, _RIGHT = "<w:r><w:tab/></w:r>", '<w:jc w:val="right"/>'


def _borders(size: int, *sides: str, space: int = 0, colour: str = "auto") -> str:
    return "".join(
        f'<w:{side} w:val="single" w:sz="{size}" w:space="{space}" w:color="{colour}"/>'
        for side in sides
    )


_STYLES: dict[Style, str] = {
    "verdict": f"<w:pBdr>{_borders(12, 'top', 'left', 'bottom', 'right', space=4)}</w:pBdr>"
    '<w:shd w:val="clear" w:color="auto" w:fill="F0F0F0"/>'
    '<w:spacing w:before="160" w:after="160"/>',
    "warning": f"<w:pBdr>{_borders(18, 'left', space=6)}</w:pBdr>",
    "small": '<w:pStyle w:val="Caption"/>',
}


def to_word(sheet: Finished) -> bytes:
    document = _document(sheet)
    writer = WordWriter(sheet.case.language, document)
    section = document.sections[0]
    for block in _elements("".join(compose(sheet, writer))):
        section._sectPr.addprevious(block)
    page, pages = (
        f'<w:fldSimple w:instr="{name}">{writer.text("1")}</w:fldSimple>'
        for name in ("PAGE", "NUMPAGES")
    )
    of = writer.text(f" {phrases.PAGE_OF.plain(writer.language)} ")
    foot = (
        writer.text(sheet.stamp)
        + _TAB
        + writer.say(phrases.PAGE)
        + writer.text(" ")
        + page
        + of
        + pages
    )
    for part, markup in ((section.header, writer.text(sheet.title)), (section.footer, foot)):
        part._element[:] = _elements(_paragraph(markup, '<w:pStyle w:val="Caption"/>' + _RIGHT_TAB))
    saved = io.BytesIO()
    document.save(saved)
    return timeless(saved.getvalue())


def _document(sheet: Finished) -> Any:
    document: Any = docx.Document()
    section, about = document.sections[0], document.core_properties
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(23), Mm(17)
    section.top_margin = section.bottom_margin = Mm(22)
    about.title, about.author = (
        fit_for_xml(each)[:255] for each in (sheet.title, sheet.case.project.get("author", ""))
    )
    about.comments = ""
    for name, size in {
        "Normal": 10,
        "Caption": 9,
        "Heading 1": 12,
        "Heading 2": 10,
        "Heading 3": 10,
        "Heading 4": 10,
    }.items():
        style = document.styles[name]
        style.font.size, style.font.color.rgb, style.font.bold = (
            Pt(size),
            RGBColor(0, 0, 0),
            name.startswith("Heading"),
        )
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(3), 1
    document.styles["Normal"].font.name = "Cambria"
    language = "de-DE" if sheet.case.language == "de" else "en-GB"
    document.styles["Normal"].element.rPr.extend(_elements(f'<w:lang w:val="{language}"/>'))
    return document


class WordWriter(Writer):
    room = 66.0

    def __init__(self, language: Language, document: Any) -> None:
        super().__init__(Omml(language))
        self._document, self._pictures = document, count(1)

    def in_sentence(self, label: Label) -> str:
        """It is text, so that headings and captions stay plain."""
        return _symbol(label)

    def text(self, words: str) -> str:
        return _run(words)

    def strong(self, markup: str) -> str:
        return re.sub(f"{_RUN}(?!<w:b/>)", f"{_RUN}<w:b/>", markup)

    def maths(self, piece: Piece) -> str:
        nothing = self.lines.notation.word("\u200b")
        runs = (
            nothing + each
            if re.match(r"<m:r><w:rPr>[^>]*></w:rPr><m:t[^>]*>[=<>≤≥≠→⋅/+−&]", each)
            else each
            for each in unbreakable_runs(piece, self.room)
        )
        return _run("\u200b").join(f"<m:oMath>{each}</m:oMath>" for each in runs)

    def stacked(self, lines: Sequence[str]) -> str:
        return "<w:r><w:br/></w:r>".join(lines)

    def title_block(self, head: Head) -> str:
        def cell(content: str, span: int = 1) -> str:
            return f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{content}</w:tc>'

        rows = [
            cell(
                _paragraph(
                    self.strong(head.title).replace("</w:rPr>", '<w:sz w:val="30"/></w:rPr>')
                ),
                3,
            )
        ]
        if head.office or head.logo:
            logo = self._picture(head.logo.picture, head.logo.width) if head.logo else ""
            rows.insert(
                0,
                cell(_paragraph(self.strong(head.office)), 2)
                + cell(_paragraph(logo, '<w:jc w:val="right"/>')),
            )
        fields = [
            cell(_paragraph(name, _STYLES["small"]) + _paragraph(value))
            for name, value in head.fields
        ]
        fields += [cell(_paragraph(""))] * (-len(fields) % 3)
        rows += ["".join(fields[start : start + 3]) for start in range(0, len(fields), 3)]
        frame = _borders(8, "top", "left", "bottom", "right") + _borders(2, "insideH")
        return _table([_WIDTH // 3] * 3, frame, rows)

    def heading(self, level: int, number: str, title: str) -> str:
        return _paragraph(
            self.text(f"{number}\u2002") + title, f'<w:pStyle w:val="Heading{min(level, 4)}"/>'
        )

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        if not is_long:
            return ""
        lines = (_paragraph(self.text(f"{number}\u2002") + words) for number, words in headings)
        return _paragraph(self.strong(title), "<w:keepNext/>") + "".join(lines)

    def paragraph(self, markup: str, style: Style) -> str:
        return _paragraph(markup, _STYLES.get(style, ""))

    def calculation(self, block: Calculation) -> str:
        caption = _paragraph(
            block.caption + _TAB + block.reference,
            f'{_STYLES["small"]}<w:keepNext/>{_RIGHT_TAB}<w:spacing w:before="120"/>',
        )
        rows = [
            (block.left + row, 1) if not place else (row, 2) for place, row in enumerate(block.rows)
        ]
        lines = [*((each, 1) for each in block.before), *rows, *((each, 1) for each in block.after)]
        # Word would centre a paragraph that holds an equation alone.
        return caption + "".join(
            _paragraph(
                _run("\u200b") + line,
                "<w:keepNext/>" * (place < len(lines))
                + f'<w:ind w:left="{(depth + 1) * _INDENT}" w:hanging="{_INDENT}"/>',
            )
            for place, (line, depth) in enumerate(lines, 1)
        )

    def table(self, grid: Grid) -> str:
        def row(cells: Sequence[str]) -> str:
            styles = (_STYLES["small"] + _RIGHT * (kind == "r") for kind in grid.columns)
            paragraphs = map(_paragraph, (each + _run("\u200b") for each in cells), styles)
            return "".join(f"<w:tc>{each}</w:tc>" for each in paragraphs)

        weights = [
            1.5 if kind == "w" else 0.8 if not place else 1
            for place, kind in enumerate(grid.columns)
        ]
        total = _WIDTH if "w" in grid.columns else min(_WIDTH, 1600 * len(weights))
        head = "<w:trPr><w:tblHeader/></w:trPr>" + row([self.strong(each) for each in grid.head])
        caption = (
            _paragraph(grid.caption, f"{_STYLES['small']}<w:keepNext/>") if grid.caption else ""
        )
        lines = _borders(2, "bottom", "insideH", colour="BBBBBB")
        return caption + _table(
            [int(total * each / sum(weights)) for each in weights],
            lines,
            [head, *map(row, grid.rows)],
        )

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        picture, centred = rastered(draw(self.language).encode()), '<w:jc w:val="center"/>'
        return _paragraph(self._picture(picture, 165), "<w:keepNext/>" + centred) + _paragraph(
            caption, _STYLES["small"] + centred
        )

    def _picture(self, picture: Picture, width: float) -> str:
        inline = self._document.part.new_pic_inline(io.BytesIO(picture.png), Mm(width), None)
        inline.docPr.id = next(self._pictures)
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


def _run(words: str, properties: str = "") -> str:
    text = escape(fit_for_xml(words))
    return (
        f'{_RUN}{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>' if words else ""
    )


def _symbol(label: Label) -> str:
    return _run(label.letter, "<w:i/>") + _run(label.subscript, '<w:vertAlign w:val="subscript"/>')


def _paragraph(markup: str, properties: str = "") -> str:
    return f"<w:p><w:pPr>{properties}</w:pPr>{markup}</w:p>"


def _table(widths: Sequence[int], borders: str, rows: Sequence[str]) -> str:
    properties = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        '<w:tblLayout w:type="fixed"/>'
    )
    columns = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    body = "".join(f"<w:tr>{each}</w:tr>" for each in rows)
    # Without a paragraph after it, it would merge with the next table.
    layout = f"<w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>"
    return f"<w:tbl>{layout}{body}</w:tbl><w:p/>"


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))
