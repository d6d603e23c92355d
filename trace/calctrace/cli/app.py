"""run, list, new, schema, show and notebook."""

import os
from pathlib import Path
from typing import Annotated

import typer

from calctrace.api.questions import Questions
from calctrace.api.schema import schema
from calctrace.base.errors import InputError, printable, suggestion
from calctrace.base.text import LANGUAGES, Language
from calctrace.cli import batch, browser, studies
from calctrace.cli.guard import SHOWS_TRACEBACK, Guarded
from calctrace.cli.reporting import FAILS, counting, outcome, progress, say, say_written
from calctrace.cli.terminal import write
from calctrace.equations.lookup import find
from calctrace.exports import statements
from calctrace.exports.files import FORMATS, OF_PARTS, checked, endings_of, write_all
from calctrace.inputs.case import open_case, read_head
from calctrace.inputs.fields import Reader
from calctrace.inputs.template import template
from calctrace.notebook import needs_jupyter
from calctrace.sheets.check import Check, Program
from calctrace.sheets.external import TIME_LIMIT, solver_settings
from calctrace.study import running

_OUTPUT_HELP = (
    f"Write a file instead of printing; may be repeated. Ends in {', '.join(FORMATS)}. For a case "
    f"that has parts, {' or '.join(OF_PARTS)} lists each under every load case."
)
LanguageOption = Annotated[str, typer.Option("--language", "-l", help="en or de.")]


def commands(program: Program, purpose: str, showcase: str = "") -> typer.Typer:
    """With its `showcase`, as "module:name", the program has the command `app`."""
    app = typer.Typer(
        cls=Guarded,
        help=f"{purpose}\n\nExit status: 0 passes or nothing to verify, 1 a verification fails, "
        "2 bad input or any other error.",
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )

    def print_version(asked: bool) -> None:
        if asked:
            write(f"{program.name} {program.version}\n")
            raise typer.Exit

    @app.callback()
    def options(
        version: Annotated[
            bool, typer.Option("--version", callback=print_version, help="Print the version.")
        ] = False,
        traceback: Annotated[
            bool, typer.Option("--traceback", help="Show where an error arose, for a bug report.")
        ] = False,
    ) -> None:
        SHOWS_TRACEBACK.set(traceback)

    @app.command()
    def run(
        case: Annotated[
            Path, typer.Argument(help="A case file, or a sheet saved as JSON, HTML or PDF.")
        ],
        output: Annotated[
            list[Path] | None, typer.Option("--output", "-o", help=_OUTPUT_HELP)
        ] = None,
        detail: Annotated[
            str | None, typer.Option(help="How much the sheet shows: summary, standard or full.")
        ] = None,
        part: Annotated[
            str | None, typer.Option(help='Only the sheet of this part, such as 7 or "panel 7".')
        ] = None,
        solver: studies.Solver = None,
        keep_decks: Annotated[
            Path | None, typer.Option(help="A folder for that solver's input decks.")
        ] = None,
        time_limit: studies.TimeLimit = TIME_LIMIT,
    ) -> None:
        """Calculate a case file."""
        # Before a calculation that may take minutes.
        wants_table = any(each.suffix.lower() in OF_PARTS for each in output or ())
        has_parts = wants_table and not part and read_head(open_case(case)[0], program)[1].has_parts
        checked(output or [], endings_of(has_parts), [case])
        with solver_settings(solver, keep_decks=keep_decks, time_limit=time_limit), counting():
            sheet = running.run(case, program, detail=detail)
        sheet = sheet if part is None else sheet.part(part)
        if not output:
            write(str(sheet))
        else:
            sheet.save(*output)
            say(outcome(sheet))
            say_written(sheet.warnings, output)
        if sheet.verdict == "fail":
            raise typer.Exit(FAILS)

    @app.command("list")
    def list_checks(language: LanguageOption = "en") -> None:
        """List the checks that a case file can ask for."""
        spoken, width = language_of(language), max(len(each.name) for each in program.checks)
        for check in program.checks:
            write(f"{check.name:{width}}  {check.title.plain(spoken)} ({check.standard})\n")

    @app.command()
    def new(
        check: Annotated[str, typer.Argument(help="A name from the list of checks.")],
        output: Annotated[Path | None, typer.Option("--output", "-o", help="A new file.")] = None,
        language: LanguageOption = "en",
    ) -> None:
        """Print a commented case file that runs as it is."""
        text = template(_check(check, program), language_of(language))
        if output is None:
            write(text)
        elif os.path.lexists(output):
            raise InputError(f"{output}: exists already, and is left as it is.")
        else:
            write_all({output: text})
            write(f"Wrote {output}\n")

    @app.command("schema")
    def print_schema(
        check: Annotated[
            str | None, typer.Argument(help="Only this check, which makes the hints exact.")
        ] = None,
        output: Annotated[Path | None, typer.Option("--output", "-o", help="NAME.json.")] = None,
    ) -> None:
        """Print a JSON Schema of case files, for an editor."""
        text = schema(program.checks if check is None else [_check(check, program)])
        if output is None:
            write(text)
        else:
            checked([output], [".json"])
            write_all({output: text})
            write(f"Wrote {output}\n")

    @app.command()
    def show(
        reference: Annotated[list[str], typer.Argument(help="Such as 4.13, rho_c or Table 4.1.")],
        language: LanguageOption = "en",
    ) -> None:
        """Print an equation with its symbols, file and line, by number, name or clause."""
        found = find(" ".join(reference), program.statements)
        write(statements.as_text(found, language_of(language)) + "\n" + statements.places(found))

    @app.command()
    def notebook(
        source: Annotated[
            Path, typer.Argument(help="A Jupyter notebook, or a folder of them. The code is run.")
        ],
        output: Annotated[
            Path | None,
            typer.Option(
                "--output", "-o", help="NAME.html beside it, unless given. For a folder, a folder."
            ),
        ] = None,
        timeout: Annotated[int, typer.Option(min=1, help="Seconds for one cell.")] = 900,
        hide_plots: Annotated[
            bool, typer.Option("--hide-plots", help='Leave out the code of cells tagged "plot".')
        ] = False,
    ) -> None:
        """Execute a notebook, and export it as one HTML file that needs no network."""
        with needs_jupyter():
            from calctrace.notebook.page import export

        say_written([], export(source, output, timeout, hide_plots, progress("notebooks")))

    if showcase:
        browser.add(app, showcase)
    ask = Questions(program)
    batch.add(app, ask)
    studies.add(app, ask)
    return app


def _check(name: str, program: Program) -> Check:
    checks = {check.name: check for check in program.checks}
    if (wanted := name.lower().replace("_", "-")) not in checks:
        raise InputError(f'No check is named "{printable(name)}". {suggestion(name, checks)}')
    return checks[wanted]


def language_of(given: str) -> Language:
    reader = Reader()
    language: Language | None = reader.word(given, LANGUAGES, "--language")
    if language is None:
        raise InputError(*reader.faults)
    return language
