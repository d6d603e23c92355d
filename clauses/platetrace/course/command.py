"""The command `course`."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from calctrace.base.errors import InputError, printable, quoted, speaking
from calctrace.base.text import LANGUAGES, Language
from calctrace.cli.app import LanguageOption, language_of
from calctrace.cli.reporting import progress, say
from calctrace.exports.files import write_new

MOST_SEEDS = 200
_SEEDS_HELP = (
    f"Students' numbers, such as 1-30 or 4,7,10-12; at most {MOST_SEEDS}. Write a task sheet and "
    "a worked solution for each, as PDFs, instead of the lessons."
)


def add(app: typer.Typer) -> None:
    @app.command()
    def course(
        folder: Annotated[Path, typer.Argument(help="It is made if it is not there.")],
        language: LanguageOption = "en",
        seeds: Annotated[str | None, typer.Option(help=_SEEDS_HELP)] = None,
        lesson: Annotated[
            int | None, typer.Option(help="With --seeds: the tasks of this lesson alone.")
        ] = None,
    ) -> None:
        """Write the lessons of a course in plate buckling, or its task sheets and solutions."""
        spoken = language_of(language)
        with speaking(spoken):
            if seeds is not None:
                _write_handouts(folder, _read_seeds(seeds), lesson, spoken)
            elif lesson is not None:
                raise InputError("--lesson chooses among the task sheets, so it needs --seeds.")
            else:
                _write_lessons(folder, spoken)


def _read_seeds(typed: str) -> list[int]:
    seeds: dict[int, None] = {}
    for part in typed.split(","):
        found = re.fullmatch(r"(\d{1,9})(?: *- *(\d{1,9}))?", part.strip(), re.ASCII)
        if not found or not (span := range(int(found[1]), int(found[2] or found[1]) + 1)):
            raise InputError(
                f"--seeds: {quoted(part)} is neither a number of up to nine digits nor a rising "
                "range. Write 1-30 or 4,7,10-12."
            )
        seeds |= dict.fromkeys(span[: MOST_SEEDS + 1])
        if len(seeds) > MOST_SEEDS:
            raise InputError(f"--seeds: one run takes at most {MOST_SEEDS} numbers.")
    return [*seeds]


def _write_lessons(folder: Path, language: Language) -> None:
    from platetrace.course.exercises.handouts import SOLUTION
    from platetrace.course.folder import files

    for stem in map(SOLUTION.stem.plain, LANGUAGES):
        for found in (*folder.glob(f"{stem}/{stem}-*.pdf"), *folder.glob(f"*/{stem}/{stem}-*.pdf")):
            raise InputError(
                f"{printable(str(found.parent), 200)}: holds worked solutions, which students "
                "would get with the lessons. Choose another folder."
            )
    write_new({folder / name: content for name, content in files(language)})
    say(f"Wrote {folder}. Open it with: jupyter lab {folder}")


def _write_handouts(folder: Path, seeds: list[int], lesson: int | None, language: Language) -> None:
    from platetrace.course.exercises.collection import LESSONS, of_lessons
    from platetrace.course.exercises.handouts import SOLUTION, TASK_SHEET

    if not (tasks := of_lessons(LESSONS if lesson is None else [str(lesson)])):
        raise InputError(f"--lesson: the lessons are {LESSONS[0]} to {LESSONS[-1]}.")
    _keep_from_lessons(folder)
    contents, show = dict[Path, bytes](), progress("students")
    for done, seed in enumerate(seeds, 1):
        for handout in (TASK_SHEET, SOLUTION):
            path = folder / handout.path(seed, lesson, language)
            contents[path] = handout.pdf(tasks, seed, language)
            if os.path.exists(path):
                # Writes nothing, but refuses now what it would refuse minutes later.
                write_new({path: contents[path]})
        show(done, len(seeds))
    write_new(contents)
    sheets, solutions = (folder / each.stem.plain(language) for each in (TASK_SHEET, SOLUTION))
    say(f"Wrote the task sheets to {sheets}", f"Wrote the solutions, for you alone, to {solutions}")


def _keep_from_lessons(folder: Path) -> None:
    from platetrace.course.folder import lessons

    names = [name for each in lessons() if each.key.isdigit() for name in each.names.values()]
    real = Path(os.path.realpath(folder))
    for place in (real, *real.parents):
        if any(os.path.exists(place / name) for name in names):
            raise InputError(
                f"{printable(str(place), 200)}: holds the lessons, so students would get the "
                "solutions with them. Choose a folder outside it."
            )
