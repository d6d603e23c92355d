"""The command `manual`."""

from pathlib import Path
from typing import Annotated

import typer

from calctrace.base.errors import InputError
from calctrace.cli.reporting import say, say_written


def add(app: typer.Typer) -> None:
    @app.command()
    def manual(
        folder: Annotated[
            Path, typer.Argument(help="A new or empty folder, or one with an earlier manual.")
        ],
        strict: Annotated[
            bool, typer.Option("--strict", help="Write nothing if a link or an anchor is broken.")
        ] = False,
    ) -> None:
        """Write the manual as a site with search, which needs no network."""
        from platetrace.manual import site, target

        # Before the work, which takes a while.
        target.earlier_files(folder)
        files, faults = site.build(app)
        if faults and strict:
            raise InputError(*faults)
        target.write(folder, files)
        say_written(faults, [folder])
        say(f"Open this in a browser: {(folder / 'index.html').resolve().as_uri()}")
