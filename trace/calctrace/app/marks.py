"""Finds an input in a drawing: it stands in those labels that change when the input does.

So no figure needs to know of the app.
"""

import re
from collections.abc import Collection
from difflib import SequenceMatcher
from html import unescape

from calctrace.base.units import Unit

_LABEL = re.compile(r'(<g class="dimension">(?:<polyline[^>]*>)*)?<text[^>]*>(.*?)</text>')
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
# More dimensions than this follow from an input, rather than show it.
_MOST_DIMENSIONS = 4


def changed_labels(svg: str, other: str) -> list[int]:
    """By their places among all labels of the first."""
    before, after = ([words for _, words in _LABEL.findall(each)] for each in (svg, other))
    changes = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
    return [
        place
        for kind, start, end, _, _ in changes
        if kind != "equal"
        for place in range(start, end)
        if after.count(before[place]) < before.count(before[place])
    ]


def showing(svg: str, value: float, unit: Unit, among: Collection[int]) -> list[int]:
    """The labels that have this value in them, in mm or in the unit of its print."""
    sizes = abs(value), abs(value) / unit.factor
    labels = _LABEL.findall(svg)
    return [
        place
        for place in among
        for written in _NUMBER.findall(unescape(re.sub("<[^>]*>", " ", labels[place][1])))
        if any(abs(float(written.replace(",", ".")) - each) <= 1e-3 * each for each in sizes)
    ]


def on_lines(svg: str) -> list[int]:
    return [place for place, (line, _) in enumerate(_LABEL.findall(svg)) if line]


def dimensions(svg: str, among: Collection[int]) -> list[int]:
    """Those on a dimension line, if they are few. A position shows as the distances beside it."""
    found = [place for place in on_lines(svg) if place in among]
    return found if len(found) <= _MOST_DIMENSIONS else []
