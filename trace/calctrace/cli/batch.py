"""The command `batch`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from calctrace.api.questions import Questions
from calctrace.base.errors import InputError, quoted
from calctrace.cli.guard import BAD_INPUT, ERROR
from calctrace.cli.reporting import FAILS, outcome, progress, say_written
from calctrace.cli.studies import Case, Results
from calctrace.cli.terminal import write
from calctrace.exports import files
from calctrace.exports.spreadsheets import TABLES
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
        column: Annotated[
            list[str] | None,
            typer.Option(
                metavar="INPUT=HEADER",
                help="The column that holds an input, as in M_Ed=My. N_Ed=-N reverses its sign. "
                "May be repeated.",
            ),
        ] = None,
        ignore: Annotated[
            list[str] | None,
            typer.Option(
                metavar="NAME", help="A column or worksheet not to read. May be repeated."
            ),
        ] = None,
    ) -> None:
        """Run a case under each row of a table."""
        results, governing, ending = output or [], sheet or [], sheets_as.lstrip(".")
        files.check_endings([f"sheet.{ending}"], files.FORMATS)
        for paths, endings in (results, TABLES), (governing, files.FORMATS):
            files.check_endings(paths, endings)
            # Before a long calculation. The folder of the sheets may not be there yet.
            files.protect([case, table], (each for each in paths if each.parent != sheets))
        found = ask.batch(
            case,
            table,
            results=result or (),
            progress=progress("rows"),
            columns=_columns(column or []),
            ignore=ignore or (),
        )
        if not results:
            write(found.as_csv())
        _summarise(found, to_error_stream=not results)
        # The results tell why no row governs, so they are written all the same.
        lacking = governing if found.governing is None else []
        written = [] if lacking else governing
        stale = found.save_together(results, written, sheets, ending, progress("sheets"))
        write("".join(f"Warning: {each}\n" for each in stale), sys.stderr)
        if results:
            say_written((), [*results, *written, *filter(None, [sheets])])
        if lacking:
            old = [f"{each} is from an earlier run." for each in lacking if each.exists()]
            why = "could be calculated" if len(found.errors) == len(found) else "verifies anything"
            raise InputError(f"No row {why}, so none governs.", *old)
        raise typer.Exit(BAD_INPUT if found.errors else FAILS if found.failing else 0)


def _columns(typed: list[str]) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for each in typed:
        key, _, header = each.partition("=")
        if not (key.strip() and header.strip()):
            raise InputError(f"--column {quoted(each)}: expected INPUT=HEADER, as in M_Ed=My.")
        columns.setdefault(key.strip(), []).append(header)
    return columns


def _counted(rows: int, failing: int, bad: int) -> str:
    return (
        f"{rows} row{'s' * (rows != 1)}: {failing} fail{'s' * (failing == 1)}, "
        f"{bad} {'is' if bad == 1 else 'are'} bad."
    )


def _summarise(found: Batch, to_error_stream: bool) -> None:
    errors = [
        f"{ERROR.plain(found.language)}: {found.describe(number, found.language)}: {cause}"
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
    lines = [*found.notes, _counted(len(found), len(found.failing), len(found.errors))]
    if found.governing:
        among = " among the others" * bool(found.errors)
        lines.append(
            f"Governing{among}: {found.describe(found.governing)}. {outcome(found.sheet())}"
        )
    write("".join(f"{each}\n" for each in lines), sys.stderr if to_error_stream else sys.stdout)
