"""The command `batch`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from calctrace.cli.reporting import (
    BAD_INPUT,
    FAILS,
    outcome,
    progress,
    protect,
    reporting,
    say_written,
)
from calctrace.cli.studies import Case, Results
from calctrace.cli.terminal import write
from calctrace.exports import files
from calctrace.exports.spreadsheets import TABLES
from calctrace.questions import Questions
from calctrace.study.batch import Batch

_MOST_ERRORS = 50


def add(app: typer.Typer, ask: Questions) -> None:
    @app.command()
    def batch(
        case: Case,
        table: Annotated[
            Path, typer.Argument(help="A CSV or xlsx file, with headers like M_Ed [kNm].")
        ],
        output: Annotated[
            list[Path] | None,
            typer.Option(
                "--output",
                "-o",
                help="The results, as .csv, .xlsx or .json. Without it they are printed as CSV.",
            ),
        ] = None,
        result: Results = None,
        sheet: Annotated[
            list[Path] | None, typer.Option(help="A file for the governing row's full sheet.")
        ] = None,
        sheets: Annotated[
            Path | None, typer.Option(help="A folder for the sheets of all rows.")
        ] = None,
        sheets_as: Annotated[str, typer.Option(help="Their format.")] = "pdf",
    ) -> None:
        """Run a case under each row of a table."""
        with reporting():
            targets, ending = [*(output or ()), *(sheet or ())], sheets_as.lstrip(".")
            protect([case, table], targets)
            files.checked(output or (), TABLES)
            files.checked([*(sheet or ()), f"sheet.{ending}"], files.FORMATS)
            found = ask.batch(case, table, results=result or (), progress=progress("rows"))
            if output:
                found.save(*output)
            else:
                write(found.as_csv())
            _summarise(found, to_error_stream=not output)
            if sheet:
                found.sheet().save(*sheet)
            if sheets:
                found.save_sheets(sheets, ending, progress("sheets"))
            if output:
                say_written((), [*targets, *filter(None, [sheets])])
        raise typer.Exit(BAD_INPUT if found.errors else FAILS if found.failing else 0)


def _summarise(found: Batch, to_error_stream: bool) -> None:
    errors = [
        f"Error: {found.describe(number)}: {cause}"
        for number, cause in list(found.errors.items())[:_MOST_ERRORS]
    ]
    if len(found.errors) > _MOST_ERRORS:
        errors.append(
            f"Error: {len(found.errors) - _MOST_ERRORS} more rows are bad; the results have each "
            f"cause."
        )
    write(
        "".join(f"{each}\n" for each in (*errors, *(f"Warning: {one}" for one in found.warnings))),
        sys.stderr,
    )
    lines = [f"{len(found)} rows: {len(found.failing)} fail, {len(found.errors)} are bad."]
    if found.governing:
        among = " among the others" * bool(found.errors)
        lines.append(
            f"Governing{among}: {found.describe(found.governing)}. {outcome(found.sheet())}"
        )
    write("".join(f"{each}\n" for each in lines), sys.stderr if to_error_stream else sys.stdout)
