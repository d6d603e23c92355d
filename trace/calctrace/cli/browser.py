"""The command `app`."""

from pathlib import Path
from typing import Annotated

import typer

from calctrace.cli import studies
from calctrace.cli.reporting import say
from calctrace.sheets.external import TIME_LIMIT, solver_settings


def add(app: typer.Typer, showcase: str) -> None:
    @app.command("app")
    def in_the_browser(
        case: Annotated[
            Path | None, typer.Argument(help="A case file or a saved sheet to open.")
        ] = None,
        port: Annotated[
            int | None, typer.Option(min=0, max=65535, help="0 takes any that is free.")
        ] = None,
        browser: Annotated[bool, typer.Option(help="Open the browser.")] = True,
        solver: studies.Solver = None,
        time_limit: studies.TimeLimit = TIME_LIMIT,
    ) -> None:
        """Work in the browser, with forms and a drawing. It serves this machine alone."""
        # No other command needs the server's libraries.
        from calctrace.app.launch import launch

        def tell(address: str) -> None:
            say(address, "Open this address in a browser. Ctrl+C ends the app.")

        with solver_settings(time_limit=time_limit):
            launch(showcase, case, port, browser, solver, time_limit, tell)
