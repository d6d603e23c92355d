"""The studies as Python functions of one program."""

import os
import tomllib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

from calctrace.api.functions import check_of
from calctrace.api.worksheet import Worksheet
from calctrace.base.errors import InputError, speaking
from calctrace.exports.finished import Finished
from calctrace.exports.report import Report
from calctrace.inputs.case import CaseSource, Detail
from calctrace.inputs.saved import is_saved_sheet, read_record
from calctrace.inputs.tables.load_table import TableSource
from calctrace.inputs.tables.table_columns import Columns
from calctrace.inputs.template import template
from calctrace.notebook import needs_jupyter
from calctrace.own.handcalcs import as_table
from calctrace.sheets.check import Program
from calctrace.sheets.external import limited_to
from calctrace.study import running
from calctrace.study.answer import Answer
from calctrace.study.batch import Batch, Progress
from calctrace.study.diff import diff
from calctrace.study.sensitivity import sensitivity
from calctrace.study.solve import Goal, Solution, solve
from calctrace.study.sweep import sweep
from calctrace.study.variation import Variation
from calctrace.study.verify import Audit, verify
from calctrace.study.wholes.reopening import reopen
from calctrace.study.wholes.revision import Side, as_saved
from calctrace.study.why import why

Subject: TypeAlias = CaseSource | Report | Worksheet
OwnCheck: TypeAlias = Callable[..., Report] | None


class Questions:
    """A case is a case file, a mapping, a sheet, or a sheet saved as JSON, HTML or PDF."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def batch(
        self,
        case: Subject,
        table: TableSource,
        *,
        results: Sequence[str] = (),
        progress: Progress | None = None,
        columns: Columns | None = None,
        ignore: Sequence[str] = (),
    ) -> Batch:
        """Runs the case under each row of a CSV file, an xlsx file or a list of mappings.

        Headers are like `M_Ed [kNm]`. `results` names further values for the output, and
        `progress` is called with the rows done and the rows in all. `columns` says which
        column holds an input, as in `{"M_Ed": "My", "N_Ed": "-N"}`, where the minus reverses its
        sign. `ignore` names columns and worksheets that are not to be read.
        """
        with self._varied(case) as variation:
            return Batch(variation, table, _names(results), progress, columns, ignore)

    def run(
        self, case: CaseSource, check: OwnCheck = None, *, detail: Detail | None = None
    ) -> Report:
        """Calculates a case file, or a mapping of the same shape. Raises InputError for bad input.

        A case of your own check needs that function as `check`. `detail` says how much the
        sheet shows, in place of the case's own.
        """
        return running.run(case, check_of(check)[1] if check else self._program, detail=detail)

    def verify(
        self,
        path: str | os.PathLike[str],
        check: OwnCheck = None,
        *,
        time_limit: float | None = None,
    ) -> Audit:
        """Runs the case in a saved JSON, HTML or PDF again. The answer is true if all agree.

        `time_limit` is in seconds, for a case that needs the finite element solver.
        """
        with limited_to(time_limit):
            return verify(path, check_of(check)[1] if check else self._program)

    def expand(self, case: Subject, name: str, keep: Sequence[str] = ()) -> Any:
        """This value as one sympy equation in the inputs, in N and mm.

        It holds while the branches, bounds and winners are those of this case. Numerical steps,
        overrides and the values in `keep` stay symbols.
        """
        # sympy takes a while to import.
        from calctrace.study.expand import expand

        with self._questioned(case) as sheet:
            return expand(sheet, name, _names(keep))

    def live(self, case: Subject | Callable[..., Report], **sliders: str) -> Any:
        """A form for Jupyter, which the sheet follows. A check's function starts with its example.

        Each keyword makes a slider, as in `t="6 mm .. 30 mm"`.
        """
        with needs_jupyter():
            from calctrace.notebook.form import Form

        if callable(case):
            check, program = check_of(case)
            if program.defined_in is not None:
                raise InputError("Your check has no example. Call it, and pass its sheet to live.")
            case = tomllib.loads(template(check))
        with self._varied(case) as variation:
            return Form(variation, variation.run(), sliders)

    def with_own(
        self,
        case: Subject,
        calculation: Callable[..., Any] | str,
        values: Mapping[str, object] | None = None,
        title: str = "",
    ) -> Report:
        """The sheet with your handcalcs function or cell at its end, marked as your own.

        A name is taken from `values`, or else from the sheet.
        """
        with self._questioned(case) as sheet:
            saved = sheet.case.as_source()
            own = [*saved.get("own", ()), as_table(calculation, values or {}, title, sheet.ledger)]
        return running.run(saved | {"own": own}, sheet.program, sheet.case.files)

    def diff(self, first: Subject, second: Subject) -> Answer:
        """Changed inputs, changed branches, and their effect on each utilisation.

        Of a case that has parts: the changed inputs and load cases, and the parts that changed.
        """
        one, other = self._side(first), self._side(second)
        with speaking((one.sheet if isinstance(one, Side) else one).case.language):
            return diff(one, other)

    def why(self, case: Subject, name: str = "utilisation", *, full: bool = False) -> Answer:
        """The formulas nearest to this value, and their graph. With `full`, all that it rests on.

        `name` is a result's name, or a symbol as it is printed, such as "λ̄_p,w" or "lambda_p,w".
        """
        with self._questioned(case) as sheet:
            return why(sheet, name, full)

    def sensitivity(self, case: Subject, name: str = "utilisation") -> Answer:
        """The percent change of this value per percent of each input, ranked."""
        with self._varied(case) as variation:
            return sensitivity(variation, name)

    def solve(
        self,
        case: Subject,
        name: str | Sequence[str],
        *,
        goal: Goal | None = None,
        low: object = None,
        high: object = None,
        step: object = None,
    ) -> Solution:
        """The least or the greatest value of this input that passes, with its full sheet.

        Several names rise together. Without `goal`, the side on which the case gets worse is
        sought; without `low` and `high`, from a tenth to ten times the case's value.
        """
        if goal not in (None, "least", "greatest") or not _names(name):
            raise InputError(
                'Expected the name of an input, and "least" or "greatest" as the goal.'
            )
        with self._varied(case) as variation:
            return solve(variation, _names(name), goal, low, high, step)

    def sweep(
        self,
        case: Subject,
        ranges: Mapping[str, object],
        *,
        results: Sequence[str] = (),
        points: int = 21,
    ) -> Answer:
        """Results over one or two inputs, as in `{"t": "8 mm .. 20 mm", "a": ["2 m", "3 m"]}`."""
        with self._varied(case) as variation:
            return sweep(variation, ranges, _names(results), points)

    @contextmanager
    def _varied(self, case: Subject) -> Iterator[Variation]:
        variation = self._variation(case)
        with speaking(variation.language):
            yield variation

    @contextmanager
    def _questioned(self, case: Subject) -> Iterator[Finished]:
        sheet = self._sheet(case)
        with speaking(sheet.case.language):
            yield sheet

    def _variation(self, case: Subject) -> Variation:
        case = case.sheet if isinstance(case, Worksheet) else case
        if isinstance(case, Report):
            read = case._finished.case
            return Variation(read.as_source(), case._finished.program, read.files)
        return Variation(case, self._program)

    def _side(self, case: Subject) -> Finished | Side:
        """A revised table has often replaced the one of which an earlier sheet holds the hash."""
        if not (isinstance(case, str | os.PathLike) and is_saved_sheet(case)):
            return self._sheet(case)
        found = reopen(record := read_record(case), self._program, case)
        if found.lacks:
            return as_saved(found, record)
        return Finished(found.case, running.calculate(found.case), self._program)

    def _sheet(self, case: Subject) -> Finished:
        case = case.sheet if isinstance(case, Worksheet) else case
        return (
            case._finished
            if isinstance(case, Report)
            else running.run(case, self._program)._finished
        )


def _names(given: str | Sequence[str]) -> list[str]:
    listed = [given] if isinstance(given, str) else given
    return list(
        dict.fromkeys(name.strip() for each in listed for name in each.split(",") if name.strip())
    )
