"""The standard's formulas for a lesson to derive, and its numbers in the reader's language."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy
from IPython.display import Markdown
from matplotlib.ticker import FuncFormatter

import platetrace
from calctrace.base.text import Language, decimal_mark
from platetrace.course.charts import chart


def formula(reference: str, *words: str) -> Any:
    """The right side of `platetrace.equation`, in positive symbols, so that roots simplify."""
    side = platetrace.equation(reference, *words).sympy.rhs
    return side.xreplace(
        {each: sympy.Symbol(each.name, positive=True) for each in side.free_symbols}
    )


@dataclass(frozen=True)
class Show:
    language: Language

    def number(self, value: float, digits: int = 3) -> str:
        """With so many significant digits, but with all those before the decimal mark."""
        exponent = int(f"{float(value):.{digits - 1}e}".partition("e")[2])
        return self._marked(f"{float(value):.{max(digits - 1 - exponent, 0)}f}")

    def table(self, head: Sequence[str], *rows: Sequence[str | float], digits: int = 3) -> Any:
        def cell(each: str | float) -> str:
            return each if isinstance(each, str) else self.number(each, digits)

        lines = (" | ".join(map(cell, row)) for row in (head, ["---"] * len(head), *rows))
        text = "\n".join(f"| {line} |" for line in lines)
        return Markdown(text)  # type: ignore[no-untyped-call]

    def chart(self, across: str, up: str, ax: Any = None, **settings: Any) -> Any:
        ax = chart(across, up, ax, **settings)
        for axis in ax.xaxis, ax.yaxis:
            axis.set_major_formatter(FuncFormatter(lambda tick, _: self._marked(f"{tick:g}")))
        return ax

    def _marked(self, number: str) -> str:
        return decimal_mark(number, self.language).replace("-", "−")
