"""The widths of a table's columns, for a format that cannot measure its cells. All are in em."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

# Times, rounded up.
_LETTERS = {
    **dict.fromkeys(" \u00a0.,", 0.25),
    **dict.fromkeys("iljtfrI:;()[]/|-·⋅'′⁰¹²³⁴⁵⁶⁷⁸⁹⁻", 0.33),
    **dict.fromkeys("acesz", 0.45),
    **dict.fromkeys("0123456789\u2002", 0.5),
    **dict.fromkeys("=<>≤≥≠+−", 0.6),
    **dict.fromkeys("mw%", 0.8),
    **dict.fromkeys("MW→\u2003", 1.0),
    "\u200b": 0.0,
}
# Words wrap before any other column does, down to this.
_ENOUGH_FOR_WORDS = 14.0
# A longer word is left to break.
_LONGEST_WORD = 18.0


class Extent(NamedTuple):
    """Of a cell: its widest part that cannot break, and its longest line."""

    least: float
    natural: float


class Columns(NamedTuple):
    """A table that is still too wide has its type set smaller by `scale`."""

    widths: list[float]
    wraps: list[bool]
    scale: float


@lru_cache(maxsize=4096)
def width_of(words: str) -> float:
    return sum(_LETTERS[each] if each in _LETTERS else _letter(each) for each in words)


def extent_of(lines: Iterable[Iterable[tuple[str, float]]]) -> Extent:
    """Each line is runs of text with their relative size. It can break at a space."""
    least = natural = 0.0
    for runs in lines:
        word = line = 0.0
        for words, size in runs:
            line += width_of(words) * size
            for place, each in enumerate(words.split(" ")):
                word = word * (not place) + width_of(each) * size
                least = max(least, word)
        natural = max(natural, line)
    return Extent(least, natural)


def fitted(kinds: str, rows: Iterable[Sequence[Extent]], room: float, gap: float) -> Columns:
    """`kinds` are a `Grid`'s columns. Each width holds its `gap`; their sum is within `room`."""
    columns = [Extent(*map(max, zip(*cells, strict=True))) for cells in zip(*rows, strict=True)]
    natural = [each.natural + gap for each in columns]
    least = [
        own if kind == "r" else min(own, _least(kind, each.least) + gap)
        for kind, each, own in zip(kinds, columns, natural, strict=True)
    ]

    def capped(cap: float) -> list[float]:
        return [min(high, max(low, cap)) for low, high in zip(least, natural, strict=True)]

    cap = room
    while cap > 0 and sum(capped(cap)) > room:
        cap -= 0.25
    widths = capped(cap)
    wraps = [width < own for width, own in zip(widths, natural, strict=True)]
    if (spare := room - sum(widths)) < 0:
        scale = room / sum(widths)
        return Columns([each * scale for each in widths], wraps, scale)
    share = spare / max(kinds.count("w"), 1)
    widths = [each + share * (kind == "w") for each, kind in zip(widths, kinds, strict=True)]
    return Columns(widths, wraps, 1.0)


def _least(kind: str, word: float) -> float:
    return max(min(word, _LONGEST_WORD), _ENOUGH_FOR_WORDS) if kind == "w" else word


def _letter(char: str) -> float:
    if unicodedata.combining(char):
        return 0.0
    return 1.0 if unicodedata.east_asian_width(char) == "W" else 0.73 if char.isupper() else 0.52
