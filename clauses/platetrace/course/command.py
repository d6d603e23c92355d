"""The command `course`."""

from pathlib import Path
from typing import Annotated

import typer

from calctrace.cli.app import LanguageOption, language_of
from calctrace.cli.reporting import say
from calctrace.exports.files import write_new


def add(app: typer.Typer) -> None:
    @app.command()
    def course(
        folder: Annotated[Path, typer.Argument(help="It is made if it is not there.")],
        language: LanguageOption = "en",
    ) -> None:
        """Write the lessons of a course in plate buckling, and the examples."""
        from platetrace.course.folder import files

        write_new({folder / name: content for name, content in files(language_of(language))})
        say(f"Wrote {folder}. Open it with: jupyter lab {folder}")
