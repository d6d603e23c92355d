"""What a study finds: a short document, and the same as rows of data."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calctrace.base.symbols import Symbol
from calctrace.exports import files
from calctrace.exports.finished import Excerpt, Finished
from calctrace.exports.html import to_fragment
from calctrace.exports.spreadsheets import TABLES
from calctrace.exports.text import to_text
from calctrace.sheets.whole import Datum

ENDINGS = tuple(each for each in {**files.FORMATS, **TABLES} if each != ".ipynb")


class Answer:
    """Print it, display it in a notebook, or save it. `rows` is its data."""

    def __init__(
        self,
        sheet: Finished,
        excerpt: Excerpt,
        head: Sequence[str],
        rows: Sequence[Sequence[Datum]],
    ) -> None:
        self._finished, self._head, self._rows = replace(sheet, excerpt=excerpt), head, rows

    @property
    def rows(self) -> list[dict[str, Datum]]:
        return [dict(zip(self._head, row, strict=True)) for row in self._rows]

    def save(self, *paths: str | os.PathLike[str]) -> None:
        """The rows as csv, xlsx or json; the document in any other format of a sheet."""
        inputs = self._finished.case.files
        targets = files.checked(paths, ENDINGS, inputs)
        files.write_all((each for path in targets for each in self._exported(path).items()), inputs)

    def _exported(self, path: Path) -> dict[Path, str | bytes]:
        if table := TABLES.get(path.suffix.lower()):
            return {path: table(self._head, self._rows, self._finished.case.language)}
        return files.exported(self._finished, path)

    def __str__(self) -> str:
        return to_text(self._finished)

    def __repr__(self) -> str:
        assert self._finished.excerpt
        return f"<{self._finished.excerpt.title.plain()}>"

    def _repr_html_(self) -> str:
        return to_fragment(self._finished)


def column(name: str, symbol: Symbol) -> str:
    """As a load table heads it."""
    return f"{name} [{symbol.unit.pretty}]" if symbol.unit.printed else name


def in_print_unit(value: float, symbol: Symbol) -> float:
    return float(f"{value / symbol.unit.factor:.15g}")
