"""A finished sheet."""

import os
from collections.abc import Iterator
from typing import Any, Literal

from calctrace.base.errors import printable, suggestion
from calctrace.exports import files, parts
from calctrace.exports.finished import Finished
from calctrace.exports.html import to_fragment
from calctrace.exports.record import to_record
from calctrace.exports.text import to_text


class Report:
    """A finished sheet. `sheet["b_eff"]` is a pint quantity; `print(sheet)` shows every line."""

    def __init__(self, finished: Finished) -> None:
        self._finished = finished

    def __getitem__(self, name: str) -> Any:
        values = self._finished.ledger.values
        if name not in values:
            raise KeyError(
                f"no result is named {printable(str(name))}. {suggestion(str(name), values)}"
            )
        quantity = values[name].symbol.unit.quantity(values[name].value)
        # For a user's own calculation, which then uses the step and not a copy of its number.
        quantity.step = name
        return quantity

    def __contains__(self, name: object) -> bool:
        return name in self._finished.ledger.values

    def __iter__(self) -> Iterator[str]:
        return iter(self._finished.ledger.values)

    @property
    def verdict(self) -> Literal["pass", "fail", "none"]:
        return self._finished.ledger.verdict

    @property
    def utilisation(self) -> float | None:
        """Of the governing verification, or None if there is nothing to verify."""
        governing = self._finished.ledger.governing
        return governing.utilisation if governing else None

    @property
    def warnings(self) -> list[str]:
        return self._finished.warnings

    def summary(self) -> parts.Part:
        """The verdict, the main results and the warnings."""
        return parts.summary(self._finished)

    def steps(self, *names: str) -> parts.Part:
        """The lines of these values alone."""
        return parts.steps(self._finished, names)

    def clause(self, reference: str) -> parts.Part:
        """The lines that cite this clause, such as "4.5.4" or "Table 4.1"."""
        return parts.clause(self._finished, reference)

    def figures(self, *numbers: int) -> parts.Part:
        """Those with these numbers on the sheet, or all."""
        return parts.figures(self._finished, numbers)

    def part(self, name: str | int) -> "Report":
        """The sheet of one part of a whole under its governing load case: "panel 7", or 7."""
        return Report(self._finished.part(name))

    def record(self) -> dict[str, Any]:
        """What the JSON export holds."""
        return to_record(self._finished)

    def save(self, *paths: str | os.PathLike[str]) -> None:
        """Writes each file as its extension says: pdf, html, docx, tex, md, ipynb, json or txt.

        A sheet that has parts writes each one's results under every load case to csv or xlsx.
        """
        files.save(self._finished, paths)

    def __str__(self) -> str:
        return to_text(self._finished)

    def __repr__(self) -> str:
        return f"<sheet of {self._finished.case.check.name}: verdict {self.verdict}>"

    def _repr_html_(self) -> str:
        return to_fragment(self._finished)

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)
