"""Rows of values as an Excel file (ECMA-376).

It is written directly, as openpyxl needs about as long for the cells as their calculation does.
"""

import io
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import chain, islice

from calctrace.exports.archives import DATE, fit_for_xml
from calctrace.sheets.whole import Datum

NOTES, BETWEEN_NOTES = "notes", " | "
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
_LONGEST, _MEASURED = 32767, 100
_STYLES = (
    f"<styleSheet {_MAIN}>"
    '<numFmts><numFmt numFmtId="164" formatCode="0.000"/></numFmts>'
    '<fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>"
    '<cellXfs><xf xfId="0"/><xf numFmtId="164" xfId="0" applyNumberFormat="1"/>'
    '<xf xfId="0" applyAlignment="1"><alignment horizontal="left" indent="1"/></xf></cellXfs>'
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def to_xlsx(head: Sequence[str], rows: Iterable[Sequence[Datum]]) -> bytes:
    """Text is a shared string, which no program takes for a formula.

    A last column headed `NOTES` has them in its first row. They get a worksheet of their own too.
    """
    rest = iter(rows)
    first = list(islice(rest, _MEASURED))
    has_notes = head[-1] == NOTES
    strings: dict[str, int] = {}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:

        def write(name: str, pieces: Iterable[str]) -> None:
            entry = zipfile.ZipInfo(name, DATE)
            entry.compress_type = zipfile.ZIP_DEFLATED
            with io.TextIOWrapper(archive.open(entry, "w"), "utf-8", newline="") as file:
                file.write('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n')
                file.writelines(pieces)

        for name, content in _frame(["Results", *["Notes"] * has_notes]).items():
            write(name, [content])
        write("xl/worksheets/sheet1.xml", _worksheet(head, first, rest, strings))
        if has_notes:
            notes = [[each] for each in str(first[0][-1]).split(BETWEEN_NOTES)] if first else []
            write("xl/worksheets/sheet2.xml", _worksheet(head[-1:], notes, (), strings, 255))
        write("xl/sharedStrings.xml", chain([f"<sst {_MAIN}>"], map(_string, strings), ["</sst>"]))
    return packed.getvalue()


def _worksheet(
    head: Sequence[str],
    first: Sequence[Sequence[Datum]],
    rest: Iterable[Sequence[Datum]],
    strings: dict[str, int],
    widest: int = 60,
) -> Iterator[str]:
    letters = [_letters(place) for place in range(len(head))]
    # Results are shown with three decimals, and the table's own numbers as they are.
    results = head.index("verdict") if "verdict" in head else len(head)
    styles = [' s="1"' * (place > results) for place in range(len(head))]
    yield _top([head, *first], widest)
    for number, row in enumerate(chain([head], first, rest), 1):
        cells = [
            f'<c r="{letter}{number}"{style}><v>{value!r}</v></c>'
            if not isinstance(value, str) and math.isfinite(value)
            else f'<c r="{letter}{number}" t="s" s="2">'
            f"<v>{strings.setdefault(str(value), len(strings))}</v></c>"
            for letter, style, value in zip(letters, styles, row, strict=True)
            if value is not None and value != ""
        ]
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def _frame(titles: Sequence[str]) -> dict[str, str]:
    def links(*targets: tuple[str, str]) -> str:
        listed = "".join(
            f'<Relationship Id="rId{number}" Type="{_LINKS}/{kind}" Target="{name}.xml"/>'
            for number, (name, kind) in enumerate(targets, 1)
        )
        return (
            f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'
        )

    parts = {
        "workbook": "sheet.main",
        **{f"worksheets/sheet{number}": "worksheet" for number, _ in enumerate(titles, 1)},
        "sharedStrings": "sharedStrings",
        "styles": "styles",
    }
    sheets = "".join(
        f'<sheet name="{title}" sheetId="{number}" r:id="rId{number}"/>'
        for number, title in enumerate(titles, 1)
    )
    overrides = "".join(
        f'<Override PartName="/xl/{name}.xml" '
        f'ContentType="{_TYPE}officedocument.spreadsheetml.{kind}+xml"/>'
        for name, kind in parts.items()
    )
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": links(("xl/workbook", "officeDocument")),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}"><bookViews><workbookView/>'
        f"</bookViews><sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": links(*list(parts.items())[1:]),
        "xl/styles.xml": _STYLES,
    }


def _top(rows: Sequence[Sequence[Datum]], widest: int) -> str:
    longest = (
        max(len(each) for each in cells if isinstance(each, str))
        for cells in zip(*rows, strict=True)
    )
    widths = "".join(
        f'<col min="{number}" max="{number}" width="{min(max(length + 4, 11), widest)}" '
        'customWidth="1"/>'
        for number, length in enumerate(longest, 1)
    )
    return (
        f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        f"</sheetView></sheetViews><cols>{widths}</cols><sheetData>"
    )


def _string(text: str) -> str:
    # Excel reads _x0041_ as A, unless its first underscore is written in that way too.
    literal = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", fit_for_xml(text)[:_LONGEST])
    return f'<si><t xml:space="preserve">{escape(literal, quote=False)}</t></si>'


def _letters(place: int) -> str:
    return (_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)
