"""One case under each row of a table."""

import gc
import heapq
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from calctrace.base.errors import InputError, printable, speaking, translated
from calctrace.base.text import Language, Text
from calctrace.exports import files
from calctrace.exports.finished import Finished
from calctrace.exports.report import Report
from calctrace.exports.spreadsheets import TABLES
from calctrace.inputs import table_origin
from calctrace.inputs.tables import table_words
from calctrace.inputs.tables.load_cases import Cells
from calctrace.inputs.tables.load_table import TableSource, read_table
from calctrace.inputs.tables.table_columns import Columns, Matching
from calctrace.sheets.whole import Datum
from calctrace.study import row_sheets, running
from calctrace.study.batch_results import Done, Results
from calctrace.study.replay import Layout, Outcome, Replay
from calctrace.study.variation import Variation, result_of

Progress = Callable[[int, int], None]
Paths = Sequence[str | os.PathLike[str]]
_ROW = Text("row {number} ({place})", "Lastfall {number} ({place})")


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Python's default searches each row's living sheet for garbage many times over."""
    first, *others = gc.get_threshold()
    gc.set_threshold(first and max(first, 30_000), *others)
    try:
        yield
    finally:
        gc.set_threshold(first, *others)


class Batch:
    """Rows count from 1 under the header. `errors` has the cause of each bad one."""

    @_collecting_seldom()
    def __init__(
        self,
        case: Variation,
        table: TableSource,
        results: Sequence[str] = (),
        progress: Progress | None = None,
        columns: Columns | None = None,
        ignore: Sequence[str] = (),
    ) -> None:
        # A replay cannot follow its numbers into the parts.
        if case.check.has_parts:
            raise InputError(
                f"A case of {case.check.name} has its load cases in its own table, so run it. To "
                "compare variants of it, use sweep or diff."
            )
        self._case, self.language = case, case.language
        self._table = read_table(table, Matching(case.fields, columns or {}, ignore))
        self._loads, self._replay = (
            Cells(case.fields, case.language, self._table),
            Replay(case, results),
        )
        self._saw_pond = False
        self._done: list[Done] = []
        self.errors: dict[int, str] = {}
        self.failing: list[int] = []
        self.governing: int | None = None
        worst = None
        for number in range(1, len(self) + 1):
            outcome = self._run(number)
            if outcome and (found := outcome.governing):
                self.failing += [number] * found[0][0]
                if worst is None or found[0] > worst:
                    worst, self.governing = found[0], number
            if progress:
                progress(number, len(self))
        for name in (each for each in results if each not in self._replay.symbols):
            good = next((n for n in range(1, len(self) + 1) if n not in self.errors), None)
            if good:
                raise InputError(
                    f"{printable(name)}: letter case matters here. Write "
                    f"{result_of(self._sheet(good), name).name}."
                )

    def __len__(self) -> int:
        return len(self._table.entries)

    @cached_property
    def notes(self) -> list[str]:
        """Which column gave which input, and our axes and signs."""
        return self._said(*table_words.notes(self._table, self._case.fields, self._case.inputs))

    @cached_property
    def warnings(self) -> list[str]:
        """About the table, and those that every row has. The others stand in the rows."""
        return [*self._batch_warnings, *self._common]

    @property
    def rows(self) -> list[dict[str, Datum]]:
        """As in the saved results, but for their last column, which `notes` and `warnings` hold."""
        head = self._results.head[:-1]
        return [dict(zip(head, row, strict=False)) for row in self._results.rows()]

    def describe(self, number: int, language: Language = "en") -> str:
        entry = self._table.entries[number - 1]
        parts = table_words.place_of(entry).plain(language), printable(self._name(number))
        return _ROW(number=number, place=", ".join(filter(None, parts))).plain(language)

    def _shown(self, number: int) -> tuple[str, dict[str, object], Outcome | None]:
        """That row's name, its inputs as they are read, and its outcome unless it is bad."""
        load = self._loads.read(self._table.entries[number - 1])
        return self._name(number), load.typed, self._done[number - 1].outcome

    def _ranked(self, most: int) -> list[int]:
        """The worst rows. One that could not be calculated comes before all others."""

        def severity(number: int) -> tuple[object, ...]:
            found = self._done[number - 1].outcome
            return found is None, found.governing[0] if found and found.governing else ()

        return heapq.nlargest(most, range(1, len(self) + 1), key=severity)

    def sheet(self, number: int | None = None) -> Report:
        """The full sheet of that row, or of the governing one."""
        number = self.governing if number is None else number
        with speaking(self.language):
            if number is None:
                raise InputError("No row verifies anything, so none governs.")
            if not 1 <= number <= len(self):
                raise InputError(f"There is no row {number}: the table has {len(self)}.")
            if number in self.errors:
                raise InputError(f"{self.describe(number, self.language)}: {self.errors[number]}")
        return Report(self._sheet(number))

    def save(self, *paths: str | os.PathLike[str]) -> None:
        """The results as csv, xlsx or json."""
        self.save_together(results=paths)

    def as_csv(self) -> str:
        return self._exported(".csv").decode("utf-8-sig")

    def save_sheets(
        self, folder: str | os.PathLike[str], ending: str = "pdf", progress: Progress | None = None
    ) -> list[str]:
        """One for each row that is not bad, named by its number and label.

        An earlier sheet of a row that is now bad is removed. Returns warnings of earlier sheets.
        """
        return self.save_together(folder=folder, ending=ending, progress=progress)

    def save_together(
        self,
        results: Paths = (),
        governing: Paths = (),
        folder: str | os.PathLike[str] | None = None,
        ending: str = "pdf",
        progress: Progress | None = None,
    ) -> list[str]:
        """The results, the governing sheet and what `save_sheets` writes: all of them, or none."""
        inputs = (*self._case.files, *self._own_file)
        in_folder: dict[Path, int] = {}
        if folder is not None:
            files.check_endings([f"sheet.{ending}"], files.FORMATS)
            files.make_folder(Path(folder))
            for number in (each for each in range(1, len(self) + 1) if each not in self.errors):
                stem = row_sheets.stem(number, len(self), self._name(number))
                in_folder[Path(folder) / f"{stem}.{ending}"] = number
        tables = files.checked(results, TABLES, inputs)
        sheets = files.checked(governing, files.FORMATS, inputs)
        files.protect(inputs, in_folder)

        def contents() -> Iterator[tuple[Path, str | bytes]]:
            yield from ((path, self._exported(path.suffix.lower())) for path in tables)
            if sheets:
                worst = self.sheet()._finished
                for path in sheets:
                    yield from files.exported(worst, path).items()
            for done, (path, number) in enumerate(in_folder.items(), 1):
                yield from files.exported(self._sheet(number), path).items()
                if progress:
                    progress(done, len(in_folder))

        files.write_all(contents(), inputs)
        if folder is None:
            return []
        bad = {number: self._name(number) for number in self.errors}
        new = [*tables, *sheets, *in_folder]
        return row_sheets.clear_stale(Path(folder), bad, new, inputs, self._case.program.name)

    def __repr__(self) -> str:
        return f"<{len(self)} rows: {len(self.failing)} fail, {len(self.errors)} bad>"

    def _run(self, number: int) -> Outcome | None:
        load, outcome = self._loads.read(self._table.entries[number - 1]), None
        others = {name: each for name, each in load.typed.items() if name not in load.numbers}
        try:
            if load.faults:
                raise InputError(*load.faults)
            outcome = self._replay.outcome(load.numbers, others)
        except InputError as error:
            faults = (translated(each, self.language) for each in error.faults)
            self.errors[number] = " ".join(faults)
        self._saw_pond |= bool(load.in_pond)
        self._done.append(Done(load.cells, load.empty, outcome))
        return outcome

    def _name(self, number: int) -> str:
        entry, place = self._table.entries[number - 1], self._table.label
        label = entry.row.cells[place] if place is not None and place < len(entry.row.cells) else ""
        return ", ".join(filter(None, (label, table_words.extremes(self._table, entry))))

    def _sheet(self, number: int) -> Finished:
        load = self._loads.read(self._table.entries[number - 1])
        row = table_words.row(self._table, number, len(self.failing), self.governing)
        lines = {"notes": [*self._said(row), *self.notes], "warnings": self._table_warnings}
        outcome = self._done[number - 1].outcome
        own = outcome.layout.reservations if outcome else frozenset()
        # Where this row has that kind itself, its own sheet says more.
        lines |= {kind: [said] for kind, said in self._reservations.items() if kind not in own}
        lines["refused"] = [*self._refused, *lines.get("refused", ())]
        origin = table_origin.shortened(**lines)
        case = self._case.case(load.typed)
        case = replace(case, table=origin, files=(*case.files, *self._own_file))
        sheet = Finished(case, running.calculate(case), self._case.program)
        title, name = sheet.title[:200], printable(self._name(number), 90)
        title += (
            f": {name}" if name and self._table.label is not None else f": {number} {name}".rstrip()
        )
        return replace(sheet, case=replace(case, title=title))

    def _said(self, *texts: Text) -> list[str]:
        return [each.plain(self._case.language) for each in texts]

    def _exported(self, ending: str) -> bytes:
        return TABLES[ending](self._results.head, self._results.rows(), self._case.language)

    @property
    def _own_file(self) -> list[Path]:
        return [self._table.file] if self._table.file else []

    @cached_property
    def _refused(self) -> list[str]:
        return self._said(table_words.refused(self.errors, self._table)) if self.errors else []

    def _layouts(self) -> Iterator[tuple[int, Layout]]:
        outcomes = enumerate((each.outcome for each in self._done), 1)
        return ((number, each.layout) for number, each in outcomes if each)

    @cached_property
    def _reservations(self) -> dict[str, str]:
        """Those that some rows have, and not all of them."""
        found = {}
        for kind, words in table_words.RESERVATIONS.items():
            rows = [number for number, each in self._layouts() if kind in each.reservations]
            if 0 < len(rows) < len(self) - len(self.errors):
                (found[kind],) = self._said(words(rows=table_words.in_rows(rows)))
        return found

    @cached_property
    def _table_warnings(self) -> list[str]:
        empty: dict[str, list[int]] = {}
        for number, done in enumerate(self._done, 1):
            for key in done.empty if done.outcome else ():
                empty.setdefault(key, []).append(number)
        further = [n for n, each in self._layouts() if len(each.warnings) > len(self._common)]
        own, in_rows = self._case.inputs, table_words.in_rows
        return self._said(
            *table_words.warnings(self._table, self._case.fields),
            *(table_words.empty(key, own, in_rows(rows)) for key, rows in empty.items()),
            *([table_words.FURTHER(rows=in_rows(further))] if further else []),
        )

    @property
    def _batch_warnings(self) -> list[str]:
        pond = self._said(running.POND) * self._saw_pond
        return [*self._reservations.values(), *pond, *self._table_warnings]

    @cached_property
    def _common(self) -> list[str]:
        layouts = {id(each): each for _, each in self._layouts()}.values()
        first, *others = [each.warnings for each in layouts] or [()]
        return [each for each in first if all(each in other for other in others)]

    @cached_property
    def _results(self) -> Results:
        notes = [*self._refused, *self._batch_warnings, *self.notes]
        symbols = self._replay.symbols
        return Results(self._table, self._done, self.errors, symbols, notes, self._case)
