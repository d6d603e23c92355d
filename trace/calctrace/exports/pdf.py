"""The sheet as PDF/A-3b, set by Typst, with its record attached."""

import json
import re
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from importlib.resources import files

from calctrace.base.errors import InputError
from calctrace.base.text import Language
from calctrace.drawing.raster import fonts, typst_bytes
from calctrace.exports import phrases
from calctrace.exports.columns import width_of
from calctrace.exports.content.compose import compose
from calctrace.exports.finished import Finished
from calctrace.exports.record import to_record
from calctrace.exports.writer import Calculation, Grid, Head, Style, Writer
from calctrace.inputs.saved import ATTACHMENT
from calctrace.maths.printer import Piece, unbreakable_runs
from calctrace.maths.typst import Typst

_ASSETS = files("calctrace.exports") / "assets"
# PDF/A needs a date. A fixed one keeps the bytes the same; the sheet's own is in its title block.
_TIMESTAMP = 946_684_800
_LONGEST_HEADER = 110
# So much markup fills no more than a third of a page.
_SHORT_STEP = 2500
_MOST_TRIALS = 200
_LINK = re.compile(r'(?:\bto|#page-of)\(#?"([^"]*)"')
# What is not printed; a string, perhaps a small one; a name; a single letter or sign.
_PRINTED = re.compile(
    r'(?:to|anchor|class)\(#?"[^"]*"|#h\(.*?\)|(minor\[#|_|_upright\()?"((?:[^"\\]|\\.)*)"'
    r"|([a-z]{2,})|([^][(),;:#$_^\s])"
)
# In em.
_NAMED = {"thin": 0.2, "med": 0.25, "thick": 0.3, "dot": 0.5, "degree": 0.5}
_NAMED |= dict.fromkeys(("quad", "sqrt", "root", "lr"), 1.2)


def to_pdf(sheet: Finished) -> bytes:
    import typst

    try:
        source = typst_source(sheet)
        try:
            return compile_typst(source)
        except typst.TypstError:
            # PDF/A refuses a character that no font holds, and only Typst knows its fonts.
            suspects = sorted(char for char in set(source) if char > "\u017f")
            return compile_typst(typst_source(sheet, _without_glyph(suspects)))
    except typst.TypstError as error:
        raise InputError(f"The PDF cannot be made: {error.message}") from None


def typst_source(sheet: Finished, spelt_out: frozenset[str] = frozenset()) -> str:
    return _source(sheet, TypstWriter(sheet.case.language, spelt_out))


def compile_typst(source: str) -> bytes:
    import typst

    pdf = typst.compile(
        source.encode(), font_paths=fonts(), pdf_standards=["a-3b"], timestamp=_TIMESTAMP
    )
    assert isinstance(pdf, bytes)
    return pdf


def _without_glyph(suspects: Sequence[str]) -> frozenset[str]:
    """By halving. What is still in doubt after so many trials is spelt out too."""
    import typst

    doubtful, found = deque([suspects]), set[str]()
    for _ in range(_MOST_TRIALS):
        if not doubtful:
            break
        group = doubtful.popleft()
        try:
            compile_typst(f"#set document(date: auto)\n#{_string('x' + ' x'.join(group))}")
        except typst.TypstError:
            if len(group) == 1:
                found.update(group)
            else:
                doubtful += group[: len(group) // 2], group[len(group) // 2 :]
    return frozenset(found.union(*doubtful))


def _source(sheet: Finished, writer: "TypstWriter") -> str:
    author, record = sheet.case.project.get("author"), "" if sheet.excerpt else _attached(sheet)
    return framed(compose(sheet, writer), writer, sheet.title, sheet.stamp, author, record)


def framed(
    blocks: Sequence[str],
    writer: "TypstWriter",
    title: str,
    stamp: str,
    author: str | None = None,
    attached: str = "",
) -> str:
    """The source of a document with the pages of a sheet."""
    header = title if len(title) <= _LONGEST_HEADER else title[:_LONGEST_HEADER] + "…"
    source = writer.usual_source and writer.say(phrases.USUAL_SOURCE(source=writer.usual_source))
    settings = {
        "title": _string(title),
        "shown": f"[{writer.text(header)}]",
        "source": f"[{source}]",
        "author": _string(author) if author else "()",
        "language": _string(writer.language),
        "stamp": f"[{writer.text(stamp)}]",
        "page-word": f"[{writer.say(phrases.PAGE)}]",
        "of-word": f"[{writer.say(phrases.PAGE_OF)}]",
    }
    linked = {name for each in blocks for name in _LINK.findall(each)}
    anchors = ", ".join(
        f"{_string(each)}: {str(each in linked).lower()}" for each in writer.anchors
    )
    return "\n\n".join(
        [
            f"#let anchors = ({anchors or ':'})",
            (_ASSETS / "sheet.typ").read_text("utf-8"),
            f"#show: sheet.with({', '.join(f'{key}: {each}' for key, each in settings.items())})",
            attached,
            *blocks,
        ]
    )


def _attached(sheet: Finished) -> str:
    record = json.dumps(
        to_record(sheet), ensure_ascii=False, allow_nan=False, separators=(",", ":")
    )
    return (
        f'#pdf.attach("{ATTACHMENT}", bytes({_string(record)}), relationship: "data", '
        'mime-type: "application/json", description: "The record of this sheet")'
    )


class TypstWriter(Writer):
    room = 95.0
    has_pages = True

    def __init__(self, language: Language, without_glyph: frozenset[str] = frozenset()) -> None:
        super().__init__(Typst(language))
        self._spelt_out = {ord(char): f"[U+{ord(char):04X}]" for char in without_glyph}
        self.anchors: dict[str, None] = {}

    def text(self, words: str) -> str:
        # A string is never read as markup. The semicolon ends the code, whatever follows.
        return f"#{_string(words.translate(self._spelt_out))};" if words else ""

    def strong(self, markup: str) -> str:
        return f"#strong[{markup}];"

    def maths(self, piece: Piece) -> str:
        return "".join(f"#box[$display({each})$];" for each in unbreakable_runs(piece))

    def anchored(self, name: str, markup: str) -> str:
        return self._anchor(self.scoped(name)) + markup

    def linked(self, name: str, markup: str) -> str:
        return f"#to({_string(self.scoped(name))})[{markup}];"

    def place_of(self, name: str, section: str) -> str:
        return f"#page-of({_string(self.scoped(name))});"

    def minor(self, markup: str) -> str:
        return f"#minor[{markup}];"

    def line_number(self, number: str) -> str:
        return f'#line-number("{number}");'

    def bar(self, utilisation: float) -> str:
        return f"#bar({min(max(utilisation, 0), 1):.1%});"

    def abreast(self, grids: Sequence[Grid]) -> Iterable[str]:
        columns = "".join(f"{len(each.columns)}fr," for each in grids)
        return [f"#abreast(({columns}), {_array([*map(self.table, grids)])})"]

    def stacked(self, lines: Sequence[str]) -> str:
        return "#linebreak();".join(lines)

    def title_block(self, head: Head) -> str:
        logo = head.logo
        image = (
            f"image({typst_bytes(logo.picture.png)}, width: {logo.width:.1f}mm)" if logo else "none"
        )
        fields = ", ".join(map(_array, (head.signatures, *head.fields)))
        return f"#title-block([{head.title}], [{head.office}], {image}, {fields})"

    def heading(self, level: int, number: str, title: str) -> str:
        return f"#heading(level: {level})[{self.text(number and number + chr(0x2002))}{title}]"

    def part_heading(self, letter: str, title: str) -> str:
        # A rule that is set at the top level holds to the document's end.
        return (
            f"#new-part[{self.text(letter + chr(0x2002))}{title}]{self._anchor(f'§{letter}')}\n\n"
            "#show heading.where(level: 2): chapter"
        )

    def contents(self, title: str, headings: Sequence[tuple[str, str]], is_long: bool) -> str:
        return f"#contents[{title}]" if is_long else ""

    def paragraph(self, markup: str, style: Style) -> str:
        return f"#{style}[{markup}]"

    def calculation(self, block: Calculation) -> str:
        size = sum(map(len, (*block.before, *block.rows, *block.after)))
        kind = "long" if size > _SHORT_STEP else "narrow" if block.caption_lines else "wide"
        mark = self.anchored(block.anchor, block.number and self.line_number(block.number))
        return (
            f'#step("{kind}", [{mark}], [{block.caption}], [{block.reference}], '
            f"{_array(block.before)}, "
            f"[{block.left}], {_array(block.rows)}, {_array(block.after)})"
        )

    def table(self, grid: Grid) -> str:
        rows = "".join(_array(row) + "," for row in grid.rows)
        return (
            f'#grid-table([{grid.caption}], "{grid.columns}", {_array(grid.head)}, '
            f"({rows}), {str(grid.has_totals).lower()}, {_widest(grid):.0f}pt)"
        )

    def figure(self, draw: Callable[[Language], str], caption: str) -> str:
        return f"#drawing({_string(draw(self.language))}, [{caption}])"

    def _anchor(self, name: str) -> str:
        if not name or name in self.anchors:
            return ""
        self.anchors[name] = None
        return f"#anchor({_string(name)});"


def _widest(grid: Grid) -> float:
    """In points, with room to spare. Typst measures a table of words in any case."""

    def line(markup: str) -> float:
        return sum(
            width_of(words) * (0.95 if is_small else 1.12)
            + _NAMED.get(name, 0)
            + (0.5 if letter.isdigit() else 0.85 * bool(letter))
            for is_small, words, name, letter in _PRINTED.findall(markup)
        )

    if "w" in grid.columns:
        return 0
    columns = zip(grid.head, *grid.rows, strict=True)
    lines = ((each for cell in cells for each in cell.split("#linebreak();")) for cells in columns)
    return sum(9 * max(map(line, each)) + 10 for each in lines)


def _array(contents: Sequence[str]) -> str:
    return "(" + "".join(f"[{each}]," for each in contents) + ")"


def _string(words: str) -> str:
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
