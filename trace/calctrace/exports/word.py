"""The sheet for Word, with equations that it can edit."""

import io
import math
import re
from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from calctrace.base.text import Label, Language
from calctrace.drawing.raster import Picture, rastered
from calctrace.exports import phrases
from calctrace.exports import word_markup as xml
from calctrace.exports.anchors import Anchors, resolved
from calctrace.exports.archives import fit_for_xml, timeless
from calctrace.exports.columns import fitted
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.maths.omml import Omml
from calctrace.maths.printer import Piece, unbreakable_runs

# In twentieths of a point.
_WIDTH, _INDENT, _CELL_MARGIN, _TO_SIGN = 9638, 280, 70, 800
_WIDEST_FIGURE, _DOTS_PER_MM = 165, 240 / 25.4
_SMALL, _MINOR = 9, 7.5
_BAR_STEPS = 25
# A table of up to so many rows stays on one page.
_FEW_ROWS = 6
# Every system has it, or a font of the same widths.
_FONT = "Times New Roman"
_CAPTION, _KEEP = '<w:pStyle w:val="Caption"/>', "<w:keepNext/>"
_RIGHT_TAB = f'<w:tabs><w:tab w:val="right" w:pos="{_WIDTH}"/></w:tabs>'
_RIGHT, _CENTRED = '<w:jc w:val="right"/>', '<w:jc w:val="center"/>'
_NOTHING = xml.run("\u200b")
_STYLES: dict[Style, str] = {
    "verdict": f"<w:pBdr>{xml.borders(12, 'top', 'left', 'bottom', 'right', space=4)}</w:pBdr>"
    + xml.shaded("F0F0F0")
    + '<w:spacing w:before="120" w:after="160"/><w:ind w:left="110" w:right="110"/>',
    "warning": f"<w:pBdr>{xml.borders(18, 'left', space=6)}</w:pBdr>",
    "values": '<w:spacing w:before="80" w:after="80"/>',
    "small": _CAPTION,
}


def to_word(sheet: Finished) -> bytes:
    document = _document(sheet)
    writer = WordWriter(sheet.case.language, document)
    section = document.sections[0]
    for block in _elements(resolved("".join(compose(sheet, writer)), _bookmark, _hyperlink)):
        section._sectPr.addprevious(block)
    source = writer.usual_source and writer.say(phrases.USUAL_SOURCE(source=writer.usual_source))
    page, of = (each.plain(writer.language) for each in (phrases.PAGE, phrases.PAGE_OF))
    pages = xml.run(f"{page} ") + xml.field("PAGE") + xml.run(f" {of} ") + xml.field("NUMPAGES")
    for part, left, right in (
        (section.header, sheet.title, source),
        (section.footer, sheet.stamp, pages),
    ):
        line = xml.paragraph(xml.run(left) + xml.TAB + right, _CAPTION + _RIGHT_TAB)
        part._element[:] = _elements(line)
    if writer.cites_pages:
        # Word then asks, on opening, whether to fill in the fields.
        (update,) = _elements('<w:updateFields w:val="true"/>')
        document.settings.element.find(qn("w:compat")).addprevious(update)
    saved = io.BytesIO()
    document.save(saved)
    return timeless(saved.getvalue())


def _document(sheet: Finished) -> Any:
    document: Any = docx.Document()
    section, about = document.sections[0], document.core_properties
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(23), Mm(17)
    section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(11)
    about.title, about.author = (
        fit_for_xml(each)[:255] for each in (sheet.title, sheet.case.project.get("author", ""))
    )
    about.comments = ""
    for name, size in {
        "Normal": 10,
        "Caption": _SMALL,
        "Heading 1": 12,
        "Heading 2": 10,
        "Heading 3": 10,
        "Heading 4": 10,
    }.items():
        style = document.styles[name]
        font, spacing = style.font, style.paragraph_format
        font.size, font.color.rgb = Pt(size), RGBColor(0, 0, 0)
        font.bold, font.italic = name.startswith("Heading"), False
        style.element.rPr._remove_rFonts()
        font.name = _FONT
        spacing.space_after, spacing.line_spacing = Pt(3), 1
    document.styles["Heading 1"].paragraph_format.space_before = Pt(14)
    language = "de-DE" if sheet.case.language == "de" else "en-GB"
    document.styles["Normal"].element.rPr.extend(_elements(f'<w:lang w:val="{language}"/>'))
    return document


class WordWriter(Writer):
    room, table_gain = 66.0, 1.65
    has_pages = True

    def __init__(self, language: Language, document: Any) -> None:
        super().__init__(Omml(language))
        self._document, self._pictures = document, count(1)
        self._anchors = Anchors()
        self.cites_pages = False

    def in_sentence(self, label: Label) -> str:
        """It is text, so that headings and captions stay plain."""
        return xml.run(label.letter, "<w:i/>") + xml.run(label.subscript, xml.SUBSCRIPT)

    def text(self, words: str) -> str:
        # LibreOffice would rather break a number than a line at a wide space.
        return xml.run(words.replace("\u2003", "\u2002 "))

    def strong(self, markup: str) -> str:
        return xml.styled(markup, "<w:b/>")

    def minor(self, markup: str) -> str:
        return xml.styled(markup, '<w:b w:val="0"/><w:color w:val="464646"/>' + xml.sized(_MINOR))

    def line_number(self, number: str) -> str:
        return xml.run(f"[{number}]", xml.sized(_MINOR) + xml.shaded("E1E1E1"))

    def anchored(self, name: str, markup: str) -> str:
        return self._anchors.place(self.scoped(name)) + markup

    def linked(self, name: str, markup: str) -> str:
        return self._anchors.link(self.scoped(name), markup)

    def place_of(self, name: str, section: str) -> str:
        self.cites_pages = True
        number = self._anchors.number(self.scoped(name))
        return self.linked(name, xml.field(f"PAGEREF _Ref{number} \\h"))

    def bar(self, utilisation: float) -> str:
        filled = math.floor(min(max(utilisation, 0), 1) * _BAR_STEPS)
        return "".join(
            xml.run("█" * steps, f'<w:color w:val="{colour}"/>{xml.sized(3)}{xml.shaded(colour)}')
            for steps, colour in ((filled, "3C3C3C"), (_BAR_STEPS - filled, "D2D2D2"))
        )

    def maths(self, piece: Piece) -> str:
        nothing = self.lines.notation.word("\u200b")
        runs = (
            nothing + each
            if re.match(r"<m:r><w:rPr>[^>]*></w:rPr><m:t[^>]*>[=<>≤≥≠→⋅/+−&]", each)
            else each
            for each in unbreakable_runs(piece, self.room)
        )
        return _NOTHING.join(f"<m:oMath>{each}</m:oMath>" for each in runs)

    def stacked(self, lines: Sequence[str]) -> str:
        return xml.BREAK.join(lines)

    def title_block(self, head: Head) -> str:
        def spanning(content: str, span: int) -> str:
            return xml.cell(content, f'<w:gridSpan w:val="{span}"/>')

        def named(name: str, value: str = "") -> str:
            name = xml.paragraph(self.minor(name), _CAPTION + '<w:spacing w:after="0"/>')
            return xml.cell(name + xml.paragraph(value))

        title = xml.styled(self.strong(head.title), xml.sized(15))
        rows = [xml.row(spanning(xml.paragraph(title, '<w:spacing w:before="80"/>'), 3))]
        if head.office or head.logo:
            logo = self._picture(head.logo.picture, head.logo.width) if head.logo else ""
            office = spanning(xml.paragraph(self.strong(head.office)), 2)
            rows.insert(0, xml.row(office + xml.cell(xml.paragraph(logo, _RIGHT))))
        fields = [*(named(*each) for each in head.fields), *map(named, head.signatures)]
        for start in range(0, len(fields), 3):
            is_signed = head.signatures and min(start + 3, len(fields)) > len(head.fields)
            height = f'<w:trHeight w:val="{_TO_SIGN}"/>' if is_signed else ""
            rows.append(xml.row("".join([*fields, *[named("")] * 2][start : start + 3]), height))
        frame = xml.borders(8, "top", "left", "bottom", "right") + xml.borders(2, "insideH")
        return xml.table([_WIDTH // 3] * 3, frame, rows)

    def heading(self, level: int, number: str, title: str, style: str = "") -> str:
        return xml.paragraph(
            self.anchored(number and f"§{number}", self.text(number and f"{number}\u2002") + title),
            f'<w:pStyle w:val="Heading{min(level, 4)}"/>{style}',
        )

    def part_heading(self, letter: str, title: str) -> str:
        return self.heading(1, letter, title, "<w:pageBreakBefore/>")

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        """Each page is a field of its own: LibreOffice fills those in, but not a TOC field."""
        if not is_long:
            return ""
        half, width = math.ceil(len(headings) / 2), _WIDTH // 2
        style = (
            f'{_CAPTION}<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{width - 300}"/>'
            '</w:tabs><w:spacing w:after="10"/><w:ind w:left="320" w:hanging="320"/>'
        )
        lines = [
            self.linked(f"§{number}", self.text(number) + xml.TAB + words + xml.TAB)
            + self.place_of(f"§{number}", number)
            for number, words in headings
        ]
        halves = (
            xml.cell("".join(xml.paragraph(each, style) for each in some or [""]))
            for some in (lines[:half], lines[half:])
        )
        lead = xml.paragraph(self.strong(title), _KEEP + '<w:spacing w:before="120"/>')
        return lead + xml.table([width] * 2, "", [xml.row("".join(halves))], 0)

    def paragraph(self, markup: str, style: Style) -> str:
        if style == "verdict":
            markup = xml.styled(xml.as_text(markup), xml.sized(11.5))
        elif style in ("small", "values"):
            markup = xml.as_text(markup)
        return xml.paragraph(markup, _STYLES.get(style, ""))

    def calculation(self, block: Calculation) -> str:
        number = block.number and self.line_number(block.number) + self.text("\u2002")
        caption = xml.paragraph(
            self.anchored(block.anchor, number + block.caption + xml.TAB + block.reference),
            f'{_CAPTION}{_KEEP}{_RIGHT_TAB}<w:spacing w:before="80" w:after="20"/>',
        )
        rows = [
            (block.left + row, 1) if not place else (row, 2) for place, row in enumerate(block.rows)
        ]
        lines = [*((each, 1) for each in block.before), *rows, *((each, 1) for each in block.after)]
        # Word would centre a paragraph that holds an equation alone.
        return caption + "".join(
            xml.paragraph(
                _NOTHING + line,
                _KEEP * (place < len(lines))
                + f'<w:ind w:left="{(depth + 1) * _INDENT}" w:hanging="{_INDENT}"/>',
            )
            for place, (line, depth) in enumerate(lines, 1)
        )

    def table(self, grid: Grid) -> str:
        lines = [[self.strong(xml.as_text(each)) for each in grid.head]]
        lines += ([xml.as_text(each) for each in cells] for cells in grid.rows)
        em = 20 * _SMALL
        extents = ([xml.extent(each, _SMALL) for each in cells] for cells in lines)
        widths, _, scale = fitted(grid.columns, extents, _WIDTH / em, 2 * _CELL_MARGIN / em + 0.3)

        def row(place: int, cells: Sequence[str]) -> str:
            is_ruled = not place or (grid.has_totals and place == len(lines) - 2)
            is_kept = not place or place < len(lines) - 1 <= _FEW_ROWS
            rule = f"<w:tcBorders>{xml.borders(6, 'bottom')}</w:tcBorders>" * is_ruled
            style = _CAPTION + _KEEP * is_kept + '<w:spacing w:before="20" w:after="20"/>'
            written = (
                xml.paragraph(
                    _shrunk(each + _NOTHING * ("<m:" in each), scale),
                    style + _RIGHT * (kind == "r"),
                )
                for each, kind in zip(cells, grid.columns, strict=True)
            )
            return xml.row(
                "".join(xml.cell(each, rule) for each in written), "<w:tblHeader/>" * (not place)
            )

        caption = grid.caption and xml.paragraph(grid.caption, _CAPTION + _KEEP)
        return caption + xml.table(
            [int(each * em) for each in widths],
            xml.borders(2, "bottom", "insideH", colour="BBBBBB"),
            [row(*each) for each in enumerate(lines)],
            int(_CELL_MARGIN * scale),
        )

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        picture = rastered(draw(self.language).encode())
        width = min(_WIDEST_FIGURE, int.from_bytes(picture.png[16:20]) / _DOTS_PER_MM)
        drawn = xml.paragraph(self._picture(picture, width), _KEEP + _CENTRED)
        return drawn + xml.paragraph(caption, _CAPTION + _CENTRED)

    def _picture(self, picture: Picture, width: float) -> str:
        inline = self._document.part.new_pic_inline(io.BytesIO(picture.png), Mm(width), None)
        inline.docPr.id = next(self._pictures)
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


def _shrunk(markup: str, scale: float) -> str:
    if scale == 1:
        return markup
    return re.sub(
        r'<w:sz w:val="(\d+)"/>',
        lambda size: xml.sized(max(1, int(size[1]) / 2 * scale)),
        xml.styled(markup, xml.sized(_SMALL)),
    )


def _bookmark(number: str) -> str:
    return (
        f'<w:bookmarkStart w:id="{number}" w:name="_Ref{number}"/><w:bookmarkEnd w:id="{number}"/>'
    )


def _hyperlink(number: str, markup: str) -> str:
    return f'<w:hyperlink w:anchor="_Ref{number}">{markup}</w:hyperlink>'


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))
