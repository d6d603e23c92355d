"""verify, diff, why, sensitivity, solve and sweep."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calctrace.api.questions import Questions
from calctrace.base.errors import InputError, quoted
from calctrace.cli.reporting import (
    FAILS,
    counting,
    say,
    say_written,
)
from calctrace.cli.terminal import write
from calctrace.exports import files
from calctrace.sheets.external import TIME_LIMIT, solver_settings
from calctrace.study.answer import ENDINGS, Answer

_CANNOT_RUN = 2
Case = Annotated[Path, typer.Argument(help="A case file, or a sheet saved as JSON, HTML or PDF.")]
Name = Annotated[str, typer.Argument(help="A result's name, such as rho_c.")]
Output = Annotated[
    list[Path] | None,
    typer.Option(
        "--output", "-o", help=f"Write a file instead of printing. Ends in {', '.join(ENDINGS)}."
    ),
]
Results = Annotated[
    list[str] | None, typer.Option("--result", "-r", help="A result to show; may be repeated.")
]
Solver = Annotated[
    Path | None, typer.Option(help="The finite element solver, if it is not on PATH.")
]
TimeLimit = Annotated[float, typer.Option(help="Seconds for the finite element solver.")]


def add(app: typer.Typer, ask: Questions) -> None:
    @app.command()
    def verify(
        file: Annotated[Path, typer.Argument(help="A sheet saved as JSON, HTML or PDF.")],
        solver: Solver = None,
        time_limit: TimeLimit = TIME_LIMIT,
    ) -> None:
        """Run the case in a saved sheet again, and report what differs."""
        with solver_settings(solver, time_limit=time_limit), counting():
            audit = ask.verify(file)
        say(str(audit))
        raise typer.Exit(0 if audit else FAILS if audit.differences else _CANNOT_RUN)

    @app.command()
    def diff(first: Case, second: Case, output: Output = None) -> None:
        """Show what differs between two cases, and its effect."""
        _give(lambda: ask.diff(first, second), [first, second], output)

    @app.command()
    def why(
        case: Case,
        name: Annotated[
            str, typer.Argument(help="A result's name or its printed symbol, such as rho_c or ρ_c.")
        ] = "utilisation",
        full: Annotated[
            bool, typer.Option("--full", help="Every step that it rests on, down to the inputs.")
        ] = False,
        output: Output = None,
    ) -> None:
        """Show the formulas that lead to a value."""
        _give(lambda: ask.why(case, name, full=full), [case], output)

    @app.command()
    def sensitivity(case: Case, name: Name = "utilisation", output: Output = None) -> None:
        """Rank the inputs by what one percent of each does to a value."""
        _give(lambda: ask.sensitivity(case, name), [case], output)

    @app.command()
    def solve(
        case: Case,
        names: Annotated[
            list[str], typer.Argument(help="An input such as t; several rise together.")
        ],
        least: Annotated[
            bool | None,
            typer.Option(
                "--least/--greatest", help="Without it, the side on which the case gets worse."
            ),
        ] = None,
        low: Annotated[
            str | None, typer.Option("--from", help="Without it, a tenth of the case's value.")
        ] = None,
        high: Annotated[
            str | None, typer.Option("--to", help="Without it, ten times that value.")
        ] = None,
        step: Annotated[
            str | None, typer.Option(help='Only multiples of this, such as "1 mm".')
        ] = None,
        output: Annotated[
            list[Path] | None,
            typer.Option("--output", "-o", help="A file for the answer's full sheet."),
        ] = None,
    ) -> None:
        """Find the least thickness, or the greatest load or spacing, that passes."""
        files.checked(output or (), files.FORMATS, [case])
        with counting():
            found = ask.solve(
                case,
                names,
                goal=None if least is None else "least" if least else "greatest",
                low=low,
                high=high,
                step=step,
            )
        if found.sheet and output:
            found.sheet.save(*output)
        say(str(found))
        if found.sheet and output:
            say_written(found.sheet.warnings, output)
        elif found.sheet:
            say("", str(found.sheet))
        raise typer.Exit(0 if found.sheet and found.sheet.verdict != "fail" else FAILS)

    @app.command()
    def sweep(
        case: Case,
        ranges: Annotated[
            list[str], typer.Argument(help='One or two, such as "t=8mm..20mm" or "a=2m;3m".')
        ],
        result: Results = None,
        points: Annotated[
            int, typer.Option(help="In the first range. A second one has four.")
        ] = 21,
        output: Output = None,
    ) -> None:
        """Tabulate and plot results over one or two inputs."""
        pairs = [each.partition("=") for each in ranges]
        if bad := [name for name, sign, _ in pairs if not sign]:
            raise InputError(
                f'{quoted(bad[0])}: expected an input with its range, as in "t=8mm..20mm".'
            )
        given = {name.strip(): values for name, _, values in pairs}
        if len(given) < len(pairs):
            raise InputError("An input is given twice.")
        _give(lambda: ask.sweep(case, given, results=result or (), points=points), [case], output)


def _give(ask: Callable[[], Answer], sources: list[Path], output: list[Path] | None) -> None:
    files.checked(output or (), ENDINGS, sources)
    with counting():
        answer = ask()
    if output:
        answer.save(*output)
        say_written((), output)
    else:
        write(str(answer))
