"""Widths estimated from Typst's markup, since Typst is slow to measure every cell of a table."""

import re
from collections.abc import Sequence

from calctrace.exports.columns import width_of
from calctrace.exports.writer import Grid

# What is not printed; a string, perhaps a small one; a name; a single letter or sign.
_PRINTED = re.compile(
    r'(?:to|anchor|class|page-of)\(#?"[^"]*"|#h\(.*?\)|(minor\[#|_|_upright\()?"((?:[^"\\]|\\.)*)"'
    r"|([a-z]{2,})|([^][(),;:#$_^\s])"
)
# In em.
_NAMED = {"thin": 0.2, "med": 0.25, "thick": 0.3, "dot": 0.5, "degree": 0.5, "bar": 4.0}
_NAMED |= dict.fromkeys(("quad", "sqrt", "root", "lr"), 1.2)
_POINTS, _INSETS = 9, 10
_MEASURED = 3


def estimated(grid: Grid) -> tuple[float, list[list[int]]]:
    """The most points that it needs, and each column's rows to measure, of which 0 is the head."""
    columns = [
        [_width(each) for each in cells] for cells in zip(grid.head, *grid.rows, strict=True)
    ]
    return sum(_POINTS * max(each) + _INSETS for each in columns), [*map(_widest, columns)]


def _widest(widths: Sequence[float]) -> list[int]:
    return sorted({0, *map(widths.index, sorted(set(widths))[-_MEASURED:])})


def _width(cell: str) -> float:
    return max(
        sum(
            width_of(words) * (0.95 if is_small else 1.12)
            + _NAMED.get(name, 0)
            + (0.5 if letter.isdigit() else 0.85 * bool(letter))
            for is_small, words, name, letter in _PRINTED.findall(line)
        )
        for line in cell.split("#linebreak();")
    )
