"""What a saved HTML or PDF sheet prints, as lines of words and lines of mathematics.

It rests on no layout, only on the tags of paragraphs, cells and formulas, which both formats have.
"""

import os
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from html.parser import HTMLParser
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from calctrace.base.errors import printable
from calctrace.inputs import saved
from calctrace.inputs.casefile import decode, read_bytes

_UNPRINTED = ("title", "script", "style", "svg", "template")
_INLINE = ("a", "b", "em", "i", "span", "strong", "sub", "sup", "wbr")
_INLINE_IN_PDF = ("/Formula", "/Link", "/Reference", "/Span", "/Strong", "/Em")
_DEEPEST = 100
_PLAIN = str.maketrans({"⋅": "·", "−": "-", "∗": "", "*": "", "\u0304": "", "¯": ""})


class Line(NamedTuple):
    """One in a table has the lines of its column's `head`, and the first words of its `row`."""

    text: str
    is_maths: bool = False
    is_in_table: bool = False
    head: tuple["Line", ...] = ()
    row: str = ""


class _Cell(NamedTuple):
    table: int
    row: int
    column: int
    is_head: bool


class _Piece(NamedTuple):
    """Some text, and the paragraph and the cell that it belongs to."""

    text: str
    is_maths: bool
    block: int | None
    cell: _Cell | None


def read_print(path: str | os.PathLike[str]) -> list[Line]:
    name, content = printable(os.fspath(path), 200), read_bytes(path, saved.MOST_BYTES)
    if Path(path).suffix.lower() == ".pdf":
        pieces = saved.from_pdf(
            content, name, lambda pdf: [each for page in pdf.pages for each in _pieces(pdf, page)]
        )
    else:
        pieces = _Page(decode(content, name)).pieces
    runs = (_joined(list(run)) for _, run in groupby(pieces, lambda piece: piece[1:]))
    return list(_headed([each for each in runs if each.text]))


def _joined(run: list[_Piece]) -> _Piece:
    text = plain("".join(each.text for each in run))
    # A PDF holds no spaces in mathematics, and each version of pypdf guesses others.
    return run[0]._replace(text=text.replace(" ", "") if run[0].is_maths else text)


def _headed(runs: list[_Piece]) -> Iterator[Line]:
    heads: dict[tuple[int, int], tuple[Line, ...]] = defaultdict(tuple)
    rows: dict[int, str] = {}
    for text, is_maths, _, cell in runs:
        if cell and not cell.is_head:
            row = rows.setdefault(cell.row, text)
            yield Line(text, is_maths, True, heads[cell.table, cell.column], row)
            continue
        if cell:
            heads[cell.table, cell.column] += (Line(text, is_maths),)
        yield Line(text, is_maths)


def plain(text: str) -> str:
    """The same for each format: 𝜆̄ is λ, and mm² is mm2."""
    return " ".join(unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN).split())


def _pieces(pdf: Any, page: Any) -> list[_Piece]:
    """A page marks its text with numbers, which the file's parent tree maps to tags."""
    tags: Any = ()
    if "/StructParents" in page and "/StructTreeRoot" in (root := pdf.trailer["/Root"]):
        tags = dict(_numbered(root["/StructTreeRoot"]["/ParentTree"]))[page["/StructParents"]]
    marks, pieces = list[int | None]([None]), list[_Piece]()

    def on_operator(operator: bytes, operands: list[Any], *_: object) -> None:
        if operator in (b"BDC", b"BMC"):
            is_numbered = tags and isinstance(operands[-1], dict) and "/MCID" in operands[-1]
            marks.append(operands[-1]["/MCID"] if is_numbered else marks[-1])
        elif operator == b"EMC" and len(marks) > 1:
            marks.pop()

    def on_text(text: str, *_: object) -> None:
        if not text:
            return
        around = [] if marks[-1] is None else list(_ancestry(tags.get_object()[marks[-1]]))
        kinds = [tag["/S"] for tag in around]
        if "/Figure" not in kinds:
            block = next((id(tag) for tag in around if tag["/S"] not in _INLINE_IN_PDF), None)
            pieces.append(_Piece(text, "/Formula" in kinds, block, _cell_among(around)))

    page.extract_text(visitor_operand_before=on_operator, visitor_text=on_text)
    return pieces


def _cell_among(around: list[Any]) -> _Cell | None:
    cell, row, table = (
        next((tag for tag in around if tag["/S"] in kinds), None)
        for kinds in (("/TD", "/TH"), ("/TR",), ("/Table",))
    )
    if cell is None:
        return None
    kids = row["/K"] if row is not None and "/K" in row else None
    beside = kids if isinstance(kids, list) else ()
    column = next((place for place, kid in enumerate(beside) if kid.get_object() is cell), 0)
    return _Cell(id(table), id(row), column, cell["/S"] == "/TH")


def _numbered(tree: Any) -> Iterator[tuple[int, Any]]:
    if "/Nums" in tree:
        yield from zip(tree["/Nums"][::2], tree["/Nums"][1::2], strict=True)
    else:
        yield from (each for kid in tree["/Kids"] for each in _numbered(kid.get_object()))


def _ancestry(reference: Any) -> Iterator[Any]:
    tag = reference.get_object()
    for _ in range(_DEEPEST):
        if "/S" not in tag:
            return
        yield tag
        tag = tag["/P"]


class _Page(HTMLParser):
    def __init__(self, markup: str) -> None:
        super().__init__()
        self.pieces: list[_Piece] = []
        self._within, self._block = dict.fromkeys((*_UNPRINTED, "math", "td", "th"), 0), 0
        self._table = self._row = self._column = 0
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "table":
            self._table += 1
        elif tag == "tr":
            self._row, self._column = self._row + 1, 0
        elif tag in ("td", "th"):
            self._column += 1
        self._pass(tag, 1)

    def handle_endtag(self, tag: str) -> None:
        self._pass(tag, -1)

    def handle_data(self, data: str) -> None:
        within = self._within
        if not any(within[tag] for tag in _UNPRINTED):
            cell = None
            if within["td"] or within["th"]:
                cell = _Cell(self._table, self._row, self._column, not within["td"])
            self.pieces.append(_Piece(data, within["math"] > 0, self._block, cell))

    def _pass(self, tag: str, inwards: int) -> None:
        if tag == "mfrac" and inwards > 0:
            # So that its two parts do not pass for one symbol or one number.
            self.handle_data("/")
        elif not self._within["math"] and tag not in (*_INLINE, "math"):
            self._block += 1
        if tag in self._within:
            self._within[tag] = max(0, self._within[tag] + inwards)
