"""Reads a figure's SVG back as a reader would: its words, lines, dimensions and numbers."""

import json
import math
import re
import tempfile
from functools import cache
from itertools import combinations, pairwise
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import typst

from calctrace.drawing.raster import fonts
from calctrace.sheets.steps import Figure

PER_MM = 96 / 25.4
_LETTERS = [*map(chr, range(35, 92)), *map(chr, range(97, 123)), *" ×−·…äöüßÄℓρστψ\u00a0\u200a"]


class Word(NamedTuple):
    text: str
    box: tuple

    @property
    def middle(self):
        return (self.box[0] + self.box[2]) / 2, (self.box[1] + self.box[3]) / 2


class Dimension(NamedTuple):
    """`view` is the same for those of one section or elevation."""

    text: str
    start: tuple
    end: tuple
    view: int

    @property
    def symbol(self):
        return self.text.rpartition(" = ")[0]

    @property
    def steps(self):
        count, _, each = self.text.rpartition(" = ")[2].rpartition(" × ")
        return [float(each.replace(",", "."))] * int(count or 1)

    @property
    def drawn(self):
        return math.dist(self.start, self.end)

    @property
    def is_upright(self):
        return self.start[0] == self.end[0]


@cache
def _ems():
    """As Typst sets them in the PDF's font, and not as the program estimates them."""
    letters = json.dumps("".join(_LETTERS), ensure_ascii=False)
    width = 'c => measure("|" + c + "|").width.pt() - measure("||").width.pt()'
    source = (
        '#set text(font: "Libertinus Serif", size: 1pt)\n'
        f"#context [#metadata({letters}.codepoints().map({width}))<widths>]"
    )
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "widths.typ")).write_text(source, "utf-8")
        found = typst.query(str(path), "<widths>", field="value", one=True, font_paths=fonts())
    return dict(zip(_LETTERS, json.loads(found), strict=True))


def of(sheet):
    language = sheet._finished.case.language
    figures = (each for each in sheet._finished.ledger.flow if isinstance(each, Figure))
    return [
        Picture(each.draw(language), each.caption.plain(language), each.leads) for each in figures
    ]


class Picture:
    def __init__(self, svg, caption="", leads=False):
        root = ElementTree.fromstring(svg)
        self.svg, self.caption, self.leads = svg, caption, leads
        self.width, self.height = map(float, root.get("viewBox").split()[2:])
        self.words, self.lines, self.dimensions, self.tags, self.shapes = [], [], [], [], []
        self._read(root, 0, 0, 0)

    @property
    def is_chart(self):
        return 'stroke="#ccc"' in self.svg

    def named(self, symbol):
        return [each for each in self.dimensions if each.symbol == symbol]

    def faults(self):
        for text, (left, top, right, bottom) in self.words:
            if left < 0 or top < 0 or right > self.width or bottom > self.height:
                yield f"{text} leaves the picture"
            if not self.is_chart and any(
                _crosses(*each, (left, top, right, bottom)) for each in self.lines
            ):
                yield f"a line crosses {text}"
        for (one, a), (other, b) in combinations(self.words, 2):
            if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]:
                yield f"{one} collides with {other}"
        ends = (end for each in self.lines for end in each)
        if not all(0 <= x <= self.width and 0 <= y <= self.height for x, y in ends):
            yield "a line leaves the picture"

    def _read(self, group, dx, dy, view):
        words, lines = len(self.words), len(self.lines)
        for each in group:
            kind = each.tag.rpartition("}")[2]
            x, y = map(float, re.findall(r"-?[\d.]+", each.get("transform", "0 0"))[:2])
            if kind == "g":
                self._read(each, dx + x, dy + y, id(each) if each.get("transform") else view)
            elif kind == "text" and "".join(each.itertext()):
                self.words.append(_word(each, dx + x, dy + y))
            elif kind in ("polyline", "polygon"):
                pairs = (one.split(",") for one in each.get("points").split())
                points = [(dx + float(a), dy + float(b)) for a, b in pairs]
                self.lines += pairwise(points + points[: kind == "polygon"])
                self.shapes.append((each.get("fill"), points))
        if group.get("class") == "dimension" and self.words[words:]:
            self.dimensions.append(Dimension(self.words[words].text, *self.lines[lines], view))
        elif group.get("class") == "tag":
            self.tags.append(self.words[-1])


def _word(element, x, y):
    size = float(element.get("font-size", 12.5))
    runs = [(element.text or "", size)]
    for span in element:
        runs += [(span.text or "", float(span.get("font-size", size))), (span.tail or "", size)]
    width = sum(own * _ems().get(letter, 0.55) for run, own in runs for letter in run)
    before = width * ["start", "middle", "end"].index(element.get("text-anchor")) / 2
    rise, drop = 0.66 * size, 3.5 if any(own < size for _, own in runs) else 0.3
    text = "".join("_" * (own < size) + run for run, own in runs).replace("\u200a", "")
    if "rotate" in element.get("transform"):
        return Word(text, (x - rise, y + before - width, x + drop, y + before))
    return Word(text, (x - before, y - rise, x - before + width, y + drop))


def _crosses(start, end, box):
    """Its extent overlaps the box, whose corners lie on both sides of it."""
    (a, b), (c, d), (left, top, right, bottom) = start, end, box
    if max(a, c) <= left or min(a, c) >= right or max(b, d) <= top or min(b, d) >= bottom:
        return False
    sides = [(c - a) * (y - b) - (d - b) * (x - a) for x in (left, right) for y in (top, bottom)]
    return min(sides) < 0 < max(sides)
