"""WordprocessingML: runs, paragraphs, fields and tables."""

import re
from collections.abc import Iterator, Sequence
from html import escape, unescape

from calctrace.base.text import BAR
from calctrace.exports.archives import fit_for_xml
from calctrace.exports.columns import Extent, extent_of

TAB, BREAK = "<w:r><w:tab/></w:r>", "<w:r><w:br/></w:r>"
SUBSCRIPT, SUPERSCRIPT = (f'<w:vertAlign w:val="{each}script"/>' for each in ("sub", "super"))
# Word refuses properties in any other order.
_ORDER = "b", "i", "color", "sz", "bdr", "shd", "vertAlign"
_PROPERTIES = re.compile("(?<=<w:r><w:rPr>)(?:<[^>]*/>)*(?=</w:rPr>)")
_EQUATION = re.compile("<m:oMath>(.*?)</m:oMath>")
_TWO_DIMENSIONAL = re.compile('<m:(f|rad)>|<m:pos m:val="bot"/>')
_MATHS = re.compile(
    "<m:r>(.*?)<m:t[^>]*>(.*?)</m:t></m:r>|<(/?m:su[bp]|/m:bar|/m:d)>"
    '|<m:begChr m:val="(.)"/><m:endChr m:val="(.)"/>'
)
_RUN_OR_EQUATION = re.compile(
    "<w:r><w:rPr>(.*?)</w:rPr><w:t [^>]*>(.*?)</w:t>|<m:oMath>(.*?)</m:oMath>"
)
_SPACED = set("=<>≤≥≠→+")
# LibreOffice sets every equation in 12 points, whatever stands around it.
_EQUATION_POINTS = 12


def run(words: str, properties: str = "") -> str:
    text = escape(fit_for_xml(words), quote=False)
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>' * bool(
        words
    )


def styled(markup: str, properties: str) -> str:
    """Each run of text gets those of the properties that it does not have."""

    def merged(own: re.Match[str]) -> str:
        found = {each[1]: each[0] for each in re.finditer(r"<w:(\w+)[^>]*>", properties + own[0])}
        return "".join(found.get(name, "") for name in _ORDER)

    return _PROPERTIES.sub(merged, markup)


def sized(points: float) -> str:
    return f'<w:sz w:val="{int(2 * points)}"/>'


def shaded(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def borders(size: int, *sides: str, space: int = 0, colour: str = "auto") -> str:
    return "".join(
        f'<w:{side} w:val="single" w:sz="{size}" w:space="{space}" w:color="{colour}"/>'
        for side in sides
    )


def field(instruction: str) -> str:
    """Only the reader's program knows the pages. Until it has counted them, no number stands."""
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{each}"/></w:r>' for each in ("begin", "separate", "end")
    )
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return begin + code + separate + run("?") + end


def paragraph(markup: str, properties: str = "") -> str:
    return f"<w:p><w:pPr>{properties}</w:pPr>{markup}</w:p>"


def cell(paragraphs: str, properties: str = "") -> str:
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>"


def row(cells: str, properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{cells}</w:tr>"


def table(widths: Sequence[int], lines: str, rows: Sequence[str], margin: int = 108) -> str:
    margins = "".join(f'<w:{side} w:w="{margin}" w:type="dxa"/>' for side in ("left", "right"))
    properties = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="{margin}" w:type="dxa"/>'
        f'<w:tblBorders>{lines}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{margins}</w:tblCellMar>"
    )
    columns = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    layout = f"<w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>"
    # Without a paragraph after it, it would merge with the next table.
    gap = paragraph("", '<w:spacing w:after="0" w:line="140" w:lineRule="exact"/>')
    return f"<w:tbl>{layout}{''.join(rows)}</w:tbl>{gap}"


def as_text(markup: str) -> str:
    """An equation that text can show becomes text, which takes the size of its surroundings."""

    def shown(equation: re.Match[str]) -> str:
        scripts = re.findall("<m:su[bp]>(.*?)</m:su[bp]>", equation[1])
        if _TWO_DIMENSIONAL.search(equation[1]) or any("<m:su" in each for each in scripts):
            return equation[0]
        return "".join(_runs(equation[1]))

    return _EQUATION.sub(shown, markup)


def extent(markup: str, points: float) -> Extent:
    def sizes(line: str) -> Iterator[tuple[str, float]]:
        for properties, words, equation in _RUN_OR_EQUATION.findall(line):
            if equation:
                share = 1.1 * _EQUATION_POINTS / points
                yield from (
                    (words, size * share) for words, size in sizes("".join(_runs(equation)))
                )
                yield " ", 0
                continue
            own = re.search(r'<w:sz w:val="(\d+)', properties)
            size = int(own[1]) / 2 / points if own else 1
            size *= 0.68 if "vertAlign" in properties else 1
            yield unescape(words), size * (1.08 if "<w:b/>" in properties else 1)

    return extent_of(map(sizes, markup.split(BREAK)))


def _runs(equation: str) -> Iterator[str]:
    level, closings, runs = [""], list[str](), list[tuple[str, str]]()
    for properties, written, tag, opening, closing in _MATHS.findall(equation):
        words = unescape(written).replace(" ", "\u00a0")
        if opening:
            runs.append((opening, level[-1]))
            closings.append(closing)
        elif tag == "/m:d":
            runs.append((closings.pop(), level[-1]))
        elif tag == "/m:bar":
            runs[-1] = runs[-1][0] + BAR, runs[-1][1]
        elif tag.startswith("/"):
            level.pop()
        elif tag:
            level.append(SUBSCRIPT if tag == "m:sub" else SUPERSCRIPT)
        else:
            is_minus = words == "−" and runs and runs[-1][0][-1] not in "\u00a0\u200b(|"
            is_spaced = (words in _SPACED or is_minus) and not level[-1]
            italic = "<w:i/>" * (words.isalpha() and "m:nor" not in properties)
            runs.append((f"\u00a0{words}\u00a0" if is_spaced else words, italic + level[-1]))
    return (run(*each) for each in runs)
